// The entry point `kotlin-ast/node`: files, folders and encodings.
export { type FileErrorCode, KotlinFileError } from "./errors.js";
export { type ParsedFile, parseFiles, type ParseFilesOptions } from "./parse-files.js";
export { type LoadedProject, loadProject } from "./project/load-project.js";
export type { LoadProjectOptions, ProjectProblem } from "./project/workspace.js";
export { type ReadOptions, readSource, type SourceFile, writeSource } from "./source-files.js";
