// Which of a project's files have changed on the disk. It watches by itself, since not every client does.
import { type FSWatcher, statSync, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import { findFiles, isJava, isKotlin } from "../node/find-files.js";
import { isBuildFile } from "../node/project/layout.js";

const isSource = (path: string): boolean => isKotlin(path) || isJava(path);

/** Undefined for a file that is gone. */
function stampOf(path: string): string | undefined {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return undefined;
  }
}

/** There, one watcher serves a whole tree, and a watcher on each folder would keep it from being deleted. */
const WATCHES_TREES = process.platform === "darwin" || process.platform === "win32";

/** Where the system gives no more watchers, all files are looked at again if this long has passed. */
const POLL_MILLISECONDS = 1000;

export class DiskWatch {
  /** Of sources and build files. */
  #stamps = new Map<string, string | undefined>();
  #folders = new Set<string>();
  readonly #watchers = new Map<string, { readonly watcher: FSWatcher; readonly inode: number }>();
  readonly #touched = new Set<string>();
  #needsListing = true;
  /** When the files were last listed, if some folder has no watcher. */
  #polledAt: number | undefined;

  constructor(
    private readonly roots: readonly string[],
    private readonly exclude: readonly string[] | undefined,
  ) {}

  get sources(): string[] {
    return [...this.#stamps.keys()].filter(isSource);
  }

  has(path: string): boolean {
    return this.#stamps.has(path);
  }

  /** Something has happened to a file or a folder. A client's own watchers report here too. */
  touch(path: string): void {
    const name = basename(path);
    if (!this.#folders.has(dirname(path)) && !this.#folders.has(path) && name !== "HEAD") return;
    if (this.#stamps.has(path)) this.#touched.add(path);
    else if (isSource(name) || isBuildFile(name) || name === ".gitignore" || name === "HEAD") this.#needsListing = true;
    else if (this.#folders.has(path) || statSync(path, { throwIfNoEntry: false })?.isDirectory())
      this.#needsListing = true;
  }

  #watch(folder: string, recursive = false): void {
    try {
      const inode = statSync(folder).ino;
      if (this.#watchers.get(folder)?.inode === inode) return;
      this.#watchers.get(folder)?.watcher.close();
      const watcher = watch(folder, { recursive, persistent: false }, (_, name) => {
        // A folder that is deleted reports its own name, and its inode may be given to the next.
        if (name === null || name === basename(folder)) this.#forget(folder);
        if (name !== null) this.#touchSafely(join(folder, name));
      });
      this.#watchers.set(folder, { watcher: watcher.on("error", () => this.#forget(folder)), inode });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ENOENT") this.#polledAt = 0;
    }
  }

  #touchSafely(path: string): void {
    try {
      this.touch(path);
    } catch {
      this.#needsListing = true;
    }
  }

  #forget(folder: string): void {
    this.#watchers.get(folder)?.watcher.close();
    this.#watchers.delete(folder);
    this.#needsListing = true;
  }

  #list(): string[] {
    const folders = new Set<string>();
    // A folder is watched before it is read, so that nothing falls between the two.
    const onFolder = (folder: string): void => {
      folders.add(folder);
      if (!WATCHES_TREES) this.#watch(folder);
    };
    const repositories = this.roots.map((root) => join(root, ".git"));
    // So many events may come with a checkout that some are lost.
    for (const folder of WATCHES_TREES ? this.roots : repositories) this.#watch(folder, WATCHES_TREES);
    const also = (name: string): boolean => isJava(name) || isBuildFile(name);
    const found = findFiles([], { exclude: this.exclude, also, onFolder }, this.roots);
    for (const folder of this.#watchers.keys())
      if (!folders.has(folder) && !repositories.includes(folder) && !this.roots.includes(folder)) this.#forget(folder);
    [this.#folders, this.#needsListing] = [folders, false];
    if (this.#polledAt !== undefined) this.#polledAt = Date.now();
    return found.filter((path) => typeof path === "string");
  }

  /** The files that were made, changed or deleted since the last call. The first gives all. */
  changes(): string[] {
    const isDue = this.#polledAt !== undefined && Date.now() - this.#polledAt > POLL_MILLISECONDS;
    // An edit can leave the stamp as it was, if it follows the last within one tick of the clock.
    const changed = new Set(this.#touched);
    this.#touched.clear();
    if (this.#needsListing || isDue) {
      const stamps = new Map(this.#list().map((path) => [path, stampOf(path)]));
      for (const path of [...this.#stamps.keys(), ...stamps.keys()])
        if (stamps.get(path) !== this.#stamps.get(path)) changed.add(path);
      this.#stamps = stamps;
      return [...changed];
    }
    for (const path of changed) {
      const stamp = stampOf(path);
      if (stamp === undefined) this.#stamps.delete(path);
      else this.#stamps.set(path, stamp);
    }
    return [...changed];
  }

  close(): void {
    for (const folder of this.#watchers.keys()) this.#forget(folder);
  }
}
