import type { KlassNode } from "./nodes.js";
import { fieldsOf, shapeOf } from "./shape.js";

/** The two trees have the same nodes and values, wherever they stand. `second` must bring no comments that `first` lacks. */
export function isSameCode(first: KlassNode, second: KlassNode): boolean {
  for (const pending = [first, second]; pending.length > 0;) {
    const [b, a] = [pending.pop()!, pending.pop()!];
    if (a === b) continue;
    const shape = shapeOf(a);
    if (!shape || shape.id !== shapeOf(b)?.id || b.comments.some(({ text }, at) => text !== a.comments[at]?.text))
      return false;
    for (const name of shape.names) {
      const [left, right] = [fieldsOf(a)[name], fieldsOf(b)[name]];
      if (left === right) continue;
      if (shape.fields[name]!.holds === "value" || !left || !right) return false;
      const [lefts, rights] = [[left].flat() as KlassNode[], [right].flat() as KlassNode[]];
      if (lefts.length !== rights.length) return false;
      lefts.forEach((node, index) => pending.push(node, rights[index]!));
    }
  }
  return true;
}
