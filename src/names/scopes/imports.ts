// What a name means at the top of a file: by its imports, its package, star imports and default imports, in that order.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { has, isClassifier, isObject, joinName, keywordOf } from "./declarations.js";
import { ownMembersNamed } from "./members.js";
import { addTo, remembered, rememberedByName, type Site } from "../model.js";
import { child, children, rootOf } from "./sites.js";
import { DEFAULT_PACKAGES, otherDefaultImport } from "./standard-library.js";

/** The declarations that have one priority. */
export interface Level {
  readonly sites: readonly Site[];
  /** The qualified names of those that are not among the files. */
  readonly externals: readonly string[];
  readonly isDefault?: boolean;
}

export const isScript = ({ file }: Site): boolean => /\.kts$/i.test(file.tree.filename ?? "");

const arity = ({ node }: Site): number => ("parameters" in node ? node.parameters.length : 0);

/** `expect` and `actual` declarations are one thing. A lone `actual` says more, and of several the `expect` says what all have. */
function withoutTwins(sites: readonly Site[], from: Site): readonly Site[] {
  if (sites.length < 2 || !sites.some((site) => has(site, "expect") || has(site, "actual"))) return sites;
  return sites.filter((site) => {
    const isTwin = (other: Site): boolean =>
      isClassifier(other) === isClassifier(site) &&
      (isClassifier(site) || (keywordOf(other) === keywordOf(site) && arity(other) === arity(site)));
    const [expected, actual] = ["expect", "actual"].map((word) =>
      sites.filter((other) => has(other, word) && isTwin(other)),
    ) as [Site[], Site[]];
    const own = [...actual, ...expected].filter(({ file }) => file === from.file);
    if (!actual.includes(site) && !expected.includes(site)) return true;
    if (own.length > 0 && isClassifier(site)) return own.includes(site);
    const prefersActual =
      expected.length === 0 || (actual.length === expected.length && (!isClassifier(site) || isClass(actual[0]!.node)));
    return prefersActual === actual.includes(site);
  });
}

/** Those that `from` can see. A class of its own file wins over a namesake in another module. */
export function inPackage(packageName: string, name: string, from: Site): readonly Site[] {
  const all = from.file.binder.topLevel(packageName, name);
  if (all.length === 0) return all;
  const visible = withoutTwins(
    all.filter((site) => site.file === from.file || !(has(site, "private") || isScript(site))),
    from,
  );
  const ownsClass = visible.length > 1 && visible.some((site) => site.file === from.file && isClassifier(site));
  return ownsClass ? visible.filter((site) => site.file === from.file || !isClassifier(site)) : visible;
}

/** What can be imported from a class: what is nested in it, and all that an object has. */
function importableFrom(owner: Site, name: string): readonly Site[] {
  return isObject(owner)
    ? owner.file.binder.inheritedMembers(owner, name)
    : ownMembersNamed(owner, name).filter(
        (site) =>
          isClassifier(site) ||
          keywordOf(site) === "enum entry" ||
          (site.parent?.parent !== owner && site.field === "members"),
      );
}

/** All that a dotted name stands for, taken from the root of the packages. */
export function atPath(path: readonly string[], from: Site): readonly Site[] {
  for (let split = path.length - 1; split >= 0; split--) {
    let sites = inPackage(path.slice(0, split).join("."), path[split]!, from);
    for (const name of path.slice(split + 1))
      sites = sites.filter(({ node }) => isClass(node)).flatMap((owner) => importableFrom(owner, name));
    if (sites.length > 0) return sites;
  }
  return [];
}

/** The compiler splits a name in backticks at its dots. */
export const pathOf = ({ name }: K.Import): string[] => name.split(".");

const importsOf = remembered((root: Site) => {
  const byName = new Map<string, K.Import[]>();
  const stars: K.Import[] = [];
  /** An alias takes the old name away. */
  const hidden = new Set<string>();
  for (const { node } of children(child(root, "importList"), "entries")) {
    if (node.kind !== "Import") continue;
    if (node.star) stars.push(node);
    else addTo(byName, node.alias?.name ?? pathOf(node).at(-1)!, node);
    if (node.alias && node.alias.name !== pathOf(node).at(-1)) hidden.add(node.name);
  }
  const starred = stars.map((node) => ({
    name: node.name,
    classes: atPath(pathOf(node), root).filter((site) => isClass(site.node)),
  }));
  const isUnknown = ({ name, classes }: (typeof starred)[number]): boolean =>
    classes.length === 0 && !root.file.binder.hasPackage(name, true);
  return { byName, starred, hidden, unknownStars: starred.filter(isUnknown).map(({ name }) => name) };
});

/** The star imports of packages that are not among the files. */
export const unknownStarsOf = (site: Site): readonly string[] => importsOf(rootOf(site.file)).unknownStars;

const levelsAt = rememberedByName((root, name): readonly Level[] => {
  const { byName, starred, hidden } = importsOf(root);
  const { packageName, isStandard, binder } = root.file;
  const levels: Level[] = [];
  const add = (sites: readonly Site[], externals: readonly string[] = [], isDefault = false): void => {
    if (sites.length + externals.length > 0)
      levels.push({ sites: sites.length > 1 ? [...new Set(sites)] : sites, externals, isDefault });
  };
  const from = (owner: string): readonly Site[] =>
    hidden.size > 0 && hidden.has(joinName(owner, name)) ? [] : inPackage(owner, name, root);
  const imported = byName.get(name)?.map((node) => ({ name: node.name, sites: atPath(pathOf(node), root) }));
  if (imported)
    add(
      imported.flatMap(({ sites }) => sites),
      imported.filter(({ sites }) => sites.length === 0).map((each) => each.name),
    );
  if (!isStandard) add(from(packageName));
  if (starred.length > 0)
    add(
      starred.flatMap((star) => [...from(star.name), ...star.classes.flatMap((owner) => importableFrom(owner, name))]),
    );
  const defaults = binder.defaultImports(name);
  const isPlain = hidden.size === 0 && defaults.every(({ file }) => file.isStandard);
  add(isPlain ? defaults : DEFAULT_PACKAGES.flatMap(from), [], true);
  const other = otherDefaultImport(name);
  if (other && !hidden.has(other)) add([], [other], true);
  return levels;
}, []);

export const fileLevels = (site: Site, name: string): readonly Level[] => levelsAt(rootOf(site.file), name);
