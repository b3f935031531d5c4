// An item of a list in its source, with the comments and the separator that belong to it.
import * as T from "../../../generated/tokens.js";
import { originOf } from "../../core/ast.js";
import { type Span, spanText } from "../../core/source.js";
import { SKIP, STOP, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { originalOf } from "../../klass/origins.js";
import { isCloser } from "../../parser/token-kinds.js";
import { lineBreaksIn, skipLeadingComments, skipTrailingComments, visibleToken } from "../reusing/trivia.js";

/** `start`, comments, the node, comments and separator, `end`. */
export interface Seat extends Span {
  readonly node: K.KlassNode;
  readonly separator: Span | undefined;
}

export const NO_SEAT = -1;

/** What opens a file is often about the file, and not about the code below it. */
const isFileHeader = (comments: Span, node: K.KlassNode): boolean =>
  comments.start <= comments.source.lineStarts[0]! &&
  lineBreaksIn(comments) > 0 &&
  (node.kind === "Import" || /^\/\*(?!\*)|copyright|licen[cs]e/i.test(spanText(comments)));

function startOfSeat(node: K.KlassNode, limit: number): number {
  const span = originOf(node)!;
  const doc = "doc" in node && node.doc?.placement === "before" ? originOf(node.doc) : undefined;
  // KDoc is the declaration's, also at the end of the line before.
  const docStart = doc && lineBreaksIn({ ...doc, start: doc.end, end: span.start }) < 2 ? doc.start : Infinity;
  const start = Math.min(skipLeadingComments(span.source, span.start, limit), docStart);
  if (start === span.start || !isFileHeader({ ...span, start, end: span.start }, node)) return start;
  return docStart > start ? Math.min(docStart, span.start) : span.start;
}

/** The seats of neighbours that lie within the span. */
export function seatsOf(items: readonly K.KlassNode[], separator: string, within: Span): Seat[] {
  const { source } = within;
  let from = within.start;
  return items.map((node, index) => {
    const span = originOf(node)!;
    const next = items[index + 1];
    const nextDoc = next && "doc" in next && next.doc && originOf(next.doc);
    const limit = next ? Math.min(originOf(next)!.start, nextDoc ? nextDoc.start : Infinity) : within.end;
    const token = visibleToken(source, source.tokenAt(span.end));
    const mark = { source, start: source.tokenStarts[token]!, end: source.tokenEnd(token) };
    const fits = mark.end <= (next ? originOf(next)!.start : within.end);
    const separated = source.tokenText(token) === separator && fits && separator !== "" && (next || separator !== ".");
    const start = Math.max(from, startOfSeat(node, from));
    const after = source.tokenTypes[separated ? visibleToken(source, token + 1) : token]!;
    const isLast = !next && (isCloser[after] === 1 || after === T.EOF || within.end < source.text.length);
    from = skipTrailingComments(source, separated ? mark.end : span.end, limit, isLast);
    return { source, start, end: from, node, separator: separated ? mark : undefined };
  });
}

/** The seat of a parsed node whose list is not at hand. */
export function seatOf(node: K.KlassNode, separator: string): Seat {
  const { source } = originOf(node)!;
  return seatsOf([node], separator, { source, start: 0, end: source.text.length })[0]!;
}

/** The first of the old items from `first` to `last` of which the node holds a part. */
function seatHeldBy(
  node: K.KlassNode,
  before: readonly K.KlassNode[],
  first: number,
  last: number,
): number | undefined {
  const home = originOf(before[first]!)?.source;
  let found: number | undefined;
  walk(node, (part) => {
    const span = originOf(part);
    if (!span || span.source !== home) return undefined;
    let seat = first;
    while (seat <= last && (originOf(before[seat]!)?.end ?? 0) <= span.start) seat++;
    if (seat > last || originOf(before[seat]!)!.start > span.start) return SKIP;
    found = seat;
    return STOP;
  });
  return found;
}

/** For each new item: the seat whose comments it has, and the seat whose spacing it has. */
export function assignSeats(
  before: readonly K.KlassNode[],
  items: readonly K.KlassNode[],
): { own: number[]; places: number[] } {
  const free = new Map(before.map((node, index) => [node, index]));
  const own = items.map((item) => {
    const seat = free.get(originalOf(item)) ?? NO_SEAT;
    free.delete(originalOf(item));
    return seat;
  });
  const kept = own.filter((seat) => seat !== NO_SEAT).sort((a, b) => a - b);
  let next = 0;
  let last = NO_SEAT;
  /** Where the run of new items in hand ends. */
  let runEnd = 0;
  const places = own.map((seat, index) => {
    if (seat !== NO_SEAT) return (last = kept[next++]!);
    // A new item where an old one has gone is its replacement.
    const end = kept[next] ?? before.length;
    if (last + 1 >= end) return NO_SEAT;
    if (runEnd <= index) for (runEnd = index; own[runEnd] === NO_SEAT;) runEnd++;
    // Where more have gone than have come, it replaces the one whose code it holds.
    const latest = end - (runEnd - index);
    const held = latest > last + 1 ? seatHeldBy(items[index]!, before, last + 1, latest) : undefined;
    return (own[index] = last = held ?? last + 1);
  });
  return { own, places };
}
