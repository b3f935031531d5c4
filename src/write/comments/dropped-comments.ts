import { originOf } from "../../core/ast.js";
import { type Span, spanText } from "../../core/source.js";
import type { KlassFile } from "../../klass/nodes.js";
import { commentSpans } from "../../parser/comment-spans.js";
import { scan } from "../../parser/parse-raw.js";
import type { Written } from "../write.js";

export const squeezed = (comment: Span): string => spanText(comment).replace(/\s+/g, " ");

/** The comments of a parsed file that the text of its edited tree lacks. */
export function droppedComments(file: KlassFile, { text, has }: Written): Span[] {
  const comments = commentSpans(originOf(file)!);
  const unwritten = comments.filter((comment) => !has(comment));
  if (unwritten.length === 0) return [];
  // A codemod may also have spelled a comment anew.
  const spare = new Map<string, number>();
  const add = (comment: Span, count: number): number =>
    spare.set(squeezed(comment), (spare.get(squeezed(comment)) ?? 0) + count).get(squeezed(comment))!;
  for (const comment of commentSpans({
    source: scan(text, { limits: { maxSize: Infinity } }),
    start: 0,
    end: text.length,
  }))
    add(comment, 1);
  for (const comment of comments.filter(has)) if (spare.get(squeezed(comment))) add(comment, -1);
  return unwritten.filter((comment) => add(comment, -1) < 0);
}
