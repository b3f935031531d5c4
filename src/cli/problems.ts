// Shows what went wrong with a file, as text with the source line or as JSON.
import picocolors from "picocolors";
import type { Diagnostic } from "../core/diagnostic.js";
import { escapeControls } from "../core/escape.js";
import { type AstPosition, Source } from "../core/source.js";
import { KotlinFileError } from "../node/errors.js";
import { KotlinLimitError, KotlinSyntaxError, locate } from "../parser/errors.js";
import type { Settings } from "./arguments.js";
import { count, TaskError } from "./command.js";
import { jsonLine } from "./format.js";

export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly start?: AstPosition | undefined;
  readonly stop?: AstPosition | undefined;
}

export function problemsOf(error: unknown): readonly (Problem | Diagnostic)[] {
  if (error instanceof KotlinSyntaxError) return error.diagnostics;
  if (error instanceof KotlinFileError) return [{ code: error.code, message: error.reason }];
  if (error instanceof KotlinLimitError)
    return [
      { code: error.limit === "maxSize" ? "too-large" : "too-deep", message: error.reason, start: error.position },
    ];
  return [
    {
      code: "failed",
      message:
        error instanceof TaskError ? error.message : `kotlin-ast failed on this file, which is a bug: ${String(error)}`,
    },
  ];
}

const CONTEXT = 60;
const MOST_SHOWN = 20;

const shown = (text: string): string => escapeControls(text.replaceAll("\t", "    "));

const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303F\uFF01-\uFF60]/gu;

/** In terminal cells. */
export const widthOf = (text: string): number =>
  text.replace(WIDE, "..").replace(/\p{M}/gu, "").replace(/[^]/gu, ".").length;

function excerpt(
  { text, lineStarts }: Source,
  start: AstPosition,
  stop: AstPosition,
  colours: ReturnType<typeof picocolors.createColors>,
): string {
  const lineStart = lineStarts[start.line - 1]!;
  const from = Math.max(lineStart, start.index - CONTEXT);
  const rest = /^[^\r\n]*/.exec(text.slice(start.index, start.index + CONTEXT + 1))![0];
  const before = (from > lineStart ? "…" : "") + shown(text.slice(from, start.index));
  const after = shown(rest.slice(0, CONTEXT)) + (rest.length > CONTEXT ? "…" : "");
  const carets = "^".repeat(Math.max(1, widthOf(shown(rest.slice(0, Math.min(CONTEXT, stop.index - start.index))))));
  const gutter = (label: string): string => colours.dim(`${label.padStart(String(start.line).length + 2)} |`);
  return `${gutter(String(start.line))} ${before}${after}\n${gutter("")} ${" ".repeat(widthOf(before))}${colours.red(carets)}\n`;
}

export function formatProblems(
  file: string,
  text: string | undefined,
  problems: readonly Problem[],
  settings: Settings,
): string {
  if (settings.flags.json) {
    return problems
      .map(({ code, message, start, stop }) =>
        jsonLine({ file, line: start?.line, column: start?.column, code, message, start, stop }),
      )
      .join("");
  }
  const colours = picocolors.createColors(settings.stderrColours);
  const source = text === undefined ? undefined : new Source(text, file);
  const reports = problems.slice(0, MOST_SHOWN).map(({ message, start, stop }) => {
    const headline = `${colours.bold(locate(file, start, ""))}${colours.red(escapeControls(message))}\n`;
    return source && start && stop ? headline + excerpt(source, start, stop, colours) : headline;
  });
  const hidden = problems.length - MOST_SHOWN;
  return (
    reports.join("") +
    (hidden > 0 ? `${locate(file, undefined, `${count(hidden, "more error")}; --json lists all`)}\n` : "")
  );
}
