import type { AstLike } from "./ast.js";
import { type NodePath, type SKIP, type Step, STOP, walk } from "./walk.js";

/** Callbacks by kind, and `enter` and `exit` for all kinds. A kind's callback may be such a pair too. */
export type Callbacks<Tree extends AstLike, Result> = EnterAndExit<Tree, Tree, Result> & {
  readonly [Kind in Tree["kind"]]?:
    Callback<Extract<Tree, { kind: Kind }>, Tree, Result> | EnterAndExit<Extract<Tree, { kind: Kind }>, Tree, Result>;
};

type Callback<Node extends AstLike, Tree extends AstLike, Result> = (node: Node, path: NodePath<Node, Tree>) => Result;

interface EnterAndExit<Node extends AstLike, Tree extends AstLike, Result> {
  readonly enter?: Callback<Node, Tree, Result>;
  readonly exit?: Callback<Node, Tree, Result>;
}

/** Only `SKIP` and `STOP` mean anything, so `(node) => list.push(node)` is a fine callback. */
export type VisitResult = typeof SKIP | typeof STOP | object | string | number | boolean | null | undefined | void;

/** The callbacks of one phase, by kind. */
export function callbacksByKind(callbacks: object, phase: "enter" | "exit"): Map<string, Step> {
  const byKind = new Map<string, Step>();
  for (const [kind, entry] of Object.entries(callbacks) as [
    string,
    Step | Partial<Record<typeof phase, Step>> | undefined,
  ][]) {
    if (kind === "enter" || kind === "exit") continue;
    const callback = typeof entry === "function" ? phase === "enter" && entry : entry?.[phase];
    if (callback) byKind.set(kind, callback.bind(callbacks));
  }
  return byKind;
}

function stepOf(callbacks: Partial<Record<"enter" | "exit", Step>>, phase: "enter" | "exit"): Step | undefined {
  const general = callbacks[phase]?.bind(callbacks);
  const byKind = callbacksByKind(callbacks, phase);
  if (byKind.size === 0) return general;
  const specific: Step = (node, path) => byKind.get(node.kind)?.(node, path);
  if (!general) return specific;
  const [first, second] = phase === "enter" ? [general, specific] : [specific, general];
  return (node, path) => {
    const signal = first(node, path);
    if (signal === STOP) return signal;
    const later = second(node, path);
    return typeof later === "symbol" ? later : signal;
  };
}

/** Walks depth first, in source order. `enter` runs before a kind's own callback, and `exit` after it. */
export function visit<Tree extends AstLike>(
  ast: Tree | readonly Tree[],
  callbacks: Callbacks<Tree, VisitResult>,
): void {
  const steps = callbacks as Partial<Record<"enter" | "exit", Step>>;
  walk(ast, stepOf(steps, "enter"), stepOf(steps, "exit"));
}
