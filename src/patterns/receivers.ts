// The three forms of a receiver: `x.f()`, `x?.f()`, and `f()` on an implicit one.
import { rebuild, walk } from "../core/walk.js";
import { withFields } from "../edit/site-edits.js";
import type * as K from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";
import { memberScopesOf, membersIn } from "../names/calls/member-lookup.js";
import { candidatesIn, type Site, UNKNOWN } from "../names/model.js";
import { isLocal, isObject } from "../names/scopes/declarations.js";
import { type ImplicitReceiver, implicitScopesAt } from "../names/scopes/implicit-receivers.js";
import { labelOf } from "../names/scopes/labels.js";
import { isScript } from "../names/scopes/visibility.js";
import { bare } from "./equivalences.js";
import { quoted, Skip } from "./fitting.js";
import type { UnwrittenReceiver } from "./trail.js";

type Node = K.KlassNode;

function isTakenNearer(name: string, at: Site, nearer: readonly ImplicitReceiver[]): boolean {
  for (let { scope } = at; scope; scope = scope.parent)
    if (scope.is === "locals" && scope.find(name).length > 0) return true;
  return nearer.some(({ type }) => type !== "missing" && membersIn(memberScopesOf(type, at), name).length > 0);
}

function spelling(owner: Site, nearer: readonly ImplicitReceiver[]): Node | undefined {
  if (nearer.length === 0) return buildNode("KlassThis", {});
  const label = labelOf(owner);
  if (label === undefined || nearer.some((each) => labelOf(each.owner) === label)) return undefined;
  return isObject(owner) ? buildNode("KlassIdentifier", { name: label }) : buildNode("KlassThis", { label });
}

/** The implicit receiver that a name which stands alone is used on, or may be. Undefined if it has none. */
export function unwrittenReceiverOf(name: Site): UnwrittenReceiver | undefined {
  const meaning = name.file.binder.meaningOf(name);
  const receivers = [...implicitScopesAt(name, name.scope)].filter((each): each is ImplicitReceiver => "type" in each);
  const owners = new Set(candidatesIn(meaning).map(({ implicitReceiver }) => implicitReceiver));
  const [owner] = owners;
  const isSure =
    meaning.status === "declared" || (meaning.status === "open" && !meaning.mayBeElsewhere && owners.size > 0);
  const own = owners.size === 1 && (isSure || receivers.length === 1) && receivers.find((each) => each.owner === owner);
  if (own) {
    const nearer = receivers.slice(0, receivers.indexOf(own));
    const type = own.type === "missing" ? UNKNOWN : own.type;
    return { type, spelled: spelling(own.owner, nearer), hides: (other) => isTakenNearer(other, name, nearer) };
  }
  const hasNone = isSure ? owners.size === 1 : candidatesIn(meaning).some(({ target }) => target && isLocal(target));
  if (meaning.status === "none" || meaning.status === "package" || hasNone) return undefined;
  return receivers.length > 0 || isScript(name) ? { type: UNKNOWN, spelled: undefined } : undefined;
}

/** What a chain goes on from: the callee of a call, and the receiver of a navigation. */
const linkOf = (node: Node): Node | undefined =>
  node.kind === "KlassCall" ? node.callee : node.kind === "KlassNavigation" ? bare(node.receiver) : undefined;

/** From `top` down to `receiver`, without it. Undefined if the chain does not start there. */
function chainFrom(top: Node, receiver: Node): Node[] | undefined {
  const chain: Node[] = [];
  for (let at: Node | undefined = top; at !== receiver; at = linkOf(at)) {
    if (!at) return undefined;
    chain.push(at);
  }
  return chain.at(-1)?.kind === "KlassNavigation" ? chain : undefined;
}

export function timesIn(nodes: readonly Node[], wanted: Node): number {
  let count = 0;
  walk(nodes, (node) => (count += Number(node === wanted)));
  return count;
}

export const substituted = (nodes: readonly Node[], swap: (node: Node) => Node | undefined): Node[] =>
  rebuild(nodes, (node) => {
    const other = swap(node as Node);
    return other && { nodes: [other], descend: false };
  }) as Node[];

const withoutReceiver = new WeakSet<Node>();

/** The replacement has this name after a dot, so it asks for a member although the name stands alone. */
export const lostItsReceiver = (name: Node): boolean => withoutReceiver.has(name);

/** `marker` stands in `nodes` for an implicit receiver. It is left out before a dot, and spelled out elsewhere. */
export function onImplicitReceiver(
  nodes: readonly Node[],
  marker: Node,
  { spelled, hides }: UnwrittenReceiver,
): Node[] {
  return substituted(nodes, (node) => {
    if (node.kind === "KlassNavigation" && node.receiver === marker && !hides?.(node.name ?? "")) {
      withoutReceiver.add(node.selector);
      return node.selector;
    }
    if (node !== marker) return undefined;
    if (!spelled) throw new Skip("the replacement needs its receiver, and it is not known which one that is");
    return spelled.copy({});
  });
}

/** Code that uses `receiver`, made to run only where that is not null. `name` is for the parameter of a `let`. */
export function unlessNull(node: Node, receiver: Node, name = "it", needsLet = false): Node {
  const chain = !needsLet && timesIn([node], receiver) === 1 ? chainFrom(node, receiver) : undefined;
  if (chain)
    return chain.reduceRight(
      (inner, link) =>
        withFields(link, link.kind === "KlassCall" ? { callee: inner } : { receiver: inner, operator: "?." }),
      receiver,
    );
  if (node === receiver) return node;
  const identifier = (text: string): Node => buildNode("KlassIdentifier", { name: text });
  const statements = substituted([node], (each) => (each === receiver ? identifier(name) : undefined));
  const parameters =
    name === "it" ? [] : [buildNode("KlassDeclaration", { keyword: "parameter", identifier: identifier(name) })];
  return buildNode("KlassCall", {
    callee: buildNode("KlassNavigation", { receiver, operator: "?.", selector: identifier("let") }),
    lambdas: [buildNode("KlassLambda", { parameters, statements })],
  });
}

/** For a match that has `?.` after each of `receivers`, where the pattern has a dot. */
export function asSafeCall(nodes: readonly Node[], matched: Node, receivers: readonly Node[]): Node[] {
  const chains = receivers.map((receiver) => chainFrom(matched, receiver) ?? []);
  const first = receivers[chains.findIndex((chain) => chains.every(({ length }) => length <= chain.length))]!;
  const isAllSafe = chains.every(
    (chain) => chain.length > 0 && chain.every((link) => link.kind !== "KlassNavigation" || link.operator === "?."),
  );
  // In `a?.size == 0`, the code around the call also runs for null.
  if (nodes.length > 1 || !isAllSafe || (nodes.length === 1 && timesIn(nodes, first) === 0))
    throw new Skip(`${quoted(first)} may be null, and the replacement does not say what happens then`);
  return nodes.map((node) => unlessNull(node, first));
}
