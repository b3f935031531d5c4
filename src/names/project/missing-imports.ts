// The names that a file uses and cannot see, with the declarations that an import would give them.
import { originOf } from "../../core/ast.js";
import { mayHold } from "../../core/words.js";
import type * as K from "../../klass/nodes.js";
import { isParsed } from "../../klass/origins.js";
import { namesAmongTokens } from "./files/outline.js";
import { candidatesOf } from "../calls/candidates.js";
import { has, isClassifier, isExtension, startsLikeAClass } from "../scopes/declarations.js";
import { importLevels, importsName, seesByName, starImportsOf } from "../scopes/imports.js";
import { inPackage } from "../scopes/packages.js";
import { isScript, unitsOffering } from "../scopes/visibility.js";
import { qualifierOf } from "../expressions/qualifiers.js";
import { useAt, useOf } from "../expressions/uses.js";
import { spelled } from "./references/mentions.js";
import { type Meaning, type Site, type Type, type Unit } from "../model.js";
import { rememberedBy } from "../memo.js";
import { plainArgument } from "../calls/arguments.js";
import type { BoundProject } from "./project.js";
import { implicitScopesAt } from "../scopes/implicit-receivers.js";
import { valueOfClassifier } from "../calls/signatures.js";
import { child, sitesBelow } from "../scopes/sites.js";

export interface MissingImport {
  /** The first use of the name. */
  readonly site: Site;
  readonly targets: readonly Site[];
  readonly mayBeStarred: boolean;
}

/** Undefined for a name that stands alone. */
function receiverBefore(site: Site): Site | undefined {
  if (site.node.kind === "KlassBinary") return child(site, "left");
  const isReference = site.parent!.node.kind === "KlassCallableReference" && site.field !== "receiver";
  return site.field === "selector" || isReference ? child(site.parent!, "receiver") : undefined;
}

function writtenReceiver(site: Site): Type | undefined {
  const receiver = receiverBefore(site);
  const qualifier = receiver && qualifierOf(receiver);
  return qualifier?.status === "declared"
    ? valueOfClassifier(qualifier.target)
    : receiver && site.file.binder.typeOf(receiver);
}

/** A library's receiver may have any function or property, but hardly one that is named like a class. */
function wouldMean(site: Site, name: string, target: Site, meaning: Meaning): boolean {
  const { node, parent, field } = site;
  if (parent!.node.kind === "KlassType") return !child(parent!, "qualifier") && isClassifier(target);
  const use =
    node.kind === "KlassBinary"
      ? useOf(name, site, "call", [plainArgument(child(site, "right")!)])
      : field === "identifier"
        ? useOf(name, site, "reference")
        : useAt(name, field === "selector" ? parent! : site);
  const isSure = meaning.status !== "open" || !meaning.mayBeElsewhere;
  const written = writtenReceiver(site);
  if (!isExtension(target))
    return (
      !written &&
      (isSure || (startsLikeAClass(name) && meaning.targets.length === 0)) &&
      candidatesOf(use, { site: target }, undefined).length > 0
    );
  const receivers = written
    ? [written]
    : [...implicitScopesAt(site, site.scope)].flatMap((scope) =>
        "type" in scope && scope.type !== "missing" ? [scope.type] : [],
      );
  return isSure && receivers.some((receiver) => candidatesOf(use, { site: target }, receiver).length > 0);
}

/** Android's build puts these into the module's package, where an import would hide them. */
const GENERATED = /^(?:R|BuildConfig)$/;

function isNowhere(meaning: Meaning): boolean {
  if (meaning.status === "external") return meaning.isAssumed === true;
  return meaning.status === "open" && (meaning.isUnfound ?? meaning.targets.length === 0);
}

/** A few files in a library's package do not make it known. The project's own packages start as the file's does. */
function mayHaveMore(packageName: string, { file }: Site, { binder }: BoundProject): boolean {
  if (!binder.declaresPackage(packageName, true)) return !binder.hasPackage(packageName, true);
  const rootOf = (name: string): string => name.split(".").slice(0, 2).join(".");
  const isOwn = !packageName.includes(".") || rootOf(packageName) === rootOf(file.packageName);
  return !isOwn && !binder.options.library?.hasPackage(packageName, true);
}

/** What an import would make the name mean, if the file cannot see it. `packages` are those that have the name. */
export function importableFor(site: Site, packages: () => readonly string[]): Site[] {
  const name = spelled(site);
  const isArgumentName = site.parent!.node.kind === "KlassArgument" && site.field === "identifier";
  if (name === undefined || isArgumentName || GENERATED.test(name) || packages().length === 0) return [];
  // An import of a class settles it, and so the file that declares the class need not be loaded.
  if (startsLikeAClass(name) && importsName(site, name)) return [];
  const levels = importLevels(site, name);
  // That is how most of a file's names are found, and it spares resolving them.
  if (levels.some(({ sites, externals }) => externals.length > 0 || sites.some(isClassifier))) return [];
  const meaning = site.file.binder.meaningOf(site);
  if (!isNowhere(meaning)) return [];
  const targets = packages()
    .flatMap((each) => inPackage(each, name, site))
    .filter((target) => !has(target, "private") && wouldMean(site, name, target, meaning));
  return levels.some(({ sites }) => sites.some((seen) => targets.includes(seen))) ? [] : targets;
}

/** The packages from which an import could bring the name: all, and those where it may be an extension. */
const offersOf = rememberedBy((root, name) => {
  const units = unitsOffering("topLevel", name, root.file);
  const packagesOf = (some: readonly Unit[]): string[] =>
    some.every(({ packageName }) => seesByName(root, packageName, name))
      ? []
      : [...new Set(some.map(({ packageName }) => packageName))];
  return {
    all: packagesOf(units),
    onReceiver: packagesOf(units.filter((unit) => unit.outline().extensions.includes(name))),
  };
});

/** Leaves out the code that has no name on offer, which is most of it. */
function worthVisiting(root: Site): (node: K.KlassNode) => boolean {
  const { tree, binder } = root.file;
  const isOffered = (name: string): boolean =>
    binder.unitsListing("topLevel", name).length > 0 &&
    offersOf(root, name).all.length > 0 &&
    !(startsLikeAClass(name) && importsName(root, name));
  const offered = isParsed(tree) ? [...namesAmongTokens(originOf(tree)!.source)].filter(isOffered) : undefined;
  return (node) =>
    node.kind !== "KlassImportList" &&
    node.kind !== "PackageHeader" &&
    (offered?.some((name) => mayHold(node, name)) ?? true);
}

export function importsFor(root: Site, project: BoundProject): MissingImport[] {
  // A script's host has imports of its own.
  if (isScript(root)) return [];
  const missing = new Map<string, { site: Site; targets: Set<Site> }>();
  for (const site of sitesBelow(root, worthVisiting(root))) {
    const name = spelled(site);
    const offers = name === undefined ? undefined : offersOf(root, name);
    if (!offers?.all.length) continue;
    const targets = importableFor(site, () => (receiverBefore(site) ? offers.onReceiver : offers.all));
    if (targets.length > 0 && !missing.has(name!)) missing.set(name!, { site, targets: new Set() });
    for (const target of targets) missing.get(name!)!.targets.add(target);
  }
  return [...missing.values()].map(({ site, targets }) => ({
    site,
    targets: [...targets],
    mayBeStarred: starImportsOf(root).packages.some((name) => mayHaveMore(name, root, project)),
  }));
}
