// Whether two members have one signature, so that one overrides the other or they conflict.
import type * as K from "../../klass/nodes.js";
import { addTo } from "../memo.js";
import { type ClassType, type Site, type Type, UNKNOWN } from "../model.js";
import { haveOneHead, partsOf, substitute } from "../type-terms.js";
import { bindingsOf, boundsOf, ownVariablesOf } from "./class-types.js";
import { has, isClassifier, isExtension, keywordOf, lastName, nameOf } from "./declarations.js";
import { readOnly } from "./java-types.js";
import { child, children } from "./sites.js";

export interface Member {
  readonly site: Site;
  /** The class that declares it, as the class that was asked has it for a supertype. Undefined at the top level. */
  readonly holder: ClassType | undefined;
}

/** Those of its context parameters, its receiver and its parameters. */
export function headerTypes({ site, holder }: Member): Type[] {
  const written = [
    ...children(site, "contextParameters").map((each) => child(each, "type")),
    ...(isExtension(site) ? [child(site, "receiverType")] : []),
    ...(isClassifier(site) ? [] : children(site, "parameters").map((each) => child(each, "type"))),
  ];
  const types = written.map((type) => (type ? site.file.binder.writtenType(type) : UNKNOWN));
  return holder && holder.args.length > 0 ? types.map((type) => substitute(type, bindingsOf(holder))) : types;
}

/** How much of two types has to agree. Java overrides by erasure, and a missing class may be an alias of any type. */
type Likeness = "exact" | "erased" | "unless missing";

function areAlike(a: Type, b: Type, likeness: Likeness, owners: readonly [Site, Site], depth = 0): boolean {
  if (a.is === "unknown" || b.is === "unknown" || depth > 6) return true;
  if (likeness === "unless missing" && (a.is === "missing" || b.is === "missing")) return true;
  const isFlexible = a.isPlatform === true || b.isPlatform === true;
  if (likeness !== "erased" && !isFlexible && !a.nullable !== !b.nullable) return false;
  const index = (type: Type, owner: Site): number =>
    type.is === "variable" ? ownVariablesOf(owner).indexOf(type.site) : -1;
  const [left, right] = [index(a, owners[0]), index(b, owners[1])];
  if (a.is === "variable" && b.is === "variable" && left >= 0 && left === right) {
    const [first, second] = [boundsOf(a.site)[0], boundsOf(b.site)[0]];
    return first && second ? depth > 0 || areAlike(first, second, "erased", owners, depth + 1) : true;
  }
  if (a.is === "missing" && b.is === "missing") {
    const areQualified = a.name.includes(".") && b.name.includes(".");
    if (areQualified ? a.name !== b.name : lastName(a.name) !== lastName(b.name)) return false;
  } else if (isFlexible && a.is === "class" && b.is === "class") {
    if (!haveOneHead(readOnly(a), readOnly(b))) return false;
  } else if (!haveOneHead(a, b)) return false;
  if (likeness === "erased") return true;
  const others = partsOf(b);
  // `List<*>` is `List<Any?>`.
  const isAlike = (part: Type, other = UNKNOWN): boolean =>
    part.is === "star" || other.is === "star" || areAlike(part, other, likeness, owners, depth + 1);
  return partsOf(a).every((part, at) => isAlike(part, others[at]));
}

/** What has to be equal before the types are looked at. */
function formOf({ site }: Member): string {
  if (isClassifier(site)) return "type";
  const { parameters = [], contextParameters = [] } = site.node as Partial<K.KlassFunction>;
  return `${keywordOf(site) === "fun"} ${isExtension(site)} ${contextParameters.length} ${parameters.length}`;
}

const varargAt = ({ site }: Member): number => children(site, "parameters").findIndex((each) => has(each, "vararg"));

export function haveOneSignature(a: Member, b: Member, isLoose = false): boolean {
  if (formOf(a) !== formOf(b)) return false;
  const isJava = a.site.file.isJava || b.site.file.isJava;
  if (!isJava && keywordOf(a.site) === "fun" && varargAt(a) !== varargAt(b)) return false;
  const likeness = isLoose ? "unless missing" : isJava ? "erased" : "exact";
  const others = headerTypes(b);
  // Java's `int` and `Integer` are both `Int`, and are told apart by the platform mark.
  const isBoxedAlike = (type: Type, other: Type): boolean =>
    !(a.site.file.isJava && b.site.file.isJava) || !type.isPlatform === !other.isPlatform || !isPrimitive(type);
  return headerTypes(a).every(
    (type, at) => areAlike(type, others[at]!, likeness, [a.site, b.site]) && isBoxedAlike(type, others[at]!),
  );
}

export const isPrimitive = (type: Type): boolean =>
  type.is === "class" &&
  type.site.file.packageName === "kotlin" &&
  /^(?:Boolean|Byte|Char|Double|Float|Int|Long|Short)$/.test(nameOf(type.site.node)!);

/** Up to this many overloads, comparing each with each costs less than sorting them. */
const FEW = 40;

/** Gives a function from a member to those of `members` that may have its signature, without looking at all of them. */
export function bySignature(members: readonly Member[]): (member: Member) => readonly Member[] {
  if (members.length <= FEW) return () => members;
  const headOf = (type: Type): string =>
    type.is === "class" ? (nameOf(readOnly(type).site.node) ?? "") : type.is === "missing" ? lastName(type.name) : "";
  const keyOf = (member: Member): string => `${formOf(member)} ${headerTypes(member).map(headOf).join()}`;
  const groups = new Map<string, Member[]>();
  for (const member of members) addTo(groups, keyOf(member), member);
  return (member) => groups.get(keyOf(member)) ?? [];
}
