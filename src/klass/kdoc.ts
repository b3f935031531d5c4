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
  const inner = text.slice(commentTypeOf(text) === "doc" ? 3 : 2, -2);
  return inner.split("\n").map((line, index) => (index === 0 ? line : line.replace(/^[ \t]*(?:\* ?)?/, "")));
}

function toTag(section: string): KDocTag {
  const [head, name] = /^@(\w+)\s*/.exec(section)! as unknown as [string, string];
  const rest = section.slice(head.length);
  const subject = TAGS_WITH_SUBJECT.has(name) ? /^(?:\[([^\]\n]+)\]|(`[^`\n]+`|\S+))/.exec(rest) : null;
  if (!subject) return { name, text: rest };
  return { name, subject: (subject[1] ?? subject[2]!).replaceAll("`", ""), text: rest.slice(subject[0].length).trim() };
}

/** Splits a comment into its prose and its KDoc tags. An `@` inside a code fence starts no tag. */
export function readComment(text: string): { content: string; tags: KDocTag[] } {
  const isDoc = commentTypeOf(text) === "doc";
  const sections: string[][] = [[]];
  let fenced = false;
  for (const line of linesOf(text)) {
    if (/^\s*(```|~~~)/.test(line)) fenced = !fenced;
    if (isDoc && !fenced && /^ {0,3}@\w/.test(line)) sections.push([]);
    sections.at(-1)!.push(line);
  }
  const [content = "", ...tags] = sections.map((lines) => lines.join("\n").trim());
  return { content, tags: tags.map(toTag) };
}
