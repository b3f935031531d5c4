import { rootAmong } from "../../names/project/loose-files.js";
import { plansOneByOne } from "../../patterns/rewriting/one-by-one.js";
import { Rule } from "../../patterns/replace.js";
import { Query, type SearchOptions } from "../../patterns/search.js";
import { PATTERN_KINDS } from "../../patterns/read.js";
import { fixAt } from "../fixes.js";
import { replacing } from "../replacing.js";
import type { KotlinRuleDefinition } from "../types.js";
import { fixNoteFor } from "../undecodable.js";

interface Restriction extends SearchOptions {
  readonly pattern: string;
  readonly message: string;
  readonly replacement?: string;
  readonly imports?: string[];
}

const TEXT = { type: "string" } as const;
const TEXTS = { type: "array", items: TEXT } as const;
const PATTERNS = { anyOf: [TEXT, TEXTS] };

export const noRestrictedCode: KotlinRuleDefinition<Restriction[], "restricted"> = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow code that matches a pattern" },
    fixable: "code",
    messages: { restricted: "{{message}}" },
    schema: {
      type: "array",
      items: {
        type: "object",
        properties: {
          ...{ pattern: TEXT, message: TEXT, replacement: TEXT, imports: TEXTS, inside: PATTERNS, notInside: PATTERNS },
          ...{ where: { type: "object", additionalProperties: TEXT }, as: { enum: PATTERN_KINDS } },
        },
        required: ["pattern", "message"],
        dependencies: { imports: ["replacement"] },
        additionalProperties: false,
      },
    },
  },

  create(context) {
    const { sourceCode } = context;
    const checks = context.options.map(({ pattern, message, replacement, ...options }) => {
      const rule = replacement === undefined ? undefined : new Rule(pattern, replacement, options);
      // What a match has to be inside of may be cut out of an excerpt.
      const anywhere = new Query(pattern, { ...options, inside: [], notInside: [] });
      return { message, rule, anywhere, query: rule?.query ?? new Query(pattern, options) };
    });

    return {
      KlassFile(file) {
        for (const { message, rule, anywhere, query } of checks.filter((check) =>
          check.query.mayMatch(sourceCode.text),
        )) {
          const all = query.find([file]);
          const rewrites = rule?.rewritesOf(file, all) ?? [];
          const plans = rewrites.length > 0 ? plansOneByOne(rootAmong(file), rewrites, false) : undefined;
          for (const [index, found] of all.entries()) {
            const rewrite = rewrites[index]!;
            const plan = plans?.get(rewrite);
            const loc = {
              start: sourceCode.getLoc(found.nodes[0]!).start,
              end: sourceCode.getLoc(found.nodes.at(-1)!).end,
            };
            context.report({
              loc,
              messageId: "restricted",
              data: { message: rule ? message + fixNoteFor(sourceCode.text) : message },
              fix: () =>
                plan
                  ? fixAt(context, found.nodes, replacing(rule!, anywhere, { found, rewrite, plan }, sourceCode.ast))
                  : null,
            });
          }
        }
      },
    };
  },
};
