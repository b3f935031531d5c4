// Prints the comments that nodes hold, where there is no source to copy them from.
import { originOf } from "../../core/ast.js";
import { type Span, spanText } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { normalizeLineBreaks } from "../../summary/helpers.js";
import type { Ledger } from "./ledger.js";
import type { Output } from "../output.js";
import { lineBreaksAt } from "../reusing/trivia.js";

/** A node's comment, or one that is known only by its source. */
type Comment = K.KlassComment | Span;

const spanOf = (comment: Comment): Span | undefined => ("kind" in comment ? originOf(comment) : comment);

function breaksAround(comment: Comment, side: 1 | -1): number | undefined {
  const span = spanOf(comment);
  return span && lineBreaksAt(span.source, side > 0 ? span.end : span.start, side);
}

export class CommentPrinter {
  /** The `inside` comments of the nodes being printed that have not found their place yet, the next one last. */
  readonly #waiting: K.KlassComment[] = [];

  constructor(
    private readonly output: Output,
    private readonly ledger: Ledger,
  ) {}

  #textOf(comment: Comment): string {
    const span = spanOf(comment);
    if (span) this.ledger.written.add(span);
    return "kind" in comment ? comment.text : normalizeLineBreaks(spanText(comment));
  }

  /** A comment that stood above its code, which now lies in the middle of a line. A line break there could change its meaning. */
  #above(text: string): void {
    const { output } = this;
    const { line } = output;
    if (output.openStrings > 0 || /"""|\/[/*]|\*\//.test(line)) return output.deferComment(text, false);
    if (!/(?:[^=!<>]=|->) $/.test(line)) return output.commentAbove(text);
    const indent = output.indent + output.style.indentUnit;
    output.trimEnd();
    output.newLine(indent);
    output.comment(text);
    output.newLine(indent);
  }

  before(comment: Comment): void {
    const { output } = this;
    const text = this.#textOf(comment);
    const lineBreaks = breaksAround(comment, 1) ?? 1;
    const isLineComment = text.startsWith("//");
    const { indent, atLineStart } = output;
    if (!atLineStart && output.hasDeferredComments) return output.deferComment(text, false);
    if (!atLineStart && !("kind" in comment) && lineBreaks > 0) return this.#above(text);
    if (!atLineStart && isLineComment) return output.deferComment(text, false);
    if (!/[([<]/.test(output.lastCharacter)) output.space();
    output.comment(text);
    if (atLineStart && (lineBreaks > 0 || isLineComment)) output.newLine(indent, lineBreaks > 1 ? 2 : 1);
    else output.space();
  }

  after(comment: Comment): void {
    const text = this.#textOf(comment);
    const ownLine = (breaksAround(comment, -1) ?? 0) > 0;
    if (ownLine || text.startsWith("//") || this.output.hasDeferredComments)
      return this.output.deferComment(text, ownLine);
    this.output.space();
    this.output.comment(text);
  }

  /** Returns a function that prints those that are still left. */
  wait(comments: readonly K.KlassComment[]): () => void {
    const mark = this.#waiting.length;
    for (const comment of comments.toReversed()) this.#waiting.push(comment);
    return () => {
      while (this.#waiting.length > mark) this.after(this.#waiting.pop()!);
    };
  }

  #takeBefore(node: K.KlassNode, edge: "start" | "end"): K.KlassComment[] {
    const taken: K.KlassComment[] = [];
    const place = this.#waiting.length > 0 ? originOf(node) : undefined;
    for (let next = this.#waiting.at(-1); next && place; next = this.#waiting.at(-1)) {
      const origin = originOf(next);
      if (origin?.source !== place.source || origin.start >= place[edge]) break;
      taken.push(this.#waiting.pop()!);
    }
    return taken;
  }

  /** Prints the waiting comments that stood before `node`. */
  reach(node: K.KlassNode): void {
    for (const comment of this.#takeBefore(node, "start")) this.before(comment);
  }

  /** Prints the waiting comments that stood in the braces of `node`, each on a line. Says whether there were any. */
  closeBraces(node: K.KlassNode, indent: string): boolean {
    const comments = this.#takeBefore(node, "end");
    for (const comment of comments) {
      this.output.newLine(indent);
      this.output.comment(this.#textOf(comment));
    }
    return comments.length > 0;
  }
}
