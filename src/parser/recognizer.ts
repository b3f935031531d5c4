// Joins the generated parser to the prediction table and to error recovery.
import type { TokenStream } from "antlr4ng";
import { KotlinParser } from "../../generated/KotlinParser.js";
import * as T from "../../generated/tokens.js";
import { missingToken, noAlternative } from "./messages.js";
import { type Problem, UNWIND } from "./parser-base.js";
import { predict } from "./predictor.js";
import { recover, rejectLastItem } from "./recovery.js";

const ANTLR_EOF = -1;

export class Recognizer extends KotlinParser {
  // antlr4ng asks for these to build messages and trees of its own, which we never have it do.
  declare readonly grammarFileName: never;
  declare readonly ruleNames: never;
  declare readonly vocabulary: never;
  declare readonly serializedATN: never;

  constructor() {
    super(undefined as unknown as TokenStream);
  }

  predict(decision: number): number {
    return predict(this, decision);
  }

  noAlternative(): never {
    return this.fail(noAlternative(this));
  }

  recover(error: unknown, node: number): void {
    if (error !== UNWIND) throw error;
    while (this.openNode !== node) this.exitRule();
    recover(this);
  }

  mismatch(expected: number): void {
    const atEnd = this.kinds[this.position] === T.EOF;
    if (atEnd && expected === ANTLR_EOF) return;
    const problem = missingToken(this, expected);
    // A block that the file leaves open keeps all that it holds.
    if (!atEnd || expected !== T.RCURL) this.fail(problem);
    this.report(problem);
    this.pullBackEmptyNodes();
  }

  rejectLastItem(problem: Problem): void {
    rejectLastItem(this, problem);
  }
}
