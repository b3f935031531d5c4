import type { AstInfo, Span } from "./source.js";

/** Users' own data on a node. */
export interface AstAttachments {
  /** With `attachRawAst`, the raw node that this one came from. */
  readonly rawAst?: AstLike;
  readonly [key: string | symbol]: unknown;
}

/** What every node has, raw or summary, of any language. */
export interface AstLike {
  readonly kind: string;
  /** Raw: the rule or token name. Summary: one line, such as `KlassDeclaration(fun parse Int)`. */
  readonly description: string;
  /** All child nodes, in source order. */
  readonly children: readonly AstLike[];
  readonly info: AstInfo;
  readonly attachments: AstAttachments;
  /** The same node with some fields changed. */
  copy(changes: { readonly attachments?: AstAttachments }): AstLike;
}

export const NO_ATTACHMENTS: AstAttachments = Object.freeze({});
export const NO_NODES: readonly never[] = Object.freeze([]);

// Registered symbols, so that nodes pass between the ESM and the CommonJS build of the library.
export const ORIGIN = Symbol.for("kotlin-ast.origin");
export const REPLACE_CHILDREN = Symbol.for("kotlin-ast.replaceChildren");
export const PRINTED_CHILDREN = Symbol.for("kotlin-ast.printedChildren");
export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Where a node came from. */
export interface Origin extends Span {
  /** For a copy, the node as it was parsed. */
  readonly original?: AstLike;
}

/** What our own node classes add to `AstLike` for the generic algorithms. */
interface AstInternals {
  readonly [ORIGIN]?: Origin | undefined;
  readonly [PRINTED_CHILDREN]?: readonly AstLike[];
  [REPLACE_CHILDREN]?(replacements: readonly (readonly AstLike[])[]): AstLike;
}

export function originOf(node: AstLike): Origin | undefined {
  return (node as AstInternals)[ORIGIN];
}

/** The children that the node's description does not already spell. */
export function printedChildren(node: AstLike): readonly AstLike[] {
  return (node as AstInternals)[PRINTED_CHILDREN] ?? node.children;
}

/** A copy of `node` in which `replacements[i]` stand for `children[i]`. */
export function replaceChildren(node: AstLike, replacements: readonly (readonly AstLike[])[]): AstLike {
  return (
    (node as AstInternals)[REPLACE_CHILDREN]?.(replacements) ?? node.copy({ children: replacements.flat() } as object)
  );
}

export function isAst(value: unknown): value is AstLike {
  return typeof value === "object" && value !== null && "kind" in value && "children" in value;
}

export function listOf<T>(oneOrMany: T | readonly T[]): readonly T[] {
  return Array.isArray(oneOrMany) ? (oneOrMany as readonly T[]) : [oneOrMany as T];
}
