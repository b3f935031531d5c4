// Finds the rewrites that leave a tree which no Kotlin text stands for, such as `a[]`.
import type * as K from "../../klass/nodes.js";
import { isBranch } from "../../klass/predicates.js";
import { buildNode, fieldsOf, shapeOf } from "../../klass/shape.js";
import { whyUnwritable } from "../../write/write.js";
import { fieldOf, type Path } from "../places.js";
import type { Draft, Rewrite } from "./draft.js";

type Node = K.KlassNode;

/** The file with one rewrite made, and without the statements and members that do not lead to it. */
function alone({ path }: Rewrite, made: readonly Node[]): Node {
  let nodes = made;
  for (let at: Path = path; at.parentPath; at = at.parentPath) {
    const [parent, field] = [at.parent!, fieldOf(at)!];
    const old = fieldsOf(parent)[field] as Node | Node[];
    const needsBraces = nodes.length !== 1 && isBranch(parent, field);
    const value = !Array.isArray(old)
      ? needsBraces
        ? buildNode("KlassBlock", { statements: nodes })
        : nodes[0]
      : /^(?:statements|members)$/.test(field)
        ? nodes
        : old.flatMap((each) => (each === at.node ? nodes : each));
    // A copy would be compared with all that its original holds.
    const shape = shapeOf(parent)!;
    const fields = Object.fromEntries(
      shape.names.map((name) => [name, name === field ? value : fieldsOf(parent)[name]]),
    );
    nodes = [shape.make(undefined, fields)];
  }
  return nodes[0]!;
}

const REASON = "the replacement is no Kotlin in this place";

/** With their reasons. The text of a tree is kept, so the caller's `write` does not pay for it again. */
export function unwritable(before: K.KlassFile, draft: Draft, result: K.KlassFile): Map<Rewrite, string> {
  const found = new Map<Rewrite, string>();
  const error = whyUnwritable(result);
  if (error === undefined || whyUnwritable(before) !== undefined) return found;
  /** A rewrite that holds one which fails would fail with it. */
  const excused = new Set<Node>();
  for (const [rewrite, { nodes }] of draft.made) {
    if (rewrite.nodes.some((node) => excused.has(node)) || whyUnwritable(alone(rewrite, nodes)) === undefined) continue;
    found.set(rewrite, REASON);
    for (let at = rewrite.path.parentPath; at && !excused.has(at.node); at = at.parentPath) excused.add(at.node);
  }
  return found.size > 0 ? found : new Map([...draft.made.keys()].map((rewrite) => [rewrite, error]));
}
