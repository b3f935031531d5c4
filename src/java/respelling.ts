// Lezer's grammar lacks the patterns of Java 21, reserves the words of module declarations, and may take the `>>` of
// `List<List<T>>` for a shift. So it is given a text that says the same in a way that it reads.
import { lastAtMost } from "../core/source.js";
import { codeOf } from "./plain-text.js";

export interface Respelled {
  readonly text: string;
  /** Where an offset of `text` is in the source. */
  readonly original: (offset: number) => number;
}

type Insertions = Map<number, string>;

const MODULE_WORDS = /(?<![\w$])(?:exports|opens|provides|requires|to|transitive|uses|with)(?![\w$])/g;
const LONGEST_TYPE = 1000;

function separateTypeArguments(code: string, insertions: Insertions): void {
  for (const { 0: closers, index } of code.matchAll(/>{2,}/g)) {
    let open = closers.length;
    for (let at = index - 1; open > 0 && at >= Math.max(0, index - LONGEST_TYPE); at--) {
      if (/[;{}()=|+*/]/.test(code[at]!) || code.startsWith("<<", at - 1) || code.startsWith("&&", at)) break;
      open += Number(code[at] === ">") - Number(code[at] === "<");
    }
    for (let at = 1; open === 0 && at < closers.length; at++) insertions.set(index + at, " ");
  }
}

const TEST = "0 instanceof ";
const TYPE = String.raw`(?:final\s+)?[\w$.]+\s*(?:<[^;(){}]*?>\s*)?(?:\[\s*\]\s*)*`;
const PATTERN = new RegExp(String.raw`\b(case|instanceof)\s+(?=${TYPE}(?:(\()|(?<=[\s>\]])[a-zA-Z_$]))`, "g");

/** `P(int a, var b)` becomes `P && (0 instanceof int a && 0 instanceof var b)`. Gives where it ends. */
function respellComponents(code: string[], from: number, insertions: Insertions): number {
  let [depth, angles, at] = [0, 0, code.indexOf("(", from)];
  do {
    const character = code[at];
    angles += Number(character === "<") - Number(character === ">");
    depth += Number(character === "(") - Number(character === ")");
    if (character === "(" || (character === "," && angles === 0)) {
      insertions.set(at, "&&").set(at + 1, code[at + 1] === ")" ? "0" : TEST);
      if (character === ",") code[at] = " ";
    }
  } while (++at < code.length && depth > 0);
  return at;
}

/** `case String s when c` becomes `case 0 instanceof String s && c`. */
function respellPatterns(text: string, insertions: Insertions): string {
  let code: string[] | undefined;
  for (const { 0: keyword, 1: word, 2: bracket, index } of text.matchAll(PATTERN)) {
    if (word === "instanceof" && !bracket) continue;
    code ??= text.split("");
    const start = index + keyword.length;
    const end = bracket ? respellComponents(code, start, insertions) : start;
    if (word !== "case") continue;
    insertions.set(start, TEST);
    const guard = /^[^:;{}-]*?\s(?=when\b)/.exec(text.slice(end, end + LONGEST_TYPE));
    if (guard) code.splice(end + guard[0].length, 4, ..."&&  ");
  }
  return code?.join("") ?? text;
}

export function respelled(source: string): Respelled {
  let code = codeOf(source).replace(/(?<=\bcase\s{1,9}null\s{0,9}),\s*default/g, (rest) => " ".repeat(rest.length));
  const isModule = /(?:^|[\s;)])module\s+[\w.]+\s*\{/.test(code);
  if (!isModule) code = code.replace(MODULE_WORDS, (word) => "x".repeat(word.length));
  const insertions: Insertions = new Map();
  separateTypeArguments(code, insertions);
  code = respellPatterns(code, insertions);

  const offsets = [0, ...[...insertions.keys()].sort((a, b) => a - b)];
  const starts: number[] = [];
  let text = "";
  offsets.forEach((offset, at) => {
    starts.push(text.length);
    text += code.slice(offset, offsets[at + 1]) + (insertions.get(offsets[at + 1]!) ?? "");
  });
  const original = (offset: number): number => {
    const at = lastAtMost(starts, offset);
    return Math.min(offsets[at]! + offset - starts[at]!, offsets[at + 1] ?? Infinity);
  };
  return { text, original };
}
