// Writes an edited node from its source. Its layouts before and after are compared piece by piece, and
// whatever lies between the pieces that both have is copied.
import { originOf } from "../../core/ast.js";
import { type Span, spanText } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { commentSpans } from "../../parser/comment-spans.js";
import { originalOf } from "../../klass/origins.js";
import { type Frame, isLineLead, leadOf } from "../frame.js";
import { type ChildPiece, isPrinted, type Piece, type TokenPiece } from "../layout/pieces.js";
import { isBracketedAnnotation, type Located, withAnnotationBrackets } from "./locate.js";
import { listSteps } from "../lists/lists.js";
import { MAY_START_LINE } from "../guards/precedence.js";
import { printPieces } from "../printer.js";
import { code, type Step } from "../steps.js";
import { isBlank, lineBreaksIn, skipTrailingComments } from "./trivia.js";

/** A piece that both layouts have. */
interface Pair {
  readonly before: Located;
  readonly after: Piece;
}

/** `@[A B]` has no place for an annotation of its own, so any change to such a list spells all of it out. */
function withBracketedAnnotations(old: readonly Located[], node: K.KlassNode): readonly Located[] {
  const isEntry = ({ piece }: Located): boolean => "node" in piece && isBracketedAnnotation(piece.node);
  if (!old.some(isEntry)) return old;
  const [now, before] = [(node as K.KlassFile).annotations, (originalOf(node) as K.KlassFile).annotations];
  const isSame =
    now.length === before.length &&
    now.every((each, at) => originalOf(each) === before[at] && each.target === before[at].target);
  return old.map((each) =>
    isEntry(each)
      ? withAnnotationBrackets(isSame ? each : { ...each, piece: { ...each.piece, key: undefined } })
      : each,
  );
}

const isBraced = (piece: Piece): boolean =>
  "node" in piece && piece.node.kind === "KlassBlock" && !piece.node.expressionBody;

const gainsBraces = ({ before, after }: Pair): boolean => isBraced(after) && !isBraced(before.piece);

/** The old operator started a line, where the new one would start a statement. */
const cannotStartLine = ({ before: { piece }, after }: Pair, gap: Span): boolean =>
  after.key === "operator" &&
  lineBreaksIn(gap) > 0 &&
  MAY_START_LINE.has((piece as TokenPiece).text) &&
  !MAY_START_LINE.has((after as TokenPiece).text);

export class Patch {
  #steps: Step[] = [];

  constructor(private readonly frame: Frame) {}

  /** `written` is a first piece that the caller has dealt with. */
  steps(span: Span, located: readonly Located[], pieces: readonly Piece[], written?: Located): Step[] {
    const old = withBracketedAnnotations(located, this.frame.node);
    const indexes = new Map(old.map(({ piece }, index) => [piece.key, index]));
    let previous = written;
    let followsNewBraces = false;
    let next = 0;
    let added: Piece[] = [];
    for (const after of pieces) {
      const index = indexes.get(after.key) ?? -1;
      const before = old[index];
      // A token that is no longer needed goes, and one that never was stays.
      if (!before || index < next || (!isPrinted(after) && isPrinted(before.piece))) {
        if (isPrinted(after)) added.push(after);
        continue;
      }
      const pair = { before, after };
      const gap = { ...span, start: previous?.end ?? span.start, end: before.start };
      const isAdjacent = previous !== undefined && index === next && added.length === 0;
      if (isAdjacent && cannotStartLine(pair, gap)) {
        previous = this.#endLineWith(pair, gap);
      } else {
        // Braces keep to the lines of the code around them, wherever the branch stood that they replace.
        if (isAdjacent && (followsNewBraces || gainsBraces(pair))) this.#add(leadOf(after, this.frame));
        else this.#between(gap, previous, old.slice(next, index), added, pair);
        this.#update(pair);
        previous = before;
      }
      [followsNewBraces, next, added] = [gainsBraces(pair), index + 1, []];
    }
    this.#between({ ...span, start: previous?.end ?? span.start }, previous, old.slice(next), added, undefined);
    return this.#steps;
  }

  /** Writes the operator before the gap. Gives its old place, with the space after that. */
  #endLineWith({ before, after }: Pair, gap: Span): Located {
    this.#add([...leadOf(after, this.frame), code((after as TokenPiece).text)]);
    this.#copy(gap);
    const { source, end } = before;
    return source.text[end] === " " ? { ...before, end: source.tokenEnd(source.tokenAt(end)) } : before;
  }

  #add(steps: readonly Step[]): void {
    for (const step of steps) this.#steps.push(step);
  }

  #copy(span: Span): void {
    this.#steps.push({ do: "copy", span, shift: this.frame.shift });
  }

  #update({ before, after }: Pair): void {
    const { frame } = this;
    const { piece } = before;
    if ("items" in after) return this.#add(listSteps(after, before.seats, frame));
    if ("text" in after) {
      const isSame = (piece as TokenPiece).text === after.text && !after.once;
      return isSame ? this.#copy(before) : this.#add([code(after.text, after.once)]);
    }
    const old = (piece as ChildPiece).node;
    const home = old === originalOf(after.node) ? { shift: frame.shift } : undefined;
    this.#copy({ ...before, end: originOf(old)!.start });
    this.#steps.push({ do: "node", node: after.node, parent: frame.node, field: after.field, home });
    this.#copy({ ...before, start: originOf(old)!.end });
  }

  /** `gap` runs from one piece that stays to the next. */
  #between(
    gap: Span,
    previous: Located | undefined,
    removed: readonly Located[],
    added: readonly Piece[],
    next: Pair | undefined,
  ): void {
    if (removed.length === 0) {
      // Whether a list fits on a line is for the author to say, so an edit elsewhere does not wrap it anew.
      const mayRespace =
        next && (next.after.mustBreak || (!isLineLead(next.after.lead) && !isLineLead(next.before.piece.lead)));
      if (added.length > 0) this.#insert(gap, previous, added, next);
      else if (previous && mayRespace) this.#respace(gap, next);
      else this.#copy(gap);
      return;
    }
    const left = { ...gap, end: removed[0]!.start };
    const right = { ...gap, start: removed.at(-1)!.end };
    // Of a list that has lost all its items, the comments that stood apart are left.
    const remains = removed.flatMap(({ piece, seats }) =>
      "items" in piece ? listSteps({ ...piece, items: [] }, seats, this.frame) : [],
    );
    if (added.length > 0) {
      if (previous) this.#respace(left, { before: removed[0]!, after: added[0]! });
      else this.#copy(left);
      this.#add([...remains, ...printPieces(added, this.frame)]);
      if (next) this.#respace(right, next);
      else this.#copy(right);
    } else if (remains.length > 0) {
      this.#copy(left);
      this.#add(remains);
      this.#copy(right);
    } else {
      this.#close(left, right, removed[0]!.piece.prefix === true, previous, next);
    }
  }

  /** Copies the gap, unless the piece after it now calls for other spacing. */
  #respace(gap: Span, { before, after }: Pair, fillEmpty = false): void {
    const differs = before.piece.lead !== after.lead || after.mustBreak || (fillEmpty && gap.start === gap.end);
    const fits = lineBreaksIn(gap) > 0 && after.lead !== "" && !(after.lead === "blank" && lineBreaksIn(gap) < 2);
    if (differs && isBlank(gap) && !fits) this.#add(leadOf(after, this.frame));
    else this.#copy(gap);
  }

  #insert(gap: Span, previous: Located | undefined, added: readonly Piece[], next: Pair | undefined): void {
    const { frame } = this;
    const first = added[0]!;
    if (next && (!previous || first.prefix)) {
      if (previous && gap.start === gap.end) this.#add(leadOf(first, frame));
      this.#copy(gap);
      return this.#add([...printPieces(added, frame), ...leadOf(next.after, frame)]);
    }
    // A new line goes below the comments that end the one before, and before a closer below all of them.
    const closes = next !== undefined && "text" in next.after && /^[)}\]]?$/.test(next.after.text);
    const lastComment = closes ? commentSpans(gap).at(-1)?.end : undefined;
    const afterSemicolon = gap.start + (isLineLead(first.lead) ? (/^[ \t]*;/.exec(spanText(gap))?.[0].length ?? 0) : 0);
    const at = isLineLead(first.lead)
      ? (lastComment ?? skipTrailingComments(gap.source, afterSemicolon, gap.end))
      : gap.start;
    this.#copy({ ...gap, end: at });
    this.#add([...(previous ? leadOf(first, frame) : []), ...printPieces(added, frame)]);
    if (next) this.#respace({ ...gap, start: at }, next, true);
    else this.#copy({ ...gap, start: at });
  }

  /** Of the two gaps around removed pieces, one is enough. */
  #close(left: Span, right: Span, wasPrefix: boolean, previous: Located | undefined, next: Pair | undefined): void {
    if (!isBlank(left) || !isBlank(right)) {
      const keptEnd = Math.max(left.start + spanText(left).trimEnd().length, commentSpans(left).at(-1)?.end ?? 0);
      const spacedAnyway = !next || /^\s/.test(spanText(right));
      // Before a closer, the right gap has the indentation that fits.
      const preferRight = spacedAnyway && (lineBreaksIn(right) > 0 || lineBreaksIn({ ...left, start: keptEnd }) === 0);
      this.#copy(preferRight && previous ? { ...left, end: keptEnd } : left);
      if ((preferRight && previous) || !isBlank(right)) this.#copy(right);
    } else if (!previous) {
      this.#copy(left);
    } else if (next) {
      const [leftBreaks, rightBreaks] = [lineBreaksIn(left), lineBreaksIn(right)];
      const isEnd = "text" in next.after && !next.after.indented && isLineLead(next.before.piece.lead) && !wasPrefix;
      const keepLeft =
        !isEnd &&
        (leftBreaks === rightBreaks
          ? wasPrefix
          : leftBreaks > rightBreaks && (wasPrefix || isLineLead(next.after.lead)));
      if (next.after.lead !== "") this.#respace(keepLeft ? left : right, next);
    }
  }
}
