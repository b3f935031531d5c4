// From paths, folders and globs to the Kotlin files that they stand for.
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { fileError, KotlinFileError } from "./errors.js";
import { type Exclusions, exclusionsOf, type PathTest } from "./exclusions.js";
import { type IgnoreRules, inFolder, isIgnored, rulesAbove, withRulesOf } from "./gitignore.js";
import { expandGlob, isGlob } from "./globs.js";

/** A file's path, or why a path gave none. */
export type Found = string | KotlinFileError;

export interface FindOptions {
  /** Globs of files and folders to leave out. One without a slash matches a name at any depth. */
  readonly exclude?: readonly string[] | undefined;
}

interface SearchOptions extends FindOptions {
  /** Takes the name of a file that is not Kotlin, and says whether it is wanted too. */
  readonly also?: ((name: string, folder: string) => boolean) | undefined;
  /** Hears of each folder just before it is read. */
  readonly onFolder?: ((folder: string) => void) | undefined;
}

export const isKotlin = (name: string): boolean => /\.kts?$/i.test(name);
export const isJava = (name: string): boolean => name.endsWith(".java");

function stat(path: string): Stats | KotlinFileError {
  try {
    return statSync(path);
  } catch (error) {
    return fileError(error, path);
  }
}

/** A pipe, as `<(...)` makes one, has no real path. */
function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

class Finder {
  readonly found: Found[] = [];
  /** By real path, so that a file is read once however many paths and links lead to it. */
  readonly #seen = new Set<string>();
  #matches = 0;
  #isExcluded: PathTest = () => false;
  /** The first folder or glob that was named. */
  firstSearched: string | undefined;

  constructor(
    private readonly exclusions: Exclusions,
    private readonly isWanted: (name: string, folder: string) => boolean,
    private readonly onFolder: SearchOptions["onFolder"],
  ) {}

  expand(path: string, literal: boolean): void {
    const stats = stat(path);
    const before = this.#matches;
    const isFolder = !(stats instanceof Error) && stats.isDirectory();
    const isPattern = stats instanceof Error && !literal && stats.code === "not-found" && isGlob(path);
    if (isFolder || isPattern) this.firstSearched ??= path;
    this.#isExcluded = this.exclusions(path, isFolder);
    if (isPattern) this.#glob(path);
    else if (isFolder) this.#walk(path, rulesAbove(path), []);
    else this.#add(stats instanceof Error ? stats : path);
    if (this.#matches === before) this.found.push(new KotlinFileError("no-match", "no Kotlin files found", path));
  }

  #add(found: Found, identity = found instanceof Error ? found.filename! : identityOf(found)): void {
    this.#matches++;
    if (this.#seen.has(identity) || this.#isExcluded(found instanceof Error ? found.filename! : found)) return;
    this.#seen.add(identity);
    this.found.push(found);
  }

  #glob(pattern: string): void {
    const { base, paths } = expandGlob(pattern);
    this.#isExcluded = this.exclusions(base, true);
    // `src/**` means the Kotlin files there. `*.kt.txt` says for itself what it wants.
    const files = paths.filter(
      (path) => !path.endsWith("/") && (this.isWanted(basename(path), dirname(path)) || !pattern.endsWith("*")),
    );
    const meansFolders = files.length === 0 || !isGlob(basename(pattern));
    for (const path of meansFolders ? paths.filter((each) => each.endsWith("/")) : [])
      this.#walk(path, rulesAbove(path), []);
    for (const path of files) this.#add(path);
  }

  #walk(folder: string, outer: IgnoreRules, above: readonly string[], knownReal?: string): void {
    if (this.#isExcluded(folder)) return void this.#matches++;
    this.onFolder?.(folder);
    let entries: Dirent[];
    let real: string;
    try {
      real = knownReal ?? realpathSync.native(folder);
      entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    } catch (error) {
      return this.#add(fileError(error, folder));
    }
    if (above.includes(real)) return this.#add(fileError({ code: "ELOOP" }, folder));
    const rules = withRulesOf(folder, (name) => entries.some((entry) => entry.name === name), outer);
    const prefix = knownReal ? folder + sep : join(folder, "_").slice(0, -1);
    for (const entry of entries) {
      const { name } = entry;
      // The entry says what it is, so only a link costs a call to the system.
      const target = entry.isSymbolicLink() ? stat(prefix + name) : entry;
      if (target instanceof Error || target.isFile()) {
        if (!this.isWanted(name, folder) || isIgnored(name, rules)) continue;
        this.#add(target instanceof Error ? target : prefix + name, target === entry ? real + sep + name : undefined);
      } else if (target.isDirectory() && name !== ".git" && !isIgnored(`${name}/`, rules)) {
        this.#walk(
          prefix + name,
          inFolder(name, rules),
          [...above, real],
          target === entry ? real + sep + name : undefined,
        );
      }
    }
  }
}

/** In a stable order, with an error where a path stands for no file. */
export function findFiles(
  patterns: Iterable<string>,
  { exclude = [], also, onFolder }: SearchOptions = {},
  literalPaths: Iterable<string> = [],
): Found[] {
  const finder = new Finder(
    exclusionsOf(exclude),
    (name, folder) => isKotlin(name) || also?.(name, folder) === true,
    onFolder,
  );
  for (const pattern of patterns) finder.expand(pattern, false);
  for (const path of literalPaths) finder.expand(path, true);
  // A hook names whichever files have changed, and may well be left with none. A whole folder is not meant to be.
  const { found, firstSearched } = finder;
  return found.length === 0 && firstSearched !== undefined
    ? [new KotlinFileError("no-match", "all of its Kotlin files are excluded", firstSearched)]
    : found;
}
