// Annotation uses as text: a table in a pipe, and on a terminal a list for each file that fits the width.
import picocolors from "picocolors";
import { escapeControls } from "../../core/escape.js";
import type { AnnotationUse } from "../../values/annotations.js";
import type { AnnotationValue, Value } from "../../values/values.js";
import type { Settings } from "../call/options.js";
import { widthOf, wrapped } from "./text.js";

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
  if ("reference" in value) return value.reference;
  return "number" in value ? value.number : value.source.replace(/\s*\n\s*/g, " ");
}

const nameText = ({ target, name }: AnnotationUse): string => `@${target ? `${target}:` : ""}${name}`;

/** Columns are aligned over this many rows at a time, so that one long name does not stretch them all. */
const ROWS_ALIGNED = 200;

export const rowOf = (use: AnnotationUse): string[] =>
  [`${use.file}:${use.line}:${use.column}`, nameText(use), `${use.ownerKeyword} ${use.owner}`, argumentsText(use)].map(
    escapeControls,
  );

export class AnnotationTable {
  #rows = [["PLACE", "ANNOTATION", "OWNER", "ARGUMENTS"]];
  #isEmpty = true;

  /** Gives the text that is ready. */
  add(row: string[]): string {
    this.#isEmpty = false;
    return this.#rows.push(row) === ROWS_ALIGNED ? this.rest() : "";
  }

  rest(): string {
    const rows = this.#isEmpty ? [] : this.#rows.splice(0);
    const widths = [0, 1, 2].map((column) => Math.max(...rows.map((cells) => widthOf(cells[column]!))));
    const padded = (cell: string, column: number): string =>
      column < widths.length ? cell + " ".repeat(widths[column]! - widthOf(cell)) : cell;
    return rows.map((cells) => `${cells.map(padded).join("  ").trimEnd()}\n`).join("");
  }
}

/** The uses of one file. An owner's package is left out, since it is the file's. */
export function annotationList(
  uses: readonly AnnotationUse[],
  packageName: string,
  { columns, stdoutColours }: Settings,
): string {
  if (uses.length === 0) return "";
  const { dim, green, magenta } = picocolors.createColors(stdoutColours);
  const gutter = String(uses.at(-1)!.line).length;
  const lines = uses.flatMap((use) => {
    const args = argumentsText(use);
    const written = escapeControls(nameText(use) + (args && `(${args})`));
    const owner = escapeControls(
      `${use.ownerKeyword} ${use.owner.slice(packageName ? packageName.length + 1 : 0)}`.trimEnd(),
    );
    const room = columns - gutter - 4;
    const fits = widthOf(written) + 2 + widthOf(owner) <= room;
    const parts = fits ? [`${written}  ${dim(owner)}`] : [...wrapped(written, room), ...wrapped(owner, room).map(dim)];
    return parts.map(
      (part, index) => (index === 0 ? `${green(String(use.line).padStart(gutter))}: ` : " ".repeat(gutter + 4)) + part,
    );
  });
  return `${[...wrapped(escapeControls(uses[0]!.file!), columns).map(magenta), ...lines].join("\n")}\n\n`;
}
