import { setImmediate } from "node:timers/promises";
import { listOf } from "../core/ast.js";
import type { KlassFile } from "../klass/nodes.js";
import { KotlinLimitError, KotlinSyntaxError } from "../parser/errors.js";
import { parse, type ParseOptions } from "../summary/summary.js";
import { KotlinFileError } from "./errors.js";
import { findFiles, type FindOptions } from "./find-files.js";
import { type ReadOptions, readSource, type SourceFile } from "./source-files.js";

export interface ParseFilesOptions extends Omit<ParseOptions, "filename">, ReadOptions, FindOptions {}

/** A file with its summary, or the reason why it has none. */
export type ParsedFile =
  | (SourceFile & { readonly ast: KlassFile; readonly error?: undefined })
  | {
      readonly path: string;
      readonly ast?: undefined;
      readonly error: KotlinFileError | KotlinSyntaxError | KotlinLimitError;
    };

function parseFile(path: string, options: ParseFilesOptions): ParsedFile {
  try {
    const source = readSource(path, options);
    return { ...source, ast: parse(source.text, { ...options, filename: path }) };
  } catch (error) {
    if (error instanceof KotlinFileError || error instanceof KotlinSyntaxError || error instanceof KotlinLimitError)
      return { path, error };
    throw error;
  }
}

/**
 * Parses files, folders and globs, one file for each step of the iteration and in a stable order.
 * A bad file is a result with an `error`, and the others still come.
 */
export async function* parseFiles(
  paths: string | readonly string[],
  options: ParseFilesOptions = {},
): AsyncGenerator<ParsedFile, void> {
  for (const found of findFiles(listOf(paths), { exclude: options.exclude })) {
    // Reading is synchronous because that is faster for small files, so let the program's other work run.
    await setImmediate();
    yield found instanceof Error ? { path: found.filename!, error: found } : parseFile(found, options);
  }
}
