// Writes a list. An item keeps its comments and its separator, wherever it came from; the spacing stays where it was.
import { originOf } from "../../core/ast.js";
import type { Span } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { isParsed, originalOf } from "../../klass/origins.js";
import { commentSpans } from "../../parser/comment-spans.js";
import { type Frame, indentOf, isLineLead, shiftOf, spacing } from "../frame.js";
import type { Lead, ListPiece } from "../layout/pieces.js";
import { carriedGap, inheritedHeadings, type Item, itemsOf, takesComments } from "./list-items.js";
import { NO_SEAT, type Seat } from "./seats.js";
import { angleClosers, closedOff, mustEndInSemicolon } from "./separators.js";
import { code, type Shift, shiftIndent, type Step } from "../steps.js";
import { isBlank, lineBreaksAt, lineBreaksIn, startsLine } from "../reusing/trivia.js";

function isOnLines(list: ListPiece, seats: readonly Seat[], { node }: Frame): boolean {
  if (seats.length === 0 || list.opened) return isLineLead(list.lead);
  if (list.separator === ";")
    return node.kind === "KlassFile" || node.kind === "KlassImportList" || seats.some(startsLine);
  return (seats.length > 1 ? seats.slice(1) : seats).every(startsLine);
}

class ListWriter {
  readonly #steps: Step[] = [];
  /** The gap before each seat. The first is the parent's to write. */
  readonly #gaps: Span[];
  readonly #onLines: boolean;
  /** No blank line parts the items, so none parts a new one. */
  readonly #compact: boolean;
  readonly #indent: string;

  constructor(
    private readonly list: ListPiece,
    private readonly seats: readonly Seat[],
    private readonly frame: Frame,
  ) {
    this.#gaps = seats.map(({ source, start }, index) => ({
      source,
      start: seats[index - 1]?.end ?? start,
      end: start,
    }));
    this.#onLines = isOnLines(list, seats, frame);
    this.#compact = seats.length > 2 && this.#gaps.every((gap) => lineBreaksIn(gap) < 2);
    const aligned = list.opened ? undefined : seats.find(startsLine);
    this.#indent = aligned
      ? shiftIndent(aligned.source.indentationAt(originOf(aligned.node)!.start), frame.shift)
      : indentOf(list, frame);
  }

  steps(): Step[] {
    const { seats, list, frame } = this;
    const bringsComments = frame.reuse && takesComments(list, this.#onLines);
    const items = itemsOf(list, seats, bringsComments, frame);
    const headings = inheritedHeadings(seats, items);
    const closers = list.separator === "," && !isParsed(frame.node) ? angleClosers(list.items) : undefined;
    // Sorting leaves no sense in the blank lines between groups of imports.
    const regroups = list.key === "imports" && items.some(({ lead, place }) => lead !== place);
    let used = 0;
    items.forEach((item, index) => {
      const [previous, next] = [items[index - 1], items[index + 1]];
      const gaps = item.place === NO_SEAT ? [] : this.#gaps.slice(used + 1, item.place + 1);
      if (item.place !== NO_SEAT) used = item.place;
      this.#separate(regroups ? gaps.filter((gap) => !isBlank(gap)) : gaps, previous, item);
      if (headings.has(item.lead)) this.#copy(headings.get(item.lead)!);
      this.#lead(item);
      this.#steps.push({
        do: "node",
        node: closedOff(item.node, next?.node),
        parent: frame.node,
        field: list.field,
        home: item.isAtHome ? { shift: frame.shift } : undefined,
        parenthesize: closers?.has(item.node),
        seat: item.isAtHome || item.carried ? "copied" : bringsComments ? "printed" : "left",
      });
      this.#tail(
        item,
        list.separator === ";" ? this.#needsSemicolon(item, next) : next !== undefined || this.#endsInComma(item),
      );
    });
    this.#keepDetachedComments(this.#gaps.slice(used + 1), items.length > 0);
    return this.#steps;
  }

  #copy(span: Span): void {
    this.#steps.push({ do: "copy", span, shift: this.frame.shift });
  }

  #shiftOf({ source, node }: Seat): Shift | undefined {
    return shiftOf(source, originOf(node)!.start, this.#indent, this.frame);
  }

  /** If the item has left its old place, so has this text. */
  #carry(span: Span, seat: Seat): void {
    const carries = this.frame.changes.survey.vacated.has(seat.node) ? "away" : "along";
    this.#steps.push({ do: "copy", span, shift: this.#shiftOf(seat), carries });
  }

  #lead({ node, lead, isAtHome, carried }: Item): void {
    const seat = this.seats[lead];
    const oldDoc = !isAtHome && "doc" in node && node.doc && (seat?.node as K.KlassDeclaration | undefined)?.doc;
    if (oldDoc && !this.frame.changes.survey.present.has(seat!.node)) this.frame.changes.editComment(oldDoc, "");
    if (seat) this.#copy({ ...seat, end: originOf(seat.node)!.start });
    this.#steps.push({ do: "strays", node, side: "before" });
    if (!carried) return;
    // A comment may be indented otherwise than its code.
    if (startsLine(carried))
      this.#steps.push({
        do: "indent",
        text: shiftIndent(carried.source.indentationAt(carried.start), this.#shiftOf(carried)),
      });
    this.#carry({ ...carried, end: originOf(node)!.start }, carried);
  }

  #tail({ node, tail, carried }: Item, separated: boolean): void {
    const { separator } = this.list;
    const seat = this.seats[tail];
    if (separated && !(carried ?? seat)?.separator) this.#steps.push(code(separator, separator === ";"));
    if (carried) for (const span of tailOf(carried, separated)) this.#carry(span, carried);
    this.#steps.push({ do: "strays", node, side: "after" });
    if (seat) for (const span of tailOf(seat, separated && !carried)) this.#copy(span);
  }

  #defaultLead(previous: K.KlassNode, next: K.KlassNode): Lead {
    const lead = this.list.between(previous, next);
    if (this.seats.length === 0) return lead;
    if (!this.#onLines) return isLineLead(lead) ? " " : lead;
    return lead === "blank" && !this.#compact ? lead : "line";
  }

  /** Comments that a blank line sets apart belong to no item, and outlive their neighbours. Gives what follows the last. */
  #keepDetachedComments(gaps: readonly Span[], spaced: boolean): Span | undefined {
    let rest: Span | undefined;
    for (const gap of gaps) {
      const comments = commentSpans(gap);
      if (comments.length === 0 || this.frame.ledger.claimed.has(gap)) continue;
      this.#copy({ ...gap, start: spaced || rest ? gap.start : comments[0]!.start, end: comments.at(-1)!.end });
      rest = { ...gap, start: comments.at(-1)!.end };
    }
    return rest;
  }

  #separate(gaps: readonly Span[], previous: Item | undefined, next: Item): void {
    const rest = this.#keepDetachedComments(gaps, previous !== undefined);
    const carried = carriedGap(previous, next);
    const usable = gaps.filter(
      (gap) => !this.frame.ledger.claimed.has(gap) && (!this.list.opened || lineBreaksIn(gap) > 0),
    );
    if (rest) this.#copy(rest);
    else if (!previous) return;
    else if (carried) this.#carry(carried, next.carried!);
    else if (hasBlankLine(previous.carried, 1, this.frame) || hasBlankLine(next.carried, -1, this.frame))
      this.#steps.push(...spacing("blank", this.#indent));
    else if (usable.length > 0)
      this.#copy(usable.reduce((widest, gap) => (lineBreaksIn(gap) >= lineBreaksIn(widest) ? gap : widest)));
    else this.#steps.push(...spacing(this.#defaultLead(previous.node, next.node), this.#indent));
  }

  #endsInComma({ carried }: Item): boolean {
    const last = (this.list.opened && carried) || this.seats.at(-1);
    return last ? last.separator !== undefined : this.list.trailingComma === true;
  }

  /** The two follow each other as their seats did. */
  #wereNeighbours(item: Item, next: Item | undefined): boolean {
    if (carriedGap(item, next)) return true;
    if (item.carried || this.list.opened) return false;
    if (item.tail === NO_SEAT) return false;
    return next ? next.lead === item.tail + 1 && next.place === next.lead : item.tail === this.seats.length - 1;
  }

  #needsSemicolon(item: Item, next: Item | undefined): boolean {
    const { seats, frame } = this;
    const seat = item.carried?.separator || carriedGap(item, next) ? item.carried : seats[item.tail];
    const nextSeat = next && (carriedGap(item, next) ? next.carried : seats[next.lead]);
    const hasOwn =
      seat?.separator !== undefined && (seat === item.carried || !frame.ledger.claimed.has(seat.separator));
    const isUntouched = (each: Item | undefined, at: Seat | undefined): boolean =>
      !each || (at?.node === originalOf(each.node) && frame.changes.isUnchanged(each.node));
    const wereNeighbours = this.#wereNeighbours(item, next);
    if (wereNeighbours && isUntouched(item, seat) && isUntouched(next, nextSeat)) return hasOwn;

    // A `;` that only parted two statements on one line goes with the second.
    const endedItsLine = hasOwn && (seat === seats.at(-1) || lineBreaksAt(seat.source, seat.end, 1) > 0);
    if (hasOwn && (wereNeighbours || endedItsLine)) return true;
    const gap = next && next.place > 0 && !this.list.opened ? this.#gaps[next.place] : undefined;
    const sharesLine = next !== undefined && seats.length > 0 && (gap ? lineBreaksIn(gap) === 0 : !this.#onLines);
    if (sharesLine && !wereNeighbours) return true;
    // The rules are cautious, and the source may have done without what they ask for.
    const sourceDidWithout = wereNeighbours && mustEndInSemicolon(seat!.node, nextSeat?.node);
    return !sourceDidWithout && mustEndInSemicolon(item.node, next?.node);
  }
}

/** A template has a blank line on this side of the item, before a value that is spliced in. */
function hasBlankLine(seat: Seat | undefined, side: 1 | -1, { home }: Frame): boolean {
  if (!seat || seat.source === home) return false;
  const { source, start, end } = seat;
  const hasNeighbour = /\S/.test(
    side > 0 ? source.text.slice(end, end + 200) : source.text.slice(Math.max(0, start - 200), start),
  );
  return hasNeighbour && lineBreaksAt(source, side > 0 ? end : start, side) > 1;
}

/** What follows the node in its seat. */
function tailOf(seat: Seat, withSeparator: boolean): Span[] {
  const tail = { ...seat, start: originOf(seat.node)!.end };
  if (withSeparator || !seat.separator) return [tail];
  const before = { ...tail, end: seat.separator.start };
  return [...(isBlank(before) ? [] : [before]), { ...tail, start: seat.separator.end }];
}

/** With seats, the steps stand for the source from the first one's start to the last one's end. */
export const listSteps = (list: ListPiece, seats: readonly Seat[], frame: Frame): Step[] =>
  new ListWriter(list, seats, frame).steps();
