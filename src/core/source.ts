/** A place in the source text. */
export interface AstPosition {
  /** The offset in UTF-16 code units, as `String.prototype.slice` takes it. */
  readonly index: number;
  /** From 1. LF, CRLF and CR each end a line. */
  readonly line: number;
  /** From 1, in UTF-16 code units. A byte order mark takes no column. */
  readonly column: number;
  /** kotlinx.ast's name for `column`. */
  readonly row: number;
}

/** Where a node is. A node built without source has `id` -1 and an empty span at line 0. */
export interface AstInfo {
  /** The place in the token stream of the node's first token, from 0, hidden tokens included. */
  readonly id: number;
  readonly start: AstPosition;
  /** Exclusive. */
  readonly stop: AstPosition;
}

class Position implements AstPosition {
  constructor(
    readonly index: number,
    readonly line: number,
    readonly column: number,
  ) {}

  get row(): number {
    return this.column;
  }
}

const nowhere = new Position(0, 0, 0);
export const NO_INFO: AstInfo = Object.freeze({ id: -1, start: nowhere, stop: nowhere });

/** The index of the last of the sorted values that is at most `limit`, or 0. */
export function lastAtMost(sorted: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = sorted.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (sorted[middle]! <= limit) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A longer slice is a view in V8, and would keep all of its text alive. */
const LONGEST_SHARED = 12;
const words = /* @__PURE__ */ new Array<string>(4096).fill("");

/** A deep copy or a Proxy of a source lacks its private fields, and uses those of a stand-in. */
const standIns = /* @__PURE__ */ new WeakMap<object, Source>();

function standInFor(copy: Pick<Source, "text">): Source {
  if (!standIns.has(copy)) standIns.set(copy, new Source(copy.text, undefined));
  return standIns.get(copy)!;
}

/** A text and its tokens. Nodes keep offsets only, and ask here for lines and columns. */
export class Source {
  #lineStarts: number[] | undefined;
  /** Recovery asks about one line for each mistake on it. */
  #latestLine = { start: -1, indentation: "" };

  /** The last token is EOF. Every other token ends where the next starts. */
  constructor(
    readonly text: string,
    readonly filename: string | undefined,
    readonly tokenTypes: Uint8Array | Int32Array = new Uint8Array(1),
    readonly tokenStarts: Int32Array = new Int32Array(1),
  ) {}

  tokenEnd(token: number): number {
    return token + 1 < this.tokenStarts.length ? this.tokenStarts[token + 1]! : this.text.length;
  }

  tokenText(token: number): string {
    return this.text.slice(this.tokenStarts[token], this.tokenEnd(token));
  }

  /** A short stretch of the text. The same name is mostly the same string, which saves a quarter of a name's memory. */
  word(start: number, end: number): string {
    const { text } = this;
    if (end - start > LONGEST_SHARED) return text.slice(start, end);
    const last = end - 1;
    const hash =
      (text.charCodeAt(start) * 961 +
        text.charCodeAt((start + last) >> 1) * 131 +
        text.charCodeAt(last) * 13 +
        end -
        start) &
      (words.length - 1);
    const known = words[hash]!;
    let same = known.length === end - start ? 0 : -1;
    while (same >= 0 && same < known.length)
      same = known.charCodeAt(same) === text.charCodeAt(start + same) ? same + 1 : -1;
    return same >= 0 ? known : (words[hash] = text.slice(start, end));
  }

  tokenAt(index: number): number {
    return lastAtMost(this.tokenStarts, index);
  }

  get lineStarts(): readonly number[] {
    if (!(#lineStarts in this)) return standInFor(this).lineStarts;
    if (!this.#lineStarts) {
      this.#lineStarts = [this.text.startsWith("\uFEFF") ? 1 : 0];
      const lineBreak = /\r\n?|\n/g;
      while (lineBreak.test(this.text)) this.#lineStarts.push(lineBreak.lastIndex);
    }
    return this.#lineStarts;
  }

  positionAt(index: number): AstPosition {
    const line = lastAtMost(this.lineStarts, index);
    return new Position(index, line + 1, Math.max(0, index - this.lineStarts[line]!) + 1);
  }

  /** The white space that starts the line which holds `index`. */
  indentationAt(index: number): string {
    if (!(#latestLine in this)) return standInFor(this).indentationAt(index);
    const start = this.lineStarts[lastAtMost(this.lineStarts, index)]!;
    if (this.#latestLine.start !== start) {
      const blanks = /[ \t]*/y;
      blanks.lastIndex = start;
      this.#latestLine = { start, indentation: blanks.exec(this.text)![0] };
    }
    return this.#latestLine.indentation;
  }
}

/** A stretch of a source. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export const spanText = ({ source, start, end }: Span): string => source.text.slice(start, end);

export function infoOf({ source, start, end }: Span, id = source.tokenAt(start)): AstInfo {
  return { id, start: source.positionAt(start), stop: source.positionAt(end) };
}
