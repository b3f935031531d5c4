// One look at an edited tree before it is written: what is still as parsed, and what became of the comments.
import { type AstLike, originOf } from "../core/ast.js";
import type { Source } from "../core/source.js";
import { SKIP, walk } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { fieldsOf, shapeOf, slotsOf } from "../klass/shape.js";

/** The node as it was parsed. A node that is no copy is its own original. */
export const originalOf = <Node extends AstLike>(node: Node): Node => (originOf(node)?.original ?? node) as Node;

export const isParsed = (node: AstLike): boolean => originOf(node) !== undefined && originalOf(node) === node;

const LISTS_WITH_COMMENTS = new Set([
  "statements",
  "members",
  "entries",
  "parameters",
  "accessors",
  "contextParameters",
]);

/** A node that is moved here brings its comments along. Elsewhere they stay where they were. */
export const carriesComments = (parent: K.KlassNode, field: string): boolean =>
  LISTS_WITH_COMMENTS.has(field) && !(parent.kind === "KlassBlock" && parent.expressionBody);

export class Changes {
  readonly #unchangedCopies = new Set<AstLike>();
  /** By offset: a comment's new text, which is empty if it was removed. */
  readonly #editedComments = new Map<Source, Map<number, string>>();
  /** The parsed nodes that stand in a new place, and whether their comments went with them. */
  readonly moved = new Map<K.KlassNode, boolean>();

  constructor(root: K.KlassNode) {
    if (!isParsed(root)) this.#noteComments(root, true);
    walk(
      root,
      (node) => {
        if (!shapeOf(node)) throw new TypeError(`cannot write a ${node.kind} that stands among summary nodes`);
        return isParsed(node) ? SKIP : this.#noteMoves(node as K.KlassNode);
      },
      (node) => {
        if (originOf(node)?.original && this.#equalsOriginal(node as K.KlassNode)) this.#unchangedCopies.add(node);
      },
    );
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

  #noteMoves(parent: K.KlassNode): void {
    const before = new Set(originOf(parent) ? originalOf(parent).children : []);
    for (const { field, node } of slotsOf(parent)) {
      const atHome = before.has(originalOf(node));
      if (!atHome)
        this.moved.set(originalOf(node), carriesComments(parent, field) || this.moved.get(originalOf(node)) === true);
      if (shapeOf(node)) this.#noteComments(node, atHome);
    }
  }

  #noteComments(node: K.KlassNode, atHome: boolean): void {
    const { comments } = originalOf(node);
    if (comments === node.comments) return;
    const kept = new Map(node.comments.map((comment) => [originalOf(comment), comment.text]));
    for (const comment of comments) {
      const text = kept.get(comment) ?? "";
      if (text !== comment.text && isParsed(comment) && (atHome || comment.placement === "inside"))
        this.editComment(comment, text);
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
