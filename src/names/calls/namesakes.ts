// Where a receiver is not known, any member of the files that has the name may be meant.
import { remembered } from "../memo.js";
import { type Candidate, MAYBE, type Meaning, type Namesakes, type Site, UNKNOWN, type Use } from "../model.js";
import { bindingsOf, ownType } from "../scopes/class-types.js";
import { has, isClassifier, isExtension, nameOf, ownerOf } from "../scopes/declarations.js";
import { allClassesIn, isUnlisted, ownMembersNamed } from "../scopes/members.js";
import { rootOf } from "../scopes/sites.js";
import { distanceBetween, unitsOffering } from "../scopes/visibility.js";
import { candidatesOf } from "./candidates.js";

/** The type arguments of its class are not known either. */
const unknownsOf = remembered((member: Site) => bindingsOf({ ...ownType(ownerOf(member)!), args: [] }));

/** In `Outer.Nested()`, the receiver may be the class although it is not certain what its name means. */
function followsOwnerName({ site: { node } }: Use, member: Site): boolean {
  const receiver = node.kind === "KlassNavigation" ? node.receiver : undefined;
  const isName = receiver?.kind === "KlassIdentifier" || receiver?.kind === "KlassNavigation";
  return isName && receiver.name === nameOf(ownerOf(member)!.node);
}

function asNamesake(use: Use, member: Site): Candidate[] {
  if (isClassifier(member) && !has(member, "inner") && use.mode === "call" && !followsOwnerName(use, member)) return [];
  if (distanceBetween(use.site.file, member.file) === Infinity) return [];
  const found = { site: member, bindings: unknownsOf(member) };
  return candidatesOf(use, found, isExtension(member) ? UNKNOWN : undefined, MAYBE);
}

/** It loads a file only when it gets there, since a name such as `id` has hundreds. */
function* namesakesFor(use: Use, among: "members" | "extensions" = "members"): Generator<Site, void, undefined> {
  const { name, site } = use;
  const isMeant = (member: Site): boolean => asNamesake(use, member).length > 0;
  for (const owner of allClassesIn(rootOf(site.file)).filter(isUnlisted))
    yield* ownMembersNamed(owner, name).filter(isMeant);
  const units = unitsOffering(among, name, site.file);
  for (const member of site.file.binder.membersNamed(name, site.file, units)) if (isMeant(member)) yield member;
}

export const hasNamesake = (use: Use): boolean => !namesakesFor(use).next().done;

export function hasExtensionNamesake(use: Use): boolean {
  for (const member of namesakesFor(use, "extensions")) if (isExtension(member)) return true;
  return false;
}

export function namesakesOf(use: Use): Namesakes {
  const isSeen = (member: Site): boolean =>
    ownerOf(member) !== undefined && (!isUnlisted(ownerOf(member)!) || member.file === use.site.file);
  return {
    includes: (member) => nameOf(member.node) === use.name && isSeen(member) && asNamesake(use, member).length > 0,
    all: () => [...namesakesFor(use)],
    candidates(most) {
      const found: Candidate[] = [];
      for (const member of namesakesFor(use)) if (found.push(...asNamesake(use, member)) > most) return undefined;
      return found;
    },
  };
}

/** Without the namesakes, which would take loading more files. */
export const listedTargetsOf = (meaning: Meaning): readonly Site[] =>
  meaning.status === "declared" ? [meaning.target] : "targets" in meaning ? meaning.targets : [];

/** All the declarations that it means or may mean. */
export function targetsOf(meaning: Meaning): readonly Site[] {
  if (meaning.status === "open" && meaning.namesakes)
    return [...new Set([...meaning.targets, ...meaning.namesakes.all()])];
  return listedTargetsOf(meaning);
}
