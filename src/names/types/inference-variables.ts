// The type parameters of one call while they are inferred: `isSubtype` gathers their bounds, and they are solved here.
import { type Bindings, type InferenceVariable, type Site, type Type, UNKNOWN, YES } from "../model.js";
import { variablesOf, writtenBoundsOf } from "../scopes/class-types.js";
import { asSupertype } from "../scopes/supertypes.js";
import { contains, hasFree, inPlaceOf, mapParts, NO_TYPES, substitute, truncated } from "../type-terms.js";
import { commonType } from "./common-type.js";
import { isSubtype, upperTypesOf } from "./subtyping.js";

/** New variables for the type parameters, with any type arguments that are written. `outer` are those of their class. */
export function inferring(sites: readonly Site[], written: readonly Type[] = NO_TYPES, outer?: Bindings): Bindings {
  const bindings = new Map<Site, Type>();
  const variables: InferenceVariable[] = [];
  sites.forEach((site, index) => {
    const given = written[index];
    if (given && !(given.is === "missing" && given.name === "_")) return void bindings.set(site, given);
    const variable = { site, lower: [], exact: [], upper: [], declared: NO_TYPES };
    variables.push(variable);
    bindings.set(site, { is: "inferring", variable });
  });
  for (const variable of variables) {
    const bounds = writtenBoundsOf(variable.site);
    if (bounds.length > 0)
      variable.declared = bounds.map((bound) => substitute(outer ? substitute(bound, outer) : bound, bindings));
  }
  return bindings;
}

const isInferring = ({ is }: Type): boolean => is === "inferring";
const isProper = (type: Type): boolean => !contains(type, isInferring);

function solution(variable: InferenceVariable, open: readonly InferenceVariable[]): Type {
  const free: Type = { is: "free", site: variable.site };
  if (open.includes(variable)) return free;
  const usable = (bounds: readonly Type[]): readonly Type[] => {
    const proper = bounds.filter(isProper);
    if (proper.length > 0) return proper;
    return bounds.map((bound) => solved(bound, [...open, variable])).filter(({ is }) => is !== "free");
  };
  const exact = usable(variable.exact);
  const sure = exact.find((type) => type.is !== "unknown" && !hasFree(type));
  if (sure) return sure;
  const lower = [...exact, ...usable(variable.lower)];
  const saysLittle = lower.every((type) => type.is === "nothing" || hasFree(type));
  const upper = saysLittle ? usable(variable.upper) : NO_TYPES;
  if (upper.length > 0)
    return upper.find((type) => upper.every((other) => isSubtype(type, other) === YES)) ?? upper.at(-1)!;
  if (lower.length === 0) return free;
  const common = truncated(commonType(lower));
  return common.is === "unknown" ? UNKNOWN : { ...common, isWidenable: true };
}

/** The type with the solution for each of its variables. One without any bound is `free`. */
export const solved = (type: Type, open: readonly InferenceVariable[] = []): Type =>
  type.is === "inferring"
    ? inPlaceOf(type, solution(type.variable, open))
    : mapParts(type, (part) => solved(part, open));

/** Fills in the arguments that a class leaves out, as in `result is Success`, from the type that the value had. */
export function withArgumentsFrom(bare: Type, known: Type): Type {
  const variables = bare.is === "class" ? variablesOf(bare.site) : [];
  if (bare.is !== "class" || (bare.args.length >= variables.length && !hasFree(bare))) return bare;
  const bindings = inferring(variables);
  const whole = { ...bare, args: variables.map((variable) => bindings.get(variable)!) };
  for (const upper of upperTypesOf(known)) {
    const same = upper.is === "class" && asSupertype(whole, upper.site);
    if (same) isSubtype({ ...same, nullable: false }, upper);
  }
  const orStar = (type: Type): Type => (type.is === "free" ? (known.is === "unknown" ? known : { is: "star" }) : type);
  return { ...bare, args: whole.args.map((arg) => orStar(solved(arg))) };
}
