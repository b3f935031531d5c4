// What a Java source says without being parsed: its package and the names that it declares.

const COMMENT_OR_LITERAL =
  /\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|"""[^]*?(?:(?<!\\)"""|$)|"(?:[^"\\\r\n]|\\.)*"|'(?:[^'\\\r\n]|\\.)*'/g;

export const WORD = /[\p{L}_$][\p{L}\p{N}_$]*/gu;

export interface Stretch {
  readonly start: number;
  readonly text: string;
}

/** Its comments, strings and characters, with their delimiters. */
export const commentsAndLiterals = (text: string): Stretch[] =>
  Array.from(text.matchAll(COMMENT_OR_LITERAL), (match) => ({ start: match.index, text: match[0] }));

/** Of the same length, with blanks for comments and for what is in a literal. */
export const codeOf = (text: string): string =>
  text
    .replace(/^\uFEFF/, " ")
    .replace(COMMENT_OR_LITERAL, (found) =>
      found[0] === "/" ? " ".repeat(found.length) : `"${" ".repeat(found.length - 2)}"`,
    );

/** A longer head than this is looked at with all the rest. */
const USUAL_HEAD = 3000;

export function packageOfJava(text: string): string {
  const nameIn = (part: string): string | undefined => /\bpackage\s+([^;{]+);/.exec(codeOf(part))?.[1];
  return (nameIn(text.slice(0, USUAL_HEAD)) ?? nameIn(text) ?? "").replace(/\s/g, "");
}

/** The classes at its top, and their members at any depth. It may list too many. */
export function namesInJava(text: string): { topLevel: string[]; members: string[] } {
  const [topLevel, members] = [new Set<string>(), new Set<string>()];
  const tokens = codeOf(text).match(/[\p{L}_$][\p{L}\p{N}_$]*|[{}()=;,.[]/gu) ?? [];
  let [depth, skipped, isInHeader] = [0, 0, false];
  tokens.forEach((token, at) => {
    const [previous, next = ""] = [tokens[at - 1], tokens[at + 1]];
    if (token === "{") {
      if (skipped > 0 || !isInHeader) skipped++;
      else [depth, isInHeader] = [depth + 1, false];
    } else if (token === "}") {
      if (skipped > 0) skipped--;
      else depth--;
    } else if (skipped > 0 || !/^[^()=;,.[]/.test(token)) return;
    else if (/^(?:class|interface|enum|record)$/.test(previous ?? "") && tokens[at - 2] !== ".") {
      (depth === 0 ? topLevel : members).add(token);
      isInHeader = true;
    } else if ((depth > 0 || isInHeader) && previous !== "." && /^[(){}=;,[]/.test(next)) members.add(token);
  });
  return { topLevel: [...topLevel], members: [...members] };
}
