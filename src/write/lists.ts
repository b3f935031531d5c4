// Edits a list in its source. An item keeps its comments and its separator; the spacing stays where it was.
import { originOf } from "../core/ast.js";
import { type Span, spanText } from "../core/source.js";
import type * as K from "../klass/nodes.js";
import { commentSpans } from "../parser/comment-spans.js";
import { originalOf } from "./changes.js";
import type { Lead, ListPiece } from "./layout/pieces.js";
import type { Seat } from "./locate.js";
import { type Frame, indentOf, isLineLead, itemSteps, mustEndInSemicolon, spacing } from "./printer.js";
import { code, shiftIndent, type Step } from "./steps.js";
import { isBlank, lineBreaksAt, lineBreaksIn } from "./trivia.js";

const NONE = -1;

/** The node has left its place. If its comments went along, they must not be copied from the source as well. */
export function vacate(node: K.KlassNode, { changes }: Frame, successor?: K.KlassNode): void {
  const carried = changes.moved.get(node) === true;
  const newDoc = successor?.kind === "KlassDeclaration" && successor.doc !== undefined;
  for (const comment of node.comments) {
    if (comment.placement !== "inside" && (carried || (newDoc && comment === (node as K.KlassDeclaration).doc)))
      changes.editComment(comment, "");
  }
}

/** For each new item: the seat whose comments it has, and the seat whose spacing it has. */
function assignSeats(seats: readonly Seat[], items: readonly K.KlassNode[]): { own: number[]; places: number[] } {
  const free = new Map(seats.map(({ node }, index) => [node, index]));
  const own = items.map((item) => {
    const seat = free.get(originalOf(item)) ?? NONE;
    free.delete(originalOf(item));
    return seat;
  });
  const kept = own.filter((seat) => seat !== NONE).sort((a, b) => a - b);
  let next = 0;
  let last = NONE;
  const places = own.map((seat, index) => {
    if (seat !== NONE) return (last = kept[next++]!);
    // A new item where an old one has gone is its replacement.
    return last + 1 < (kept[next] ?? seats.length) ? (own[index] = ++last) : NONE;
  });
  return { own, places };
}

export class ListPatch {
  readonly #steps: Step[] = [];
  readonly #gaps: Span[];
  readonly #onLines: boolean;
  readonly #compact: boolean;
  readonly #indent: string;

  constructor(
    private readonly seats: readonly Seat[],
    private readonly list: ListPiece,
    private readonly frame: Frame,
  ) {
    const { source, start } = seats[0]!;
    // The gap before each seat. The first is the parent's to write.
    this.#gaps = seats.map((seat, index) => ({ source, start: seats[index - 1]?.end ?? start, end: seat.start }));
    const startsLine = (seat: Seat): boolean => lineBreaksAt(source, seat.start, -1) > 0;
    const judged = seats.length > 1 ? seats.slice(1) : seats;
    const topLevel = frame.node.kind === "KlassFile" || frame.node.kind === "KlassImportList";
    this.#onLines = list.separator === ";" ? topLevel || seats.some(startsLine) : judged.every(startsLine);
    this.#compact = seats.length > 2 && this.#gaps.every((gap) => lineBreaksIn(gap) < 2);
    const aligned = seats.find(startsLine);
    this.#indent = aligned ? shiftIndent(source.indentationAt(aligned.start), frame.shift) : indentOf(list, frame);
  }

  /** Stands for the source from the first seat's start to the last one's end. */
  steps(): Step[] {
    const { seats, list, frame } = this;
    const { items } = list;
    const { own, places } = assignSeats(seats, items);
    const successors = new Map(own.map((seat, index) => [seat, items[index]!]));
    seats.forEach(({ node }, seat) => {
      const successor = successors.get(seat);
      if (!successor || originalOf(successor) !== node) vacate(node, frame, successor);
      // The node lives on where it can have no comments, as the operand of a call for instance.
      if (!successor && frame.changes.moved.get(node) === false) this.#keepComments(seats[seat]!);
    });
    // Sorting leaves no sense in the blank lines between groups of imports.
    const regroup = list.key === "imports" && own.some((seat, index) => seat !== places[index]);
    let used = 0;
    itemSteps(list, frame.node).forEach((step, index) => {
      const place = places[index]!;
      const gaps = place === NONE ? [] : this.#gaps.slice(used + 1, place + 1);
      if (place !== NONE) used = place;
      const seat = seats[own[index]!];
      this.#separate(regroup ? gaps.filter((gap) => !isBlank(gap)) : gaps, items[index - 1], step.node);
      if (seat) this.#copy({ ...seat, end: originOf(seat.node)!.start });
      this.#steps.push(seat?.node === originalOf(step.node) ? { ...step, home: { shift: frame.shift } } : step);
      this.#finishItem(seat, this.#needsSeparator(index, own, places));
    });
    this.#keepDetachedComments(this.#gaps.slice(used + 1), items.length > 0);
    return this.#steps;
  }

  #copy(span: Span): void {
    this.#steps.push({ do: "copy", span, shift: this.frame.shift });
  }

  #keepComments({ source, start, end, node }: Seat): void {
    const own = originOf(node)!;
    const spans = [
      ...commentSpans({ source, start, end: own.start }),
      ...commentSpans({ source, start: own.end, end }),
    ];
    this.#steps.push({ do: "comments", texts: spans.map(spanText) });
  }

  #defaultLead(previous: K.KlassNode, next: K.KlassNode): Lead {
    const lead = this.list.between(previous, next);
    if (!this.#onLines) return isLineLead(lead) ? " " : lead;
    return lead === "blank" && !this.#compact ? lead : "line";
  }

  /** Comments that a blank line sets apart belong to no item, and outlive their neighbours. */
  #keepDetachedComments(gaps: readonly Span[], spaced: boolean): Span | undefined {
    let rest: Span | undefined;
    for (const gap of gaps) {
      const comments = commentSpans(gap);
      if (comments.length === 0) continue;
      this.#copy({ ...gap, start: spaced || rest ? gap.start : comments[0]!.start, end: comments.at(-1)!.end });
      rest = { ...gap, start: comments.at(-1)!.end };
    }
    return rest;
  }

  #separate(gaps: readonly Span[], previous: K.KlassNode | undefined, next: K.KlassNode): void {
    const rest = this.#keepDetachedComments(gaps, previous !== undefined);
    if (rest) this.#copy(rest);
    else if (!previous) return;
    else if (gaps.length > 0)
      this.#copy(gaps.reduce((widest, gap) => (lineBreaksIn(gap) >= lineBreaksIn(widest) ? gap : widest)));
    else this.#steps.push(...spacing(this.#defaultLead(previous, next), this.#indent));
  }

  #needsSeparator(index: number, own: readonly number[], places: readonly number[]): boolean {
    const { seats, list, frame } = this;
    const [item, next] = [list.items[index]!, list.items[index + 1]];
    if (list.separator !== ";") return next !== undefined || seats.at(-1)!.separator !== undefined;
    const [seat, nextSeat] = [seats[own[index]!], seats[own[index + 1]!]];
    const untouched = (node: K.KlassNode | undefined, at: Seat | undefined): boolean =>
      !node || (at?.node === originalOf(node) && frame.changes.isUnchanged(node));
    const wereNeighbours = next
      ? own[index + 1] === own[index]! + 1 && places[index + 1] === own[index + 1]
      : seat === seats.at(-1);
    if (seat && wereNeighbours && untouched(item, seat) && untouched(next, nextSeat))
      return seat.separator !== undefined;
    const gap = this.#gaps[places[index + 1]!];
    const sameLine = next !== undefined && (gap && places[index + 1]! > 0 ? lineBreaksIn(gap) === 0 : !this.#onLines);
    const wasNeeded =
      seat !== undefined &&
      wereNeighbours &&
      seat.separator === undefined &&
      mustEndInSemicolon(seat.node, nextSeat?.node);
    // A `;` that only parted two statements on one line goes with the second.
    const keepsOwn =
      seat?.separator !== undefined &&
      (wereNeighbours || seat === seats.at(-1) || lineBreaksAt(seat.source, seat.end, 1) > 0);
    return keepsOwn || (sameLine && !(seat && wereNeighbours)) || (!wasNeeded && mustEndInSemicolon(item, next));
  }

  #finishItem(seat: Seat | undefined, separated: boolean): void {
    const { separator } = this.list;
    if (separated && !seat?.separator) this.#steps.push(code(separator, separator === ";"));
    if (!seat) return;
    const tail = { ...seat, start: originOf(seat.node)!.end };
    if (separated || !seat.separator) return this.#copy(tail);
    const beforeSeparator = { ...tail, end: seat.separator.start };
    if (!isBlank(beforeSeparator)) this.#copy(beforeSeparator);
    this.#copy({ ...tail, start: seat.separator.end });
  }
}
