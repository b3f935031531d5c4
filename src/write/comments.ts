// Prints the comments that nodes hold, where there is no source to copy them from.
import { originOf } from "../core/ast.js";
import type * as K from "../klass/nodes.js";
import type { Output } from "./output.js";
import { lineBreaksAt } from "./trivia.js";

function breaksAround(comment: K.KlassComment, side: 1 | -1): number | undefined {
  const origin = originOf(comment);
  return origin && lineBreaksAt(origin.source, side > 0 ? origin.end : origin.start, side);
}

export class CommentPrinter {
  /** The `inside` comments of the nodes being printed that have not found their place yet, the next one last. */
  readonly #waiting: K.KlassComment[] = [];

  constructor(private readonly output: Output) {}

  /** `lineBreaks` follow the comment if it starts a line. Elsewhere it must not end one. */
  print(text: string, lineBreaks: number): void {
    const { output } = this;
    const isLineComment = text.startsWith("//");
    if (!output.atLineStart && isLineComment) return output.deferComment(text, false);
    const { indent, atLineStart } = output;
    if (!/[([<]/.test(output.lastCharacter)) output.space();
    output.comment(text);
    if (atLineStart && (lineBreaks > 0 || isLineComment)) output.newLine(indent, lineBreaks > 1 ? 2 : 1);
    else output.space();
  }

  before(comment: K.KlassComment): void {
    this.print(comment.text, breaksAround(comment, 1) ?? 1);
  }

  after(comment: K.KlassComment): void {
    const ownLine = (breaksAround(comment, -1) ?? 0) > 0;
    if (ownLine || comment.commentType === "line" || this.output.hasDeferredComments)
      return this.output.deferComment(comment.text, ownLine);
    this.output.space();
    this.output.comment(comment.text);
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
    for (const { text } of comments) {
      this.output.newLine(indent);
      this.output.comment(text);
    }
    return comments.length > 0;
  }
}
