// A file cut down to the way to some of its nodes. ESLint asks for each report's fix at once, with or without `--fix`,
// and a fix that is made and checked on an excerpt costs the same however long the file is.
import { originOf } from "../core/ast.js";
import { nodeAt } from "../core/node-at.js";
import { lastAtMost, type Span } from "../core/source.js";
import type { KlassFile, KlassNode } from "../klass/nodes.js";
import { fieldsOf } from "../klass/shape.js";
import { KotlinSyntaxError } from "../parser/errors.js";
import { fieldOf, type Path } from "../patterns/places.js";
import { parse } from "../summary/summary.js";

/** A stretch of the file, and the text that takes its place. */
export interface Edit {
  readonly range: [number, number];
  readonly text: string;
}

/** The lists that can be long, and that stay valid whichever items are left out. */
const LONG_LISTS = /^(?:statements|members|arguments|entries|elements|parameters)$/;

const spanOf = (node: KlassNode): Span => originOf(node)!;

const isEnumEntry = (node: KlassNode): boolean => node.kind === "KlassDeclaration" && node.keyword === "enum entry";

/** The index of the first item that passes a test which all after it pass too. */
function firstWhere(items: readonly KlassNode[], test: (item: KlassNode) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Leaves the items that reach into `kept`, and as many neighbours on each side. A cut takes its separators along. */
function cutsIn(items: readonly KlassNode[], kept: Span, neighbours: number): Edit[] {
  const own = firstWhere(items, (item) => spanOf(item).end > kept.start);
  // A `;` stands between the entries of an enum and its other members, so a cut stays on one side of that.
  const entries = firstWhere(items, (item) => !isEnumEntry(item));
  const [low, high] = own < entries ? [0, entries - 1] : [entries, items.length - 1];
  const first = spanOf(items[Math.max(low, own - neighbours)]!);
  const last = items[Math.min(high, firstWhere(items, (item) => spanOf(item).start >= kept.end) - 1 + neighbours)]!;
  // The first item may share the line of its bracket, and what stays has to keep its own indentation.
  const from = [items[low]!, items[low + 1] ?? items[low]!]
    .map((item) => spanOf(item).start)
    .find((start) => first.source.indentationAt(start) === first.source.indentationAt(first.start));
  const ranges: Edit["range"][] = [
    [from ?? first.start, first.start],
    [spanOf(last).end, spanOf(items[high]!).end],
  ];
  return ranges.filter(([start, end]) => start < end).map((range) => ({ range, text: "" }));
}

function cutsAround(file: KlassFile, kept: Span): Edit[] {
  const cuts: Edit[] = [];
  // Only in the innermost list can the change run into a neighbour.
  let neighbours = 1;
  for (let path: Path = nodeAt(file, kept.start); path.parentPath; path = path.parentPath) {
    const { start, end } = spanOf(path.parent!);
    const liesWithin =
      start >= kept.start && end <= kept.end && path.parent !== file && path.parent !== file.importList;
    const items = fieldsOf(path.parent!)[fieldOf(path)!];
    if (liesWithin || end < kept.end || !Array.isArray(items) || !LONG_LISTS.test(fieldOf(path)!)) continue;
    cuts.push(...cutsIn(items as KlassNode[], kept, neighbours));
    neighbours = 0;
  }
  // To the imports, it only matters that something follows.
  const [first, last] = [file.statements[0], file.statements.at(-1)];
  if (first && kept.end <= spanOf(file.importList).end && spanOf(file.importList).end <= spanOf(first).start)
    cuts.push({ range: [spanOf(first).start, spanOf(last!).end], text: "class A" });
  return cuts.sort((a, b) => a.range[0] - b.range[0]);
}

export class Excerpt {
  readonly text: string;
  readonly file: KlassFile;
  /** Where each piece of the file that is left starts in the excerpt. */
  readonly #starts = [0];

  private constructor(
    whole: KlassFile,
    private readonly cuts: readonly Edit[],
    script: boolean | undefined,
  ) {
    const { text } = spanOf(whole).source;
    let excerpt = "";
    for (const [index, cut] of cuts.entries()) {
      excerpt += text.slice(this.#fileStartOf(index), cut.range[0]) + cut.text;
      this.#starts.push(excerpt.length);
    }
    this.text = excerpt + text.slice(this.#fileStartOf(cuts.length));
    this.file = cuts.length === 0 ? whole : parse(this.text, { filename: whole.filename, script });
  }

  static whole(file: KlassFile): Excerpt {
    return new Excerpt(file, [], undefined);
  }

  static around(file: KlassFile, kept: Span, script: boolean | undefined): Excerpt {
    try {
      return new Excerpt(file, cutsAround(file, kept), script);
    } catch (error) {
      // The items that a cut has brought together may not go together.
      if (error instanceof KotlinSyntaxError) return Excerpt.whole(file);
      throw error;
    }
  }

  #fileStartOf(piece: number): number {
    return this.cuts[piece - 1]?.range[1] ?? 0;
  }

  /** Where an offset of the file, which must not be cut out, is in the excerpt. */
  offsetOf(offset: number): number {
    const piece = this.cuts.findLastIndex(({ range }) => range[1] <= offset) + 1;
    return this.#starts[piece]! + offset - this.#fileStartOf(piece);
  }

  /** The stretches of the file that are left out. */
  get omitted(): Edit["range"][] {
    return this.cuts.map(({ range }) => range);
  }

  /** The same edit in the file. Undefined if it reaches over a cut. `inHeader` says that it comes before all cuts. */
  inFile({ range: [start, end], text }: Edit, inHeader = false): Edit | undefined {
    const piece = inHeader ? 0 : lastAtMost(this.#starts, start);
    const shift = this.#fileStartOf(piece) - this.#starts[piece]!;
    return end + shift <= (this.cuts[piece]?.range[0] ?? Infinity)
      ? { range: [start + shift, end + shift], text }
      : undefined;
  }
}
