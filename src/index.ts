// The entry point `kotlin-ast`.
import type { KlassFile, KlassNode, Project, Transformer } from "./api.js";

export * from "./api.js";
export { addMissingImports, type AddMissingImportsOptions } from "./codemods/add-missing-imports.js";
export { organizeImports } from "./codemods/organize-imports.js";
export { removeExplicitType } from "./codemods/remove-explicit-type.js";
export { KotlinRenameError, type RenameOptions, rename } from "./codemods/rename.js";
export {
  type FileEdit,
  type RenameEdits,
  renameEdits,
  type RenameEditsOptions,
  type RenameWarning,
} from "./codemods/rename-edits.js";
export { stubs } from "./codemods/stubs.js";

type MaybeChanged = KlassFile | undefined | void;

export interface CodemodContext {
  /** All the files of the call, as they were before it. They are parsed when this is first read. */
  readonly project: Project;
  /** Prints a warning with the node's place. It leaves the exit status alone. */
  warn(node: KlassNode, message: string): void;
}

/** What the script of `kotlin-ast transform` exports: the callbacks for `transform`, or a function of the file. */
export type Codemod =
  | Transformer
  | ((
      file: KlassFile,
      library: typeof import("kotlin-ast"),
      context: CodemodContext,
    ) => MaybeChanged | Promise<MaybeChanged>);
