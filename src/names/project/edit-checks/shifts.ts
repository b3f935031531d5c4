// The check that `rename` and `replace` end in: whether a name, a `this` or a jump means after an edit what it meant
// before. A change of meaning is called a shift.
import { originOf } from "../../../core/ast.js";
import type * as K from "../../../klass/nodes.js";
import { listedTargetsOf } from "../../calls/namesakes.js";
import { candidatesIn, type Meaning, type Site, YES } from "../../model.js";
import { externalNameOf, isExtension, isLocal, ownerOf } from "../../scopes/declarations.js";
import { implicitScopesAt } from "../../scopes/implicit-receivers.js";
import { jumpTargetOf, labelOf } from "../../scopes/labels.js";
import { unreadSupertype } from "../../scopes/supertypes.js";
import { spelled } from "../references/mentions.js";
import { certaintyOf } from "../references/references.js";

export interface Shift {
  /** Otherwise the files and libraries at hand do not tell. */
  readonly isSure: boolean;
  /** The declaration, lambda or loop that it meant, and the one that it comes to mean, where there is one. */
  readonly was?: Site | undefined;
  readonly now?: Site | undefined;
  /** `was` and `now` are the owners of the implicit receivers that a name is used on. */
  readonly isOfReceiver?: boolean;
}

/** Whether a declaration, a lambda or a loop of the edited code stands for this one of the code before. */
export type Sameness = (after: Site, before: Site) => boolean;

/** A site whose meaning depends on its place. */
export const refers = (site: Site): boolean =>
  spelled(site) !== undefined ||
  site.node.kind === "KlassThis" ||
  site.node.kind === "KlassSuper" ||
  (site.node.kind === "KlassJump" && site.node.jumpType !== "throw");

/** Two binders may each have parsed a file that was not edited. */
function areOneDeclaration(after: Site, before: Site): boolean {
  if (after.node === before.node) return true;
  if (after.file.unit !== before.file.unit || after.node.kind !== before.node.kind) return false;
  const isOneFile = after.file.unit !== undefined || externalNameOf(after) === externalNameOf(before);
  return (
    isOneFile && originOf(after.node) !== undefined && originOf(after.node)!.start === originOf(before.node)?.start
  );
}

/** Nothing says whether it has a receiver, or how many parameters. */
export const hasUnknownShape = (site: Site): boolean =>
  site.node.kind === "KlassLambda" && site.file.binder.shapeOf(site).parameters === undefined;

/** What a `this` or a `super` may stand for, the nearest first. All but the last are lambdas that may have no receiver. */
function ownersOf(site: Site<K.KlassThis | K.KlassSuper>): Site[] {
  const { kind, label } = site.node;
  const owners: Site[] = [];
  for (let scope = site.scope; scope; scope = scope.parent) {
    if (scope.is !== "receiver" || scope.owner.field === "contextParameters") continue;
    const { owner } = scope;
    if ((label !== undefined && label !== labelOf(owner)) || (kind === "KlassSuper" && !("members" in owner.node)))
      continue;
    if (owner.node.kind === "KlassLambda" && !owner.file.binder.shapeOf(owner).receiver) continue;
    owners.push(owner);
    if (label !== undefined || !hasUnknownShape(owner)) break;
  }
  return owners;
}

/** The lambdas around a place that surely have a receiver, whose members are not all known. */
function unreadReceiversAt(site: Site): Site[] {
  return [...implicitScopesAt(site, site.scope)].flatMap((scope) => {
    if (!("type" in scope) || scope.owner.node.kind !== "KlassLambda" || hasUnknownShape(scope.owner)) return [];
    const { type } = scope;
    const isUnread =
      type === "missing" ||
      type.is === "missing" ||
      type.is === "unknown" ||
      (type.is === "class" && unreadSupertype(type.site) !== undefined);
    return isUnread ? [scope.owner] : [];
  });
}

const standsAlone = ({ field, parent }: Site): boolean =>
  field !== "selector" && (field !== "identifier" || parent!.node.kind === "KlassCallableReference");

const receiverOwnerIn = (meaning: Meaning): Site | undefined =>
  candidatesIn(meaning).find(({ verdict }, at, all) => verdict === YES || at === all.length - 1)?.implicitReceiver;

export const isUnfound = (meaning: Meaning): boolean =>
  meaning.status === "open" && meaning.isUnfound === true && !meaning.mayBeElsewhere;

export class ShiftCheck {
  constructor(private readonly standsFor: Sameness) {}

  isSame(after: Site, before: Site): boolean {
    return this.standsFor(after, before) || areOneDeclaration(after, before);
  }

  /** The first of each list that the other lacks. Undefined if they hold the same. */
  #difference(before: readonly Site[], after: readonly Site[]): Pick<Shift, "was" | "now"> | undefined {
    const inStep = before.length === after.length && before.every((old, at) => this.isSame(after[at]!, old));
    if (inStep) return undefined;
    const was = before.find((old) => !after.some((each) => this.isSame(each, old)));
    const now = after.find((each) => !before.some((old) => this.isSame(each, old)));
    return was || now ? { was, now } : undefined;
  }

  #ofTargets(before: Meaning, after: Meaning): Shift | undefined {
    const [olds, news] = [listedTargetsOf(before), listedTargetsOf(after)];
    const [wasKnown, isKnown] = [before.status !== "open", after.status !== "open"];
    if (wasKnown && isUnfound(after)) return { isSure: true, was: olds[0] };
    const nameOf = (meaning: Meaning): string | undefined => ("name" in meaning ? meaning.name : undefined);
    const difference = this.#difference(olds, news);
    if (!difference) {
      const hasRival = before.status === "external" && after.status === "open" && !after.namesakes;
      const isRenamed = after.status === "external" && nameOf(before) !== nameOf(after);
      return isRenamed || hasRival ? { isSure: wasKnown && isKnown } : undefined;
    }
    const { was, now } = difference;
    const isOfLibraries = [was, now].every((site) => !site || site.file.isLibrary);
    const isOverload =
      news.length > 0 && isOfLibraries && olds.some((old) => externalNameOf(old) === externalNameOf(news[0]!));
    // Fewer overloads of a library are in question, or more.
    if (isOfLibraries && (!isKnown || (!wasKnown && isOverload))) return undefined;
    // A local is always found where it is in scope, so neither its loss nor its gain can be a gap in what we know.
    const isLost = wasKnown && was !== undefined && isLocal(was) && news.length === 0;
    const isCaptured = isKnown && now !== undefined && (wasKnown || isLocal(now));
    return { was, now, isSure: (wasKnown && isKnown) || isCaptured || isLost };
  }

  #ofName(before: Site, after: Site): Shift | undefined {
    const [old, fresh] = [before, after].map((site) => site.file.binder.meaningOf(site)) as [Meaning, Meaning];
    if (old.status === "none" || fresh.status === "none") return undefined;
    const shift = this.#ofTargets(old, fresh);
    const isOnReceiver = after.node.kind === "KlassIdentifier" && standsAlone(before) && standsAlone(after);
    if (!isOnReceiver || listedTargetsOf(old).some(isLocal) || listedTargetsOf(fresh).some(isLocal)) return shift;
    const [was, now] = [receiverOwnerIn(old), receiverOwnerIn(fresh)];
    const isSure = old.status === "declared" && fresh.status === "declared";
    if (was && (now ? !this.isSame(now, was) : shift)) return { was, now, isSure: isSure || !now, isOfReceiver: true };
    const mayBeMember =
      was !== undefined || (old.status === "open" && !old.targets.some(({ file }) => file.isStandard));
    const unread = !shift && mayBeMember && this.#difference(unreadReceiversAt(before), unreadReceiversAt(after));
    return unread ? { was: was ?? unread.was, now: unread.now, isSure: false, isOfReceiver: true } : shift;
  }

  /** For two sites that `refers` accepts, and that are the same code before and after the edit. */
  shiftOf(before: Site, after: Site): Shift | undefined {
    const { kind } = after.node;
    if (kind !== "KlassJump" && kind !== "KlassThis" && kind !== "KlassSuper") return this.#ofName(before, after);
    const [olds, news] = [before, after].map((site) =>
      kind === "KlassJump"
        ? [jumpTargetOf(site as Site<K.KlassJump>) ?? []].flat()
        : ownersOf(site as Site<K.KlassThis>),
    ) as [Site[], Site[]];
    const difference = this.#difference(olds, news);
    const isSure = kind === "KlassJump" || ![...olds, ...news].some(hasUnknownShape);
    return difference && { was: olds[0], now: difference.now, isSure };
  }
}

/** Declarations that have all been given one new name, as they were and as they are. */
export interface Renamed {
  readonly before: ReadonlySet<Site>;
  readonly after: ReadonlySet<Site>;
}

/**
 * How a name stands to renamed declarations. An open name need not list a member that it may mean, so this sees
 * more than `shiftOf`. It is `lost` if it meant them and no longer surely does, and `gained` the other way round.
 */
export function shiftTowards(
  renamed: Renamed,
  site: Site,
  [before, after]: readonly [Meaning, Meaning],
): { readonly is: "lost" | "gained"; readonly isSure: boolean } | undefined {
  const was = certaintyOf({ site, meaning: before }, renamed.before);
  const is = certaintyOf({ site, meaning: after }, renamed.after);
  if (was) return is === "certain" || is === was ? undefined : { is: "lost", isSure: !is };
  if (!is) return undefined;
  // A member of a receiver that is not known stays that member, whatever other class gains its name.
  const isPlainMember = (each: Site): boolean => !isExtension(each) && ownerOf(each) !== undefined;
  const [some] = renamed.after;
  const staysMember =
    is === "possible" &&
    site.field === "selector" &&
    before.status === "open" &&
    [some!, ...before.targets].every(isPlainMember);
  return staysMember ? undefined : { is: "gained", isSure: is === "certain" };
}
