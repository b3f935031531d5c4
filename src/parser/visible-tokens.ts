// The parser's view of the tokens: the visible ones, with their brackets matched.
import * as T from "../../generated/tokens.js";
import type { Source } from "../core/source.js";
import { tooDeep } from "./limits.js";
import { isHidden } from "./scanner.js";
import { closerOf, isCloser } from "./token-kinds.js";

/** A line break stands before the token. One inside a comment does not count, as in the compiler. */
export const AFTER_BREAK = 1;
/** Nothing stands between the token and the one before. */
export const TOUCHES = 2;
/** Lookahead has given the token to an outer rule, so greedy loops stop at it. */
export const BOUNDARY = 4;
/** On an opening bracket: line breaks mean nothing directly inside it. */
export const IGNORES_BREAKS = 8;
/** On an opening bracket: no call directly inside it takes a trailing lambda. */
export const NO_TRAILING_LAMBDAS = 16;
/** On a `<`: a `>` follows that could close it. Spares lookahead the other comparisons. */
export const MAY_CLOSE = 32;

/**
 * All arrays go by position. Positions start at 1, and the kind at 0 is EOF, so a lookahead that fails
 * returns 0 and whatever is tested there is false. Position 0 also stands for the file as a bracket.
 */
export interface VisibleTokens {
  readonly kinds: Uint8Array;
  readonly flags: Uint8Array;
  /** The token's index in the source, hidden tokens included. */
  readonly indexes: Int32Array;
  /** For an opening bracket or quote, the position after its closer; 0 if it has none. */
  readonly ends: Int32Array;
  /** The innermost bracket around the token. Strings and their templates do not count. */
  readonly groups: Int32Array;
}

/** Lookahead reads this far past EOF without a test. */
const PADDING = 8;

const roomFor = (size: number): VisibleTokens => ({
  indexes: new Int32Array(size),
  ends: new Int32Array(size),
  groups: new Int32Array(size),
  kinds: new Uint8Array(size),
  flags: new Uint8Array(size),
});

/** A typed array costs more to create than to fill, so all but large texts share these. */
const spare = roomFor(1 << 15);

/** The result holds until the next call. */
export function visibleTokens(source: Source, maxDepth: number): VisibleTokens {
  const types = source.tokenTypes;
  const size = types.length + PADDING;
  const tokens = size > spare.kinds.length ? roomFor(size) : spare;
  const { kinds, flags, indexes } = tokens;
  let position = 1;
  let pending = 0;
  indexes[0] = -1;
  for (let index = 0; index < types.length; index++) {
    const type = types[index]!;
    if (isHidden[type] === 1) {
      pending = type === T.NL ? AFTER_BREAK : pending & AFTER_BREAK;
    } else {
      kinds[position] = type;
      flags[position] = pending;
      indexes[position++] = index;
      pending = TOUCHES;
    }
  }
  flags[0] = 0;
  for (let past = position; past < position + PADDING - 1; past++)
    kinds[past] = flags[past] = indexes[past] = tokens.groups[past] = 0;
  tokens.ends.fill(0, 0, position + PADDING - 1);
  matchBrackets(source, tokens, position, maxDepth);
  return tokens;
}

function matchBrackets(source: Source, tokens: VisibleTokens, count: number, maxDepth: number): void {
  const { kinds, flags, ends, groups, indexes } = tokens;
  const open = [0];
  const angles = [0];
  let top = 0;
  let group = 0;
  for (let position = 1; position < count; position++) {
    const kind = kinds[position]!;
    if (kinds[top] === T.QUOTE_OPEN && flags[position]! & AFTER_BREAK) {
      open.pop();
      top = open[open.length - 1]!;
    }
    groups[position] = group;
    if (closerOf[kind] !== 0) {
      // A string with a template is two brackets for one level of nesting.
      if (open.push((top = position)) > 2 * maxDepth + 1) throw tooDeep(source, indexes[position]!, maxDepth);
      if (kind === T.LPAREN || kind === T.LSQUARE || kind === T.LCURL) group = position;
    } else if (isCloser[kind] === 1) {
      const depth = depthOfOpener(kinds, open, kind);
      if (depth === 0) continue;
      const opener = open[depth]!;
      while (open.length > depth) open.pop();
      while (angles[angles.length - 1]! > opener) angles.pop();
      top = open[depth - 1]!;
      group = groups[opener]!;
      ends[opener] = position + 1;
      // Only once it is closed, so that a forgotten ')' does not join all the lines below it.
      if (kind === T.RPAREN || kind === T.RSQUARE) flags[opener]! |= IGNORES_BREAKS;
    } else if (kind === T.LANGLE) {
      angles.push(position);
    } else if (kind === T.RANGLE && angles[angles.length - 1]! > top) {
      flags[angles.pop()!]! |= MAY_CLOSE;
    }
  }
}

/** Where on the stack the opener of `closer` is, or 0. Only a '}' gives up on a '{'. */
function depthOfOpener(kinds: Uint8Array, open: readonly number[], closer: number): number {
  for (let depth = open.length - 1; depth > 0; depth--) {
    const expected = closerOf[kinds[open[depth]!]!];
    if (expected === closer) return depth;
    if (expected === T.RCURL) return 0;
  }
  return 0;
}
