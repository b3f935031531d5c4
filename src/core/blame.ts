// Which node a callback had in hand when it threw. The command names that place in the Kotlin file.
import type { AstLike } from "./ast.js";

const NODES = Symbol.for("kotlin-ast.nodesInHand");

/** The innermost walk's node comes first. */
export const nodesInHand = (error: unknown): readonly AstLike[] =>
  (error as { [NODES]?: AstLike[] } | null | undefined)?.[NODES] ?? [];

/** Returns the error, which looks no different to its catcher. */
export function noteNode(error: unknown, node: AstLike | undefined): unknown {
  if (node && error instanceof Error)
    Reflect.defineProperty(error, NODES, { value: [...nodesInHand(error), node], configurable: true });
  return error;
}
