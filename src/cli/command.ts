// What a command is. Its `task` runs once for each file, perhaps in a worker thread.
import type { Diagnostic } from "../core/diagnostic.js";
import type { SourceFile } from "../node/source-files.js";
import type { SyntaxOptions } from "../parser/parse-raw.js";
import type { Settings } from "./arguments.js";
import type { Terminal } from "./terminal.js";

export interface Input extends SourceFile {
  readonly isStdin: boolean;
  readonly syntax: SyntaxOptions;
}

export interface TaskResult<Data = unknown> {
  /** Lazy where it can be long: the raw tree of a large file does not fit in one string. */
  readonly output?: Iterable<string>;
  /** Mistakes that `--tolerant` has let through. */
  readonly diagnostics?: readonly Diagnostic[];
  /** For `finish`. It must survive `structuredClone`. */
  readonly data?: Data;
}

export type Task<Data = unknown> = (input: Input) => TaskResult<Data> | Promise<TaskResult<Data>>;

export interface Totals<Data> {
  readonly files: number;
  readonly failed: number;
  readonly data: readonly Data[];
}

export interface Command<Data = unknown> {
  /** Runs once in each thread. A `UsageError` ends the call before any file is read. */
  prepare(settings: Settings): Task<Data> | Promise<Task<Data>>;
  /** Runs in the main thread after all files. Returns true to make the exit status 1. */
  finish?(totals: Totals<Data>, settings: Settings, terminal: Terminal): Promise<boolean>;
}

/** The call itself is wrong. */
export class UsageError extends Error {}

/** One file cannot be dealt with, for a reason that the message gives in full. */
export class TaskError extends Error {}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;
