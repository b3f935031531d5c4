// The members that a value of a type has by a name: those of its classes, their getters, and what smart casts add.
import type * as K from "../../klass/nodes.js";
import type { ClassType, Site, Type, Use } from "../model.js";
import { bindingsOf, builtInName, builtInType } from "../scopes/class-types.js";
import { annotationOf, has, keywordOf, ownerOf } from "../scopes/declarations.js";
import { asMembersOf, membersNamed, overriddenBy, ownOrInherited, withoutOverridden } from "../scopes/inheritance.js";
import { getterNames, isRenamedInKotlin } from "../scopes/java-types.js";
import type { Member } from "../scopes/overriding.js";
import { onPlatformOf } from "../scopes/platforms.js";
import { ancestryOf, unreadSupertype } from "../scopes/supertypes.js";
import { remembered } from "../memo.js";
import { haveOneHead, isSameType, substitute } from "../type-terms.js";
import { upperTypesOf } from "../types/subtyping.js";
import type { Found } from "./candidates.js";
import { worthTrying } from "./overload-index.js";

/** The types whose members a value has. */
export function memberScopesOf(type: Type, from: Site): readonly Type[] {
  if (type.is === "class") return [onPlatformOf(type, from)];
  const uppers = upperTypesOf(type);
  return uppers.some(({ is }) => is === "class" || is === "unknown") ? uppers : [...uppers, builtInType(from, "Any")];
}

const found = ({ site, holder }: Member): Found => ({ site, bindings: bindingsOf(holder!) });

/** With `use`, overloads that it cannot mean may be left out. */
export function membersIn(scopes: readonly Type[], name: string, use?: Use): Found[] {
  const of = (type: ClassType): readonly Member[] => {
    const all = membersNamed(type.site, name);
    return asMembersOf(type, use ? worthTrying(all, ({ site }) => site, use, undefined) : all);
  };
  const isSeen = ({ site }: Member): boolean =>
    !isRenamedInKotlin(site, () => ancestryOf(ownerOf(site)!).classes.keys());
  const members = scopes.flatMap((type) => (type.is === "class" ? of(type).filter(isSeen) : []));
  return (scopes.length > 1 ? withoutOverridden(members) : members).map(found);
}

const isOfJava = ownOrInherited(({ file }) => file.isJava);

const hasJavaAncestor = remembered((site: Site): boolean =>
  [...ancestryOf(site).classes.keys()].some(
    ({ file, node }) =>
      file.isJava || (file.isStandard && "name" in node && (node.name === "Throwable" || node.name === "Enum")),
  ),
);

function isGetter({ site }: Found): boolean {
  const { parameters, typeParameters } = site.node as K.KlassFunction;
  if (keywordOf(site) !== "fun" || parameters.length + typeParameters.length > 0 || !isOfJava(site)) return false;
  return builtInName(site.file.binder.declaredType(site)) !== "Unit";
}

/** The methods of Java, and Kotlin's overrides of them, that can be read as a property of this name. */
export function gettersIn(scopes: readonly Type[], name: string): Found[] {
  const classes = scopes.filter((type): type is ClassType => type.is === "class" && hasJavaAncestor(type.site));
  if (classes.length === 0) return [];
  const ofRecord = membersIn(classes, name).filter(({ site }) => annotationOf(ownerOf(site)!, "JvmRecord"));
  const getters = [...ofRecord, ...getterNames(name).flatMap((each) => membersIn(classes, each))];
  return getters.filter(isGetter).map((each) => ({ ...each, isGetter: true }));
}

/**
 * A smart cast leads to an override only if that says more than the member which the value had before.
 * Undefined where the member that it had may be one of a missing library.
 */
export function despiteCasts(members: readonly Found[], before: readonly Type[], name: string): Found[] | undefined {
  const originals = membersIn(before, name);
  const mayLackOriginal = before.some((type) => type.is !== "class" || unreadSupertype(type.site));
  const kept: Found[] = [];
  for (const member of members) {
    const isOriginal = originals.some(({ site }) => site === member.site);
    const overridden = isOriginal ? [] : overriddenBy(member.site);
    const original = originals.find(({ site }) => overridden.includes(site));
    if (!isOriginal && !original && mayLackOriginal && has(member.site, "override")) return undefined;
    kept.push(...(original ? meantOf(member, original) : [member]));
  }
  return kept;
}

function meantOf(override: Found, original: Found): Found[] {
  const [narrow, wide] = [override, original].map(({ site, bindings }) =>
    substitute(site.file.binder.declaredType(site), bindings!),
  ) as [Type, Type];
  if (keywordOf(override.site) === "var" && keywordOf(original.site) === "val") return [override];
  if (narrow.is === "unknown" || wide.is === "unknown" || (haveOneHead(narrow, wide) && !isSameType(narrow, wide)))
    return original.site.file.isLibrary && override.site.file.isLibrary ? [override] : [original, override];
  return isSameType(narrow, wide) && !narrow.nullable === !wide.nullable ? [original] : [override];
}
