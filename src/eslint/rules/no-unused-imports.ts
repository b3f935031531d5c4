import { hasOwnComment, unusedImportsBy } from "../../names/project/unused/unused-imports.js";
import { write } from "../../write/write.js";
import type { Excerpt } from "../excerpt.js";
import { fixAt, type Rewritten } from "../fixes.js";
import { Spellings } from "../../names/project/unused/spellings.js";
import type { KotlinRuleDefinition } from "../types.js";
import { fixNoteFor } from "../undecodable.js";

const withoutImport = ({ file }: Excerpt, offset: number): Rewritten => ({
  text: write(file.copy({ imports: file.imports.filter(({ info }) => info.start.index !== offset) })),
});

export const noUnusedImports: KotlinRuleDefinition<[], "unused"> = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow imports whose name the file never uses", recommended: true },
    fixable: "code",
    messages: { unused: "The import of {{name}} is never used. Remove it.{{note}}" },
    schema: [],
  },

  create(context) {
    const spellings = new Spellings();
    return {
      KlassIdentifier: spellings.note,
      "KlassFile:exit"(file) {
        const unused = new Set(unusedImportsBy(spellings, file));
        for (const [index, node] of file.imports.entries()) {
          if (!unused.has(node)) continue;
          context.report({
            node,
            messageId: "unused",
            data: { name: node.name, note: fixNoteFor(context.sourceCode.text) },
            // A fix would take the import's comment along.
            fix: () => (hasOwnComment(file, index) ? null : fixAt(context, [node], withoutImport)),
          });
        }
      },
    };
  },
};
