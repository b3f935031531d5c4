// Go to a name's declaration, or to that of its type.
import { finalTypeOf } from "../../names/expressions/final-types.js";
import type { Site, Type } from "../../names/model.js";
import { isClassifier } from "../../names/scopes/declarations.js";
import { partsOf } from "../../names/type-terms.js";
import { type Cursor, declarationsAt, nameAt, type Place, placeOf } from "./places.js";

/** An open name gives all its candidates. */
export const definitionsAt = (cursor: Cursor): Place[] => declarationsAt(cursor).map(placeOf);

/** Its class, and then those of its arguments: `List<Cart>` leads to both. */
const classesIn = (type: Type): Site[] => [
  ...(type.is === "class" || type.is === "variable" ? [type.site] : []),
  ...partsOf(type).flatMap(classesIn),
];

export function typeDefinitionsAt(cursor: Cursor): Place[] {
  const name = nameAt(cursor);
  if (!name) return [];
  if (name.meaning.status === "declared" && isClassifier(name.meaning.target)) return [placeOf(name.meaning.target)];
  const whole = name.site.field === "selector" ? name.site.parent! : name.site;
  return [...new Set(classesIn(finalTypeOf(whole.field === "callee" ? whole.parent! : whole)))].map(placeOf);
}
