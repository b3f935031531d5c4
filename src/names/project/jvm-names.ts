// What a Kotlin declaration is called on the JVM, which is also what Java and configuration files call it.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import type { BoundFile, Site, Type } from "../model.js";
import { boundsOf, builtInName } from "../scopes/class-types.js";
import {
  annotationOf,
  has,
  isExtension,
  isLocal,
  isProperty,
  isStatic,
  isTopLevel,
  joinName,
  keywordOf,
  nameOf,
  ownerOf,
  qualifiedNameOf,
} from "../scopes/declarations.js";
import { readOnly } from "../scopes/java-types.js";
import { isPrimitive } from "../scopes/overriding.js";
import { child, children } from "../scopes/sites.js";
import { inputsOf } from "../type-terms.js";

/** A type without its arguments, as `int`, `kotlin.Int` for its box, or `kotlin.String[]`. Undefined if it is not known. */
export type Erased = string | undefined;

/** A method or field that a function, a property, an enum entry or a companion compiles to. */
export interface JvmMember {
  readonly declaration: Site;
  readonly role: "function" | "getter" | "setter" | "field";
  readonly name: string;
  /** `@JvmName` gives the name, so renaming the declaration leaves it as it is. */
  readonly isNamedByAnnotation: boolean;
  /** The compiler appends to the name: the module's for an `internal` member, and a hash for a value class. */
  readonly isMangled: boolean;
  readonly isStatic: boolean;
  /** The class that has it, or the file's root for its facade. A companion's `@JvmStatic` members are listed for both. */
  readonly holder: Site;
  /** With the receiver, context parameters and a continuation. */
  readonly parameters: readonly Erased[];
  /** The result, or a field's type. It may take inferring a type. */
  type(): Erased;
}

const capitalized = (name: string): string => name.replace(/^[a-z]/, (first) => first.toUpperCase());
const hasIsPrefix = (name: string): boolean => /^is[^a-z]/.test(name);

export const getterNameOf = (property: string): string =>
  hasIsPrefix(property) ? property : `get${capitalized(property)}`;

export const setterNameOf = (property: string): string =>
  `set${hasIsPrefix(property) ? property.slice(2) : capitalized(property)}`;

/** The name in a `@JvmName` with this use-site target. */
function jvmNameIn({ annotations }: Pick<K.KlassClass, "annotations">, target?: string): string | undefined {
  const value = annotations.find((each) => each.type.identifier.name === "JvmName" && each.target === target)
    ?.arguments[0]?.value;
  const [text, more] = value?.kind === "KlassString" ? value.components : [];
  return text?.kind === "KlassStringText" && !more ? text.text : undefined;
}

/** The simple name of the class that holds a file's functions and properties: `UtilsKt` for `utils.kt`. */
export const facadeNameOf = ({ tree }: BoundFile): string | undefined =>
  jvmNameIn(tree, "file") ?? facadeNameFor(tree.filename);

/** The same for a file that has no `@file:JvmName`. */
export function facadeNameFor(filename: string | undefined): string | undefined {
  const base = /([^\\/]+)\.kt$/.exec(filename ?? "")?.[1]?.replace(/[^\p{L}\p{Nd}]/gu, "_");
  return base && `${capitalized(base).replace(/^\d/, "_$&")}Kt`;
}

/** A file of classes alone has no facade. */
export const hasFacade = ({ tree }: BoundFile): boolean => tree.declarations.some((each) => !isClass(each));

/** `a.b.Outer$Inner`. Undefined for a local class. */
export function binaryNameOf(site: Site): string | undefined {
  const { packageName } = site.file;
  const path = qualifiedNameOf(site)?.slice(packageName === "" ? 0 : packageName.length + 1);
  return path && joinName(packageName, path.replaceAll(".", "$"));
}

const isValueClass = (type: Type): boolean => type.is === "class" && has(type.site, "value");

function erasureOf(type: Type): Erased {
  switch (type.is) {
    case "class": {
      const name = builtInName(type);
      if (isPrimitive(type) && !type.nullable && !type.isPlatform) return name!.toLowerCase();
      if (name !== "Array") return qualifiedNameOf(readOnly(type).site) ?? nameOf(type.site.node);
      const element = type.args[0]?.projection === "in" ? { is: "star" as const } : type.args[0];
      const erased = element && erasureOf({ ...element, nullable: true });
      return erased && `${erased}[]`;
    }
    case "variable": {
      const [bound] = boundsOf(type.site);
      return bound ? erasureOf(type.nullable ? { ...bound, nullable: true } : bound) : "kotlin.Any";
    }
    case "function":
      return `kotlin.Function${inputsOf(type).length + Number(type.isSuspend)}`;
    case "missing":
      return type.name;
    case "star":
      return "kotlin.Any";
    default:
      return undefined;
  }
}

/** The types of its context parameters and its receiver, which come before the parameters. */
function leadingTypes(site: Site): Type[] {
  const written = children(site, "contextParameters").map((each) => child(each, "type") ?? each);
  if (isExtension(site)) written.push(child(site, "receiverType")!);
  return written.map((each) => site.file.binder.writtenType(each));
}

type Placement = Pick<JvmMember, "holder" | "isStatic">;

const isInCompanion = (site: Site): boolean => !isTopLevel(site) && keywordOf(ownerOf(site)!) === "companion object";

function placementsOfMethod(site: Site, accessor?: Site): Placement[] {
  const holder = ownerOf(site) ?? site.parent!;
  const isMarked = [site, accessor].some((each) => each && annotationOf(each, "JvmStatic"));
  if (!isMarked || !isInCompanion(site)) return [{ holder, isStatic: isMarked || isTopLevel(site) || isStatic(site) }];
  return [
    { holder, isStatic: false },
    { holder: ownerOf(holder)!, isStatic: true },
  ];
}

type Method = Pick<JvmMember, "role" | "name" | "type"> & { given: string | undefined; inputs: readonly Type[] };

function methods(site: Site, { given, inputs, ...method }: Method, accessor?: Site): JvmMember[] {
  const hasSuffix = (has(site, "internal") && !isTopLevel(site)) || inputs.some(isValueClass);
  const continuation = has(site, "suspend") ? ["kotlin.coroutines.Continuation"] : [];
  return placementsOfMethod(site, accessor).map((placement) => ({
    ...method,
    ...placement,
    declaration: site,
    name: given ?? method.name,
    isNamedByAnnotation: given !== undefined,
    isMangled: hasSuffix && given === undefined,
    parameters: [...inputs.map(erasureOf), ...continuation],
  }));
}

/** All of them first, and with `@JvmOverloads` then without one more of those that have a default, from the last on. */
function parameterLists(site: Site): Site[][] {
  const lists = [children(site, "parameters")];
  if (!annotationOf(site, "JvmOverloads")) return lists;
  for (const optional of lists[0]!.filter(({ node }) => (node as K.KlassParameter).initializer).reverse())
    lists.push(lists.at(-1)!.filter((each) => each !== optional));
  return lists;
}

function ofFunction(site: Site, name: string): JvmMember[] {
  const { binder } = site.file;
  const type = (): Erased => {
    const result = has(site, "suspend") ? "kotlin.Any" : erasureOf(binder.declaredType(site));
    return result === "kotlin.Unit" ? "void" : result;
  };
  const given = jvmNameIn(site.node as K.KlassFunction);
  return parameterLists(site).flatMap((parameters) => {
    const inputs = [...leadingTypes(site), ...parameters.map((each) => binder.declaredType(each))];
    return methods(site, { role: "function", name, given, inputs, type });
  });
}

function fieldOf(site: Site, name: string, type: () => Erased): JvmMember {
  const owner = ownerOf(site) ?? site.parent!;
  // A companion keeps its fields in the class around it.
  const holder = isInCompanion(site) ? ownerOf(owner)! : owner;
  const isOfInstance = isProperty(site) && holder === owner && !isTopLevel(site) && keywordOf(owner) !== "object";
  const flags = { isNamedByAnnotation: false, isMangled: false, isStatic: !isOfInstance || isStatic(site) };
  return { ...flags, declaration: site, role: "field", name, holder, parameters: [], type };
}

function ofProperty(site: Site, name: string): JvmMember[] {
  const node = site.node as K.KlassProperty;
  const declared = (): Type => site.file.binder.declaredType(site);
  const type = (): Erased => erasureOf(declared());
  if (has(site, "const") || annotationOf(site, "JvmField") || site.file.isJava) return [fieldOf(site, name, type)];
  const accessor = (keyword: "get" | "set", method: Omit<Method, "given">): JvmMember[] => {
    const own = children(site, "accessors").find((each) => keywordOf(each) === keyword);
    const written = own?.node as K.KlassAccessor | undefined;
    const isPrivate = has(site, "private") || (own !== undefined && has(own, "private"));
    // Private code uses the field itself, unless the accessor does something.
    if (isPrivate && !written?.body && !node.delegate) return [];
    return methods(site, { ...method, given: jvmNameIn(node, keyword) ?? (written && jvmNameIn(written)) }, own);
  };
  const inputs = leadingTypes(site);
  const members = accessor("get", { role: "getter", name: getterNameOf(name), inputs, type });
  if (node.keyword === "var") {
    const setter = { name: setterNameOf(name), inputs: [...inputs, declared()], type: () => "void" };
    members.push(...accessor("set", { role: "setter", ...setter }));
  }
  return has(site, "lateinit") ? [...members, fieldOf(site, name, type)] : members;
}

/**
 * The methods of a member or a top-level declaration, and the field that others can see. With `name`, those that it
 * would have under that name, in the same order. None for a local, a parameter and a class.
 */
export function jvmMembersOf(site: Site, name = nameOf(site.node)): JvmMember[] {
  const keyword = keywordOf(site);
  if (name === undefined || isLocal(site)) return [];
  if (keyword === "fun") return ofFunction(site, name);
  if (isProperty(site)) return ofProperty(site, name);
  if (keyword === "enum entry") return [fieldOf(site, name, () => qualifiedNameOf(ownerOf(site)!))];
  return keyword === "companion object" ? [fieldOf(site, name, () => qualifiedNameOf(site))] : [];
}
