import { type AstLike, isAst, listOf } from "../core/ast.js";
import type { Callbacks } from "../core/visit.js";
import { noteNode } from "../core/blame.js";
import { NodePath, rebuild, type Replacement, SKIP, type Step, STOP, walk } from "../core/walk.js";
import { checkCallbacks, commentSteps, kotlinSteps } from "../klass/callbacks.js";
import type { KlassComment, KlassNode } from "../klass/nodes.js";

/** Return it from a callback of `transform` to delete the node. */
export const REMOVE: unique symbol = Symbol.for("kotlin-ast.remove");

/** Nothing, or `false` as from `test && node`, keeps the node. */
export type TransformResult<Tree> =
  Tree | readonly Tree[] | typeof REMOVE | typeof SKIP | typeof STOP | false | undefined | void;

function nodesOf(result: unknown, node: AstLike): readonly AstLike[] {
  if (result === REMOVE) return [];
  if (result === undefined || result === false || result === SKIP || result === STOP) return [node];
  if (listOf(result).every(isAst)) return listOf(result as AstLike);
  throw new TypeError(`the callback for ${node.description} must return a node, an array of nodes, REMOVE or nothing`);
}

class Transformation {
  readonly #roots: readonly AstLike[];
  readonly #enter: readonly Step[];
  readonly #exit: readonly Step[];
  readonly #forComments: readonly Step[];
  #inHand: AstLike | undefined;
  readonly #replaced = new Set<AstLike>();
  #input: Set<AstLike> | undefined;
  #stopped = false;
  #skipped = false;

  constructor(roots: readonly AstLike[], callbacks: object) {
    checkCallbacks(roots, callbacks);
    this.#roots = roots;
    this.#enter = kotlinSteps(callbacks, "enter");
    this.#exit = kotlinSteps(callbacks, "exit");
    this.#forComments = commentSteps(callbacks);
  }

  run(): AstLike[] {
    try {
      return rebuild(
        this.#roots,
        (node, path) => this.#arrive(node, path),
        (node, path) => this.#apply(this.#exit, this.#withNewComments((this.#inHand = node), path), path),
      );
    } catch (error) {
      throw noteNode(error, this.#inHand);
    }
  }

  #withNewComments(node: AstLike, path: NodePath): AstLike {
    const { comments = [] } = this.#forComments.length === 0 ? {} : (node as KlassNode);
    const changed = comments.flatMap((comment, index) =>
      this.#apply(this.#forComments, comment, new NodePath(comment, path, comments, index)),
    );
    const isSame = changed.length === comments.length && changed.every((comment, index) => comment === comments[index]);
    return isSame ? node : (node as KlassComment).copy({ comments: changed as KlassComment[] });
  }

  /** A later callback runs only if those before it have kept the node. */
  #apply(steps: readonly Step[], node: AstLike, path: NodePath): readonly AstLike[] {
    for (const step of steps) {
      if (this.#stopped) break;
      const result = step(node, path);
      this.#stopped = result === STOP;
      this.#skipped ||= result === SKIP;
      const nodes = nodesOf(result, node);
      if (nodes.length !== 1 || nodes[0] !== node) return nodes;
    }
    return [node];
  }

  #arrive(node: AstLike, path: NodePath): Replacement {
    this.#skipped = false;
    this.#inHand = node;
    const nodes = this.#mayEnter(node, path) ? this.#apply(this.#enter, node, path) : [node];
    if (nodes.some((result) => result !== node)) {
      this.#replaced.add(node);
      this.#input ??= this.#listInput();
    }
    return { nodes, descend: !this.#stopped && !this.#skipped };
  }

  /** New nodes are not entered, nor is a node inside its own replacement, so wrapping a node cannot loop. */
  #mayEnter(node: AstLike, path: NodePath): boolean {
    if (this.#input?.has(node) === false) return false;
    for (let above = this.#replaced.has(node) ? path.parentPath : undefined; above; above = above.parentPath) {
      if (above.siblings[above.index] === node) return false;
    }
    return true;
  }

  #listInput(): Set<AstLike> {
    const input = new Set<AstLike>();
    walk(this.#roots, (node) => input.add(node));
    return input;
  }
}

/**
 * A new tree with the callbacks' changes. Untouched subtrees are shared with the input, which stays as it is.
 * A kind's callback and `enter` run before the children are transformed, and `exit` after.
 */
export function transform<Tree extends AstLike>(
  ast: Tree | readonly Tree[],
  callbacks: Callbacks<Tree, TransformResult<Tree>>,
): Tree | Tree[] {
  const results = new Transformation(listOf(ast), callbacks).run() as Tree[];
  if (Array.isArray(ast)) return results;
  if (results.length !== 1) throw new TypeError("the root must stay one node; pass [root] to get a list back");
  return results[0]!;
}
