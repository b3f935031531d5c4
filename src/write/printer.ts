// Turns pieces that have no source into steps.
import type * as K from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";
import { type Changes, isParsed } from "./changes.js";
import { endsWithoutBody, takesElse } from "./edges.js";
import { isPrinted, type Lead, type ListPiece, type Piece } from "./layout/pieces.js";
import type { Style } from "./output.js";
import { angleClosers, needsSemicolon } from "./separators.js";
import { code, type NodeStep, type Shift, type Step } from "./steps.js";

/** The node that is being written, and all that its steps depend on. */
export interface Frame {
  readonly node: K.KlassNode;
  readonly changes: Changes;
  readonly style: Style;
  readonly reuse: boolean;
  /** The indentation of the line that the node starts on. */
  readonly indent: string;
  readonly shift: Shift | undefined;
}

export const isLineLead = (lead: Lead): boolean => lead === "line" || lead === "blank";

export function spacing(lead: Lead, indent: string): Step[] {
  if (lead === "") return [];
  return [lead === " " ? { do: "space" } : { do: "line", indent, count: lead === "blank" ? 2 : 1 }];
}

export const indentOf = (piece: Piece, { indent, style }: Frame): string =>
  piece.indented ? indent + style.indentUnit : indent;

export const leadOf = (piece: Piece, frame: Frame): Step[] => spacing(piece.lead, indentOf(piece, frame));

/** `else if guard ->` would go on with an `if` that ends the entry before it. */
function closedOff(item: K.KlassNode, next: K.KlassNode | undefined): K.KlassNode {
  const isOpen =
    item.kind === "KlassWhenEntry" &&
    next?.kind === "KlassWhenEntry" &&
    next.guard &&
    next.conditions.length === 0 &&
    takesElse(item);
  return isOpen ? item.copy({ body: buildNode("KlassBlock", { statements: [item.body] }) as K.KlassBlock }) : item;
}

/** Makes the steps for the items of a list, each with the brackets that its neighbours call for. */
export function itemSteps({ items, field, separator }: ListPiece, parent: K.KlassNode): NodeStep[] {
  const closers = separator === "," && !isParsed(parent) ? angleClosers(items) : undefined;
  return items.map((item, index) => ({
    do: "node",
    node: closedOff(item, items[index + 1]),
    parent,
    field,
    parenthesize: closers?.has(item),
  }));
}

export const mustEndInSemicolon = (item: K.KlassNode, next: K.KlassNode | undefined): boolean =>
  endsWithoutBody(item) || (next !== undefined && needsSemicolon(item, next));

function listSteps(list: ListPiece, frame: Frame): Step[] {
  const { items, separator, trailingComma } = list;
  return itemSteps(list, frame.node).flatMap((step, index) => {
    const next = items[index + 1];
    const separated = separator === ";" ? mustEndInSemicolon(step.node, next) : next !== undefined || trailingComma;
    return [
      step,
      ...(separated ? [code(separator, separator === ";")] : []),
      ...(next ? spacing(list.between(step.node, next), indentOf(list, frame)) : []),
    ];
  });
}

/** Without the first piece's lead. */
export function printPieces(pieces: readonly Piece[], frame: Frame): Step[] {
  return pieces.filter(isPrinted).flatMap((piece, index): Step[] => {
    const lead = index === 0 ? [] : leadOf(piece, frame);
    if ("text" in piece) return [...lead, code(piece.text, piece.once)];
    return "items" in piece
      ? lead.concat(listSteps(piece, frame))
      : [...lead, { do: "node", node: piece.node, parent: frame.node, field: piece.field }];
  });
}
