// Every traversal is a loop over `children`: a chain of 10,000 calls is a tree 20,000 deep.
import { type AstLike, listOf, NO_NODES, replaceChildren } from "./ast.js";
import { noteNode } from "./blame.js";
import type { AstTerminal } from "./raw-nodes.js";
import { keepLayout } from "./layouts.js";

/** Return it from a callback to leave out the node's children. */
export const SKIP: unique symbol = Symbol.for("kotlin-ast.skip");
/** Return it from a callback to end the walk. */
export const STOP: unique symbol = Symbol.for("kotlin-ast.stop");

/** A node and how the walk reached it. Nodes have no parent links. */
export class NodePath<Node extends AstLike = AstLike, Tree extends AstLike = AstLike> {
  constructor(
    readonly node: Node,
    /** The path of the parent. Undefined at the root. */
    readonly parentPath: NodePath<Tree, Tree> | undefined,
    /** The parent's children, this node among them. */
    readonly siblings: readonly Tree[],
    /** This node's place in `siblings`. */
    readonly index: number,
  ) {}

  get parent(): Tree | undefined {
    return this.parentPath?.node;
  }

  /** From the parent up to the root. */
  get ancestors(): Tree[] {
    const ancestors: Tree[] = [];
    for (let path = this.parentPath; path; path = path.parentPath) ancestors.push(path.node);
    return ancestors;
  }

  get previousSibling(): Tree | undefined {
    return this.siblings[this.index - 1];
  }

  get nextSibling(): Tree | undefined {
    return this.siblings[this.index + 1];
  }
}

keepLayout(new NodePath({} as AstLike, undefined, NO_NODES, 0));

export type Step = (node: AstLike, path: NodePath) => unknown;

/** Depth first, in source order. `exit` also runs for a skipped node. The paths go on from `above`. */
export function walk(ast: AstLike | readonly AstLike[], enter: Step | undefined, exit?: Step, above?: NodePath): void {
  let siblings = listOf(ast);
  let parent = above;
  let inHand: AstLike | undefined;
  try {
    for (let index = 0; ;) {
      if (index < siblings.length) {
        const node = (inHand = siblings[index]!);
        const path: NodePath = new NodePath(node, parent, siblings, index);
        const signal = enter?.(node, path);
        if (signal === STOP) return;
        siblings = signal === SKIP ? NO_NODES : node.children;
        parent = path;
        index = 0;
      } else {
        if (!parent || parent === above || exit?.((inHand = parent.node), parent) === STOP) return;
        siblings = parent.siblings;
        index = parent.index + 1;
        parent = parent.parentPath;
      }
    }
  } catch (error) {
    throw noteNode(error, inHand);
  }
}

/** What takes a node's place on the way down, and whether the walk goes on into it. */
export interface Replacement {
  readonly nodes: readonly AstLike[];
  readonly descend: boolean;
}

interface Frame {
  readonly path: NodePath | undefined;
  readonly children: readonly AstLike[];
  readonly results: AstLike[][];
  /** What is left to walk of the current child's replacement, in reverse. */
  pending: AstLike[];
}

/** Copies only the nodes above a change. `leave` sees each node with its new children. */
export function rebuild(
  roots: readonly AstLike[],
  arrive: (node: AstLike, path: NodePath) => Replacement | undefined,
  leave?: (node: AstLike, path: NodePath) => readonly AstLike[] | undefined,
): AstLike[] {
  const stack: Frame[] = [{ path: undefined, children: roots, results: [], pending: [] }];
  for (;;) {
    const frame = stack[stack.length - 1]!;
    const { children, results } = frame;
    const pathTo = (node: AstLike): NodePath => new NodePath(node, frame.path, children, results.length - 1);
    const next = frame.pending.pop();
    if (next) {
      stack.push({ path: pathTo(next), children: next.children, results: [], pending: [] });
    } else if (results.length < children.length) {
      const child = children[results.length]!;
      results.push([]);
      const replacement = arrive(child, pathTo(child)) ?? { nodes: [child], descend: true };
      if (replacement.descend) frame.pending = [...replacement.nodes].reverse();
      else results[results.length - 1] = [...replacement.nodes];
    } else {
      if (!frame.path) return results.flat();
      stack.pop();
      const { node, parentPath, siblings, index } = frame.path;
      const updated = withChildren(node, children, results);
      const finished = leave?.(updated, new NodePath(updated, parentPath, siblings, index)) ?? [updated];
      for (const result of finished) stack[stack.length - 1]!.results[index]!.push(result);
    }
  }
}

/** The node itself if no child has changed. */
export function withChildren(
  node: AstLike,
  children: readonly AstLike[],
  results: readonly (readonly AstLike[])[],
): AstLike {
  const unchanged = results.every((result, index) => result.length === 1 && result[0] === children[index]);
  return unchanged ? node : replaceChildren(node, results);
}

/** The outermost nodes with this description, `ast` itself included. */
export function flatten<Tree extends AstLike>(ast: Tree | readonly Tree[], description: string): Tree[] {
  const found: Tree[] = [];
  walk(ast, (node) => node.description === description && found.push(node as Tree) && SKIP);
  return found;
}

/** All terminals, hidden ones included. For a raw root, their text joined is the source. */
export function flattenTerminal(ast: AstLike | readonly AstLike[]): AstTerminal[] {
  const found: AstTerminal[] = [];
  walk(ast, (node) => node.kind === "AstTerminal" && found.push(node as AstTerminal));
  return found;
}
