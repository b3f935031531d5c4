// What the summary's rules share.
import { type AstLike, NO_NODES, ORIGIN, type Origin } from "../core/ast.js";
import { type MapContext, mapEach, missing } from "../core/mapping.js";
import { type AstNode, type AstTerminal, childNamed, RuleNode } from "../core/raw-nodes.js";
import { type AstResult, AstSuccess } from "../core/result.js";
import { TreeMapBuilder } from "../core/tree-mapper.js";
import type * as K from "../klass/nodes.js";
import { type Fields, fieldsOf, type Shape, shapeOf, type Stored } from "../klass/shape.js";
import type { KotlinRule, KotlinToken } from "../parser/parse-raw.js";

export type KotlinName = KotlinRule | KotlinToken;
export type Context = MapContext<KotlinName>;
export type Mapped = AstResult<readonly AstLike[]>;

export const rules = new TreeMapBuilder<KotlinName>();

/**
 * Raw nodes and parsed summary nodes have one. A node from a user's rule may not. The engine is much faster
 * with a read that only ever meets one class, hence the two.
 */
export const spanOf = (node: AstLike): Origin =>
  node instanceof RuleNode ? node[ORIGIN] : (node as unknown as { [ORIGIN]: Origin })[ORIGIN];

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
  if (!shape) return node;
  const wider = shape.make(span, node);
  for (const name in fields) fieldsOf(wider)[name] = (fields as Fields)[name] ?? fieldsOf(wider)[name];
  return wider;
}

export const child = (node: AstLike, description: KotlinName): AstNode | undefined =>
  childNamed(node, description) as AstNode | undefined;

export const firstChild = (node: AstLike): AstLike => (node instanceof RuleNode ? node.firstChild : node.children[0]!);

/** The children that are no tokens. */
export const rulesIn = (node: AstLike): readonly AstLike[] =>
  node instanceof RuleNode ? node.rules() : node.children.filter(({ kind }) => kind !== "AstTerminal");

export const has = (node: AstLike, description: KotlinName): boolean => child(node, description) !== undefined;

/** The source text. Only for nodes with no hidden token inside, such as operators and names. */
export function textOf(node: AstLike): string {
  const text =
    node instanceof RuleNode ? node.sourceText : node.kind === "AstTerminal" ? (node as AstTerminal).text : undefined;
  return text ?? node.children.map(textOf).join("");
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
export const flattened = (node: AstLike, context: Context): Mapped => new AstSuccess(mapEach(rulesIn(node), context));

export function ofKind<Kind extends K.KlassKind>(nodes: readonly AstLike[], kind: Kind): readonly K.NodeOfKind<Kind>[] {
  if (nodes.length === 0) return NO_NODES;
  const found = nodes.filter((node) => node.kind === kind);
  return found.length === 0
    ? NO_NODES
    : ((found.length === nodes.length ? nodes : found.slice()) as K.NodeOfKind<Kind>[]);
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
