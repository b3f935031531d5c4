// The names that the file does not see yet, each with the import that would bring it.
import { addTo } from "../../../names/memo.js";
import type { Site, Type } from "../../../names/model.js";
import type { ProjectBinder } from "../../../names/project/binder.js";
import { isExtension, joinName, startsLikeAClass } from "../../../names/scopes/declarations.js";
import { importLevels } from "../../../names/scopes/imports.js";
import { inPackage } from "../../../names/scopes/packages.js";
import { standardLibrary } from "../../../names/scopes/standard-library.js";
import type { Library } from "../../../signatures/signatures.js";
import { fitOf } from "../matching.js";
import type { Steps } from "../places.js";
import { isExtensionOf } from "./members.js";
import { Distance, type Offers } from "./offers.js";

/** By the first letter in lower case: each top-level name with its package. */
type Catalogue = Map<string, (readonly [name: string, packageName: string])[]>;

interface Listing {
  readonly catalogue: Catalogue;
  /** The next one is the last. */
  readonly packagesLeft: string[];
}

const listings = new WeakMap<Library, Listing>();

const isForOthers = (packageName: string): boolean => /(?:^|\.)(?:internal|impl|shaded|sun)(?:\.|$)/.test(packageName);

/** These are listed when they are first needed, since nobody should have to wait for `UUID` or `File`. */
const isEveryday = (packageName: string): boolean =>
  /^(?:kotlin|java\.(?:util|io|time|nio|net|math|text))\b/.test(packageName);

function listingOf(library: Library): Listing {
  if (!listings.has(library)) {
    const isNew = (name: string): boolean => library === standardLibrary || !standardLibrary.hasPackage(name, true);
    const packages = [...library.packages()].filter((name) => !isForOthers(name) && isNew(name));
    const inOrder = [...packages.filter(isEveryday), ...packages.filter((name) => !isEveryday(name))];
    listings.set(library, { catalogue: new Map(), packagesLeft: inOrder.reverse() });
  }
  return listings.get(library)!;
}

/** Listing a library takes seconds, so the server does it when it has nothing else to do. Until then, part of it is offered. */
export function* cataloguing(library: Library, isWanted: (packageName: string) => boolean = () => true): Steps<void> {
  const { catalogue, packagesLeft } = listingOf(library);
  while (packagesLeft.length > 0 && isWanted(packagesLeft.at(-1)!)) {
    const packageName = packagesLeft.pop()!;
    for (const name of library.namesIn(packageName))
      addTo(catalogue, name[0]!.toLowerCase(), [name, packageName] as const);
    yield 0;
  }
}

function listedNames(library: Library, first: string): (readonly [string, string])[] {
  Array.from(cataloguing(library, library === standardLibrary ? undefined : isEveryday));
  return listingOf(library).catalogue.get(first.toLowerCase()) ?? [];
}

/** The top-level names of the files and then of the libraries that pass a test. */
export function namesEverywhere(
  binder: ProjectBinder,
  first: string,
  passes: (name: string) => boolean,
): (readonly [string, string])[] {
  const own = binder.indexes.flatMap((index) =>
    [...index.packages()].flatMap((packageName) => {
      const found: (readonly [string, string])[] = [];
      for (const name of index.topLevelOf(packageName)!.keys()) if (passes(name)) found.push([name, packageName]);
      return found;
    }),
  );
  const libraries = [standardLibrary, binder.options.library].flatMap((each) => (each ? listedNames(each, first) : []));
  return [...own, ...libraries.filter(([name]) => passes(name))];
}

/** Each that is looked at loads its file. */
const MOST_LOOKED_AT = 25;

const LEAST_TYPED = 2;

/** With `receiver` its extensions, and else all but extensions. */
export function offerUnimported(offers: Offers, receiver?: Type): void {
  const { typed, from } = offers;
  if (typed.length < LEAST_TYPED) return;
  const binder = from.file.binder as ProjectBinder;
  const isLikeAClass = startsLikeAClass(typed);
  if (receiver && isLikeAClass) return;
  const found = namesEverywhere(binder, typed[0]!, (name) => name[0] === typed[0] && (fitOf(typed, name) ?? 2) < 2);
  const shortestFirst = found.sort(([a], [b]) => a.length - b.length);
  const isMeant = (site: Site): boolean => (receiver ? isExtensionOf(site, receiver, from) : !isExtension(site));
  for (const [name, packageName] of shortestFirst.slice(0, MOST_LOOKED_AT)) {
    const seen = importLevels(from, name)
      .filter(({ by }) => by !== "far")
      .flatMap(({ sites }) => sites);
    for (const site of inPackage(packageName, name, from))
      if (!seen.includes(site) && isMeant(site))
        offers.declaration(
          name,
          site,
          Distance.Unimported,
          packageName === from.file.packageName ? {} : { importName: joinName(packageName, name) },
        );
  }
}
