// Finds the pieces of a parsed node in its source.
import * as T from "../../../generated/tokens.js";
import { originOf } from "../../core/ast.js";
import type { Span } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import type { Piece } from "../layout/pieces.js";
import { type Seat, seatsOf } from "../lists/seats.js";
import { findTokens, visibleToken } from "./trivia.js";

export interface Located extends Span {
  readonly piece: Piece;
  readonly seats: readonly Seat[];
}

/** An entry of `@[A B]`, whose own text has no `@`. */
export function isBracketedAnnotation(node: K.KlassNode): boolean {
  const origin = originOf(node);
  return node.kind === "KlassAnnotation" && origin !== undefined && origin.source.text[origin.start] !== "@";
}

/** The first entry takes the `@[` with it, and the last the `]`. */
export function withAnnotationBrackets(entry: Located): Located {
  const { source } = entry;
  let first = visibleToken(source, source.tokenAt(entry.start) - 1, -1);
  const opens = source.tokenTypes[first] === T.LSQUARE;
  while (opens && source.tokenTypes[first] !== T.AT_NO_WS) first--;
  const last = visibleToken(source, source.tokenAt(entry.end));
  return {
    ...entry,
    start: opens ? source.tokenStarts[first]! : entry.start,
    end: source.tokenTypes[last] === T.RSQUARE ? source.tokenEnd(last) : entry.end,
  };
}

const firstNodeOf = (piece: Piece): K.KlassNode | undefined =>
  "items" in piece ? piece.items[0] : "node" in piece ? piece.node : undefined;

/** Undefined if the source has the children in another order, or some have no place in it. */
export function locate(pieces: readonly Piece[], within: Span): Located[] | undefined {
  const { source } = within;
  const nodes = pieces.flatMap((piece) => ("items" in piece ? piece.items : "node" in piece ? [piece.node] : []));
  const spans = nodes.map(originOf);
  if (!spans.every((span, index) => span?.source === source && span.start >= (spans[index - 1]?.end ?? within.start)))
    return undefined;
  const located: Located[] = [];
  let start = within.start;
  for (const [index, piece] of pieces.entries()) {
    let next: K.KlassNode | undefined;
    for (let later = index + 1; !next && later < pieces.length; later++) next = firstNodeOf(pieces[later]!);
    const room = { source, start, end: next ? originOf(next)!.start : within.end };
    const seats = "items" in piece ? seatsOf(piece.items, piece.separator, room) : [];
    let span: Span | undefined;
    if ("items" in piece) span = { source, start: seats[0]!.start, end: seats.at(-1)!.end };
    else if ("node" in piece) span = originOf(piece.node);
    else if (piece.text === "") span = { ...room, start: room.end };
    else span = findTokens(room, piece.text) ?? (piece.optional ? undefined : { ...room, end: start });
    if (!span) continue;
    located.push({ source, start: span.start, end: span.end, piece, seats });
    start = span.end;
  }
  return located;
}
