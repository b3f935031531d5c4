// Whether an annotation is one of those that are asked for by name.
import type * as K from "../klass/nodes.js";
import { classBehind } from "../names/scopes/classifiers.js";
import { keywordOf, lastName, qualifiedNameOf } from "../names/scopes/declarations.js";
import { classNameMeant, classifierAt } from "../names/expressions/dotted-names.js";
import { unknownStarsOf } from "../names/scopes/imports.js";
import type { Meaning, Site, Unit } from "../names/model.js";
import type { ResolveOptions } from "../names/project/names.js";
import { child, children } from "../names/scopes/sites.js";
import { placeOf } from "./evaluate.js";

export interface Wanted {
  /** Simple or qualified. */
  readonly names: readonly string[];
  /** Also an annotation whose class has one of them, at any distance. */
  readonly meta: boolean;
}

export function wantedNames(name: string | readonly string[]): string[] {
  const names = [name].flat();
  if (names.some((each) => typeof each !== "string" || /^@?$/.test(each)))
    throw new TypeError('an annotation\'s name is a string such as "Test" or "org.junit.Test"');
  return names.map((each) => each.replace(/^@/, ""));
}

/** As it is written, and all that it may mean. */
function namesOf(written: string, meaning: Meaning, site: Site): (string | undefined)[] {
  if (meaning.status === "open") {
    const unknown = [...unknownStarsOf(site), site.file.packageName].map((owner) => `${owner}.${written}`);
    return [
      written,
      ...unknown,
      ...meaning.targets.flatMap((target) => [qualifiedNameOf(target), classNameMeant({ status: "declared", target })]),
    ];
  }
  const alias = meaning.status === "declared" && keywordOf(meaning.target) === "typealias" ? meaning.target : undefined;
  const aliased = alias && (child(alias, "type")!.node as Partial<K.KlassNamedType>).name;
  return [written, classNameMeant(meaning), alias && qualifiedNameOf(alias), aliased];
}

/** `site` is where the name `written` stands. */
export function isWanted(written: string, site: Site, wanted: Wanted, seen = new Set<Site>()): boolean {
  const meaning = classifierAt(written.split("."), site);
  if (
    namesOf(written, meaning, site).some((each) =>
      wanted.names.some((name) => each === name || each?.endsWith(`.${name}`)),
    )
  )
    return true;
  if (!wanted.meta) return false;
  const classes = meaning.status === "open" ? meaning.targets : [classBehind(meaning)];
  const unseen = classes.filter(
    (each): each is Site => typeof each === "object" && !seen.has(each) && Boolean(seen.add(each)),
  );
  return unseen
    .flatMap((each) => children(each, "annotations"))
    .some((outer) => isWanted((outer.node as K.KlassAnnotation).name, outer, wanted, seen));
}

/** A file that has none of these words has no wanted use: the names, and those of what may be an alias for one. */
export function wordsFor({ names, meta }: Wanted, units: readonly Unit[]): string[] {
  const words = new Set(names.map(lastName));
  // An edited file has no text, and then any annotation may be an alias.
  if (units.some(({ text }) => text === undefined)) return [""];
  const declares = meta ? /\b(?:typealias|class)\s+`?([^\s`<(=:{;/]+)/g : /\btypealias\s+`?([^\s`<=/]+)/g;
  const declaring = new Map(
    units.map(({ text }) => [
      text!,
      /\b(?:typealias|annotation)\s/.test(text!) ? [...text!.matchAll(declares)].map(([, name]) => name!) : [],
    ]),
  );
  for (const word of words) {
    for (const [text, declared] of declaring) {
      if (declared.length > 0 && !text.includes(word)) continue;
      declaring.delete(text);
      for (const name of declared) words.add(name);
    }
  }
  return [...words];
}

/**
 * Whether the node has an annotation of this name. A simple name is compared with the one that is written, and a
 * qualified one with what that may mean by the imports of the node's file.
 */
export function hasAnnotation(node: K.KlassNode, name: string, { files }: ResolveOptions = {}): boolean {
  const wanted = { names: wantedNames(name), meta: false };
  const own = "annotations" in node ? node.annotations : [];
  if (own.some((each) => each.name === wanted.names[0] || each.name.endsWith(`.${wanted.names[0]}`))) return true;
  return (
    (name.includes(".") || files !== undefined) && own.some((each) => isWanted(each.name, placeOf(each, files), wanted))
  );
}
