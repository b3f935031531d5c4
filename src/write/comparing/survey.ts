// What an edit has done with the parsed nodes: which are still there, which have moved, and which are gone.
import { originOf } from "../../core/ast.js";
import { SKIP, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { isParsed, originalOf } from "../../klass/origins.js";
import { shapeOf, slotsOf } from "../../klass/shape.js";

export interface Place {
  readonly parent: K.KlassNode;
  readonly field: string;
}

/** All its nodes are as they were parsed. It does not look inside those that an edit has left whole. */
export class Survey {
  /** Those that the tree has, whole or as a copy. */
  readonly present = new Set<K.KlassNode>();
  /** Those that it has as a copy. */
  readonly copied = new Set<K.KlassNode>();
  /** Where each stood that is gone, or is no longer under its parent. A parent comes before its children. */
  readonly vacated = new Map<K.KlassNode, Place>();

  constructor(root: K.KlassNode) {
    const atHome = new Set<K.KlassNode>();
    walk(root, (each) => {
      if (!shapeOf(each)) throw new TypeError(`cannot write a ${each.kind} that stands among summary nodes`);
      if (!originOf(each)) return undefined;
      const node = each as K.KlassNode;
      const original = originalOf(node);
      this.present.add(original);
      if (isParsed(node)) return SKIP;
      this.copied.add(original);
      const children = new Set(node.children.map(originalOf));
      for (const child of original.children) if (children.has(child)) atHome.add(child);
      return undefined;
    });
    // An array's iterator also meets what is added on the way.
    const parents = [...this.copied];
    for (const parent of parents) {
      for (const { field, node } of slotsOf(parent)) {
        if (atHome.has(node) || !originOf(node)) continue;
        this.vacated.set(node, { parent, field });
        if (!this.present.has(node)) parents.push(node);
      }
    }
  }

  isGone(node: K.KlassNode): boolean {
    return this.vacated.has(node) && !this.present.has(node);
  }
}
