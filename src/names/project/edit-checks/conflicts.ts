// The declarations beside which one cannot stand under its name.
import { madeForEnum, madeForInstance } from "../../calls/signatures.js";
import { addTo, rememberedBy } from "../../memo.js";
import type { Site } from "../../model.js";
import { ownType } from "../../scopes/class-types.js";
import { has, isClassifier, isExtension, isTopLevel, keywordOf, nameOf, ownerOf } from "../../scopes/declarations.js";
import { declaredMembers, membersOfSupertypes, needsNoInstance } from "../../scopes/inheritance.js";
import { ownMembersNamed } from "../../scopes/members.js";
import { bySignature, haveOneSignature, type Member } from "../../scopes/overriding.js";
import { children, declaredBy } from "../../scopes/sites.js";
import { mayMeet } from "../../scopes/visibility.js";
import { clashesOnJvm, facadesNamedLike } from "./jvm-clashes.js";
import type { BoundProject } from "../project.js";

const alone = (site: Site): Member => ({ site, holder: undefined });

function clash(a: Member, b: Member): boolean {
  const [first, second] = [a.site, b.site].map((site) => keywordOf(site) === "fun");
  if (first === second && !isClassifier(a.site) && !isClassifier(b.site)) return haveOneSignature(a, b);
  if (isExtension(a.site) || isExtension(b.site)) return false;
  // A function can clash with a class's constructor, and not with a property.
  return !(first || second) || isClassifier(a.site) || isClassifier(b.site);
}

/** Those of `family` among `all`, against the others. */
function among(all: readonly Member[], family: ReadonlySet<Site>): Site[] {
  const others = all.filter(({ site }) => !family.has(site));
  const [similar, types] = [bySignature(others), others.filter(({ site }) => isClassifier(site))];
  const rivalsOf = (own: Member): readonly Member[] => (isClassifier(own.site) ? others : [...similar(own), ...types]);
  return all
    .filter(({ site }) => family.has(site))
    .flatMap((own) => rivalsOf(own).filter((other) => clash(own, other)))
    .map(({ site }) => site);
}

/** The compiler gives a data class `copy` and `component1`, and an enum class `values`, `valueOf` and `entries`. */
function isMadeByCompiler(site: Site): boolean {
  const [owner, name, isFunction] = [ownerOf(site), nameOf(site.node)!, keywordOf(site) === "fun"];
  if (!owner || isExtension(site) || isClassifier(site)) return false;
  const made = (isFunction && madeForInstance(ownType(owner), name)) || madeForEnum(owner, name, isFunction);
  return made ? made.parameters.length === children(site, "parameters").length : false;
}

function inClass(holder: Site, name: string): Member[] {
  const inherited = membersOfSupertypes(holder, name)
    .flat()
    .filter(({ site }) => !has(site, "private") && !isClassifier(site));
  return [
    ...declaredMembers(holder, name),
    ...ownMembersNamed(holder, name).filter(needsNoInstance).map(alone),
    ...inherited,
  ];
}

/** What the statements or parameters in a field declare, by name. */
const declaredIn = rememberedBy((holder, field): ReadonlyMap<string | undefined, readonly Site[]> => {
  const table = new Map<string | undefined, Site[]>();
  for (const site of children(holder, field).flatMap(declaredBy)) addTo(table, nameOf(site.node), site);
  return table;
});

function besideLocal(site: Site): Site[] {
  const inDestructuring = site.field === "entries";
  const holder = !inDestructuring ? site : site.parent!.field === "destructuring" ? site.parent!.parent! : site.parent!;
  const isParameter = holder.field === "parameters" || holder.field === "contextParameters";
  const fields = isParameter
    ? ["contextParameters", "parameters"]
    : /^(?:statements|typeParameters)$/.test(holder.field)
      ? [holder.field]
      : [];
  const name = nameOf(site.node);
  const beside =
    fields.length > 0
      ? fields.flatMap((field) => declaredIn(holder.parent!, field).get(name) ?? [])
      : declaredBy(holder).filter((other) => nameOf(other.node) === name);
  return beside.filter((other) => clash(alone(site), alone(other)));
}

function atTopLevel(site: Site, family: ReadonlySet<Site>, project: BoundProject): Site[] {
  const { binder, packageName } = site.file;
  const meets = (other: Site): boolean =>
    mayMeet(site.file, other.file) &&
    (other.file === site.file || isClassifier(other) || !has(other, "private") || !has(site, "private"));
  const namesakes = binder.topLevel(packageName, nameOf(site.node)!, site.file).filter(meets);
  return [
    ...among(namesakes.map(alone), family),
    ...clashesOnJvm(site.parent!, [site]),
    ...facadesNamedLike(site, project),
  ];
}

/**
 * The members of `family` all have one name. A class stands for a member that the compiler gives it, and the root of a
 * file for its facade.
 */
export function conflictsOf(family: ReadonlySet<Site>, project: BoundProject): Site[] {
  const name = nameOf([...family][0]!.node)!;
  const [holders, bequeathing] = [new Set<Site>(), new Set<Site>()];
  const found: Site[] = [];
  for (const site of family) {
    const owner = ownerOf(site);
    if (owner) (has(site, "private") || needsNoInstance(site) ? holders : bequeathing).add(owner);
    if (isMadeByCompiler(site)) found.push(owner!);
    if (isTopLevel(site)) found.push(...atTopLevel(site, family, project));
    else if (site.field !== "members") found.push(...besideLocal(site));
  }
  for (const holder of bequeathing) for (const below of project.directSubclasses(holder)) bequeathing.add(below);
  for (const holder of new Set([...holders, ...bequeathing])) {
    const all = inClass(holder, name);
    const own = all.map(({ site }) => site).filter((site) => family.has(site));
    found.push(...among(all, family), ...clashesOnJvm(holder, own));
  }
  return [...new Set(found)].filter((other) => !family.has(other));
}
