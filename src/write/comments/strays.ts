// Finds the comments that a first writing has left out though their code is still there, and a node for each to go with.
import { originOf } from "../../core/ast.js";
import { lastAtMost, type Span } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { shapeOf } from "../../klass/shape.js";
import { commentSpans } from "../../parser/comment-spans.js";
import { seatOf } from "../lists/seats.js";
import type { Survey } from "../comparing/survey.js";
import { gapsOf, lineBreaksAt, visibleToken } from "../reusing/trivia.js";

export type Side = "before" | "after";

/** By the parsed node that they go with, in their order. */
export type Strays = Readonly<Record<Side, Map<K.KlassNode, Span[]>>>;

/** The text of a copied node, or of a lost one that has left a part in the tree. */
interface Region {
  readonly comments: Span[];
  /** The outermost nodes in it that are still there. */
  readonly kept: K.KlassNode[];
}

/** Their parents write these, so no comment can go with them. */
const NEVER_PLACED = /^Klass(?:StringText|StringEscape|ImportList)$/;

/** The lost nodes of which some part lives on. */
function remnantsOf(survey: Survey): Set<K.KlassNode> {
  const remnants = new Set<K.KlassNode>();
  for (const [node, { parent }] of [...survey.vacated].reverse()) {
    if ((survey.present.has(node) || remnants.has(node)) && survey.isGone(parent)) remnants.add(parent);
  }
  return remnants;
}

/** The comments between a node's parts, less those about an item of a list that is gone altogether. */
function commentsThatStay(
  node: K.KlassNode,
  isLeftOut: (comment: Span) => boolean,
  isRemoved: (child: K.KlassNode) => boolean,
): Span[] {
  const comments = gapsOf(node).flatMap(commentSpans).filter(isLeftOut);
  if (comments.length === 0) return comments;
  const doomed = new Set<number>();
  for (const child of node.children.filter(isRemoved)) {
    for (const separator of [",", ";"])
      for (const { start } of commentSpans(seatOf(child, separator))) doomed.add(start);
  }
  return comments.filter(({ start }) => !doomed.has(start));
}

/** It ends a line of code, or stands before a separator or a closing bracket. */
function trails({ source, start, end }: Span): boolean {
  const next = source.tokenText(visibleToken(source, source.tokenAt(end)));
  return lineBreaksAt(source, start, -1) === 0 && (lineBreaksAt(source, end, 1) > 0 || ",;)]}".includes(next));
}

function place({ comments, kept }: Region, owner: K.KlassNode, strays: Strays): void {
  const nodes = kept.sort((a, b) => originOf(a)!.start - originOf(b)!.start);
  const starts = [-1, ...nodes.map((node) => originOf(node)!.start)];
  let led: K.KlassNode | undefined;
  for (const comment of comments.sort((a, b) => a.start - b.start)) {
    const at = lastAtMost(starts, comment.start);
    const [previous, next] = [nodes[at - 1], nodes[at]];
    // Once a comment has gone with the next node, those after it must too, or they would pass it.
    if (next && (!previous || !trails(comment))) led = next;
    const [side, node] = next && led === next ? (["before", next] as const) : (["after", previous ?? owner] as const);
    if (!strays[side].get(node)?.push(comment)) strays[side].set(node, [comment]);
  }
}

export function findStrays(survey: Survey, isLeftOut: (comment: Span) => boolean): Strays {
  const strays: Strays = { before: new Map(), after: new Map() };
  const remnants = remnantsOf(survey);
  const isRemoved = (child: K.KlassNode): boolean => {
    if (!survey.isGone(child) || remnants.has(child)) return false;
    const { parent, field } = survey.vacated.get(child)!;
    return shapeOf(parent)!.fields[field]!.holds === "list" && !(parent.kind === "KlassBlock" && parent.expressionBody);
  };
  const regionOf = (top: K.KlassNode): Region => {
    const region: Region = { comments: [], kept: [] };
    const nodes = [top];
    for (const node of nodes) {
      // What a lost node holds is a region of its own, so that its comments stay with what is left of it.
      const isOwn = node === top || survey.isGone(top);
      if (isOwn) for (const comment of commentsThatStay(node, isLeftOut, isRemoved)) region.comments.push(comment);
      for (const child of node.children) {
        if (remnants.has(child)) nodes.push(child);
        else if (survey.present.has(child) && !NEVER_PLACED.test(child.kind)) region.kept.push(child);
      }
    }
    return region;
  };
  for (const node of [...survey.copied, ...remnants]) {
    const isTop = survey.copied.has(node) || !survey.isGone(survey.vacated.get(node)!.parent);
    if (isTop) place(regionOf(node), node, strays);
  }
  return strays;
}
