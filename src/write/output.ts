// The text that `write` has produced so far, and the guards that keep what is added from changing its meaning.
import type { Style } from "./reusing/style.js";

/** The last character of one token and the first of the next, where the two would read as something else. */
const FUSES =
  /^(?:[\p{L}\p{Nd}_\uD800-\uDFFF][\p{L}\p{Nd}_@\uD800-\uDFFF]|\+\+|--|[-+*/%=!<>]=|[-=]>|&&|\|\||\.[.<]|::|\/[/*]|;;)/u;

interface DeferredComment {
  readonly text: string;
  /** Set if the comment takes a line of its own. */
  readonly indent: string | undefined;
}

export class Output {
  readonly #chunks: string[] = [];
  #deferred: DeferredComment[] = [];
  #inLineComment = false;
  /** The white space that starts the current line. */
  indent = "";
  atLineStart = true;
  /** How many strings are open. */
  openStrings = 0;

  constructor(readonly style: Style) {}

  get lastCharacter(): string {
    return this.#chunks.at(-1)?.at(-1) ?? "";
  }

  get hasDeferredComments(): boolean {
    return this.#deferred.length > 0;
  }

  verbatim(text: string): void {
    if (text === "") return;
    if (this.#inLineComment && !/^[\r\n]/.test(text)) {
      const rest = text.replace(/^[ \t]+/, "");
      if (/^[^\r\n]/.test(rest)) this.newLine(this.indent);
      return this.verbatim(rest);
    }
    this.#inLineComment = false;
    this.#chunks.push(text);
    const lineStart = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
    if (lineStart === 0 && !this.atLineStart) return;
    const blanks = /[ \t]*/y;
    blanks.lastIndex = lineStart;
    this.indent = (lineStart === 0 ? this.indent : "") + blanks.exec(text)![0];
    this.atLineStart = blanks.lastIndex === text.length;
  }

  code(text: string): void {
    if (FUSES.test(this.lastCharacter + text.slice(0, 2)) && this.lastCharacter !== "") this.verbatim(" ");
    this.verbatim(text);
  }

  space(): void {
    if (!this.atLineStart && this.lastCharacter !== " ") this.verbatim(" ");
  }

  newLine(indent: string, count = 1): void {
    this.flushComments();
    this.verbatim(this.style.lineBreak.repeat(count) + indent);
  }

  trimEnd(): void {
    while (/[ \t]/.test(this.lastCharacter)) {
      const chunk = this.#chunks.pop()!;
      let end = chunk.length;
      while (chunk[end - 1] === " " || chunk[end - 1] === "\t") end--;
      if (end > 0) this.#chunks.push(chunk.slice(0, end));
    }
    if (this.atLineStart) this.indent = "";
  }

  reindent(indent: string): void {
    if (!this.atLineStart || this.#chunks.length === 0) return;
    this.trimEnd();
    this.verbatim(indent);
  }

  /** The line in hand, as far as it is written. */
  get line(): string {
    let line = "";
    for (let at = this.#chunks.length - 1; at >= 0; at--) {
      const chunk = this.#chunks[at]!;
      const start = Math.max(chunk.lastIndexOf("\n"), chunk.lastIndexOf("\r")) + 1;
      line = chunk.slice(start) + line;
      if (start > 0) break;
    }
    return line;
  }

  /** Puts a comment on a line of its own above the one in hand. */
  commentAbove(text: string): void {
    const { line, indent } = this;
    for (let left = line.length; left > 0;) {
      const chunk = this.#chunks.pop()!;
      if (chunk.length > left) this.#chunks.push(chunk.slice(0, -left));
      left -= chunk.length;
    }
    [this.indent, this.atLineStart] = ["", true];
    this.verbatim(indent);
    this.comment(text);
    this.verbatim(this.style.lineBreak + line);
  }

  /** Whatever comes next has to start a new line. */
  endLineComment(): void {
    this.#inLineComment = true;
  }

  comment(text: string): void {
    const aligned = /\n(?![ \t]*\*)/.test(text) ? text : text.replace(/\n[ \t]*/g, `\n${this.indent} `);
    this.code(aligned.replaceAll("\n", this.style.lineBreak));
    if (text.startsWith("//")) this.endLineComment();
  }

  /** A line break can change what code means, so a comment that needs one waits for the end of the line. */
  deferComment(text: string, ownLine: boolean): void {
    this.#deferred.push({ text, indent: ownLine ? this.indent : undefined });
  }

  flushComments(): void {
    const deferred = this.#deferred;
    this.#deferred = [];
    for (const { text, indent } of deferred) {
      if (!this.atLineStart && (indent !== undefined || this.#inLineComment)) this.newLine(indent ?? this.indent);
      else this.space();
      this.comment(text);
    }
  }

  finish(): string {
    this.flushComments();
    return this.#chunks.join("");
  }
}
