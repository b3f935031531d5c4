// The uses of the name under the cursor: in the whole project, and in its own file.
import type { Site } from "../../names/model.js";
import { infoOfMention } from "../../names/project/references/mentions.js";
import { mentionsOf } from "../../names/project/project.js";
import { certaintyOf, namesOf } from "../../names/project/references/references.js";
import { type FoundUse, UseSearch } from "../../names/project/references/use-search.js";
import { type Cursor, declarationsAt, type Place, placeOf, type Range, type Steps } from "./places.js";
import { isAssigned } from "../../names/expressions/uses.js";

/** `keep` turns the uses in one file into data that holds no site. */
export function* eachUse<Kept>(search: UseSearch, keep: (uses: FoundUse[]) => Kept[]): Steps<Kept[]> {
  const kept: Kept[] = [];
  for (const [index, unit] of search.units.entries()) {
    for (const each of keep(search.inFile(unit))) kept.push(each);
    yield index / search.units.length;
  }
  return kept;
}

/** The certain ones, the possible and the implicit ones, and those outside Kotlin. */
export function* referencesAt(cursor: Cursor, withDeclaration: boolean): Steps<Place[]> {
  const declarations = declarationsAt(cursor);
  const own = withDeclaration ? declarations.filter(({ file }) => !file.isLibrary).map(placeOf) : [];
  const search = new UseSearch(declarations, cursor.project);
  const uses = yield* eachUse(search, (found) =>
    found.map(({ site, info }) => ({ file: site.file.tree.filename!, range: info })),
  );
  return [...own, ...uses, ...search.outside().map(({ filename, info }) => ({ file: filename, range: info }))];
}

const isWritten = (name: Site): boolean => isAssigned(name.field === "selector" ? name.parent! : name);

export function highlightsAt(cursor: Cursor): { range: Range; isWrite: boolean }[] {
  const declarations = declarationsAt(cursor);
  const own = declarations.filter(({ file, node }) => file === cursor.root.file && node.kind !== "KlassLambda");
  const [names, targets] = [new Set(declarations.flatMap(namesOf)), new Set(declarations)];
  const mentions = [...names]
    .flatMap((name) => mentionsOf(cursor.root, name))
    .filter((each) => certaintyOf(each, targets));
  return [
    ...own.map((site) => ({ range: placeOf(site).range, isWrite: true })),
    ...mentions.map((mention) => ({ range: infoOfMention(mention), isWrite: !mention.doc && isWritten(mention.site) })),
  ];
}
