import * as R from "../../../generated/rules.js";
import * as T from "../../../generated/tokens.js";
import type { ParserBase } from "../parser-base.js";
import { isName } from "../token-kinds.js";
import { BOUNDARY } from "../visible-tokens.js";
import {
  isBoundary,
  isElvis,
  isQualifier,
  isSuspendModifier,
  isTypeContext,
  skipAnnotations,
  skipQuests,
  skipReceiverPart,
  skipType,
  skipTypeModifiers,
  skipUserType,
} from "./skip.js";

/** A named type, or anything in parentheses. */
const skipAtom = (p: ParserBase, at: number): number => (p.kinds[at] === T.LPAREN ? p.ends[at]! : skipUserType(p, at));

function hasReceiver(p: ParserBase, from: number): boolean {
  const dot = skipQuests(p, skipAtom(p, from));
  return p.kinds[dot] === T.DOT && p.kinds[dot + 1] === T.LPAREN && !isBoundary(p, dot);
}

function isFunctionType(p: ParserBase, at: number): boolean {
  if (p.kinds[at] === T.LPAREN) {
    // Only parameter lists can be empty, so the error for `()` is the missing arrow.
    if (p.kinds[p.ends[at]!] === T.ARROW || p.kinds[at + 1] === T.RPAREN) return true;
  }
  return isTypeContext(p, at) || hasReceiver(p, at);
}

export const functionType = (p: ParserBase): boolean => isFunctionType(p, p.position);

export const typeContext = (p: ParserBase): boolean => isTypeContext(p, p.position);

export const functionTypeReceiver = (p: ParserBase): boolean => hasReceiver(p, p.position);

export function nullableReceiver(p: ParserBase): boolean {
  const end = skipAtom(p, p.position);
  return skipQuests(p, end) > end;
}

export const nullableType = (p: ParserBase): boolean => nullableReceiver(p) && !definitelyNonNullableType(p);

export const definitelyNonNullableType = (p: ParserBase): boolean =>
  p.kinds[skipQuests(p, skipAtom(p, p.position))] === T.AMP;

function skipParenthesizedUserType(p: ParserBase, from: number): number {
  let at = from;
  while (p.kinds[at] === T.LPAREN) at++;
  const end = skipUserType(p, at) + at - from;
  return end === skipAtom(p, from) ? end : 0;
}

export const parenthesizedUserType = (p: ParserBase): boolean => skipParenthesizedUserType(p, p.position) !== 0;

/** After `&`: a type of the only form that the official grammar has there. */
export function lastIntersected(p: ParserBase): boolean {
  const end = skipParenthesizedUserType(p, skipTypeModifiers(p, p.position));
  return end !== 0 && end === skipType(p, p.position);
}

export const quest = (p: ParserBase): boolean => !isElvis(p, p.position);

export const qualifiedType = (p: ParserBase): boolean => isQualifier(p, p.position);

/** A type stands before the declaration's name. Marks the last dot, which the type must leave alone. */
export function receiver(p: ParserBase): boolean {
  let dot = 0;
  for (let at = skipAnnotations(p, p.position, true); ; at = dot + 1) {
    at = skipReceiverPart(p, at);
    if (p.kinds[at] !== T.DOT) break;
    dot = at;
  }
  if (dot !== 0) p.flags[dot]! |= BOUNDARY;
  return dot !== 0;
}

// Supertypes.

/**
 * A named type and nothing more, as an annotation's always is, even `@suspend`. Broken type arguments count, so that
 * the error is reported among them.
 */
export const userType = (p: ParserBase): boolean =>
  isName(p.kinds[p.position]) &&
  (p.ruleAbove(1) === R.unescapedAnnotation || skipUserType(p, p.position) === skipType(p, p.position));

export const constructorInvocation = (p: ParserBase): boolean => p.kinds[skipType(p, p.position)] === T.LPAREN;

export const explicitDelegation = (p: ParserBase): boolean => p.kinds[skipType(p, p.position)] === T.BY;

export const suspendFunctionType = (p: ParserBase): boolean =>
  isSuspendModifier(p, p.position) && !isSuspendModifier(p, p.position + 1) && isFunctionType(p, p.position + 1);

export const superType = (p: ParserBase): boolean => p.kinds[skipType(p, p.position + 1)] === T.RANGLE;
