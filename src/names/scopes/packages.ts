// What a file sees at the top of a package, where modules, platforms and libraries may all declare one name.
import { isClass } from "../../klass/predicates.js";
import { FAR, type Site } from "../model.js";
import { has, isClassifier, isObject, isWithin, keywordOf } from "./declarations.js";
import { membersNamed, staticsNamed } from "./inheritance.js";
import { ownMembersNamed } from "./members.js";
import { haveOneSignature } from "./overriding.js";
import { distanceBetween, isScript, isVisible } from "./visibility.js";

const NONE: readonly Site[] = [];

const arity = ({ node }: Site): number => ("parameters" in node ? node.parameters.length : 0);

/** It resolves no type, which could lead back to the name that is being looked up. */
const haveOneForm = (a: Site, b: Site): boolean =>
  isClassifier(a) === isClassifier(b) && (isClassifier(a) || (keywordOf(a) === keywordOf(b) && arity(a) === arity(b)));

/** Two files declare the same thing, as two flavors or two applications do. */
export const areTwins = (a: Site, b: Site): boolean =>
  haveOneForm(a, b) &&
  (isClassifier(a) || haveOneSignature({ site: a, holder: undefined }, { site: b, holder: undefined }));

/** Of twins in several source sets, the nearest. Those in the flavors of one module are one thing, and the first stands for them. */
function nearest(sites: readonly Site[], from: Site): readonly Site[] {
  const setOf = ({ file }: Site): object | undefined => file.unit?.sourceSet;
  if (sites.every((site) => setOf(site) === setOf(sites[0]!))) return sites;
  const distances = sites.map(({ file }) => distanceBetween(from.file, file));
  const isPlatformSpecific = (site: Site): boolean => has(site, "expect") || has(site, "actual");
  return sites.filter((site, at) => {
    const wins = (other: Site, index: number): boolean => {
      if (setOf(other) === setOf(site) || distances[index]! > distances[at]!) return false;
      const isFlavor = other.file.unit?.sourceSet?.module === site.file.unit?.sourceSet?.module;
      const isBefore = distances[index]! < distances[at]! || (index < at && isFlavor && !isPlatformSpecific(site));
      return isBefore && areTwins(other, site);
    };
    return !sites.some(wins);
  });
}

/** `expect` and `actual` declarations are one thing. A lone `actual` says more, and of several the `expect` says what all have. */
function withOnePlatform(sites: readonly Site[], from: Site): readonly Site[] {
  if (!sites.some((site) => has(site, "expect") || has(site, "actual"))) return sites;
  return sites.filter((site) => {
    const [expected, actual] = ["expect", "actual"].map((word) =>
      sites.filter((other) => has(other, word) && haveOneForm(other, site)),
    ) as [Site[], Site[]];
    const own = [...actual, ...expected].filter(({ file }) => file === from.file);
    if (!actual.includes(site) && !expected.includes(site)) return true;
    const isLone = actual.length === 1 && isClass(actual[0]!.node) && !own.some((each) => isWithin(from, each));
    if (own.length > 0 && isClassifier(site) && !isLone) return own.includes(site);
    const prefersActual =
      expected.length === 0 || (actual.length === expected.length && (!isClassifier(site) || isClass(actual[0]!.node)));
    return prefersActual === actual.includes(site);
  });
}

function ofTheFiles(packageName: string, name: string, from: Site, isFar: boolean): readonly Site[] {
  const { file } = from;
  const all = file.binder.topLevel(packageName, name, file);
  if (all.length === 0) return all;
  const isSeen = (site: Site): boolean => {
    const distance = distanceBetween(file, site.file);
    const isInRange = isFar ? distance >= FAR && distance < Infinity : distance < FAR;
    return isInRange && (site.file === file || (isVisible(site, from) && !isScript(site)));
  };
  const seen = all.filter(isSeen);
  if (seen.length < 2) return seen;
  const sites = withOnePlatform(nearest(seen, from), from);
  // Without a build to go by, a class of the file itself wins over a namesake, which must be of another module.
  const ownsClass = sites.some((site) => site.file === file && isClassifier(site));
  return ownsClass ? sites.filter((site) => site.file === file || !isClassifier(site)) : sites;
}

/** Those of the modules that `from` is not known to depend on. They count only where nothing else has the name. */
export const inFarModules = (packageName: string, name: string, from: Site): readonly Site[] =>
  from.file.unit?.sourceSet ? ofTheFiles(packageName, name, from, true) : NONE;

/** Those that `from` surely sees. The files hide a library that has the same name, which is likely built from them. */
export function inNearModules(packageName: string, name: string, from: Site): readonly Site[] {
  const { file } = from;
  const isOwnWorld = file.isLibrary && !packageName.startsWith("kotlin");
  const own = isOwnWorld ? NONE : ofTheFiles(packageName, name, from, false);
  const others = file.binder.inLibraries(packageName, name, file);
  if (others.length === 0) return own;
  const hiding = own.length > 0 || others[0]!.file.isStandard ? own : inFarModules(packageName, name, from);
  const isSeen = (site: Site): boolean =>
    isVisible(site, from) && !hiding.some((each) => isClassifier(each) === isClassifier(site));
  return own.length === 0 && others.every(isSeen) ? others : [...own, ...others.filter(isSeen)];
}

/** For a name that is written with its package. */
export function inPackage(packageName: string, name: string, from: Site): readonly Site[] {
  const [near, far] = [inNearModules(packageName, name, from), inFarModules(packageName, name, from)];
  const others = far.filter((site) => !near.some((each) => isClassifier(each) === isClassifier(site)));
  if (near.length + others.length > 0 || !from.file.isJava) return others.length > 0 ? [...near, ...others] : near;
  // To Java, `internal` is public.
  return from.file.binder.topLevel(packageName, name, from.file).filter((site) => has(site, "internal"));
}

/** What can be imported from a class: what needs no instance, and all that an object has. */
export function importableFrom(owner: Site, name: string): readonly Site[] {
  if (!isObject(owner)) return staticsNamed(owner, name);
  return [...ownMembersNamed(owner, name).filter(isClassifier), ...membersNamed(owner, name).map(({ site }) => site)];
}

/** All that a dotted name stands for, taken from the root of the packages. */
export function atPath(path: readonly string[], from: Site): readonly Site[] {
  for (let split = path.length - 1; split >= 0; split--) {
    let sites = inPackage(path.slice(0, split).join("."), path[split]!, from);
    for (const name of path.slice(split + 1))
      sites = sites.filter(({ node }) => isClass(node)).flatMap((owner) => importableFrom(owner, name));
    if (sites.length > 0) return sites;
  }
  return NONE;
}
