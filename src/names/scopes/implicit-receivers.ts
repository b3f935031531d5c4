// The implicit receivers at a place, from the innermost out, with the static scopes that lie between them.
import type * as K from "../../klass/nodes.js";
import { remembered } from "../memo.js";
import type { Scope, Site, Type } from "../model.js";
import { ownType } from "./class-types.js";
import { has, isObject, isStatic, keywordOf } from "./declarations.js";
import { needsNoInstance } from "./inheritance.js";
import { labelOf } from "./labels.js";
import { companionOf, ownMembers } from "./members.js";
import { child, children } from "./sites.js";
import { superclassOf } from "./supertypes.js";
import { isVisible } from "./visibility.js";
import { typeOfWritten } from "./written-types.js";

export interface ImplicitReceiver {
  /** `missing` is the receiver, if any, of a lambda that is passed to a missing library. */
  readonly type: Type | "missing";
  /** The class, extension or lambda whose `this` it is. */
  readonly owner: Site;
}

/** `statics` is a class whose nested classes, enum entries and static members are in scope. */
export type ImplicitScope = ImplicitReceiver | { readonly statics: Site };

function declaredReceiverOf(owner: Site): Type | "missing" | undefined {
  if (owner.node.kind === "KlassLambda") return owner.file.binder.shapeOf(owner).receiver;
  if ("members" in owner.node) return ownType(owner);
  return typeOfWritten(child(owner, owner.field === "contextParameters" ? "type" : "receiverType")!);
}

/** The class and its superclasses, less those that have nothing without an instance. */
const staticHoldersOf = remembered((site: Site): readonly Site[] => {
  const superclass = superclassOf(site);
  const inherited = superclass?.is === "class" ? staticHoldersOf(superclass.site) : [];
  const hasStatics = keywordOf(site) === "class" && site.file.isJava ? true : ownMembers(site).some(needsNoInstance);
  return hasStatics || has(site, "enum") ? [site, ...inherited] : inherited;
}, []);

export function* implicitScopesAt(site: Site, innermost: Scope | undefined): Generator<ImplicitScope, void, undefined> {
  let isPastBarrier = false;
  for (let scope = innermost; scope; scope = scope.parent) {
    if (scope.is === "barrier") isPastBarrier = true;
    if (scope.is === "receiver" && (!isPastBarrier || isObject(scope.owner))) {
      const { owner } = scope;
      const type = declaredReceiverOf(owner);
      if (type) yield { type: type === "missing" ? type : site.file.binder.receiverTypeAt(site, owner, type), owner };
    }
    if (scope.is !== "static") continue;
    for (const holder of staticHoldersOf(scope.owner)) {
      yield { statics: holder };
      const companion = scope.seesCompanion || holder !== scope.owner ? companionOf(holder) : undefined;
      if (companion && isVisible(companion, site))
        yield* [{ statics: companion }, { type: ownType(companion), owner: companion }];
    }
  }
}

/** The class, extension or lambda that a `this` stands for, with the type that it is declared with. */
export function receiverOfThis(site: Site<K.KlassThis>): ImplicitReceiver | undefined {
  const { label } = site.node;
  for (let scope = site.scope; scope; scope = scope.parent) {
    if (scope.is !== "receiver" || scope.owner.field === "contextParameters") continue;
    const { owner } = scope;
    const type = label === undefined || label === labelOf(owner) ? declaredReceiverOf(owner) : undefined;
    if (type) return { type, owner };
  }
  return undefined;
}

/** The types of the values that can serve as context arguments, the nearest first. */
export function contextValuesAt(site: Site): (Type | "missing")[] {
  const values: (Type | "missing")[] = [];
  for (let at = site.parent; at && !isStatic(at); at = at.parent) {
    if (at.node.kind === "KlassLambda") values.push(...at.file.binder.shapeOf(at).contexts);
    if (at.node.kind !== "KlassDeclaration") continue;
    for (const each of children(at, "contextParameters")) values.push(typeOfWritten(child(each, "type") ?? each));
  }
  for (const scope of implicitScopesAt(site, site.scope)) if ("type" in scope) values.push(scope.type);
  return values;
}
