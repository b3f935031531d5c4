// The classes of the JDK that Kotlin takes for its own, and what its own classes gain from them.
import type { ClassType, Site, Type } from "../model.js";
import { classNamed } from "./class-types.js";
import { nameOf, qualifiedNameOf } from "./declarations.js";
import { ownMembersNamed } from "./members.js";

const COLLECTIONS = "kotlin.collections";

/** By the qualified name in Java. A collection is its mutable type here, and the platform mark lets it be both. */
const MAPPED: ReadonlyMap<string, string> = /* @__PURE__ */ (() =>
  new Map([
    ...Object.entries({ Object: "Any", Integer: "Int", Character: "Char", "annotation.Annotation": "Annotation" }).map(
      ([java, kotlin]) => [`java.lang.${java}`, `kotlin.${kotlin}`] as const,
    ),
    ..."Boolean Byte CharSequence Cloneable Comparable Double Enum Float Long Number Short String Throwable"
      .split(" ")
      .map((name) => [`java.lang.${name}`, `kotlin.${name}`] as const),
    ..."Collection Iterator List ListIterator Map Set"
      .split(" ")
      .map((name) => [`java.util.${name}`, `${COLLECTIONS}.Mutable${name}`] as const),
    ["java.lang.Iterable", `${COLLECTIONS}.MutableIterable`],
    ["java.util.Map.Entry", `${COLLECTIONS}.MutableMap.MutableEntry`],
  ]))();

function classAt(from: Site, name: string): Site | undefined {
  const [, outer, nested] = /^(.*Map)\.(\w*Entry)$/.exec(name) ?? [];
  const site = classNamed(from, outer ?? name);
  return site && nested ? ownMembersNamed(site, nested)[0] : site;
}

/** The class that Kotlin sees where Java has this one. */
export function mappedClass(javaName: string, from: Site): Site | undefined {
  const name = MAPPED.get(javaName);
  return name === undefined ? undefined : classAt(from, name);
}

/** A star import leaves out a class of Java for which Kotlin has its own by the same name. */
export const hasOwnClass = (javaName: string): boolean =>
  MAPPED.has(javaName) && !/\.(?:Object|Integer|Character)$/.test(javaName);

/** Where Java asks for a collection, a read-only one will do. */
export function readOnly(type: ClassType & Type): ClassType {
  const name = type.site.file.packageName === COLLECTIONS ? qualifiedNameOf(type.site)! : "";
  const site = name.includes("Mutable") && classAt(type.site, name.replaceAll("Mutable", ""));
  return site ? { ...type, site } : type;
}

/** By Kotlin's class: the JDK's class behind it, and those of its methods that Kotlin code can call. */
const EXTRA_MEMBERS: Readonly<Record<string, readonly [string, RegExp]>> = {
  CharSequence: ["java.lang.CharSequence", /^(?:chars|codePoints)$/],
  Collection: ["java.util.Collection", /^(?:stream|parallelStream)$/],
  Enum: ["java.lang.Enum", /^getDeclaringClass$/],
  Iterable: ["java.lang.Iterable", /^(?:forEach|spliterator)$/],
  Iterator: ["java.util.Iterator", /^forEachRemaining$/],
  Map: ["java.util.Map", /^(?:forEach|getOrDefault)$/],
  MutableCollection: ["java.util.Collection", /^removeIf$/],
  MutableList: ["java.util.List", /^(?:replaceAll|addFirst|addLast|removeFirst|removeLast)$/],
  MutableMap: ["java.util.Map", /^(?:compute\w*|merge|putIfAbsent|remove|replace|replaceAll)$/],
  Throwable: ["java.lang.Throwable", /^(?:\w+StackTrace|getLocalizedMessage|initCause|\w+Suppressed)$/],
};

function extraMembersOf({ file: { packageName }, node }: Site): readonly [string, RegExp] | undefined {
  const own = (packageName === "kotlin" || packageName === COLLECTIONS) && "name" in node && node.name;
  return own && Object.hasOwn(EXTRA_MEMBERS, own) ? EXTRA_MEMBERS[own] : undefined;
}

/** The JDK's class whose methods of this name one of Kotlin's built-in classes has too. */
export function javaClassWith(name: string, owner: Site): Site | undefined {
  const extra = extraMembersOf(owner);
  return extra?.[1].test(name) ? classNamed(owner, extra[0]) : undefined;
}

/** The names of the getters for which Kotlin has a property of this name: `url` may be `getUrl` or `getURL`. */
export function getterNames(property: string): string[] {
  if (!/^[^A-Z]/.test(property)) return [];
  const capitalized = property[0]!.toUpperCase() + property.slice(1);
  const shouted = property.replace(/^[^A-Z]+/, (word) => word.toUpperCase());
  const names = new Set([`get${capitalized}`, `get${shouted}`]);
  return /^is[^a-z]/.test(property) ? [property, ...names] : [...names];
}

/** The other way round. Undefined for a method that is no getter by its name. */
export function propertyOfGetter(method: string): string | undefined {
  if (/^is[^a-z]/.test(method)) return method;
  const [, rest] = /^get([^a-z].*)$/.exec(method) ?? [];
  return rest?.replace(/^[A-Z](?:[^a-z]*$|[^a-z]*(?=[A-Z][a-z]))?/, (word) => word.toLowerCase());
}

/** The JDK's class behind one of Kotlin's built-in classes, if that has some of its methods. */
export function javaClassesOf(owner: Site): Site[] {
  const extra = extraMembersOf(owner);
  return [(extra && classNamed(owner, extra[0])) ?? []].flat();
}

/** By a method of the JDK: the built-in classes below which Kotlin has it only under another name, and its parameters. */
const RENAMED_METHODS: Readonly<Record<string, readonly [classes: RegExp, parameters: number]>> = {
  size: [/^(?:Collection|Map)$/, 0],
  length: [/^CharSequence$/, 0],
  charAt: [/^CharSequence$/, 1],
  keySet: [/^Map$/, 0],
  entrySet: [/^Map$/, 0],
  values: [/^Map$/, 0],
  byteValue: [/^Number$/, 0],
  shortValue: [/^Number$/, 0],
  intValue: [/^Number$/, 0],
  longValue: [/^Number$/, 0],
  floatValue: [/^Number$/, 0],
  doubleValue: [/^Number$/, 0],
};

/** `ArrayList.size()` is the property `size` to Kotlin, and no function. `ancestors` are those of the method's class. */
export function isRenamedInKotlin({ file, node }: Site, ancestors: () => Iterable<Site>): boolean {
  if (!file.isJava || node.kind !== "KlassDeclaration" || node.keyword !== "fun") return false;
  const [classes, parameters] = Object.hasOwn(RENAMED_METHODS, node.name ?? "") ? RENAMED_METHODS[node.name!]! : [];
  if (node.parameters.length !== parameters) return false;
  return [...ancestors()].some((each) => each.file.isStandard && classes!.test(nameOf(each.node)!));
}

/** The JDK does not mark these results as nullable, but the compiler knows that they are. */
export const mayGiveNull = (method: Site): boolean =>
  method.file.isJava &&
  /^java\.(?:lang\.ref\.\w*Reference\.get|util\.[\w.]*Map\.(?:get|put|remove|putIfAbsent|compute|computeIfPresent|merge))$/.test(
    qualifiedNameOf(method) ?? "",
  );
