// Finds what a written name stands for, in Kotlin's order: scopes, imports, the package, star imports, default imports.
import { defaultImport } from "./default-imports.js";
import { joinName, type Outline, type Scope, type TypeFacts, type ValueFacts } from "./outline.js";

export interface Site {
  readonly file: Outline;
  readonly scope: Scope | undefined;
}

/** Kotlin keeps these apart: a class, a property and a function may share a name. */
export type Namespace = "types" | "values" | "functions";

export interface Declared<Facts> {
  readonly file: Outline;
  readonly facts: Facts;
}

/** Stands for a local declaration, which hides outer ones and has no qualified name. */
const LOCAL = "";

export class Resolver {
  readonly #files: readonly Outline[];
  #index: Record<Namespace, Map<string, Outline[]>> | undefined;
  /** A file uses the same few annotations throughout. */
  #latest: { readonly file: Outline; readonly answers: Map<string, string | undefined> } | undefined;
  readonly #ancestries = new Map<TypeFacts, readonly string[]>();

  constructor(files: readonly Outline[]) {
    this.#files = files;
  }

  /** The file's own declaration of the name, or else all that it can see in other files. */
  find(namespace: "types", name: string, from: Outline): Declared<TypeFacts>[];
  find(namespace: Namespace, name: string, from: Outline): Declared<ValueFacts>[];
  find(namespace: Namespace, name: string, from: Outline): Declared<TypeFacts | ValueFacts>[] {
    const own = from[namespace].get(name);
    if (own) return [{ file: from, facts: own }];
    const files = (this.#index ??= this.#buildIndex())[namespace].get(name) ?? [];
    return files.map((file) => ({ file, facts: file[namespace].get(name)! })).filter(({ facts }) => !facts.isPrivate);
  }

  #buildIndex(): Record<Namespace, Map<string, Outline[]>> {
    const byName = (namespace: Namespace): Map<string, Outline[]> => {
      const index = new Map<string, Outline[]>();
      for (const file of this.#files) {
        for (const name of file[namespace].keys()) if (!index.get(name)?.push(file)) index.set(name, [file]);
      }
      return index;
    };
    return { types: byName("types"), values: byName("values"), functions: byName("functions") };
  }

  /** The qualified name for the parts of a dotted name, where it is certain. */
  resolve(parts: readonly string[], namespace: Namespace, site: Site): string | undefined {
    const [first = "", ...rest] = parts;
    if (rest.length === 0) return this.#resolveSimple(first, namespace, site) || undefined;
    if (namespace !== "types" && this.#lookUp(first, "values", site) === LOCAL) return undefined;
    // By convention packages start in lower case and types do not.
    const start = /^\p{Ll}/u.test(first)
      ? (this.#lookUp(first, "types", site) ?? first)
      : this.#resolveSimple(first, "types", site);
    if (!start) return undefined;
    return rest.reduce(
      (owner, name, index) =>
        this.#member(owner, name, index === rest.length - 1 ? namespace : "types", site.file) ?? `${owner}.${name}`,
      start,
    );
  }

  /** For a name that may be of any namespace. What is declared or imported wins over what is only left. */
  resolveAny(parts: readonly string[], site: Site): string | undefined {
    const namespaces = ["types", "values", "functions"] as const;
    const names = namespaces.map((namespace) =>
      parts.length > 1 ? this.resolve(parts, namespace, site) : this.#lookUp(parts[0]!, namespace, site),
    );
    const declared = names.find((name, index) => name && this.find(namespaces[index]!, name, site.file).length > 0);
    if (names.includes(LOCAL)) return undefined;
    return (
      declared ??
      names.find(Boolean) ??
      (/^\p{Lu}(?!\P{Ll}*$)/u.test(parts[0]!) ? this.resolve(parts, "types", site) : undefined)
    );
  }

  /** The qualified names that an unresolved name could have. */
  candidates(parts: readonly string[], site: Site): string[] {
    if (this.#lookUp(parts[0]!, "types", site) === LOCAL) return [];
    return [site.file.packageName, ...site.file.starImports].map((owner) => joinName(owner, parts.join(".")));
  }

  #resolveSimple(name: string, namespace: Namespace, site: Site): string | undefined {
    const found = this.#lookUp(name, namespace, site);
    if (found !== undefined || namespace !== "types") return found;
    // With no star import, only the package is left to hold a type. A script's host adds imports of its own.
    const { starImports, filename = "", packageName } = site.file;
    return starImports.length > 0 || packageName === "" || filename.endsWith(".kts")
      ? undefined
      : joinName(packageName, name);
  }

  #lookUp(name: string, namespace: Namespace, { file, scope: innermost }: Site): string | undefined {
    for (let scope = innermost; scope; scope = scope.parent) {
      if ((namespace === "types" ? scope.localTypes : scope.localValues)?.has(name)) return LOCAL;
      const member = scope.container && this.#member(scope.container, name, namespace, file);
      if (member) return member;
    }
    return file.imports.get(name) ?? this.#lookUpInPackages(name, namespace, file);
  }

  #lookUpInPackages(name: string, namespace: Namespace, file: Outline): string | undefined {
    if (this.#latest?.file !== file) this.#latest = { file, answers: new Map() };
    const { answers } = this.#latest;
    const key = `${namespace} ${name}`;
    if (!answers.has(key)) {
      const names = [file.packageName, ...file.starImports].map((owner) => joinName(owner, name));
      const declared = names.find((each) => this.find(namespace, each, file).length > 0);
      answers.set(key, declared ?? (namespace === "types" ? defaultImport(name) : undefined));
    }
    return answers.get(key);
  }

  #member(owner: string, name: string, namespace: Namespace, from: Outline): string | undefined {
    const [type] = this.find("types", owner, from);
    const holder =
      type && this.#ancestry(owner, type).find((each) => this.find(namespace, `${each}.${name}`, from).length > 0);
    return holder && `${holder}.${name}`;
  }

  /** A type, its companion, and the same for all its known supertypes. */
  #ancestry(name: string, { file, facts }: Declared<TypeFacts>): readonly string[] {
    const known = this.#ancestries.get(facts);
    if (known) return known;
    const holders = facts.companion ? [name, facts.companion] : [name];
    // Stored first, so that a cycle of supertypes ends here.
    this.#ancestries.set(facts, holders);
    for (const written of facts.supertypes) {
      const supertype = this.resolve(written.split("."), "types", { file, scope: facts.scope });
      const [declared] = supertype === undefined ? [] : this.find("types", supertype, file);
      if (declared) holders.push(...this.#ancestry(supertype!, declared).filter((holder) => !holders.includes(holder)));
    }
    return holders;
  }
}
