import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { isAbsolute, join } from "node:path";
import { fileError, KotlinFileError } from "./errors.js";
import { type IgnoreRules, isIgnored, rulesAbove, withRulesOf } from "./gitignore.js";
import { tinyglobby } from "./lazy.js";

export interface FoundFile {
  readonly path: string;
  readonly size: number;
}

export type Found = FoundFile | KotlinFileError;

const isKotlin = (name: string): boolean => /\.kts?$/i.test(name);

function stat(path: string): Stats | KotlinFileError {
  try {
    return statSync(path);
  } catch (error) {
    return fileError(error, path);
  }
}

class Finder {
  /** By device and inode, so that a file is read once however many paths and links lead to it. */
  readonly #seen = new Set<string>();
  #matches = 0;

  *expand(path: string, literal: boolean): Generator<Found, void, undefined> {
    const stats = stat(path);
    const before = this.#matches;
    if (!(stats instanceof Error))
      yield* stats.isDirectory() ? this.#walk(path, rulesAbove(path), []) : this.#file(path, stats);
    else if (!literal && stats.code === "not-found" && tinyglobby().isDynamicPattern(path)) yield* this.#glob(path);
    else return yield stats;
    if (this.#matches === before) yield new KotlinFileError("no-match", "no Kotlin files found", path);
  }

  *#file(path: string, stats: Stats | KotlinFileError): Generator<Found, void, undefined> {
    this.#matches++;
    if (stats instanceof Error) return yield stats;
    // Hard links are files of their own to `--write`, and some file systems number no inodes.
    const identity =
      stats.nlink > 1 || !Number.isSafeInteger(stats.ino) || stats.ino === 0
        ? realpathSync(path)
        : `${stats.dev}:${stats.ino}`;
    if (this.#seen.has(identity)) return;
    this.#seen.add(identity);
    yield { path, size: stats.size };
  }

  *#glob(pattern: string): Generator<Found, void, undefined> {
    const paths = tinyglobby().globSync(pattern, { absolute: isAbsolute(pattern), expandDirectories: false });
    // `src/**` means the Kotlin files there. `*.kt.txt` says for itself what it wants.
    for (const path of paths.sort()) if (isKotlin(path) || !pattern.endsWith("*")) yield* this.#file(path, stat(path));
  }

  *#walk(folder: string, outer: IgnoreRules | undefined, above: readonly string[]): Generator<Found, void, undefined> {
    let entries: Dirent[];
    let real: string;
    try {
      real = realpathSync.native(folder);
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      return yield* this.#file(folder, fileError(error, folder));
    }
    if (above.includes(real)) return yield* this.#file(folder, fileError({ code: "ELOOP" }, folder));
    const rules = entries.some(({ name }) => name === ".gitignore") ? withRulesOf(folder, outer) : outer;
    for (const entry of entries) {
      if (entry.name === ".git" || (entry.isFile() && !isKotlin(entry.name))) continue;
      const path = join(folder, entry.name);
      const stats = stat(path);
      const isFolder = !(stats instanceof Error) && stats.isDirectory();
      if (isIgnored(path, isFolder, rules)) continue;
      if (isFolder) yield* this.#walk(path, rules, [...above, real]);
      else if (isKotlin(entry.name) && (stats instanceof Error || stats.isFile())) yield* this.#file(path, stats);
    }
  }
}

/** The files that paths, folders and globs stand for, in a stable order, with an error where one stands for none. */
export function* findFiles(
  patterns: Iterable<string>,
  literalPaths: Iterable<string> = [],
): Generator<Found, void, undefined> {
  const finder = new Finder();
  for (const pattern of patterns) yield* finder.expand(pattern, false);
  for (const path of literalPaths) yield* finder.expand(path, true);
}
