import { Rule } from "../../patterns/replace.js";
import { type Found, Query, type SearchOptions } from "../../patterns/search.js";
import { PATTERN_KINDS } from "../../patterns/read.js";
import { droppedComments } from "../../write/dropped-comments.js";
import { writeTree } from "../../write/write.js";
import type { KotlinRuleDefinition } from "../types.js";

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
      return { message, rule, query: rule?.query ?? new Query(pattern, options) };
    });

    /** Nobody reads the diff of a fix, so one that would get a warning is not made. */
    function fix(rule: Rule, found: Found): ReturnType<typeof sourceCode.fixFor> {
      let isDoubtful = false;
      const changed = rule.apply(sourceCode.ast, { onWarning: () => (isDoubtful = true) }, [found]);
      try {
        return isDoubtful || droppedComments(sourceCode.ast, writeTree(changed)).length > 0
          ? null
          : sourceCode.fixFor(changed);
      } catch {
        // The replacement is no Kotlin in this place. The report stands without a fix.
        return null;
      }
    }

    return {
      KlassFile(file) {
        for (const { message, rule, query } of checks.filter((check) => check.query.mayMatch(sourceCode.text))) {
          for (const found of query.find([file])) {
            const loc = {
              start: sourceCode.getLoc(found.nodes[0]!).start,
              end: sourceCode.getLoc(found.nodes.at(-1)!).end,
            };
            context.report({
              loc,
              messageId: "restricted",
              data: { message },
              fix: () => (rule ? fix(rule, found) : null),
            });
          }
        }
      },
    };
  },
};
