import { removeExplicitType, withRedundantTypes } from "../../codemods/remove-explicit-type.js";
import type { KotlinRuleDefinition } from "../types.js";

export const noRedundantType: KotlinRuleDefinition<[], "redundant"> = {
  meta: {
    type: "suggestion",
    docs: {
      description: "Disallow the type of a local or private declaration where its value shows it",
      recommended: true,
    },
    fixable: "code",
    messages: { redundant: "The value shows that {{name}} has this type." },
    schema: [],
  },

  create: (context) => ({
    KlassFile(file) {
      for (const { type, name } of withRedundantTypes(file)) {
        const fix = (): ReturnType<typeof context.sourceCode.fixFor> =>
          context.sourceCode.fixFor(removeExplicitType(file, type!.info.start.index));
        context.report({ node: type!, messageId: "redundant", data: { name: name ?? "it" }, fix });
      }
    },
  }),
};
