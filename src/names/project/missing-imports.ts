// The names that a file uses and cannot see, with the declarations that an import would give them.
import { candidatesOf } from "../calls/candidates.js";
import { has, isClassifier, isExtension, startsLikeAClass } from "../scopes/declarations.js";
import { importLevels, importsName, starImportsOf } from "../scopes/imports.js";
import { inPackage } from "../scopes/packages.js";
import { isScript } from "../scopes/visibility.js";
import { qualifierOf } from "../expressions/qualifiers.js";
import { useAt, useOf } from "../expressions/uses.js";
import { spelled } from "./references/mentions.js";
import { type Meaning, type Site, type Type } from "../model.js";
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
function writtenReceiver(site: Site): Type | undefined {
  const holder = site.field === "selector" || site.parent!.node.kind === "KlassCallableReference" ? site.parent! : site;
  const receiver =
    site.node.kind === "KlassBinary"
      ? child(site, "left")
      : holder !== site && site.field !== "receiver"
        ? child(holder, "receiver")
        : undefined;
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

export function importsFor(root: Site, project: BoundProject): MissingImport[] {
  // A script's host has imports of its own.
  if (isScript(root)) return [];
  const missing = new Map<string, { site: Site; targets: Set<Site> }>();
  for (const site of sitesBelow(root, ({ kind }) => kind !== "KlassImportList" && kind !== "PackageHeader")) {
    const name = spelled(site);
    const targets = name === undefined ? [] : importableFor(site, () => project.packagesDeclaring(name));
    if (targets.length > 0 && !missing.has(name!)) missing.set(name!, { site, targets: new Set() });
    for (const target of targets) missing.get(name!)!.targets.add(target);
  }
  return [...missing.values()].map(({ site, targets }) => ({
    site,
    targets: [...targets],
    mayBeStarred: starImportsOf(root).packages.some((name) => mayHaveMore(name, root, project)),
  }));
}
