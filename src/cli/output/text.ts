// Text for people to read.
import { escapeControls } from "../../core/escape.js";

export const count = (number: number, noun: string, plural = `${noun}s`): string =>
  `${number} ${number === 1 ? noun : plural}`;

/** A line of source, safe to show. */
export const shown = (text: string): string => escapeControls(text.replaceAll("\t", "    "));

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303F\uFF01-\uFF60]/gu;

/** In terminal cells. */
export const widthOf = (text: string): number =>
  /^[ -~]*$/.test(text) ? text.length : text.replace(WIDE, "..").replace(/\p{M}/gu, "").replace(/[^]/gu, ".").length;

/** The longest start of the text that fits the width. */
export function startWithin(text: string, width: number): string {
  let start = "";
  let left = width;
  for (const character of text) {
    if ((left -= widthOf(character)) < 0) break;
    start += character;
  }
  return start;
}

/** Lines of at most `width` cells, broken at spaces where there are any. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (let rest = text; rest !== "";) {
    const fits = startWithin(rest, Math.max(2, width));
    const space = fits.length < rest.length ? rest.lastIndexOf(" ", fits.length) : -1;
    lines.push(space > 0 ? rest.slice(0, space) : fits);
    rest = rest.slice(space > 0 ? space + 1 : fits.length);
  }
  return lines;
}
