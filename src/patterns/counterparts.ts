// Which node of a replacement is which node of the pattern, written again or edited.
import { SKIP, walk } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { isSameCode } from "../klass/same-code.js";
import { shapeOf } from "../klass/shape.js";
import { bare, itemsOf } from "./equivalences.js";
import { metavariableOf } from "./metavariables.js";

type Node = K.KlassNode;

export interface Counterparts {
  /** From a replacement's node to the pattern's that is the same code. It stands for the matched code as it is. */
  readonly same: ReadonlyMap<Node, Node>;
  /** From a replacement's node to the pattern's whose free parts it takes over. */
  readonly edited: ReadonlyMap<Node, Node>;
}

function nodesIn(roots: readonly Node[], stopsAt: (node: Node) => boolean = () => false): Node[] {
  const nodes: Node[] = [];
  walk(roots, (each) => {
    const node = each as Node;
    if (metavariableOf(node) || stopsAt(node)) return SKIP;
    return node.kind === "KlassParenthesized" || nodes.push(node);
  });
  return nodes;
}

const nameOf = (node: Node): unknown =>
  node.kind === "KlassInheritance" ? nameOf(node.type) : "name" in node ? node.name : undefined;

/** A lambda is known by a metavariable that it holds. */
const listsIn = (node: Node): string[] =>
  node.kind === "KlassLambda" ? node.statements.flatMap((each) => metavariableOf(each)?.name ?? []) : [];

const isAlike = (a: Node, b: Node): boolean =>
  a.kind === "KlassDeclaration" ? a.kind === b.kind : shapeOf(a)!.id === shapeOf(b)!.id;

export function counterpartsOf(patterns: readonly Node[], replacements: readonly Node[]): Counterparts {
  const same = new Map<Node, Node>();
  const edited = new Map<Node, Node>();
  const left = new Set(nodesIn(patterns));
  walk(replacements, (each) => {
    const node = each as Node;
    if (metavariableOf(node)) return SKIP;
    // `@A` leaves its arguments free and `@A()` does not, and a name or a modifier has nothing to carry over.
    const twin =
      node.children.length > 0 &&
      [...left].find((other) => isSameCode(other, node) && nodesIn([other]).every((part) => left.has(part)));
    if (!twin) return undefined;
    same.set(node, twin);
    for (const part of nodesIn([twin])) left.delete(part);
    return SKIP;
  });
  const open = nodesIn(replacements, (node) => same.has(node));
  const pair = (node: Node, other: Node | undefined): void => {
    if (other && !edited.has(node) && isAlike(node, other) && left.delete(other)) edited.set(node, other);
  };
  for (const node of open) {
    const isNamesake = (other: Node): boolean =>
      isAlike(node, other) &&
      ((nameOf(node) !== undefined && nameOf(node) === nameOf(other)) ||
        listsIn(node).some((name) => listsIn(other).includes(name)));
    pair(node, [...left].find(isNamesake));
  }
  if (patterns.length === replacements.length) replacements.forEach((node, index) => pair(bare(node), patterns[index]));
  for (const node of open) {
    const [only, second] = [...left].filter((other) => isAlike(node, other));
    if (!second && open.every((other) => other === node || edited.has(other) || !isAlike(node, other)))
      pair(node, only);
    const own = edited.get(node);
    for (const field of own ? shapeOf(node)!.childFields : []) {
      const [now, before] = [itemsOf(node, field), field in own! ? itemsOf(own!, field) : []];
      if (now.length === before.length)
        now.forEach((child, index) => open.includes(bare(child)) && pair(bare(child), bare(before[index]!)));
    }
  }
  return { same, edited };
}
