// `parse` maps the inside of a body only when somebody reads it, since most work needs few of the bodies.
import { type AstLike, NO_NODES } from "../core/ast.js";
import { RuleNode } from "../core/raw-nodes.js";
import type * as K from "../klass/nodes.js";
import { child, type Context, has } from "./helpers.js";

/** The state of a mapping that may put work off. A user's rules may count on their order, so only `parse` has it. */
export const ON_DEMAND = {};

/** For fewer rules than this, putting them off costs more than mapping them. */
const LEAST_RULES = 60;

/** The value for a list that `tools/generate/node-layouts.ts` names as deferrable. `raw` holds its items. */
export function onDemand<Node>(
  raw: AstLike | undefined,
  { state }: Context,
  make: () => readonly Node[],
): readonly Node[] {
  return state === ON_DEMAND && raw instanceof RuleNode && raw.size >= LEAST_RULES
    ? (make as unknown as readonly Node[])
    : make();
}

export function statementsIn(braces: AstLike, context: Context): readonly K.KlassStatement[] {
  const list = child(braces, "statements");
  return list
    ? onDemand(has(list, "statement") ? list : undefined, context, () => context.map<K.KlassStatement>(list))
    : NO_NODES;
}
