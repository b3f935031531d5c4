// The tree that patterns are run on. It is bound when a match first needs to know what a name means.
import type * as K from "../klass/nodes.js";
import { originalOf } from "../klass/origins.js";
import { namesGiven } from "../names/expressions/dotted-names.js";
import type { Site } from "../names/model.js";
import { rootIn } from "../names/project/files/edited-files.js";
import { siteOfNode } from "../names/project/references/mentions.js";
import type { BoundProject } from "../names/project/project.js";
import { mayHoldInCode } from "../parser/comment-spans.js";
import { placeOf } from "../values/evaluate.js";

export class Subject {
  /** The imports that give another name. Undefined where the tree is no whole file. */
  readonly aliases: readonly K.Import[] | undefined;
  #bound: Site<K.KlassFile> | undefined;

  /** `projectOf` is only asked when the file has to be bound. */
  constructor(
    readonly root: K.KlassNode,
    private readonly projectOf?: (() => BoundProject) | undefined,
  ) {
    // Most files have none, and then their imports need not be mapped.
    if (root.kind === "KlassFile")
      this.aliases = mayHoldInCode(root.importList, "as") ? root.imports.filter(({ alias }) => alias) : [];
  }

  get project(): BoundProject | undefined {
    return this.projectOf?.();
  }

  /** For a whole file. */
  get bound(): Site<K.KlassFile> {
    return (this.#bound ??= rootIn(this.root as K.KlassFile, this.project));
  }

  siteOf(node: K.KlassNode): Site | undefined {
    if (this.root.kind !== "KlassFile") return this.project ? this.project.siteOf(node) : placeOf(node, undefined);
    return siteOfNode(this.bound, node) ?? siteOfNode(this.bound, originalOf(node));
  }

  /** The qualified names that the file may give a simple one. */
  namesOf(first: K.KlassIdentifier, asType: boolean): readonly string[] {
    const site = this.siteOf(first);
    return site ? namesGiven(first.name, site, asType) : [];
  }

  /** Whether an import may give this name to something that has another. */
  mayBeAlias(name: string): boolean {
    return this.aliases?.some(({ alias }) => alias!.name === name) ?? true;
  }
}
