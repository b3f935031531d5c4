// The members that a class has by a name: its own and those that it inherits, less what is overridden.
import type * as K from "../../klass/nodes.js";
import { remembered, rememberedBy } from "../memo.js";
import type { ClassType, Site } from "../model.js";
import { substitute } from "../type-terms.js";
import { bindingsOf, ownType } from "./class-types.js";
import { has, isClassifier, isProperty, isSignature, isStatic, keywordOf, nameOf, ownerOf } from "./declarations.js";
import { javaClassWith } from "./java-types.js";
import { ownMembersNamed } from "./members.js";
import { bySignature, haveOneSignature, type Member } from "./overriding.js";
import { directSupertypes, inheritsFrom, staticParentsOf, unreadSupertype } from "./supertypes.js";

const NO_MEMBERS: readonly Member[] = [];
const NO_SITES: readonly Site[] = [];

/** It is there without an instance: a nested class, an enum entry, or a member of a `companion { }` block. */
export const needsNoInstance = (site: Site): boolean =>
  isClassifier(site) || keywordOf(site) === "enum entry" || isStatic(site);

export function isAbstract(site: Site): boolean {
  if (has(site, "abstract") || isSignature(site)) return has(site, "abstract");
  const { body, getter } = site.node as Partial<K.KlassFunction> & Partial<K.KlassProperty>;
  return keywordOf(ownerOf(site)!) === "interface" && !body && !getter;
}

/** The members of a class, as a value of this type has them. */
export function asMembersOf(type: ClassType, members: readonly Member[]): readonly Member[] {
  if (members.length === 0 || type.args.length === 0) return members;
  const bindings = bindingsOf(type);
  return members.map(({ site, holder }) => ({ site, holder: substitute(holder!, bindings) }));
}

/** A field of Java neither overrides nor is overridden. */
export const takesPartInOverriding = (site: Site): boolean =>
  !has(site, "private") && !needsNoInstance(site) && !(site.file.isJava && isProperty(site));

const mayOverride = (site: Site): boolean =>
  has(site, "override") || (isSignature(site) && takesPartInOverriding(site));

/** Of the members that come from several supertypes, those that no other one overrides or implements. */
export function withoutOverridden(members: readonly Member[]): readonly Member[] {
  const distinct = [...new Map(members.map((member) => [member.site, member])).values()];
  if (distinct.length < 2) return distinct;
  const similar = bySignature(distinct);
  const isLike = (other: Member, member: Member): boolean =>
    other.holder!.site !== member.holder!.site &&
    takesPartInOverriding(other.site) &&
    takesPartInOverriding(member.site) &&
    haveOneSignature(other, member);
  const overrides = (other: Member, member: Member): boolean =>
    mayOverride(other.site) && inheritsFrom(other.holder!.site, member.holder!.site) && isLike(other, member);
  const left = new Set(distinct.filter((member) => !similar(member).some((other) => overrides(other, member))));
  // What a superclass implements is also what an interface beside it asks for.
  const isImplemented = (member: Member): boolean =>
    isAbstract(member.site) &&
    similar(member).some((other) => left.has(other) && !isAbstract(other.site) && isLike(other, member));
  return [...left].filter((member) => !isImplemented(member));
}

/** Those of each direct supertype, whether or not they are overridden on the way or in the class itself. */
export const membersOfSupertypes = rememberedBy((owner, name): readonly (readonly Member[])[] => {
  const lists = directSupertypes(owner).map((type) =>
    type.is === "class" ? asMembersOf(type, membersNamed(type.site, name)) : NO_MEMBERS,
  );
  return lists.filter(({ length }) => length > 0);
}, []);

export function declaredMembers(owner: Site, name: string): readonly Member[] {
  const own = ownMembersNamed(owner, name).filter((site) => !needsNoInstance(site) || has(site, "inner"));
  const holder = ownType(owner);
  const members = own.map((site) => ({ site, holder }));
  const javaClass = javaClassWith(name, owner);
  if (!javaClass) return members;
  const extra = ownMembersNamed(javaClass, name).map((site) => ({ site, holder: { ...holder, site: javaClass } }));
  const arity = ({ site }: Member): number | undefined => (site.node as Partial<K.KlassFunction>).parameters?.length;
  return [...members, ...extra.filter((each) => !members.some((member) => arity(member) === arity(each)))];
}

/** For each member that the class declares: those of its direct supertypes that it overrides. */
const overridesIn = rememberedBy<ReadonlyMap<Site, readonly Site[]>>(
  (owner, name): ReadonlyMap<Site, readonly Site[]> => {
    const inherited = membersOfSupertypes(owner, name)
      .flat()
      .filter(({ site }) => takesPartInOverriding(site));
    const similar = bySignature(inherited);
    const overriddenBy = (member: Member): Site[] => {
      const exact = similar(member).filter((other) => haveOneSignature(member, other));
      // It overrides something, so a type of a missing library has to be an alias.
      const isLost = exact.length === 0 && has(member.site, "override") && !unreadSupertype(owner);
      const found = isLost ? inherited.filter((other) => haveOneSignature(member, other, true)) : exact;
      return [...new Set(found.map(({ site }) => site))];
    };
    const own = inherited.length === 0 ? [] : declaredMembers(owner, name).filter(({ site }) => mayOverride(site));
    return new Map(own.map((member) => [member.site, overriddenBy(member)]));
  },
  new Map<Site, Site[]>(),
);

/** Those of an instance: functions, properties and inner classes. */
export const membersNamed = rememberedBy((owner, name): readonly Member[] => {
  const [own, lists] = [declaredMembers(owner, name), membersOfSupertypes(owner, name)];
  if (lists.length === 0) return own.length === 0 ? NO_MEMBERS : own;
  const inherited = lists.length === 1 ? lists[0]! : withoutOverridden(lists.flat());
  if (own.length === 0) return inherited;
  const overridden = new Set([...overridesIn(owner, name).values()].flat());
  return [...own, ...inherited.filter(({ site }) => !overridden.has(site))];
}, NO_MEMBERS);

/** The nearest members of its supertypes that it overrides. */
export function directlyOverridden(site: Site): readonly Site[] {
  const owner = mayOverride(site) ? ownerOf(site) : undefined;
  return (owner && overridesIn(owner, nameOf(site.node) ?? "").get(site)) ?? NO_SITES;
}

/** At any distance, the nearest first. */
export function overriddenBy(site: Site): Site[] {
  const found = new Set(directlyOverridden(site));
  for (const each of found) for (const next of directlyOverridden(each)) found.add(next);
  return [...found];
}

/** Makes a function that says whether a member, or one that it overrides, passes a test. */
export function ownOrInherited(test: (site: Site) => boolean): (site: Site) => boolean {
  const passes: (site: Site) => boolean = remembered(
    (site) => test(site) || directlyOverridden(site).some(passes),
    false,
  );
  return passes;
}

/** What a class has without an instance. A Java class also has the static members of its supertypes. */
export const staticsNamed = rememberedBy((owner, name): readonly Site[] => {
  const own = ownMembersNamed(owner, name).filter(needsNoInstance);
  if (!owner.file.isJava) return own;
  const isInherited = (site: Site): boolean =>
    site.file.isJava &&
    isStatic(site) &&
    (keywordOf(site) !== "fun" || keywordOf(ownerOf(site)!) !== "interface") &&
    !own.some((hiding) => haveOneSignature({ site: hiding, holder: undefined }, { site, holder: undefined }));
  const inherited = staticParentsOf(owner).flatMap((type) =>
    type.is === "class" ? staticsNamed(type.site, name) : [],
  );
  return [...new Set([...own, ...inherited.filter(isInherited)])];
}, NO_SITES);
