// What the summary's rules share.
import { type AstLike, NO_NODES, ORIGIN, type Origin } from "../core/ast.js";
import { type MapContext, missing } from "../core/mapping.js";
import type { AstNode, AstTerminal } from "../core/raw-nodes.js";
import { type AstResult, AstSuccess } from "../core/result.js";
import { TreeMapBuilder } from "../core/tree-mapper.js";
import type * as K from "../klass/nodes.js";
import { fieldsOf, type Shape, shapeOf, type Stored } from "../klass/shape.js";
import type { KotlinRule, KotlinToken } from "../parser/parse-raw.js";

export type KotlinName = KotlinRule | KotlinToken;
export type Context = MapContext<KotlinName>;
export type Mapped = AstResult<readonly AstLike[]>;

export const rules = new TreeMapBuilder<KotlinName>();

/** Raw nodes and parsed summary nodes have one. A node from a user's rule may not. */
export const spanOf = (node: AstLike): Origin => (node as unknown as { [ORIGIN]: Origin })[ORIGIN];

export const spanning = (first: Origin, last: AstLike): Origin => ({
  source: first.source,
  start: first.start,
  end: spanOf(last).end,
});

/** The rule's result: one node over the text of `raw`. */
export function produce<Node extends K.KlassNode>(shape: Shape<Node>, raw: AstLike, fields: Stored<Node>): Mapped {
  return new AstSuccess([shape.make(spanOf(raw), fields)]);
}

export const results = (nodes: readonly AstLike[]): Mapped => new AstSuccess(nodes);

/** A node with more fields and a wider span. Unlike a `copy`, it still counts as parsed and unchanged. */
export function widen<Node extends K.KlassNode>(node: Node, span: Origin, fields: Stored<Node>): Node {
  const shape = shapeOf(node) as Shape<Node> | undefined;
  return shape ? shape.make(span, { ...fieldsOf(node), ...fields }) : node;
}

export function child(node: AstLike, description: KotlinName): AstNode | undefined {
  const { children } = node;
  for (let index = 0; index < children.length; index++) {
    if (children[index]!.description === description) return children[index] as AstNode;
  }
  return undefined;
}

export const has = (node: AstLike, description: KotlinName): boolean => child(node, description) !== undefined;

/** The source text. Only for nodes with no hidden token inside, such as operators and names. */
export function textOf(node: AstLike): string {
  if (node.kind === "AstTerminal") return (node as AstTerminal).text;
  const { children } = node;
  return children.length === 1 ? textOf(children[0]!) : children.map(textOf).join("");
}

export const unquote = (name: string): string => (name.charCodeAt(0) === 0x60 ? name.slice(1, -1) : name);

/** The label of `return@label` and its kin. */
export function labelOf(token: AstLike): string | undefined {
  const text = textOf(token);
  return text.includes("@") ? unquote(text.slice(text.indexOf("@") + 1)) : undefined;
}

export const normalizeLineBreaks = (text: string): string =>
  text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;

/** What one raw node maps to, where the grammar needs a node. */
export function single<Node extends AstLike = K.KlassExpression>(raw: AstLike, context: Context): Node {
  return context.map<Node>(raw)[0] ?? missing(raw, "place");
}

/** What all the children that are rules map to. */
export function flattened(node: AstLike, context: Context): Mapped {
  const mapped: AstLike[] = [];
  const { children } = node;
  for (let index = 0; index < children.length; index++) {
    if (children[index]!.kind === "AstTerminal") continue;
    for (const result of context.map(children[index]!)) mapped.push(result);
  }
  return new AstSuccess(mapped.length === 0 ? NO_NODES : mapped);
}

export function ofKind<Kind extends K.KlassKind>(nodes: readonly AstLike[], kind: Kind): readonly K.NodeOfKind<Kind>[] {
  if (nodes.length === 0) return NO_NODES;
  const found = nodes.filter((node) => node.kind === kind);
  return found.length === 0 ? NO_NODES : (found as K.NodeOfKind<Kind>[]);
}

/** One node that a `declare` call fills with the annotations, context parameters and modifiers in `prefix`. */
export function declare<Node extends K.KlassNode>(
  shape: Shape<Node>,
  span: Origin,
  prefix: readonly AstLike[],
  fields: Stored<Node>,
): Node {
  const node = shape.make(span, fields);
  if (prefix.length > 0) {
    const target = fieldsOf(node);
    target["annotations"] = ofKind(prefix, "KlassAnnotation");
    target["modifiers"] = ofKind(prefix, "KlassModifier");
    if (shape.fields["contextParameters"]) target["contextParameters"] = ofKind(prefix, "KlassDeclaration");
  }
  return node;
}

/** The result of a rule that starts with `modifiers?`. */
export function declared<Node extends K.KlassNode>(
  shape: Shape<Node>,
  raw: AstLike,
  context: Context,
  fields: Stored<Node>,
): Mapped {
  return new AstSuccess([declare(shape, spanOf(raw), context.all(raw, "modifiers"), fields)]);
}
