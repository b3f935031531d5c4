// Goes through the overload candidate sets of a name in Kotlin's order: locals, then each receiver with its
// extensions, then the top of the file. A candidate that is surely applicable ends the search. One that may be is
// kept, and the search goes on.
import {
  type Candidate,
  MAYBE,
  type Meaning,
  type Site,
  type Type,
  UNLIKELY,
  type Use,
  type Verdict,
  YES,
} from "../model.js";
import {
  annotationOf,
  isClassifier,
  isExtension,
  isProperty,
  isWithin,
  keywordOf,
  qualifiedNameOf,
  startsLikeAClass,
} from "../scopes/declarations.js";
import { type ImplicitScope, implicitScopesAt } from "../scopes/implicit-receivers.js";
import { importedByName, importLevels, unknownStarsOf } from "../scopes/imports.js";
import { staticsNamed } from "../scopes/inheritance.js";
import { namesInErrors, ownMembersNamed } from "../scopes/members.js";
import { rootOf } from "../scopes/sites.js";
import { mayBeRedefined } from "../scopes/standard-library.js";
import { unreadSupertype } from "../scopes/supertypes.js";
import { isScript, isVisible } from "../scopes/visibility.js";
import { inputsOf } from "../type-terms.js";
import { isNonNull } from "../types/subtyping.js";
import { tried } from "./applicability.js";
import { candidatesOf, type Found, functionTypesOf, invocationsOf } from "./candidates.js";
import { despiteCasts, gettersIn, memberScopesOf, membersIn } from "./member-lookup.js";
import { mostSpecific } from "./most-specific.js";
import { hasExtensionNamesake, hasNamesake, namesakesOf } from "./namesakes.js";
import { worthTrying } from "./overload-index.js";
import { madeForEnum, madeForInstance } from "./signatures.js";

/** What the search may have missed on its way. Each takes in those before it. */
enum Missed {
  Nothing,
  /** What a missing library gives a supertype, a receiver, a script or a star import. */
  Library,
  /** The members of whatever receiver a missing library gives its lambda, which may be a class of the files. */
  LambdaReceiver,
  /** The members of a receiver whose type is unknown. */
  Receiver,
  /** A declaration that would win over what was found. */
  Winner,
}

const MISSING: Type = { is: "missing", name: "", args: [] };

export class Search {
  readonly #candidates: Candidate[] = [];
  /** The first that are only `UNLIKELY`. The code compiles, so they are meant if nothing else is. */
  #lastResort: readonly Candidate[] | undefined;
  /** In scope and not applicable. Where nothing else is found, that may be our mistake. */
  readonly #inapplicable: Site[] = [];
  /** The qualified names of what may be meant and has no declaration that we can read. */
  #externals: Set<string> | undefined;
  #missed = Missed.Nothing;
  #isDone = false;
  #implicitReceiver: Site | undefined;
  #scopes: ImplicitScope[] | undefined;

  constructor(private readonly use: Use) {}

  #miss(what: Missed): void {
    if (what > this.#missed) this.#missed = what;
  }

  #add(all: readonly Candidate[]): void {
    if (all.length === 0) return;
    if (this.#implicitReceiver) for (const each of all) each.implicitReceiver = this.#implicitReceiver;
    const candidates = all.filter(({ verdict }) => verdict > UNLIKELY);
    if (candidates.length === 0) return void (this.#lastResort ??= all);
    // A function or a constructor wins over calling a value, and a value over a class.
    const rank = ({ target, isInvoked }: Candidate): number =>
      Number(this.use.mode === "value" ? target !== undefined && isClassifier(target) : isInvoked === true);
    let sure = Infinity;
    for (const each of candidates) if (each.verdict === YES) sure = Math.min(sure, rank(each));
    const inRank = candidates.filter((each) => rank(each) <= sure);
    const ranks = inRank.length > 1 ? [0, 1].map((at) => inRank.filter((each) => rank(each) === at)) : [inRank];
    for (const each of ranks) this.#candidates.push(...mostSpecific(each));
    this.#isDone = sure !== Infinity || this.use.mode === "link";
  }

  /** Declarations of one priority. */
  #offer(found: readonly Found[], receiver?: Type, atBest?: Verdict): void {
    if (this.#isDone || found.length === 0) return;
    const candidates: Candidate[] = [];
    for (const each of found)
      for (const candidate of candidatesOf(this.use, each, receiver, atBest)) candidates.push(candidate);
    this.#add(candidates);
    if (candidates.length > 0 || this.use.mode !== "call") return;
    for (const { site } of found) {
      const isMeantFor = keywordOf(site) === "fun" ? isExtension(site) === (receiver !== undefined) : !receiver;
      if (!site.file.isLibrary && isMeantFor && isVisible(site, this.use.site)) this.#inapplicable.push(site);
    }
  }

  offerSites(sites: readonly Site[], receiver?: Type): void {
    if (sites.length === 0 || this.#isDone) return;
    const likely = worthTrying(sites, (site) => site, this.use, receiver);
    this.#offer(
      likely.map((site) => ({ site })),
      receiver,
    );
  }

  /** What the compiler makes has a name only where it belongs to a library. */
  #offerMade(candidates: readonly Candidate[], qualifiedName: string | undefined): void {
    if (this.#isDone) return;
    this.#add(candidates);
    if (qualifiedName !== undefined && candidates.length > 0) (this.#externals ??= new Set()).add(qualifiedName);
  }

  /** What a class has without an instance. */
  statics(owner: Site): void {
    const { name, mode } = this.use;
    this.offerSites(mode === "link" ? ownMembersNamed(owner, name) : staticsNamed(owner, name));
    const made = madeForEnum(owner, name, mode !== "value");
    if (made)
      this.#offerMade(
        tried(this.use, undefined, made),
        owner.file.isLibrary ? `${qualifiedNameOf(owner)}.${name}` : undefined,
      );
  }

  #madeMembers(type: Type, scopes: readonly Type[], atBest: Verdict): void {
    const { use } = this;
    for (const scope of scopes) {
      const made = scope.is === "class" && madeForInstance(scope, use.name);
      if (made) this.#offerMade(tried(use, undefined, made, undefined, atBest), undefined);
    }
    for (const each of use.name === "invoke" ? functionTypesOf(type) : []) {
      const owner = `${each.isSuspend ? "kotlin.coroutines.Suspend" : "kotlin."}Function${inputsOf(each).length}`;
      this.#offerMade(invocationsOf(use, each, undefined, atBest), `${owner}.invoke`);
    }
  }

  #members(type: Type): void {
    if (this.#isDone) return;
    const { name, site, mode } = this.use;
    const scopes = memberScopesOf(type, site);
    let found = membersIn(scopes, name, this.use);
    if (type.is === "intersection") {
      const despite = type.beforeCasts ? despiteCasts(found, memberScopesOf(type.beforeCasts, site), name) : found;
      if (!despite) this.#miss(Missed.Winner);
      const sure = (found = despite ?? found);
      const ofCasts = type.perhaps.map((each) => memberScopesOf(each, site));
      const possible = ofCasts.flatMap((each) => [
        ...membersIn(each, name),
        ...(mode === "call" ? [] : gettersIn(each, name)),
      ]);
      this.#offer(
        possible.filter((each) => !sure.some((member) => member.site === each.site)),
        undefined,
        MAYBE,
      );
      this.#missUnread(ofCasts.flat());
    }
    // On a value that may be null, an extension that takes null would be meant.
    const atBest = type.is === "variable" && !type.nullable && name !== "toString" ? YES : isNonNull(type);
    this.#offer(found, undefined, atBest);
    if (!this.#isDone && mode !== "call" && (mode === "value" || found.length === 0))
      this.#offer(gettersIn(scopes, name), undefined, atBest);
    if (!this.#isDone && mode !== "value") this.#madeMembers(type, scopes, atBest);
    this.#missUnread(this.#isDone ? scopes.filter(({ is }) => is === "unknown") : scopes);
  }

  #missUnread(scopes: readonly Type[]): void {
    for (const scope of scopes) {
      const unread = scope.is === "class" ? unreadSupertype(scope.site) : scope.is;
      if (unread === "missing") this.#miss(Missed.Library);
      if (unread === "unknown" || unread === "free") this.#miss(Missed.Receiver);
    }
  }

  #implicitScopes(): readonly ImplicitScope[] {
    return (this.#scopes ??= [...implicitScopesAt(this.use.site, this.use.scope)]);
  }

  #extensions(receiver: Type, isImplicit: boolean): void {
    const { name, site } = this.use;
    this.#locals(receiver);
    if (this.#isDone) return;
    for (const scope of this.#implicitScopes()) {
      if (!("type" in scope) || scope.type === "missing") continue;
      this.#offer(membersIn(memberScopesOf(scope.type, site), name), receiver);
      // An unknown receiver around the use may declare an extension for this one.
      if (scope.type.is === "unknown" && !this.#isDone && hasExtensionNamesake(this.use)) this.#miss(Missed.Winner);
    }
    for (const { sites, externals, by } of importLevels(site, name)) {
      this.offerSites(sites, receiver);
      // Nothing says whether an import from a missing library is an extension, but for the convention that a class is none.
      if (this.#isDone || by === "default" || (isImplicit && startsLikeAClass(name))) continue;
      for (const each of externals) (this.#externals ??= new Set()).add(each);
    }
  }

  /** The standard library's `forEach` wins over the JDK's member. */
  #hidingMembers(receiver: Type): void {
    const { name, site, mode } = this.use;
    if (mode !== "call" || (name !== "forEach" && name !== "addSuppressed")) return;
    const [member] = membersIn(memberScopesOf(receiver, site), name);
    if (!member) return;
    const hiding = importLevels(site, name).flatMap(({ sites }) =>
      sites.filter((each) => annotationOf(each, "HidesMembers")),
    );
    this.offerSites(hiding, receiver);
    this.#isDone ||= this.#candidates.length > 0;
  }

  /** For `receiver.name`. */
  on(receiver: Type): this {
    this.#hidingMembers(receiver);
    this.#members(receiver);
    if (!this.#isDone) this.#extensions(receiver, false);
    // What is imported by name is only known to be meant if the receiver cannot have a member of that name.
    const mayBeMember = this.#missed > Missed.Nothing && this.#externals && !this.#isDone;
    const isUnsure = this.#missed === Missed.Receiver && this.#candidates.some(({ verdict }) => verdict !== YES);
    if (mayBeMember || isUnsure) this.#miss(Missed.Winner);
    return this;
  }

  #locals(receiver?: Type): void {
    const { name, mode } = this.use;
    for (let scope = this.use.scope; scope && !this.#isDone; scope = scope.parent) {
      if (scope.is === "locals") this.offerSites(scope.find(name), receiver);
      if (name !== "it" || scope.is !== "receiver" || mode === "link") continue;
      const { owner } = scope;
      if (owner.node.kind !== "KlassLambda" || owner.node.parameters.length > 0 || owner.node.emptyArrow) continue;
      const { parameters } = owner.file.binder.shapeOf(owner);
      if (!parameters || parameters.length === 1) this.#offer([{ site: owner }], receiver, parameters ? YES : MAYBE);
    }
  }

  #onImplicitReceivers(): void {
    for (const scope of this.#implicitScopes()) {
      if (this.#isDone) break;
      this.#implicitReceiver = "type" in scope ? scope.owner : undefined;
      if ("statics" in scope) {
        this.statics(scope.statics);
      } else if (scope.type === "missing") {
        this.#miss(Missed.LambdaReceiver);
        this.#extensions(MISSING, true);
      } else {
        this.#hidingMembers(scope.type);
        this.#members(scope.type);
        if (!this.#isDone) this.#extensions(scope.type, true);
      }
    }
    this.#implicitReceiver = undefined;
    if (this.#isDone || !isScript(this.use.site)) return;
    // A script's host gives it a receiver.
    this.#miss(Missed.Library);
    this.#extensions(MISSING, true);
  }

  #atTopLevel(): void {
    const { name, site, mode } = this.use;
    const hasUnknownStars = (): boolean => unknownStarsOf(site).length > 0;
    for (const { sites, externals, by } of importLevels(site, name)) {
      if (this.#isDone) return;
      if (by === "default" && hasUnknownStars()) this.#miss(Missed.Library);
      if (by === "far" && this.hasFound) return;
      this.offerSites(sites);
      if (this.#isDone || externals.length === 0 || (by === "default" && this.hasFound)) continue;
      for (const each of externals) (this.#externals ??= new Set()).add(each);
      if (by === "default" && this.#missed > Missed.Nothing && mayBeRedefined(name, undefined, []))
        this.#miss(Missed.Winner);
      this.#isDone = mode !== "call" || startsLikeAClass(name);
    }
    if (!this.#isDone && this.#candidates.length === 0 && hasUnknownStars()) this.#miss(Missed.Library);
  }

  /** For a name that stands alone. */
  everywhere(): this {
    const { name, site } = this.use;
    if (namesInErrors(rootOf(site.file)).has(name)) this.#miss(Missed.Winner);
    this.#locals();
    if (this.#isDone || (name === "it" && this.#candidates.length > 0)) return this;
    this.#onImplicitReceivers();
    this.#atTopLevel();
    return this;
  }

  /** Whether anything has been found that may be meant. */
  get hasFound(): boolean {
    return this.#candidates.length > 0 || this.#externals !== undefined;
  }

  /** The one assumption: what a missing library has hides no name that the files declare or import by name. */
  #mayBeHidden(target: Site, candidates: readonly Candidate[]): boolean {
    const { name, site, mode } = this.use;
    if (this.#missed === Missed.Nothing) return false;
    if (target.file.isLibrary) {
      const isImported = importedByName(site, name).sites.includes(target);
      const isOnWrittenReceiver = candidates[0]!.receiver !== undefined && !candidates[0]!.implicitReceiver;
      return isImported ? isOnWrittenReceiver : !target.file.isStandard || mayBeRedefined(name, target, []);
    }
    // A value is only called if it can be.
    if (mode === "call" && !isClassifier(target) && candidates.every(({ signature }) => !signature)) return true;
    // In `val url by lazyMetadata { url }`, a missing receiver is likelier meant than the declaration itself.
    const isMissing = (scope: ImplicitScope): boolean =>
      "type" in scope && scope.type !== "missing" && scope.type.is === "missing";
    const hasMissingReceiver = candidates[0]!.receiver?.is === "missing" || this.#scopes?.some(isMissing) === true;
    return hasMissingReceiver && isWithin(site, target) && (isProperty(target) || keywordOf(target) === "fun");
  }

  meaning(): Meaning {
    const { use } = this;
    if (this.#missed === Missed.Receiver && hasNamesake(use)) this.#miss(Missed.Winner);
    const isLastResort = !this.hasFound && this.#missed === Missed.Nothing && this.#lastResort;
    const candidates = isLastResort ? mostSpecific(isLastResort) : this.#candidates;
    const targets =
      candidates.length === 1 ? [candidates[0]!.target] : [...new Set(candidates.map((each) => each.target))];
    const [target] = targets;
    const externals = this.#externals ? [...this.#externals] : [];
    const isDoubted = this.#missed === Missed.Winner;
    if (use.mode === "link" && targets.length > 1) return { status: "several", targets: targets as Site[] };
    if (!target && targets.length < 2 && externals.length === 1 && !isDoubted)
      return { status: "external", name: externals[0]!, candidates };
    if (
      target &&
      targets.length === 1 &&
      externals.length === 0 &&
      !isDoubted &&
      !this.#mayBeHidden(target, candidates)
    )
      return { status: "declared", target, candidates };
    const isUnfound = candidates.length + externals.length === 0;
    const mayBeElsewhere = this.#missed > Missed.Nothing || externals.length > 0;
    const unlikely = isUnfound ? (this.#lastResort ?? []) : [];
    const inapplicable = isUnfound ? this.#inapplicable.filter((site) => !mayBeElsewhere || !isExtension(site)) : [];
    const mayBeAnyMember = isDoubted || (isUnfound && this.#missed !== Missed.Library);
    return {
      status: "open",
      targets: [...new Set([...[...candidates, ...unlikely].flatMap((each) => each.target ?? []), ...inapplicable])],
      candidates: isUnfound ? unlikely : candidates,
      mayBeElsewhere,
      namesakes: mayBeAnyMember && use.convention !== "operator" ? namesakesOf(use) : undefined,
      isUnfound: isUnfound && unlikely.length === 0,
    };
  }
}
