// From the paths of a call to the list of files.
import { decode } from "../node/encodings.js";
import { findFiles } from "../node/find-files.js";
import { maxBytes, readSource } from "../node/source-files.js";
import { limitOf, tooLarge } from "../parser/limits.js";
import type { Call } from "./arguments.js";
import { UsageError } from "./command.js";
import type { Job } from "./process-file.js";

/** Undefined past the limit. */
async function readStdin(limit: number): Promise<Buffer | undefined> {
  const chunks: Buffer[] = [];
  let total = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((total += chunk.length) > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function listedPaths(list: string | undefined): Promise<string[]> {
  if (list === undefined) return [];
  try {
    const text = list === "-" ? listText((await readStdin(Infinity))!) : readSource(list, { limits: { maxSize: Infinity } }).text;
    return text.replace(/^\uFEFF/, "").split(text.includes("\0") ? "\0" : /\r\n?|\n/).filter((path) => path !== "");
  } catch (error) {
    throw new UsageError(`--files-from: ${(error as Error).message}`, { cause: error });
  }
}

/** `find -print0` and `git ls-files -z` end each path with a NUL, which would pass for a binary file. */
const listText = (bytes: Buffer): string => (bytes.at(-1) === 0 && !bytes.subarray(0, 4).includes(0) ? bytes.toString() : decode(bytes, undefined).text);

export async function jobsFor(paths: readonly string[], { flags, limits }: Call): Promise<Job[]> {
  const jobs: Job[] = [];
  if (paths.includes("-")) {
    const path = flags["stdin-filename"] ?? "<stdin>";
    const bytes = await readStdin(maxBytes(limits));
    jobs.push(bytes ? { path, size: bytes.length, bytes } : { path, size: 0, error: tooLarge(path, limitOf(limits, "maxSize")) });
  }
  const patterns = paths.filter((path) => path !== "-");
  for (const found of findFiles(patterns, await listedPaths(flags["files-from"]))) {
    jobs.push(found instanceof Error ? { path: found.filename!, size: 0, error: found } : found);
  }
  return jobs;
}
