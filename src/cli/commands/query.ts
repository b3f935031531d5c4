import type { Ast } from "../../klass/nodes.js";
import { parseRaw } from "../../parser/parse-raw.js";
import { treeFor } from "../../select/fit.js";
import { checkedSelector, select } from "../../select/select.js";
import { wordsNeeded } from "../../select/words.js";
import { parse } from "../../summary/summary.js";
import type { Command } from "../command.js";
import { checkingUsage } from "../errors.js";
import { type Hit, hitOutput, noteNoMatches } from "../output/matches.js";

/** A function may start with an annotation, and a call with a long chain. The name says more. */
function nameIn(node: Ast): Ast {
  if (node.kind === "KlassCall") return nameIn(node.callee);
  if (node.kind === "KlassNavigation") return node.selector;
  return ("identifier" in node && node.identifier) || node;
}

const hitOf = (node: Ast): Hit => ({
  ...node.info,
  line: nameIn(node).info.start.line,
  facts: () => ({ kind: node.kind, description: node.description }),
});

export const command: Command<true> = {
  bytesForAToken: 600,

  prepare(settings) {
    const [selector = ""] = settings.operands;
    const tree = checkingUsage(() => treeFor(checkedSelector(selector).selector));
    const words = wordsNeeded(checkedSelector(selector).selector);
    return (input) => {
      if (!words.every((word) => input.text.includes(word)))
        return { diagnostics: parseRaw(input.text, input.syntax).diagnostics };
      const root = (tree === "raw" ? parseRaw : parse)(input.text, input.syntax);
      const hits = select(root, selector).map(hitOf);
      return {
        output: hitOutput(input, hits, settings),
        diagnostics: root.diagnostics,
        ...(hits.length > 0 && { data: true }),
      };
    };
  },

  finish({ data, files }, settings, terminal) {
    if (data.length === 0) noteNoMatches(files, settings, terminal);
    return settings.flags.check === true && data.length > 0;
  },
};
