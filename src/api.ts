// The public API of `kotlin-ast`, apart from the codemods that are written on top of it.
import type { AstLike } from "./core/ast.js";
import { nodeAt as nodeAtAny } from "./core/node-at.js";
import type { RawAst } from "./core/raw-nodes.js";
import type { Callbacks, VisitResult } from "./core/visit.js";
import { flatten as flattenAny, type NodePath } from "./core/walk.js";
import type { NodesByTypeName } from "./klass/node-names.js";
import { visit as visitAny } from "./klass/visit.js";
import type { Ast, KlassNode } from "./klass/nodes.js";
import { kotlinTags } from "./edit/templates.js";
import { write } from "./write/write.js";
import { transform as transformAny, type TransformResult } from "./edit/transform.js";

export * from "./core/shared.js";
export type { NodesByTypeName } from "./klass/node-names.js";
export type * from "./klass/nodes.js";
export type { Changes } from "./klass/base.js";
export type { Diagnostic, DiagnosticCode } from "./core/diagnostic.js";
export { KotlinLimitError, KotlinSyntaxError } from "./parser/errors.js";
export type { Limits } from "./parser/limits.js";
export { parseRaw, tokenize } from "./parser/parse-raw.js";
export type { KotlinRule, KotlinToken, ParseRawOptions, RawRoot, TokenizeOptions } from "./parser/parse-raw.js";
export { kotlinMapper, parse, type ParseOptions, summary, type SummaryOptions } from "./summary/summary.js";
export { type AnnotationOptions, annotations, type AnnotationUse } from "./values/annotations.js";
export { evaluate, type EvaluateOptions } from "./values/evaluate.js";
export { qualifiedName, resolveName, type ResolveOptions } from "./names/project/names.js";
export { bind, type Project, type References } from "./names/project/project.js";
export type { ImplicitReference, Reference } from "./names/project/references/references.js";
export type { OutsideReference } from "./names/project/surroundings.js";
export type { KotlinSymbol, KotlinType, Resolution } from "./names/project/symbols.js";
export { hasAnnotation } from "./values/annotation-names.js";
export { select, selectFirst, selectPaths } from "./select/select.js";
export type { AnnotationValue, Value } from "./values/values.js";
export { hasModifier } from "./klass/predicates.js";
export { addImport, type AddImportOptions } from "./edit/imports.js";
export { build } from "./edit/build.js";
export type { TemplateValue } from "./edit/templates.js";
export { REMOVE } from "./edit/transform.js";
export { KotlinPatternError, type PatternKind } from "./patterns/read.js";
export type { Capture } from "./patterns/captures.js";
export type { Match } from "./patterns/match.js";
export { replace, type ReplaceOptions } from "./patterns/replace.js";
export type { Replacement } from "./patterns/rule.js";
export { search, type SearchOptions } from "./patterns/search.js";
export { write, type WriteOptions } from "./write/write.js";

/** All the kinds of node that can lie below `Root`. */
export type TreeOf<Root extends AstLike> = Root extends RawAst ? RawAst : Root extends KlassNode ? KlassNode : Ast;

export type Visitor<Tree extends AstLike = KlassNode> = Callbacks<Tree, VisitResult, NodesByTypeName>;
export type Transformer<Tree extends AstLike = KlassNode> = Callbacks<Tree, TransformResult<Tree>, NodesByTypeName>;

// The same functions as in `kotlin-ast/core`, typed for Kotlin trees.

/** Walks depth first, in source order. Return `SKIP` or `STOP` from a callback to steer. */
export const visit = visitAny as <Root extends AstLike>(
  ast: Root | readonly Root[],
  callbacks: Visitor<TreeOf<Root>>,
) => void;

/** The innermost node that holds the character at `offset`. Between nodes, that is their parent. */
export const nodeAt = nodeAtAny as unknown as <Root extends AstLike>(
  ast: Root,
  offset: number,
) => NodePath<TreeOf<Root>, TreeOf<Root>>;

/** The outermost nodes with this description, `ast` itself included. */
export const flatten = flattenAny as <Root extends AstLike>(
  ast: Root | readonly Root[],
  description: string,
) => TreeOf<Root>[];

/** A new tree with the callbacks' changes: a node, an array of nodes, `REMOVE`, or nothing to keep it. */
export const transform = transformAny as {
  <Root extends AstLike>(ast: readonly Root[], callbacks: Transformer<TreeOf<Root>>): TreeOf<Root>[];
  <Root extends AstLike>(ast: Root, callbacks: Transformer<TreeOf<Root>>): Root;
};

/** Template tags that parse Kotlin. Write `\${` for a Kotlin template and `` \` `` for a backtick. */
export const kotlin = /* @__PURE__ */ kotlinTags(write);
