import type { AstAttachments, AstLike } from "../core/ast.js";
import type { KlassNode } from "./nodes.js";

/** Members that are worked out from the others, and that `copy` and `build` do not take. */
export type Derived =
  | "kind"
  | "description"
  | "children"
  | "info"
  | "copy"
  | "doc"
  | "getter"
  | "setter"
  | "operatorFunction"
  | "content"
  | "tags"
  | "diagnostics"
  | "group"
  | "commentType"
  | "literalType";

/** The fields to change. An optional child is removed with `undefined`. */
export type Changes<Node> = {
  readonly [Field in keyof Node as Exclude<Field, Exclude<Derived, "doc">>]?: Field extends "doc"
    ? Node[Field] | string
    : Node[Field];
};

/** What every summary node has. */
export interface KlassBase extends AstLike {
  readonly children: readonly KlassNode[];
  /** Only files, imports, declarations, statements and `when` entries hold any. They are not among `children`. */
  readonly comments: readonly KlassComment[];
  copy(changes: Changes<this> | { readonly attachments?: AstAttachments }): this;
}

/** A line of a KDoc comment that starts with `@`, with the lines that go on from it. */
export interface KDocTag {
  /** Without the `@`. */
  readonly name: string;
  /** What a `@param`, `@property`, `@throws`, `@exception`, `@see` or `@sample` is about. */
  readonly subject?: string;
  readonly text: string;
}

export interface KlassComment extends KlassBase {
  readonly kind: "KlassComment";
  /** With its markers. Line breaks are LF. */
  readonly text: string;
  readonly commentType: "line" | "block" | "doc";
  /** Where it stands, seen from the node that holds it. */
  readonly placement: "before" | "inside" | "after";
  /** The text without markers, leading asterisks and tags. */
  readonly content: string;
  /** Empty unless this is KDoc. */
  readonly tags: readonly KDocTag[];
}

/** A name, in a declaration or as an expression. */
export interface KlassIdentifier extends KlassBase {
  readonly kind: "KlassIdentifier";
  /** Without backticks. */
  readonly name: string;
}

/** In tolerant mode, text that could not be parsed. */
export interface KlassError extends KlassBase {
  readonly kind: "KlassError";
  readonly text: string;
}
