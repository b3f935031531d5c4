// The output that several commands share.
import type { AstLike } from "../../core/ast.js";
import { escapeControls, unicodeEscape } from "../../core/escape.js";
import { printInChunks } from "../../core/print.js";
import { stringify, stringifyInChunks } from "../../core/stringify.js";
import type { SourceFile } from "../../node/source-files.js";
import type { Settings } from "../call/options.js";

/** The control characters that JSON leaves as they are. */
const safeJson = (json: string): string => json.replace(/[\x7f-\x9f]/g, unicodeEscape);

export const jsonLine = (record: object): string => `${safeJson(stringify(record))}\n`;

/** A line for standard error that is about the whole run. */
export const remark = (code: string, message: string, { flags }: Pick<Settings, "flags">): string =>
  flags.json ? jsonLine({ code, message }) : `kotlin-ast: ${escapeControls(message)}\n`;

/** Source goes to a pipe as it is. On a terminal, its control characters must not act. */
export const sourceText = (text: string, { stdoutIsTerminal }: Settings): string =>
  stdoutIsTerminal ? text.replace(/[^\t\r\n]+|\r(?!\n)/g, (run) => (run === "\r" ? "\n" : escapeControls(run))) : text;

const heading = ({ path }: SourceFile, { manyFiles }: Settings): string =>
  manyFiles ? `==> ${escapeControls(path)} <==\n` : "";

const nodeRecord = ({ path }: SourceFile, node: AstLike): object => ({
  file: path,
  ...(node as unknown as { toJSON(): object }).toJSON(),
});

/** Past this many characters of source, a tree's JSON may not fit in one string. */
const LARGE_SOURCE = 200_000;

export function* treeOutput(input: SourceFile, nodes: readonly AstLike[], settings: Settings): Generator<string> {
  if (!settings.flags.json) {
    yield heading(input, settings);
    yield* printInChunks(nodes, settings.flags);
    return;
  }
  for (const node of nodes) {
    if (input.text.length < LARGE_SOURCE || node.kind === "AstTerminal") {
      yield jsonLine(nodeRecord(input, node));
    } else {
      for (const chunk of stringifyInChunks(nodeRecord(input, node))) yield safeJson(chunk);
      yield "\n";
    }
  }
}
