// The entry point `kotlin-ast/node`: files, folders and encodings.
export { renameEdits } from "../codemods/rename-edits.js";
export { type FileErrorCode, KotlinFileError } from "./errors.js";
export { type ParsedFile, parseFiles, type ParseFilesOptions } from "./parse-files.js";
export { type LoadedProject, loadProject } from "./project/load-project.js";
export type { ProjectProblem } from "./project/problems.js";
export type { LoadProjectOptions } from "./project/workspace.js";
export { type ReadOptions, readSource, type SourceFile, writeSource } from "./source-files.js";
