// Each function takes a position and returns the one after the construct that starts there, or 0.
import * as T from "../../../generated/tokens.js";
import type { ParserBase } from "../parser-base.js";
import { isDeclarationKeyword, isModifier, isName, isUseSiteTarget, isValOrVar } from "../token-kinds.js";
import { BOUNDARY, MAY_CLOSE, TOUCHES } from "../visible-tokens.js";

export const touches = (p: ParserBase, at: number): boolean => (p.flags[at]! & TOUCHES) !== 0;
export const isBoundary = (p: ParserBase, at: number): boolean => (p.flags[at]! & BOUNDARY) !== 0;

export const isLabel = (p: ParserBase, at: number): boolean =>
  p.kinds[at + 1] === T.AT_NO_WS && isName(p.kinds[at]) && touches(p, at + 1);

export const isNameAndColon = (p: ParserBase, at: number): boolean =>
  isName(p.kinds[at]) && p.kinds[at + 1] === T.COLON;

/** An operator that the lexer gives as two tokens. */
const isPair = (p: ParserBase, at: number, first: number, second: number): boolean =>
  p.kinds[at] === first && p.kinds[at + 1] === second && touches(p, at + 1);

export const isElvis = (p: ParserBase, at: number): boolean => isPair(p, at, T.QUEST_NO_WS, T.COLON);

export const isSafeNav = (p: ParserBase, at: number): boolean => isPair(p, at, T.QUEST_NO_WS, T.DOT);

export const isDoubleExcl = (p: ParserBase, at: number): boolean => isPair(p, at, T.EXCL_NO_WS, T.EXCL_NO_WS);

export const isQualifier = (p: ParserBase, at: number): boolean =>
  p.kinds[at] === T.DOT && p.kinds[at + 1] !== T.LPAREN && !isBoundary(p, at);

export function skipQuests(p: ParserBase, from: number): number {
  let at = from;
  while (p.kinds[at] === T.QUEST_NO_WS && !isElvis(p, at)) at++;
  return at;
}

/** The answer is kept in `ends`, or nested arguments would be read once for each level around them. */
export function skipTypeArguments(p: ParserBase, open: number): number {
  const { kinds, flags, ends } = p;
  if ((flags[open]! & MAY_CLOSE) === 0) return ends[open]!;
  flags[open]! &= ~MAY_CLOSE;
  let at = open;
  do {
    at = skipAnnotations(p, at + 1, true);
    while (isVariance(p, at)) at = skipAnnotations(p, at + 1, true);
    at = kinds[at] === T.MULT ? at + 1 : skipType(p, at);
  } while (kinds[at] === T.COMMA && kinds[at + 1] !== T.RANGLE);
  if (kinds[at] === T.COMMA) at++;
  return (ends[open] = kinds[at] === T.RANGLE ? at + 1 : 0);
}

function canStartType(kind: number | undefined): boolean {
  return isName(kind) || kind === T.LPAREN || kind === T.AT_NO_WS;
}

export function isVariance(p: ParserBase, at: number): boolean {
  const next = p.kinds[at + 1];
  return p.kinds[at] === T.IN || (p.kinds[at] === T.OUT && (canStartType(next) || next === T.MULT || next === T.IN));
}

/** As in the compiler, a type cannot be called `suspend` without backticks. A receiver or a parameter can. */
export const isSuspendModifier = (p: ParserBase, at: number): boolean =>
  p.kinds[at] === T.SUSPEND && p.kinds[at + 1] !== T.DOT && p.kinds[at + 1] !== T.COLON && p.kinds[at + 1] !== T.EOF;

export function skipUserType(p: ParserBase, from: number): number {
  for (let at = from; isName(p.kinds[at]); at++) {
    if (p.kinds[++at] === T.LANGLE) at = skipTypeArguments(p, at);
    if (!isQualifier(p, at)) return at;
  }
  return 0;
}

/** What stands between two dots of a declaration's receiver and name: `A<B>?` or `(...)`. */
export function skipReceiverPart(p: ParserBase, at: number): number {
  if (p.kinds[at] === T.LPAREN) return skipQuests(p, p.ends[at]!);
  if (!isName(p.kinds[at])) return 0;
  return skipQuests(p, p.kinds[at + 1] === T.LANGLE ? skipTypeArguments(p, at + 1) : at + 1);
}

export function skipTypeModifiers(p: ParserBase, from: number): number {
  let at = skipAnnotations(p, from, true);
  while (isSuspendModifier(p, at)) at = skipAnnotations(p, at + 1, true);
  return at;
}

/** `context(A) () -> Unit` */
export const isTypeContext = (p: ParserBase, at: number): boolean =>
  p.kinds[at] === T.CONTEXT && p.kinds[at + 1] === T.LPAREN;

/** Parentheses that hold types, with or without names. */
function skipTypeList(p: ParserBase, open: number): number {
  let at = open + 1;
  while (at !== 0 && p.kinds[at] !== T.RPAREN) {
    at = skipType(p, isNameAndColon(p, at) ? at + 2 : at);
    if (p.kinds[at] === T.COMMA) at++;
    else if (p.kinds[at] !== T.RPAREN) return 0;
  }
  return at && at + 1;
}

export function skipType(p: ParserBase, from: number): number {
  const { kinds } = p;
  for (let at = from; ; at++) {
    at = skipTypeModifiers(p, at);
    if (isTypeContext(p, at)) at = p.ends[at + 1]!;
    const parenthesized = kinds[at] === T.LPAREN;
    at = parenthesized ? skipTypeList(p, at) : skipUserType(p, at);
    if (parenthesized && kinds[at] === T.ARROW) continue;
    at = skipQuests(p, at);
    if (kinds[at] === T.DOT && kinds[at + 1] === T.LPAREN && !isBoundary(p, at)) {
      at = skipTypeList(p, at + 1);
      if (kinds[at] !== T.ARROW) return 0;
    } else if (kinds[at] !== T.AMP) {
      return at;
    }
  }
}

/** Whether the parentheses after an annotation's name are its arguments. */
export function takesArguments(p: ParserBase, open: number, inType: boolean): boolean {
  if (p.kinds[open] !== T.LPAREN || isValOrVar(p.kinds[open + 1])) return false;
  if (!inType || touches(p, open)) return true;
  // `@Composable () -> Unit` and `@Composable (() -> Unit)?`
  const end = p.ends[open]!;
  if (p.kinds[end] === T.ARROW) return false;
  return !(p.kinds.subarray(open, end).includes(T.ARROW) && skipTypeList(p, open) === end);
}

export const hasUseSiteTarget = (p: ParserBase, at: number): boolean =>
  isUseSiteTarget(p.kinds[at + 1]) && p.kinds[at + 2] === T.COLON;

export function skipAnnotation(p: ParserBase, from: number, inType: boolean): number {
  const name = from + (hasUseSiteTarget(p, from) ? 3 : 1);
  if (p.kinds[name] === T.LSQUARE) return p.ends[name]!;
  const end = skipUserType(p, name);
  return takesArguments(p, end, inType) ? p.ends[end]! : end;
}

export function skipAnnotations(p: ParserBase, from: number, inType: boolean): number {
  let at = from;
  while (p.kinds[at] === T.AT_NO_WS) at = skipAnnotation(p, at, inType);
  return at;
}

export function skipAnnotationsAndLabels(p: ParserBase, from: number): number {
  let at = skipAnnotations(p, from, false);
  while (isLabel(p, at)) at = skipAnnotations(p, at + 2, false);
  return at;
}

/** `(val a, val b) = pair`, or the same in square brackets. */
export const isFullDestructuring = (p: ParserBase, at: number): boolean =>
  (p.kinds[at] === T.LPAREN || p.kinds[at] === T.LSQUARE) && isValOrVar(p.kinds[at + 1]);

function canFollowModifier(p: ParserBase, at: number): boolean {
  const kind = p.kinds[at];
  if (kind === T.IN) return isDeclarationKeyword(p.kinds[p.kinds[at + 1] === T.OUT ? at + 2 : at + 1]);
  return isName(kind) || kind === T.AT_NO_WS || isDeclarationKeyword(kind) || isFullDestructuring(p, at);
}

/** Modifiers are soft keywords: `data` is one only if more of a declaration follows. */
export const isModifierHere = (p: ParserBase, at: number): boolean =>
  (isModifier(p.kinds[at]) || p.kinds[at] === T.IN) && canFollowModifier(p, at + 1);

export const isContextModifier = (p: ParserBase, at: number): boolean =>
  p.kinds[at] === T.CONTEXT && p.kinds[at + 1] === T.LPAREN && canFollowModifier(p, p.ends[at + 1]!);

/** Annotations and context parameters too. Returns `from` if there are none. */
export function skipModifiers(p: ParserBase, from: number): number {
  // Several predicates ask about the same run, and a statement asks again after each annotation.
  if (from >= p.modifiersStart && from < p.modifiersEnd && p.groups[from] === p.groups[p.modifiersStart]) {
    return p.modifiersEnd;
  }
  let at = from;
  for (;;) {
    if (p.kinds[at] === T.AT_NO_WS) at = skipAnnotation(p, at, false);
    else if (isModifierHere(p, at)) at++;
    else if (isContextModifier(p, at)) at = p.ends[at + 1]!;
    else break;
  }
  if (at > from) {
    p.modifiersStart = from;
    p.modifiersEnd = at;
  }
  return at;
}
