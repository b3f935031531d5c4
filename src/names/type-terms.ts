// Plain operations on types, which need to know nothing of their classes.
import { type Bindings, type ClassType, type FunctionType, type Site, type Type, UNKNOWN } from "./model.js";
import { areOneClass } from "./scopes/declarations.js";

export const NO_TYPES: readonly Type[] = [];
export const NO_BINDINGS: Bindings = new Map();

export const functionType = (parameters: readonly Type[], result: Type, receiver?: Type): FunctionType => ({
  is: "function",
  contexts: NO_TYPES,
  receiver,
  parameters,
  result,
  isSuspend: false,
});

export function nonNull(type: Type): Type {
  if (type.is === "variable") return type.isNonNull ? type : { ...type, nullable: false, isNonNull: true };
  return type.nullable ? { ...type, nullable: false } : type;
}

export const orNull = (type: Type): Type =>
  type.nullable && !type.mayBeNonNull ? type : { ...type, nullable: true, mayBeNonNull: false };

/** Without `in` and `out`. */
export const unprojected = (type: Type): Type => (type.projection ? { ...type, projection: undefined } : type);

/** The types that it is made of, one level down. Of a function type, the result is the last. */
export function partsOf(type: Type): readonly Type[] {
  switch (type.is) {
    case "class":
    case "missing":
      return type.args;
    case "function":
      return [...inputsOf(type), type.result];
    case "intersection":
      return type.types;
    default:
      return NO_TYPES;
  }
}

/** `context(A) B.(C) -> R` is the same type as `(A, B, C) -> R`. */
export const inputsOf = ({ contexts, receiver, parameters }: FunctionType): readonly Type[] =>
  receiver || contexts.length > 0 ? [...contexts, ...(receiver ? [receiver] : []), ...parameters] : parameters;

function mapAll(types: readonly Type[], map: (part: Type) => Type): readonly Type[] {
  let mapped: Type[] | undefined;
  for (let index = 0; index < types.length; index++) {
    const part = map(types[index]!);
    if (part !== types[index]) (mapped ??= [...types])[index] = part;
  }
  return mapped ?? types;
}

/** The same type if `map` changes none of its parts. */
export function mapParts(type: Type, map: (part: Type) => Type): Type {
  switch (type.is) {
    case "class":
    case "missing": {
      const args = mapAll(type.args, map);
      return args === type.args ? type : { ...type, args };
    }
    case "function": {
      const [contexts, parameters] = [mapAll(type.contexts, map), mapAll(type.parameters, map)];
      const [receiver, result] = [type.receiver && map(type.receiver), map(type.result)];
      const isSame =
        contexts === type.contexts &&
        parameters === type.parameters &&
        receiver === type.receiver &&
        result === type.result;
      return isSame ? type : { ...type, contexts, receiver, parameters, result };
    }
    case "intersection":
      return { ...type, types: mapAll(type.types, map), perhaps: mapAll(type.perhaps, map) };
    default:
      return type;
  }
}

/** What `T?`, `T!`, `T & Any` or `out T` becomes where `T` is `value`. */
export function inPlaceOf(written: Type, value: Type): Type {
  if (value.is === "star" || value.is === "unknown") return value;
  let type: Type = value;
  if (written.nullable) type = orNull(type);
  else if (written.isNonNull) type = nonNull(type);
  else if (written.isPlatform && !type.isPlatform) type = { ...type, isPlatform: true };
  if (!written.projection || written.projection === type.projection) return type;
  return type.projection ? { is: "star" } : { ...type, projection: written.projection };
}

export function substitute<Given extends Type>(
  given: Given,
  bindings: Bindings,
): Given extends ClassType ? ClassType : Type;
export function substitute(given: Type, bindings: Bindings): Type {
  if (bindings.size === 0) return given;
  const each = (type: Type): Type => {
    if (type.is !== "variable") return mapParts(type, each);
    const value = bindings.get(type.site);
    return value ? inPlaceOf(type, value) : type;
  };
  return each(given);
}

export const contains = (type: Type, test: (part: Type) => boolean): boolean =>
  test(type) || partsOf(type).some((part) => contains(part, test));

export const hasFree = (type: Type): boolean => contains(type, ({ is }) => is === "free");

export const mentions = (type: Type, variables: readonly Site[]): boolean =>
  variables.length > 0 && contains(type, (part) => part.is === "variable" && variables.includes(part.site));

/** The two have one class, or are the same variable, whatever their arguments. */
export function haveOneHead(a: Type, b: Type): boolean {
  switch (a.is) {
    case "class":
      return b.is === "class" && areOneClass(a.site, b.site);
    case "variable":
      return b.is === "variable" && a.site === b.site;
    case "missing":
      return b.is === "missing" && a.name === b.name;
    case "function":
      return b.is === "function" && inputsOf(a).length === inputsOf(b).length && a.isSuspend === b.isSuspend;
    case "inferring":
      return b.is === "inferring" && a.variable === b.variable;
    default:
      return a.is === b.is && a.is !== "unknown";
  }
}

export const isSameArgument = (a: Type, b: Type): boolean =>
  a === b || (!a.nullable === !b.nullable && a.projection === b.projection && isSameType(a, b));

/** Whether the two themselves may be null is left out. */
export function isSameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (!haveOneHead(a, b)) return false;
  const [left, right] = [partsOf(a), partsOf(b)];
  return left.length === right.length && left.every((part, index) => isSameArgument(part, right[index]!));
}

/** Inference can double a type with each statement, so what lies deeper than this is forgotten. */
const DEEPEST = 7;

/** The type once its place is settled, as for a variable or a receiver: nothing can adapt or widen it any more. */
export function settled(type: Type, depth = 0): Type {
  if (depth > DEEPEST) return UNKNOWN;
  const inner = mapParts(type, (part) => settled(part, depth + 1));
  return inner.adaptsTo || inner.isWidenable ? { ...inner, adaptsTo: undefined, isWidenable: false } : inner;
}

export const truncated = (type: Type, depth = 0): Type =>
  depth > DEEPEST ? UNKNOWN : mapParts(type, (part) => truncated(part, depth + 1));

export const withoutFree = (type: Type): Type => (type.is === "free" ? UNKNOWN : mapParts(type, withoutFree));

export const isKnown = ({ is }: Type): boolean => is !== "unknown" && is !== "free";
