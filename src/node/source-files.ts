import { closeSync, openSync, readFileSync, readSync } from "node:fs";
import { limitOf, type Limits, tooLarge } from "../parser/limits.js";
import { decode, encode } from "./encodings.js";
import { changedSinceRead, fileError, KotlinFileError, writing } from "./errors.js";
import { replaceable, replaceFile } from "./replace-file.js";
import type { FileChange } from "./write-all.js";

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

/** Some legacy encodings have two spellings for one character, so the text does not always give the bytes back. */
function checkedBytes({ path, text, encoding }: SourceFile, current: Buffer): Buffer {
  if (current.equals(encode(text, encoding, path))) return current;
  if (decode(current, encoding, path).text !== text) throw changedSinceRead(path);
  throw new KotlinFileError(
    "encoding",
    `writing it in ${encoding.toUpperCase()} would change bytes outside the edit`,
    path,
  );
}

/** The change that gives a file a new text in its encoding. Throws a `KotlinFileError` where `writeSource` would. */
export function changeOf(source: SourceFile, text: string): FileChange {
  const { path, encoding } = source;
  const after = encode(text, encoding, path);
  return writing(path, () => ({ path, before: checkedBytes(source, readFileSync(replaceable(path))), after }));
}

/**
 * Replaces the file in one step, with its encoding, mode and owner, and through symbolic links. Throws a
 * `KotlinFileError` and leaves it as it is if that cannot be done, or if it has changed since it was read.
 */
export function writeSource(source: SourceFile, text: string): void {
  const { path, after } = changeOf(source, text);
  writing(path, () => {
    const target = replaceable(path);
    replaceFile(target, after, () => checkedBytes(source, readFileSync(target)));
  });
}
