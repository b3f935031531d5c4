import { hasOwnComment, unusedImports } from "../../names/project/unused-imports.js";
import type { KotlinRuleDefinition } from "../types.js";

export const noUnusedImports: KotlinRuleDefinition<[], "unused"> = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow imports whose name the file never uses", recommended: true },
    fixable: "code",
    messages: { unused: "The import of {{name}} is never used." },
    schema: [],
  },

  create: (context) => ({
    KlassFile(file) {
      for (const node of unusedImports(file)) {
        // A fix would take the import's comment along.
        const fix = (): ReturnType<typeof context.sourceCode.fixFor> =>
          hasOwnComment(file, file.imports.indexOf(node))
            ? null
            : context.sourceCode.fixFor(file.copy({ imports: file.imports.filter((each) => each !== node) }));
        context.report({ node, messageId: "unused", data: { name: node.name }, fix });
      }
    },
  }),
};
