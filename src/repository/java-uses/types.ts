// The types of Java's expressions, which are the binder's and two more, and how their members are found.
import type { JavaNode } from "../../java/syntax.js";
import {
  type Bindings,
  type ClassType,
  MAYBE,
  NO,
  type Site,
  type Type,
  UNKNOWN,
  type Verdict,
  YES,
} from "../../names/model.js";
import { bindingsOf, builtInName, classNamed, ownType, ownVariablesOf } from "../../names/scopes/class-types.js";
import { has, isStatic, lastName, nameOf } from "../../names/scopes/declarations.js";
import { mappedClass, readOnly } from "../../names/scopes/java-types.js";
import { aliasedTypesOf } from "../../names/scopes/platforms.js";
import { ancestryOf, asSupertype } from "../../names/scopes/supertypes.js";
import { haveOneHead, substitute } from "../../names/type-terms.js";
import { upperTypesOf } from "../../names/types/subtyping.js";
import { type JavaMember, membersDeclaredIn } from "./members.js";

/** A local or anonymous class. No signature has it. */
export interface LocalClass {
  readonly is: "local";
  readonly body: JavaNode | undefined;
  readonly supertypes: () => readonly JavaType[];
  readonly members: (name: string) => readonly JavaMember[];
}

/** The class that has the top-level functions and properties of Kotlin files. */
export interface Facade {
  readonly is: "facade";
  readonly roots: readonly Site[];
}

export type JavaType = Type | LocalClass | Facade;

export const plain = (type: JavaType): Type =>
  type.is === "facade" ? UNKNOWN : type.is === "local" ? plain(type.supertypes()[0] ?? UNKNOWN) : type;

/** The type and all above it, the nearest first. */
export function lineageOf(type: JavaType, seen = new Set<JavaNode | undefined>()): JavaType[] {
  if (type.is === "facade") return [type];
  if (type.is === "local")
    return seen.has(type.body)
      ? []
      : [type, ...type.supertypes().flatMap((each) => lineageOf(each, seen.add(type.body)))];
  return upperTypesOf(type).flatMap((upper): Type[] => {
    if (upper.is !== "class") return [upper];
    const { classes, others } = ancestryOf(upper.site);
    // Kotlin's `String` lacks most methods of the JDK's.
    const ofJdk = builtInName(upper) === "String" && classNamed(upper.site, "java.lang.String");
    if (ofJdk) return [upper, ownType(ofJdk)];
    return [upper, ...[...classes.keys()].slice(1).map((site) => asSupertype(upper, site)!), ...others];
  });
}

/** Nothing is known of its members. A missing library's class is not open, since it has none of the project's. */
export const isOpen = (type: JavaType): boolean =>
  lineageOf(type).some(({ is }) => is === "unknown" || is === "star" || is === "free" || is === "inferring");

/** What stands for a type parameter is boxed, which the platform mark says. */
export const instantiated = (type: Type, bindings: Bindings): Type =>
  type.is === "variable" ? { ...substitute(type, bindings), isPlatform: true } : substitute(type, bindings);

function asSeenIn(holder: ClassType, member: JavaMember): JavaMember {
  if (ownVariablesOf(holder.site).length === 0 && holder.args.length === 0) return member;
  const bindings = bindingsOf(holder);
  return {
    ...member,
    parameters: () => member.parameters().map((type) => instantiated(type, bindings)),
    type: () => instantiated(member.type(), bindings),
  };
}

export function membersDeclared(type: JavaType, name: string): readonly JavaMember[] {
  if (type.is === "local") return type.members(name);
  if (type.is === "facade") return type.roots.flatMap((root) => membersDeclaredIn(root, name));
  if (type.is === "function" && name === "invoke")
    return [
      {
        site: undefined,
        name,
        isMethod: true,
        optional: 1,
        isVariadic: true,
        parameters: () => [UNKNOWN],
        type: () => type.result,
      },
    ];
  return type.is === "class" ? membersDeclaredIn(type.site, name).map((member) => asSeenIn(type, member)) : [];
}

/** The JVM has another class for it: what a value class wraps, or what an alias makes of an `expect` class. */
export const isReplaced = (type: Type): boolean =>
  type.is === "class" && (has(type.site, "value") || aliasedTypesOf(type).length > 0);

export function haveOneErasure(a: Type, b: Type): Verdict {
  if ((isReplaced(a) || isReplaced(b)) && !haveOneHead(a, b)) return MAYBE;
  if (a.is === "class" && b.is === "class") return haveOneHead(readOnly(a), readOnly(b)) ? YES : NO;
  if (a.is === "missing" && b.is === "missing") return lastName(a.name) === lastName(b.name) ? YES : NO;
  const isNamed = ({ is }: Type): boolean => is === "class" || is === "missing";
  // Kotlin's built-in classes have other names in Java.
  return isNamed(a) && isNamed(b) && [a, b].some((type) => type.is === "class" && !type.site.file.isStandard)
    ? NO
    : MAYBE;
}

/** Whether one would override the other. */
export function haveOneHeader(a: JavaMember, b: JavaMember): Verdict {
  const [own, others] = [a.parameters(), b.parameters()];
  if (own.length !== others.length) return NO;
  // One may have an array where the other has `...`.
  const compared = a.isVariadic === b.isVariadic ? own : own.slice(0, -1);
  return Math.min(YES, ...compared.map((type, at) => haveOneErasure(type, others[at]!))) as Verdict;
}

const JAVA_NAMES: Readonly<Record<string, string>> = { Int: "Integer", Char: "Character" };

/** The JDK's class that one of Kotlin's built-in classes is to Java. */
function behindBuiltIn(type: JavaType): ClassType | undefined {
  if (type.is !== "class" || !type.site.file.isStandard) return undefined;
  const own = nameOf(type.site.node)!.replace(/^Mutable/, "");
  const name = ["java.lang", "java.util"]
    .map((each) => `${each}.${JAVA_NAMES[own] ?? own}`)
    .find((each) => mappedClass(each, type.site));
  const site = name && classNamed(type.site, name);
  return site ? { ...type, site } : undefined;
}

/** What the JDK has of a type where Kotlin has classes of its own, such as `getClass`, `stream` and `Long.valueOf`. */
function membersInJdk(lineage: readonly JavaType[], name: string): JavaMember[] {
  const anyClass = lineage.find((each) => each.is === "class");
  const object = anyClass && classNamed(anyClass.site, "java.lang.Object");
  return [...lineage.map(behindBuiltIn), object && ownType(object)].flatMap((holder, at) =>
    // The static methods of an interface, such as `List.of`, are not inherited.
    holder ? membersDeclared(holder, name).filter(({ site }) => at === 0 || !site || !isStatic(site)) : [],
  );
}

/** Its own and those that it inherits, less what is overridden or hidden. */
export function membersOf(type: JavaType, name: string, isMethod: boolean): JavaMember[] {
  const found: JavaMember[] = [];
  const lineage = lineageOf(type);
  const isHidden = (member: JavaMember): boolean => found.some((each) => haveOneHeader(each, member) === YES);
  for (const holder of lineage)
    found.push(...membersDeclared(holder, name).filter((member) => member.isMethod === isMethod && !isHidden(member)));
  if (isOpen(type)) return found;
  // Kotlin's own class may state the same method with other types, which only the count of parameters shows.
  const counts = new Set(found.map((each) => each.parameters().length));
  for (const member of membersInJdk(lineage, name))
    if (member.isMethod === isMethod && !counts.has(member.parameters().length) && !isHidden(member))
      found.push(member);
  return found;
}

/** Notes what the type parameters in `wanted` have to be for `given` to fit it. */
export function infer(wanted: Type, given: Type, bindings: Map<Site, Type>): void {
  if (wanted.is === "variable" && bindings.get(wanted.site)?.is === "unknown" && given.is !== "nothing")
    bindings.set(wanted.site, given);
  const like = wanted.is === "class" && given.is === "class" && asSupertype(given, readOnly(wanted).site);
  if (like) wanted.args.forEach((part, at) => infer(part, like.args[at] ?? UNKNOWN, bindings));
}
