// The methods and fields that Java sees in a class, whether that is written in Kotlin or in Java.
import type * as K from "../../klass/nodes.js";
import { addTo, remembered, rememberedBy } from "../../names/memo.js";
import { type Site, type Type, UNKNOWN } from "../../names/model.js";
import { getterNameOf, type JvmMember, jvmMembersOf, setterNameOf } from "../../names/project/jvm-names.js";
import { ownType } from "../../names/scopes/class-types.js";
import { annotationOf, has, isProperty, keywordOf, nameOf, ownerOf } from "../../names/scopes/declarations.js";
import { companionOf, ownMembers } from "../../names/scopes/members.js";
import { headerTypes } from "../../names/scopes/overriding.js";

export interface JavaMember {
  /** Undefined for a member of a local class, and for what the compiler makes. */
  readonly site: Site | undefined;
  readonly name: string;
  readonly isMethod: boolean;
  /** Its name when the declaration has another one. */
  readonly spelling?: (name: string) => string;
  readonly parameters: () => readonly Type[];
  /** How many arguments `@JvmOverloads` lets a call leave out. */
  readonly optional?: number;
  readonly isVariadic?: boolean;
  readonly type: () => Type;
}

interface HeldMember extends JavaMember {
  readonly holder: Site;
}

export const asItIs = (name: string): string => name;

const NONE = (): readonly Type[] => [];

function typeOf(site: Site): Type {
  if (keywordOf(site) === "companion object") return ownType(site);
  return keywordOf(site) === "enum entry" ? ownType(ownerOf(site)!) : site.file.binder.declaredType(site);
}

function parametersOf({ declaration: site, role }: JvmMember): Type[] {
  if (role === "field") return [];
  const header = headerTypes({ site, holder: undefined });
  return role === "setter" ? [...header, typeOf(site)] : has(site, "suspend") ? [...header, UNKNOWN] : header;
}

/** A property of an annotation or of a record is a method of its own name. */
function isElement(site: Site): boolean {
  const owner = site.field === "parameters" ? ownerOf(site) : undefined;
  return owner !== undefined && (has(owner, "annotation") || annotationOf(owner, "JvmRecord") !== undefined);
}

/** What one declaration is to Java. A class is no member, but a companion has a field. */
export const viewOf = remembered((site: Site): readonly HeldMember[] => {
  const all = has(site, "private") && !site.file.isJava ? [] : jvmMembersOf(site);
  const type = (): Type => typeOf(site);
  if (isElement(site) && !all[0]?.isNamedByAnnotation)
    return [
      {
        site,
        name: nameOf(site.node)!,
        holder: ownerOf(site)!,
        spelling: asItIs,
        isMethod: true,
        parameters: NONE,
        type,
      },
    ];
  const last = (site.node as Partial<K.KlassFunction>).parameters?.at(-1);
  return all.flatMap((member, at) => {
    const { name, holder, role, parameters } = member;
    const overloads = all.filter((each) => each.holder === holder && each.role === role);
    if (overloads[0] !== member) return [];
    return {
      ...{ site, name, holder, type },
      spelling: (other: string) => jvmMembersOf(site, other)[at]!.name,
      isMethod: role !== "field",
      parameters: () => parametersOf(member),
      optional: parameters.length - overloads.at(-1)!.parameters.length,
      isVariadic: !has(site, "suspend") && last?.modifiers.some((each) => each.name === "vararg") === true,
    };
  });
}, []);

function madeFor(owner: Site): JavaMember[] {
  const made = { site: undefined, type: () => ownType(owner) };
  if (keywordOf(owner) === "object") return [{ ...made, name: "INSTANCE", isMethod: false, parameters: NONE }];
  return has(owner, "enum") ? [{ ...made, name: "valueOf", isMethod: true, parameters: () => [UNKNOWN] }] : [];
}

/** Any name may be that of a declaration with a `@JvmName`. */
const ANY_NAME = "";

/** By the names that they may have in Java. It spares resolving the types of all the others. */
const declarationsOf = remembered((owner: Site) => {
  const table = new Map<string, Site[]>();
  const companion = companionOf(owner);
  for (const site of [...ownMembers(owner), ...(companion ? ownMembers(companion) : [])]) {
    const name = nameOf(site.node);
    if (name === undefined) continue;
    const { accessors = [], annotations = [] } = site.node as Partial<K.KlassProperty>;
    const marks = [...annotations, ...accessors.flatMap((each) => each.annotations)];
    const names = isProperty(site) ? [name, getterNameOf(name), setterNameOf(name)] : [name];
    for (const each of new Set(marks.some(({ name }) => name.endsWith("JvmName")) ? [ANY_NAME] : names))
      addTo(table, each, site);
  }
  return table;
});

/** The methods of `java.util.Map` that Kotlin's has as properties. */
const OF_MAP: ReadonlyMap<string, string> = new Map([
  ["keySet", "getKeys"],
  ["values", "getValues"],
  ["entrySet", "getEntries"],
]);

/** Those that a class, or the facade of a file, declares itself. */
export const membersDeclaredIn = rememberedBy((owner, written): readonly JavaMember[] => {
  const name = (owner.file.packageName === "kotlin.collections" && OF_MAP.get(written)) || written;
  const sites = [name, ANY_NAME].flatMap((each) => declarationsOf(owner).get(each) ?? []);
  const declared = sites.flatMap(viewOf).filter(({ holder }) => holder === owner);
  return [...declared, ...madeFor(owner)].filter((member) => member.name === name);
}, []);

export function takes({ parameters, optional = 0, isVariadic }: JavaMember, count: number): boolean {
  const { length } = parameters();
  return count >= length - optional - Number(isVariadic === true) && (count <= length || isVariadic === true);
}

/** Those of the overload that `@JvmOverloads` makes for so many arguments: the last that have a default are left out. */
export function parametersFor({ site, parameters, optional, isVariadic }: JavaMember, count: number): readonly Type[] {
  const all = parameters();
  if (!site || !optional || isVariadic || count >= all.length) return all;
  const own = (site.node as K.KlassFunction).parameters;
  const first = all.length - own.length - Number(has(site, "suspend"));
  const leftOut = own.flatMap(({ initializer }, at) => (initializer ? first + at : [])).slice(count - all.length);
  return all.filter((_, at) => !leftOut.includes(at));
}
