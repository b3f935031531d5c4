import { type AstLike, originOf } from "../core/ast.js";
import { inTurn } from "../core/visit.js";
import { NodePath, SKIP, type Step, STOP, walk } from "../core/walk.js";
import { checkCallbacks, commentSteps, kotlinSteps } from "./callbacks.js";
import type { KlassComment, KlassNode } from "./nodes.js";

/** Gives `enter` and `exit` the calls for comments, each where it stands in the source. */
function withComments(enter: Step | undefined, exit: Step | undefined, onComment: Step): [Step, Step] {
  /** The comments of the open nodes that have not had their turn, the next one last. */
  const waiting: NodePath[] = [];
  const callWhile = (isDue: (next: NodePath) => boolean): typeof STOP | undefined => {
    while (waiting.length > 0 && isDue(waiting.at(-1)!)) {
      const path = waiting.pop()!;
      if (onComment(path.node, path) === STOP) return STOP;
    }
    return undefined;
  };
  const startOf = (node: AstLike): number => originOf(node)?.start ?? Infinity;
  const enterNode: Step = (node, path) => {
    const isEarlier = ({ node: comment }: NodePath): boolean =>
      (comment as KlassComment).placement === "before" || startOf(comment) < startOf(node);
    const signal = callWhile(isEarlier) ?? enter?.(node, path);
    const { comments = [] } = signal === SKIP ? {} : (node as KlassNode);
    for (let at = comments.length - 1; at >= 0; at--) waiting.push(new NodePath(comments[at]!, path, comments, at));
    return signal;
  };
  return [enterNode, (node, path) => callWhile(({ parentPath }) => parentPath === path) ?? exit?.(node, path)];
}

export function visit(ast: AstLike | readonly AstLike[], callbacks: object): void {
  checkCallbacks(ast, callbacks);
  const [enter, exit] = [inTurn(kotlinSteps(callbacks, "enter")), inTurn(kotlinSteps(callbacks, "exit"))];
  const onComment = inTurn(commentSteps(callbacks));
  walk(ast, ...(onComment ? withComments(enter, exit, onComment) : ([enter, exit] as const)));
}
