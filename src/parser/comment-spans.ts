import type { Span } from "../core/source.js";
import { spanTest, wordTest } from "../core/words.js";
import { isComment } from "./token-kinds.js";
import { indexOfWord } from "./whole-words.js";

export function commentSpans({ source, start, end }: Span): Span[] {
  const { tokenTypes, tokenStarts } = source;
  const comments: Span[] = [];
  for (let token = source.tokenAt(start); token < tokenTypes.length && tokenStarts[token]! < end; token++) {
    if (isComment(tokenTypes[token]))
      comments.push({ source, start: tokenStarts[token]!, end: source.tokenEnd(token) });
  }
  return comments;
}

/** A word in a comment, or within a longer name, does not count. */
export const mayStandInCode = /* @__PURE__ */ spanTest((source, word, from) => {
  let at = indexOfWord(source.text, word, from);
  while (at >= 0 && isComment(source.tokenTypes[source.tokenAt(at)])) at = indexOfWord(source.text, word, at + 1);
  return at;
});

/** The same for a node, like `mayHold`. */
export const mayHoldInCode = /* @__PURE__ */ wordTest(mayStandInCode);
