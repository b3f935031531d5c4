// Without help, a forgotten '}' is noticed at the end of the file, and all below it lands in the wrong block.
import * as T from "../../generated/tokens.js";
import { Source } from "../core/source.js";
import type { Diagnostic } from "../core/diagnostic.js";
import { placeOf } from "./messages.js";
import { isHidden } from "./scanner.js";
import { closerOf, isDeclarationKeyword, isModifier } from "./token-kinds.js";

interface Insertion {
  /** The token that the '}' goes before. */
  readonly before: number;
  readonly opener: number;
}

function findInsertions(source: Source): Insertion[] {
  const types = source.tokenTypes;
  let missing = 0;
  for (const type of types) missing += closerOf[type] === T.RCURL ? 1 : type === T.RCURL ? -1 : 0;
  const insertions: Insertion[] = [];
  // `brackets` counts the round and square ones that are open directly inside the block.
  const open: { token: number; depth: number; brackets: number }[] = [];
  // The indentation of the line on which the current statement's header began.
  let depth = 0;
  for (let token = 0, previous = -1, startsLine = true; token < types.length && missing > 0; token++) {
    const type = types[token]!;
    startsLine ||= type === T.NL;
    if (isHidden[type] === 1) continue;
    if (startsLine) {
      depth = source.indentationAt(source.tokenStarts[token]!).length;
      const declares = isDeclarationKeyword(type) || isModifier(type) || type === T.AT_NO_WS;
      // A block has ended at a line indented less than its '{', or at a declaration level with it.
      for (let block = open.at(-1); block && missing > 0; block = open.at(-1)) {
        if (types[block.token] !== T.LCURL || depth > block.depth || (depth === block.depth && !declares)) break;
        if (depth < block.depth && type !== T.RCURL && !declares) break;
        insertions.push({ before: previous + 1, opener: open.pop()!.token });
        missing--;
      }
    }
    if (type === T.RPAREN || type === T.RSQUARE) {
      // It has also ended at a bracket that closes one from outside it.
      if (missing > 0 && open.at(-1)?.brackets === 0 && types[open.at(-1)!.token] === T.LCURL) {
        insertions.push({ before: previous + 1, opener: open.pop()!.token });
        missing--;
      }
      if (open.length > 0) open.at(-1)!.brackets--;
    } else if ((type === T.LPAREN || type === T.LSQUARE) && open.length > 0) open.at(-1)!.brackets++;
    else if (closerOf[type] === T.RCURL)
      open.push({ token, depth: headerDepth(source, token, depth, open.at(-1)?.depth), brackets: 0 });
    else if (type === T.RCURL) open.pop();
    previous = token;
    startsLine = false;
  }
  return insertions;
}

/** A '{' after wrapped parameters is on a line deeper than its block. The block's first line tells. */
function headerDepth(source: Source, brace: number, depth: number, outerDepth = 0): number {
  const types = source.tokenTypes;
  let next = brace + 1;
  while (isHidden[types[next]!] === 1) next++;
  const inner = source.indentationAt(source.tokenStarts[next]!).length;
  const wrapped = inner <= depth && inner > outerDepth && types[next] !== T.RCURL;
  return wrapped && types.subarray(brace, next).includes(T.NL) ? inner - 1 : depth;
}

/** Adds an empty '}' token wherever indentation shows that one is missing. */
export function insertMissingBraces(source: Source): { source: Source; diagnostics: Diagnostic[] } | undefined {
  const insertions = findInsertions(source);
  if (insertions.length === 0) return undefined;
  const types = new Uint8Array(source.tokenTypes.length + insertions.length);
  const starts = new Int32Array(types.length);
  for (let token = 0, inserted = 0; token < source.tokenTypes.length; token++) {
    for (; insertions[inserted]?.before === token; inserted++) {
      types[token + inserted] = T.RCURL;
      starts[token + inserted] = source.tokenStarts[token]!;
    }
    types[token + inserted] = source.tokenTypes[token]!;
    starts[token + inserted] = source.tokenStarts[token]!;
  }
  const diagnostics = insertions.map(({ before, opener }): Diagnostic => {
    const start = source.positionAt(source.tokenStarts[before]!);
    const message = `expected '}' to close the '{' at ${placeOf(source, opener)}`;
    return { code: "unclosed-bracket", message, start, stop: start };
  });
  return { source: new Source(source.text, source.filename, types, starts), diagnostics };
}
