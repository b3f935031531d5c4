// What a label names, and where a jump goes.
import type * as K from "../../klass/nodes.js";
import type { Site } from "../model.js";
import { isExtension, keywordOf, nameOf } from "./declarations.js";

/** It stands between a lambda and what gives it its label. */
export const passesLabelOn = ({ kind }: K.KlassNode): boolean =>
  kind === "KlassArgument" || kind === "KlassParenthesized" || kind === "KlassAnnotated";

/** A lambda or an anonymous function. */
export const isFunctionLiteral = ({ node }: Site): boolean =>
  node.kind === "KlassLambda" ||
  (node.kind === "KlassDeclaration" && node.keyword === "fun" && node.name === undefined);

/** What a function literal has its label from: a label, or else the call that it is passed to. */
export function labelGiverOf(literal: Site): Site | undefined {
  let at = literal.parent;
  while (at && passesLabelOn(at.node)) at = at.parent;
  return at;
}

function labelGivenBy(node: K.KlassNode | undefined): string | undefined {
  if (node?.kind === "KlassLabeled") return node.label;
  if (node?.kind === "KlassCall") return node.name;
  if (node?.kind === "KlassBinary" && node.infix) return node.operator;
  return node?.kind === "KlassInheritance" ? (node.type as Partial<K.KlassNamedType>).identifier?.name : undefined;
}

/** What `this@label` and `return@label` call it. */
export const labelOf = (owner: Site): string | undefined =>
  isFunctionLiteral(owner) ? labelGivenBy(labelGiverOf(owner)?.node) : nameOf(owner.node);

/** The lambda or declaration that the label of a `return`, `this` or `super` names. */
export function labelTargetOf(site: Site, label: string): Site | undefined {
  const isReturn = site.node.kind === "KlassJump";
  const canBeNamed = (at: Site): boolean =>
    at.node.kind === "KlassLambda" || (isReturn ? keywordOf(at) === "fun" : "members" in at.node || isExtension(at));
  for (let at = site.parent; at; at = at.parent) if (canBeNamed(at) && labelOf(at) === label) return at;
  return undefined;
}

const RETURNS = /^(?:fun|get|set|constructor)$/;

/** The function or lambda that a `return` leaves, or the loop of a `break` or `continue`. */
export function jumpTargetOf(jump: Site<K.KlassJump>): Site | undefined {
  const { jumpType, label } = jump.node;
  if (jumpType === "throw") return undefined;
  if (jumpType === "return" && label !== undefined) return labelTargetOf(jump, label);
  const isLabeled = (loop: Site): boolean => {
    for (let at = loop.parent; at?.node.kind === "KlassLabeled" || at?.node.kind === "KlassAnnotated"; at = at.parent)
      if (at.node.kind === "KlassLabeled" && at.node.label === label) return true;
    return label === undefined;
  };
  for (let at: Site = jump; at.parent; at = at.parent) {
    const { parent } = at;
    if (RETURNS.test(keywordOf(parent) ?? "")) return jumpType === "return" ? parent : undefined;
    const isInLoop = parent.node.kind === "KlassLoopStatement" && at.field !== "iterable";
    if (jumpType !== "return" && isInLoop && isLabeled(parent)) return parent;
  }
  return undefined;
}
