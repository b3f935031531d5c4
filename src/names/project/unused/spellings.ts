// How often a file declares each name, and which it uses. For most names that settles a rule's question without a lookup.
import type { KlassNode } from "../../../klass/nodes.js";

export class Spellings {
  readonly #declared = new Map<string, number>();
  readonly #used = new Set<string>();

  /** A listener for `KlassIdentifier`. */
  readonly note = (node: KlassNode & { name: string }, parent: KlassNode | undefined): void => {
    switch (parent?.kind) {
      case "Import":
      case "PackageHeader":
        return;
      case "KlassArgument":
        if (parent.identifier === node) return;
        break;
      case "KlassDeclaration":
      case "KlassTypeParameter":
        if (parent.identifier === node) return void this.#declared.set(node.name, this.#timesDeclared(node.name) + 1);
    }
    this.#used.add(node.name);
  };

  /** Kotlin declares these two without a word. */
  #timesDeclared(name: string): number {
    return this.#declared.get(name) ?? Number(name === "it" || name === "field");
  }

  /** Whether the name is used, and no local can be meant since it has only the `known` declarations in the file. */
  isSurelyUsed(name: string, known: number): boolean {
    return this.#used.has(name) && this.#timesDeclared(name) === known;
  }
}
