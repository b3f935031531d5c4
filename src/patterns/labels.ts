// A lambda is labelled by the call that it is passed to, so `return@name` has to follow when that call changes.
import { type NodePath, rebuild, walk } from "../core/walk.js";
import { mayHold } from "../core/words.js";
import { withFields } from "../edit/site-edits.js";
import type * as K from "../klass/nodes.js";
import { labelGivenBy, passesLabelOn } from "../names/scopes/labels.js";
import { quoted, Skip } from "./fitting.js";
import type { Path } from "./places.js";
import type { Found } from "./search.js";

type Node = K.KlassNode;

function labelOf(lambda: Path): string | undefined {
  let at = lambda.parentPath;
  while (at && passesLabelOn(at.node)) at = at.parentPath;
  return labelGivenBy(at?.node);
}

const labelIn = (node: Node): string | undefined =>
  node.kind === "KlassThis" || (node.kind === "KlassJump" && node.jumpType === "return") ? node.label : undefined;

/** The lambdas around a node, the nearest first. */
function lambdasAround(path: Path): Path[] {
  const lambdas: Path[] = [];
  for (let at = path.parentPath; at; at = at.parentPath) if (at.node.kind === "KlassLambda") lambdas.push(at);
  return lambdas;
}

export function withLabelsKept({ nodes: before, path: place }: Found, after: readonly Node[]): readonly Node[] {
  // The parent still has its text, which a node with replaced matches in it does not.
  if (!mayHold(place.parent!, "return@") && !mayHold(place.parent!, "this@")) return after;
  /** For each labelled node: its lambda, and how many others lie between the two. */
  const targets = new Map<Node, { lambda: Node; depth: number }>();
  walk(before, (node, path) => {
    const label = labelIn(node as Node);
    const lambdas = label === undefined ? [] : lambdasAround(path as Path);
    const depth = lambdas.findIndex((lambda) => labelOf(lambda) === label);
    if (depth >= 0) targets.set(node as Node, { lambda: lambdas[depth]!.node, depth });
  });
  if (targets.size === 0) return after;
  const follow = (node: Node, path: NodePath): Node[] | undefined => {
    const target = targets.get(path.siblings[path.index] as Node);
    if (!target) return undefined;
    const lambdas = lambdasAround(path as Path);
    const own =
      lambdas.find((each) => each.node === target.lambda) ??
      lambdas.find((each) => labelOf(each) === labelIn(node)) ??
      (lambdas.length === target.depth + 1 ? lambdas.at(-1) : undefined);
    const label = own && labelOf(own);
    if (label === undefined || lambdas.find((each) => labelOf(each) === label) !== own)
      throw new Skip(`${quoted(node)} would lose the lambda that it names`);
    return label === labelIn(node) ? undefined : [withFields(node, { label })];
  };
  return rebuild(
    after,
    () => undefined,
    (node, path) => follow(node as Node, path),
  ) as Node[];
}
