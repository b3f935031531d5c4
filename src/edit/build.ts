import type { Changes } from "../klass/base.js";
import type { KlassClassBody, KlassKind, KlassNode, NodeOfKind } from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";
import "../klass/shapes.js";

/** The field that tells the shapes of one kind apart. */
type Discriminant<Node> = keyof Node & ("keyword" | "form" | "loopType");

/** The field that `name` sets in its place. */
type NamedField<Node> = Node extends { kind: "KlassAnnotation" }
  ? "type"
  : keyof Node & ("identifier" | "callee" | "selector");

/** The fields that look required by their type, and are filled in when left out. */
type Defaulted<Node> =
  | "attachments"
  | "dollars"
  | "importList"
  | "packageHeader"
  | "placement"
  | (Node extends { kind: "KlassIdentifier" | "KlassModifier" } ? never : "name")
  | (Node extends { kind: "KlassAssignment" | "KlassNavigation" } ? "operator" : never)
  | (Node extends { keyword: "init" } | { body: KlassClassBody } ? "body" : never);

type Needed<Node> = {
  [Field in Exclude<keyof Changes<Node> & keyof Node, Defaulted<Node>>]: undefined extends Node[Field]
    ? never
    : Node[Field] extends boolean | readonly unknown[]
      ? never
      : Field;
}[Exclude<keyof Changes<Node> & keyof Node, Defaulted<Node>>];

export type BuildFields<Node> = Node extends KlassNode ? Changes<Node> & Pick<Node, Discriminant<Node>> : never;

type Built<Node, Given> = Node extends KlassNode
  ? [Discriminant<Node>] extends [never]
    ? Node
    : Given extends Pick<Node, Discriminant<Node>>
      ? Node
      : never
  : never;

type Missing<Node, Given> = Node extends KlassNode
  ? Exclude<Needed<Node>, keyof Given | ("name" extends keyof Given ? NamedField<Node> : never)>
  : never;

/** Asks for each field that the node needs, and refuses each that it lacks. */
type Complete<Node, Given> = [Node] extends [never]
  ? unknown
  : { readonly [Field in Missing<Node, Given>]: Node[Field & keyof Node] } & {
      readonly [Field in Exclude<keyof Given, keyof Changes<Node>>]: `no such field: ${Field & string}`;
    };

/** A node without source. Lists default to empty and flags to false. A missing or wrong field throws a `TypeError`. */
export function build<Kind extends KlassKind, const Given extends BuildFields<NodeOfKind<Kind>>>(
  kind: Kind,
  ...fields: [Missing<NodeOfKind<Kind>, object>] extends [never]
    ? [fields?: Given & NoInfer<Complete<Built<NodeOfKind<Kind>, Given>, Given>>]
    : [fields: Given & NoInfer<Complete<Built<NodeOfKind<Kind>, Given>, Given>>]
): Built<NodeOfKind<Kind>, Given> {
  return buildNode(kind, fields[0] ?? {}) as Built<NodeOfKind<Kind>, Given>;
}
