// What the commands that change files share: a checked new text, its diff, and the counts.
import { nodesInHand } from "../../core/blame.js";
import { originOf } from "../../core/ast.js";
import { infoOf, type Span } from "../../core/source.js";
import { excerpt } from "../../klass/describe.js";
import type { KlassFile } from "../../klass/nodes.js";
import { KotlinSyntaxError } from "../../parser/errors.js";
import { parseRaw } from "../../parser/parse-raw.js";
import { droppedComments, squeezed } from "../../write/comments/dropped-comments.js";
import { writeTree, type Written } from "../../write/write.js";
import type { Command, Input, TaskResult } from "../command.js";
import { coloured, diffOf } from "../output/diff.js";
import { messageOf, TaskError } from "../errors.js";
import { jsonLine, sourceText } from "../output/format.js";
import { scriptPlace } from "../running/guard.js";
import type { Settings } from "../call/options.js";
import type { Problem } from "../output/problems.js";
import { count } from "../output/text.js";

export interface Rewritten {
  readonly text: string;
  readonly warnings: readonly Problem[];
}

const warningOf = (comment: Span): Problem => ({
  code: "dropped-comment",
  message: `this comment is dropped: ${excerpt(squeezed(comment))}`,
  ...infoOf(comment),
});

export async function rewritten(
  file: KlassFile,
  rewrite: (file: KlassFile) => KlassFile | Promise<KlassFile>,
  { syntax }: Input,
  what = "the codemod",
): Promise<Rewritten> {
  const { source } = originOf(file)!;
  let written: Written;
  try {
    written = writeTree(await rewrite(file));
  } catch (error) {
    const inHand = nodesInHand(error).find((node) => originOf(node)?.source === source);
    throw new TaskError(`${what} failed${scriptPlace(error)}: ${messageOf(error)}`, {
      start: inHand?.info.start,
      cause: error,
    });
  }
  if (written.text === source.text) return { text: source.text, warnings: [] };
  try {
    parseRaw(written.text, syntax);
    return { text: written.text, warnings: droppedComments(file, written).map(warningOf) };
  } catch (error) {
    if (!(error instanceof KotlinSyntaxError)) throw error;
    const { start, message } = error.diagnostics[0]!;
    throw new TaskError(
      `${what}'s result does not parse (${start.line}:${start.column}: ${message}), so the file stays as it is`,
      { cause: error },
    );
  }
}

/** Its `data` says that the file changes. */
export function changeResult(
  input: Pick<Input, "path" | "text" | "isStdin">,
  { text: result, warnings }: Rewritten,
  settings: Settings,
): TaskResult<true> {
  const { path, text, isStdin } = input;
  const { write: replaces = false, json } = settings.flags;
  const changed = result !== text && { data: true as const };
  if (replaces && isStdin)
    return {
      ...changed,
      warnings,
      output: [json ? jsonLine({ file: path, text: result }) : sourceText(result, settings)],
    };
  if (!changed) return { warnings };
  const newText = replaces ? result : undefined;
  if (json)
    return {
      ...changed,
      warnings,
      newText,
      output: [jsonLine({ file: path, written: replaces, diff: diffOf(path, text, result) })],
    };
  return { ...changed, warnings, newText, output: replaces ? [] : [coloured(diffOf(path, text, result), settings)] };
}

export const countChanges: NonNullable<Command["finish"]> = ({ files, failed, data }, { flags }, terminal) => {
  const [changed, unchanged] = [data.length, files - failed - data.length];
  const totals = `${count(files, "file")}: ${changed} ${flags.write ? "changed" : "would change"}, ${unchanged} unchanged, ${failed} failed\n`;
  terminal.note(flags.json ? jsonLine({ files, changed, unchanged, failed }) : totals);
  return flags.check === true && changed > 0;
};
