// The files that a binder has loaded, and what each has learnt from the others. A file can be dropped, to free its
// tree or because it was edited, and then those go too that have learnt something from it.
import type * as K from "../../../klass/nodes.js";
import type { Signatures } from "../../../signatures/signatures.js";
import { parse } from "../../../summary/summary.js";
import type { Binder, BoundFile, Unit } from "../../model.js";

export class LoadedFile implements BoundFile {
  readonly packageName: string;
  readonly unit: Unit | undefined;
  readonly origin: string | undefined;
  readonly isLibrary: boolean;
  readonly isJava: boolean;
  readonly sites: BoundFile["sites"] = new Map();
  readonly facts: BoundFile["facts"] = [];
  /** The names and packages that it has asked about, whether or not any file had them. */
  readonly asked = new Set<string>();
  /** The files that it was given declarations of, and those that were given its own. */
  readonly providers = new Set<LoadedFile>();
  readonly dependents = new Set<LoadedFile>();

  constructor(
    readonly source: Unit | Signatures,
    readonly tree: K.KlassFile,
    readonly isStandard: boolean,
    readonly binder: Binder,
  ) {
    this.packageName = tree.packageHeader.name;
    this.isLibrary = "language" in source;
    this.unit = "language" in source ? undefined : source;
    this.origin = "language" in source ? source.origin : undefined;
    this.isJava = "language" in source ? source.language === "java" : source.inJava !== undefined;
  }

  learnsFrom(provider: LoadedFile): void {
    if (provider === this || this.providers.has(provider)) return;
    this.providers.add(provider);
    provider.dependents.add(this);
  }
}

/** They never change, so all binders share them. */
const signatureTrees = new WeakMap<Signatures, K.KlassFile>();

export function treeOfSignatures(signatures: Signatures): K.KlassFile {
  if (!signatureTrees.has(signatures))
    signatureTrees.set(signatures, parse(signatures.text, { tolerant: true, limits: { maxSize: Infinity } }));
  return signatureTrees.get(signatures)!;
}

export class LoadedFiles {
  readonly #files = new Map<Unit | Signatures, LoadedFile>();
  /** How much source it holds the only trees of. */
  characters = 0;

  get(source: Unit | Signatures): LoadedFile | undefined {
    return this.#files.get(source);
  }

  all(): Iterable<LoadedFile> {
    return this.#files.values();
  }

  add(file: LoadedFile): LoadedFile {
    this.#files.set(file.source, file);
    if (file.unit?.isStored) this.characters += file.unit.text!.length;
    return file;
  }

  /** Gives all that are dropped: these, and their dependents at any distance. */
  drop(first: Iterable<LoadedFile>): Set<LoadedFile> {
    const dropped = new Set(first);
    for (const file of dropped) {
      for (const dependent of file.dependents) dropped.add(dependent);
      for (const provider of file.providers) provider.dependents.delete(file);
      this.#files.delete(file.source);
      if (file.unit?.isStored) this.characters -= file.unit.text!.length;
    }
    return dropped;
  }
}
