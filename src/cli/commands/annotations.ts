import { escapeControls } from "../../core/escape.js";
import { parseRaw } from "../../parser/parse-raw.js";
import {
  type AnnotatedFile,
  annotationResolver,
  type AnnotationUse,
  collectAnnotations,
} from "../../query/annotations.js";
import { summaryForAnnotations } from "../../query/pruned-summary.js";
import { type AnnotationValue, sourceOf, type Value } from "../../query/values.js";
import type { Command } from "../command.js";
import { jsonLine } from "../format.js";
import { formatProblems, problemsOf, widthOf } from "../problems.js";

function argumentsText({ positional, named }: AnnotationValue): string {
  return [
    ...positional.map(valueText),
    ...Object.entries(named).map(([name, value]) => `${name} = ${valueText(value)}`),
  ].join(", ");
}

function valueText(value: Value): string {
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  if ("length" in value) return `[${value.map(valueText).join(", ")}]`;
  if ("annotation" in value) return `${value.annotation.name}(${argumentsText(value.annotation)})`;
  if ("class" in value) return `${value.class}::class`;
  return "reference" in value
    ? value.reference
    : "number" in value
      ? value.number
      : value.source.replace(/\s*\n\s*/g, " ");
}

const row = (use: AnnotationUse): string[] =>
  [
    `${use.file}:${use.line}:${use.column}`,
    `@${use.target ? `${use.target}:` : ""}${use.name}`,
    `${use.ownerKeyword} ${use.owner}`,
    argumentsText(use),
  ].map(escapeControls);

/** Columns are aligned over this many rows at a time, so that one long name does not stretch them all. */
const ROWS_ALIGNED = 200;

function table(rows: readonly string[][]): string {
  const cellWidths = rows.map((cells) =>
    cells.slice(0, -1).map((cell) => (/^[ -~]*$/.test(cell) ? cell.length : widthOf(cell))),
  );
  const widths = cellWidths.reduce((widest, each) => widest.map((width, column) => Math.max(width, each[column]!)));
  const pad = (at: number, column: number): string =>
    " ".repeat((widths[column] ?? 0) - (cellWidths[at]![column] ?? 0));
  return rows
    .map(
      (cells, at) =>
        `${cells
          .map((cell, column) => cell + pad(at, column))
          .join("  ")
          .trimEnd()}\n`,
    )
    .join("");
}

export const command: Command<AnnotatedFile> = {
  prepare: () => (input) => {
    const raw = parseRaw(input.text, input.syntax);
    return { data: collectAnnotations(summaryForAnnotations(raw), sourceOf), diagnostics: raw.diagnostics };
  },

  async finish({ data }, settings, terminal) {
    const { flags } = settings;
    const usesIn = annotationResolver(
      data.map(({ outline }) => outline),
      flags,
    );
    const rows = [["PLACE", "ANNOTATION", "OWNER", "ARGUMENTS"]];
    let found = false;
    let failed = false;
    for (const file of data) {
      let uses: AnnotationUse[] = [];
      try {
        uses = usesIn(file);
      } catch (error) {
        failed = true;
        terminal.error(formatProblems(file.outline.filename!, undefined, problemsOf(error), settings));
      }
      found ||= uses.length > 0;
      if (flags.json) await terminal.out(uses.map(jsonLine).join(""));
      else for (const use of uses) if (rows.push(row(use)) === ROWS_ALIGNED) await terminal.out(table(rows.splice(0)));
    }
    if (found && !flags.json && rows.length > 0) await terminal.out(table(rows));
    return failed;
  },
};
