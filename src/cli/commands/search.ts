import { listOf, originOf } from "../../core/ast.js";
import { escapeControls } from "../../core/escape.js";
import { infoOf } from "../../core/source.js";
import type { KlassFile, KlassNode } from "../../klass/nodes.js";
import { type Found, type Match, matchOf, textOf } from "../../patterns/match.js";
import { KotlinPatternError } from "../../patterns/read.js";
import { applyRules } from "../../patterns/replace.js";
import { type Check, type Violation, violationsIn } from "../../patterns/restrictions.js";
import { Subject } from "../../patterns/subject.js";
import { parse } from "../../summary/summary.js";
import type { CodemodProject } from "../project/codemod-project.js";
import type { Command, Input, Task } from "../command.js";
import { TaskError, UsageError } from "../errors.js";
import { jsonLine } from "../output/format.js";
import { type Hit, hitOutput, noteNoMatches } from "../output/matches.js";
import type { Settings } from "../call/options.js";
import type { Problem } from "../output/problems.js";
import { changeResult, countChanges, rewritten } from "../changing/rewriting.js";
import { type SarifMatch, sarifOf } from "../output/sarif.js";
import { checksFor, hasGaps, QUOTE_HINT, rewrites } from "../call/search-flags.js";
import { count } from "../output/text.js";

/** Of one file. */
interface Tally {
  /** It has a match, or it changes. */
  readonly isHit: boolean;
  /** The matches that are left out since a type is not known. */
  readonly doubted: number;
  readonly forSarif?: readonly SarifMatch[];
}

const spanOf = (nodes: readonly KlassNode[]): Pick<Hit, "start" | "stop"> =>
  infoOf({ ...originOf(nodes[0]!)!, end: originOf(nodes.at(-1)!)!.end });

function capturesOf({ captures }: Match): object {
  const record = (node: KlassNode): object => ({
    kind: node.kind,
    text: textOf(node),
    ...(originOf(node) && { start: node.info.start, stop: node.info.stop }),
  });
  return Object.fromEntries(
    Object.entries(captures).map(([name, captured]) => [
      name,
      Array.isArray(captured) ? listOf(captured).map(record) : record(captured as KlassNode),
    ]),
  );
}

const hitOf = ({ found, check: { id, message } }: Violation, isOfRules: boolean): Hit => ({
  ...spanOf(found.nodes),
  remark: isOfRules ? escapeControls(message) : undefined,
  facts: () => ({
    ...(isOfRules && { rule: id, message }),
    kind: found.nodes[0]!.kind,
    captures: capturesOf(matchOf(found)),
  }),
});

const skipOf = ({ nodes, doubt }: Found, reason: string): Problem => ({
  code: doubt === undefined ? "skipped" : "unknown-type",
  message: `skipped: ${reason}`,
  ...spanOf(nodes),
});

/** What a task needs beside its file. */
interface Search {
  readonly checks: readonly Check[];
  readonly settings: Settings;
  /** Undefined where syntax alone decides. */
  readonly projects: CodemodProject | undefined;
}

function subjectOf(input: Input, { projects, checks }: Search): Subject & { root: KlassFile } {
  const file = projects ? projects.treeOf(input.text, input) : parse(input.text, input.syntax);
  let project: ReturnType<CodemodProject["around"]> | undefined;
  const subject = new Subject(file, projects && (() => (project ??= projects.around(file, input))));
  try {
    // The types of other files were checked before the first one was read.
    for (const { query } of input.isStdin ? checks : []) if (query.needsNames) query.checkTypes(subject.project);
  } catch (error) {
    throw error instanceof KotlinPatternError ? new TaskError(error.reason) : error;
  }
  return subject as Subject & { root: KlassFile };
}

const listingTask =
  (search: Search): Task<Tally> =>
  (input) => {
    const { settings } = search;
    const checks = search.checks.filter(
      ({ query }) => query.mayMatch(input.text) || (input.isStdin && query.needsNames),
    );
    if (checks.length === 0) return {};
    const { count: counts, json, context, format, rules } = settings.flags;
    const subject = subjectOf(input, search);
    const all = violationsIn(subject, checks);
    const sure = all.filter(({ found }) => found.doubt === undefined);
    const warnings = all.flatMap(({ found }) => (found.doubt === undefined ? [] : skipOf(found, found.doubt)));
    const result = { diagnostics: subject.root.diagnostics, warnings };
    const data = { isHit: sure.length > 0, doubted: warnings.length };
    if (sure.length === 0) return { ...result, data };
    if (format !== undefined) {
      const forSarif = sure.map(({ check: { id, message }, found }) => {
        const { start, stop } = spanOf(found.nodes);
        return { id, message, path: input.path, start, stop };
      });
      return { ...result, data: { ...data, forSarif } };
    }
    const total = json
      ? jsonLine({ file: input.path, count: sure.length })
      : `${escapeControls(input.path)}:${sure.length}\n`;
    const hits = sure.map((each) => hitOf(each, rules !== undefined));
    const output = counts
      ? [total]
      : hitOutput(input, hits, settings, context === undefined ? undefined : Number(context));
    return { ...result, output, data };
  };

const rewritingTask =
  (search: Search): Task<Tally> =>
  async (input) => {
    const rules = search.checks.flatMap(({ rule }) => (rule?.query.mayMatch(input.text) ? rule : []));
    const warnings: Problem[] = [];
    let { text } = input;
    if (rules.length > 0) {
      const subject = subjectOf({ ...input, syntax: { ...input.syntax, tolerant: false } }, search);
      const rewrite = (): KlassFile =>
        applyRules(subject, rules, {
          onSkip: (found, reason) => warnings.push(skipOf(found, reason)),
          onWarning: ({ nodes }, warning) => warnings.push({ ...warning, ...spanOf(nodes) }),
        });
      const result = await rewritten(subject.root, rewrite, input, "the replacement");
      text = result.text;
      for (const warning of result.warnings) warnings.push(warning);
    }
    const doubted = warnings.filter(({ code }) => code === "unknown-type").length;
    return {
      ...changeResult(input, { text, warnings }, search.settings),
      data: { isHit: text !== input.text, doubted },
    };
  };

/** Types are told, and a replacement is checked, by the other files and the libraries. */
async function projectsFor(checks: readonly Check[], settings: Settings): Promise<CodemodProject | undefined> {
  const { flags } = settings;
  const typed = checks.filter(({ query }) => query.needsNames);
  if (typed.length === 0 && !rewrites(flags)) return undefined;
  const [{ CodemodProject }, { hasStdin }] = await Promise.all([
    import("../project/codemod-project.js"),
    import("../project/whole-project.js"),
  ]);
  const projects = new CodemodProject(settings, false);
  if ((typed.length === 0 && flags.classpath === undefined) || hasStdin(settings)) return projects;
  const project = projects.whole();
  try {
    for (const { query } of typed) query.checkTypes(project);
  } catch (error) {
    throw error instanceof KotlinPatternError ? new UsageError(error.message, { cause: error }) : error;
  }
  return projects;
}

export const command: Command<Tally> = {
  bytesForAToken: 800,
  readsJava: ({ type, rules, classpath, rewrite }) => (type ?? rules ?? classpath ?? rewrite) !== undefined,

  async prepare(settings) {
    const checks = await checksFor(settings);
    if (rewrites(settings.flags) && checks.every(({ rule }) => !rule))
      throw new UsageError(`no rule of ${settings.flags.rules} has a replacement`);
    const search = { checks, settings, projects: await projectsFor(checks, settings) };
    return rewrites(settings.flags) ? rewritingTask(search) : listingTask(search);
  },

  async finish(totals, settings, terminal) {
    const { flags, operands } = settings;
    const [pattern] = operands;
    const hits = totals.data.filter(({ isHit }) => isHit);
    if (hits.length === 0 && !rewrites(flags)) noteNoMatches(totals.files, settings, terminal);
    const mayBeEaten =
      pattern !== undefined &&
      (hasGaps(pattern) || (hits.length === 0 && !pattern.includes("$") && pattern.includes("()")));
    if (mayBeEaten && !flags.json) terminal.note(`The pattern is ${escapeControls(pattern)}. ${QUOTE_HINT}\n`);
    const doubted = totals.data.reduce((sum, each) => sum + each.doubted, 0);
    if (doubted > 0 && !flags.json) terminal.note(`${count(doubted, "place")} skipped, where a type is not known\n`);
    if (flags.format !== undefined) {
      const matches = hits.flatMap(({ forSarif = [] }) => forSarif);
      await terminal.out(jsonLine(sarifOf(await checksFor(settings), matches, totals.isWhole && totals.failed === 0)));
    }
    return rewrites(flags)
      ? countChanges({ ...totals, data: hits }, settings, terminal)
      : flags.check === true && hits.length > 0;
  },
};
