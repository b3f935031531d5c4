// The entry point `kotlin-ast`.
import type { KlassFile, Transformer } from "./api.js";

export * from "./api.js";
export { organizeImports } from "./codemods/organize-imports.js";
export { removeExplicitType } from "./codemods/remove-explicit-type.js";
export { stubs } from "./codemods/stubs.js";

type MaybeChanged = KlassFile | undefined | void;

/** What the script of `kotlin-ast transform` exports: the callbacks for `transform`, or a function of the file. */
export type Codemod =
  Transformer | ((file: KlassFile, library: typeof import("kotlin-ast")) => MaybeChanged | Promise<MaybeChanged>);
