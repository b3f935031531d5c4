import { type AstLike, originOf } from "../core/ast.js";

/** The node as it was parsed. A node that is no copy is its own original. */
export const originalOf = <Node extends AstLike>(node: Node): Node => (originOf(node)?.original ?? node) as Node;

export const isParsed = (node: AstLike): boolean => originOf(node) !== undefined && originalOf(node) === node;
