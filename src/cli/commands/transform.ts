import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import picocolors from "picocolors";
import { writeSource } from "../../node/source-files.js";
import { KotlinSyntaxError } from "../../parser/errors.js";
import { parseRaw } from "../../parser/parse-raw.js";
import { write } from "../../rewrite/write.js";
import { parse } from "../../summary/summary.js";
import type { Settings } from "../arguments.js";
import { type Codemod, loadCodemod } from "../codemods.js";
import { type Command, count, type Input, TaskError, UsageError } from "../command.js";
import { jsonLine, sourceText } from "../format.js";

async function rewritten(text: string, codemod: Codemod, { syntax }: Input): Promise<string> {
  const file = parse(text, syntax);
  let result: string;
  try {
    result = write(await codemod(file));
  } catch (error) {
    throw new TaskError(`the codemod failed: ${error instanceof Error ? error.message : String(error)}`, {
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

function diffOf({ path, text }: Input, result: string): string {
  const name = path.replace(/^(?:\.?\/)+/, "");
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, text, result, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

function coloured(diff: string, settings: Settings): string {
  const { bold, cyan, green, red } = picocolors.createColors(settings.stdoutColours);
  const paint = (line: string): string =>
    (/^(?:--- a|\+\+\+ b)\//.test(line) ? bold : line[0] === "@" ? cyan : line[0] === "+" ? green : red)(line);
  return sourceText(diff, settings).replace(/^[-+@].*/gm, paint);
}

export const command: Command<true> = {
  async prepare(settings) {
    const { transform: names = [], write: replaces, check, json } = settings.flags;
    if (names.length === 0)
      throw new UsageError("transform needs -t with a module, or organize-imports, or remove-explicit-type");
    if (replaces && check) throw new UsageError("--check changes no file, so it cannot go with --write");
    const codemods = await Promise.all(names.map(loadCodemod));
    return async (input) => {
      let result = input.text;
      for (const codemod of codemods) result = await rewritten(result, codemod, input);
      const changed = result !== input.text ? { data: true as const } : undefined;
      if (replaces && input.isStdin)
        return {
          ...changed,
          output: [json ? jsonLine({ file: input.path, text: result }) : sourceText(result, settings)],
        };
      if (!changed) return {};
      if (replaces) writeSource(input, result);
      if (json)
        return {
          ...changed,
          output: [jsonLine({ file: input.path, written: replaces === true, diff: diffOf(input, result) })],
        };
      return { ...changed, output: replaces ? [] : [coloured(diffOf(input, result), settings)] };
    };
  },

  finish({ files, failed, data }, { flags }, terminal) {
    const [changed, unchanged] = [data.length, files - failed - data.length];
    const totals = `${count(files, "file")}: ${changed} ${flags.write ? "changed" : "would change"}, ${unchanged} unchanged, ${failed} failed\n`;
    terminal.error(flags.json ? jsonLine({ files, changed, unchanged, failed }) : totals);
    return Promise.resolve(flags.check === true && changed > 0);
  },
};
