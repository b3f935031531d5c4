import * as R from "../../../generated/rules.js";
import * as T from "../../../generated/tokens.js";
import type { ParserBase } from "../parser-base.js";
import { isName } from "../token-kinds.js";
import {
  hasUseSiteTarget,
  isBoundary,
  isContextModifier,
  isModifierHere,
  isSuspendModifier,
  isVariance,
  skipAnnotations,
  skipUserType,
  takesArguments,
} from "./skip.js";

export const modifier = (p: ParserBase): boolean => isModifierHere(p, p.position) && !isBoundary(p, p.position);

export const contextParameters = (p: ParserBase): boolean => isContextModifier(p, p.position);

export const suspendModifier = (p: ParserBase): boolean => isSuspendModifier(p, p.position);

export const variance = (p: ParserBase): boolean => isVariance(p, p.position);

export function typeParameterModifier(p: ParserBase): boolean {
  const next = p.kinds[p.position + 1];
  return isName(next) || next === T.AT_NO_WS || next === T.IN;
}

/** More than annotations stands before the variable of a `for` or a `catch`. */
export const loopVariableModifiers = (p: ParserBase): boolean =>
  isModifierHere(p, skipAnnotations(p, p.position, false));

export const fileAnnotation = (p: ParserBase): boolean => p.kinds[p.position + 1] === T.FILE;

export const useSiteTarget = (p: ParserBase): boolean => hasUseSiteTarget(p, p.position);

export const multiAnnotation = (p: ParserBase): boolean =>
  p.kinds[p.position + (useSiteTarget(p) ? 3 : 1)] === T.LSQUARE;

export function annotationArguments(p: ParserBase): boolean {
  const open = skipUserType(p, p.position);
  if (p.kinds[open] !== T.LPAREN) return false;
  const owner = p.ruleAbove(3);
  const inType =
    owner === R.typeModifier || owner === R.typeProjectionModifier || owner === R.annotatedDelegationSpecifier;
  return takesArguments(p, open, inType);
}
