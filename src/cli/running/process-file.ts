// Runs a command's task on one file, in whichever thread.
import { decode } from "../../node/encodings.js";
import { v8 } from "../../node/lazy.js";
import { readSource, type SourceFile } from "../../node/source-files.js";
import { limitOf } from "../../parser/limits.js";
import { scan } from "../../parser/parse-raw.js";
import { visibleTokens } from "../../parser/visible-tokens.js";
import type { Command, Input } from "../command.js";
import { TaskError } from "../errors.js";
import type { Settings } from "../call/options.js";
import { formatProblems, formatWarnings, problemsOf } from "../output/problems.js";

export interface Job {
  readonly path: string;
  /** Standard input. */
  readonly bytes?: Buffer;
  /** Why the path gave no file. */
  readonly error?: unknown;
}

export interface Outcome {
  readonly output: Iterable<string>;
  /** Empty if all went well. */
  readonly problems: string;
  readonly warnings?: string;
  readonly write?: { readonly source: SourceFile; readonly text: string } | undefined;
  readonly data?: unknown;
}

export type Processor = (job: Job) => Promise<Outcome>;

export const failure = (path: string, error: unknown, settings: Settings, text?: string): Outcome => ({
  output: [],
  problems: formatProblems(path, text, problemsOf(error), settings),
});

/** No heap is too small for a file of this many characters. */
const ALWAYS_FITS = 50_000;

/** When the heap runs out, V8 ends the process, and nothing can catch that. */
function checkHeap({ text, syntax }: Input, { bytesForAToken }: Command): void {
  if (text.length < ALWAYS_FITS) return;
  const limit = v8().getHeapStatistics().heap_size_limit;
  if (text.length * bytesForAToken < limit) return;
  const source = scan(text, syntax);
  const needed = source.tokenTypes.length * bytesForAToken;
  if (needed < limit) return;
  // More heap is no help to a file that nests too deep, and this throws for one.
  visibleTokens(source, limitOf(syntax.limits, "maxDepth"));
  const [megabytes, available] = [Math.ceil(needed / 2 ** 20 / 100) * 100, Math.round(limit / 2 ** 20)];
  throw new TaskError(
    `it may need ${megabytes} MB of heap, and Node has ${available} MB; run with NODE_OPTIONS=--max-old-space-size=${megabytes}`,
    { code: "too-large" },
  );
}

export async function processorFor(command: Command, settings: Settings): Promise<Processor> {
  const task = await command.prepare(settings);
  const { flags, limits } = settings;
  const early = new Map<string, SourceFile>();
  const read = (path: string): SourceFile => early.get(path) ?? readSource(path, { encoding: flags.encoding, limits });
  const readAhead = (path: string): SourceFile => early.set(path, read(path)).get(path)!;
  return async ({ path, bytes, error }) => {
    if (error) return failure(path, error, settings);
    let source: SourceFile | undefined;
    try {
      source = bytes ? { path, ...decode(bytes, flags.encoding, path) } : read(path);
      const syntax = { filename: path, script: flags.script, tolerant: flags.tolerant, limits };
      const input = { ...source, isStdin: bytes !== undefined, syntax, readAhead };
      checkHeap(input, command);
      const { output = [], diagnostics = [], warnings = [], newText, data } = await task(input);
      return {
        output,
        problems: formatProblems(path, source.text, diagnostics, settings),
        warnings: formatWarnings(path, warnings, settings),
        write: newText === undefined ? undefined : { source, text: newText },
        data,
      };
    } catch (thrown) {
      return failure(path, thrown, settings, source?.text);
    }
  };
}
