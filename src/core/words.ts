// Whether a node's text can hold a word. A walk that is after that word leaves the other nodes alone.
import { type AstLike, originOf } from "./ast.js";
import { lastAtMost, type Source } from "./source.js";

const offsetsBySource = new WeakMap<Source, Map<string, number[]>>();

/** Ends with infinity, and starts with -1. */
function offsetsOf(source: Source, word: string): number[] {
  if (!offsetsBySource.has(source)) offsetsBySource.set(source, new Map());
  const known = offsetsBySource.get(source)!;
  if (!known.has(word)) {
    const offsets = [-1];
    for (let at = source.text.indexOf(word); at >= 0; at = source.text.indexOf(word, at + Math.max(1, word.length)))
      offsets.push(at);
    known.set(word, [...offsets, Infinity]);
  }
  return known.get(word)!;
}

/** True for a node that was built or edited, whose text is not known. */
export function mayHold(node: AstLike, word: string): boolean {
  const origin = originOf(node);
  if (!origin || origin.original || word === "") return true;
  const offsets = offsetsOf(origin.source, word);
  return offsets[lastAtMost(offsets, origin.start - 1) + 1]! < origin.end;
}
