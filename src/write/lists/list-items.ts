// Works out, for each item of a list, which source comes with it.
import * as T from "../../../generated/tokens.js";
import { originOf } from "../../core/ast.js";
import type { Span } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { originalOf } from "../../klass/origins.js";
import type { Frame } from "../frame.js";
import type { ListPiece } from "../layout/pieces.js";
import { assignSeats, NO_SEAT, type Seat, seatOf } from "./seats.js";
import { lineBreaksAt, visibleToken } from "../reusing/trivia.js";

export interface Item {
  readonly node: K.KlassNode;
  /** Of this list's seats, the one whose spacing it has. */
  readonly place: number;
  /** The seat whose leading comments it has: its own, or that of the item which it replaces. */
  readonly lead: number;
  /** The same for what trails. Of several items that replace one, the last has that. */
  readonly tail: number;
  readonly isAtHome: boolean;
  /** The seat that it had elsewhere, and brings along. */
  readonly carried: Seat | undefined;
}

const CARRYING_FIELDS = new Set([
  "statements",
  "members",
  "entries",
  "parameters",
  "accessors",
  "contextParameters",
  "arguments",
]);

/** An item that lands on a line of its own brings its comments. Otherwise they stay where they were. */
export const takesComments = (list: ListPiece, onLines: boolean): boolean => onLines && CARRYING_FIELDS.has(list.field);

function carriedSeat(node: K.KlassNode, { separator }: ListPiece, { home }: Frame): Seat | undefined {
  const original = originalOf(node);
  const span = originOf(node);
  const hasSameComments =
    node.comments.length === original.comments.length &&
    node.comments.every((comment, at) => originalOf(comment) === original.comments[at]);
  if (!span || !hasSameComments) return undefined;
  const seat = seatOf(original, separator);
  if (node.kind === "KlassArgument") return seat;
  // An operand has no comments of its own. From another source, those that stand apart must come along too.
  const [first, last] = [node.comments[0], node.comments.at(-1)].map(
    (comment) => (comment && originOf(comment)) ?? span,
  );
  const [start, end] = [Math.min(first!.start, span.start), Math.max(last!.end, seat.separator?.end ?? span.end)];
  return span.source === home
    ? { ...seat, start: Math.max(seat.start, start), end: Math.min(seat.end, end) }
    : { ...seat, start, end };
}

export function itemsOf(list: ListPiece, seats: readonly Seat[], carries: boolean, frame: Frame): Item[] {
  const { own, places } = assignSeats(
    seats.map(({ node }) => node),
    list.items,
  );
  const isAtHome = (index: number): boolean => seats[own[index]!]?.node === originalOf(list.items[index]!);
  const tails = [...own];
  for (let index = 1; index < tails.length; index++) {
    if (own[index] === NO_SEAT && !isAtHome(index - 1)) [tails[index - 1], tails[index]] = [NO_SEAT, tails[index - 1]!];
  }
  return list.items.map((node, index) => ({
    node,
    place: places[index]!,
    lead: own[index]!,
    tail: tails[index]!,
    isAtHome: isAtHome(index),
    carried: carries && !isAtHome(index) ? carriedSeat(node, list, frame) : undefined,
  }));
}

/** The source between two items that have moved here together. */
export function carriedGap(previous: Item | undefined, next: Item | undefined): Span | undefined {
  const [before, after] = [previous?.carried, next?.carried];
  if (!before || before.source !== after?.source || before.end > after.start) return undefined;
  const { source } = before;
  let token = visibleToken(source, source.tokenAt(before.end));
  while (source.tokenTypes[token] === T.SEMICOLON) token = visibleToken(source, token + 1);
  return source.tokenStarts[token] === originOf(after.node)!.start
    ? { source, start: before.end, end: after.start }
    : undefined;
}

/** A comment above a group of imports is about the group. Gives, by seat, those that a removed import hands on. */
export function inheritedHeadings(seats: readonly Seat[], items: readonly Item[]): Map<number, Span> {
  const headings = new Map<number, Span>();
  const used = new Set(items.map(({ lead }) => lead));
  let heading: Span | undefined;
  seats.forEach((seat, index) => {
    const end = originOf(seat.node)!.start;
    const startsGroup = index === 0 || lineBreaksAt(seat.source, seat.start, -1) > 1;
    if (startsGroup)
      heading = seat.node.kind === "Import" && !used.has(index) && seat.start < end ? { ...seat, end } : undefined;
    if (!heading || !used.has(index)) return;
    headings.set(index, heading);
    heading = undefined;
  });
  return headings;
}
