// Prints the places that a command has found: a line each in a pipe, and on a terminal their lines, file by file.
import picocolors from "picocolors";
import { escapeControls } from "../../core/escape.js";
import { CHUNK_SIZE } from "../../core/print.js";
import { type AstPosition, Source } from "../../core/source.js";
import { excerpt } from "../../klass/describe.js";
import { locate } from "../../parser/errors.js";
import { jsonLine } from "./format.js";
import type { Settings } from "../call/options.js";
import type { Terminal } from "./terminal.js";
import { count, shown, startWithin, widthOf } from "./text.js";

export interface Hit {
  readonly start: AstPosition;
  readonly stop: AstPosition;
  /** The lines to show on a terminal. By default all that it reaches over. */
  readonly line?: number | undefined;
  /** A name alone says little, so a pipe gets the line that it is in. */
  readonly showsLine?: boolean;
  /** A word about it, for people. */
  readonly remark?: string | undefined;
  /** What its JSON has beside the place. */
  readonly facts: () => object;
}

interface File {
  readonly path: string;
  readonly text: string;
}

const LONGEST_LINE = 160;
/** Of a longer match, a terminal shows the first lines. */
const MOST_LINES = 8;

function plainLine(
  { path, text }: File,
  { start, stop, facts, showsLine, remark }: Hit,
  json: boolean | undefined,
): string {
  const matched = text.slice(start.index, stop.index);
  const lineStart = Math.max(start.index - start.column + 1, start.index - LONGEST_LINE / 2);
  const quoted = showsLine ? /^.*/.exec(text.slice(lineStart, stop.index + LONGEST_LINE))![0].trim() : matched;
  return json
    ? jsonLine({ file: path, line: start.line, column: start.column, ...facts(), text: matched, start, stop })
    : `${locate(path, start, (remark ? `${remark}: ` : "") + escapeControls(excerpt(quoted, LONGEST_LINE)))}\n`;
}

/** By line: the hits to mark on it, which are none for a line of context. */
function linesToShow(hits: readonly Hit[], context: number, lastLine: number): Map<number, Hit[]> {
  const lines = new Map<number, Hit[]>();
  for (const hit of hits) {
    const [first, last] = [
      hit.line ?? hit.start.line,
      hit.line ?? Math.min(hit.stop.line, hit.start.line + MOST_LINES - 1),
    ];
    for (let line = Math.max(1, first - context); line <= Math.min(lastLine, last + context); line++) {
      if (!lines.has(line)) lines.set(line, []);
      if (line >= first && line <= last) lines.get(line)!.push(hit);
    }
  }
  return lines;
}

/** The line's text within `width`, from near its first hit if that lies far to the right. */
function markedLine(
  { text, lineStarts }: Source,
  line: number,
  hits: readonly Hit[],
  width: number,
  mark: (text: string) => string,
): string {
  const lineStart = lineStarts[line - 1]!;
  const end = lineStart + text.slice(lineStart, lineStarts[line]).trimEnd().length;
  const firstHit = Math.max(lineStart, hits[0]?.start.index ?? 0);
  let at = end - lineStart > width && firstHit - lineStart > width / 2 ? firstHit - Math.floor(width / 4) : lineStart;
  let result = at > lineStart ? "…" : "";
  let room = width - result.length - 1;
  const add = (to: number, paint: (text: string) => string): void => {
    if (to <= at || room < 0) return;
    const part = shown(text.slice(at, Math.min(to, at + width)));
    const fits = startWithin(part, room);
    room = fits === part ? room - widthOf(part) : -1;
    result += paint(fits) + (room < 0 ? "…" : "");
    at = to;
  };
  for (const { start, stop } of hits) {
    add(Math.min(start.index, end), String);
    add(Math.min(stop.index, end), mark);
  }
  add(end, String);
  return result;
}

function* groupedLines(
  { path, text }: File,
  hits: readonly Hit[],
  settings: Settings,
  context: number,
): Generator<string> {
  const { bold, dim, green, magenta, red } = picocolors.createColors(settings.stdoutColours);
  const source = new Source(text, path);
  const lines = linesToShow(hits, context, source.lineStarts.length - Number(/[\r\n]$/.test(text)));
  const numbers = [...lines.keys()].sort((a, b) => a - b);
  const gutter = String(numbers.at(-1)).length;
  yield `${magenta(escapeControls(path))}\n`;
  for (const [index, line] of numbers.entries()) {
    if (context > 0 && index > 0 && numbers[index - 1] !== line - 1) yield `${dim("--")}\n`;
    const remark = lines.get(line)!.find((hit) => hit.remark)?.remark;
    const aside = remark ? `  (${remark})` : "";
    const marked =
      markedLine(source, line, lines.get(line)!, settings.columns - gutter - 2 - aside.length, (part) =>
        bold(red(part)),
      ) + (aside && dim(aside));
    yield `${green(String(line).padStart(gutter))}${lines.get(line)!.length > 0 ? ":" : "-"} ${marked}\n`;
  }
  yield "\n";
}

function* plainLines(file: File, hits: Iterable<Hit>, { flags }: Settings): Generator<string> {
  for (const hit of hits) yield plainLine(file, hit, flags.json);
}

/** Asking for lines of `context` gives a pipe the grouped form too. */
export function* hitOutput(file: File, hits: readonly Hit[], settings: Settings, context?: number): Generator<string> {
  if (hits.length === 0) return;
  if (settings.flags["files-with-matches"]) {
    yield settings.flags.json ? jsonLine({ file: file.path }) : `${escapeControls(file.path)}\n`;
    return;
  }
  const isGrouped = !settings.flags.json && (settings.stdoutIsTerminal || context !== undefined);
  let chunk = "";
  for (const line of isGrouped ? groupedLines(file, hits, settings, context ?? 0) : plainLines(file, hits, settings)) {
    if ((chunk += line).length < CHUNK_SIZE) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** In a pipe, no output is the answer. On a terminal it looks like a fault. */
export function noteNoMatches(files: number, { stdoutIsTerminal, flags }: Settings, terminal: Terminal): void {
  if (stdoutIsTerminal && !flags.json) terminal.note(`no matches in ${count(files, "file")}\n`);
}
