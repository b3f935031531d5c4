// Builds the nodes of a dotted name.
import { withFields } from "../edit/site-edits.js";
import type * as K from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";

type Node = K.KlassNode;

export const identifier = (name: string): Node => buildNode("KlassIdentifier", { name });

export const navigation = (receiver: Node, selector: Node): Node =>
  buildNode("KlassNavigation", { receiver, selector });

/** `a.b.c` as an expression. */
export const dottedExpression = (parts: readonly string[]): Node => parts.map(identifier).reduce(navigation);

/** The type with `a.b.C` as its name. */
export function withDottedName(type: Node, parts: readonly string[]): Node {
  const names = parts.map(identifier);
  const qualifier = names
    .slice(0, -1)
    .reduce<Node | undefined>(
      (before, part) => buildNode("KlassType", { form: "named", qualifier: before, identifier: part }),
      undefined,
    );
  return withFields(type, { qualifier, identifier: names.at(-1) });
}
