// The members that a class has by a name, its own and those that it inherits, less what is overridden.
import { ancestryOf, boundsOf, typeOfWritten } from "./classifiers.js";
import { has, isClassifier, keywordOf, ownerOf } from "./declarations.js";
import { ownMembersNamed } from "./members.js";
import { type Bindings, type ClassType, rememberedByName, type Site, type Type, UNKNOWN } from "../model.js";
import { child, children } from "./sites.js";
import { bindingsOf, haveOneHead, substitute } from "./type-terms.js";

export interface Member {
  readonly site: Site;
  /** The class that declares it, as the class that was asked has it for a supertype. */
  readonly holder: ClassType;
}

const headerTypes = (site: Site, bindings: Bindings): Type[] =>
  [child(site, "receiverType"), ...children(site, "parameters").map((each) => child(each, "type"))].map((type) =>
    type ? substitute(typeOfWritten(type), bindings) : UNKNOWN,
  );

const simpleName = (name: string): string => name.slice(name.lastIndexOf(".") + 1);

/** As the JVM sees them. A function's own type parameters are alike whatever they are called. */
function erasesAlike(a: Type, b: Type): boolean {
  if (a.is === "unknown" || b.is === "unknown" || haveOneHead(a, b)) return true;
  if (a.is === "library" && b.is === "library") return simpleName(a.name) === simpleName(b.name);
  if (
    a.is !== "variable" ||
    b.is !== "variable" ||
    keywordOf(a.site.parent!) === "class" ||
    keywordOf(b.site.parent!) === "class"
  )
    return false;
  const [first, second] = [boundsOf(a.site)[0], boundsOf(b.site)[0]];
  return first && second ? erasesAlike(first, second) : first === second;
}

/** In one class, one of the two would override the other, or they would clash. */
export function haveOneSignature(a: Member, b: Member): boolean {
  const kindOf = ({ site }: Member): string =>
    `${keywordOf(site) === "fun"} ${isClassifier(site)} ${child(site, "receiverType") !== undefined}`;
  if (kindOf(a) !== kindOf(b)) return false;
  const [left, right] = [headerTypes(a.site, bindingsOf(a.holder)), headerTypes(b.site, bindingsOf(b.holder))];
  return left.length === right.length && left.every((type, index) => erasesAlike(type, right[index]!));
}

export const inheritsFrom = (site: Site, ancestor: Site): boolean =>
  site !== ancestor && ancestryOf(site).classes.some((type) => type.site === ancestor);

/** Overridden ones too, the nearest first. */
export const allMembersNamed = rememberedByName(
  (owner, name): readonly Member[] =>
    ancestryOf(owner).classes.flatMap((holder) => ownMembersNamed(holder.site, name).map((site) => ({ site, holder }))),
  [],
);

function isAbstract(site: Site): boolean {
  const node = site.node as { body?: unknown; getter?: unknown };
  return has(site, "abstract") || (keywordOf(ownerOf(site)!) === "interface" && !node.body && !node.getter);
}

export const overrides = (member: Member, other: Member): boolean =>
  has(member.site, "override") &&
  !has(other.site, "private") &&
  inheritsFrom(member.holder.site, other.holder.site) &&
  haveOneSignature(member, other);

export function withoutOverridden(members: readonly Member[]): readonly Member[] {
  if (members.length < 2) return members;
  const left = members.filter((member) => !members.some((other) => overrides(other, member)));
  // What a superclass implements is also what an interface beside it asks for.
  const implementsIt = (other: Member, member: Member): boolean =>
    other.holder.site !== member.holder.site &&
    !isAbstract(other.site) &&
    !has(other.site, "private") &&
    haveOneSignature(other, member);
  return left.filter((member) => !isAbstract(member.site) || !left.some((other) => implementsIt(other, member)));
}

export const membersNamed = rememberedByName((owner, name) => withoutOverridden(allMembersNamed(owner, name)), []);

/** The members of supertypes that this one overrides, at any distance. */
export function overriddenBy(site: Site, name: string): Site[] {
  const owner = has(site, "override") ? ownerOf(site) : undefined;
  const all = owner ? allMembersNamed(owner, name) : [];
  const own = all.find((member) => member.site === site);
  return all.filter((other) => own && overrides(own, other)).map((member) => member.site);
}
