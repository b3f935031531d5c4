// Half-typed code as a tree. It adds empty tokens and hides stray ones, so that the text and its offsets stay as they are.
import * as T from "../../generated/tokens.js";
import { Source } from "../core/source.js";
import type { KlassFile } from "../klass/nodes.js";
import { limitOf } from "../parser/limits.js";
import { insertMissingBraces } from "../parser/missing-braces.js";
import { type KotlinRule, parseSource, type RawRoot, scan, startRule } from "../parser/parse-raw.js";
import { isHidden } from "../parser/scanner.js";
import { closerOf, isCloser, isComment, isName } from "../parser/token-kinds.js";
import { summaryOfFile } from "../summary/summary.js";

/** The parser writes to a source's token types, so each attempt gets a copy. */
function edited({ text, filename, tokenTypes, tokenStarts }: Source, before: number, added: readonly number[]): Source {
  const [types, starts] = [
    new Uint8Array(tokenTypes.length + added.length),
    new Int32Array(tokenTypes.length + added.length),
  ];
  types.set(tokenTypes.subarray(0, before));
  types.set(added, before);
  types.set(tokenTypes.subarray(before), before + added.length);
  starts.set(tokenStarts.subarray(0, before));
  starts.fill(tokenStarts[before]!, before, before + added.length);
  starts.set(tokenStarts.subarray(before), before + added.length);
  return new Source(text, filename, types, starts);
}

function retyped(source: Source, token: number, type: number): Source {
  const copy = edited(source, 0, []);
  copy.tokenTypes[token] = type;
  return copy;
}

const NAME = T.Identifier;

/** What may be missing, the likeliest first. */
const INSERTIONS: readonly (readonly number[])[] = [
  [NAME],
  [T.COMMA],
  [T.RPAREN],
  [T.ARROW, NAME],
  [T.RANGLE],
  [NAME, T.RPAREN],
  [T.RSQUARE],
  [T.COLON, NAME],
  [T.LPAREN, T.RPAREN],
  [T.DOT, NAME, T.LPAREN, T.RPAREN],
  [T.QUOTE_CLOSE],
  [T.RCURL],
  [T.LCURL, T.RCURL],
  [T.ELSE, NAME],
  [T.FINALLY, T.LCURL, T.RCURL],
  [T.SEMICOLON],
];

function visibleBefore({ tokenTypes }: Source, token: number): number {
  let at = token - 1;
  while (at > 0 && isHidden[tokenTypes[at]!] === 1) at--;
  return at;
}

function nextOnLine({ tokenTypes }: Source, token: number): number {
  let at = token + 1;
  while (isHidden[tokenTypes[at]!] === 1 && tokenTypes[at] !== T.NL) at++;
  return at;
}

/** How many tokens a mistake may lie before the place where it is noticed. */
const FARTHEST = 300;

/** The last dot that has no name after it on its line. */
function danglingDotBefore(source: Source, token: number): number | undefined {
  const { tokenTypes } = source;
  for (let at = token; at > Math.max(0, token - FARTHEST); at--)
    if (tokenTypes[at] === T.DOT && !isName(tokenTypes[nextOnLine(source, at)]) && tokenTypes[at + 1] !== T.MULT)
      return at;
  return undefined;
}

function isInRoundBrackets({ tokenTypes }: Source, token: number): boolean {
  for (let [at, depth] = [token, 0]; at > Math.max(0, token - 10 * FARTHEST); at--) {
    if (isCloser[tokenTypes[at]!] === 1) depth++;
    else if (closerOf[tokenTypes[at]!] !== 0 && depth-- === 0) return tokenTypes[at] === T.LPAREN;
  }
  return false;
}

const TAKES_BODY: ReadonlySet<number> = new Set([T.IF, T.WHILE, T.FOR, T.WHEN, T.CATCH]);

/** For each bracket that is open after a token, from the innermost out: the tokens that would finish it. */
function closersAfter(source: Source, token: number): number[][] {
  const { tokenTypes } = source;
  const open: number[] = [];
  for (let at = 0; at <= token; at++) {
    if (closerOf[tokenTypes[at]!] !== 0) open.push(at);
    else if (isCloser[tokenTypes[at]!] === 1) open.pop();
  }
  return open.reverse().map((at) => {
    const [closer, before] = [closerOf[tokenTypes[at]!]!, tokenTypes[visibleBefore(source, at)]!];
    if (before === T.TRY) return [closer, T.FINALLY, T.LCURL, T.RCURL];
    return TAKES_BODY.has(before) && closer === T.RPAREN ? [closer, T.LCURL, T.RCURL] : [closer];
  });
}

const MOST_CLOSED = 4;

/** The ways to mend a mistake at an offset. */
function* repairsAt(source: Source, offset: number): Generator<Source, void, undefined> {
  const { tokenTypes, tokenStarts } = source;
  let token = source.tokenAt(offset);
  while (isHidden[tokenTypes[token]!] === 1) token++;
  const previous = visibleBefore(source, token);
  // A mistake is often noticed a token late, at the start of the next line.
  const lineEnd = visibleBefore(source, tokenTypes.lastIndexOf(T.NL, previous) + 1);
  const dot = danglingDotBefore(source, token);
  if (dot !== undefined) {
    yield edited(source, dot + 1, [NAME]);
    // The condition of a branch in `when` also lacks its body.
    yield edited(source, dot + 1, [NAME, T.ARROW, NAME]);
  }
  // In round brackets a line goes on, so a name that was meant to end one reads as the left side of an infix call.
  const endsLine = (at: number): boolean =>
    at > 0 && tokenTypes[nextOnLine(source, at)] === T.NL && isInRoundBrackets(source, at);
  for (const at of new Set([previous, lineEnd].filter(endsLine))) yield edited(source, at + 1, [T.COMMA]);
  for (const added of INSERTIONS) yield edited(source, previous + 1, added);
  // Each of several missing brackets is noticed at the same place, so no one of them alone is a step forward.
  const closers = closersAfter(source, previous);
  for (const depth of new Set(
    [...closers.keys()].filter((each) => each < MOST_CLOSED || each === closers.length - 1),
  )) {
    const added = closers.slice(0, depth + 1).flat();
    if (added.length === 1) continue;
    yield edited(source, previous + 1, added);
    yield edited(source, previous + 1, [NAME, ...added]);
  }
  if (tokenTypes[token] !== T.EOF) {
    yield edited(source, token + 1, [NAME]);
    if (tokenStarts[token]! < source.tokenEnd(token)) yield retyped(source, token, T.WS);
  }
  if (lineEnd > 0 && lineEnd < previous)
    for (const added of INSERTIONS.slice(0, 4)) yield edited(source, lineEnd + 1, added);
  if (previous >= 0 && !isName(tokenTypes[previous])) yield retyped(source, previous, T.WS);
}

interface Attempt {
  readonly source: Source;
  readonly root: RawRoot;
}

/** Each attempt parses the whole text. Past this much, the rest is left to the parser's own recovery. */
const MOST_CHARACTERS = 4_000_000;
const MOST_ROUNDS = 12;

class Mender {
  #budget = MOST_CHARACTERS;

  constructor(private readonly rule: KotlinRule) {}

  attempt(source: Source): Attempt {
    this.#budget -= source.text.length;
    return { source, root: parseSource(edited(source, 0, []), this.rule, limitOf({}, "maxDepth"), []) };
  }

  /** The repair after which the next mistake comes latest. `passed` is how many mistakes are given up on. */
  best({ source, root }: Attempt, passed: number): Attempt | undefined {
    const startOf = ({ diagnostics }: RawRoot): number => diagnostics[passed]?.start.index ?? Infinity;
    const { index, line } = root.diagnostics[passed]!.start;
    let best: Attempt | undefined;
    for (const repair of repairsAt(source, index)) {
      if (this.#budget < 0) break;
      const next = this.attempt(repair);
      const isFewer = next.root.diagnostics.length < root.diagnostics.length;
      if (
        startOf(next.root) <= (best ? startOf(best.root) : index) ||
        next.root.diagnostics.length > root.diagnostics.length + 1
      )
        continue;
      best = next;
      if (isFewer && (next.root.diagnostics[passed]?.start.line ?? Infinity) > line + 2) break;
    }
    return best;
  }

  mend(source: Source): RawRoot {
    let current = this.attempt(source);
    const braced = current.root.diagnostics.length > 0 && insertMissingBraces(source);
    const withBraces = braced && this.attempt(braced.source);
    if (withBraces && withBraces.root.diagnostics.length < current.root.diagnostics.length) current = withBraces;
    for (let [round, passed] = [0, 0]; round < MOST_ROUNDS && passed < current.root.diagnostics.length; round++) {
      const next = this.best(current, passed);
      if (next) current = next;
      else passed++;
    }
    return current.root;
  }
}

const isInString = (type: number): boolean =>
  type >= T.QUOTE_CLOSE && type !== T.LineStrExprStart && type !== T.MultiLineStrExprStart;

/** The word that ends at the cursor is a name, also if it is a keyword so far. Where there is none, an empty one is. */
function withNameAt(source: Source, cursor: number): Source {
  const [before, after] = [source.tokenAt(cursor - 1), source.tokenAt(cursor)];
  const isWord = (token: number): boolean =>
    isName(source.tokenTypes[token]) ||
    (/^[a-z]+$/.test(source.tokenText(token)) && !isInString(source.tokenTypes[token]!));
  const word = [before, after].find((token) => cursor > 0 && isWord(token));
  if (word !== undefined) return retyped(source, word, NAME);
  const [type, isInside] = [source.tokenTypes[before]!, source.tokenEnd(before) > cursor && cursor > 0];
  if (isComment(type) || type === T.QUOTE_OPEN || type === T.TRIPLE_QUOTE_OPEN || isInString(type)) return source;
  if (!isInside) return edited(source, after, [NAME]);
  if (type !== T.WS) return source;
  const split = edited(source, before + 1, [NAME, T.WS]);
  split.tokenStarts.fill(cursor, before + 1, before + 3);
  return split;
}

/** A text that parses is left as it is, unless a `cursor` asks for a name to complete. Throws past the default limits. */
export function mended(text: string, filename: string, cursor?: number): KlassFile {
  const source = scan(text, { filename });
  const mender = new Mender(startRule({ filename }));
  return summaryOfFile(mender.mend(cursor === undefined ? source : withNameAt(source, cursor)));
}
