import * as R from "../../../generated/rules.js";
import * as T from "../../../generated/tokens.js";
import type { ParserBase } from "../parser-base.js";
import { isAssignment, isCloser, isDeclarationKeyword, isLiteral, isName } from "../token-kinds.js";
import { BOUNDARY, NO_TRAILING_LAMBDAS } from "../visible-tokens.js";
import { findModifier, isNamedParameter } from "./declarations.js";
import {
  isDoubleExcl,
  isFullDestructuring,
  isLabel,
  isSafeNav,
  skipAnnotations,
  skipAnnotationsAndLabels,
  skipModifiers,
  skipReceiverPart,
  skipType,
  skipTypeArguments,
} from "./skip.js";

export const label = (p: ParserBase): boolean => isLabel(p, p.position);

export const statementPrefix = (p: ParserBase): boolean => p.kinds[p.position] === T.AT_NO_WS || label(p);

function isAnonymousFunction(p: ParserBase, fun: number): boolean {
  const { kinds, ends } = p;
  let at = fun + 1;
  if (kinds[at] === T.LANGLE) {
    for (
      let depth = 0;
      kinds[at] !== T.EOF && (at === fun + 1 || depth > 0);
      at = kinds[at] === T.LPAREN ? ends[at]! : at + 1
    ) {
      if (kinds[at] === T.LANGLE) depth++;
      else if (kinds[at] === T.RANGLE) depth--;
      else if (kinds[at] === T.LCURL || kinds[at] === T.FUN) return false;
    }
  }
  // The last part of `A.B<C>.(...)` is the name, or else the parameters.
  for (at = skipAnnotations(p, at, true); ; at++) {
    const parenthesized = kinds[at] === T.LPAREN;
    at = skipReceiverPart(p, at);
    if (kinds[at] !== T.DOT) return parenthesized;
  }
}

/** Among statements, `context(x)` is a call unless it names its parameters. */
const isContextCall = (p: ParserBase, at: number): boolean => p.kinds[at] === T.CONTEXT && !isNamedParameter(p, at + 2);

function localDeclaration(p: ParserBase): boolean {
  const keyword = skipModifiers(p, p.position);
  const kind = p.kinds[keyword];
  if (!isDeclarationKeyword(kind)) return isFullDestructuring(p, keyword);
  const next = p.kinds[keyword + 1];
  if (kind === T.OBJECT && (next === T.COLON || next === T.LCURL)) return false;
  if (isContextCall(p, findModifier(p, p.position, T.CONTEXT))) return false;
  return kind !== T.FUN || skipAnnotations(p, p.position, false) < keyword || !isAnonymousFunction(p, keyword);
}

/**
 * After a label, and as a branch or a loop's body, the compiler expects an expression. There the `value` of
 * `else value` is a name, whatever the next line declares.
 */
export function declarationAsStatement(p: ParserBase): boolean {
  if (!localDeclaration(p)) return false;
  const labeled = p.hasChild(R.label);
  if (!labeled && p.ruleAbove(1) !== R.controlStructureBody) return true;
  const kind = p.kinds[p.position];
  if (p.kinds[p.position - 1] === T.AT_NO_WS) return p.sameLine() && isDeclarationKeyword(kind);
  return labeled || (p.sameLine() && (kind === T.FUN || p.hasChild(R.annotation)));
}

/** The position after a loop whose body is a block, or 0. */
function skipBracedLoop(p: ParserBase, from: number): number {
  const { kinds, ends } = p;
  if (kinds[from] !== T.DO) {
    const body = ends[from + 1]!;
    return kinds[body] === T.LCURL && !hasLambdaParameters(p, body + 1) ? ends[body]! : 0;
  }
  const test = kinds[from + 1] === T.LCURL ? ends[from + 1]! : 0;
  return kinds[test] === T.WHILE ? ends[test + 1]! : 0;
}

const GOES_ON_ACROSS_LINES = new Set([T.DOT, T.QUEST_NO_WS, T.CONJ, T.DISJ, T.AS, T.AS_SAFE]);

/** Not the first operand of something longer, such as `while (a) {}.b`. */
export function loopAsStatement(p: ParserBase): boolean {
  const end = skipBracedLoop(p, p.position);
  const next = p.kinds[end]!;
  if (GOES_ON_ACROSS_LINES.has(next)) return false;
  if (!p.sameLine(end) || isCloser[next] === 1) return true;
  return next === T.EOF || next === T.SEMICOLON || next === T.COMMA || next === T.ELSE || next === T.WHILE;
}

/** On a new line, `val x =` has lost its value; it does not take the next declaration for one. */
export const declarationAsExpression = (p: ParserBase): boolean =>
  (p.sameLine() || p.kinds[p.position] === T.AT_NO_WS) && localDeclaration(p);

export const prefixAnnotation = (p: ParserBase): boolean => !declarationAsExpression(p);

export function functionLiteral(p: ParserBase): boolean {
  const kind = p.kinds[p.position];
  if (kind === T.LCURL) return true;
  if (kind === T.FUN) return isAnonymousFunction(p, p.position);
  if (p.kinds[p.position + 1] !== T.LPAREN || isContextCall(p, p.position)) return false;
  const fun = p.ends[p.position + 1]!;
  return p.kinds[fun] === T.FUN && isAnonymousFunction(p, fun);
}

function hasLambdaParameters(p: ParserBase, from: number): boolean {
  const { kinds } = p;
  for (let at = from; ; at++) {
    if (kinds[at] === T.ARROW) return true;
    if (isName(kinds[at])) at++;
    else if (kinds[at] === T.LPAREN || kinds[at] === T.LSQUARE) at = p.ends[at]!;
    else return false;
    if (kinds[at] === T.COLON) at = skipType(p, at + 1);
    if (kinds[at] !== T.COMMA) return kinds[at] === T.ARROW;
  }
}

export const lambdaParameters = (p: ParserBase): boolean => hasLambdaParameters(p, p.position);

/** Braces after `if`, `else`, a loop or `->` are a block, unless they have parameters. */
export function block(p: ParserBase): boolean {
  const open = skipAnnotationsAndLabels(p, p.position);
  return p.kinds[open] === T.LCURL && !hasLambdaParameters(p, open + 1);
}

export const doBody = (p: ParserBase): boolean => p.kinds[p.position] !== T.WHILE;

export function emptyBranch(p: ParserBase): boolean {
  const kind = p.kinds[p.position];
  return kind === T.ELSE || kind === T.SEMICOLON;
}

/** An `else ->` belongs to the `when` around the `if`. */
export function elseBranch(p: ParserBase): boolean {
  const at = p.kinds[p.position] === T.SEMICOLON ? p.position + 1 : p.position;
  return p.kinds[at] === T.ELSE && p.kinds[at + 1] !== T.ARROW;
}

export function subjectVariable(p: ParserBase): boolean {
  const val = skipAnnotations(p, p.position, false);
  if (p.kinds[val] !== T.VAL || !isName(p.kinds[val + 1])) return false;
  return p.kinds[p.kinds[val + 2] === T.COLON ? skipType(p, val + 3) : val + 2] === T.ASSIGNMENT;
}

// Assignments. Only the usual targets need to be seen here: the `expression` rule takes all others.

function skipPrimary(p: ParserBase, at: number): number {
  const kind = p.kinds[at];
  if (isName(kind) || kind === T.THIS || kind === T.THIS_AT || kind === T.SUPER_AT || isLiteral(kind)) return at + 1;
  if (kind === T.SUPER) return p.kinds[at + 1] === T.LANGLE ? skipTypeArguments(p, at + 1) : at + 1;
  return kind === T.LPAREN || kind === T.QUOTE_OPEN ? p.ends[at]! : 0;
}

/** Returns `at` where no suffix starts. */
function skipSuffix(p: ParserBase, at: number): number {
  const { kinds } = p;
  switch (kinds[at]) {
    case T.DOT:
      return isName(kinds[at + 1]) ? at + 2 : 0;
    case T.QUEST_NO_WS:
      return isSafeNav(p, at) && isName(kinds[at + 2]) ? at + 3 : 0;
    case T.LPAREN:
    case T.LSQUARE:
      return p.sameLine(at) ? p.ends[at]! : 0;
    case T.LCURL:
      return p.sameLine(at) && (p.flags[p.groups[at]!]! & NO_TRAILING_LAMBDAS) === 0 ? p.ends[at]! : 0;
    case T.LANGLE:
      return p.sameLine(at) ? skipTypeArguments(p, at) : 0;
    case T.EXCL_NO_WS:
      return p.sameLine(at) && isDoubleExcl(p, at) ? at + 2 : 0;
    default:
      return at;
  }
}

/** The start of the last suffix of the operand at `from`; with none, the operand's end. */
function lastSuffix(p: ParserBase, from: number): number {
  let last = skipPrimary(p, from);
  for (let at = last, next = skipSuffix(p, at); next !== at; at = next, next = skipSuffix(p, at)) last = at;
  return last;
}

function isDirectlyAssignable(p: ParserBase, from: number, end: number): boolean {
  const last = lastSuffix(p, from);
  if (skipSuffix(p, last) !== end) return false;
  const kind = p.kinds[last];
  if (last !== end) return kind === T.DOT || kind === T.QUEST_NO_WS || kind === T.LSQUARE || kind === T.LANGLE;
  return p.kinds[from] === T.LPAREN ? isDirectlyAssignable(p, from + 1, end - 1) : isName(p.kinds[from]);
}

const operandEnd = (p: ParserBase): number => skipSuffix(p, lastSuffix(p, p.position));

export function assignment(p: ParserBase): boolean {
  const operator = operandEnd(p);
  if (!isAssignment(p.kinds[operator]) || !p.sameLine(operator)) return false;
  return p.kinds[operator] !== T.ASSIGNMENT || isDirectlyAssignable(p, p.position, operator);
}

export const directAssignment = (p: ParserBase): boolean => p.kinds[operandEnd(p)] === T.ASSIGNMENT;

/** Marks the last suffix, which belongs to the assignment and not to the expression before it. */
export function suffixedTarget(p: ParserBase): boolean {
  const last = lastSuffix(p, p.position);
  if (skipSuffix(p, last) === last) return false;
  p.flags[last]! |= BOUNDARY;
  return true;
}
