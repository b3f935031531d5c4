// Text from users' code as Markdown in which nothing is HTML, an image or a link.
import type * as K from "../../klass/nodes.js";

const longerThanAny = (text: string, least: number): string =>
  "`".repeat(Math.max(least, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length + 1)));

export const codeBlock = (code: string): string =>
  `${longerThanAny(code, 3)}kotlin\n${code}\n${longerThanAny(code, 3)}`;

export const inlineCode = (code: string): string =>
  `${longerThanAny(code, 1)} ${code.replace(/\s+/g, " ")} ${longerThanAny(code, 1)}`.replace(/^` (.*) `$/, "`$1`");

/** Emphasis and lists stay. Without brackets, angles, backticks and tildes there can be no link, tag or fence. */
const escaped = (text: string): string => text.replace(/[\\`<>[\]&~!]/g, "\\$&");

/** A link to a declaration becomes code, and any other its text. */
const prose = (text: string): string =>
  text
    .split(/(`[^`\n]+`|\[[^[\]\n]+\](?:\[[^[\]\n]*\]|\([^()\n]*\))?)/)
    .map((part, index) => {
      if (index % 2 === 0) return escaped(part);
      const [, label] = /^\[([^\]]+)\][[(]/.exec(part) ?? [];
      // Two spans that touched would be read as one with other bounds.
      return label === undefined ? `${inlineCode(part.slice(1, -1))}\u200B` : escaped(label);
    })
    .join("")
    .replace(/\u200B(?!`)/g, "");

const markdown = (text: string): string =>
  text
    .split(/^[ \t]*```.*\n([^]*?)^[ \t]*```.*$/m)
    .map((part, index) => (index % 2 === 0 ? prose(part.trim()) : codeBlock(part.trimEnd())))
    .filter(Boolean)
    .join("\n\n");

export function docMarkdown({ content, tags }: Pick<K.KlassComment, "content" | "tags">): string {
  const lines = tags.map(
    ({ name, subject, text }) => `*@${escaped(name)}* ${subject ? `${inlineCode(subject)} ` : ""}${prose(text)}`,
  );
  return [markdown(content), ...lines].filter(Boolean).join("\n\n");
}
