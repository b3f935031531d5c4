// Joins the generated parser to the prediction table and to error recovery.
import type { DefaultErrorStrategy, ParserATNSimulator, TokenStream } from "antlr4ng";
import { KotlinParser } from "../../generated/KotlinParser.js";
import * as T from "../../generated/tokens.js";
import { missingToken, noAlternative } from "./messages.js";
import type { Problem } from "./parser-base.js";
import { Predictor } from "./predictor.js";
import { recover, rejectLastItem } from "./recovery.js";

const ANTLR_EOF = -1;

/** The part of antlr4ng's error strategy that generated rules call. */
class ErrorHandler {
  sync(): void {
    // Prediction finds wrong tokens by itself.
  }

  reportMatch(): void {
    // There is no error state to leave.
  }

  reportError(): void {
    // `recover` reports, once the failure has reached a rule that can go on.
  }

  recoverInline(parser: Recognizer): never {
    return parser.fail(noAlternative(parser));
  }

  recover(parser: Recognizer): void {
    recover(parser);
  }
}

export class Recognizer extends KotlinParser {
  constructor() {
    super(undefined as unknown as TokenStream);
    this.interpreter = new Predictor(this) as unknown as ParserATNSimulator;
    this.errorHandler = new ErrorHandler() as unknown as DefaultErrorStrategy;
  }

  protected override createFailedPredicateException(): never {
    return this.fail(noAlternative(this));
  }

  mismatch(expected: number): void {
    const atEnd = this.kinds[this.position] === T.EOF;
    if (atEnd && expected === ANTLR_EOF) return;
    const problem = missingToken(this, expected);
    // A block that the file leaves open keeps all that it holds.
    if (atEnd && expected === T.RCURL) this.report(problem);
    else this.fail(problem);
  }

  rejectLastItem(problem: Problem): void {
    rejectLastItem(this, problem);
  }
}
