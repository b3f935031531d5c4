// Where a receiver is not known, any member of the files that has the name may be meant.
import { candidatesOf, type Use } from "./candidates.js";
import { has, isClassifier, isExtension, nameOf, ownerOf } from "../scopes/declarations.js";
import { allClassesIn, isUnlisted, ownMembersNamed } from "../scopes/members.js";
import { type Candidate, MAYBE, type Meaning, remembered, type Site, UNKNOWN } from "../model.js";
import { rootOf } from "../scopes/sites.js";
import { bindingsOf, ownType } from "../scopes/type-terms.js";

/** The type arguments of its class are not known either. */
const unknownsOf = remembered((member: Site) => bindingsOf({ ...ownType(ownerOf(member)!), args: [] }));

function asNamesake(use: Use, member: Site): Candidate[] {
  if (isClassifier(member) && !has(member, "inner") && use.mode === "call") return [];
  return candidatesOf(
    use,
    { site: member, bindings: unknownsOf(member) },
    isExtension(member) ? UNKNOWN : undefined,
    MAYBE,
  );
}

/** It loads a file only when it gets there, since a name such as `id` has hundreds. */
function* namesakesFor(use: Use): Generator<Candidate, void, undefined> {
  const { name, site } = use;
  for (const member of site.file.binder.membersNamed(name)) yield* asNamesake(use, member);
  for (const owner of allClassesIn(rootOf(site.file)).filter(isUnlisted))
    for (const member of ownMembersNamed(owner, name)) yield* asNamesake(use, member);
}

export function hasNamesake(use: Use, test: (target: Site) => boolean = () => true): boolean {
  for (const { target } of namesakesFor(use)) if (test(target!)) return true;
  return false;
}

/** With more files than this to look at, an open meaning lists one namesake. The rest are found when they are asked for. */
const MOST_FILES = 12;

export function listedNamesakes(use: Use): {
  fits: Candidate[];
  more?: NonNullable<Extract<Meaning, { status: "open" }>["more"]>;
} {
  const fits: Candidate[] = [];
  for (const candidate of namesakesFor(use)) {
    fits.push(candidate);
    if (use.site.file.binder.filesWithMember(use.name) <= MOST_FILES) continue;
    const isSeen = (member: Site): boolean =>
      ownerOf(member) !== undefined && (!isUnlisted(ownerOf(member)!) || member.file === use.site.file);
    const includes = (member: Site): boolean =>
      nameOf(member.node) === use.name && isSeen(member) && asNamesake(use, member).length > 0;
    return { fits, more: { includes, all: () => Array.from(namesakesFor(use), ({ target }) => target!) } };
  }
  return { fits };
}

/** Without the namesakes that would take loading more files. */
export const listedTargetsOf = (meaning: Meaning): readonly Site[] =>
  meaning.status === "declared" ? [meaning.target] : "targets" in meaning ? meaning.targets : [];

/** All the declarations that it means or may mean. */
export function targetsOf(meaning: Meaning): readonly Site[] {
  if (meaning.status === "open" && meaning.more) return [...new Set([...meaning.targets, ...meaning.more.all()])];
  return listedTargetsOf(meaning);
}
