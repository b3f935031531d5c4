// A layout spells a node as tokens, children and lists. New nodes are printed from it, and for an edited
// node the layouts before and after show which stretches of its source have to change.
import { SKIP, STOP, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { fieldsOf } from "../../klass/shape.js";
import { hardKeywords } from "../../parser/token-kinds.js";

/** The white space before a piece. */
export type Lead = "" | " " | "line" | "blank";

interface PieceBase {
  /** The same in both layouts of an edited node, for the piece that plays the same part. */
  readonly key: unknown;
  readonly lead: Lead;
  /** A line that it starts is one level deeper. */
  readonly indented?: boolean;
  /** The line break before it is part of the meaning. */
  readonly mustBreak?: boolean;
  /** Belongs to the piece after it, and is inserted right before that. */
  readonly prefix?: boolean;
}

export interface TokenPiece extends PieceBase {
  readonly text: string;
  /** Not printed, though the source may have it, like the parentheses of `f() { }`. */
  readonly optional?: boolean;
  /** Not printed if the text before it ends the same way. */
  readonly once?: boolean;
}

export interface ChildPiece extends PieceBase {
  readonly field: string;
  readonly node: K.KlassNode;
}

export interface ListStyle {
  /** A `;` is only written where a line break does not do. */
  readonly separator: "," | ";" | "." | "";
  readonly between: (previous: K.KlassNode, next: K.KlassNode) => Lead;
  readonly trailingComma?: boolean;
}

/** Never empty. */
export interface ListPiece extends PieceBase, ListStyle {
  readonly field: string;
  readonly items: readonly K.KlassNode[];
  /** It takes a line for each item, though its source does not. */
  readonly opened?: boolean;
}

export type Piece = TokenPiece | ChildPiece | ListPiece;

export type Pieces = Piece | false | undefined | readonly Pieces[];

export interface Context {
  readonly parent: K.KlassNode | undefined;
  readonly field: string;
  /** The parsed node whose source is being edited. */
  readonly original?: K.KlassNode | undefined;
}

export const isPrinted = (piece: Piece): boolean => !("text" in piece && piece.optional);

export const isStatementPlace = ({ parent, field }: Context): boolean =>
  field === "statements" && !(parent?.kind === "KlassBlock" && parent.expressionBody);

export function flat(pieces: Pieces, into: Piece[] = []): Piece[] {
  if (Array.isArray(pieces)) for (const part of pieces as readonly Pieces[]) flat(part, into);
  else if (pieces) into.push(pieces as Piece);
  return into;
}

export const token = (lead: Lead, text: string, key: string = text): TokenPiece => ({ key, lead, text });

export function child<Node extends K.KlassNode>(
  lead: Lead,
  node: Node,
  field: keyof Node & string,
): ChildPiece | undefined {
  const value = fieldsOf(node)[field] as K.KlassNode | undefined;
  return value && { key: field, lead, field, node: value };
}

export function list<Node extends K.KlassNode>(
  lead: Lead,
  node: Node,
  field: keyof Node & string,
  style: ListStyle,
): ListPiece | undefined {
  const items = fieldsOf(node)[field] as readonly K.KlassNode[];
  return items.length > 0 ? { key: field, lead, field, items, ...style } : undefined;
}

/** A token and the child or list that it introduces, or neither. */
export const introduced = (lead: Lead, text: string, piece: ChildPiece | ListPiece | undefined): Pieces =>
  piece && [token(lead, text, piece.field + text), piece];

export const indented = (pieces: Pieces): Piece[] => flat(pieces).map((piece) => ({ ...piece, indented: true }));
export const asPrefix = (pieces: Pieces): Piece[] => flat(pieces).map((piece) => ({ ...piece, prefix: true }));
export const optionalIf = (optional: boolean, pieces: Pieces): Piece[] =>
  flat(pieces).map((piece) => ({ ...piece, optional }));

export const COMMAS: ListStyle = { separator: ",", between: () => " " };
export const COMMA_LINES: ListStyle = { separator: ",", between: () => "line", trailingComma: true };
export const DOTS: ListStyle = { separator: ".", between: () => "" };
export const SPACES: ListStyle = { separator: "", between: () => " " };

function standsApart(node: K.KlassNode): boolean {
  if (node.kind !== "KlassDeclaration" || node.keyword === "get" || node.keyword === "set" || node.keyword === "field")
    return false;
  return !("accessors" in node) || node.accessors.length + node.annotations.length > 0 || node.doc !== undefined;
}

export const LINES: ListStyle = {
  separator: ";",
  between: (previous, next) => (standsApart(previous) || standsApart(next) ? "blank" : "line"),
};

/** Roughly what is left of a line of 100 for the inside of a pair of brackets. */
const ROOM = 70;

export function needsLines(node: K.KlassNode): boolean {
  if (node.comments.length > 0 || node.kind === "KlassWhen") return true;
  if (node.kind === "KlassBlock") return !node.expressionBody && node.statements.length > 0;
  return node.kind === "KlassLambda"
    ? node.statements.length > 1
    : node.kind === "KlassClassBody" && node.members.length > 0;
}

/** An estimate, which stops as soon as the room is used up. */
export function fitsOnLine(nodes: readonly K.KlassNode[]): boolean {
  let width = 0;
  walk(nodes, (each) => {
    const node = each as K.KlassNode;
    const text =
      "text" in node
        ? node.text
        : node.kind === "KlassIdentifier" || node.kind === "KlassModifier"
          ? node.name
          : undefined;
    width += needsLines(node) ? Infinity : (text?.length ?? 0) + 1;
    return width > ROOM ? STOP : text === undefined ? undefined : SKIP;
  });
  return width <= ROOM;
}

/** A comma list in brackets, with a line for each item if it is long. */
export function bracketed<Node extends K.KlassNode>(
  lead: Lead,
  brackets: string,
  node: Node,
  field: keyof Node & string,
): Pieces {
  const items = fieldsOf(node)[field] as readonly K.KlassNode[];
  const broken = (items.length > 1 || items[0]?.comments.length) && brackets !== "<>" && !fitsOnLine(items);
  return [
    token(lead, brackets[0]!, `${field}(`),
    broken ? indented(list("line", node, field, COMMA_LINES)) : list("", node, field, COMMAS),
    token(broken ? "line" : "", brackets[1]!, `${field})`),
  ];
}

/** The same, or nothing for an empty list. */
export function bracketedIfAny<Node extends K.KlassNode>(
  lead: Lead,
  brackets: string,
  node: Node,
  field: keyof Node & string,
): Pieces {
  return optionalIf((fieldsOf(node)[field] as readonly unknown[]).length === 0, bracketed(lead, brackets, node, field));
}

export function braced(content: Pieces): Pieces {
  const inner = indented(content);
  return [token(" ", "{"), inner, token(inner.some(isPrinted) ? "line" : "", "}")];
}

export const quoted = (name: string): string =>
  /^[\p{L}_][\p{L}\p{Nd}_]*$/u.test(name) && !hardKeywords.has(name) ? name : `\`${name}\``;
