import type { AstLike } from "./ast.js";
import { type NodePath, type SKIP, type Step, STOP, walk } from "./walk.js";

/**
 * Callbacks by kind, and `enter` and `exit` for all kinds. A kind's callback may be such a pair too.
 * `Narrower` has more names, for the types that share a kind.
 */
export type Callbacks<Tree extends AstLike, Result, Narrower = object> = EnterAndExit<Tree, Tree, Result> & {
  readonly [Kind in Tree["kind"]]?: Entry<Extract<Tree, { kind: Kind }>, Tree, Result>;
} & {
  readonly [Name in keyof Narrower as Narrower[Name] extends Tree ? Name : never]?: Entry<
    Extract<Narrower[Name], Tree>,
    Tree,
    Result
  >;
};

type Entry<Node extends AstLike, Tree extends AstLike, Result> =
  Callback<Node, Tree, Result> | EnterAndExit<Node, Tree, Result>;

type Callback<Node extends AstLike, Tree extends AstLike, Result> = (node: Node, path: NodePath<Node, Tree>) => Result;

interface EnterAndExit<Node extends AstLike, Tree extends AstLike, Result> {
  readonly enter?: Callback<Node, Tree, Result>;
  readonly exit?: Callback<Node, Tree, Result>;
}

/** Only `SKIP` and `STOP` mean anything, so `(node) => list.push(node)` is a fine callback. */
export type VisitResult = typeof SKIP | typeof STOP | object | string | number | boolean | null | undefined | void;

export type Phase = "enter" | "exit";

/** Those that a class declares too. */
export function keysOf(callbacks: object): string[] {
  const prototype = Object.getPrototypeOf(callbacks) as object | null;
  const inherited = prototype && Object.getPrototypeOf(prototype) !== null ? keysOf(prototype) : [];
  return [
    ...Object.getOwnPropertyNames(callbacks).filter(
      (key) => /^[A-Z]/.test(key) || Object.prototype.propertyIsEnumerable.call(callbacks, key),
    ),
    ...inherited,
  ];
}

/** The callbacks of one phase, by kind. */
export function callbacksByKind(callbacks: object, phase: Phase): Map<string, Step> {
  const byKind = new Map<string, Step>();
  for (const kind of keysOf(callbacks)) {
    const entry = (callbacks as Record<string, Step | Partial<Record<Phase, Step>> | undefined>)[kind];
    const callback = typeof entry === "function" ? phase === "enter" && entry : entry?.[phase];
    if (callback && kind !== "enter" && kind !== "exit") byKind.set(kind, callback.bind(callbacks));
  }
  return byKind;
}

/** What runs in one phase, in its order. */
export function stepsOf(callbacks: Partial<Record<Phase, Step>>, phase: Phase): Step[] {
  const general = callbacks[phase]?.bind(callbacks);
  const byKind = callbacksByKind(callbacks, phase);
  const specific: Step | undefined = byKind.size > 0 ? (node, path) => byKind.get(node.kind)?.(node, path) : undefined;
  return (phase === "enter" ? [general, specific] : [specific, general]).filter((step) => step !== undefined);
}

/** One step that runs them all, until one says `STOP`. */
export function inTurn([first, ...others]: readonly Step[]): Step | undefined {
  const rest = others.length > 0 && inTurn(others);
  if (!first || !rest) return first;
  return (node, path) => {
    const signal = first(node, path);
    if (signal === STOP) return signal;
    const later = rest(node, path);
    return typeof later === "symbol" ? later : signal;
  };
}

/** Walks depth first, in source order. `enter` runs before a kind's own callback, and `exit` after it. */
export function visit<Tree extends AstLike>(
  ast: Tree | readonly Tree[],
  callbacks: Callbacks<Tree, VisitResult>,
): void {
  walk(ast, inTurn(stepsOf(callbacks as object, "enter")), inTurn(stepsOf(callbacks as object, "exit")));
}
