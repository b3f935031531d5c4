// Puts captured code into the form that its new place takes, or says why it has no place there.
import type * as K from "../klass/nodes.js";
import { isLambda } from "../klass/predicates.js";
import { buildNode } from "../klass/shape.js";
import { modifierGroups } from "../klass/vocabulary.js";
import { dottedParts, keyOf } from "./equivalences.js";
import { holdsName, holdsStatement, isExpression, isStatement } from "./places.js";
import { textOf } from "./match.js";

type Node = K.KlassNode;

/** The match has to stay as it is. */
export class Skip extends Error {
  /** `imports` are those that cannot be added, if that is the reason. */
  constructor(
    reason: string,
    readonly imports: readonly string[] = [],
  ) {
    super(reason);
  }
}

export const quoted = (nodes: Node | readonly Node[]): string =>
  `\`${textOf(nodes)
    .replace(/\s+/g, " ")
    .replace(/(?<=^.{40}).+/, "…")}\``;

function asType(node: Node): Node | undefined {
  const parts = node.kind === "KlassType" ? undefined : dottedParts(node);
  if (!parts)
    return node.kind === "KlassType"
      ? node
      : node.kind === "KlassInheritance" && node.children.length === 1 && !node.callsConstructor
        ? node.type
        : undefined;
  return parts.reduce<Node | undefined>(
    (qualifier, identifier) => buildNode("KlassType", { form: "named", qualifier, identifier }),
    undefined,
  );
}

function asExpression(node: Node): Node | undefined {
  if (node.kind === "KlassArgument") return node.identifier || node.spread ? undefined : node.value;
  if (node.kind === "KlassInheritance") return asType(node) && asExpression(node.type);
  if (node.kind !== "KlassType") return isExpression(node) ? node : undefined;
  const parts = node.form === "named" && node.typeArguments.length === 0 ? dottedParts(node) : undefined;
  return (parts as Node[] | undefined)?.reduce((receiver, selector) =>
    buildNode("KlassNavigation", { receiver, selector }),
  );
}

function converted(node: Node, hole: Node, parent: Node | undefined, field: string): Node | undefined {
  if (hole.kind === "KlassType") return asType(node);
  if (hole.kind === "KlassArgument") return node.kind === "KlassArgument" ? node : asExpression(node);
  if (hole.kind === "KlassInheritance")
    return node.kind === hole.kind ? node : asType(node) && buildNode(hole.kind, { type: asType(node) });
  if (hole.kind === "KlassStringText") return /^KlassString[A-Z]/.test(node.kind) ? node : undefined;
  if (hole.kind !== "KlassIdentifier") {
    if (field === "parameters" && node.kind === "KlassIdentifier")
      return buildNode("KlassDeclaration", { keyword: "parameter", identifier: node });
    return node.kind === hole.kind ? node : undefined;
  }
  if (holdsName(field))
    return node.kind === "KlassIdentifier" ? node : dottedParts(node)?.length === 1 ? dottedParts(node)![0] : undefined;
  if (field === "conditions" && node.kind === "KlassWhenCondition") return node;
  return (!parent || holdsStatement(parent, field)) && isStatement(node) ? node : asExpression(node);
}

/** `hole` is the replacement's metavariable, in this field of its parent. */
export function fitted(node: Node, hole: Node, parent: Node | undefined, field: string): Node {
  const result = converted(node, hole, parent, field);
  if (!result) throw new Skip(`${quoted(node)} cannot stand where the replacement puts it`);
  return result;
}

export const valueOf = (item: Node): Node => (item.kind === "KlassArgument" ? item.value : item);

export const asArgument = (item: Node): Node =>
  item.kind === "KlassArgument" ? item : buildNode("KlassArgument", { value: item });

export const canTrail = (item: Node | undefined): boolean =>
  item !== undefined && isLambda(valueOf(item)) && !(item.kind === "KlassArgument" && item.identifier);

/** As Kotlin's conventions order them. */
const MODIFIER_ORDER =
  "public protected private internal expect actual final open abstract sealed const external override lateinit tailrec vararg suspend inner enum annotation fun companion inline value infix operator data".split(
    " ",
  );

function checkClash(added: Node, kept: readonly Node[]): void {
  const group = added.kind === "KlassModifier" && modifierGroups.get(added.name);
  const rival =
    group &&
    /^(?:visibility|inheritance)/.test(group) &&
    kept.find((each) => modifierGroups.get((each as K.KlassModifier).name) === group);
  if (rival) throw new Skip(`${quoted(rival)} is there already, and the replacement has ${quoted(added)}`);
}

/** The annotations, modifiers or supertypes that the code has, less those that the pattern took, with the replacement's. */
export function merged(all: readonly Node[], free: readonly Node[], given: readonly Node[]): Node[] {
  const added = given.filter(
    (node) =>
      !all.some(
        (old) => keyOf(old) === keyOf(node) && (old === node || free.includes(old) || node.children.length === 0),
      ),
  );
  const stays = (old: Node): boolean =>
    free.includes(old) || given.some((node) => !added.includes(node) && keyOf(node) === keyOf(old));
  const result = all.filter(stays);
  let at = all.findIndex((old) => !stays(old));
  for (const node of added) {
    checkClash(node, result);
    const rank = (each: Node): number => MODIFIER_ORDER.indexOf((each as K.KlassModifier).name);
    const place =
      node.kind === "KlassModifier" ? result.findIndex((each) => rank(each) > rank(node)) : at >= 0 ? at++ : -1;
    result.splice(place < 0 ? result.length : place, 0, node);
  }
  return result;
}
