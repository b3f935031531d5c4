// A file that is open in the editor, with what is worked out from its text alone.
import type { Diagnostic } from "../core/diagnostic.js";
import { Source } from "../core/source.js";
import type { KlassFile } from "../klass/nodes.js";
import { KotlinLimitError } from "../parser/errors.js";
import { parseRaw } from "../parser/parse-raw.js";
import { parse, summaryOfFile } from "../summary/summary.js";
import { mended } from "./mend.js";

interface Reading {
  readonly errors: readonly Pick<Diagnostic, "message" | "start" | "stop">[];
  /** Undefined if there are errors. */
  readonly tree: KlassFile | undefined;
}

/** One version of its text. */
export class OpenFile {
  readonly text: string;
  #source: Source | undefined;
  #reading: Reading | undefined;
  #mended: { readonly cursor: number | undefined; readonly tree: KlassFile } | undefined;

  /** `filename` is a path, or the URI of a buffer that has none. */
  constructor(
    readonly filename: string,
    text: string,
    /** Kotlin or Java. */
    readonly isSource = true,
  ) {
    // To the protocol a byte order mark takes a column, and to our positions it takes none.
    this.text = text.replace(/^\uFEFF/, " ");
  }

  /** Takes a line and a column from 0. A place past the end of a line is its end. */
  offsetAt({ line, character }: { line: number; character: number }): number {
    const { lineStarts } = (this.#source ??= new Source(this.text, this.filename));
    const start = lineStarts[Math.max(line, 0)] ?? this.text.length;
    const length = this.text.slice(start, lineStarts[line + 1]).replace(/[\r\n]+$/, "").length;
    return start + Math.max(0, Math.min(character, length));
  }

  #read(): Reading {
    try {
      const raw = parseRaw(this.text, { filename: this.filename, tolerant: true });
      return { errors: raw.diagnostics, tree: raw.diagnostics.length === 0 ? summaryOfFile(raw) : undefined };
    } catch (error) {
      if (!(error instanceof KotlinLimitError)) throw error;
      const start = error.position ?? new Source("", undefined).positionAt(0);
      return { errors: [{ message: error.reason.replace(/; raise .*/, ""), start, stop: start }], tree: undefined };
    }
  }

  get errors(): Reading["errors"] {
    return (this.#reading ??= this.#read()).errors;
  }

  /** Its tree, if it has no errors. Only such a tree is safe to rewrite. */
  get soundTree(): KlassFile | undefined {
    return (this.#reading ??= this.#read()).tree;
  }

  /** Mended where it has errors. With `cursor`, it has a name to complete there. A text past the limits gives an empty tree. */
  tree(cursor?: number): KlassFile {
    const sound = cursor === undefined && this.soundTree;
    if (sound) return sound;
    if (!this.#mended || this.#mended.cursor !== cursor) this.#mended = { cursor, tree: this.#mend(cursor) };
    return this.#mended.tree;
  }

  #mend(cursor: number | undefined): KlassFile {
    try {
      return mended(this.text, this.filename, cursor);
    } catch (error) {
      if (!(error instanceof KotlinLimitError)) throw error;
      return parse("", { filename: this.filename });
    }
  }
}
