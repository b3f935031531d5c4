// Any number of archives as one library. As on the JVM, the first that has a class hides that class in the others.
import type { Library, Signatures } from "../signatures/signatures.js";
import type { Archive } from "./archive.js";
import { remembered } from "./bytes.js";

export class Classpath implements Library {
  readonly #byPackage = new Map<string, Archive[]>();
  readonly #signatures = new Map<string, Map<string, readonly Signatures[]>>();
  #byPrefix: Map<string, string[]> | undefined;

  /** With `packages` from an index, the archive is not opened before a name leads to it. */
  add(archive: Archive, packages: Iterable<string> = archive.packages()): this {
    for (const name of packages) {
      const archives = this.#byPackage.get(name);
      if (archives) archives.push(archive);
      else this.#byPackage.set(name, [archive]);
      this.#signatures.delete(name);
    }
    this.#byPrefix = undefined;
    return this;
  }

  archivesWith(packageName: string): Archive[] {
    return this.#byPackage.get(packageName)?.filter(({ fault }) => fault === undefined) ?? [];
  }

  signatures(packageName: string, name: string): readonly Signatures[] {
    if (!this.#byPackage.has(packageName)) return [];
    const known = remembered(this.#signatures, packageName, () => new Map<string, readonly Signatures[]>());
    return remembered(known, name, () => {
      const hiddenParts = new Set<string>();
      const found: Signatures[] = [];
      let hasClass = false;
      for (const archive of this.archivesWith(packageName)) {
        const ofClass: Signatures | undefined = hasClass ? undefined : archive.classNamed(packageName, name);
        const ofTopLevel = archive.topLevelNamed(packageName, name, hiddenParts);
        if (archive.fault !== undefined) continue;
        hasClass ||= ofClass !== undefined;
        found.push(...[ofClass, ofTopLevel].filter((each) => each !== undefined));
      }
      return found;
    });
  }

  /** For `a` and `a.b`, the package `a.b.c`. */
  #packagesBelow(prefix: string): readonly string[] {
    if (!this.#byPrefix) {
      this.#byPrefix = new Map();
      for (const name of this.#byPackage.keys())
        for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1))
          remembered(this.#byPrefix, name.slice(0, dot), () => []).push(name);
    }
    return this.#byPrefix.get(prefix) ?? [];
  }

  hasPackage(name: string, exactly: boolean): boolean {
    const isThere = (each: string): boolean => this.archivesWith(each).length > 0;
    return isThere(name) || (!exactly && this.#packagesBelow(name).some(isThere));
  }

  namesIn(packageName: string): Iterable<string> {
    return new Set(this.archivesWith(packageName).flatMap((archive) => archive.namesIn(packageName)));
  }

  packages(): Iterable<string> {
    return [...this.#byPackage.keys()].filter((name) => this.hasPackage(name, true));
  }
}
