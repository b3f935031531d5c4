// Annotations, context parameters and modifiers, which the source may have in any order.
import { originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import { originalOf } from "../../klass/origins.js";
import { lineBreaksAt } from "../reusing/trivia.js";
import {
  asPrefix,
  bracketed,
  type Context,
  flat,
  isPrinted,
  type Lead,
  type Piece,
  type Pieces,
  token,
} from "./pieces.js";

export type Prefixed = K.KlassNode & {
  readonly annotations: readonly K.KlassAnnotation[];
  readonly modifiers?: readonly K.KlassModifier[];
};

interface Part {
  readonly field: string;
  readonly node: K.KlassNode;
}

const partsOf = (node: Prefixed): Part[][] => [
  node.annotations.map((annotation) => ({ field: "annotations", node: annotation })),
  node.kind === "KlassDeclaration"
    ? node.contextParameters.slice(0, 1).map((first) => ({ field: "contextParameters", node: first }))
    : [],
  (node.modifiers ?? []).map((modifier) => ({ field: "modifiers", node: modifier })),
];

/** Each field fills the places that it had in the source, and what is left over follows its last one. */
function inWrittenOrder(node: Prefixed): Part[] {
  const groups = partsOf(node);
  const original = originalOf(node);
  if (!originOf(node) || groups.filter((group) => group.length > 0).length < 2) return groups.flat();
  const places = partsOf(original).map((group) => group.map((part) => originOf(part.node)?.start ?? 0));
  const fallbacks = [-1, places[0]!.at(-1) ?? -1, Number.MAX_SAFE_INTEGER];
  return groups
    .flatMap((group, kind) =>
      group.map((part, index) => ({ part, place: places[kind]![index] ?? places[kind]!.at(-1) ?? fallbacks[kind]! })),
    )
    .sort((a, b) => a.place - b.place)
    .map(({ part }) => part);
}

/** An edited node keeps its annotations on their own lines, or on its line, as they were. */
function annotationLead(ownLine: boolean, { original }: Context): Lead {
  const last = (original as Prefixed | undefined)?.annotations.at(-1);
  const span = last && originOf(last);
  return (span ? lineBreaksAt(span.source, span.end, 1) > 0 : ownLine) ? "line" : " ";
}

const isFunModifier = ({ node }: Part): boolean => node.kind === "KlassModifier" && node.name === "fun";

export function withPrefix(
  node: Prefixed,
  context: Context,
  rest: Pieces,
  { ownLine = false, opensParenthesis = false } = {},
): Pieces {
  if (node.annotations.length === 0 && partsOf(node).flat().length === 0) return rest;
  const parts = inWrittenOrder(node).sort((a, b) => Number(isFunModifier(a)) - Number(isFunModifier(b)));
  const pieces: Piece[] = [];
  let lead: Lead = " ";
  for (const { field, node: part } of parts) {
    if (field === "contextParameters")
      flat([token(lead, "context"), bracketed("", "()", node as K.KlassDeclaration, field)], pieces);
    else pieces.push({ key: originalOf(part), lead, field, node: part });
    lead =
      field === "modifiers" ? " " : field === "annotations" ? annotationLead(ownLine, context) : ownLine ? "line" : " ";
  }
  // Without parentheses of its own, the annotation would take those that follow for its arguments.
  const last = parts.at(-1)!.node;
  const closer = opensParenthesis &&
    last.kind === "KlassAnnotation" &&
    last.arguments.length === 0 && { ...token("", "()"), once: true };
  const following = flat(rest);
  const first = following.findIndex(isPrinted);
  return [asPrefix(pieces), closer, following.map((piece, index) => (index === first ? { ...piece, lead } : piece))];
}
