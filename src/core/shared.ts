// What `kotlin-ast` and `kotlin-ast/core` both export.
export type { AstAttachments, AstLike } from "./ast.js";
export { and, type AstFilter, byChildren, byChildrenCount, byDescription, byKind, not, or } from "./filters.js";
export { astContinue, astDrop, astError, astKeep, type MapContext, type RuleResult } from "./mapping.js";
export { print, type PrintOptions } from "./print.js";
export type { AstNode, AstTerminal, RawAst } from "./raw-nodes.js";
export { AstError, AstFailure, type AstResult, AstSuccess } from "./result.js";
export type { AstInfo, AstPosition } from "./source.js";
export { stringify } from "./stringify.js";
export { type MapOptions, TreeMapBuilder } from "./tree-mapper.js";
export type { Callbacks, VisitResult } from "./visit.js";
export { flattenTerminal, type NodePath, SKIP, STOP } from "./walk.js";
