// What a name means at the top of a file: by its imports, its package, star imports and default imports, in that order.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { addTo, remembered, rememberedBy } from "../memo.js";
import type { Site } from "../model.js";
import { joinName, keywordOf, lastName } from "./declarations.js";
import { hasOwnClass } from "./java-types.js";
import { atPath, importableFrom, inFarModules, inNearModules, inPackage } from "./packages.js";
import { rootOf } from "./sites.js";
import { defaultPackagesWith, otherDefaultImport } from "./standard-library.js";

/** The declarations that have one priority. */
export interface ImportLevel {
  /** `far` is the file's package and star imports again, in the modules that it is not known to depend on. */
  readonly by: "name" | "package" | "star" | "default" | "far";
  readonly sites: readonly Site[];
  /** The qualified names of those that we have no declaration of. */
  readonly externals: readonly string[];
}

/** The compiler splits a name in backticks at its dots. */
export const pathOf = ({ name }: K.Import): string[] => name.split(".");

/** The name that it gives the file. A star import gives none. */
export const nameGivenBy = ({ alias, path, star }: K.Import): string | undefined =>
  star ? undefined : (alias ?? path.at(-1)!).name;

const importsOf = remembered((root: Site) => {
  const byName = new Map<string, K.Import[]>();
  const stars = new Set<string>();
  /** An alias takes the old name away. */
  const hidden = new Set<string>();
  for (const node of root.file.tree.imports) {
    const { name, alias } = node;
    const last = lastName(name);
    if (node.star) stars.add(name);
    else addTo(byName, alias?.name ?? last, node);
    if (alias && alias.name !== last) hidden.add(name);
  }
  return { byName, stars: [...stars], hidden };
});

const starredOf = remembered(
  (root: Site) => {
    const classes: Site[] = [];
    const packages: string[] = [];
    const unknown: string[] = [];
    for (const name of importsOf(root).stars) {
      const found = atPath(name.split("."), root).filter((site) => isClass(site.node));
      classes.push(...found);
      if (found.length > 0) continue;
      packages.push(name);
      if (!root.file.binder.hasPackage(name, true)) unknown.push(name);
    }
    return { classes, packages, unknown };
  },
  { classes: [], packages: [], unknown: [] },
);

/** The packages and the classes that the file imports with a star. */
export const starImportsOf = (site: Site): { packages: readonly string[]; classes: readonly Site[] } =>
  starredOf(rootOf(site.file));

/** The star imports of packages that neither the files nor the known libraries have. */
export const unknownStarsOf = (site: Site): readonly string[] => starredOf(rootOf(site.file)).unknown;

/** Past this many star imports, listing their names costs less than asking each of them about each name. */
const FEW_STARS = 30;

const starsByName = remembered((root: Site) => {
  const byName = new Map<string, string[]>();
  for (const each of starredOf(root).packages)
    for (const name of root.file.binder.namesIn(each, root.file)) addTo(byName, name, each);
  return byName;
});

/** The standard library, or the files where they are that library. */
function defaultImports(name: string, root: Site, from: (packageName: string) => readonly Site[]): ImportLevel[] {
  const { file } = root;
  const packages = file.isJava ? [] : defaultPackagesWith(name, (each) => file.binder.declaresPackage(each, true));
  const other = importsOf(root).hidden.has(`java.lang.${name}`) ? undefined : otherDefaultImport(name, file.isJava);
  const ofJava = /^[A-Z]/.test(name) ? from("java.lang") : [];
  const all = packages.length === 1 ? from(packages[0]!) : packages.flatMap(from);
  // `kotlin.Throws` is an alias of `kotlin.jvm.Throws`.
  const hasClass = packages.length > 1 && all.some(({ node }) => isClass(node));
  const sites = hasClass ? all.filter((site) => keywordOf(site) !== "typealias") : all;
  return [
    { by: "default", sites, externals: [] },
    { by: "default", sites: ofJava, externals: other && ofJava.length + sites.length === 0 ? [other] : [] },
  ];
}

const level = (by: ImportLevel["by"], sites: readonly Site[], externals: string[] = []): ImportLevel => ({
  by,
  sites: sites.length > 1 ? [...new Set(sites)] : sites,
  externals,
});

const NO_IMPORT = /* @__PURE__ */ level("name", []);

const levelByName = rememberedBy((root, name): ImportLevel => {
  const imported = importsOf(root)
    .byName.get(name)
    ?.map((node) => ({ name: node.name, sites: atPath(pathOf(node), root) }));
  if (!imported) return NO_IMPORT;
  return level(
    "name",
    imported.flatMap(({ sites }) => sites),
    [...new Set(imported.filter(({ sites }) => sites.length === 0).map((each) => each.name))],
  );
}, NO_IMPORT);

/** The first of `importLevels`, or an empty one. Where it settles a question, the file's package need not be outlined. */
export const importedByName = (site: Site, name: string): ImportLevel => levelByName(rootOf(site.file), name);

const levelsAt = rememberedBy((root, name): readonly ImportLevel[] => {
  const { hidden } = importsOf(root);
  const { classes, packages } = starredOf(root);
  const { packageName, isJava } = root.file;
  const unlessHidden =
    (find: typeof inPackage) =>
    (owner: string): readonly Site[] =>
      hidden.size > 0 && hidden.has(joinName(owner, name)) ? [] : find(owner, name, root);
  const [near, far] = [unlessHidden(isJava ? inPackage : inNearModules), unlessHidden(inFarModules)];
  const starred = packages.length > FEW_STARS ? (starsByName(root).get(name) ?? []) : packages;
  return [
    levelByName(root, name),
    level("package", near(packageName)),
    level("star", [
      ...starred.filter((each) => isJava || !hasOwnClass(`${each}.${name}`)).flatMap(near),
      ...classes.flatMap((owner) => importableFrom(owner, name)),
    ]),
    ...defaultImports(name, root, near),
    level("far", root.file.unit?.sourceSet ? [packageName, ...starred].flatMap(far) : []),
  ].filter(({ sites, externals }) => sites.length + externals.length > 0);
}, []);

/** The nearest first. */
export const importLevels = (site: Site, name: string): readonly ImportLevel[] => levelsAt(rootOf(site.file), name);

/** The names that the file imports one by one. */
export const importedNames = (site: Site): Iterable<string> => importsOf(rootOf(site.file)).byName.keys();

/** Whether the file sees all that the package has of this name, as its own or by an import of that name. */
export function seesByName(site: Site, packageName: string, name: string): boolean {
  const { byName, hidden } = importsOf(rootOf(site.file));
  const path = joinName(packageName, name);
  const isImported = byName.get(name)?.some((each) => each.name === path) === true;
  return isImported || (packageName === site.file.packageName && !hidden.has(path));
}

export const importsName = (site: Site, name: string): boolean => importsOf(rootOf(site.file)).byName.has(name);
