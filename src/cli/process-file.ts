// Runs a command's task on one file, in whichever thread.
import { decode } from "../node/encodings.js";
import { readSource } from "../node/source-files.js";
import type { Settings } from "./arguments.js";
import type { Task } from "./command.js";
import { formatProblems, type Problem, problemsOf } from "./problems.js";

export interface Job {
  readonly path: string;
  readonly size: number;
  /** Standard input. */
  readonly bytes?: Buffer;
  /** Why the path gave no file. */
  readonly error?: unknown;
}

export interface Outcome {
  readonly output: Iterable<string>;
  /** Empty if all went well. */
  readonly problems: string;
  readonly data: unknown;
}

export async function processFile({ path, bytes, error }: Job, task: Task, settings: Settings): Promise<Outcome> {
  const { flags, limits } = settings;
  let text: string | undefined;
  const report = (problems: readonly Problem[]): string =>
    problems.length > 0 ? formatProblems(path, text, problems, settings) : "";
  if (error) return { output: [], problems: report(problemsOf(error)), data: undefined };
  try {
    const source = bytes
      ? { path, ...decode(bytes, flags.encoding, path) }
      : readSource(path, { encoding: flags.encoding, limits });
    text = source.text;
    const syntax = { filename: path, script: flags.script, tolerant: flags.tolerant, limits };
    const { output = [], diagnostics = [], data } = await task({ ...source, isStdin: bytes !== undefined, syntax });
    return { output, problems: report(diagnostics), data };
  } catch (thrown) {
    return { output: [], problems: report(problemsOf(thrown)), data: undefined };
  }
}
