// Looks a name up in Kotlin's order: locals, then each receiver with its extensions, then the top of the file.
// A declaration that surely fits ends the search. One that may fit is kept, and the search goes on.
import { candidatesOf, type Found, tried, type Use } from "./candidates.js";
import { ancestryOf, boundsOf, hasUnknownSupertype, isVisible } from "../scopes/classifiers.js";
import { has, isClassifier, isExtension, isWithin, keywordOf } from "../scopes/declarations.js";
import { fileLevels, isScript, unknownStarsOf } from "../scopes/imports.js";
import { type Member, membersNamed, overriddenBy, withoutOverridden } from "../scopes/inheritance.js";
import { namesInErrors, ownMembersNamed } from "../scopes/members.js";
import {
  type Candidate,
  type ClassType,
  MAYBE,
  type Meaning,
  type Site,
  type Type,
  UNKNOWN,
  type Verdict,
  YES,
} from "../model.js";
import { hasNamesake, listedNamesakes } from "./namesakes.js";
import { unbeaten } from "./overloads.js";
import { type Layer, layersAt } from "../scopes/implicit-receivers.js";
import { madeForEnum, madeForInstance } from "./signatures.js";
import { rootOf } from "../scopes/sites.js";
import { NEVER_REDEFINED } from "../scopes/standard-library.js";
import { bindingsOf, haveOneHead, isSameType, standardType, substitute } from "../scopes/type-terms.js";

/** The types whose members a value has. */
function facesOf(type: Type, from: Site): Type[] {
  if (type.is === "all") return type.types.flatMap((each) => facesOf(each, from));
  if (type.is === "variable") return [...boundsOf(type.site), standardType(from, "Any")];
  return type.is === "function" || type.is === "library" ? [type, standardType(from, "Any")] : [type];
}

function membersOf(faces: readonly Type[], name: string): Found[] {
  const members: Member[] = [];
  for (const face of faces) {
    for (const { site, holder } of face.is === "class" ? membersNamed(face.site, name) : []) {
      if (!members.some((member) => member.site === site))
        members.push({ site, holder: substitute(holder, bindingsOf(face as ClassType)) });
    }
  }
  if (members.length === 0) return [];
  // A nested class is no member of an instance, unless it is an inner one.
  return (faces.length > 1 ? withoutOverridden(members) : members)
    .filter(({ site }) => keywordOf(site) !== "enum entry" && (!isClassifier(site) || has(site, "inner")))
    .map(({ site, holder }) => ({ site, bindings: bindingsOf(holder) }));
}

export class Search {
  readonly #possible: Candidate[] = [];
  readonly #externals = new Set<string>();
  #isDone = false;
  /** A library's type, of which a member may be meant, has been passed. */
  #passedLibrary = false;
  /** It was the type of a receiver, and not just a supertype. */
  #passedLibraryReceiver = false;
  /** The same for a receiver that may as well be a class of the files. */
  #passedUnknown = false;
  /** A lambda that is passed to a library may have any receiver, and that may have a name which is found nowhere else. */
  #passedLibraryLambda = false;
  #isDoubted = false;
  /** In scope, but the use does not seem to fit them. Where nothing else is found, that may be our mistake. */
  readonly #unfit = new Set<Site>();

  constructor(private readonly use: Use) {}

  #add(candidates: readonly Candidate[]): void {
    if (candidates.length === 0) return;
    if (candidates.length === 1) {
      this.#possible.push(candidates[0]!);
      this.#isDone = candidates[0]!.verdict === YES || this.use.mode === "link";
      return;
    }
    // A function wins over calling a value of its name, and a value over a class.
    const rank = ({ target }: Candidate): number =>
      Number(
        target !== undefined &&
          (this.use.mode === "call" ? /^va[lr]$|^parameter$/.test(keywordOf(target) ?? "") : isClassifier(target)),
      );
    const sure = Math.min(...candidates.filter(({ verdict }) => verdict === YES).map(rank));
    for (const candidate of unbeaten(candidates.filter((each) => rank(each) <= sure))) this.#possible.push(candidate);
    this.#isDone = sure !== Infinity || this.use.mode === "link";
  }

  /** Declarations of one priority. */
  offer(found: readonly Found[], receiver?: Type, atBest?: Verdict): void {
    if (this.#isDone || found.length === 0) return;
    const candidates: Candidate[] = [];
    for (const each of found) candidates.push(...candidatesOf(this.use, each, receiver, atBest));
    this.#add(candidates);
    if (candidates.length > 0 || this.use.mode !== "call") return;
    for (const { site } of found) {
      const isCallable = keywordOf(site) === "fun" || isClassifier(site);
      if (isCallable && isExtension(site) === (receiver !== undefined) && isVisible(site, this.use.site))
        this.#unfit.add(site);
    }
  }

  offerSites(sites: readonly Site[], receiver?: Type): void {
    if (sites.length > 0)
      this.offer(
        sites.map((site) => ({ site })),
        receiver,
      );
  }

  /** What a class has without an instance. */
  statics(owner: Site): void {
    const { name, mode } = this.use;
    const isStatic = (site: Site): boolean =>
      mode === "link" ||
      isClassifier(site) ||
      keywordOf(site) === "enum entry" ||
      (site.field === "members" && site.parent?.parent !== owner);
    this.offerSites(ownMembersNamed(owner, name).filter(isStatic));
    const made = madeForEnum(owner, name, mode !== "value");
    if (made && !this.#isDone) this.#add(tried(this.use, undefined, made));
  }

  /** A smart cast only leads to an override if that says more than the member which the value had before. */
  #despiteCasts(found: readonly Found[], before: readonly Type[]): Found[] {
    const originals = membersOf(before, this.use.name);
    return found.flatMap((member) => {
      if (!has(member.site, "override") || originals.some(({ site }) => site === member.site)) return [member];
      const overridden = overriddenBy(member.site, this.use.name);
      const original = originals.find(({ site }) => overridden.includes(site));
      this.#isDoubted ||= !original && before.some((face) => face.is !== "class" || hasUnknownSupertype(face.site));
      if (!original) return [member];
      const [narrow, wide] = [member, original].map(({ site, bindings }) =>
        substitute(site.file.binder.declaredType(site), bindings!),
      ) as [Type, Type];
      if (keywordOf(member.site) === "var" && keywordOf(original.site) === "val") return [member];
      if (narrow.is === "unknown" || wide.is === "unknown" || (haveOneHead(narrow, wide) && !isSameType(narrow, wide)))
        return [original, member];
      return isSameType(narrow, wide) && !narrow.nullable === !wide.nullable ? [original] : [member];
    });
  }

  members(type: Type): void {
    if (this.#isDone) return;
    const { name, site } = this.use;
    const faces = facesOf(type, site);
    let found = membersOf(faces, name);
    if (type.is === "all" && type.beforeCasts) found = this.#despiteCasts(found, facesOf(type.beforeCasts, site));
    if (type.is === "all") {
      const ofCasts = membersOf(
        type.perhaps.flatMap((each) => facesOf(each, site)),
        name,
      );
      this.offer(
        ofCasts.filter((each) => !found.some((sure) => sure.site === each.site)),
        undefined,
        MAYBE,
      );
    }
    // On a value that may be null, an extension that takes null would be meant.
    const isNullable = type.nullable === true && fileLevels(site, name).some(({ sites }) => sites.some(takesNull));
    this.offer(found, undefined, isNullable ? MAYBE : YES);
    for (const face of faces) {
      const made =
        this.#isDone || this.use.mode === "value"
          ? undefined
          : face.is === "class"
            ? madeForInstance(face, name)
            : undefined;
      if (made) this.#add(tried(this.use, undefined, made));
    }
    const callable =
      name === "invoke" &&
      !this.#isDone &&
      faces
        .flatMap((face) => (face.is === "class" ? ancestryOf(face.site).others : [face]))
        .find((each) => each.is === "function");
    if (callable) this.#add([{ ...tried(this.use, undefined, undefined)[0]!, verdict: YES }]);
    if (this.#isDone && !faces.some(({ is }) => is === "unknown")) return;
    for (const face of faces) {
      this.#passedUnknown ||=
        face.is === "unknown" || (face.is === "class" && ancestryOf(face.site).others.includes(UNKNOWN));
      this.#passedLibraryReceiver ||= face.is === "library";
      this.#passedLibrary ||= face.is === "library" || (face.is === "class" && hasUnknownSupertype(face.site));
    }
    if (this.#passedUnknown) this.#isDoubted ||= hasNamesake(this.use);
  }

  extensions(receiver: Type, layers: () => readonly Layer[], isImplicit: boolean): void {
    const { name, site } = this.use;
    this.#locals(receiver);
    if (this.#isDone) return;
    for (const layer of layers()) {
      if (!("receiver" in layer) || layer.receiver === "library") continue;
      this.offer(membersOf(facesOf(layer.receiver, site), name), receiver);
      // An unknown receiver around the use may declare an extension for this one.
      if (layer.receiver.is === "unknown" && !this.#isDone) this.#isDoubted ||= hasNamesake(this.use, isExtension);
    }
    for (const { sites, externals, isDefault } of fileLevels(site, name)) {
      this.offerSites(sites, receiver);
      // Nothing says whether an import from a library is an extension, but for the convention that a class is none.
      if (!this.#isDone && !isDefault && !(isImplicit && /^\p{Lu}/u.test(name)))
        for (const each of externals) this.#externals.add(each);
    }
  }

  #lazyLayers(): () => readonly Layer[] {
    let layers: Layer[] | undefined;
    return () => (layers ??= [...layersAt(this.use.site, this.use.scope)]);
  }

  /** For `receiver.name`. */
  on(receiver: Type): this {
    this.members(receiver);
    if (!this.#isDone) this.extensions(receiver, this.#lazyLayers(), false);
    // What is imported by name is only known to be meant if the receiver cannot have a member of that name.
    if (this.#passedLibrary || this.#passedUnknown) this.#isDoubted ||= this.#externals.size > 0;
    if (this.#passedUnknown) this.#isDoubted ||= this.#possible.some(({ verdict }) => verdict !== YES);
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
      if (!parameters || parameters.length === 1) this.offer([{ site: owner }], receiver, parameters ? YES : MAYBE);
    }
  }

  /** For a name that stands alone. */
  everywhere(): this {
    const { name, site, mode } = this.use;
    this.#isDoubted = namesInErrors(rootOf(site.file)).has(name);
    this.#locals();
    if (this.#isDone || (name === "it" && this.#possible.length > 0)) return this;
    const layers = this.#lazyLayers();
    for (const layer of layers()) {
      if (this.#isDone) return this;
      if ("statics" in layer) {
        this.statics(layer.statics);
        continue;
      }
      const isLibrarys = layer.receiver === "library";
      this.#passedLibraryLambda ||= isLibrarys;
      const receiver: Type = isLibrarys ? { is: "library", name: "", args: [] } : layer.receiver;
      if (isLibrarys) this.#passedLibrary = true;
      else this.members(receiver);
      this.extensions(receiver, layers, true);
    }
    // A script's host gives it a receiver.
    if (isScript(site) && !this.#isDone) this.#passedLibrary = true;
    if (isScript(site)) this.extensions({ is: "library", name: "", args: [] }, layers, true);
    for (const { sites, externals, isDefault } of fileLevels(site, name)) {
      if (this.#isDone) break;
      if (isDefault) this.#passedLibrary ||= unknownStarsOf(site).length > 0;
      this.offerSites(sites);
      if (this.#isDone) break;
      if (isDefault && this.#possible.length + this.#externals.size > 0) continue;
      for (const each of externals) this.#externals.add(each);
      if (isDefault && externals.length > 0) this.#isDoubted ||= this.#passedLibrary || this.#passedUnknown;
      this.#isDone = externals.length > 0 && (mode !== "call" || /^\p{Lu}/u.test(name));
    }
    this.#passedLibrary ||= !this.#isDone && this.#possible.length === 0 && unknownStarsOf(site).length > 0;
    return this;
  }

  /** Whether anything has been found that may be meant. */
  get hasFound(): boolean {
    return this.#possible.length + this.#externals.size > 0;
  }

  meaning(): Meaning {
    const fits = this.#possible;
    const targets = [...new Set(fits.map(({ target }) => target))];
    const [target] = targets;
    const mayBeElsewhere = this.#passedLibrary || this.#passedUnknown || this.#externals.size > 0;
    if (this.use.mode === "link" && targets.length > 1) return { status: "several", targets: targets as Site[] };
    if (targets.length === 0 && this.#externals.size === 1 && !this.#isDoubted)
      return { status: "external", name: [...this.#externals][0]! };
    if (targets.length === 1 && target && this.#externals.size === 0 && !this.#isDoubted) {
      // A library may hide the standard library's names, and a value is only called if it can be.
      const isWeak = target.file.isStandard
        ? !NEVER_REDEFINED.has(this.use.name)
        : fits.every(({ signature }) => !signature) && this.use.mode === "call" && !isClassifier(target);
      // In `val url by lazyMetadata { url }`, a library's receiver is likelier meant than the declaration itself.
      const mayForward = this.#passedLibraryReceiver && isWithin(this.use.site, target) && !isClassifier(target);
      if (!mayForward && (!isWeak || !mayBeElsewhere)) return { status: "declared", target, fits };
    }
    const isLost = !this.hasFound && (this.#passedLibraryLambda || !this.#passedLibrary);
    const namesakes = this.#isDoubted || isLost ? listedNamesakes(this.use) : undefined;
    const all = [...fits, ...(namesakes?.fits ?? [])];
    const unfit = this.hasFound
      ? []
      : [...this.#unfit].filter((site) => !site.file.isStandard && (!mayBeElsewhere || !isExtension(site)));
    return {
      status: "open",
      targets: [...new Set([...all.flatMap((each) => each.target ?? []), ...unfit])],
      fits: all,
      mayBeElsewhere: mayBeElsewhere || namesakes?.more !== undefined,
      more: namesakes?.more,
      isUnfound: !this.hasFound,
    };
  }
}

function takesNull({ node }: Site): boolean {
  return node.kind === "KlassDeclaration" && "receiverType" in node && node.receiverType?.form === "nullable";
}
