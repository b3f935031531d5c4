import type { KDocTag, KlassComment } from "./base.js";

const TAGS_WITH_SUBJECT = new Set(["param", "property", "throws", "exception", "see", "sample"]);

export function commentTypeOf(text: string): KlassComment["commentType"] {
  if (text.startsWith("//")) return "line";
  return text.startsWith("/**") && text !== "/**/" ? "doc" : "block";
}

/** Block comments nest, so the marks must balance at the end and nowhere before. */
export function isOneComment(text: string): boolean {
  if (!text.startsWith("/*")) return /^\/\/[^\r\n]*$/.test(text);
  let depth = 0;
  for (const mark of text.matchAll(/\/\*|\*\//g)) {
    depth += mark[0] === "/*" ? 1 : -1;
    if (depth === 0) return mark.index + 2 === text.length;
  }
  return false;
}

function linesOf(text: string): string[] {
  if (text.startsWith("//")) return [text.slice(2)];
  const inner = commentTypeOf(text) === "doc" ? text.slice(3).replace(/(?<!\*)\*+\/$/, "") : text.slice(2, -2);
  return inner.split("\n").map((line, index) => (index === 0 ? line : line.replace(/^[ \t]*(?:\*+ ?)?/, "")));
}

const WORD = String.raw`[\p{L}_$][\p{L}\p{Nd}_$]*`;
const PART = `(?:${WORD}|\`[^\`\\n]+\`)`;
/** A name that KDoc can link to, with any qualifier. */
export const DOC_NAME = `${PART}(?:\\.${PART})*`;

const TAG = new RegExp(String.raw`^@(${WORD})[ \t]*`, "u");
const SUBJECT = new RegExp(String.raw`^(?:\[(${DOC_NAME})\]|(${DOC_NAME}))`, "u");

function toTag(section: string): KDocTag {
  const [head, name] = TAG.exec(section)! as unknown as [string, string];
  const rest = section.slice(head.length);
  const subject = TAGS_WITH_SUBJECT.has(name.toLowerCase()) ? SUBJECT.exec(rest) : null;
  if (!subject) return { name, text: rest.trim() };
  return { name, subject: (subject[1] ?? subject[2]!).replaceAll("`", ""), text: rest.slice(subject[0].length).trim() };
}

const MARGIN = String.raw`[ \t]*\/?\**[ \t]*`;
const FENCED = String.raw`^${MARGIN}(?<fence>\x60{3,}(?!.*\x60)|~{3,}(?!~))[^]*?(?:\n${MARGIN}\k<fence>[ \t]*$|(?![^]))`;
/** Indentation makes code of a line only where no paragraph goes on. */
const INDENTED = String.raw`^(?<=(?<![^])|^${MARGIN}(?:[\x60~]{3,}[ \t]*)?\n)(?:[ \t]*\/?\*+(?: {4}|\t).*\n?)+`;
/** It may go on over several lines, up to a blank one. In a link, backticks only quote a name. */
const SPAN = String.raw`(?<![\x60[.])(?<ticks>\x60+)(?![\x60\]])(?:(?!\n${MARGIN}\n)[^])*?(?<!\x60)\k<ticks>(?!\x60)`;
const CODE = new RegExp(`${FENCED}|${INDENTED}|${SPAN}`, "gm");

/** The KDoc with an `x` for each character of Markdown code, in which there are no tags and no links. */
export const withoutCode = (text: string): string => text.replace(CODE, (code) => code.replace(/[^\n *]/g, "x"));

/** Splits a comment into its prose and its KDoc tags, as the compiler does. */
export function readComment(text: string): { content: string; tags: KDocTag[] } {
  const isDoc = commentTypeOf(text) === "doc";
  const sections: string[][] = [[]];
  const prose = isDoc ? withoutCode(text).split("\n") : [];
  linesOf(text).forEach((line, index) => {
    if (/^[ \t]*\/?\*+[ \t]*@/.test(prose[index] ?? "") && TAG.test(line.trimStart())) sections.push([]);
    sections.at(-1)!.push(line);
  });
  const [content = "", ...tags] = sections.map((section) => section.join("\n").trim());
  return { content, tags: tags.map(toTag) };
}

/** KDoc for some prose, which cannot end the comment or open another. A whole KDoc comment stays as it is. */
export function docText(prose: string): string {
  const text = prose.replace(/\r\n?/g, "\n").trim();
  if (commentTypeOf(text) === "doc" && isOneComment(text)) return text;
  const lines = text.replace(/(?<=\*)\/|\/(?=\*)/g, "&#47;").split("\n");
  return lines.length === 1
    ? `/** ${lines[0]} */`
    : `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */`;
}
