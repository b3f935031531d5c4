// From a class to its supertypes.
import type * as K from "../../klass/nodes.js";
import { remembered } from "../memo.js";
import { type ClassType, type Site, type Type, UNKNOWN } from "../model.js";
import { NO_TYPES, substitute } from "../type-terms.js";
import { bindingsOf, builtInName, builtInType, classNamed, ownType } from "./class-types.js";
import { areOneClass, has, isSignature, keywordOf, ownerOf } from "./declarations.js";
import { child, children } from "./sites.js";

export interface Ancestry {
  /** By class, the class itself first, in terms of its own type parameters. */
  readonly classes: ReadonlyMap<Site, ClassType>;
  /** Function types, and those of which nothing is known. */
  readonly others: readonly Type[];
}

/** Past this many supertypes, a class counts as one whose ancestry is not known. */
const MOST_ANCESTORS = 1000;

const SERIALIZABLE = /^(?:\w*Array|Boolean|Char|Enum|Number|String|Throwable)$/;

function writtenSupertype(inheritance: Site): Type {
  const type = inheritance.file.binder.writtenType(child(inheritance, "type")!);
  return type.isPlatform ? { ...type, isPlatform: false } : type;
}

export const directSupertypes = remembered((site: Site): readonly Type[] => {
  if (keywordOf(site) === "enum entry") return [ownType(ownerOf(site) ?? site)];
  if (has(site, "annotation")) return [builtInType(site, "Annotation")];
  const written = children(site, "inheritance").map(writtenSupertype);
  const name = builtInName(ownType(site));
  if (name === "Any") return written;
  const serializable = name !== undefined && SERIALIZABLE.test(name) && classNamed(site, "java.io.Serializable");
  if (serializable) written.push(ownType(serializable));
  if (has(site, "enum") && !written.some((type) => builtInName(type) === "Enum"))
    return [builtInType(site, "Enum", [ownType(site)]), ...written];
  return written.some(({ is }) => is === "class") ? written : [...written, builtInType(site, "Any")];
}, NO_TYPES);

export const ancestryOf = remembered(
  (site: Site): Ancestry => {
    const classes = new Map([[site, ownType(site)]]);
    const others: Type[] = [];
    for (const type of classes.values()) {
      const bindings = bindingsOf(type);
      for (const written of directSupertypes(type.site)) {
        if (written.is !== "class") others.push(substitute(written, bindings));
        else if (classes.size === MOST_ANCESTORS) others.push(UNKNOWN);
        else if (!classes.has(written.site)) classes.set(written.site, substitute(written, bindings));
      }
    }
    return { classes, others };
  },
  { classes: new Map(), others: [UNKNOWN] },
);

function twinAmong(classes: Ancestry["classes"], ancestor: Site): ClassType | undefined {
  for (const [site, type] of classes) if (areOneClass(site, ancestor)) return { ...type, site: ancestor };
  return undefined;
}

/** The type as one of the class `ancestor`, with the arguments that it has there. */
export function asSupertype(type: ClassType, ancestor: Site): ClassType | undefined {
  if (type.site === ancestor) return type;
  const { classes } = ancestryOf(type.site);
  const found = classes.get(ancestor) ?? (ancestor.file.unit?.sourceSet && twinAmong(classes, ancestor));
  return found && found.args.length > 0 ? substitute(found, bindingsOf(type)) : found;
}

export const inheritsFrom = (site: Site, ancestor: Site): boolean =>
  site !== ancestor && ancestryOf(site).classes.has(ancestor);

/** Whether it has a supertype whose members are not known: a `missing` one, or an `unknown` one, which may be any. */
export const unreadSupertype = remembered((site: Site): "missing" | "unknown" | undefined => {
  const kinds = directSupertypes(site).map((type) => (type.is === "class" ? unreadSupertype(type.site) : type.is));
  return kinds.includes("unknown") ? "unknown" : kinds.includes("missing") ? "missing" : undefined;
}, "unknown");

/**
 * The class that it extends, or undefined for `Any`. The syntax mostly tells which supertype that is, so that the
 * files of its interfaces need not be loaded.
 */
export const superclassOf = remembered((site: Site): Type | undefined => {
  if (keywordOf(site) === "interface") return undefined;
  const isClass = (type: Type): boolean => type.is !== "class" || keywordOf(type.site) !== "interface";
  const { primaryConstructor, members } = site.node as Partial<K.KlassClass>;
  const hasNoCall =
    isSignature(site) ||
    has(site, "expect") ||
    keywordOf(site) === "enum entry" ||
    (!primaryConstructor && members?.some((each) => "keyword" in each && each.keyword === "constructor"));
  const called = children(site, "inheritance").find(({ node }) => (node as K.KlassInheritance).callsConstructor);
  const type = called ? writtenSupertype(called) : hasNoCall ? directSupertypes(site).find(isClass) : undefined;
  return type && type.is !== "function" && builtInName(type) !== "Any" ? type : undefined;
});

/** The classes whose nested classes and static members it inherits. In Java those of interfaces are inherited too. */
export const staticParentsOf = (site: Site): readonly Type[] =>
  site.file.isJava ? directSupertypes(site) : [superclassOf(site) ?? []].flat();

/** A class that it extends, at any distance, may have nested classes of which nothing is known. */
export const hasUnreadSuperclass = remembered(
  (site: Site): boolean => staticParentsOf(site).some((type) => type.is !== "class" || hasUnreadSuperclass(type.site)),
  true,
);
