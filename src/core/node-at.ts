import { type AstLike, originOf } from "./ast.js";
import { lastAtMost } from "./source.js";
import { NodePath } from "./walk.js";

/** From this many children on, a node's are kept and searched by halves, so that asking for each is not quadratic. */
const MANY = 32;

/** `starts` is there if the children lie one after the other, as they do until an edit moves one. */
const wideNodes = new WeakMap<AstLike, { children: readonly AstLike[]; starts: number[] | undefined }>();

function childrenOf(node: AstLike): { children: readonly AstLike[]; starts?: number[] | undefined } {
  const known = wideNodes.get(node);
  if (known) return known;
  const { children } = node;
  if (children.length < MANY) return { children };
  const spans = children.map(originOf);
  const inOrder = spans.every((span, index) => span !== undefined && span.start >= (spans[index - 1]?.end ?? 0));
  wideNodes.set(node, { children, starts: inOrder ? spans.map((span) => span!.start) : undefined });
  return wideNodes.get(node)!;
}

/** The innermost node that holds the character at `offset`. Between nodes, that is their parent. */
export function nodeAt<Tree extends AstLike>(ast: Tree, offset: number): NodePath<Tree, Tree> {
  if (!Number.isInteger(offset)) throw new TypeError("the offset must be a whole number");
  const holds = (node: AstLike | undefined): boolean => {
    const origin = node && originOf(node);
    return origin !== undefined && origin.start <= offset && offset < origin.end;
  };
  for (let path = new NodePath<Tree, Tree>(ast, undefined, [ast], 0); ;) {
    const { children, starts } = childrenOf(path.node);
    // The imports of a Gradle script can reach around a statement, which comes later.
    const index = starts ? lastAtMost(starts, offset) : children.findLastIndex(holds);
    if (!holds(children[index])) return path;
    path = new NodePath(children[index] as Tree, path, children as readonly Tree[], index);
  }
}
