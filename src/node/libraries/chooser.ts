// Which of the cached jars stand for a package, and why.
import { relative } from "node:path";
import { remembered } from "../../libraries/bytes.js";
import type { CachedJar, CacheIndex } from "./cache-index.js";
import { type Build, dependenciesOf, type Wanted } from "./dependencies.js";
import { groupOf, newest, satisfies } from "./versions.js";

export interface Choice {
  readonly jar: CachedJar;
  readonly reason: string;
}

const shownPath = (path: string): string => (relative("", path).startsWith("..") ? path : relative("", path));

const wordsOf = (name: string): string[] => name.split(/[.:-]/);

/** How much an artifact's name is like a package's. It tells a library from the jars that bundle a copy of it. */
function likeness(artifact: string, packageName: string): number {
  const words = new Set(wordsOf(artifact).map((word) => word.replace(/\d+$/, "")));
  const shared = wordsOf(packageName).filter((word) => words.has(word.replace(/\d+$/, ""))).length;
  return shared + (`${packageName}.`.startsWith(`${groupOf(artifact)}.`) ? 0.5 : 0);
}

export class Chooser {
  readonly #wanted: ReadonlyMap<string, Wanted>;
  /** One version of an artifact serves all its packages. */
  readonly #taken = new Map<string, Choice>();
  readonly #dependencies = new Map<CachedJar, ReadonlyMap<string, Wanted>>();

  constructor(
    private readonly index: CacheIndex,
    private readonly build: Build,
  ) {
    this.#wanted = new Map(build.wanted);
  }

  #versionOf(artifact: string, wanted: Wanted | undefined, having: readonly CachedJar[]): Choice {
    const taken = this.#taken.get(artifact);
    if (taken) return taken;
    const all = this.index.versionsOf(artifact);
    const latest = (jars: readonly CachedJar[]): CachedJar | undefined => newest(jars, ({ version }) => version);
    const fallback = latest(having.filter((jar) => jar.artifact === artifact))!;
    if (wanted?.version) {
      const who = wanted.isDirect ? `${shownPath(wanted.by)} names` : `${wanted.by} depends on`;
      const jar = latest(all.filter(({ version }) => satisfies(version, wanted.version)));
      if (jar) return { jar, reason: `${who} it` };
      return { jar: fallback, reason: `the newest in the cache; ${who} ${wanted.version}, which is not there` };
    }
    // The artifacts of a group are mostly released together.
    for (const [other, { version }] of this.#wanted) {
      const jar = groupOf(other) === groupOf(artifact) ? all.find((each) => each.version === version) : undefined;
      if (jar) return { jar, reason: `the build has ${other} in this version` };
    }
    return { jar: fallback, reason: "the newest in the cache" };
  }

  #choose(packageName: string, mayGuess: boolean, neededBy: CachedJar | undefined): Choice[] {
    const having = this.index.jarsWith(packageName).filter(({ artifact }) => !this.build.own.includes(artifact));
    const artifacts = [...new Set(having.map(({ artifact }) => artifact))];
    let wanted = this.#wanted;
    if (neededBy && !artifacts.some((artifact) => wanted.has(artifact)))
      wanted = remembered(this.#dependencies, neededBy, () => dependenciesOf(neededBy, this.index));
    artifacts.sort((a, b) => likeness(b, packageName) - likeness(a, packageName) || a.length - b.length);
    const named = artifacts.filter((artifact) => wanted.has(artifact));
    const best = named[0] ?? (mayGuess ? artifacts[0] : undefined);
    if (best === undefined) return [];
    // A package may be split among the artifacts of a group, as `androidx.lifecycle` is.
    const isComplete = this.build.isMaven && named.length > 0;
    const others = artifacts.filter(
      (artifact) => !isComplete && !wanted.has(artifact) && groupOf(artifact) === groupOf(best),
    );
    return [...named, ...others].map((artifact) => this.#versionOf(artifact, wanted.get(artifact), having));
  }

  /**
   * Without `mayGuess`, only libraries that the build leads to count. `neededBy` mentions the package in a signature.
   * A version that the build names is among the result even if it lacks the package, since no other can stand for it.
   */
  choose(packageName: string, mayGuess: boolean, neededBy?: CachedJar): Choice[] {
    let choices = this.#choose(packageName, mayGuess, neededBy);
    const fresh = choices.filter(({ jar }) => !this.#taken.has(jar.artifact)).map(({ jar }) => jar);
    if (!this.index.verify(fresh)) choices = this.#choose(packageName, mayGuess, neededBy);
    for (const choice of choices) this.#taken.set(choice.jar.artifact, choice);
    return choices;
  }

  /** The versions that the build names and that could not be listed. */
  damaged(): CachedJar[] {
    const find = (): CachedJar[] =>
      this.build.wanted.flatMap(([artifact, { version }]) =>
        this.index.versionsOf(artifact).filter((jar) => jar.fault !== undefined && jar.version === version),
      );
    this.index.verify(find());
    return find();
  }
}
