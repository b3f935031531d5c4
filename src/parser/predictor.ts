// Stands in for antlr4ng's ALL(*) simulator, with the table that `npm run generate` derives from the grammar.
import { tokenNames } from "../../generated/names.js";
import { askPredicates, decisions, tokenSets } from "../../generated/prediction-table.js";
import type { ParserBase } from "./parser-base.js";

const WIDTH = tokenNames.length;

/** By decision and token: an alternative, 0 for none, or the complement of a choice for `askPredicates`. */
const outcomes = new Int16Array(decisions.length * WIDTH);
decisions.forEach((row, decision) => {
  outcomes.fill(row[0]!, decision * WIDTH, (decision + 1) * WIDTH);
  for (let at = 1; at < row.length; at += 2) {
    const tokens = tokenSets[row[at + 1]!]!;
    for (let index = 0; index < tokens.length; index++) outcomes[decision * WIDTH + tokens[index]!] = row[at]!;
  }
});

export function predict(p: ParserBase, decision: number): number {
  const outcome = outcomes[decision * WIDTH + p.kinds[p.position]!]!;
  return outcome > 0 ? outcome : askPredicates(p, ~outcome) || p.noAlternative();
}
