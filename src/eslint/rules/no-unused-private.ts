import type * as K from "../../klass/nodes.js";
import { Spellings } from "../../names/project/unused/spellings.js";
import { isPrivateAndNamed, unusedPrivate } from "../../names/project/unused/unused-private.js";
import type { KotlinRuleDefinition } from "../types.js";

export const noUnusedPrivate: KotlinRuleDefinition<[], "unused"> = {
  meta: {
    type: "suggestion",
    docs: { description: "Disallow private declarations that nothing in their file uses", recommended: true },
    messages: { unused: "The private {{keyword}} {{name}} is never used." },
    schema: [],
  },

  create(context) {
    const spellings = new Spellings();
    const declarations: K.KlassDeclaration[] = [];
    const texts: string[] = [];
    return {
      KlassIdentifier: spellings.note,
      KlassStringText: ({ text }) => void texts.push(text),
      KlassDeclaration: (node) => void (isPrivateAndNamed(node) && declarations.push(node)),
      "KlassFile:exit"(file) {
        for (const { identifier, keyword, name } of unusedPrivate(file, declarations, spellings, texts))
          context.report({ node: identifier!, messageId: "unused", data: { keyword, name: name! } });
      },
    };
  },
};
