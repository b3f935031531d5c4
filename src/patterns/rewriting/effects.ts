// Captured code that does something, and so must not run more often than it did.
import { SKIP, STOP, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { quoted } from "../fitting.js";
import type { Warning } from "./draft.js";

type Nodes = K.KlassNode | readonly K.KlassNode[];

const acts = (node: K.KlassNode): boolean =>
  node.kind === "KlassCall" ||
  node.kind === "KlassAssignment" ||
  node.kind === "KlassObjectLiteral" ||
  (node.kind === "KlassBinary" && node.infix) ||
  (node.kind === "KlassUnary" && /^(?:\+\+|--)$/.test(node.operator));

export function hasEffect(nodes: Nodes): boolean {
  let found = false;
  walk(nodes, (node) => (node.kind === "KlassLambda" ? SKIP : (found = acts(node as K.KlassNode)) && STOP));
  return found;
}

export const runsTwice = (nodes: Nodes): Warning => ({
  code: "runs-twice",
  message: `the replacement runs ${quoted(nodes)} more than once`,
});
