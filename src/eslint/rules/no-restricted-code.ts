import { Query } from "../../patterns/query.js";
import { PATTERN_KINDS } from "../../patterns/read.js";
import { checkOf, type Restriction } from "../../patterns/restrictions.js";
import { plansOneByOne } from "../../patterns/rewriting/one-by-one.js";
import { Subject } from "../../patterns/subject.js";
import { fixAt } from "../fixes.js";
import { replacing } from "../replacing.js";
import type { KotlinRuleDefinition } from "../types.js";
import { fixNoteFor } from "../undecodable.js";

const TEXT = { type: "string" } as const;
const TEXTS = { type: "array", items: TEXT } as const;
const ONE_OR_MORE = { anyOf: [TEXT, TEXTS] };

export const noRestrictedCode: KotlinRuleDefinition<Restriction[], "restricted" | "unknownType"> = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow code that matches a pattern" },
    fixable: "code",
    messages: { restricted: "{{message}}", unknownType: "{{message}} (Perhaps not here: {{doubt}}.)" },
    schema: {
      type: "array",
      items: {
        type: "object",
        properties: {
          ...{ pattern: ONE_OR_MORE, message: TEXT, id: TEXT, replacement: TEXT, imports: TEXTS },
          ...{ inside: ONE_OR_MORE, notInside: ONE_OR_MORE, has: ONE_OR_MORE, notHas: ONE_OR_MORE },
          where: { type: "object", additionalProperties: TEXT },
          types: { type: "object", additionalProperties: ONE_OR_MORE },
          ...{ anyReceiver: { type: "boolean" }, as: { enum: PATTERN_KINDS } },
        },
        required: ["pattern", "message"],
        dependencies: { imports: ["replacement"] },
        additionalProperties: false,
      },
    },
  },

  create(context) {
    const { sourceCode } = context;
    const checks = context.options.map((restriction, index) => {
      const check = checkOf(restriction, index);
      check.query.checkTypes(undefined);
      // What a match has to be inside of, and what tells its types, may be cut out of an excerpt.
      const anywhere = new Query(restriction.pattern, { as: restriction.as, anyReceiver: restriction.anyReceiver });
      return { ...check, anywhere };
    });

    return {
      KlassFile(file) {
        const subject = new Subject(file);
        for (const { message, rule, anywhere, query } of checks) {
          const all = query.mayMatch(sourceCode.text) ? query.find(subject) : [];
          const rewrites = rule?.rewritesOf(subject, all) ?? [];
          const sure = rewrites.filter((_, index) => all[index]!.doubt === undefined);
          const plans = sure.length > 0 ? plansOneByOne(subject.bound, sure, false) : undefined;
          for (const [index, found] of all.entries()) {
            const [rewrite, { nodes, doubt }] = [rewrites[index]!, found];
            const plan = plans?.get(rewrite);
            context.report({
              loc: { start: sourceCode.getLoc(nodes[0]!).start, end: sourceCode.getLoc(nodes.at(-1)!).end },
              messageId: doubt === undefined ? "restricted" : "unknownType",
              data: { message: rule ? message + fixNoteFor(sourceCode.text) : message, doubt: doubt ?? "" },
              fix: () =>
                plan
                  ? fixAt(context, nodes, replacing(rule!, anywhere, { found, rewrite, plan }, sourceCode.ast))
                  : null,
            });
          }
        }
      },
    };
  },
};
