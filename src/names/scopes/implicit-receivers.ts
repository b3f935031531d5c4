// The implicit receivers at a place, from the innermost out.
import type * as K from "../../klass/nodes.js";
import { isVisible, superclassesOf, typeOfWritten } from "./classifiers.js";
import { isExtension, isObject, keywordOf, nameOf } from "./declarations.js";
import { companionOf } from "./members.js";
import type { Scope, Site, Type } from "../model.js";
import { child } from "./sites.js";
import { narrowed } from "../types/smart-casts.js";
import { ownType } from "./type-terms.js";

export type Layer =
  /** `library` is the receiver, if any, of a lambda that is passed to a library. */
  | { readonly receiver: Type | "library"; readonly owner: Site }
  /** A class whose nested classes and enum entries are in scope. */
  | { readonly statics: Site };

/** It stands between a lambda and what gives it its label. */
export const passesLabelOn = ({ kind }: K.KlassNode): boolean =>
  /^Klass(?:Argument|Parenthesized|Annotated)$/.test(kind);

/** What a lambda has its label from: a label, or else the call that it is passed to. */
export function labelGiverOf(lambda: Site): Site | undefined {
  let at = lambda.parent;
  while (at && passesLabelOn(at.node)) at = at.parent;
  return at;
}

export function labelGivenBy(node: K.KlassNode | undefined): string | undefined {
  if (node?.kind === "KlassLabeled") return node.label;
  if (node?.kind === "KlassCall") return node.name;
  if (node?.kind === "KlassBinary" && node.infix) return node.operator;
  return node?.kind === "KlassInheritance" ? (node.type as Partial<K.KlassNamedType>).identifier?.name : undefined;
}

/** What `this@label` and `return@label` call it. */
export const labelOf = (owner: Site): string | undefined =>
  owner.node.kind === "KlassLambda" ? labelGivenBy(labelGiverOf(owner)?.node) : nameOf(owner.node);

/** The lambda or declaration that the label of a `return`, `this` or `super` names. */
export function labelTargetOf(site: Site, label: string): Site | undefined {
  const isReturn = site.node.kind === "KlassJump";
  const canBeNamed = (at: Site): boolean =>
    at.node.kind === "KlassLambda" || (isReturn ? keywordOf(at) === "fun" : "members" in at.node || isExtension(at));
  for (let at = site.parent; at; at = at.parent) if (canBeNamed(at) && labelOf(at) === label) return at;
  return undefined;
}

function receiverOf(owner: Site): Type | "library" | undefined {
  if (owner.node.kind === "KlassLambda") return owner.file.binder.shapeOf(owner).receiver;
  if ("members" in owner.node) return ownType(owner);
  return typeOfWritten(child(owner, owner.field === "contextParameters" ? "type" : "receiverType")!);
}

export function* layersAt(site: Site, innermost: Scope | undefined): Generator<Layer, void, undefined> {
  let isPastBarrier = false;
  let isInnermost = true;
  for (let scope = innermost; scope; scope = scope.parent) {
    if (scope.is === "barrier") isPastBarrier = true;
    if (scope.is === "receiver" && (!isPastBarrier || isObject(scope.owner))) {
      const { owner } = scope;
      const type = receiverOf(owner);
      if (type === undefined) continue;
      const subjects = [...(isInnermost ? ["this"] : []), `this@${labelOf(owner)}`];
      yield { receiver: type === "library" ? type : narrowed(type, subjects, site), owner };
      isInnermost &&= type === "library";
    }
    if (scope.is !== "static") continue;
    for (const holder of superclassesOf(scope.owner)) {
      if (holder.file.isStandard) continue;
      yield { statics: holder };
      const companion = scope.seesCompanion || holder !== scope.owner ? companionOf(holder) : undefined;
      if (companion && isVisible(companion, site))
        yield* [{ statics: companion }, { receiver: ownType(companion), owner: companion }];
    }
  }
}
