import { hasRedundantType, removeExplicitType } from "../../codemods/remove-explicit-type.js";
import { write } from "../../write/write.js";
import { fixAt } from "../fixes.js";
import type { KotlinRuleDefinition } from "../types.js";
import { fixNoteFor } from "../undecodable.js";

export const noRedundantType: KotlinRuleDefinition<[], "redundant"> = {
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the type of a local or private declaration where its value shows it",
      recommended: true,
    },
    fixable: "code",
    messages: { redundant: "The value shows that {{name}} has this type. Leave the type out.{{note}}" },
    schema: [],
  },

  create: (context) => ({
    KlassDeclaration(node, parent) {
      if (!hasRedundantType(node, parent, context.sourceCode.ast)) return;
      const { type, name = "it" } = node;
      context.report({
        node: type!,
        messageId: "redundant",
        data: { name, note: fixNoteFor(context.sourceCode.text) },
        fix: () =>
          fixAt(context, [type!], (excerpt, offset) => ({ text: write(removeExplicitType(excerpt.file, offset)) })),
      });
    },
  }),
};
