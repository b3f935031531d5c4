// Whether the names and jumps of a replacement's own text mean what the replacement says.
import type * as K from "../../klass/nodes.js";
import { listedTargetsOf } from "../../names/calls/namesakes.js";
import { candidatesIn, type Meaning, type Site } from "../../names/model.js";
import { spelled } from "../../names/project/references/mentions.js";
import { isUnfound } from "../../names/project/edit-checks/shifts.js";
import { isClassifier, isLocal, keywordOf, nameOf, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { importedByName, importLevels } from "../../names/scopes/imports.js";
import { overriddenBy } from "../../names/scopes/inheritance.js";
import { jumpTargetOf } from "../../names/scopes/labels.js";
import { atPath } from "../../names/scopes/packages.js";
import { child, sitesBelow } from "../../names/scopes/sites.js";
import { defaultPackagesWith } from "../../names/scopes/standard-library.js";
import { importParts } from "../imports.js";
import { lostItsReceiver } from "../receivers.js";
import { problemOfConstructorCall } from "./constructors.js";
import { mayBeDeclared } from "./declared-names.js";
import type { Rewrite } from "./draft.js";
import type { Comparison, Finding, Problem } from "./findings.js";
import { blockedJump } from "./kept-code.js";

const meaningOf = (site: Site): Meaning => site.file.binder.meaningOf(site);

const standsAlone = ({ node, field, parent }: Site): boolean =>
  node.kind === "KlassIdentifier" &&
  field !== "selector" &&
  (field !== "identifier" || (parent!.node.kind === "KlassType" && !(parent!.node as K.KlassNamedType).qualifier));

/** The replacement declares the name around this place: as a parameter, a local, or the `it` of a lambda. */
function isDeclaredBy(isOwn: (site: Site) => boolean, site: Site, name: string): boolean {
  const hasIt = ({ node }: Site): boolean =>
    node.kind === "KlassLambda" && (site.file.binder.shapeOf(site.file.sites.get(node)!).parameters?.length ?? 1) === 1;
  for (let scope = site.scope; scope; scope = scope.parent) {
    if (scope.is === "locals" && scope.find(name).some(isOwn)) return true;
    if (scope.is === "receiver" && name === "it" && isOwn(scope.owner) && hasIt(scope.owner)) return true;
  }
  return false;
}

function ofImported(site: Site, imported: string): Problem | undefined {
  const { name, simpleName } = importParts(imported);
  const meaning = meaningOf(site);
  if (meaning.status === "none" || (meaning.status === "external" && meaning.name === name)) return undefined;
  const wanted = atPath(name.split("."), site);
  const isInapplicable = meaning.status === "open" && meaning.isUnfound === true;
  const other = isInapplicable ? undefined : listedTargetsOf(meaning).find((each) => !wanted.includes(each));
  const rival =
    meaning.status === "declared"
      ? undefined
      : importedByName(site, simpleName).externals.find((each) => each !== name);
  if (!other && rival === undefined) return undefined;
  const isSure = meaning.status !== "open";
  const meant = (other && qualifiedNameOf(other)) ?? rival ?? "a local";
  const message = `\`${simpleName}\` ${isSure ? "would" : "may"} mean ${meant}, and not ${name}`;
  const isOnReceiver = wanted.length > 0 && wanted.every(({ node }) => "receiverType" in node && node.receiverType);
  return { message, isSure, qualify: standsAlone(site) && !isOnReceiver ? imported : undefined };
}

function callableAround(site: Site): Site | undefined {
  const isCallable = (at: Site): boolean => /^(?:fun|va[lr])$/.test(keywordOf(at) ?? "") && !isLocal(at);
  let holder = site.parent;
  while (holder && !isCallable(holder)) holder = holder.parent;
  return holder;
}

/** `Math.max(a, b)` to `max(a, b)` inside `fun max`, and `size == 0` to `isEmpty()` inside `fun isEmpty`. */
function recursionAt(site: Site, targets: readonly Site[], wasMeant: (target: Site) => boolean): Problem | undefined {
  const holder = callableAround(site);
  if (!holder || !targets.some((target) => nameOf(target.node) === nameOf(holder.node))) return undefined;
  const receiver = site.field === "selector" ? child(site.parent!, "receiver") : child(site, "left");
  const isOnItself = !receiver || receiver.node.kind === "KlassThis";
  const family = isOnItself ? [holder, ...overriddenBy(holder)] : [holder];
  if (!targets.some((target) => family.includes(target)) || family.some(wasMeant)) return undefined;
  const isSure = isOnItself && targets.length === 1;
  return { message: `${nameOf(holder.node)} ${isSure ? "would" : "may"} call itself`, isSure };
}

export class OwnText {
  /** The meanings of the names in each rewrite's code as it was. */
  readonly #meanings = new Map<Rewrite, Map<string, Meaning[]>>();

  constructor(
    private readonly comparison: Comparison,
    private readonly sitesOf: (rewrite: Rewrite) => readonly Site[],
  ) {}

  #meant(rewrite: Rewrite, name: string): readonly Meaning[] {
    const known = this.#meanings.get(rewrite) ?? new Map<string, Meaning[]>();
    this.#meanings.set(rewrite, known);
    const usesName = (site: Site): boolean =>
      spelled(site) === name || ("operatorFunction" in site.node && site.node.operatorFunction === name);
    const sites = (): Site[] => this.sitesOf(rewrite).flatMap((top) => [...sitesBelow(top)].filter(usesName));
    return known.get(name) ?? known.set(name, sites().map(meaningOf)).get(name)!;
  }

  /** Resolving a name takes the types of all that is around it, and most names cannot go wrong. */
  #mayGoWrong(site: Site, name: string, rewrite: Rewrite): boolean {
    const holder = callableAround(site);
    if (rewrite.mustResolve || (holder && nameOf(holder.node) === name)) return true;
    if (!standsAlone(site))
      return this.comparison.hasProject || (spelled(site) === undefined && this.#meant(rewrite, name).length > 0);
    return defaultPackagesWith(name, () => false).length > 0 && mayBeDeclared(name, site);
  }

  #ofFreeName(site: Site, name: string, rewrite: Rewrite): Problem | undefined {
    if (!this.#mayGoWrong(site, name, rewrite)) return undefined;
    const meaning = meaningOf(site);
    const targets = meaning.status === "open" && meaning.isUnfound ? [] : listedTargetsOf(meaning);
    const wasMeant = (target: Site): boolean =>
      this.#meant(rewrite, name).some((old) =>
        listedTargetsOf(old).some((each) => this.comparison.check.isSame(target, each)),
      );
    const recursion = recursionAt(site, targets, wasMeant);
    if (recursion) return recursion;
    const startsPackage = site.field === "receiver" && standsAlone(site);
    if (isUnfound(meaning) && rewrite.mustResolve && !startsPackage)
      return { message: `no \`${name}\` is known that applies here`, isSure: true };
    if (isUnfound(meaning) && !standsAlone(site) && site.field !== "identifier") {
      const wasFound = this.#meant(rewrite, name).some(({ status }) => status === "declared");
      // Without the other files, one of the same package may have an extension of this name.
      const isTold = this.comparison.hasProject || (wasFound && spelled(site) === undefined);
      return isTold ? { message: `no \`${name}\` is known that applies here`, isSure: false } : undefined;
    }
    if (meaning.status !== "declared" || meaning.target.file.isLibrary || !standsAlone(site)) return undefined;
    const { target } = meaning;
    if (lostItsReceiver(site.node) && !isLocal(target)) return undefined;
    const isLike = (standard: Site): boolean =>
      isClassifier(standard) === isClassifier(target) &&
      (keywordOf(standard) === "fun") === (candidatesIn(meaning)[0]?.use.mode === "call" && !isClassifier(target));
    const hidesStandard = importLevels(site, name).some(({ by, sites }) => by === "default" && sites.some(isLike));
    const isMember = !isLocal(target) && target.parent!.node.kind !== "KlassFile";
    return hidesStandard && (isMember || isLocal(target)) && !wasMeant(target)
      ? { message: `\`${name}\` means ${qualifiedNameOf(target) ?? "a local"} here, and not Kotlin's`, isSure: false }
      : undefined;
  }

  #ofName(site: Site, name: string, rewrite: Rewrite): Problem | undefined {
    const isOwn = ({ node }: Site): boolean => this.comparison.draft.owners.get(node) === rewrite;
    const { kind } = site.parent!.node;
    const isNoUse =
      kind === "Import" || (site.field === "identifier" && /^Klass(?:Declaration|Argument|TypeParameter)$/.test(kind));
    if (isNoUse) return undefined;
    if (standsAlone(site) && isDeclaredBy(isOwn, site, name)) {
      const [target, second] = listedTargetsOf(meaningOf(site));
      const isMeant = target !== undefined && (isOwn(target) || (second !== undefined && isOwn(second)));
      const isCallOfAnother = site.field === "callee" && target !== undefined && !isLocal(target);
      return isMeant || isCallOfAnother
        ? undefined
        : { message: `the replacement's \`${name}\` would not mean the one that it declares`, isSure: true };
    }
    const wanted = rewrite.overloads?.get(name) ?? [];
    const [called, rival] = wanted.length > 0 ? listedTargetsOf(meaningOf(site)) : [];
    const isOverload = called && !rival && wanted.some((each) => qualifiedNameOf(each) === qualifiedNameOf(called));
    if (isOverload && !wanted.some((each) => this.comparison.check.isSame(called, each)))
      return { message: `\`${name}\` would mean another overload`, isSure: true };
    const imported = (rewrite.meant ?? rewrite.imports).find((each) => importParts(each).simpleName === name);
    return (imported !== undefined && ofImported(site, imported)) || this.#ofFreeName(site, name, rewrite);
  }

  /** For a site of the rewrite's own text. */
  findingAt(site: Site, rewrite: Rewrite): Finding | undefined {
    const { node } = site;
    if (node.kind === "KlassJump" && node.jumpType !== "throw") {
      const jump = site as Site<K.KlassJump>;
      const needsTarget = node.jumpType !== "return" || node.label !== undefined;
      const isLost = needsTarget && !jumpTargetOf(jump);
      const message = `the replacement's \`${node.jumpType}\` has nothing to leave here`;
      return isLost ? { rewrite, message, isSure: true } : blockedJump(jump, this.comparison);
    }
    const name = spelled(site);
    const operator = name === undefined && "operatorFunction" in node ? node.operatorFunction : undefined;
    const problem =
      name !== undefined
        ? this.#ofName(site, name, rewrite)
        : operator !== undefined
          ? this.#ofFreeName(site, operator, rewrite)
          : problemOfConstructorCall(site, rewrite.constructors ?? [], this.comparison);
    return problem ? { ...problem, rewrite } : undefined;
  }
}

/** A repair has spelled out a package, whose first name a variable may have. */
export function hiddenPackageAt(site: Site): string | undefined {
  if (site.node.kind !== "KlassIdentifier" || site.field !== "receiver") return undefined;
  const meaning = meaningOf(site);
  return meaning.status === "declared" ? `\`${site.node.name}\` is no package here` : undefined;
}
