// The types of classes: their type parameters, and those of the standard library that the language itself uses.
import { remembered, rememberedBy } from "../memo.js";
import { type Bindings, type ClassType, type Site, STAR, type Type, UNKNOWN } from "../model.js";
import { NO_BINDINGS, NO_TYPES, substitute } from "../type-terms.js";
import { has, keywordOf, nameOf, ownerOf } from "./declarations.js";
import { child, children, rootOf } from "./sites.js";

const NONE: readonly Site[] = [];

const typeParametersOf = remembered((site: Site) => children(site, "typeParameters"));

export const ownVariablesOf = (site: Site): readonly Site[] =>
  "typeParameters" in site.node && site.node.typeParameters.length > 0 ? typeParametersOf(site) : NONE;

/** An inner class also has those of the class around it. */
export const variablesOf = remembered((site: Site): readonly Site[] => {
  const outer = has(site, "inner") && ownerOf(site);
  return outer ? [...ownVariablesOf(site), ...variablesOf(outer)] : ownVariablesOf(site);
}, NONE);

/** The type of `this` in a class. */
export const ownType = remembered((site: Site): ClassType => ({
  is: "class",
  site,
  args: variablesOf(site).map((variable) => ({ is: "variable", site: variable })),
}));

/** The upper bounds of a type parameter, as they are written. */
export const writtenBoundsOf = remembered((variable: Site): readonly Type[] => {
  const name = nameOf(variable.node);
  const constraints = children(variable.parent, "typeConstraints").filter(
    ({ node }) => node.kind === "KlassTypeConstraint" && node.name === name,
  );
  const types = [variable, ...constraints].flatMap((each) => child(each, "type") ?? []);
  return types.map((type) => variable.file.binder.writtenType(type));
}, NO_TYPES);

/** Through any other type parameters that bound it. */
export const boundsOf = remembered(
  (variable: Site): readonly Type[] =>
    writtenBoundsOf(variable).flatMap((bound) => (bound.is === "variable" ? boundsOf(bound.site) : [bound])),
  NO_TYPES,
);

export const varianceOf = (variable: Site): "in" | "out" | undefined =>
  has(variable, "out") ? "out" : has(variable, "in") ? "in" : undefined;

export function bind(variables: readonly Site[], args: readonly Type[]): Bindings {
  if (variables.length === 0) return NO_BINDINGS;
  const bindings = new Map<Site, Type>();
  variables.forEach((variable, index) => bindings.set(variable, args[index] ?? UNKNOWN));
  return bindings;
}

/** A `*` stands for something below the bound of its parameter. */
export function bindingsOf({ site, args }: ClassType): Bindings {
  const variables = variablesOf(site);
  const written = bind(variables, args);
  if (!args.some(({ is }) => is === "star")) return written;
  const captured = (variable: Site): Type => {
    const bounds = writtenBoundsOf(variable).map((bound) => substitute(bound, written));
    const known = bounds.filter(({ is }) => is !== "star");
    const bound: Type =
      known.length > 1 ? { is: "intersection", types: known, perhaps: [] } : (known[0] ?? anyOrNull(site));
    return { ...bound, projection: "out" };
  };
  return bind(
    variables,
    variables.map((variable, index) => (args[index]?.is === "star" ? captured(variable) : (args[index] ?? UNKNOWN))),
  );
}

const classAt = rememberedBy((root, qualifiedName): Site | undefined => {
  const { file } = root;
  const dot = qualifiedName.lastIndexOf(".");
  const [packageName, name] = [qualifiedName.slice(0, dot), qualifiedName.slice(dot + 1)];
  const isType = (site: Site): boolean => "inheritance" in site.node;
  // The files may be the standard library itself.
  return (
    file.binder.topLevel(packageName, name, file).find(isType) ??
    file.binder.inLibraries(packageName, name, file).find(isType)
  );
});

/** The top-level class of this qualified name, whatever the imports say. */
export const classNamed = (from: Site, qualifiedName: string): Site | undefined =>
  classAt(rootOf(from.file), qualifiedName);

export function typeNamed(from: Site, qualifiedName: string, args: readonly Type[] = NO_TYPES): Type {
  const site = classNamed(from, qualifiedName);
  if (!site) return { is: "missing", name: qualifiedName, args };
  return args.length === 0 && variablesOf(site).length === 0 ? ownType(site) : { is: "class", site, args };
}

/** A class of the package `kotlin`, by its simple name. */
export const builtInType = (from: Site, name: string, args?: readonly Type[]): Type =>
  typeNamed(from, `kotlin.${name}`, args);

export const anyOrNull = (from: Site): Type => ({ ...builtInType(from, "Any"), nullable: true });

/** Its name, if it is a class of the package `kotlin`. */
export const builtInName = (type: Type): string | undefined =>
  type.is === "class" && type.site.file.packageName === "kotlin" ? nameOf(type.site.node) : undefined;

/** The class with a `*` for each of its type parameters. */
export const starProjected = (site: Site): ClassType => ({
  is: "class",
  site,
  args: variablesOf(site).map(() => STAR),
});

export const isFinal = (site: Site): boolean =>
  keywordOf(site) !== "interface" && !has(site, "open") && !has(site, "abstract") && !has(site, "sealed");

const WITH_OWN_ARRAY = /^(?:Boolean|Char|Float|Double|U?(?:Byte|Short|Int|Long))$/;

/** The type of a `vararg` parameter. */
export function arrayOf(element: Type, from: Site): Type {
  const name = element.nullable || element.isPlatform ? "" : (builtInName(element) ?? "");
  return WITH_OWN_ARRAY.test(name)
    ? builtInType(from, `${name}Array`)
    : builtInType(from, "Array", [{ ...element, projection: "out" }]);
}
