// The superclass of the generated parser. It swaps antlr4ng's token stream and parse tree for flat arrays.
import { Parser, type ParserRuleContext, RecognitionException, type Token } from "antlr4ng";
import * as R from "../../generated/rules.js";
import * as T from "../../generated/tokens.js";
import { END_TOKEN, FIRST_TOKEN, NEXT_NODE, NODE_SIZE, RULE } from "../core/raw-tree.js";
import { Source } from "../core/source.js";
import { grown } from "./buffers.js";
import type { DiagnosticCode } from "../core/diagnostic.js";
import { maxOpenRules, tooDeep } from "./limits.js";
import { AFTER_BREAK, IGNORES_BREAKS, NO_TRAILING_LAMBDAS, visibleTokens } from "./visible-tokens.js";

/** A mistake at a position among the visible tokens. */
export interface Problem {
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly position: number;
  /** Something is missing before the token, which is itself fine. */
  readonly before?: boolean;
}

/** Thrown to reach the generated rules' catch blocks. One object serves, as nobody needs a stack trace. */
export const UNWIND = Object.create(RecognitionException.prototype) as RecognitionException;

/** The rules that count as a level of nesting. Every cycle in the grammar passes one. */
const nestingRules = new Uint8Array(256);
for (const rule of [
  ...[R.postfixUnaryExpression, R.type, R.parenthesizedUserType, R.parenthesizedDirectlyAssignableExpression],
  ...[R.classBody, R.enumClassBody, R.declaration, R.loopStatement, R.annotation],
]) {
  nestingRules[rule] = 1;
}

const NO_SOURCE = new Source("", undefined);
const NO_TOKENS = visibleTokens(NO_SOURCE, 0);
const SPARE_CELLS = 1 << 20;
const NO_TOKEN = undefined as unknown as Token;

export abstract class ParserBase extends Parser {
  source = NO_SOURCE;
  // The fields of VisibleTokens, kept here because every decision reads them.
  kinds = NO_TOKENS.kinds;
  flags = NO_TOKENS.flags;
  indexes = NO_TOKENS.indexes;
  ends = NO_TOKENS.ends;
  groups = NO_TOKENS.groups;
  position = 1;

  /** The raw tree so far. While a node is open, its NEXT_NODE cell holds its parent. */
  cells: Int32Array = new Int32Array(SPARE_CELLS);
  used = 0;
  openNode = -1;
  lastClosedNode = -1;
  nesting = 0;
  maxDepth = 0;
  openRules = 0;
  maxOpenRules = 0;

  problems: Problem[] = [];
  /** The problem for which the rules are being unwound. */
  failure: Problem | undefined;
  /** The position at which parsing went on after the latest mistake. */
  resumedAt = 0;
  /** The position after the latest call suffix. */
  callEnd = 0;
  /** The latest run of modifiers that lookahead skipped. */
  modifiersStart = 0;
  modifiersEnd = 0;

  load(source: Source, maxDepth: number, tokens = visibleTokens(source, maxDepth)): void {
    this.source = source;
    this.kinds = tokens.kinds;
    this.flags = tokens.flags;
    this.indexes = tokens.indexes;
    this.ends = tokens.ends;
    this.groups = tokens.groups;
    if (this.cells.length > SPARE_CELLS) this.cells = new Int32Array(SPARE_CELLS);
    this.position = 1;
    this.used = this.nesting = this.resumedAt = this.callEnd = this.modifiersStart = this.modifiersEnd = 0;
    this.openNode = this.lastClosedNode = -1;
    this.maxDepth = maxDepth;
    this.openRules = 0;
    this.maxOpenRules = maxOpenRules(maxDepth);
    this.problems = [];
    this.failure = undefined;
  }

  /** Lets go of the last text. */
  unload(): void {
    this.load(NO_SOURCE, 0, NO_TOKENS);
  }

  /** The finished tree. A buffer that had to grow is handed over, which spares a copy. */
  takeCells(): Int32Array {
    return this.cells.length > SPARE_CELLS ? this.cells.subarray(0, this.used) : this.cells.slice(0, this.used);
  }

  /** Leaves out what only follows from the mistake before. */
  report(problem: Problem): void {
    const follows = problem.position === this.problems.at(-1)?.position;
    if (!follows && !(problem.position === this.resumedAt && this.kinds[problem.position] === T.EOF)) {
      this.problems.push(problem);
    }
  }

  endedInError(): boolean {
    return this.position === this.resumedAt;
  }

  fail(problem: Problem): never {
    this.failure = problem;
    throw UNWIND;
  }

  /** The next token is not the `expected` type. */
  abstract mismatch(expected: number): void;

  /** Turns the item that was just parsed into unparsed text. */
  abstract rejectLastItem(problem: Problem): void;

  /** The rule `levels` above the open one, or -1. */
  ruleAbove(levels: number): number {
    let node = this.openNode;
    for (let level = 0; level < levels && node >= 0; level++) node = this.cells[node + NEXT_NODE]!;
    return node < 0 ? -1 : this.cells[node + RULE]!;
  }

  firstTokenOfOpenNode(): number {
    return this.cells[this.openNode + FIRST_TOKEN]!;
  }

  startOfOpenNode(): number {
    const firstToken = this.firstTokenOfOpenNode();
    let start = this.position;
    while (this.indexes[start]! > firstToken) start--;
    return start;
  }

  /** Whether an open node already has a child of this rule. Nothing below `node` may be open. */
  hasChild(rule: number, node = this.openNode, end = this.used): boolean {
    for (let child = node + NODE_SIZE; child < end; child = this.cells[child + NEXT_NODE]!) {
      if (this.cells[child + RULE] === rule) return true;
    }
    return false;
  }

  // What the generated rules call.

  /** The alternative that the next token and the predicates choose. */
  abstract predict(decision: number): number;

  abstract noAlternative(): never;

  /** Makes unparsed text of the list item `node`, or lets the error go on. */
  abstract recover(error: unknown, node: number): void;

  override match(type: number): Token {
    if (this.kinds[this.position] === type) this.position++;
    else this.mismatch(type);
    return NO_TOKEN;
  }

  override consume(): Token {
    this.position++;
    return NO_TOKEN;
  }

  override enterRule(_context: ParserRuleContext | null, _state: number, rule: number): number {
    const node = this.used;
    if (node === this.cells.length) this.cells = grown(this.cells);
    const { cells } = this;
    cells[node + RULE] = rule;
    cells[node + FIRST_TOKEN] = this.indexes[this.position]!;
    cells[node + NEXT_NODE] = this.openNode;
    this.openNode = node;
    this.used = node + NODE_SIZE;
    if ((this.nesting += nestingRules[rule]!) > this.maxDepth || ++this.openRules > this.maxOpenRules)
      this.#refuseDepth();
    return node;
  }

  #refuseDepth(): never {
    throw tooDeep(this.source, this.indexes[this.position]!, Math.min(this.maxDepth, this.nesting));
  }

  override exitRule(): void {
    const { cells, openNode: node } = this;
    const first = cells[node + FIRST_TOKEN]!;
    const end = this.indexes[this.position - 1]! + 1;
    cells[node + END_TOKEN] = end > first ? end : first;
    this.openNode = cells[node + NEXT_NODE]!;
    cells[node + NEXT_NODE] = this.used;
    this.lastClosedNode = node;
    this.openRules--;
    this.nesting -= nestingRules[cells[node + RULE]!]!;
  }

  /** An empty node stands at the next token. If its parent ends before that token, it has to end there too. */
  pullBackEmptyNodes(): void {
    const end = this.indexes[this.position - 1]! + 1;
    for (let node = this.used - NODE_SIZE; this.cells[node + FIRST_TOKEN]! > end; node -= NODE_SIZE) {
      this.cells[node + FIRST_TOKEN] = this.cells[node + END_TOKEN] = end;
    }
  }

  /** Drops all that the open node holds, and makes it a node of another rule. */
  restartOpenNode(rule: number): void {
    this.nesting += nestingRules[rule]! - nestingRules[this.cells[this.openNode + RULE]!]!;
    this.cells[this.openNode + RULE] = rule;
    this.used = this.openNode + NODE_SIZE;
  }

  // What the grammar's predicates and actions call.

  /** No line break that matters stands before the token. */
  sameLine(position = this.position): boolean {
    return (this.flags[position]! & AFTER_BREAK) === 0 || (this.flags[this.groups[position]!]! & IGNORES_BREAKS) !== 0;
  }

  ignoreLineBreaks(on: boolean): void {
    this.#flagGroup(IGNORES_BREAKS, on);
  }

  forbidTrailingLambdas(on: boolean): void {
    this.#flagGroup(NO_TRAILING_LAMBDAS, on);
  }

  #flagGroup(flag: number, on: boolean): void {
    const group = this.groups[this.position]!;
    this.flags[group] = on ? this.flags[group]! | flag : this.flags[group]! & ~flag;
  }

  endCall(): void {
    this.callEnd = this.position;
  }

  renameToIdentifier(): void {
    this.source.tokenTypes[this.indexes[this.position - 1]!] = T.Identifier;
  }

  renameInsideBrackets(): void {
    const bracket = this.kinds[this.groups[this.position - 1]!];
    if (bracket === T.LPAREN || bracket === T.LSQUARE) this.renameToIdentifier();
  }
}
