// An index of Gradle's and Maven's caches: their jars, and which of them have each package.
import { join, sep } from "node:path";
import { remembered } from "../../libraries/bytes.js";
import { entriesOf, statsOf } from "./disk.js";
import { archiveStamp, type Listing, listingOf, packagesOf } from "./listings.js";
import type { Store } from "./store.js";
import type { Coordinates } from "./versions.js";

export interface CachedJar extends Listing, Coordinates {}

export interface CacheFolders {
  readonly gradle: string;
  readonly maven: string;
}

interface Stored {
  /** Differs each time the index is made. */
  readonly generation: number;
  /** Those in which a download would show, and when each last changed. */
  readonly folders: readonly string[];
  readonly times: readonly number[];
  readonly jars: readonly CachedJar[];
  /** Sorted. Each is a package's name, a tab, and the indexes of its jars. */
  readonly packages: readonly string[];
}

const timeOf = (folder: string): number => statsOf(folder)?.mtimeMs ?? 0;

/** Sources, documentation and the like have a classifier. Gradle keeps an AAR under the name that it was published with. */
function isMainFile(file: string, name: string, version: string): boolean {
  return file === `${name}-${version}.jar` || (file.endsWith(".aar") && !/-(?:debug|sources)\.aar$/.test(file));
}

class Scan {
  readonly folders: string[] = [];
  readonly times: number[] = [];
  readonly found = new Map<string, Coordinates & { path: string }>();

  /** The time is taken first, so that a download during the scan shows in the next run. */
  #list(folder: string): { folders: string[]; files: string[] } {
    this.folders.push(folder);
    this.times.push(timeOf(folder));
    const entries = entriesOf(folder).filter(({ name }) => !name.startsWith("."));
    const names = (isFolder: boolean): string[] =>
      entries.filter((entry) => entry.isDirectory() === isFolder).map(({ name }) => name);
    return { folders: names(true), files: names(false) };
  }

  /** The folder that was listed last has its jar, so nothing more will come there. */
  #add(artifact: string, version: string, path: string): void {
    this.folders.pop();
    this.times.pop();
    if (!this.found.has(`${artifact}:${version}`))
      this.found.set(`${artifact}:${version}`, { artifact, version, path });
  }

  /** `group/name/version/checksum/file` */
  gradle(root: string): void {
    for (const group of this.#list(root).folders)
      for (const name of this.#list(join(root, group)).folders)
        for (const version of this.#list(join(root, group, name)).folders) {
          const folder = join(root, group, name, version);
          const files = this.#list(folder).folders.flatMap((checksum) =>
            entriesOf(join(folder, checksum)).flatMap((file) =>
              isMainFile(file.name, name, version) ? join(folder, checksum, file.name) : [],
            ),
          );
          // A snapshot is downloaded again and again.
          const [latest] = files.sort((a, b) => timeOf(b) - timeOf(a));
          if (latest && version.endsWith("-SNAPSHOT")) this.#list(folder);
          if (latest) this.#add(`${group}:${name}`, version, latest);
        }
  }

  /** `the/group/name/version/file` */
  maven(root: string, parts: readonly string[] = []): void {
    const folder = [root, ...parts].join(sep);
    const { folders, files } = this.#list(folder);
    const [name = "", version = ""] = parts.slice(-2);
    const file = parts.length > 2 ? files.find((each) => isMainFile(each, name, version)) : undefined;
    if (file) this.#add(`${parts.slice(0, -2).join(".")}:${name}`, version, join(folder, file));
    for (const child of folders) this.maven(root, [...parts, child]);
  }
}

function build({ gradle, maven }: CacheFolders, old: Stored | undefined): Stored {
  const scan = new Scan();
  scan.gradle(gradle);
  scan.maven(maven);
  const known = new Map(old?.jars.map((jar) => [jar.path, jar]));
  const jars = [...scan.found.values()].map((jar) => ({ ...listingOf(jar.path, known.get(jar.path)), ...jar }));
  const byPackage = new Map<string, number[]>();
  jars.forEach((jar, index) => packagesOf(jar).forEach((name) => remembered(byPackage, name, () => []).push(index)));
  const packages = [...byPackage].map(([name, indexes]) => `${name}\t${indexes.join()}`).sort();
  return { generation: Math.random(), folders: scan.folders, times: scan.times, jars, packages };
}

export class CacheIndex {
  #loaded: Stored | undefined;
  #byArtifact: Map<string, CachedJar[]> | undefined;
  readonly #key: string;

  constructor(
    readonly folders: CacheFolders,
    private readonly store: Store,
  ) {
    this.#key = `caches\n${folders.gradle}\n${folders.maven}`;
  }

  /** Checking it takes a look at thousands of folders, so that waits for the first question. */
  get #stored(): Stored {
    return (this.#loaded ??= this.#load());
  }

  #load(): Stored {
    const known = this.store.read<Stored>(this.#key);
    const isCurrent = known?.folders.every((folder, index) => timeOf(folder) === known.times[index]);
    return known && isCurrent ? known : this.#rebuild(known);
  }

  #rebuild(old: Stored | undefined): Stored {
    const stored = build(this.folders, old);
    this.store.write(this.#key, stored);
    this.#byArtifact = undefined;
    return stored;
  }

  get generation(): number {
    return this.#stored.generation;
  }

  /** A jar that is replaced or deleted shows in no folder that we watch, so those in use are checked. Returns whether all held. */
  verify(jars: readonly CachedJar[]): boolean {
    if (jars.every(({ path, stamp }) => archiveStamp(path) === stamp)) return true;
    this.#loaded = this.#rebuild(this.#stored);
    return false;
  }

  versionsOf(artifact: string): readonly CachedJar[] {
    if (!this.#byArtifact) {
      this.#byArtifact = new Map();
      for (const jar of this.#stored.jars) remembered(this.#byArtifact, jar.artifact, () => []).push(jar);
    }
    return this.#byArtifact.get(artifact) ?? [];
  }

  #linesStarting(prefix: string): string[] {
    const lines = this.#stored.packages;
    let [low, high] = [0, lines.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (lines[middle]! < prefix) low = middle + 1;
      else high = middle;
    }
    while (lines[high]?.startsWith(prefix)) high++;
    return lines.slice(low, high);
  }

  jarsWith(packageName: string): CachedJar[] {
    const indexes = this.#linesStarting(`${packageName}\t`)[0]?.slice(packageName.length + 1);
    return indexes?.split(",").flatMap((index) => this.#stored.jars[Number(index)] ?? []) ?? [];
  }

  packagesBelow(prefix: string): string[] {
    return this.#linesStarting(`${prefix}.`).map((line) => line.slice(0, line.lastIndexOf("\t")));
  }
}
