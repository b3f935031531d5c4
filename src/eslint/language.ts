// The language `kotlin/kotlin`.
import type { FileError, Language } from "@eslint/core";
import type { KlassFile } from "../klass/nodes.js";
import { KotlinLimitError, KotlinSyntaxError } from "../parser/errors.js";
import { parse } from "../summary/summary.js";
import { matchesSelectorClass, type Mirror, visitorKeys } from "./mirror.js";
import { SourceCode } from "./source-code.js";
import type { KotlinLanguageOptions, KotlinSourceCode } from "./types.js";

function errorsOf(error: unknown): FileError[] {
  if (error instanceof KotlinLimitError)
    return [{ message: error.reason, line: error.position?.line ?? 1, column: error.position?.column ?? 1 }];
  if (!(error instanceof KotlinSyntaxError)) throw error;
  return error.diagnostics.map(({ message, start, stop }) => ({
    message,
    line: start.line,
    column: start.column,
    endLine: stop.line,
    endColumn: stop.column,
  }));
}

export const kotlin: Language<{
  LangOptions: KotlinLanguageOptions;
  Code: KotlinSourceCode;
  RootNode: KlassFile;
  Node: Mirror;
}> = {
  fileType: "text",
  lineStart: 1,
  columnStart: 1,
  nodeTypeKey: "type",
  visitorKeys,
  matchesSelectorClass,
  // JavaScript's rules read this as they start, in a config that gives them all files.
  defaultLanguageOptions: { parserOptions: {} },

  validateLanguageOptions({ script }) {
    if (script !== undefined && typeof script !== "boolean")
      throw new TypeError("languageOptions.script must be true or false");
  },

  parse({ path, body }, { languageOptions }) {
    try {
      return { ok: true, ast: parse(body as string, { filename: path, script: languageOptions.script }) };
    } catch (error) {
      return { ok: false, errors: errorsOf(error) };
    }
  },

  createSourceCode: ({ body }, { ast }) => new SourceCode(body as string, ast),
};
