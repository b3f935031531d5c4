import * as T from "../../../generated/tokens.js";
import type { ParserBase } from "../parser-base.js";

/** The comma that comes next is no trailing one. */
export function anotherItem(p: ParserBase): boolean {
  const next = p.kinds[p.position + 1];
  return next !== T.RPAREN && next !== T.RSQUARE && next !== T.RANGLE && next !== T.ARROW;
}

export const insideBraces = (p: ParserBase): boolean => p.kinds[p.position] !== T.RCURL;

export const semicolon = (p: ParserBase): boolean => p.kinds[p.position] === T.SEMICOLON;

/** A dot that goes on with a package or import name. */
export const qualifiedName = (p: ParserBase): boolean => p.kinds[p.position + 1] !== T.MULT;
