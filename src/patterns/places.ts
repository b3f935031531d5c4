// What can stand where.
import type { NodePath } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { isBranch } from "../klass/predicates.js";
import { fieldHolding } from "../klass/shape.js";

export type Path = NodePath<K.KlassNode, K.KlassNode>;

const EXPRESSION =
  /^Klass(?:Identifier|Literal|String|Binary|Unary|TypeOperation|Call|TypeApplication|Navigation|Index|CallableReference|CollectionLiteral|Lambda|ObjectLiteral|Parenthesized|This|Super|If|When|Try|Jump)$/;

export function isExpression(node: K.KlassNode): boolean {
  if (node.kind === "KlassLabeled" || node.kind === "KlassAnnotated") return isExpression(node.body);
  return node.kind === "KlassDeclaration" ? node.keyword === "fun" && !node.identifier : EXPRESSION.test(node.kind);
}

export const isStatement = (node: K.KlassNode): boolean =>
  isExpression(node) ||
  /^Klass(?:Assignment|LoopStatement|Destructuring|Labeled|Annotated)$/.test(node.kind) ||
  (node.kind === "KlassDeclaration" && node.keyword !== "parameter");

/** An identifier there is a name, and no expression. */
export const holdsName = (field: string): boolean => /^(?:identifier|selector|path|alias)$/.test(field);

export const holdsStatement = (parent: K.KlassNode, field: string): boolean =>
  isBranch(parent, field) || (field === "statements" && !(parent.kind === "KlassBlock" && parent.expressionBody));

/** The field of the parent that holds the node. Undefined at the top. */
export const fieldOf = ({ parent, siblings, index }: Path): string | undefined =>
  parent && fieldHolding(parent, siblings[index]!);

/** Code in this field runs only on a condition. */
export const isConditional = (parent: K.KlassNode, field: string): boolean =>
  parent.kind === "KlassBinary"
    ? field === "right" && /^(?:\?:|&&|\|\|)$/.test(parent.operator)
    : isBranch(parent, field);
