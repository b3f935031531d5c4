// What a declaration is, by its place alone.
import type { AstInfo } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import type { Site } from "../model.js";

export const joinName = (owner: string, name: string): string => (owner === "" ? name : `${owner}.${name}`);

export const lastName = (dotted: string): string => dotted.slice(dotted.lastIndexOf(".") + 1);

export const startsLikeAClass = (name: string): boolean => /^\p{Lu}/u.test(name);

export function nameOf(node: K.KlassNode): string | undefined {
  if (node.kind === "KlassDeclaration")
    return node.name ?? (node.keyword === "companion object" ? "Companion" : undefined);
  return node.kind === "KlassTypeParameter" ? node.name : node.kind === "KlassLambda" ? "it" : undefined;
}

/** Where its name is, or all of it if it has none. For a Java declaration, that is in the Java source. */
export function nameInfoOf({ node, file }: Site): AstInfo {
  const { info } = ("identifier" in node && node.identifier) || node;
  return file.unit?.inJava?.(info.start.index) ?? info;
}

export const keywordOf = ({ node }: Site): K.KlassDeclaration["keyword"] | undefined =>
  node.kind === "KlassDeclaration" ? node.keyword : undefined;

export function has({ node }: Site, modifier: string): boolean {
  const { modifiers } = node as Partial<K.KlassClass>;
  if (modifiers) for (let at = 0; at < modifiers.length; at++) if (modifiers[at]!.name === modifier) return true;
  return false;
}

/** By the last part of the name that it is written with. The compiler's own annotations are hardly ever aliased. */
export const annotationOf = ({ node }: Site, name: string): K.KlassAnnotation | undefined =>
  (node as Partial<K.KlassClass>).annotations?.find(({ type }) => type.identifier.name === name);

/** Its deprecation takes it out of resolution. */
export function isHiddenByDeprecation(site: Site): boolean {
  if (!(site.node as Partial<K.KlassClass>).annotations?.length) return false;
  const since = annotationOf(site, "DeprecatedSinceKotlin");
  if (since) return since.arguments.some(({ name }) => name === "hiddenSince");
  const args = annotationOf(site, "Deprecated")?.arguments ?? [];
  return args.some(({ value }) => "name" in value && value.name === "HIDDEN");
}

/** Its file has only signatures, which state `abstract` and `open` and leave out `override`. */
export const isSignature = ({ file }: Site): boolean => file.isLibrary || file.isJava;

export const isProperty = (site: Site): boolean => keywordOf(site) === "val" || keywordOf(site) === "var";

/** It is in a `companion { }` block, as Java's static members are. */
export const isStatic = ({ field, parent }: Site): boolean =>
  field === "members" && keywordOf(parent!.parent!) === "companion";

/** It is the name of a type. */
export const isClassifier = (site: Site): boolean =>
  isClass(site.node) || site.node.kind === "KlassTypeParameter" || keywordOf(site) === "typealias";

export const isObject = (site: Site): boolean => keywordOf(site) === "object" || keywordOf(site) === "companion object";

export const isExtension = ({ node }: Site): boolean =>
  node.kind === "KlassDeclaration" && "receiverType" in node && node.receiverType !== undefined;

/** The class, object literal or enum entry of which it is a member. */
export function ownerOf({ node, parent, field }: Site): Site | undefined {
  if (field === "members")
    return keywordOf(parent!.parent!) === "companion" ? ownerOf(parent!.parent!) : parent!.parent;
  const declaresProperty =
    parent?.field === "primaryConstructor" && (node as K.KlassDeclaration).keyword !== "parameter";
  return declaresProperty && field === "parameters" ? parent.parent : undefined;
}

export const isTopLevel = ({ parent }: Site): boolean => parent?.node.kind === "KlassFile";

/** A local, a parameter or a type parameter. */
export const isLocal = (site: Site): boolean => !isTopLevel(site) && !ownerOf(site);

/** Undefined for a local, a parameter, and the members of either. */
export function qualifiedNameOf(site: Site): string | undefined {
  const name = site.node.kind === "KlassDeclaration" ? nameOf(site.node) : undefined;
  if (name === undefined) return undefined;
  if (isTopLevel(site)) return joinName(site.file.packageName, name);
  const owner = ownerOf(site);
  const outer = owner && keywordOf(owner) !== "enum entry" ? qualifiedNameOf(owner) : undefined;
  return outer === undefined ? undefined : `${outer}.${name}`;
}

/** They are the same class, or an `actual` class and its `expect` one. */
export const areOneClass = (a: Site, b: Site): boolean =>
  a === b ||
  (a.file !== b.file &&
    nameOf(a.node) === nameOf(b.node) &&
    has(a, "actual") !== has(b, "actual") &&
    qualifiedNameOf(a) === qualifiedNameOf(b));

/** The name that a library's declaration is known by. That of a parameter follows its function's or its class's. */
export function externalNameOf(site: Site): string {
  const holder =
    keywordOf(site.parent!) === "constructor" ? (ownerOf(site.parent!) ?? site.parent!.parent!) : site.parent!;
  return qualifiedNameOf(site) ?? joinName(qualifiedNameOf(holder) ?? "", nameOf(site.node) ?? "");
}

export function isWithin(site: Site | undefined, ancestor: Site): boolean {
  for (let at = site; at; at = at.parent) if (at === ancestor) return true;
  return false;
}

/** The named members of a class, the properties of its constructor among them. */
export function memberNodes(node: K.KlassNode): K.KlassDeclaration[] {
  const members = "members" in node ? node.members : [];
  return [
    ...(isClass(node) ? node.parameters.filter(({ keyword }) => keyword !== "parameter") : []),
    ...members.flatMap((member) =>
      member.kind !== "KlassDeclaration" ? [] : member.keyword === "companion" ? memberNodes(member) : [member],
    ),
  ].filter((member) => nameOf(member) !== undefined);
}
