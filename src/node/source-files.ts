import { accessSync, closeSync, constants, openSync, readFileSync, readSync, realpathSync, statSync } from "node:fs";
import { limitOf, type Limits, tooLarge } from "../parser/limits.js";
import { decode, encode } from "./encodings.js";
import { fileError, KotlinFileError } from "./errors.js";
import { type Draft, draftOf } from "./replace-file.js";

/** A file as it was read. */
export interface SourceFile {
  readonly path: string;
  /** With its byte order mark, if it has one, and its own line endings. */
  readonly text: string;
  /** What it was decoded from, and what `writeSource` encodes it in. */
  readonly encoding: string;
}

export interface ReadOptions {
  /** For files without a byte order mark: `windows-1252`, `gbk`, ... By default UTF-8, or UTF-16 where that is plain. */
  readonly encoding?: string | undefined;
  readonly limits?: Limits | undefined;
}

/** No encoding takes more than four bytes for a UTF-16 code unit, so more bytes than this need not be read. */
export const maxBytes = (limits: Limits | undefined): number => 4 * limitOf(limits, "maxSize");

let spare: Buffer | undefined;

/** The bytes hold until the next call. Reading to the end needs no size, which a pipe lacks and which costs a call to ask for. */
function readAll(descriptor: number, limit: number): Buffer | undefined {
  let buffer = (spare ??= Buffer.allocUnsafe(1 << 18));
  for (let total = 0; total <= limit;) {
    if (total === buffer.length) buffer = Buffer.concat([buffer], 2 * total);
    const length = readSync(descriptor, buffer, total, buffer.length - total, null);
    if (length === 0) return buffer.subarray(0, total);
    total += length;
  }
  return undefined;
}

function readBytes(path: string, limit: number): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    return readAll(descriptor, limit);
  } catch (error) {
    throw fileError(error, path);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Throws a `KotlinFileError`, or a `KotlinLimitError` for a file far past `limits.maxSize`. */
export function readSource(path: string, { encoding, limits }: ReadOptions = {}): SourceFile {
  const bytes = readBytes(path, maxBytes(limits));
  if (!bytes) throw tooLarge(path, limitOf(limits, "maxSize"));
  return { path, ...decode(bytes, encoding, path) };
}

function writing<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof KotlinFileError ? error : fileError(error, path, "write");
  }
}

/** All of `writeSource` but its last step, so that several files can be made ready before any is replaced. */
export function draftSource(source: SourceFile, text: string): Draft {
  const { path, encoding } = source;
  const bytes = encode(text, encoding, path);
  const draft = writing(path, () => {
    const target = realpathSync(path);
    if (!statSync(target).isFile()) throw new Error("it is no regular file");
    // Renaming over a read-only file would succeed.
    accessSync(target, constants.W_OK);
    const current = readFileSync(target);
    if (!current.equals(encode(source.text, encoding, path))) throw whyDifferent(current, source);
    return draftOf(target, bytes);
  });
  return { ...draft, commit: () => writing(path, () => draft.commit()) };
}

/**
 * Replaces the file in one step, with its encoding, mode and owner, and through symbolic links. Throws a
 * `KotlinFileError` and leaves it as it is if that cannot be done, or if it has changed since it was read.
 */
export function writeSource(source: SourceFile, text: string): void {
  draftSource(source, text).commit();
}

/** Some legacy encodings have two spellings for one character. */
function whyDifferent(current: Buffer, { path, text, encoding }: SourceFile): KotlinFileError {
  return decode(current, encoding, path).text === text
    ? new KotlinFileError(
        "encoding",
        `writing it in ${encoding.toUpperCase()} would change bytes outside the edit`,
        path,
      )
    : new KotlinFileError("changed", "it has changed since it was read, and was not written", path);
}
