// Whether a rewrite takes away a test that gave a value a smart cast, which the code in it or after it counts on.
import type { Site, Type } from "../../names/model.js";
import { spelled } from "../../names/project/references/mentions.js";
import { sitesBelow } from "../../names/scopes/sites.js";
import { bodyAround, trailOf } from "../../names/types/subjects.js";
import type { Rewrite } from "./draft.js";
import type { Comparison, Finding } from "./findings.js";
import { isKnown } from "../../names/type-terms.js";

/** The whole of `a.b` for its `b`. */
const valueOf = (name: Site): Site => (name.field === "selector" ? name.parent! : name);

function needsItsType({ field, parent }: Site, isNullabilityLost: boolean): boolean {
  const { node } = parent!;
  if (node.kind === "KlassNavigation") return field === "receiver" && !(isNullabilityLost && node.operator === "?.");
  if (node.kind === "KlassBinary") return !/^(?:[=!]==?|\?:)$/.test(node.operator);
  return node.kind === "KlassArgument" || node.kind === "KlassIndex" || field === "iterable" || field === "callee";
}

/** The names whose tests, such as `a != null` or `requireNotNull(a)`, lie in code that is gone. */
function testedIn(olds: readonly Site[], comparison: Comparison): string[] {
  const body = bodyAround(olds[0]!);
  const isInLostTest = (site: Site): boolean => {
    if (site.node.kind !== "KlassIdentifier" || !trailOf(body, site.node.name)?.below.has(valueOf(site))) return false;
    for (let at = site.parent; at && comparison.rewriteOver(at); at = at.parent) if (comparison.isGone(at)) return true;
    return false;
  };
  return olds.flatMap((old) => [...sitesBelow(old)].filter(isInLostTest).map((site) => spelled(site)!));
}

function losesCast(before: Site, after: Site): boolean {
  if (!needsItsType(after, false)) return false;
  const [was, now] = [before, after].map((each) => each.file.binder.typeOf(each)) as [Type, Type];
  if (!isKnown(was) || !isKnown(now)) return false;
  if (was.is === "intersection" && was.beforeCasts !== undefined && now.is !== "intersection") return true;
  return !was.nullable && now.nullable === true && !now.mayBeNonNull && needsItsType(after, true);
}

/** `tops` has where the result of each rewrite starts. A use is blamed on the last rewrite before it that tested its name. */
export function lostCasts(
  tops: ReadonlyMap<Rewrite, Site>,
  sitesOf: (rewrite: Rewrite) => readonly Site[],
  comparison: Comparison,
): Finding[] {
  const starts = new Map<Site, readonly [Rewrite, string[]]>();
  for (const [rewrite, top] of tops) {
    const names = testedIn(sitesOf(rewrite), comparison);
    if (names.length > 0) starts.set(top, [rewrite, names]);
  }
  const findings: Finding[] = [];
  for (const body of new Set([...starts.keys()].map(bodyAround))) {
    const causes = new Map<string, Rewrite>();
    for (const site of sitesBelow(body)) {
      const [started, names = []] = starts.get(site) ?? [];
      for (const name of names) causes.set(name, started!);
      const rewrite = site.node.kind === "KlassIdentifier" && site.field !== "identifier" && causes.get(site.node.name);
      const old = rewrite && comparison.earlier(site);
      if (old && losesCast(valueOf(old), valueOf(site)))
        findings.push({ rewrite, message: `\`${spelled(site)}\` would lose its smart cast`, isSure: false });
    }
  }
  return findings;
}
