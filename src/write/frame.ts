// The node that is being written, and the white space before its pieces.
import type { Source } from "../core/source.js";
import type * as K from "../klass/nodes.js";
import type { Changes } from "./comparing/changes.js";
import type { Lead, Piece } from "./layout/pieces.js";
import type { Ledger } from "./comments/ledger.js";
import type { Shift, Step } from "./steps.js";
import { type Style, styleOf } from "./reusing/style.js";

/** All that a node's steps depend on. */
export interface Frame {
  readonly node: K.KlassNode;
  readonly changes: Changes;
  readonly ledger: Ledger;
  readonly style: Style;
  readonly reuse: boolean;
  /** The source of the tree's root, which the style comes from. */
  readonly home: Source | undefined;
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

/** For text that comes from the line at `offset`, and goes to a line that starts with `to`. */
export function shiftOf(
  source: Source,
  offset: number,
  to: string,
  { home, style }: Pick<Frame, "home" | "style">,
): Shift | undefined {
  const from = source.indentationAt(offset);
  return source === home && from === to
    ? undefined
    : { from, to, fromUnit: styleOf(source).indentUnit, toUnit: style.indentUnit };
}
