// Questions about the white space and comments of a source. Offsets are those of token edges.
import * as T from "../../../generated/tokens.js";
import { type AstLike, originOf } from "../../core/ast.js";
import { type Source, type Span, spanText } from "../../core/source.js";
import { isHidden } from "../../parser/scanner.js";
import { isComment } from "../../parser/token-kinds.js";

export const isBlank = (span: Span): boolean => !/[^ \t\f\r\n]/.test(spanText(span));

/** Nothing but white space stands before the offset on its line, which is not the first. */
export const startsLine = ({ source, start }: Pick<Span, "source" | "start">): boolean =>
  lineBreaksAt(source, start, -1) > 0;

/** The stretches of a parsed node's source that lie in none of its children. */
export function gapsOf(node: AstLike): Span[] {
  const { source, start, end } = originOf(node)!;
  const parts = node.children.flatMap((child) => originOf(child) ?? []);
  return [...parts, { start: end }].map((part, index) => ({
    source,
    start: parts[index - 1]?.end ?? start,
    end: part.start,
  }));
}

export const lineBreaksIn = (span: Span): number => spanText(span).match(/\r\n?|\n/g)?.length ?? 0;

/** The first visible token from `token` on, going forward or back. */
export function visibleToken({ tokenTypes }: Source, token: number, step: 1 | -1 = 1): number {
  let at = token;
  while (isHidden[tokenTypes[at]!] === 1) at += step;
  return at;
}

/** How many line breaks stand between the offset and the nearest comment or code on one side of it. */
export function lineBreaksAt(source: Source, offset: number, step: 1 | -1): number {
  const { tokenTypes } = source;
  let count = 0;
  for (
    let token = source.tokenAt(offset) + Math.min(0, step);
    tokenTypes[token] === T.WS || tokenTypes[token] === T.NL;
    token += step
  ) {
    if (tokenTypes[token] === T.NL) count++;
  }
  return count;
}

export function breaksBeforeNextToken(source: Source, offset: number): boolean {
  const token = source.tokenAt(offset);
  return source.tokenTypes.subarray(token, visibleToken(source, token)).includes(T.NL);
}

/** Past the comments that end the line at `offset`. Unless `inline`, comments with code after them do not count. */
export function skipTrailingComments(source: Source, offset: number, limit: number, inline = false): number {
  const { tokenTypes } = source;
  let end = offset;
  let token = source.tokenAt(offset);
  for (; source.tokenEnd(token) <= limit && (tokenTypes[token] === T.WS || isComment(tokenTypes[token])); token++) {
    if (tokenTypes[token] !== T.WS) end = source.tokenEnd(token);
  }
  return inline || tokenTypes[token] === T.NL || tokenTypes[token] === T.EOF ? end : offset;
}

/** Back over the comments that lead up to `offset`. A blank line cuts a comment off, as does ending another line's code. */
export function skipLeadingComments(source: Source, offset: number, limit: number): number {
  const { tokenTypes, tokenStarts } = source;
  let start = offset;
  let sure = offset;
  let breaks = 0;
  let crossedLine = false;
  for (let token = source.tokenAt(offset) - 1; token >= 0 && tokenStarts[token]! >= limit; token--) {
    const type = tokenTypes[token];
    if (type === T.NL) {
      sure = start;
      crossedLine = true;
      if (++breaks > 1) return start;
    } else if (isComment(type)) {
      start = tokenStarts[token]!;
      breaks = 0;
    } else if (type !== T.WS) {
      break;
    }
  }
  return crossedLine && source.positionAt(start).column > 1 ? sure : start;
}

/** The first place in the span where visible tokens spell `text`. */
export function findTokens({ source, start, end }: Span, text: string): Span | undefined {
  const bare = (written: string): string => written.replace(/[\s`]/g, "");
  const wanted = bare(text);
  const inside = (token: number): boolean => source.tokenTypes[token] !== T.EOF && source.tokenEnd(token) <= end;
  for (
    let first = visibleToken(source, source.tokenAt(start));
    inside(first);
    first = visibleToken(source, first + 1)
  ) {
    let spelled = "";
    for (let last = first; inside(last) && wanted.startsWith(spelled); last = visibleToken(source, last + 1)) {
      spelled += bare(source.tokenText(last));
      if (spelled === wanted) return { source, start: source.tokenStarts[first]!, end: source.tokenEnd(last) };
    }
  }
  return undefined;
}
