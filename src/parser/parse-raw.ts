import { ruleNames, tokenNames } from "../../generated/names.js";
import * as R from "../../generated/rules.js";
import * as T from "../../generated/tokens.js";
import { type AstNode, type AstTerminal, RuleNode, TokenNode } from "../core/raw-nodes.js";
import {
  DEFAULT_CHANNEL,
  END_TOKEN,
  FIRST_TOKEN,
  HIDDEN_CHANNEL,
  NEXT_NODE,
  RawTree,
  type Vocabulary,
} from "../core/raw-tree.js";
import type { Source } from "../core/source.js";
import type { Diagnostic } from "../core/diagnostic.js";
import { KotlinLimitError, KotlinSyntaxError } from "./errors.js";
import { guardStack, limitOf, type Limits, tooLarge } from "./limits.js";
import { diagnosticsOf, unexpectedToken } from "./messages.js";
import { insertMissingBraces } from "./missing-braces.js";
import { UNWIND } from "./parser-base.js";
import { Recognizer } from "./recognizer.js";
import { isHidden, Scanner } from "./scanner.js";
import { keepLayout } from "../core/layouts.js";

/** The name of a rule in KotlinParser.g4. */
export type KotlinRule = (typeof ruleNames)[number];
/** The name of a token in KotlinLexer.g4. */
export type KotlinToken = (typeof tokenNames)[number];

export interface TokenizeOptions {
  /** Named in error messages. */
  readonly filename?: string | undefined;
  readonly limits?: Limits | undefined;
}

export interface SyntaxOptions extends TokenizeOptions {
  /** Read the text as a script. By default, true if `filename` ends in `.kts`. */
  readonly script?: boolean | undefined;
  /** Return a tree for any text, with its `diagnostics`, and throw no `KotlinSyntaxError`. */
  readonly tolerant?: boolean | undefined;
}

export interface ParseRawOptions extends SyntaxOptions {
  /** The rule that all of the text must match. By default `kotlinFile` or `script`. */
  readonly rule?: KotlinRule | undefined;
}

/** The root of a raw tree. It spans all of the text and ends with EOF. */
export interface RawRoot extends AstNode {
  /** Empty unless the text was parsed with `tolerant`. */
  readonly diagnostics: readonly Diagnostic[];
}

const vocabulary: Vocabulary = {
  ruleNames,
  tokenNames,
  channelOf: (type) => (isHidden[type] === 1 ? HIDDEN_CHANNEL : DEFAULT_CHANNEL),
};

const EMPTY = new RawTree(vocabulary, new Scanner("").scan(undefined), new Int32Array(NEXT_NODE + 1));
keepLayout(new RuleNode(EMPTY, 0));
keepLayout(Object.assign(new RuleNode(EMPTY, 0), { diagnostics: [] }));
keepLayout(new TokenNode(EMPTY, 0));

// One parser serves all calls: it runs no code of the caller's, and `load` resets all of it.
let sharedParser: Recognizer | undefined;

export function scan(text: string, { filename, limits }: TokenizeOptions = {}): Source {
  if (typeof text !== "string") throw new TypeError("expected Kotlin source as a string; decode bytes first");
  const maxSize = limitOf(limits, "maxSize");
  if (text.length > maxSize) throw tooLarge(filename, maxSize);
  return new Scanner(text).scan(filename);
}

/** All tokens, hidden ones and EOF included. What is no token of Kotlin comes back as an `ErrorCharacter`. */
export function tokenize(text: string, options?: TokenizeOptions): AstTerminal[] {
  const tree = new RawTree(vocabulary, scan(text, options), new Int32Array(0));
  const terminals: AstTerminal[] = [];
  for (let token = 0; token < tree.source.tokenTypes.length; token++) terminals.push(new TokenNode(tree, token));
  return terminals;
}

/** Leaves a root node that covers all tokens. What the rule does not match is its last child, `unparsed`. */
function runRule(parser: Recognizer, rule: KotlinRule): void {
  try {
    parser[rule === "type" ? "type_" : rule]();
    if (parser.kinds[parser.position] !== T.EOF) parser.report(unexpectedToken(parser));
  } catch (error) {
    if (error !== UNWIND) throw error;
    parser.report(parser.failure!);
    parser.position = 1;
    parser.used = parser.nesting = parser.openRules = 0;
    parser.openNode = -1;
    parser.enterRule(null, 0, ruleNames.indexOf(rule));
    parser.exitRule();
  }
  if (parser.kinds[parser.position] !== T.EOF) {
    parser.enterRule(null, 0, R.unparsed);
    while (parser.kinds[parser.position] !== T.EOF) parser.consume();
    parser.exitRule();
  }
  parser.cells[FIRST_TOKEN] = 0;
  parser.cells[END_TOKEN] = parser.source.tokenTypes.length;
  parser.cells[NEXT_NODE] = parser.used;
}

export function parseSource(source: Source, rule: KotlinRule, maxDepth: number, known: readonly Diagnostic[]): RawRoot {
  const parser = (sharedParser ??= new Recognizer());
  try {
    parser.load(source, maxDepth);
    guardStack(source.filename, () => runRule(parser, rule));
    const diagnostics = [...known, ...diagnosticsOf(parser)];
    diagnostics.sort((a, b) => a.start.index - b.start.index);
    const root = new RuleNode(new RawTree(vocabulary, source, parser.takeCells()), 0);
    return Object.assign(root, { diagnostics });
  } finally {
    parser.unload();
  }
}

export function startRule({ rule, script, filename }: ParseRawOptions): KotlinRule {
  if (rule === undefined) return (script ?? /\.kts$/i.test(filename ?? "")) ? "script" : "kotlinFile";
  if (!ruleNames.includes(rule)) throw new TypeError(`the grammar has no rule named ${JSON.stringify(rule)}`);
  return rule;
}

/** The tree for the text with the braces that its indentation shows to be missing. */
function parseRepaired(
  source: Source,
  rule: KotlinRule,
  maxDepth: number,
): { root: RawRoot; added: number } | undefined {
  const repaired = insertMissingBraces(source);
  return (
    repaired && {
      root: parseSource(repaired.source, rule, maxDepth, repaired.diagnostics),
      added: repaired.diagnostics.length,
    }
  );
}

function parseBest(text: string, options: ParseRawOptions): RawRoot {
  const rule = startRule(options);
  const maxDepth = limitOf(options.limits, "maxDepth");
  const source = scan(text, options);
  let root: RawRoot;
  try {
    root = parseSource(source, rule, maxDepth, []);
  } catch (error) {
    // Each missing brace makes all that follows it look a level deeper.
    const repaired = error instanceof KotlinLimitError && parseRepaired(scan(text, options), rule, maxDepth);
    if (!repaired) throw error;
    return repaired.root;
  }
  if (root.diagnostics.length === 0) return root;
  const repaired = parseRepaired(scan(text, options), rule, maxDepth);
  return repaired && repaired.root.diagnostics.length < root.diagnostics.length + repaired.added ? repaired.root : root;
}

/** The lossless tree of grammar rules and tokens. */
export function parseRaw(text: string, options: ParseRawOptions = {}): RawRoot {
  const root = parseBest(text, options);
  if (root.diagnostics.length > 0 && !options.tolerant) throw new KotlinSyntaxError(root.diagnostics, options.filename);
  return root;
}
