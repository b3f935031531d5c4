// From the paths of a call to the list of files.
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { decode } from "../../node/encodings.js";
import { fileError, KotlinFileError } from "../../node/errors.js";
import { findFiles, type Found, isJava } from "../../node/find-files.js";
import { maxBytes } from "../../node/source-files.js";
import { limitOf, tooLarge } from "../../parser/limits.js";
import { checkingUsage, UsageError } from "../errors.js";
import type { Call, Settings } from "./options.js";
import type { Job } from "../running/process-file.js";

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
    const bytes = list === "-" ? (await readStdin(Infinity))! : readFileSync(list);
    // `find -print0` ends each path with a NUL. So can UTF-16, which is not valid UTF-8 because of its mark.
    const paths =
      bytes.at(-1) === 0 && isUtf8(bytes)
        ? bytes.toString().split("\0")
        : decode(bytes, undefined, list).text.split(/^\uFEFF|[\r\n]/);
    return paths.filter((path) => path !== "");
  } catch (error) {
    throw new UsageError(
      `--files-from ${(error instanceof KotlinFileError ? error : fileError(error, list)).message}`,
      { cause: error },
    );
  }
}

interface Inputs extends Pick<Settings, "javaPaths" | "given"> {
  readonly jobs: Job[];
}

/** `recover` may put files back where they were, and gives whether to look for them again. */
export async function jobsFor(
  paths: readonly string[],
  { flags, limits }: Call,
  readsJava: boolean,
  recover?: (files: string[]) => Promise<boolean>,
): Promise<Inputs> {
  const jobs: Job[] = [];
  if (paths.includes("-")) {
    const path = flags["stdin-filename"] ?? "<stdin>";
    const bytes = await readStdin(maxBytes(limits));
    jobs.push(bytes ? { path, bytes } : { path, error: tooLarge(path, limitOf(limits, "maxSize")) });
  }
  const patterns = paths.filter((path) => path !== "-");
  const listed = await listedPaths(flags["files-from"]);
  const find = (): Found[] =>
    checkingUsage(() => findFiles(patterns, { exclude: flags.exclude, also: readsJava ? isJava : undefined }, listed));
  let all = find();
  if (await recover?.(all.filter((found) => typeof found === "string"))) all = find();
  const isForProject = (found: Found): found is string => readsJava && typeof found === "string" && isJava(found);
  const javaPaths = all.filter(isForProject);
  for (const found of all.filter((each): boolean => !isForProject(each)))
    jobs.push(found instanceof Error ? { path: found.filename!, error: found } : { path: found });
  if (jobs.length === 0 && javaPaths.length > 0) {
    const path = patterns[0] ?? javaPaths[0]!;
    jobs.push({ path, error: new KotlinFileError("no-match", "no Kotlin files found", path) });
  }
  return { jobs, javaPaths, given: [...patterns, ...listed] };
}
