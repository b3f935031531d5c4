// What tests have shown of one value at one place.
import { best, MAYBE, NO, type Type, type Verdict, worst, YES } from "../model.js";
import { builtInName } from "../scopes/class-types.js";
import { isSameType, nonNull } from "../type-terms.js";
import { commonType } from "./common-type.js";

export interface Facts {
  readonly types: readonly Type[];
  /** Those that it has if the compiler follows a test that we cannot. */
  readonly perhaps: readonly Type[];
  readonly isNonNull: Verdict;
}

export const NO_FACTS: Facts = { types: [], perhaps: [], isNonNull: NO };
export const NON_NULL: Facts = { ...NO_FACTS, isNonNull: YES };

export function hasType(type: Type): Facts {
  if (type.is === "nothing") return NO_FACTS;
  const isNonNull = type.is === "unknown" || type.is === "variable" || type.isPlatform ? MAYBE : YES;
  return {
    types: [nonNull(type)],
    perhaps: [],
    isNonNull: type.nullable ? (type.mayBeNonNull ? MAYBE : NO) : isNonNull,
  };
}

/** It keeps a long function linear. */
const MOST_TYPES = 12;

const union = (a: readonly Type[], b: readonly Type[]): readonly Type[] =>
  [...b.filter((type) => !a.some((each) => isSameType(each, type))), ...a].slice(0, MOST_TYPES);

/** Where both hold. */
export function both(a: Facts, b: Facts): Facts {
  if (a === NO_FACTS || b === NO_FACTS || a === b) return a === NO_FACTS ? b : a;
  return {
    types: union(a.types, b.types),
    perhaps: union(a.perhaps, b.perhaps),
    isNonNull: best(a.isNonNull, b.isNonNull),
  };
}

function shared(a: readonly Type[], b: readonly Type[]): readonly Type[] {
  const isIn = (list: readonly Type[], type: Type): boolean => list.some((each) => isSameType(each, type));
  const [left, right] = [a.find((type) => !isIn(b, type)), b.find((type) => !isIn(a, type))];
  const common = left && right && commonType([left, right]);
  const same = a.filter((type) => isIn(b, type));
  return common && builtInName(common) !== "Any" ? [common, ...same] : same;
}

/** Where one of the two holds. */
export function either(a: Facts, b: Facts): Facts {
  if (a === b) return a;
  if (a === NO_FACTS || b === NO_FACTS) return NO_FACTS;
  const types = shared(a.types, b.types);
  const hasDoubts = a.perhaps.length + b.perhaps.length > 0;
  const perhaps = hasDoubts ? shared([...a.types, ...a.perhaps], [...b.types, ...b.perhaps]) : [];
  return { types, perhaps, isNonNull: worst(a.isNonNull, b.isNonNull) };
}

/** The same facts, where it is not sure that they hold. */
export const doubted = (facts: Facts): Facts =>
  facts === NO_FACTS
    ? facts
    : { types: [], perhaps: union(facts.perhaps, facts.types), isNonNull: worst(facts.isNonNull, MAYBE) };
