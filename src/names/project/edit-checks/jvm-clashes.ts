// Declarations that Kotlin tells apart and the JVM does not, as `var isOn` and `fun setOn(Boolean)`.
import { isClass } from "../../../klass/predicates.js";
import { addTo, remembered } from "../../memo.js";
import type { Site } from "../../model.js";
import { has, isProperty, isTopLevel, nameOf, ownerOf } from "../../scopes/declarations.js";
import { membersOfSupertypes, overriddenBy } from "../../scopes/inheritance.js";
import { companionOf, ownMembers } from "../../scopes/members.js";
import { rootOf } from "../../scopes/sites.js";
import { facadeNameOf, hasFacade, type JvmMember, jvmMembersOf } from "../jvm-names.js";
import type { BoundProject } from "../project.js";

/** Undefined for a mangled name, which meets only its like, and Kotlin's own rules keep those apart. */
const keyOf = ({ role, name, parameters, isMangled }: JvmMember): string | undefined =>
  isMangled ? undefined : role === "field" ? name : `${name}(${parameters.map((each) => each ?? "?").join()})`;

/** What a class or a facade has on the JVM, by name and parameters. */
const tableOf = remembered((holder: Site): ReadonlyMap<string | undefined, readonly JvmMember[]> => {
  const table = new Map<string | undefined, JvmMember[]>();
  const companion = companionOf(holder);
  for (const site of [...ownMembers(holder), ...(companion ? ownMembers(companion) : [])])
    for (const member of jvmMembersOf(site)) if (member.holder === holder) addTo(table, keyOf(member), member);
  table.delete(undefined);
  return table;
});

/** By the JVM's method: the property of Kotlin's collections and other built-in classes. */
const MAPPED_MEMBERS: Readonly<Record<string, string>> = {
  size: "size",
  length: "length",
  keySet: "keys",
  entrySet: "entries",
  values: "values",
  name: "name",
  ordinal: "ordinal",
};

/** The names that a declaration may have which compiles to a method of this name. */
function sourceNamesOf(method: string): string[] {
  const rest = /^[gs]et(.+)$/.exec(method)?.[1];
  return rest ? [method, rest, rest[0]!.toLowerCase() + rest.slice(1), `is${rest}`] : [method];
}

function inheritedBy(holder: Site, member: JvmMember): JvmMember[] {
  const named = (name: string): Site[] =>
    membersOfSupertypes(holder, name).flatMap((list) => list.map(({ site }) => site));
  const own = sourceNamesOf(member.name).flatMap((name) =>
    // Where the two have one name in Kotlin, its rules of overriding have the say.
    name === nameOf(member.declaration.node) ? [] : named(name).filter((site) => !has(site, "private")),
  );
  const isBuiltIn = (site: Site): boolean => [site, ...overriddenBy(site)].some(({ file }) => file.isStandard);
  const mapped = (Object.hasOwn(MAPPED_MEMBERS, member.name) ? named(MAPPED_MEMBERS[member.name]!) : [])
    .filter((site) => isProperty(site) && isBuiltIn(site))
    .flatMap((site) => jvmMembersOf(site).map((each) => ({ ...each, name: member.name })));
  return [...own.flatMap((site) => jvmMembersOf(site)), ...mapped].filter((each) => keyOf(each) === keyOf(member));
}

/** The JVM tells methods apart by their results too. */
function mayHaveOneType(a: JvmMember, b: JvmMember): boolean {
  const [first, second] = [a.type(), b.type()];
  return first === undefined || second === undefined || first === second;
}

/** Kotlin does not show these final methods of Java's `Object`. An annotation's parameters are methods too. */
function isTakenByObject(member: JvmMember): boolean {
  const key = keyOf(member)!;
  if (has(member.holder, "annotation"))
    return /^(?:hashCode|toString|annotationType)$/.test(nameOf(member.declaration.node)!);
  if (key === "getClass()") return (member.type() ?? "java.lang.Class") === "java.lang.Class";
  return (
    /^(?:notify|notifyAll)\(\)$|^wait\((?:long(?:,int)?)?\)$/.test(key) &&
    /^(?:void|kotlin.Unit)$/.test(member.type() ?? "void")
  );
}

/** Those that `own`, which a class or a file declares or inherits, clash with there. */
export function clashesOnJvm(holder: Site, own: readonly Site[]): Site[] {
  return own
    .flatMap((site) => jvmMembersOf(site))
    .flatMap((member) => {
      const { declaration, role, isMangled } = member;
      const isInherited = holder !== (ownerOf(declaration) ?? declaration.parent);
      if (isMangled || (isInherited && (role === "field" || has(declaration, "private")))) return [];
      if (role !== "field" && !isTopLevel(declaration) && isTakenByObject(member)) return [holder];
      const place = isInherited ? holder : member.holder;
      const above = role === "field" || isTopLevel(declaration) ? [] : inheritedBy(place, member);
      const isOverride = (other: Site): boolean => isInherited && nameOf(other.node) === nameOf(declaration.node);
      return [...(tableOf(place).get(keyOf(member)) ?? []), ...above]
        .filter((other) => other.declaration !== declaration && !isOverride(other.declaration))
        .filter((other) => mayHaveOneType(member, other))
        .map((other) => other.declaration);
    });
}

/** The files of its package whose functions and properties are compiled into a class of its name. */
export function facadesNamedLike(site: Site, project: BoundProject): Site[] {
  const name = nameOf(site.node)!;
  if (!isTopLevel(site) || !isClass(site.node)) return [];
  const spelling = new Set(project.unitsSpelling(name));
  return project.binder.units
    .filter((unit) => unit.packageName === site.file.packageName && !unit.inJava)
    .filter((unit) => name.endsWith("Kt") || spelling.has(unit))
    .map((unit) => project.rootOf(unit).file)
    .filter((file) => hasFacade(file) && facadeNameOf(file) === name)
    .map(rootOf);
}
