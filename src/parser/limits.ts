import type { Source } from "../core/source.js";
import { KotlinLimitError } from "./errors.js";

export interface Limits {
  /** The longest text, in UTF-16 code units. The default is 10 MiB. */
  readonly maxSize?: number | undefined;
  /** How deep expressions, types and declarations may nest. The default is 500, of which a lambda takes about 1.5. */
  readonly maxDepth?: number | undefined;
}

const DEFAULT_LIMITS = { maxSize: 10 * 1024 * 1024, maxDepth: 500 };

export function limitOf(limits: Limits | undefined, name: keyof Limits): number {
  const value = limits?.[name] ?? DEFAULT_LIMITS[name];
  if (typeof value !== "number" || !(value > 0)) throw new TypeError(`limits.${name} must be a positive number`);
  return value;
}

/**
 * A level takes from 2 to 26 of the parser's calls, and Node's stack holds about 8,800. Running into its end
 * is not always safe: V8 aborts the process if it has a regular expression to compile just then.
 */
export const maxOpenRules = (maxDepth: number): number => 15 * Math.max(maxDepth, DEFAULT_LIMITS.maxDepth);

export function tooLarge(filename: string | undefined, maxSize: number): KotlinLimitError {
  const reason = `the text is longer than the limit of ${maxSize} characters; raise limits.maxSize (--max-size) to parse it`;
  return new KotlinLimitError("maxSize", reason, filename);
}

export function tooDeep(source: Source, token: number, maxDepth: number): KotlinLimitError {
  const reason = `the code nests deeper than the limit of ${maxDepth} levels; raise limits.maxDepth (--max-depth) to parse it`;
  return new KotlinLimitError("maxDepth", reason, source.filename, source.positionAt(source.tokenStarts[token]!));
}

/** How much stack there is depends on the engine and the caller, so `maxDepth` alone cannot rule out running short. */
export function guardStack<Result>(filename: string | undefined, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const overflowed = error instanceof Error && /call stack|stack overflow|too much recursion/i.test(error.message);
    if (!overflowed) throw error;
    throw new KotlinLimitError(
      "maxDepth",
      "the code nests deeper than this JavaScript engine's stack allows",
      filename,
    );
  }
}
