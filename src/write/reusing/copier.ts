// Copies stretches of source to the output, with the indentation, line ending and comment edits of their new place.
import * as T from "../../../generated/tokens.js";
import { type Source, type Span, spanText } from "../../core/source.js";
import { isComment } from "../../parser/token-kinds.js";
import { normalizeLineBreaks } from "../../summary/helpers.js";
import type { Frame } from "../frame.js";
import type { Output } from "../output.js";
import { type CopyStep, type Shift, shiftIndent } from "../steps.js";

export class Copier {
  /** Tokens that were neighbours in the source cannot fuse. */
  #previous: Span | undefined;

  constructor(
    private readonly output: Output,
    private readonly writing: Pick<Frame, "changes" | "home" | "ledger">,
  ) {}

  interrupt(): void {
    this.#previous = undefined;
  }

  copy(step: CopyStep): void {
    const { span, shift, carries } = step;
    const { source, start, end } = span;
    if (start >= end) return;
    const { output } = this;
    const { changes, home, ledger } = this.writing;
    const continues = this.#previous?.source === source && this.#previous.end === start;
    this.#previous = span;
    ledger.written.add(span);
    if (carries === "away") ledger.claimed.add(span);
    const keepsComments =
      !output.hasDeferredComments && !changes.commentEditsIn(source) && !ledger.claimed.hasAnyIn(source);
    // The line breaks of the home source stay as they are, even if mixed.
    if (shift || source !== home || !keepsComments) return this.#copyTokens(step, continues);
    if (continues) output.verbatim(spanText(span));
    else output.code(spanText(span));
    if (source.tokenTypes[source.tokenAt(end - 1)] === T.LineComment) output.endLineComment();
  }

  /** A comment's new text, which is empty if it is removed or has gone elsewhere. */
  #editOf(source: Source, start: number, { carries }: CopyStep): string | undefined {
    const { changes, ledger } = this.writing;
    return !carries && ledger.claimed.has({ source, start }) ? "" : changes.commentEditsIn(source)?.get(start);
  }

  #copyTokens(step: CopyStep, continues: boolean): void {
    const { output } = this;
    const { shift } = step;
    const { source, start, end } = step.span;
    const { tokenTypes, tokenStarts } = source;
    const inside = (token: number): boolean => token < tokenTypes.length && tokenStarts[token]! < end;
    const first = source.tokenAt(start);
    for (let token = first; inside(token); token++) {
      const type = tokenTypes[token];
      const edited = isComment(type) ? this.#editOf(source, tokenStarts[token]!, step) : undefined;
      let text = spanText({
        source,
        start: Math.max(start, tokenStarts[token]!),
        end: Math.min(end, source.tokenEnd(token)),
      });
      if (source !== this.writing.home) text = text.replace(/\r\n?|\n/g, output.style.lineBreak);
      if (edited === "") {
        token = this.#dropComment(source, token, inside, shift);
      } else if (isComment(type) && output.hasDeferredComments) {
        // It must not pass those that wait for the end of the line.
        output.deferComment(edited ?? normalizeLineBreaks(text), false);
        token = this.#dropComment(source, token, inside, shift);
      } else if (edited !== undefined) {
        output.comment(edited);
      } else if (type === T.NL) {
        output.flushComments();
        output.verbatim(text);
        token = this.#indentLine(source, token, inside, shift);
      } else {
        // Only the lines of a comment that are aligned on asterisks can move without changing what it says.
        if (shift && type === T.DelimitedComment)
          text = text.replace(/(?<=[\r\n])[ \t]*(?= \*)/g, (indent) => shiftIndent(indent, shift));
        if (token === first && !continues) output.code(text);
        else output.verbatim(text);
        if (type === T.LineComment) output.endLineComment();
      }
    }
  }

  /** Writes the indentation of the line after `lineBreak`, and returns the last token that it has used. */
  #indentLine(source: Source, lineBreak: number, inside: (token: number) => boolean, shift: Shift | undefined): number {
    const indented = source.tokenTypes[lineBreak + 1] === T.WS && inside(lineBreak + 1);
    const last = indented ? lineBreak + 1 : lineBreak;
    const indent = indented ? source.tokenText(last) : "";
    this.output.verbatim(source.tokenTypes[last + 1] === T.NL ? indent : shiftIndent(indent, shift));
    return last;
  }

  #dropComment(source: Source, comment: number, inside: (token: number) => boolean, shift: Shift | undefined): number {
    const { output } = this;
    const spaced = source.tokenTypes[comment + 1] === T.WS && inside(comment + 1);
    const next = comment + (spaced ? 2 : 1);
    if (source.tokenTypes[next] !== T.NL && source.tokenTypes[next] !== T.EOF) {
      if (!spaced) output.space();
      return next - 1;
    }
    const ownLine = output.atLineStart;
    output.trimEnd();
    return ownLine && inside(next) ? this.#indentLine(source, next, inside, shift) : next - 1;
  }
}
