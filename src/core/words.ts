// Whether a node's text can hold a word. A walk that is after that word leaves the other nodes alone.
import { type AstLike, originOf } from "./ast.js";
import { lastAtMost, type Source } from "./source.js";

/** True for a node that was built or edited, whose text is not known. */
export type WordTest = (node: AstLike, word: string) => boolean;

/** `counts` says whether a word that starts at an offset is one. */
export function wordTest(counts: (source: Source, offset: number) => boolean): WordTest {
  const offsetsBySource = new WeakMap<Source, Map<string, number[]>>();

  /** Starts with -1, and ends with more than any offset. */
  function offsetsOf(source: Source, word: string): number[] {
    let known = offsetsBySource.get(source);
    if (!known) offsetsBySource.set(source, (known = new Map<string, number[]>()));
    let offsets = known.get(word);
    if (!offsets) {
      known.set(word, (offsets = [-1]));
      for (let at = source.text.indexOf(word); at >= 0; at = source.text.indexOf(word, at + 1))
        if (counts(source, at)) offsets.push(at);
      offsets.push(2 ** 30);
    }
    return offsets;
  }

  return (node, word) => {
    const origin = originOf(node);
    if (!origin || origin.original || word === "") return true;
    const offsets = offsetsOf(origin.source, word);
    return offsets[lastAtMost(offsets, origin.start - 1) + 1]! < origin.end;
  };
}

export const mayHold = /* @__PURE__ */ wordTest(() => true);
