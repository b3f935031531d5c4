// Whether a value of one type can stand where another is wanted. Where a type is being inferred, the same question
// adds a constraint to it.
import {
  best,
  type ClassType,
  type FunctionType,
  type InferenceVariable,
  MAYBE,
  NO,
  type Site,
  type Type,
  UNKNOWN,
  UNLIKELY,
  type Verdict,
  worst,
  YES,
} from "../model.js";
import {
  bindingsOf,
  boundsOf,
  builtInName,
  isFinal,
  variablesOf,
  varianceOf,
  writtenBoundsOf,
} from "../scopes/class-types.js";
import { readOnly } from "../scopes/java-types.js";
import { aliasedTypesOf } from "../scopes/platforms.js";
import { ancestryOf, asSupertype } from "../scopes/supertypes.js";
import { haveOneHead, inputsOf, isSameType, nonNull, partsOf, substitute, unprojected } from "../type-terms.js";

const DEEPEST = 8;

/** Its supertypes that are no known class: function types, and those of which nothing is known. */
export function otherSupertypesOf(type: ClassType): readonly Type[] {
  const { others } = ancestryOf(type.site);
  return others.length === 0 || type.args.length === 0
    ? others
    : others.map((each) => substitute(each, bindingsOf(type)));
}

/** The types that a value of this type is an instance of: the bounds of a variable, or the parts of an intersection. */
export function upperTypesOf(type: Type): readonly Type[] {
  if (type.is === "intersection") return type.types.flatMap(upperTypesOf);
  return type.is === "variable" ? boundsOf(type.site).flatMap(upperTypesOf) : [type];
}

/** Whether the type rules out null. `T` does not, unless a bound does. */
export function isNonNull(type: Type): Verdict {
  if (type.nullable) return type.mayBeNonNull ? MAYBE : UNLIKELY;
  if (type.is !== "variable" || type.isNonNull || type.isPlatform) return YES;
  return boundsOf(type.site).some((bound) => !bound.nullable) ? YES : MAYBE;
}

const takesNull = (type: Type): boolean => type.nullable === true || (type.isPlatform === true && !type.isNonNull);

function isKnownBound(bounds: readonly Type[], type: Type): boolean {
  return bounds.some((each) => each === type || (isSameType(each, type) && !each.nullable === !type.nullable));
}

/** Past this many, as in a `listOf` with hundreds of elements, more bounds are not recorded. */
const MOST_BOUNDS = 60;

function addBound(variable: InferenceVariable, side: "lower" | "exact" | "upper", type: Type, depth: number): Verdict {
  const bounds = variable[side];
  if (type.is === "free" || isKnownBound(bounds, type)) return YES;
  bounds.push(bounds.length < MOST_BOUNDS ? type : UNKNOWN);
  let verdict: Verdict = YES;
  if (side !== "upper") {
    for (const above of [...variable.declared, ...variable.upper, ...variable.exact])
      if (above !== type) verdict = worst(verdict, isSubtype(type, above, depth + 1));
  }
  if (side !== "lower") {
    for (const below of [...variable.lower, ...variable.exact])
      if (below !== type) verdict = worst(verdict, isSubtype(below, type, depth + 1));
  }
  return verdict;
}

/** Whatever is being inferred in the type depends on something unknown. */
export function giveUpOn(type: Type): void {
  if (type.is === "inferring" && !type.variable.lower.includes(UNKNOWN)) type.variable.lower.push(UNKNOWN);
  for (const part of partsOf(type)) giveUpOn(part);
}

/** What is left for `T` where `value` is given for `T?` or `T!`. */
const withoutMarksOf = (inferring: Type, value: Type): Type =>
  inferring.nullable && value.nullable ? nonNull(value) : value;

function belowVariable(actual: Type, wanted: Type & { is: "inferring" }, depth: number): Verdict {
  if (actual.is === "inferring" && actual.variable === wanted.variable) return YES;
  const bare: Type = { is: "inferring", variable: wanted.variable };
  const upwards =
    actual.is === "inferring" ? addBound(actual.variable, "upper", wanted.nullable ? wanted : bare, depth) : YES;
  const isLoose = wanted.isPlatform === true && actual.nullable === true;
  const bound = unprojected(isLoose ? { ...nonNull(actual), isPlatform: true } : withoutMarksOf(wanted, actual));
  const verdict = worst(upwards, addBound(wanted.variable, "lower", bound, depth));
  return wanted.isNonNull && !wanted.isPlatform ? worst(verdict, isNonNull(actual)) : verdict;
}

/** A class of a missing library extends none of the files'. One of their own packages, as generated code has, can. */
function mayExtend(name: string, wanted: Type): boolean {
  const isOfJdk = /^javax?\./.test(name);
  if (wanted.is === "missing")
    return (
      !wanted.name.includes(".") || (wanted.name !== "java.lang.Class" && (!isOfJdk || /^javax?\./.test(wanted.name)))
    );
  if (wanted.is !== "class") return wanted.is === "function" && !isOfJdk;
  const { isLibrary, binder, packageName } = wanted.site.file;
  if (isOfJdk)
    return isLibrary && !isFinal(wanted.site) && /^(?:kotlin|kotlin\.collections|javax?\..*)$/.test(packageName);
  const root = name.replace(/\.\p{Lu}.*$/u, "").split(".");
  return (
    !isFinal(wanted.site) && (isLibrary || !name.includes(".") || binder.declaresPackage(root.slice(0, 3).join(".")))
  );
}

/** Under `import java.io.*` without a JDK, the name is not known to be the interface that many built-in types have. */
const mayBeOfJdk = (wanted: Type): boolean => wanted.is === "missing" && wanted.name === "Serializable";

function areEqual(actual: Type, wanted: Type, depth: number): Verdict {
  if (actual.isWidenable && !actual.projection) return isSubtype(actual, wanted, depth);
  if (wanted.is === "inferring" && actual.is !== "inferring") {
    const fitsNull = wanted.nullable && !takesNull(actual) && actual.is === "class" ? UNLIKELY : YES;
    return worst(fitsNull, addBound(wanted.variable, "exact", withoutMarksOf(wanted, actual), depth));
  }
  if (actual.is === "inferring" && wanted.is !== "inferring") return areEqual(wanted, actual, depth);
  if (actual.projection && !wanted.projection && !actual.isPlatform) return UNLIKELY;
  if (isSameType(actual, wanted) && !actual.nullable === !wanted.nullable) return YES;
  const forward = isSubtype(actual, wanted, depth);
  return forward === NO ? NO : worst(forward, isSubtype(wanted, actual, depth));
}

function argumentFits(actual: Type, wanted: Type, variable: Site | undefined, depth: number): Verdict {
  if (wanted.is === "star" || actual.is === "free" || wanted.is === "free") return YES;
  if (!variable) return best(isSubtype(actual, wanted, depth), MAYBE);
  const variance = wanted.projection ?? varianceOf(variable);
  if (variance === "out") return actual.projection === "in" ? UNLIKELY : isSubtype(actual, wanted, depth);
  if (variance === "in") return actual.projection === "out" ? UNLIKELY : isSubtype(wanted, actual, depth);
  return areEqual(actual, wanted, depth);
}

/** The two have one head. Arguments that are unrelated rule the call out, and others only make it unlikely. */
function argumentsFit(actual: Type, wanted: Type, depth: number): Verdict {
  if (actual.is === "function") return functionFits(actual, wanted as FunctionType, depth);
  const [given, asked] = [partsOf(actual), partsOf(wanted)];
  if (asked.length === 0) return YES;
  const variables = actual.is === "class" ? variablesOf(actual.site) : [];
  const captured = actual.is === "class" && given.some(({ is }) => is === "star") ? bindingsOf(actual) : undefined;
  let verdict: Verdict = YES;
  for (let index = 0; index < asked.length && verdict !== NO; index++) {
    const written = given[index] ?? UNKNOWN;
    const part = captured?.get(variables[index]!) ?? (written.is === "star" ? UNKNOWN : written);
    const fit = argumentFits(part, asked[index]!, variables[index], depth + 1);
    // A raw type of Java fits any arguments.
    verdict = worst(verdict, written.is === "star" && written.isPlatform ? best(fit, MAYBE) : fit);
  }
  return verdict;
}

function functionFits(actual: FunctionType, wanted: FunctionType, depth: number): Verdict {
  const given = inputsOf(actual);
  return inputsOf(wanted).reduce<Verdict>(
    (verdict, input, index) => worst(verdict, isSubtype(input, given[index]!, depth + 1)),
    isSubtype(actual.result, wanted.result, depth + 1),
  );
}

function unknownFits(wanted: Type, verdict: Verdict): Verdict {
  if (verdict === MAYBE) giveUpOn(wanted);
  return verdict;
}

function classFits(actual: ClassType & Type, written: Type, depth: number): Verdict {
  const wanted = written.is === "class" && written.isPlatform ? readOnly(written) : written;
  const same = wanted.is === "class" && asSupertype(actual, wanted.site);
  if (same) return argumentsFit(same, wanted, depth);
  if (actual.adaptsTo?.includes(builtInName(wanted) ?? "")) return YES;
  for (const alias of aliasedTypesOf(wanted)) if (headFits(actual, alias, depth + 1) === YES) return YES;
  for (const alias of aliasedTypesOf(actual)) if (headFits(alias, wanted, depth + 1) === YES) return YES;
  const others = otherSupertypesOf(actual);
  const alike = others.find((other) => haveOneHead(other, wanted));
  if (alike) return argumentsFit(alike, wanted, depth);
  const mayHide = (other: Type): boolean =>
    other.is === "missing"
      ? mayExtend(other.name, wanted)
      : other.is !== "function" || builtInName(wanted) === "Function";
  const hasJdkSupertypes = actual.site.file.isStandard && builtInName(actual) !== "Any" && mayBeOfJdk(wanted);
  return unknownFits(wanted, hasJdkSupertypes || others.some(mayHide) ? MAYBE : NO);
}

function bestOf(types: readonly Type[], wanted: Type, depth: number): Verdict {
  // The one that has the wanted class goes first, as trying another may give up on what is being inferred.
  const sure = wanted.is === "class" && types.find((type) => type.is === "class" && asSupertype(type, wanted.site));
  let verdict: Verdict = NO;
  for (const type of sure ? [sure, ...types] : types)
    if (verdict !== YES) verdict = best(verdict, headFits(type, wanted, depth + 1));
  return verdict;
}

/** Leaves out whether the two may be null. */
function headFits(actual: Type, wanted: Type, depth: number): Verdict {
  if (depth > DEEPEST) return unknownFits(wanted, MAYBE);
  if (actual.is === "nothing" || builtInName(wanted) === "Any") return YES;
  switch (actual.is) {
    case "class":
      return wanted.is === "variable" ? UNLIKELY : classFits(actual, wanted, depth);
    case "function":
      if (haveOneHead(actual, wanted)) return argumentsFit(actual, wanted, depth);
      if (builtInName(wanted) === "Function") return isSubtype(actual.result, partsOf(wanted)[0] ?? UNKNOWN, depth + 1);
      return unknownFits(wanted, mayBeOfJdk(wanted) ? MAYBE : NO);
    case "missing":
      if (haveOneHead(actual, wanted)) return argumentsFit(actual, wanted, depth);
      return unknownFits(wanted, mayExtend(actual.name, wanted) ? MAYBE : NO);
    case "variable":
      if (haveOneHead(actual, wanted)) return YES;
      return best(bestOf(writtenBoundsOf(actual.site), wanted, depth), wanted.is === "variable" ? UNLIKELY : NO);
    case "intersection": {
      const sure = bestOf(actual.types, wanted, depth);
      return sure >= MAYBE ? sure : best(sure, worst(MAYBE, bestOf(actual.perhaps, wanted, depth)));
    }
    default:
      return unknownFits(wanted, MAYBE);
  }
}

export function isSubtype(actual: Type, wanted: Type, depth = 0): Verdict {
  if (actual === wanted && actual.is !== "unknown") return YES;
  if (actual.is === "free" || wanted.is === "free" || wanted.is === "star") return YES;
  if (depth > DEEPEST) return unknownFits(wanted, MAYBE);
  if (wanted.is === "inferring") return belowVariable(actual, wanted, depth);
  if (actual.is === "inferring") {
    const fitsNull = actual.nullable && !takesNull(wanted) && wanted.is === "class" ? UNLIKELY : YES;
    return worst(fitsNull, addBound(actual.variable, "upper", unprojected(wanted), depth));
  }
  if (wanted.is === "unknown") return actual.is === "nothing" && !actual.nullable ? YES : MAYBE;
  if (wanted.is === "intersection") {
    const each = (part: Type): Verdict =>
      isSubtype(actual, wanted.nullable ? { ...part, nullable: true } : part, depth + 1);
    return wanted.types.map(each).reduce(worst, YES);
  }
  const verdict = headFits(actual, wanted, depth);
  if (verdict === NO || takesNull(wanted)) return verdict;
  if (actual.is === "nothing") return actual.nullable ? (wanted.is === "class" ? NO : UNLIKELY) : YES;
  const isOwnVariable = wanted.is === "variable" && !wanted.isNonNull && !actual.nullable;
  return isOwnVariable ? verdict : worst(verdict, isNonNull(actual));
}
