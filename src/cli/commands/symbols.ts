import picocolors from "picocolors";
import { escapeControls } from "../../core/escape.js";
import { isClass } from "../../klass/predicates.js";
import { nameInfoOf, nameOf, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { ownMembers } from "../../names/scopes/members.js";
import type { Site } from "../../names/model.js";
import { rootAmong } from "../../names/project/files/loose-files.js";
import { signatureOf } from "../../names/project/signature-text.js";
import { locate } from "../../parser/errors.js";
import { parse } from "../../summary/summary.js";
import type { Command } from "../command.js";
import { jsonLine } from "../output/format.js";
import type { Settings } from "../call/options.js";
import { symbolRecord } from "../output/symbol-output.js";
import { startWithin, widthOf } from "../output/text.js";

interface Entry {
  readonly site: Site;
  readonly depth: number;
}

const entriesOf = (owner: Site, depth: number): Entry[] =>
  ownMembers(owner).flatMap((site) =>
    nameOf(site.node) === undefined ? [] : [{ site, depth }, ...(isClass(site.node) ? entriesOf(site, depth + 1) : [])],
  );

/** The first sentence of its KDoc. */
function summaryOf({ node }: Site): string {
  const text = node.kind === "KlassDeclaration" ? (node.doc?.text ?? "") : "";
  const prose = text
    .replace(/^\/\*\*|\*\/$/g, "")
    .replace(/^[ \t]*\* ?/gm, "")
    .trim();
  return prose.split(/(?<=\.)\s|\n\s*\n|(?:^|\n)\s*@/)[0]!.replace(/\s+/g, " ");
}

const SHORTEST_COMMENT = 12;

const fitted = (text: string, width: number): string =>
  widthOf(text) <= width ? text : `${startWithin(text, width - 1)}…`;

function outline(path: string, entries: readonly Entry[], { stdoutColours, columns }: Settings): string {
  const { dim, green, magenta } = picocolors.createColors(stdoutColours);
  const gutter = String(nameInfoOf(entries.at(-1)!.site).start.line).length;
  const lines = entries.map(({ site, depth }) => {
    const summary = summaryOf(site);
    const number = green(String(nameInfoOf(site).start.line).padStart(gutter));
    const code = fitted("  ".repeat(depth) + escapeControls(signatureOf(site)), columns - gutter - 2);
    const room = columns - gutter - 2 - widthOf(code);
    const comment = summary && room > SHORTEST_COMMENT ? dim(fitted(`  // ${escapeControls(summary)}`, room)) : "";
    return `${number}: ${code}${comment}\n`;
  });
  return `${magenta(escapeControls(path))}  ${dim(escapeControls(entries[0]!.site.file.packageName))}\n${lines.join("")}\n`;
}

function plainLine(path: string, site: Site): string {
  const summary = summaryOf(site);
  return `${escapeControls(locate(path, nameInfoOf(site).start, `${qualifiedNameOf(site)}  ${signatureOf(site)}${summary && `  // ${summary}`}`))}\n`;
}

export const command: Command = {
  bytesForAToken: 400,

  prepare:
    (settings) =>
    ({ path, text, syntax }) => {
      const file = parse(text, syntax);
      const entries = entriesOf(rootAmong(file), 0);
      const isGrouped = settings.stdoutIsTerminal && !settings.flags.json && entries.length > 0;
      const lines = isGrouped
        ? [outline(path, entries, settings)]
        : entries.map(({ site }) => (settings.flags.json ? jsonLine(symbolRecord(site)) : plainLine(path, site)));
      return { output: [lines.join("")], diagnostics: file.diagnostics };
    },
};
