// Whether a value of one type can stand where another is wanted, as far as the files tell.
import { ancestryOf, boundsOf } from "../scopes/classifiers.js";
import { has, keywordOf } from "../scopes/declarations.js";
import { type ClassType, MAYBE, NO, type Site, type Type, UNKNOWN, type Verdict, YES } from "../model.js";
import { bindingsOf, builtInName, haveOneHead, nonNull, partsOf, substitute } from "../scopes/type-terms.js";

export const worst = (a: Verdict, b: Verdict): Verdict => (a < b ? a : b);
const best = (verdicts: readonly Verdict[]): Verdict => Math.max(NO, ...verdicts) as Verdict;

/** The type's supertypes, itself among them, with its arguments filled in. */
export function supertypesOf(type: Type): readonly Type[] {
  if (type.is === "all") return type.types.flatMap(supertypesOf);
  if (type.is === "variable") return [type, ...boundsOf(type.site).flatMap(supertypesOf)];
  if (type.is !== "class") return [type];
  const { classes, others } = ancestryOf(type.site);
  const bindings = bindingsOf(type);
  return [...classes, ...others].map((supertype) => substitute(supertype, bindings));
}

const isFinal = ({ site }: ClassType): boolean =>
  keywordOf(site) !== "interface" && !["open", "abstract", "sealed"].some((word) => has(site, word));

/** A library's class extends none of the files'. One of their own packages, as from Java beside them, can. */
function mayExtend(name: string, wanted: Type): boolean {
  if (wanted.is === "library") return wanted.name !== "java.lang.Class" || !name.includes(".");
  if (wanted.is !== "class") return wanted.is === "function";
  const { isStandard, binder } = wanted.site.file;
  return (
    !isFinal(wanted) &&
    (isStandard ||
      !name.includes(".") ||
      binder.hasPackage(
        name
          .replace(/\.\p{Lu}.*$/u, "")
          .split(".")
          .slice(0, 3)
          .join("."),
      ))
  );
}

/** A supertype of which little is known, against a type that it is not. */
function mayHide(known: Type, wanted: Type): boolean {
  if (known.is === "unknown") return true;
  if (known.is === "library") return mayExtend(known.name, wanted);
  // On the JVM, the standard library's classes and function types have Java's interfaces too.
  const isStandard =
    known.is === "function" || (known.is === "class" && known.site.file.isStandard && builtInName(known) !== "Any");
  if (wanted.is === "library")
    return isStandard && /^(?:java\.(?:lang|util)\.|kotlin\.)|\bSerializable$/.test(wanted.name);
  return known.is === "function" && builtInName(wanted) === "Function";
}

const WHOLE_NUMBERS = /^(?:Byte|Short|Long)$/;
const DEEPEST = 4;

/** `free` are type parameters that may become whatever their bounds allow. */
export function fits(actual: Type, wanted: Type, free: readonly Site[] = [], depth = 0): Verdict {
  if (wanted.is === "variable" && free.includes(wanted.site)) {
    const bounds = depth < DEEPEST ? boundsOf(wanted.site) : [];
    return bounds.reduce<Verdict>(
      (verdict, bound) => worst(verdict, fits(wanted.nullable ? nonNull(actual) : actual, bound, free, depth + 1)),
      YES,
    );
  }
  if (actual.is === "nothing")
    return actual.nullable && !wanted.nullable && wanted.is !== "unknown" && wanted.is !== "variable" ? NO : YES;
  if (builtInName(wanted) === "Any") return YES;
  if (actual.is === "unknown" || wanted.is === "unknown" || wanted.is === "all") return MAYBE;
  if (actual.isLiteral && WHOLE_NUMBERS.test(builtInName(wanted) ?? "")) return YES;
  const supertypes = supertypesOf(actual);
  const same = supertypes.find((supertype) => haveOneHead(supertype, wanted));
  if (same) return depth < DEEPEST ? argumentsFit(same, wanted, free, depth) : MAYBE;
  const perhaps = actual.is === "all" ? best(actual.perhaps.map((type) => fits(type, wanted, free, depth))) : NO;
  // A type parameter that is left over stands for something that was not worked out.
  const isLoose = wanted.is === "variable" || (actual.is === "variable" && wanted.is === "function");
  return perhaps !== NO || isLoose || supertypes.some((supertype) => mayHide(supertype, wanted)) ? MAYBE : NO;
}

/** Variance is not looked at: arguments that are related one way or the other are not ruled out. */
function argumentsFit(actual: Type, wanted: Type, free: readonly Site[], depth: number): Verdict {
  const given = partsOf(actual);
  return partsOf(wanted).reduce<Verdict>((verdict, part, index) => {
    const other = given[index] ?? UNKNOWN;
    // What is wanted here is `*`.
    const forward = part.is === "unknown" ? YES : fits(other, part, free, depth + 1);
    return worst(verdict, forward === NO && fits(part, other, free, depth + 1) !== NO ? MAYBE : forward);
  }, YES);
}

/** One of the types if all the others are of it, as for the branches of an `if`. */
export function commonType(types: readonly Type[]): Type {
  const values = types.filter(({ is }) => is !== "nothing");
  const isLiteral = values.every((type) => type.isLiteral);
  if (values.length < 2)
    return values[0]
      ? { ...values[0], isLiteral, nullable: types.some(({ nullable }) => nullable) }
      : (types[0] ?? UNKNOWN);
  const covers = (type: Type): boolean =>
    builtInName(type) !== "Any" && values.every((other) => fits({ ...other, isLiteral: false }, type) === YES);
  const found = values.slice(0, 4).find(covers);
  return found ? { ...found, isLiteral, nullable: types.some(({ nullable }) => nullable) } : UNKNOWN;
}
