// Common slips that the parser only trips over some tokens later. Each hint names the slip, at its own place.
import * as T from "../../generated/tokens.js";
import { escapeControls } from "../core/escape.js";
import { skipType } from "./lookahead/skip.js";
import type { ParserBase, Problem } from "./parser-base.js";
import { isName } from "./token-kinds.js";
import { AFTER_BREAK } from "./visible-tokens.js";

type Hint = (p: ParserBase, problem: Problem) => Problem | undefined;

/** How many tokens a hint looks back, so that a file full of mistakes stays linear. */
const REACH = 5000;

const startsLine = (p: ParserBase, at: number): boolean => (p.flags[at]! & AFTER_BREAK) !== 0;

const indentation = (p: ParserBase, at: number): number =>
  p.source.indentationAt(p.source.tokenStarts[p.indexes[at]!]!).length;

/** In `f(a = 1 b = 2)`, the `b` reads as an infix call. */
const commaBeforeNamedArgument: Hint = (p, { code, position }) => {
  const name = position - 1;
  const isNamed = p.kinds[position] === T.ASSIGNMENT && isName(p.kinds[name]) && p.kinds[p.groups[name]!] === T.LPAREN;
  if (code !== "expected-expression" || !isNamed) return undefined;
  const message = `expected ',' before the argument '${escapeControls(p.source.tokenText(p.indexes[name]!))}'`;
  return { code: "expected-token", message, position: name, before: true };
};

function followsParameters(p: ParserBase, at: number): boolean {
  if (p.kinds[at - 1] !== T.RPAREN) return false;
  let before = p.groups[at - 1]! - 1;
  while (before > 0 && !startsLine(p, before) && p.kinds[before] !== T.FUN && at - before < REACH) {
    if (p.kinds[before] === T.LCURL || p.kinds[before] === T.ASSIGNMENT || p.kinds[before] === T.RPAREN) return false;
    before--;
  }
  return p.kinds[before] === T.FUN;
}

/** `fun f() Int {` */
const colonBeforeReturnType: Hint = (p, { position }) => {
  if (!isName(p.kinds[position]) || startsLine(p, position) || !followsParameters(p, position)) return undefined;
  const end = skipType(p, position);
  const endsHeader = [T.LCURL, T.RCURL, T.ASSIGNMENT, T.EOF].includes(p.kinds[end]!) || startsLine(p, end);
  return end !== 0 && endsHeader
    ? { code: "expected-token", message: "expected ':' before the return type", position }
    : undefined;
};

/** A `}` too many ends the class early, and the class's own is then left over. */
const strayBrace: Hint = (p, { code, position }) => {
  if (code !== "unmatched-bracket" || p.kinds[position] !== T.RCURL || !startsLine(p, position)) return undefined;
  const depth = indentation(p, position);
  for (let at = position - 1; at > 0 && position - at < REACH; at--) {
    const opener = p.groups[at]!;
    if (p.kinds[at] !== T.RCURL || p.ends[opener] !== at + 1) continue;
    if (indentation(p, at) <= depth) return undefined;
    if (indentation(p, opener) > depth) {
      at = opener;
      continue;
    }
    const { line, column } = p.source.positionAt(p.source.tokenStarts[p.indexes[opener]!]!);
    return { code, message: `this '}' is one too many: it closes the '{' at ${line}:${column} early`, position: at };
  }
  return undefined;
};

const STATEMENT_KEYWORDS: readonly number[] = [T.IF, T.FOR, T.WHILE, T.DO, T.WHEN, T.TRY];
const AFTER_A_STATEMENTS_NAME: readonly number[] = [T.LPAREN, T.LCURL, T.DOT, T.ASSIGNMENT];

const scriptInPlainFile: Hint = (p, problem) => {
  const { code, message, position } = problem;
  const kind = p.kinds[position]!;
  const isStatement =
    STATEMENT_KEYWORDS.includes(kind) || (isName(kind) && AFTER_A_STATEMENTS_NAME.includes(p.kinds[position + 1]!));
  if (code !== "expected-declaration" || p.groups[position] !== 0 || !isStatement) return undefined;
  if (position > 1 && !startsLine(p, position)) return undefined;
  return {
    ...problem,
    message: `${message}; only a script has statements at the top, so name the file .kts or use --script`,
  };
};

export function explained(p: ParserBase, problem: Problem): Problem {
  for (const hint of [commaBeforeNamedArgument, colonBeforeReturnType, strayBrace, scriptInPlainFile]) {
    const better = hint(p, problem);
    if (better) return better;
  }
  return problem;
}
