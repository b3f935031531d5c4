// One look at an edited tree before it is written: what is still as parsed, and which comments were edited.
import { type AstLike, originOf } from "../../core/ast.js";
import type { Source } from "../../core/source.js";
import { SKIP, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { isParsed, originalOf } from "../../klass/origins.js";
import { fieldsOf, shapeOf } from "../../klass/shape.js";
import type { Survey } from "./survey.js";

export class Changes {
  readonly #unchangedCopies = new Set<AstLike>();
  /** By offset: a comment's new text, which is empty if it was removed. */
  readonly #editedComments = new Map<Source, Map<number, string>>();

  constructor(
    root: K.KlassNode,
    readonly survey: Survey,
  ) {
    const whole = new Set<AstLike>();
    const copies: K.KlassNode[] = [];
    walk(
      root,
      (node) => isParsed(node) && whole.add(node) && SKIP,
      (node) => originOf(node)?.original && copies.push(node as K.KlassNode),
    );
    for (const copy of copies) {
      if (this.#equalsOriginal(copy)) this.#unchangedCopies.add(copy);
      // A duplicate that is given other comments must not take them from the node that stays.
      else if (!whole.has(originalOf(copy))) this.#noteComments(copy);
    }
  }

  /** The node's text is still its source. */
  isUnchanged(node: AstLike): boolean {
    return isParsed(node) || this.#unchangedCopies.has(node);
  }

  commentEditsIn(source: Source): ReadonlyMap<number, string> | undefined {
    return this.#editedComments.get(source);
  }

  editComment(comment: K.KlassComment, text: string): void {
    const { source, start } = originOf(comment)!;
    this.#editedComments.set(source, (this.#editedComments.get(source) ?? new Map<number, string>()).set(start, text));
  }

  #noteComments(node: K.KlassNode): void {
    const { comments } = originalOf(node);
    if (comments === node.comments) return;
    const kept = new Map(node.comments.map((comment) => [originalOf(comment), comment.text]));
    for (const comment of comments) {
      const text = kept.get(comment) ?? "";
      if (text !== comment.text && isParsed(comment)) this.editComment(comment, text);
    }
  }

  #equalsOriginal(node: K.KlassNode): boolean {
    const original = originalOf(node);
    const shape = shapeOf(node)!;
    const same = (now: unknown, before: unknown): boolean => {
      if (now === before) return true;
      if (Array.isArray(now))
        return (
          now.length === (before as unknown[]).length && now.every((item, at) => same(item, (before as unknown[])[at]))
        );
      return (
        typeof now === "object" && this.#unchangedCopies.has(now as AstLike) && originalOf(now as AstLike) === before
      );
    };
    return (
      shape === shapeOf(original) &&
      [...shape.names, "comments"].every((name) => same(fieldsOf(node)[name], fieldsOf(original)[name]))
    );
  }
}
