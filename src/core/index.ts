// The entry point `kotlin-ast/core`: raw trees, TreeMapper, printing and walking for any language.
export { type AntlrParser, type AntlrTree, fromAntlr } from "./from-antlr.js";
export * from "./shared.js";
export { visit } from "./visit.js";
export { nodeAt } from "./node-at.js";
export { flatten } from "./walk.js";
