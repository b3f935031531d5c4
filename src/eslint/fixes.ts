// From a changed tree to the edits that ESLint takes as a fix.
import { originOf } from "../core/ast.js";
import type { KlassFile, KlassNode } from "../klass/nodes.js";
import { type Edit, Excerpt } from "./excerpt.js";
import type { KotlinRuleContext } from "./types.js";
import { isUndecodable } from "./undecodable.js";

/** The shortest edit. Where text repeats, there are several, and it is the one that starts nearest to `near`. */
export function editBetween(before: string, after: string, near = Infinity): Edit {
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  while (tail < shorter && before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail))
    tail++;
  const start = Math.min(head, Math.max(near, shorter - tail));
  tail = Math.min(tail, shorter - start);
  return { range: [start, before.length - tail], text: after.slice(start, after.length - tail) };
}

export interface Rewritten {
  readonly text: string;
  /** The text once the imports are changed too. */
  readonly withImports?: string;
}

/** Gives null for no fix, and undefined if it takes the whole file to tell. `offset` is where the nodes start in the excerpt. */
export type Rewrite = (excerpt: Excerpt, offset: number) => Rewritten | null | undefined;

function editsIn(excerpt: Excerpt, start: number, rewrite: Rewrite): Edit[] | null | undefined {
  const offset = excerpt.offsetOf(start);
  const result = rewrite(excerpt, offset);
  if (!result) return result;
  const { text, withImports = text } = result;
  if (withImports === excerpt.text) return null;
  if (excerpt.omitted.length === 0) return [editBetween(excerpt.text, withImports, offset)];
  const own = editBetween(excerpt.text, text, offset);
  const header = withImports === text ? undefined : editBetween(text, withImports, 0);
  if (header && header.range[1] > own.range[0]) return undefined;
  const edits = [...(header ? [excerpt.inFile(header, true)] : []), excerpt.inFile(own)];
  return edits.every((edit) => edit !== undefined) ? edits : undefined;
}

/** The fix for a change to some neighbouring nodes of the file. */
export function fixAt(
  { sourceCode, languageOptions }: Pick<KotlinRuleContext, "sourceCode" | "languageOptions">,
  nodes: readonly KlassNode[],
  rewrite: Rewrite,
): Edit[] | null {
  if (isUndecodable(sourceCode.text)) return null;
  const file: KlassFile = sourceCode.ast;
  const span = { ...originOf(nodes[0]!)!, end: originOf(nodes.at(-1)!)!.end };
  const edits = editsIn(Excerpt.around(file, span, languageOptions.script), span.start, rewrite);
  return edits === undefined ? (editsIn(Excerpt.whole(file), span.start, rewrite) ?? null) : edits;
}
