// Finds the places where a pattern matches.
import { isAst, listOf } from "../core/ast.js";
import { suggestion } from "../core/suggest.js";
import type * as K from "../klass/nodes.js";
import { shapeOf } from "../klass/shape.js";
import { boundProject, type Project } from "../names/project/project.js";
import { type Match, matchOf, type QueryOptions } from "./match.js";
import { Query } from "./query.js";
import { Subject } from "./subject.js";

export interface SearchOptions extends QueryOptions {
  /** The other files and the libraries, which tell types and meanings. Without it, the file is bound alone. */
  readonly project?: Project | undefined;
  /** Hears of each match that is left out since a type is not known, and in `replace` of each that stays as it is. */
  readonly onSkip?: ((match: Match, reason: string) => void) | undefined;
}

export function checkKeys(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new TypeError(`there is no option ${JSON.stringify(unknown)}${suggestion(unknown, known)}`);
}

export const QUERY_OPTIONS = ["where", "types", "inside", "notInside", "has", "notHas", "anyReceiver", "as"];
export const SEARCH_OPTIONS = [...QUERY_OPTIONS, "project", "onSkip"];

export function subjectOf(root: K.KlassNode, project: Project | undefined): Subject {
  const bound = project && boundProject(project);
  return new Subject(root, bound && (() => bound));
}

/** The places where code matches a pattern, which is Kotlin with `$X` for one node and `$$$` for any number. */
export function search<Pattern extends string>(
  ast: K.KlassNode | readonly K.KlassNode[],
  pattern: Pattern | readonly Pattern[],
  options: SearchOptions = {},
): Match<Pattern>[] {
  const roots = listOf(ast);
  if (!roots.every((root) => isAst(root) && shapeOf(root)))
    throw new TypeError("search takes the result of parse(), or nodes of it");
  checkKeys(options, SEARCH_OPTIONS);
  const query = new Query(pattern, options);
  query.checkTypes(options.project && boundProject(options.project));
  const all = roots.flatMap((root) => query.find(subjectOf(root, options.project)));
  for (const found of all) if (found.doubt !== undefined) options.onSkip?.(matchOf(found), found.doubt);
  return all.filter(({ doubt }) => doubt === undefined).map(matchOf);
}
