// What `write` works through. A node expands into further steps, so that no depth of tree needs the call stack.
import type { Span } from "../core/source.js";
import type * as K from "../klass/nodes.js";

/** How the lines of moved source are indented anew. */
export interface Shift {
  readonly from: string;
  readonly to: string;
  readonly fromUnit: string;
  readonly toUnit: string;
}

export function shiftIndent(indent: string, shift: Shift | undefined): string {
  if (!shift) return indent;
  const { from, to, fromUnit, toUnit } = shift;
  if (indent.length < from.length) return to.slice(0, Math.max(0, to.length - from.length + indent.length));
  return to + indent.slice(from.length).replaceAll(fromUnit, toUnit);
}

export interface NodeStep {
  readonly do: "node";
  readonly node: K.KlassNode;
  readonly parent: K.KlassNode | undefined;
  readonly field: string;
  /** Set where the node stands in its old place in source that is being copied. */
  readonly home?: { readonly shift: Shift | undefined } | undefined;
  /** The node's source does not fit here. */
  readonly reprint?: boolean;
  /** Needs parentheses for a reason that only its list shows. */
  readonly parenthesize?: boolean | undefined;
  /** For an item of a list: what becomes of the comments around it in its source. */
  readonly seat?: "copied" | "printed" | "left";
}

export interface CopyStep {
  readonly do: "copy";
  readonly span: Span;
  readonly shift: Shift | undefined;
  /** The text comes with a node that has moved away from its place, or that is duplicated. */
  readonly carries?: "away" | "along";
}

export type Step =
  | NodeStep
  /** With `once`, a `;` or an annotation's `()` that is left out if the output already ends in one. */
  | { readonly do: "code"; readonly text: string; readonly once?: boolean | undefined }
  /** Text of a string, next to which no space may be added. */
  | { readonly do: "verbatim"; readonly text: string }
  | { readonly do: "space" }
  | { readonly do: "line"; readonly indent: string; readonly count: number }
  /** Indents the line anew, if it is still empty. */
  | { readonly do: "indent"; readonly text: string }
  | CopyStep
  /** The comments that have lost their place, and go with this node. */
  | { readonly do: "strays"; readonly node: K.KlassNode; readonly side: "before" | "after" }
  /** Steps that depend on what has been written by then. */
  | { readonly do: "expand"; readonly steps: () => Step[] }
  | { readonly do: "run"; readonly action: () => void };

export const code = (text: string, once?: boolean): Step => ({ do: "code", text, once });
export const verbatim = (text: string): Step => ({ do: "verbatim", text });
export const run = (action: () => void): Step => ({ do: "run", action });
