import * as T from "../../../generated/tokens.js";
import type { ParserBase } from "../parser-base.js";
import { NO_TRAILING_LAMBDAS } from "../visible-tokens.js";
import {
  isBoundary,
  isDoubleExcl,
  isElvis,
  isSafeNav,
  skipAnnotationsAndLabels,
  skipQuests,
  skipTypeArguments,
  touches,
} from "./skip.js";

export const elvis = (p: ParserBase): boolean => isElvis(p, p.position);

export const safeNav = (p: ParserBase): boolean => isSafeNav(p, p.position);

/** `::`, after the question marks of a nullable receiver. */
export const reference = (p: ParserBase): boolean => p.kinds[skipQuests(p, p.position)] === T.COLONCOLON;

export const trailingLambda = (p: ParserBase): boolean =>
  p.kinds[skipAnnotationsAndLabels(p, p.position)] === T.LCURL &&
  (p.flags[p.groups[p.position]!]! & NO_TRAILING_LAMBDAS) === 0;

export function postfixSuffix(p: ParserBase): boolean {
  const at = p.position;
  if (isBoundary(p, at)) return false;
  switch (p.kinds[at]) {
    case T.DOT:
      return true;
    case T.LPAREN:
    case T.LSQUARE:
    case T.INCR:
    case T.DECR:
    case T.COLONCOLON:
      return p.sameLine();
    case T.QUEST_NO_WS:
      return safeNav(p) || (p.sameLine() && reference(p));
    case T.EXCL_NO_WS:
      return p.sameLine() && isDoubleExcl(p, at);
    case T.LANGLE:
      // As in the compiler, `a < b, c > d` has type arguments because it can have.
      return p.sameLine() && skipTypeArguments(p, at) !== 0;
    default:
      // A lambda on the next line goes on with a call, but does not start one.
      return (p.sameLine() || p.callEnd === at) && trailingLambda(p);
  }
}

export const namedArgument = (p: ParserBase): boolean => p.kinds[p.position + 1] === T.ASSIGNMENT;

export const superLabel = (p: ParserBase): boolean => touches(p, p.position) && touches(p, p.position + 1);
