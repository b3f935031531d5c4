import type { Span } from "../core/source.js";
import { wordTest } from "../core/words.js";
import { isComment } from "./token-kinds.js";

export function commentSpans({ source, start, end }: Span): Span[] {
  const { tokenTypes, tokenStarts } = source;
  const comments: Span[] = [];
  for (let token = source.tokenAt(start); token < tokenTypes.length && tokenStarts[token]! < end; token++) {
    if (isComment(tokenTypes[token]))
      comments.push({ source, start: tokenStarts[token]!, end: source.tokenEnd(token) });
  }
  return comments;
}

/** Like `mayHold`, but a word in a comment does not count. */
export const mayHoldInCode = /* @__PURE__ */ wordTest(
  (source, offset) => !isComment(source.tokenTypes[source.tokenAt(offset)]),
);
