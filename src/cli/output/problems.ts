// Shows what went wrong with a file, as text with the source line or as JSON.
import picocolors from "picocolors";
import type { Diagnostic } from "../../core/diagnostic.js";
import { escapeControls } from "../../core/escape.js";
import { type AstPosition, Source } from "../../core/source.js";
import { KotlinFileError } from "../../node/errors.js";
import { KotlinLimitError, KotlinSyntaxError, locate } from "../../parser/errors.js";
import { TaskError } from "../errors.js";
import { jsonLine } from "./format.js";
import type { Settings } from "../call/options.js";
import { count, shown, widthOf } from "./text.js";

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
  if (error instanceof TaskError)
    return [{ code: error.details.code ?? "failed", message: error.message, start: error.details.start }];
  if (error instanceof RangeError && error.message === "Invalid string length")
    return [{ code: "too-large", message: "a result is longer than the longest string that JavaScript can hold" }];
  return [{ code: "failed", message: `kotlin-ast failed on this file, which is a bug: ${String(error)}` }];
}

const CONTEXT = 60;
const MOST_SHOWN = 20;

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

const asJson = (file: string, problems: readonly Problem[], severity?: "warning"): string =>
  problems
    .map(({ code, message, start, stop }) =>
      jsonLine({ file, line: start?.line, column: start?.column, code, severity, message, start, stop }),
    )
    .join("");

export function formatWarnings(file: string, warnings: readonly Problem[], settings: Settings): string {
  if (warnings.length === 0 || settings.flags.json) return asJson(file, warnings, "warning");
  const { bold, yellow } = picocolors.createColors(settings.stderrColours);
  return warnings
    .map(({ message, start }) => `${bold(locate(file, start, ""))}${yellow("warning:")} ${escapeControls(message)}\n`)
    .join("");
}

export function formatProblems(
  file: string,
  text: string | undefined,
  problems: readonly Problem[],
  settings: Settings,
): string {
  if (problems.length === 0 || settings.flags.json) return asJson(file, problems);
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
