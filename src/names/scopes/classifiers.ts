// What a name means where a type is wanted.
import type * as K from "../../klass/nodes.js";
import { remembered, rememberedBy } from "../memo.js";
import { type Meaning, OPEN, type Scope, type Site } from "../model.js";
import { isClassifier, isHiddenByDeprecation, joinName, keywordOf, startsLikeAClass } from "./declarations.js";
import { importedByName, importLevels, unknownStarsOf } from "./imports.js";
import { companionOf, namesInErrors, ownMembersNamed } from "./members.js";
import { inPackage } from "./packages.js";
import { child, rootOf } from "./sites.js";
import { mayBeRedefined } from "./standard-library.js";
import { hasUnreadSuperclass, staticParentsOf } from "./supertypes.js";
import { isScript, isVisible } from "./visibility.js";

const NONE: readonly Site[] = [];

export function meaningAmong(sites: readonly Site[], externals: readonly string[] = []): Meaning {
  if (sites.length === 0 && externals.length === 1) return { status: "external", name: externals[0]! };
  return sites.length === 1
    ? { status: "declared", target: sites[0]! }
    : { status: "open", targets: sites, mayBeElsewhere: sites.length === 0 || externals.length > 1 };
}

const nestedIn = (owner: Site | undefined, name: string): readonly Site[] =>
  owner ? ownMembersNamed(owner, name).filter(isClassifier) : NONE;

/** In the class, its companion, and then in the same of each class that it extends. */
const nestedOrInherited = rememberedBy((owner, name): readonly Site[] => {
  const own = [...nestedIn(owner, name), ...nestedIn(companionOf(owner), name)];
  const inherited = staticParentsOf(owner).flatMap((type) =>
    type.is === "class" ? nestedOrInherited(type.site, name) : [],
  );
  return own.length + inherited.length === 0 ? NONE : [...new Set([...own, ...inherited])];
}, NONE);

function inStaticScope(scope: Scope & { is: "static" }, name: string, from: Site): Site | undefined {
  const companion = scope.seesCompanion ? undefined : companionOf(scope.owner);
  return nestedOrInherited(scope.owner, name).find(
    (site) => isVisible(site, from) && (!companion || site.parent?.parent !== companion),
  );
}

/** Whether a library that we cannot read may bring a class of any name here. */
function seesUnreadClasses(from: Site): boolean {
  if (from.file.isLibrary) return false;
  for (let scope = from.scope; scope; scope = scope.parent)
    if (scope.is === "static" && hasUnreadSuperclass(scope.owner)) return true;
  return unknownStarsOf(from).length > 0 || isScript(from);
}

/** What a simple name means as a type. */
export function classifierNamed(name: string, from: Site): Meaning {
  for (let scope = from.scope; scope; scope = scope.parent) {
    const found =
      scope.is === "locals"
        ? scope.find(name).find(isClassifier)
        : scope.is === "static" && inStaticScope(scope, name, from);
    if (found) return { status: "declared", target: found };
  }
  const isBroken = namesInErrors(rootOf(from.file)).has(name);
  const isLive = (site: Site): boolean => isClassifier(site) && !isHiddenByDeprecation(site);
  const imported = importedByName(from, name);
  const isSettled = imported.sites.length === 0 ? imported.externals.length > 0 : imported.sites.some(isLive);
  const levels = isSettled ? [imported] : importLevels(from, name);
  const test = levels.some(({ sites }) => sites.some(isLive)) ? isLive : isClassifier;
  for (const { sites, externals, by } of levels) {
    const found = sites.filter(test);
    if (found.length + externals.length === 0) continue;
    const mayBeHidden =
      by === "default" && mayBeRedefined(name, found[0], unknownStarsOf(from)) && seesUnreadClasses(from);
    if (isBroken || mayBeHidden) return { status: "open", targets: found, mayBeElsewhere: true };
    // Of two imports of one name, the other is a function. Which is the type, only the standard library's names tell.
    const types = externals.length > 1 ? externals.filter((each) => !each.startsWith("kotlin.")) : externals;
    return meaningAmong(found, types);
  }
  const { packageName, isLibrary } = from.file;
  if (isBroken || isLibrary || !startsLikeAClass(name) || seesUnreadClasses(from)) return OPEN;
  return packageName === ""
    ? { status: "open", targets: [] }
    : { status: "external", name: joinName(packageName, name), isAssumed: true };
}

/** The class behind any aliases, or the name of one that we have no declaration of. */
export function classBehind(meaning: Meaning): Site | string | undefined {
  if (meaning.status !== "declared") return meaning.status === "external" ? meaning.name : undefined;
  const { target } = meaning;
  if (keywordOf(target) !== "typealias") return target;
  const type = target.file.binder.writtenType(child(target, "type")!);
  return type.is === "class" ? type.site : type.is === "missing" && type.name.includes(".") ? type.name : undefined;
}

/** What `qualifier.name` means as a type. `goesOn` says that another name follows, so that it may be a package. */
export function classifierAfter(qualifier: Meaning, name: string, from: Site, goesOn: boolean): Meaning {
  if (qualifier.status === "package") {
    const path = `${qualifier.name}.${name}`;
    const found = inPackage(qualifier.name, name, from).filter(isClassifier);
    // By convention packages start in lower case and types do not.
    return found.length === 0 && goesOn && (!startsLikeAClass(name) || from.file.binder.hasPackage(path))
      ? { status: "package", name: path }
      : meaningAmong(found, [path]);
  }
  const owner = classBehind(qualifier);
  if (typeof owner === "string") return { status: "external", name: `${owner}.${name}` };
  const [target] = owner ? nestedOrInherited(owner, name) : [];
  if (target) return { status: "declared", target };
  const targets = qualifier.status === "open" ? qualifier.targets.flatMap((each) => nestedIn(each, name)) : [];
  return { status: "open", targets, mayBeElsewhere: true };
}

export function firstOfPath(name: string, from: Site, goesOn: boolean): Meaning {
  const startsInLowerCase = !startsLikeAClass(name);
  // Signatures spell out each package, and have no imports that could hide one.
  if (goesOn && startsInLowerCase && from.file.isLibrary) return { status: "package", name };
  const meaning = classifierNamed(name, from);
  const isUnfound = meaning.status === "open" ? meaning.targets.length === 0 : "isAssumed" in meaning;
  const isPackage = goesOn && isUnfound && (startsInLowerCase || from.file.binder.hasPackage(name));
  return isPackage ? { status: "package", name } : meaning;
}

export const meaningOfNamedType = remembered((site: Site<K.KlassNamedType>): Meaning => {
  const { name } = site.node.identifier;
  const goesOn = site.field === "qualifier";
  const qualifier = child(site, "qualifier") as Site<K.KlassNamedType> | undefined;
  return qualifier
    ? classifierAfter(meaningOfNamedType(qualifier), name, site, goesOn)
    : firstOfPath(name, site, goesOn);
}, OPEN);
