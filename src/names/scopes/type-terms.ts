// Plain operations on types.
import { type Bindings, type ClassType, remembered, type Site, type Type, UNKNOWN } from "../model.js";
import { children } from "./sites.js";

export const NO_BINDINGS: Bindings = new Map();

const NONE: readonly Site[] = [];

const typeParametersOf = remembered((site: Site) => children(site, "typeParameters"));

export const variablesOf = (site: Site): readonly Site[] =>
  "typeParameters" in site.node && site.node.typeParameters.length > 0 ? typeParametersOf(site) : NONE;

/** The type of `this` in a class. */
export const ownType = (site: Site): ClassType => ({
  is: "class",
  site,
  args: variablesOf(site).map((variable) => ({ is: "variable", site: variable })),
});

export function bind(variables: readonly Site[], args: readonly Type[]): Bindings {
  return variables.length === 0
    ? NO_BINDINGS
    : new Map(variables.map((variable, index) => [variable, args[index] ?? UNKNOWN]));
}

export const bindingsOf = ({ site, args }: ClassType): Bindings => bind(variablesOf(site), args);

export const nonNull = (type: Type): Type => (type.nullable ? { ...type, nullable: false } : type);

export const orNull = (type: Type): Type => (type.nullable ? type : { ...type, nullable: true });

export function substitute<Given extends Type>(
  given: Given,
  bindings: Bindings,
): Given extends ClassType ? ClassType : Type;
export function substitute(type: Type, bindings: Bindings): Type {
  if (bindings.size === 0) return type;
  const each = (types: readonly Type[]): Type[] => types.map((part) => substitute(part, bindings));
  switch (type.is) {
    case "variable": {
      const bound = bindings.get(type.site) ?? type;
      return type.nullable ? orNull(bound) : bound;
    }
    case "class":
    case "library":
      return type.args.length === 0 ? type : { ...type, args: each(type.args) };
    case "function":
      return {
        ...type,
        receiver: type.receiver && substitute(type.receiver, bindings),
        parameters: each(type.parameters),
        result: substitute(type.result, bindings),
      };
    case "all":
      return { ...type, types: each(type.types), perhaps: each(type.perhaps) };
    default:
      return type;
  }
}

/** The types that it is made of, one level down. */
export function partsOf(type: Type): readonly Type[] {
  if (type.is === "function") return [...(type.receiver ? [type.receiver] : []), ...type.parameters, type.result];
  return type.is === "all" ? type.types : "args" in type ? type.args : [];
}

export const mentions = (type: Type, variable: Site): boolean =>
  type.is === "variable" ? type.site === variable : partsOf(type).some((part) => mentions(part, variable));

/** The two have one class, or are the same variable, whatever their arguments. */
export function haveOneHead(a: Type, b: Type): boolean {
  if (a.is === "library") return b.is === "library" && a.name === b.name;
  if (a.is === "function") return b.is === "function" && partsOf(a).length === partsOf(b).length;
  return "site" in a && "site" in b && a.site === b.site;
}

export function isSameType(a: Type, b: Type): boolean {
  const [left, right] = [partsOf(a), partsOf(b)];
  return (
    a === b ||
    (haveOneHead(a, b) && left.length === right.length && left.every((part, index) => isSameType(part, right[index]!)))
  );
}

/** A class of the standard library, by its simple name. */
export function standardType({ file }: Site, name: string, args: readonly Type[] = []): Type {
  const site = file.binder.defaultImports(name).find(({ node }) => "inheritance" in node);
  return site ? { is: "class", site, args } : UNKNOWN;
}

/** Its name, if it is a class of the package `kotlin`. */
export const builtInName = (type: Type): string | undefined =>
  type.is === "class" && type.site.file.packageName === "kotlin" && "name" in type.site.node
    ? type.site.node.name
    : undefined;
