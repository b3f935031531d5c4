// Which tokens of a source have been written, and which have been taken along by code that moved.
import type { Source, Span } from "../../core/source.js";

class Marks {
  readonly #bySource = new Map<Source, Uint8Array>();

  add({ source, start, end }: Span): void {
    if (start >= end) return;
    if (!this.#bySource.has(source)) this.#bySource.set(source, new Uint8Array(source.tokenTypes.length));
    this.#bySource.get(source)!.fill(1, source.tokenAt(start), source.tokenAt(end - 1) + 1);
  }

  /** Asks about the span's first token. */
  has({ source, start }: Pick<Span, "source" | "start">): boolean {
    return this.#bySource.get(source)?.[source.tokenAt(start)] === 1;
  }

  hasAnyIn(source: Source): boolean {
    return this.#bySource.has(source);
  }

  get isEmpty(): boolean {
    return this.#bySource.size === 0;
  }
}

export class Ledger {
  readonly written = new Marks();
  /** Their old place leaves these out. */
  readonly claimed = new Marks();
}
