// How the arguments of a call fit a signature, and which of several signatures the compiler takes.
import type * as K from "../../klass/nodes.js";
import { typeOfWritten } from "../scopes/classifiers.js";
import {
  type Argument,
  type Candidate,
  MAYBE,
  NO,
  type Parameter,
  remembered,
  type Signature,
  type Site,
  type Type,
  type Verdict,
  YES,
} from "../model.js";
import { functionTypeOf } from "./signatures.js";
import { child, children } from "../scopes/sites.js";
import { fits, worst } from "../types/subtyping.js";
import { builtInName, isSameType, mentions, variablesOf } from "../scopes/type-terms.js";

/** Without parentheses, labels and annotations. */
export function bare(site: Site): Site {
  let at = site;
  for (;;) {
    const { kind } = at.node;
    if (kind !== "KlassParenthesized" && kind !== "KlassLabeled" && kind !== "KlassAnnotated") return at;
    at = child(at, kind === "KlassParenthesized" ? "expression" : "body")!;
  }
}

export const plainArgument = (value: Site): Argument => ({
  name: undefined,
  isSpread: false,
  isTrailing: false,
  value: bare(value),
});

export const argumentsOf = (call: Site): Argument[] => [
  ...children(call, "arguments").map((site) => {
    const { name, spread = false } = site.node as Partial<K.KlassArgument>;
    return {
      name: site.node.kind === "KlassArgument" ? name : undefined,
      isSpread: spread,
      isTrailing: false,
      value: bare(child(site, "value") ?? site),
    };
  }),
  ...children(call, "lambdas").map((site) => ({ ...plainArgument(site), isTrailing: true })),
];

/** The parameter of each argument. Undefined if their number or their names rule the signature out. */
export function parametersFor(args: readonly Argument[], { parameters }: Signature): Parameter[] | undefined {
  const taken: Parameter[] = [];
  let next = 0;
  for (const { name, isTrailing } of args) {
    const index = isTrailing
      ? parameters.length - 1
      : name === undefined
        ? next
        : parameters.findIndex(({ site }) => (site?.node as K.KlassParameter | undefined)?.name === name);
    const parameter = parameters[index];
    if (!parameter || (parameter.isVararg ? isTrailing : taken.includes(parameter))) return undefined;
    taken.push(parameter);
    if (index === next && (!parameter.isVararg || name !== undefined)) next++;
  }
  return parameters.every((each) => each.hasDefault || each.isVararg || taken.includes(each)) ? taken : undefined;
}

const isFunctionLiteral = ({ node }: Site): boolean =>
  node.kind === "KlassLambda" ||
  (node.kind === "KlassCallableReference" && node.identifier !== undefined) ||
  ("keyword" in node && node.keyword === "fun");

function literalFits({ node }: Site, type: Type): Verdict {
  const wanted = functionTypeOf(type);
  if (!wanted)
    return type.is === "class"
      ? builtInName(type) === "Any"
        ? YES
        : type.site.file.isStandard && /Function|Comparator/.test(builtInName(type) ?? "")
          ? MAYBE
          : NO
      : MAYBE;
  if (node.kind !== "KlassLambda") return MAYBE;
  const { length } = node.parameters;
  if (length > 0 || node.emptyArrow ? wanted.parameters.length !== length : wanted.parameters.length > 1) return NO;
  return node.parameters.some((each) => each.type) ? MAYBE : YES;
}

/** As in `<T, V : T>`, where only inference can tell what fits. */
const isTied = remembered((variable: Site): boolean => {
  const others = variablesOf(variable.parent!).filter((other) => other !== variable);
  const isBoundBy = (bounded: Site, by: Site): boolean =>
    mentions(typeOfWritten(child(bounded, "type") ?? bounded), by);
  if (typeOfWritten(child(variable, "type") ?? variable).is === "variable") return true;
  return others.some((other) => isBoundBy(variable, other) || isBoundBy(other, variable));
});

function argumentFits(
  { value, name, isSpread }: Argument,
  { type, isVararg }: Parameter,
  free: readonly Site[],
): Verdict {
  if (isSpread || (isVararg && name !== undefined)) return isVararg ? MAYBE : NO;
  if (isFunctionLiteral(value))
    return type.is === "variable" && free.includes(type.site) ? YES : literalFits(value, type);
  const actual = value.file.binder.typeOf(value);
  // A function value is also taken for a `fun interface`.
  const converted = fits(actual, type, free) === NO && functionTypeOf(type);
  const verdict = converted ? worst(MAYBE, fits(actual, converted, free)) : fits(actual, type, free);
  // Whether it has been tested for null is not followed.
  const mayBeNull = actual.nullable && !type.nullable && type.is !== "variable";
  return mayBeNull || free.some((variable) => isTied(variable) && mentions(type, variable))
    ? worst(verdict, MAYBE)
    : verdict;
}

export const argumentsFit = (
  args: readonly Argument[],
  parameters: readonly Parameter[],
  { variables }: Signature,
): Verdict =>
  args.reduce<Verdict>(
    (verdict, argument, index) =>
      verdict === NO ? NO : worst(verdict, argumentFits(argument, parameters[index]!, variables)),
    YES,
  );

/** The types that a candidate asks of the receiver and of each argument. */
const demandsOf = ({ signature, parameters }: Candidate): Type[] => [
  ...(signature!.receiver ? [signature!.receiver] : []),
  ...parameters.map(({ type }) => type),
];

/** Whatever `a` takes, `b` takes too. */
function isAsSpecific(a: Candidate, b: Candidate): boolean {
  const [left, right] = [demandsOf(a), demandsOf(b)];
  return (
    left.length === right.length &&
    left.every((type, index) => {
      const other = right[index]!;
      // A whole number is an Int if it can be.
      if (builtInName(type) === "Int" && /^(?:Byte|Short|Long)$/.test(builtInName(other) ?? "")) return true;
      if (type.nullable && !other.nullable && other.is !== "variable") return false;
      return (
        (type.is === "function" && other.is === "class" && functionTypeOf(other) !== undefined) ||
        fits(type, other, b.signature!.variables) === YES
      );
    })
  );
}

/** Lower is better, in this order: no type parameters, no `vararg`, few default values. */
function rankOf({ signature, parameters }: Candidate): number {
  const defaults = signature!.parameters.filter((each) => each.hasDefault && !parameters.includes(each)).length;
  return (
    Number(signature!.variables.length > 0) * 1e6 +
    Number(signature!.parameters.some(({ isVararg }) => isVararg)) * 1e3 +
    defaults
  );
}

/** `b` cannot be the one: if it fits, so does `a`, which the compiler prefers. */
function beats(a: Candidate, b: Candidate): boolean {
  if (!a.signature || !b.signature || !isAsSpecific(a, b) || (isAsSpecific(b, a) && rankOf(a) >= rankOf(b)))
    return false;
  if (a.verdict === YES) return true;
  const [mine, theirs] = [a.signature.receiver, b.signature.receiver];
  const receiverFollows =
    !mine ||
    (a.receiver && fits(a.receiver, mine, a.signature.variables) === YES) ||
    (theirs && isSameType(mine, theirs));
  const follows = (argument: Argument, index: number): boolean => {
    const [own, other] = [a.parameters[index]!, b.parameters[index]!];
    return (
      (isSameType(own.type, other.type) && (own.type.nullable || !other.type.nullable)) ||
      argumentFits(argument, own, a.signature!.variables) === YES
    );
  };
  return Boolean(receiverFollows) && a.args.every(follows);
}

/** Comparing overloads costs the square of their number. */
const MOST_COMPARED = 60;

export const unbeaten = (candidates: readonly Candidate[]): readonly Candidate[] =>
  candidates.length < 2 || candidates.length > MOST_COMPARED
    ? candidates
    : candidates.filter((b) => !candidates.some((a) => a !== b && beats(a, b)));
