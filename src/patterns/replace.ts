// Replaces the matches of patterns, the inner ones first.
import { originOf } from "../core/ast.js";
import type * as K from "../klass/nodes.js";
import { type Found, type Match, matchOf } from "./match.js";
import type { Warning } from "./rewriting/draft.js";
import { rewriteFile } from "./rewriting/rewrite-file.js";
import { type Replacement, Rule, type RuleOptions } from "./rule.js";
import { checkKeys, SEARCH_OPTIONS, type SearchOptions, subjectOf } from "./search.js";
import type { Subject } from "./subject.js";

export interface ReplaceOptions extends SearchOptions, RuleOptions {
  /** Hears of each replacement that may change a meaning, or that runs captured code more often than before. */
  readonly onWarning?: ((match: Match, message: string) => void) | undefined;
}

export interface Listeners {
  readonly onSkip?: ((found: Found, reason: string) => void) | undefined;
  readonly onWarning?: ((found: Found, warning: Warning) => void) | undefined;
}

const startOf = ({ nodes }: Found): number => originOf(nodes[0]!)?.start ?? 0;

/** Runs all the rules on a file at once. Where two match the same code, the first one has it. */
export function applyRules(subject: Subject, rules: readonly Rule[], { onSkip, onWarning }: Listeners): K.KlassFile {
  const all = rules.flatMap((rule) => {
    const matches = rule.query.find(subject);
    return rule.rewritesOf(subject, matches).map((rewrite, index) => ({ found: matches[index]!, rewrite }));
  });
  if (rules.length > 1) all.sort((a, b) => startOf(a.found) - startOf(b.found));
  const sure = all.filter(({ found }) => found.doubt === undefined).map(({ rewrite }) => rewrite);
  const outcome =
    sure.length > 0 ? rewriteFile(subject.bound, sure, { hasProject: subject.project !== undefined }) : undefined;
  for (const { found, rewrite } of all) {
    const reason = found.doubt ?? outcome?.skipped.get(rewrite);
    if (reason !== undefined) onSkip?.(found, reason);
    for (const warning of outcome?.warnings.get(rewrite) ?? []) onWarning?.(found, warning);
  }
  return outcome?.file ?? (subject.root as K.KlassFile);
}

/** The file with each match replaced by the smallest edit that gives the new code. The same file if nothing changes. */
export function replace<Pattern extends string>(
  file: K.KlassFile,
  pattern: Pattern | readonly Pattern[],
  replacement: Replacement<NoInfer<Pattern>>,
  options: ReplaceOptions = {},
): K.KlassFile {
  if (file?.kind !== "KlassFile") throw new TypeError("replace takes the result of parse()");
  checkKeys(options, [...SEARCH_OPTIONS, "imports", "onWarning"]);
  const [rule, subject] = [new Rule(pattern, replacement, options), subjectOf(file, options.project)];
  rule.query.checkTypes(subject.project);
  return applyRules(subject, [rule], {
    onSkip: (found, reason) => options.onSkip?.(matchOf(found), reason),
    onWarning: (found, { message }) => options.onWarning?.(matchOf(found), message),
  });
}
