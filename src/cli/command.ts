// What a command is. Its task runs once for each file, perhaps in a worker thread.
import type { Diagnostic } from "../core/diagnostic.js";
import type { SourceFile } from "../node/source-files.js";
import type { SyntaxOptions } from "../parser/parse-raw.js";
import type { Call, Flags, Settings } from "./call/options.js";
import type { Problem } from "./output/problems.js";
import type { Terminal } from "./output/terminal.js";

export interface Input extends SourceFile {
  readonly isStdin: boolean;
  readonly syntax: SyntaxOptions;
  /** Reads another file of the call, which will have this same text in its own turn. Throws as `readSource` does. */
  readonly readAhead: (path: string) => SourceFile;
}

export interface TaskResult<Data = unknown> {
  /** Lazy where it can be long: the raw tree of a large file does not fit in one string. */
  readonly output?: Iterable<string>;
  /** Mistakes that `--tolerant` has let through. */
  readonly diagnostics?: readonly Diagnostic[];
  /** What the user should look at. They leave the status alone. */
  readonly warnings?: readonly Problem[];
  /** The text to replace the file with. Only the main thread writes, so its counts are what happened. */
  readonly newText?: string | undefined;
  /** For `finish`. It must survive `structuredClone`. */
  readonly data?: Data;
}

export type Task<Data = unknown> = (input: Input) => TaskResult<Data> | Promise<TaskResult<Data>>;

export interface Totals<Data> {
  readonly files: number;
  readonly failed: number;
  /** False if the run was stopped before its last file. */
  readonly isWhole: boolean;
  readonly data: readonly Data[];
}

export interface Command<Data = unknown> {
  /** The heap that its task needs for each token of a dense file. */
  readonly bytesForAToken: number;
  /** Its `finish` writes the files, by `writeTogether`. */
  readonly writesTogether?: boolean;
  /** It makes a project of its files, so the Java sources among the paths are found too. */
  readonly readsJava?: boolean | ((flags: Flags) => boolean);
  /** Files that its operands name. They are read with the others. */
  ownPaths?(call: Call): string[];
  /** Runs once in each thread. A `UsageError` ends the call before any file is read. */
  prepare(settings: Settings): Task<Data> | Promise<Task<Data>>;
  /** Runs in the main thread after the last file. Returns the exit status, or true for 1. */
  finish?(totals: Totals<Data>, settings: Settings, terminal: Terminal): boolean | number | Promise<boolean | number>;
}
