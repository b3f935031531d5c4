// Makes a file's rewrites, and checks that the result means what it should. What fails is repaired or left out, and
// the rest is tried again, until nothing fails.
import { SKIP, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import type { Site } from "../../names/model.js";
import { siteOfPath } from "../../names/project/references/mentions.js";
import { namesUsedBy } from "../../names/project/unused/unused-imports.js";
import { childSite, sitesBelow } from "../../names/scopes/sites.js";
import { Skip } from "../fitting.js";
import { importParts, type ImportTest, withImportsFor } from "../imports.js";
import { Draft, emptyPlan, type Plan, type Rewrite, type Warning } from "./draft.js";
import type { Finding } from "./findings.js";
import { review } from "./review.js";
import { unwritable } from "./unwritable.js";
import type { Repair } from "./repairs.js";

export interface RewriteOptions {
  /** The file is bound with the others of its project. */
  readonly hasProject: boolean;
  /** An import that is to stay, although the result does not use it. */
  readonly isUsedElsewhere?: ImportTest | undefined;
  /** Only the verdicts are wanted, so the result is not written. */
  readonly isTrial?: boolean;
}

export interface Outcome {
  /** The same file if nothing changes. */
  readonly file: K.KlassFile;
  /** With the reasons. */
  readonly skipped: ReadonlyMap<Rewrite, string>;
  /** Those that were made. */
  readonly warnings: ReadonlyMap<Rewrite, readonly Warning[]>;
  readonly plan: Plan;
}

function namesDroppedBy({ made }: Draft): Set<string | undefined> {
  const [seen, names] = [new Set<unknown>(), new Set<string | undefined>()];
  // Outer ones come last. What an inner one keeps, an outer one may still drop.
  const inner = new Set<unknown>();
  for (const [rewrite, { nodes }] of [...made].reverse()) {
    if (inner.has(rewrite.nodes[0])) continue;
    walk(rewrite.nodes, (node) => inner.add(node));
    walk(nodes, (node) => seen.add(node));
  }
  for (const { nodes } of made.keys())
    walk(nodes, (node) => {
      if (seen.has(node)) return SKIP;
      for (const name of namesUsedBy(node as K.KlassNode)) names.add(name);
      return seen.add(node);
    });
  return names;
}

/** Throws a `Skip` if an import cannot be added. */
function withImports(before: K.KlassFile, draft: Draft, plan: Plan, isUsedElsewhere?: ImportTest): K.KlassFile {
  if (draft.made.size === 0) return before;
  const imports = new Set([...draft.made.keys()].flatMap((rewrite) => rewrite.imports));
  const added = [...imports].filter((each) => !plan.qualified.has(each));
  const dropped = namesDroppedBy(draft);
  // Telling whether an import is used takes binding, so only those are looked at that have lost a use.
  const hasLostAUse = ({ alias, path }: K.Import): boolean =>
    [alias, path.at(-1)].some((each) => each && dropped.has(each.name));
  return withImportsFor(before, draft.file, added, { hasLostAUse, isUsedElsewhere });
}

/** Makes them by a plan that `rewriteFile` has found, and checks nothing. */
export function rewriteAsPlanned(
  file: K.KlassFile,
  rewrites: readonly Rewrite[],
  plan: Plan,
  isUsedElsewhere?: ImportTest,
): K.KlassFile {
  const olds = new Set<unknown>();
  for (const { nodes } of rewrites) walk(nodes, (node) => olds.add(node));
  try {
    return withImports(file, new Draft(file, rewrites, plan, (node) => olds.has(node)), plan, isUsedElsewhere);
  } catch (error) {
    if (error instanceof Skip) return file;
    throw error;
  }
}

/** The same plan for a rewrite of the same code in another tree. */
export function planFor(twin: Rewrite, rewrite: Rewrite, plan: Plan): Plan {
  const [own, theirs] = [rewrite, twin].map(({ nodes }) => {
    const all: K.KlassNode[] = [];
    walk(nodes, (node) => all.push(node as K.KlassNode));
    return all;
  }) as [K.KlassNode[], K.KlassNode[]];
  const repairs = [...(plan.repairs.get(rewrite) ?? [])].map(
    ([key, repair]) => [theirs[own.indexOf(key)] ?? key, repair] as const,
  );
  return {
    ...emptyPlan(),
    qualified: plan.qualified,
    repairs: new Map(repairs.length > 0 ? [[twin, new Map(repairs)]] : []),
  };
}

/** A function may give new nodes for each try, which no earlier repair fits. */
const MOST_TRIES = 3;

/** The plan takes a remedy that it has not tried, or else leaves out what surely fails. False if it stays as it is. */
function learn(plan: Plan, findings: readonly Finding[], draft: Draft, tries: Map<Rewrite, number>): boolean {
  const sizeOf = (): number =>
    [...plan.repairs.values()].reduce((sum, { size }) => sum + size, plan.qualified.size + plan.skipped.size);
  const size = sizeOf();
  const isNew = ({ rewrite, repair, qualify }: Finding): boolean =>
    repair
      ? !plan.repairs.get(rewrite)?.has(draft.keyOf(repair.node)) && (tries.get(rewrite) ?? 0) < MOST_TRIES
      : qualify !== undefined && importParts(qualify).simpleName !== "*" && !plan.qualified.has(qualify);
  const remediable = new Set(findings.filter(isNew));
  for (const { rewrite, repair, qualify } of remediable) {
    const repairs = plan.repairs.get(rewrite) ?? new Map<K.KlassNode, Repair>();
    if (repair) plan.repairs.set(rewrite, repairs.set(draft.keyOf(repair.node), repair.change));
    else plan.qualified.add(qualify!);
  }
  // One fault can look like several, so a rewrite that gets a remedy has another try before it is left out.
  const mended = new Set([...remediable].map(({ rewrite }) => rewrite));
  for (const rewrite of mended) tries.set(rewrite, (tries.get(rewrite) ?? 0) + 1);
  for (const { rewrite, message, isSure } of findings)
    if (isSure && !mended.has(rewrite) && !plan.skipped.has(rewrite)) plan.skipped.set(rewrite, message);
  return sizeOf() > size;
}

/** Gives every node within the rewrites its site, which also tells the file's nodes from new ones. */
function placeAll(root: Site, rewrites: readonly Rewrite[]): void {
  const placed = new Set<Site>();
  for (const { path, nodes } of rewrites) {
    const first = siteOfPath(root, path);
    for (const top of nodes.map((node) => childSite(first.parent!, first.field, node)))
      if (!placed.has(top)) for (const site of sitesBelow(top)) placed.add(site);
  }
}

/** `rewrites` are in source order, each before those within it. */
export function rewriteFile(root: Site<K.KlassFile>, rewrites: readonly Rewrite[], options: RewriteOptions): Outcome {
  const [before, plan, tries] = [root.node, emptyPlan(), new Map<Rewrite, number>()];
  placeAll(root, rewrites);
  for (;;) {
    const left = rewrites.filter((rewrite) => !plan.skipped.has(rewrite));
    const draft = new Draft(before, left, plan, (node) => root.file.sites.has(node));
    let file: K.KlassFile;
    try {
      file = withImports(before, draft, plan, options.isUsedElsewhere);
    } catch (error) {
      if (!(error instanceof Skip)) throw error;
      const isCause = ({ imports }: Rewrite): boolean => imports.some((each) => error.imports.includes(each));
      for (const rewrite of draft.made.keys()) if (isCause(rewrite)) plan.skipped.set(rewrite, error.message);
      continue;
    }
    const findings = file === before ? [] : review(root, draft, file, options.hasProject);
    if (learn(plan, findings, draft, tries)) continue;
    const failing = file === before || options.isTrial ? [] : [...unwritable(before, draft, file)];
    for (const [rewrite, reason] of failing) plan.skipped.set(rewrite, reason);
    if (failing.length > 0) continue;
    const warnings = new Map([...draft.made].map(([rewrite, made]) => [rewrite, [...made.warnings]]));
    for (const { rewrite, message } of findings) {
      const own = warnings.get(rewrite)!;
      if (own.every((each) => each.message !== message)) own.push({ code: "may-change-meaning", message });
    }
    return { file, skipped: new Map([...plan.skipped, ...draft.unmade]), warnings, plan };
  }
}
