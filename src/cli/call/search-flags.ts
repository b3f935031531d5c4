// From the flags of `search` to the rules that it runs.
import { addTo } from "../../names/memo.js";
import { loadRuleFile } from "../../node/rule-file.js";
import { type QueryOptions, textOf } from "../../patterns/match.js";
import { KotlinPatternError, type PatternKind } from "../../patterns/read.js";
import { type Check, checkOf } from "../../patterns/restrictions.js";
import type { Capture } from "../../patterns/captures.js";
import { messageOf, UsageError } from "../errors.js";
import type { Call, Flags } from "./options.js";

export const QUOTE_HINT = "If the shell has taken a $X out of it, put it in single quotes: 'f($X)'.";

/** In double quotes, `$X` becomes nothing and `$$` the shell's process number. */
export const hasGaps = (text: string): boolean =>
  !/\$[A-Z_$]/.test(text) &&
  /^\s*(?:[.?=]|!!)|[(,]\s*,|,\s*\)|[(,{ ]\.\p{L}|\[\]|\d{3,}(?:\$|\s*[)}])|[-+*/=<>:]\s*(?:\)|$)| {2}/u.test(text);

function whereOf(tests: readonly string[] = []): QueryOptions["where"] {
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

function typesOf(tests: readonly string[] = []): QueryOptions["types"] {
  const types = new Map<string, string[]>();
  for (const test of tests) {
    const [, name, type] = /^\$*(\w+)=(.+)$/s.exec(test) ?? [];
    if (name === undefined)
      throw new UsageError(`--type takes NAME=TYPE, as in --type X=kotlin.String, not ${JSON.stringify(test)}`);
    addTo(types, name, type!);
  }
  return Object.fromEntries(types);
}

/** It prints a diff or replaces the files, and lists no matches. */
export const rewrites = ({ rewrite, rules, diff, write }: Flags): boolean =>
  rewrite !== undefined || (rules !== undefined && (diff === true || write === true));

const OF_ONE_PATTERN = [
  "rewrite",
  "import",
  "where",
  "type",
  "inside",
  "not-inside",
  "has",
  "not-has",
  "any-receiver",
  "as",
];

function checkFlags(flags: Flags): void {
  const { rules, write, count, context, format, json, diff } = flags;
  const misplaced = rules !== undefined && OF_ONE_PATTERN.find((name) => name in flags);
  if (misplaced) throw new UsageError(`--${misplaced} cannot go with --rules; each rule has its own options`);
  if (diff && rules === undefined)
    throw new UsageError("--diff needs --rules; for one pattern, --rewrite prints a diff");
  const needsRewrite = (write && "--write") || (flags.import && "--import");
  if (!rewrites(flags) && needsRewrite) throw new UsageError(`${needsRewrite} needs --rewrite`);
  const listing =
    (count && "--count") ||
    (flags["files-with-matches"] && "--files-with-matches") ||
    (context !== undefined && "--context") ||
    (format !== undefined && "--format");
  if (rewrites(flags) && listing)
    throw new UsageError(
      `${listing} cannot go with ${rules === undefined ? "--rewrite, which prints a diff" : "--diff or --write"}`,
    );
  if (context !== undefined && !/^\d+$/.test(context))
    throw new UsageError(`--context takes a number of lines, not ${JSON.stringify(context)}`);
  if (format !== undefined && format !== "sarif")
    throw new UsageError(`--format takes sarif, not ${JSON.stringify(format)}`);
  if (format !== undefined && (json || listing !== "--format"))
    throw new UsageError(`${json ? "--json" : listing} cannot go with --format`);
}

/** Throws a `UsageError`. */
export async function checksFor({ flags, operands: [pattern = ""] }: Call): Promise<Check[]> {
  checkFlags(flags);
  try {
    if (flags.rules !== undefined) return await loadRuleFile(flags.rules);
    const options = {
      ...{ where: whereOf(flags.where), types: typesOf(flags.type), as: flags.as as PatternKind | undefined },
      ...{ inside: flags.inside, notInside: flags["not-inside"], has: flags.has, notHas: flags["not-has"] },
      ...{ anyReceiver: flags["any-receiver"], replacement: flags.rewrite, imports: flags.import },
    };
    return [checkOf({ ...options, id: "pattern", pattern, message: `This matches ${pattern}` }, 0)];
  } catch (error) {
    const isEaten =
      error instanceof KotlinPatternError &&
      (hasGaps(error.pattern) || (!pattern.includes("$") && /lacks/.test(error.reason)));
    throw new UsageError(messageOf(error) + (isEaten ? `\n${QUOTE_HINT}` : ""), { cause: error });
  }
}
