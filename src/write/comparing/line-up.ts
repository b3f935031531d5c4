// Lines new nodes up with those that they replace, and makes them edited copies of those. From there on it does not
// matter whether `copy`, `build`, a tag or a pattern made a node: the source between its parts is kept.
import { type AstLike, listOf, originOf } from "../../core/ast.js";
import type { Source } from "../../core/source.js";
import { rebuild, type Replacement, SKIP, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { isParsed, originalOf } from "../../klass/origins.js";
import { isSameCode } from "../../klass/same-code.js";
import { fieldsOf, setExtra, shapeOf, slotsOf } from "../../klass/shape.js";
import { commentSpans } from "../../parser/comment-spans.js";
import { assignSeats } from "../lists/seats.js";
import type { Survey } from "./survey.js";
import { gapsOf, lineBreaksIn } from "../reusing/trivia.js";

/** How many of a list's lost items are compared with a new one. */
const MOST_CANDIDATES = 16;

const itemsOf = (node: K.KlassNode, field: string): readonly K.KlassNode[] =>
  listOf((fieldsOf(node)[field] ?? []) as K.KlassNode | K.KlassNode[]);

/** A block, or a lambda that a block's text could stand for. */
const isBareBraces = (node: K.KlassNode): boolean =>
  node.kind === "KlassBlock"
    ? !node.expressionBody
    : node.kind === "KlassLambda" && node.parameters.length === 0 && !node.emptyArrow;

function haveOneForm(node: K.KlassNode, old: K.KlassNode): boolean {
  if (node.kind === "KlassLambda" && isBareBraces(old)) return true;
  if (node.kind === "KlassBlock")
    return node.expressionBody ? old.kind === node.kind && old.expressionBody : isBareBraces(old);
  return shapeOf(node)!.id === shapeOf(old)!.id;
}

/** Its author has put comments between its parts, or lines where the old code had one. */
function hasOwnLayout(node: K.KlassNode, old: K.KlassNode): boolean {
  const gaps = originOf(node) ? gapsOf(originalOf(node)) : [];
  if (gaps.some((gap) => commentSpans(gap).length > 0)) return true;
  return gaps.some((gap) => lineBreaksIn(gap) > 0) && lineBreaksIn(originOf(old)!) === 0;
}

function resembles(node: K.KlassNode, old: K.KlassNode): boolean {
  if (node.kind === "KlassCall" && node.name !== undefined && node.name === (old as K.KlassCall).name) return true;
  return shapeOf(node)!.childFields.some((field) => {
    const before = itemsOf(old, field).slice(0, MOST_CANDIDATES);
    const now = itemsOf(node, field).slice(0, MOST_CANDIDATES);
    return now.some((child) => before.some((each) => each === originalOf(child) || isSameCode(each, child)));
  });
}

function asCopyOf(old: K.KlassNode, node: K.KlassNode): K.KlassNode {
  const shape = shapeOf(node)!;
  const origin = originOf(old)!;
  // Between a block and a lambda, the old braces are read as the new kind.
  const original = old.kind === node.kind ? old : shape.make(origin, { statements: (old as K.KlassBlock).statements });
  const copy = shape.make({ ...origin, original }, fieldsOf(node));
  const added = node.comments.filter((comment) => comment.placement !== "inside" || !originOf(comment));
  const oldDoc = "doc" in node && node.doc && (old as K.KlassDeclaration).doc;
  const comments =
    added.length === 0 ? original.comments : [...original.comments.filter((each) => each !== oldDoc), ...added];
  if (comments.length > 0) setExtra(copy, "comments", comments);
  return copy;
}

class LineUp {
  /** For a new node: the lost one that held the same children. */
  readonly #formerParents = new Map<K.KlassNode, K.KlassNode>();
  /** For a new node: the lost ones of its field, first the one whose place it has. */
  readonly #predecessors = new Map<K.KlassNode, { own: K.KlassNode | undefined; others: readonly K.KlassNode[] }>();
  readonly #taken = new Set<K.KlassNode>();

  constructor(
    private readonly survey: Survey,
    private readonly home: Source,
  ) {}

  of(root: K.KlassNode): K.KlassNode {
    let hasNewNodes = false;
    walk(
      root,
      (node) => (isParsed(node) ? SKIP : undefined),
      (node) => this.#isNew(node) && (hasNewNodes = true) && this.#findFormerParent(node as K.KlassNode),
    );
    return hasNewNodes ? (rebuild([root], (node) => this.#arrive(node as K.KlassNode))[0] as K.KlassNode) : root;
  }

  #isNew(node: AstLike): boolean {
    return originOf(node)?.source !== this.home;
  }

  #isFree(old: K.KlassNode | undefined): old is K.KlassNode {
    return old !== undefined && this.survey.isGone(old) && !this.#taken.has(old) && !this.#isNew(old);
  }

  #findFormerParent(node: K.KlassNode): void {
    if (isParsed(node)) return;
    for (const { field, node: child } of slotsOf(node)) {
      const place = this.survey.vacated.get(this.#formerParents.get(child) ?? originalOf(child));
      if (place?.field !== field || !this.#isFree(place.parent) || !haveOneForm(node, place.parent)) continue;
      this.#formerParents.set(node, place.parent);
      // A call's arguments have more of a layout to keep than its callee.
      if (field !== "callee") return;
    }
  }

  #findPredecessors(copy: K.KlassNode): void {
    for (const field of shapeOf(copy)!.childFields) {
      const [before, now] = [itemsOf(originalOf(copy), field), itemsOf(copy, field)];
      if (!now.some((child) => this.#isNew(child))) continue;
      const { own } = assignSeats(before, now);
      const others = before.filter((old) => this.#isFree(old) && old.comments.length === 0).slice(0, MOST_CANDIDATES);
      now.forEach(
        (child, index) => this.#isNew(child) && this.#predecessors.set(child, { own: before[own[index]!], others }),
      );
    }
  }

  #counterpart(node: K.KlassNode): K.KlassNode {
    const { own, others = [] } = this.#predecessors.get(node) ?? {};
    const same = [own, ...others].find((old) => this.#isFree(old) && isSameCode(old, node));
    if (same && !hasCommentsInside(node)) return this.#take(same);
    const fits = (old: K.KlassNode | undefined): old is K.KlassNode =>
      this.#isFree(old) && haveOneForm(node, old) && !hasOwnLayout(node, old);
    const old = [fits(own) && resembles(node, own) ? own : undefined, this.#formerParents.get(node)].find(fits);
    return old ? asCopyOf(this.#take(old), node) : node;
  }

  #take(old: K.KlassNode): K.KlassNode {
    this.#taken.add(old);
    return old;
  }

  #arrive(node: K.KlassNode): Replacement {
    const result = this.#isNew(node) ? this.#counterpart(node) : node;
    if (!isParsed(result) && !this.#isNew(result)) this.#findPredecessors(result);
    return { nodes: [result], descend: !isParsed(result) };
  }
}

const hasCommentsInside = (node: K.KlassNode): boolean => isParsed(node) && commentSpans(originOf(node)!).length > 0;

/** The same tree, with more of its nodes tied to the source of its root. */
export function linedUp(root: K.KlassNode, survey: Survey): K.KlassNode {
  const home = originOf(root)?.source;
  return home && survey.vacated.size > 0 ? new LineUp(survey, home).of(root) : root;
}
