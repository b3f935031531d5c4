// The libraries in the caches. Each package is given its jars when something first asks for it.
import type { Library, Signatures } from "../../signatures/signatures.js";
import type { CachedJar, CacheIndex } from "./cache-index.js";
import { Chooser } from "./chooser.js";
import type { Build } from "./dependencies.js";
import { packagesOf } from "./listings.js";
import type { Shelf } from "./shelf.js";

export class FoundLibraries implements Library {
  readonly #chooser: Chooser;
  readonly #jars = new Map<string, CachedJar>();
  readonly #settled = new Set<string>();
  /** What has been handed out, which may mention packages that no file imports. */
  readonly #given: Signatures[] = [];
  readonly #givenSet = new Set<Signatures>();
  /** For a package that only a guess could supply, how many of `#given` are known not to mention it. */
  readonly #searched = new Map<string, number>();

  /** `shelf` has the JDK and Android already. No jar adds to a package of theirs. */
  constructor(
    private readonly shelf: Shelf,
    private readonly index: CacheIndex,
    private readonly build: Build,
    private readonly imported: () => ReadonlySet<string>,
  ) {
    this.#chooser = new Chooser(index, build);
    for (const jar of this.#chooser.damaged()) this.#add(jar, "the build names it", []);
  }

  #add(jar: CachedJar, reason: string, packages: readonly string[]): void {
    this.#jars.set(jar.path, jar);
    this.shelf.add(jar, { name: jar.artifact, version: jar.version, reason }, packages);
  }

  #mention(packageName: string): Signatures | undefined {
    const start = this.#searched.get(packageName) ?? 0;
    this.#searched.set(packageName, this.#given.length);
    const parts = packageName.split(".");
    // Most texts lack the last part, which is far quicker to see.
    const likely = this.#given.slice(start).filter(({ text }) => text.includes(parts.at(-1)!));
    if (likely.length === 0) return undefined;
    const escaped = parts.map((part) => `\`?${part.replace(/\W/g, "\\$&")}\`?`);
    const pattern = new RegExp(`[ (<]${escaped.join("\\.")}\\.[\`\\w]+(?![\\w\`]|\\.[a-z])`);
    return likely.find(({ text }) => pattern.test(text));
  }

  /** Until a jar is in use, only an import can lead a build without dependencies to the caches. */
  get #goesByImports(): boolean {
    return this.build.wanted.length === 0 && this.#jars.size === 0;
  }

  /** A jar that the build does not lead to is taken only for a package that is imported, or that a signature needs. */
  #settle(packageName: string): void {
    if (this.#settled.has(packageName)) return;
    if (this.#goesByImports && !this.imported().has(packageName)) return;
    const isLacking = packageName !== "" && !this.shelf.classpath.hasPackage(packageName, true);
    if (isLacking && this.index.jarsWith(packageName).length > 0) {
      if (this.#searched.get(packageName) === this.#given.length) return;
      let choices = this.#chooser.choose(packageName, false);
      if (choices.length === 0) {
        const isImported = this.imported().has(packageName);
        const mention = isImported ? undefined : this.#mention(packageName);
        if (!isImported && !mention) return;
        choices = this.#chooser.choose(packageName, true, mention && this.#jars.get(mention.origin));
      }
      for (const { jar, reason } of choices)
        if (`\n${jar.packages}`.includes(`\n${packageName}\n`)) this.#add(jar, reason, [packageName]);
    }
    this.#settled.add(packageName);
  }

  signatures(packageName: string, name: string): readonly Signatures[] {
    this.#settle(packageName);
    const found = this.shelf.classpath.signatures(packageName, name);
    for (const each of found) {
      if (!this.#givenSet.has(each)) this.#given.push(each);
      this.#givenSet.add(each);
    }
    return found;
  }

  hasPackage(name: string, exactly: boolean): boolean {
    this.#settle(name);
    if (this.shelf.classpath.hasPackage(name, exactly)) return true;
    if (exactly) return false;
    const below = this.#goesByImports
      ? [...this.imported()].filter((each) => each.startsWith(`${name}.`))
      : this.index.packagesBelow(name);
    return below.some((each) => this.hasPackage(each, true));
  }

  namesIn(packageName: string): Iterable<string> {
    this.#settle(packageName);
    return this.shelf.classpath.namesIn(packageName);
  }

  /** Those that are imported, and all of the libraries that the build leads to. */
  packages(): Iterable<string> {
    for (const name of this.imported()) this.#settle(name);
    for (const [artifact] of this.build.wanted)
      for (const jar of this.index.versionsOf(artifact)) for (const name of packagesOf(jar)) this.#settle(name);
    return this.shelf.classpath.packages();
  }
}
