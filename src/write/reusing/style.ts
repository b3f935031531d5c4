// How a source is laid out.
import * as T from "../../../generated/tokens.js";
import type { Source } from "../../core/source.js";
import { isHidden } from "../../parser/scanner.js";
import { isComment } from "../../parser/token-kinds.js";

export interface Style {
  readonly lineBreak: string;
  readonly indentUnit: string;
}

export const DEFAULT_STYLE: Style = { lineBreak: "\n", indentUnit: "    " };

const ENOUGH_BLOCKS = 20;

/** The step that most blocks take. Without blocks, the first step that any line takes. */
function indentUnitOf(source: Source): string {
  const { tokenTypes, tokenStarts } = source;
  const counts = new Map<string, number>();
  let anyStep: string | undefined;
  let indent = source.indentationAt(0);
  for (
    let token = 0, previous = 0, blocks = 0, startsLine = false;
    token < tokenTypes.length && blocks < ENOUGH_BLOCKS;
    token++
  ) {
    startsLine ||= tokenTypes[token] === T.NL;
    if (isHidden[tokenTypes[token]!] === 1 && !(startsLine && isComment(tokenTypes[token]))) continue;
    if (startsLine && tokenTypes[token] !== T.EOF) {
      const next = source.indentationAt(tokenStarts[token]!);
      const step = previous !== 0 && next.startsWith(indent) ? next.slice(indent.length) : "";
      if (step !== "") anyStep ??= step;
      if (step !== "" && previous === T.LCURL && ++blocks) counts.set(step, (counts.get(step) ?? 0) + 1);
      indent = next;
    }
    [previous, startsLine] = [tokenTypes[token]!, false];
  }
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? anyStep ?? DEFAULT_STYLE.indentUnit;
}

const styles = new WeakMap<Source, Style>();

export function styleOf(source: Source): Style {
  if (!styles.has(source)) {
    let indentUnit: string | undefined;
    styles.set(source, {
      lineBreak: /\r\n?|\n/.exec(source.text)?.[0] ?? DEFAULT_STYLE.lineBreak,
      // Most files that a codemod reads stay as they are, and never need it.
      get indentUnit() {
        return (indentUnit ??= indentUnitOf(source));
      },
    });
  }
  return styles.get(source)!;
}
