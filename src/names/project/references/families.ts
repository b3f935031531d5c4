// The declarations that have to bear one name: overrides, and twins in other platforms and flavors.
import { isClass } from "../../../klass/predicates.js";
import type { Site, Unit } from "../../model.js";
import { has, isSignature, isTopLevel, nameOf, ownerOf } from "../../scopes/declarations.js";
import {
  declaredMembers,
  directlyOverridden,
  membersOfSupertypes,
  takesPartInOverriding,
} from "../../scopes/inheritance.js";
import { constructorsOf, ownMembersNamed } from "../../scopes/members.js";
import { bySignature, haveOneSignature, type Member } from "../../scopes/overriding.js";
import { areTwins } from "../../scopes/packages.js";
import { children } from "../../scopes/sites.js";
import { mayMeet } from "../../scopes/visibility.js";
import { addTo } from "../../memo.js";

/** What is asked of the project here. */
interface FamilyIndex {
  unitsSpelling(name: string): readonly Unit[];
  directSubclasses(site: Site): Site[];
  classesBelow(site: Site): Iterable<Site>;
}

const holderOf = (site: Site): Site | undefined => (site.field === "primaryConstructor" ? site.parent : ownerOf(site));

const isPlatformSpecific = (site: Site | undefined): boolean =>
  site !== undefined && (has(site, "expect") || has(site, "actual") || isPlatformSpecific(holderOf(site)));

const parameterNames = ({ node }: Site): string =>
  "parameters" in node && !isClass(node) ? node.parameters.map((each) => nameOf(each)).join() : "";

/** Two flavors of one module declare it, and code that both share uses it. */
function isFlavorOf(site: Site, other: Site, project: FamilyIndex): boolean {
  const [own, theirs] = [site.file.unit?.sourceSet, other.file.unit?.sourceSet];
  if (!own || !theirs || own === theirs || own.module !== theirs.module) return false;
  return project.unitsSpelling(nameOf(site.node)!).some(({ sourceSet }) => {
    const distance = sourceSet?.distanceTo(own) ?? Infinity;
    return distance < Infinity && distance === sourceSet!.distanceTo(theirs);
  });
}

/** The `expect` and `actual` declarations of one thing, or its declarations in each flavor. Itself is among them. */
export function twinsOf(site: Site, project: FamilyIndex): Site[] {
  const [owner, name] = [holderOf(site), nameOf(site.node)];
  if (site.file.isLibrary || (!isPlatformSpecific(site) && !site.file.unit?.sourceSet)) return [site];
  if (!owner && !isTopLevel(site)) return [site];
  const namesakes = owner
    ? twinsOf(owner, project).flatMap((twin) =>
        twin === owner ? [site] : name === undefined ? constructorsOf(twin) : ownMembersNamed(twin, name),
      )
    : site.file.binder.topLevel(site.file.packageName, name ?? "", site.file);
  const isTwin = (other: Site): boolean => {
    if (!isPlatformSpecific(site) || !isPlatformSpecific(other))
      return (
        areTwins(site, other) && (owner !== undefined || (!has(site, "private") && isFlavorOf(site, other, project)))
      );
    const isOfOneModule = site.file.unit?.sourceSet?.module === other.file.unit?.sourceSet?.module;
    return (
      (mayMeet(site.file, other.file) || isOfOneModule) &&
      areTwins(site, other) &&
      parameterNames(other) === parameterNames(site)
    );
  };
  return namesakes.filter((other) => other === site || isTwin(other));
}

export const canBeOverridden = (site: Site): boolean => ownerOf(site) !== undefined && takesPartInOverriding(site);

/** In a class that inherits several members of one signature, each implements or stands for the others. */
function mergedIn(holder: Site, name: string): [Site, Site][] {
  const lists = membersOfSupertypes(holder, name).map((list) => list.filter(({ site }) => canBeOverridden(site)));
  if (lists.length < 2) return [];
  const similar = bySignature(lists.flat());
  const isBeside = (member: Member, other: Member): boolean =>
    other.holder!.site !== member.holder!.site && haveOneSignature(member, other);
  return lists
    .flat()
    .flatMap((member) =>
      similar(member).flatMap((other): [Site, Site][] => (isBeside(member, other) ? [[member.site, other.site]] : [])),
    );
}

/** Finds the members that a member is tied to in any class that has it. Each class is looked at once. */
class OverrideGraph {
  readonly #seen = new Set<Site>();
  readonly #edges = new Map<Site, Site[]>();

  constructor(
    private readonly name: string,
    private readonly project: FamilyIndex,
  ) {}

  /** All the edges of a member are there once the classes below its own have been seen. */
  neighboursOf(site: Site): readonly Site[] {
    const pending = [ownerOf(site)!];
    for (const holder of pending) {
      if (this.#seen.has(holder)) continue;
      this.#seen.add(holder);
      for (const below of this.project.directSubclasses(holder)) pending.push(below);
      const own = declaredMembers(holder, this.name).map((member) => member.site);
      const overrides = own.flatMap((each) => directlyOverridden(each).map((above): [Site, Site] => [each, above]));
      for (const [a, b] of [...overrides, ...mergedIn(holder, this.name)]) {
        addTo(this.#edges, a, b);
        addTo(this.#edges, b, a);
      }
    }
    return this.#edges.get(site) ?? [];
  }
}

function callableFamily(site: Site, project: FamilyIndex): Set<Site> {
  const family = new Set([site]);
  const graph = new OverrideGraph(nameOf(site.node) ?? "", project);
  for (const member of family) {
    if (member.file.isLibrary) continue;
    for (const twin of twinsOf(member, project)) family.add(twin);
    for (const next of canBeOverridden(member) ? graph.neighboursOf(member) : []) family.add(next);
  }
  return family;
}

/** A parameter or type parameter has the name of its like in the relatives of its function. */
function likesOf(site: Site, project: FamilyIndex): Site[] {
  const { parent, field, node } = site;
  if ((field !== "parameters" && field !== "typeParameters") || parent!.node.kind !== "KlassDeclaration") return [];
  const holders = field === "parameters" ? callableFamily(parent!, project) : twinsOf(parent!, project);
  const index = children(parent, field).indexOf(site);
  return [...holders]
    .flatMap((holder) => children(holder, field)[index] ?? [])
    .filter((like) => !isSignature(like) && nameOf(like.node) === nameOf(node));
}

/** All that is renamed with it, itself first. Members of libraries and of Java are among them if it overrides any. */
export function familyOf(site: Site, project: FamilyIndex): Set<Site> {
  const family = new Set([site]);
  const [asCallable, asParameter] = [new Set<Site>(), new Set<Site>()];
  for (const member of family) {
    if (member.file.isLibrary) continue;
    for (const each of asCallable.has(member) ? [] : callableFamily(member, project)) {
      family.add(each);
      asCallable.add(each);
    }
    for (const each of asParameter.has(member) ? [] : likesOf(member, project)) {
      family.add(each);
      asParameter.add(each);
    }
  }
  return family;
}

/** The members that override it, at any distance. */
export function overridersOf(site: Site, project: FamilyIndex): Site[] {
  if (!canBeOverridden(site)) return [];
  const below = new Map<Site, Site[]>();
  for (const holder of project.classesBelow(ownerOf(site)!)) {
    for (const { site: member } of declaredMembers(holder, nameOf(site.node)!))
      for (const above of directlyOverridden(member)) addTo(below, above, member);
  }
  const found = new Set([site]);
  for (const member of found) for (const next of below.get(member) ?? []) found.add(next);
  return [...found].slice(1);
}
