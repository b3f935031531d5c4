import type { Changes } from "../klass/base.js";
import type { KlassKind, KlassNode, NodeOfKind } from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";
import "../klass/shapes.js";

/** The field that tells the shapes of one kind apart. */
type Discriminant<Node> = keyof Node & ("keyword" | "form" | "loopType");

export type BuildFields<Node> = Node extends KlassNode ? Changes<Node> & Pick<Node, Discriminant<Node>> : never;

type Built<Node, Given> = Node extends KlassNode
  ? [Discriminant<Node>] extends [never]
    ? Node
    : Given extends Pick<Node, Discriminant<Node>>
      ? Node
      : never
  : never;

/** A node without source. Lists default to empty and flags to false. A missing or wrong field throws a `TypeError`. */
export function build<Kind extends KlassKind, const Given extends BuildFields<NodeOfKind<Kind>>>(
  kind: Kind,
  fields?: Given,
): Built<NodeOfKind<Kind>, Given> {
  return buildNode(kind, fields ?? {}) as Built<NodeOfKind<Kind>, Given>;
}
