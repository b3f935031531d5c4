// Whether a node's text can hold a word. A walk that is after that word leaves the other nodes alone.
import { type AstLike, originOf } from "./ast.js";
import { lastAtMost, type Source, type Span } from "./source.js";

/** True for a node that was built or edited, whose text is not known. */
export type WordTest = (node: AstLike, word: string) => boolean;

export type SpanTest = (span: Span, word: string) => boolean;

/** `find` gives the first offset of the word from `from` on, or -1. */
export function spanTest(find: (source: Source, word: string, from: number) => number): SpanTest {
  const offsetsBySource = new WeakMap<Source, Map<string, number[]>>();

  /** Starts with -1, and ends with more than any offset. */
  function offsetsOf(source: Source, word: string): number[] {
    let known = offsetsBySource.get(source);
    if (!known) offsetsBySource.set(source, (known = new Map<string, number[]>()));
    let offsets = known.get(word);
    if (!offsets) {
      known.set(word, (offsets = [-1]));
      for (let at = find(source, word, 0); at >= 0; at = find(source, word, at + 1)) offsets.push(at);
      offsets.push(2 ** 30);
    }
    return offsets;
  }

  return ({ source, start, end }, word) => {
    if (word === "") return true;
    const offsets = offsetsOf(source, word);
    return offsets[lastAtMost(offsets, start - 1) + 1]! < end;
  };
}

export const wordTest =
  (test: SpanTest): WordTest =>
  (node, word) => {
    const origin = originOf(node);
    return !origin || origin.original !== undefined || test(origin, word);
  };

export const mayHold = /* @__PURE__ */ wordTest(
  /* @__PURE__ */ spanTest(({ text }, word, from) => text.indexOf(word, from)),
);
