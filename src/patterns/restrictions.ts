// Rules as data: what a rule file and ESLint's `no-restricted-code` hold.
import type * as K from "../klass/nodes.js";
import type { Found, QueryOptions } from "./match.js";
import { Query } from "./query.js";
import { rewriteFile } from "./rewriting/rewrite-file.js";
import { type Replacement, Rule } from "./rule.js";
import { checkKeys, QUERY_OPTIONS } from "./search.js";
import type { Subject } from "./subject.js";

export interface Restriction extends QueryOptions {
  readonly pattern: string | readonly string[];
  readonly message: string;
  /** What code scanning calls the rule. */
  readonly id?: string | undefined;
  readonly replacement?: Replacement | undefined;
  readonly imports?: readonly string[] | undefined;
}

/** A restriction that is ready to be run. */
export interface Check {
  readonly id: string;
  readonly message: string;
  readonly query: Query;
  readonly rule: Rule | undefined;
}

export function checkOf({ pattern, message, id, replacement, ...options }: Restriction, index: number): Check {
  checkKeys(options, [...QUERY_OPTIONS, "imports", "pattern", "message", "id", "replacement"]);
  if (pattern === undefined) throw new TypeError("it needs a pattern");
  if (typeof message !== "string") throw new TypeError("it needs a message");
  if (id !== undefined && typeof id !== "string") throw new TypeError("its id must be a string");
  if (options.imports && replacement === undefined) throw new TypeError("imports needs a replacement");
  const rule = replacement === undefined ? undefined : new Rule(pattern, replacement, options);
  return { id: id ?? `rule-${index + 1}`, message, rule, query: rule?.query ?? new Query(pattern, options) };
}

/** Throws a `TypeError` that says which rule is wrong. */
export function checksOf(restrictions: unknown): Check[] {
  if (!Array.isArray(restrictions) || restrictions.length === 0)
    throw new TypeError("it must hold a list of rules, each with a pattern and a message");
  return restrictions.map((restriction: unknown, index) => {
    try {
      if (typeof restriction !== "object" || restriction === null) throw new TypeError("it must be an object");
      return checkOf(restriction as Restriction, index);
    } catch (error) {
      throw new TypeError(`rule ${index + 1}: ${(error as Error).message}`, { cause: error });
    }
  });
}

export interface Violation {
  readonly check: Check;
  /** With a `doubt`, it is one only if a type is right that is not known. */
  readonly found: Found;
  /** The file with this match replaced. Undefined if the rule has no replacement, or if that would be skipped or get a warning. */
  fix(): K.KlassFile | undefined;
}

function fixOf(subject: Subject, { rule }: Check, found: Found): K.KlassFile | undefined {
  if (!rule || found.doubt !== undefined) return undefined;
  const rewrites = rule.rewritesOf(subject, [found]);
  const { file, warnings } = rewriteFile(subject.bound, rewrites, { hasProject: subject.project !== undefined });
  return warnings.get(rewrites[0]!)?.length === 0 ? file : undefined;
}

/** In source order, for a file as it was parsed. A fix is worked out when it is asked for. */
export const violationsIn = (subject: Subject, checks: readonly Check[]): Violation[] =>
  checks
    .flatMap((check) =>
      check.query.find(subject).map((found) => ({ check, found, fix: () => fixOf(subject, check, found) })),
    )
    .sort((a, b) => a.found.nodes[0]!.info.start.index - b.found.nodes[0]!.info.start.index);
