// What the commands that change files share: a checked new text, its diff, and the counts.
import { nodesInHand } from "../core/blame.js";
import { originOf } from "../core/ast.js";
import type { KlassFile } from "../klass/nodes.js";
import { KotlinSyntaxError } from "../parser/errors.js";
import { parseRaw } from "../parser/parse-raw.js";
import { write } from "../write/write.js";
import { parse } from "../summary/summary.js";
import type { Command, Input, TaskResult } from "./command.js";
import { coloured, diffOf } from "./diff.js";
import { messageOf, TaskError } from "./errors.js";
import { jsonLine, sourceText } from "./format.js";
import { scriptPlace } from "./guard.js";
import type { Settings } from "./options.js";
import { count } from "./text.js";

export async function rewritten(
  text: string,
  rewrite: (file: KlassFile) => KlassFile | Promise<KlassFile>,
  { syntax }: Input,
): Promise<string> {
  const file = parse(text, syntax);
  let result: string;
  try {
    result = write(await rewrite(file));
  } catch (error) {
    const inHand = nodesInHand(error).find((node) => originOf(node)?.source === originOf(file)!.source);
    throw new TaskError(`the codemod failed${scriptPlace(error)}: ${messageOf(error)}`, {
      start: inHand?.info.start,
      cause: error,
    });
  }
  try {
    if (result !== text) parseRaw(result, syntax);
    return result;
  } catch (error) {
    if (!(error instanceof KotlinSyntaxError)) throw error;
    const { start, message } = error.diagnostics[0]!;
    throw new TaskError(
      `the codemod's result does not parse (${start.line}:${start.column}: ${message}), so the file stays as it is`,
      { cause: error },
    );
  }
}

/** Its `data` says that the file changes. */
export function changeResult(input: Input, result: string, settings: Settings): TaskResult<true> {
  const { path, text, isStdin } = input;
  const { write: replaces = false, json } = settings.flags;
  const changed = result !== text && { data: true as const };
  if (replaces && isStdin)
    return { ...changed, output: [json ? jsonLine({ file: path, text: result }) : sourceText(result, settings)] };
  if (!changed) return {};
  const newText = replaces ? result : undefined;
  if (json)
    return {
      ...changed,
      newText,
      output: [jsonLine({ file: path, written: replaces, diff: diffOf(path, text, result) })],
    };
  return { ...changed, newText, output: replaces ? [] : [coloured(diffOf(path, text, result), settings)] };
}

export const countChanges: NonNullable<Command["finish"]> = ({ files, failed, data }, { flags }, terminal) => {
  const [changed, unchanged] = [data.length, files - failed - data.length];
  const totals = `${count(files, "file")}: ${changed} ${flags.write ? "changed" : "would change"}, ${unchanged} unchanged, ${failed} failed\n`;
  terminal.note(flags.json ? jsonLine({ files, changed, unchanged, failed }) : totals);
  return flags.check === true && changed > 0;
};
