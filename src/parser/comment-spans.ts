import type { Span } from "../core/source.js";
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
