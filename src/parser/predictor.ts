// Stands in for antlr4ng's ALL(*) simulator, with the table that `npm run generate` derives from the grammar.
import { tokenNames } from "../../generated/names.js";
import { decisions, guardedChoices, tokenSets } from "../../generated/prediction-table.js";
import { noAlternative } from "./messages.js";
import type { ParserBase } from "./parser-base.js";

const WIDTH = tokenNames.length;

/** By decision and token: an alternative, 0 for none, or the complement of an index in `guardedChoices`. */
const outcomes = new Int16Array(decisions.length * WIDTH);
decisions.forEach((row, decision) => {
  outcomes.fill(row[0]!, decision * WIDTH, (decision + 1) * WIDTH);
  for (let at = 1; at < row.length; at += 2) {
    const tokens = tokenSets[row[at + 1]!]!;
    for (let index = 0; index < tokens.length; index++) outcomes[decision * WIDTH + tokens[index]!] = row[at]!;
  }
});

export class Predictor {
  constructor(private readonly parser: ParserBase) {}

  adaptivePredict(_tokens: unknown, decision: number): number {
    const { parser } = this;
    const outcome = outcomes[decision * WIDTH + parser.kinds[parser.position]!]!;
    return outcome > 0 ? outcome : this.askPredicates(outcome);
  }

  private askPredicates(outcome: number): number {
    const { parser } = this;
    if (outcome < 0) {
      const attempts = guardedChoices[~outcome]!;
      const last = attempts.length - 1;
      for (let at = 0; at < last; at += 3) {
        if (parser.sempred(null, attempts[at]!, attempts[at + 1]!)) return attempts[at + 2]!;
      }
      if (attempts[last] !== 0) return attempts[last]!;
    }
    return parser.fail(noAlternative(parser));
  }
}
