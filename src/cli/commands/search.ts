import { escapeControls } from "../../core/escape.js";
import { listOf, originOf } from "../../core/ast.js";
import { infoOf } from "../../core/source.js";
import type { KlassNode } from "../../klass/nodes.js";
import { KotlinPatternError, type PatternKind } from "../../patterns/read.js";
import { Rule } from "../../patterns/replace.js";
import {
  type Capture,
  type Found,
  type Match,
  matchOf,
  Query,
  type SearchOptions,
  textOf,
} from "../../patterns/search.js";
import { parse } from "../../summary/summary.js";
import type { Command, Task } from "../command.js";
import { messageOf, UsageError } from "../errors.js";
import { jsonLine } from "../format.js";
import { type Hit, hitOutput } from "../matches.js";
import type { Flags, Settings } from "../options.js";
import type { Problem } from "../problems.js";
import { changeResult, countChanges, rewritten } from "../rewriting.js";

const QUOTE_HINT = "If the shell has taken a $X out of it, put it in single quotes: 'f($X)'.";

/** In double quotes, `$X` becomes nothing and `$$` the shell's process number. */
const hasGaps = (text: string): boolean =>
  !/\$[A-Z_$]/.test(text) &&
  /^\s*(?:[.?=]|!!)|[(,]\s*,|,\s*\)|[(,{ ]\.\p{L}|\[\]|\d{3,}(?:\$|\s*[)}])|[-+*/=<>:]\s*(?:\)|$)| {2}/u.test(text);

function whereOf(tests: readonly string[] = []): SearchOptions["where"] {
  const entries = tests.map((test) => {
    const [, name, expression] = /^\$*(\w+)=(.*)$/s.exec(test) ?? [];
    if (name === undefined)
      throw new UsageError(`--where takes NAME=REGEX, as in --where 'X=^log', not ${JSON.stringify(test)}`);
    return [name, new RegExp(expression!)] as const;
  });
  const passes = (name: string) => (captured: Capture) =>
    entries.every(([other, expression]) => other !== name || expression.test(textOf(captured)));
  return Object.fromEntries(entries.map(([name]) => [name, passes(name)]));
}

function checkFlags({ rewrite, write, count, context, import: imports }: Flags): void {
  const needsRewrite = (write && "--write") || (imports && "--import");
  if (rewrite === undefined && needsRewrite) throw new UsageError(`${needsRewrite} needs --rewrite`);
  if (rewrite !== undefined && (count || context !== undefined))
    throw new UsageError(`${count ? "--count" : "--context"} cannot go with --rewrite, which prints a diff`);
  if (context !== undefined && !/^\d+$/.test(context))
    throw new UsageError(`--context takes a number of lines, not ${JSON.stringify(context)}`);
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

const hitOf = (found: Found): Hit => ({
  ...spanOf(found.nodes),
  facts: () => ({ kind: found.nodes[0]!.kind, captures: capturesOf(matchOf(found)) }),
});

const searchTask =
  (query: Query, settings: Settings): Task<true> =>
  (input) => {
    if (!query.mayMatch(input.text)) return {};
    const { count, json, context } = settings.flags;
    const file = parse(input.text, input.syntax);
    const found = query.find([file]);
    if (found.length === 0) return { diagnostics: file.diagnostics };
    const total = json
      ? jsonLine({ file: input.path, count: found.length })
      : `${escapeControls(input.path)}:${found.length}\n`;
    const output = count
      ? [total]
      : hitOutput(input, found.map(hitOf), settings, context === undefined ? undefined : Number(context));
    return { output, diagnostics: file.diagnostics, data: true };
  };

const rewriteTask =
  (rule: Rule, settings: Settings): Task<true> =>
  async (input) => {
    if (!rule.query.mayMatch(input.text)) return changeResult(input, { text: input.text, warnings: [] }, settings);
    const warnings: Problem[] = [];
    const listeners = {
      onSkip: ({ nodes }: Match, reason: string) =>
        warnings.push({ code: "skipped", message: `skipped: ${reason}`, ...spanOf(nodes) }),
      onWarning: ({ nodes }: Match, warning: Problem) => warnings.push({ ...warning, ...spanOf(nodes) }),
    };
    const result = await rewritten(
      parse(input.text, { ...input.syntax, tolerant: false }),
      (file) => rule.apply(file, listeners),
      input,
      "the replacement",
    );
    return changeResult(input, { text: result.text, warnings: [...warnings, ...result.warnings] }, settings);
  };

export const command: Command<true> = {
  bytesForAToken: 800,

  prepare(settings) {
    const {
      flags,
      operands: [pattern = ""],
    } = settings;
    checkFlags(flags);
    try {
      const options = {
        where: whereOf(flags.where),
        inside: flags.inside,
        notInside: flags["not-inside"],
        as: flags.as as PatternKind | undefined,
      };
      return flags.rewrite === undefined
        ? searchTask(new Query(pattern, options), settings)
        : rewriteTask(new Rule(pattern, flags.rewrite, { ...options, imports: flags.import }), settings);
    } catch (error) {
      const isEaten =
        error instanceof KotlinPatternError &&
        (hasGaps(error.pattern) || (!pattern.includes("$") && /lacks/.test(error.reason)));
      throw new UsageError(messageOf(error) + (isEaten ? `\n${QUOTE_HINT}` : ""), { cause: error });
    }
  },

  finish(totals, settings, terminal) {
    const {
      flags,
      operands: [pattern = ""],
    } = settings;
    const mayBeEaten =
      hasGaps(pattern) || (totals.data.length === 0 && !pattern.includes("$") && pattern.includes("()"));
    if (mayBeEaten && !flags.json) terminal.note(`The pattern is ${escapeControls(pattern)}. ${QUOTE_HINT}\n`);
    return flags.rewrite === undefined
      ? flags.check === true && totals.data.length > 0
      : countChanges(totals, settings, terminal);
  },
};
