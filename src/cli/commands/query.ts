import { escapeControls } from "../../core/escape.js";
import { excerpt } from "../../klass/describe.js";
import type { Ast } from "../../klass/nodes.js";
import { locate } from "../../parser/errors.js";
import { parseRaw } from "../../parser/parse-raw.js";
import { select } from "../../select/select.js";
import { parseSelector, picksRawNodes } from "../../select/selector-syntax.js";
import { parse } from "../../summary/summary.js";
import { type Command, type Input, UsageError } from "../command.js";
import { jsonLine } from "../format.js";

const LONGEST_LINE = 160;

function* matchLines({ path, text }: Input, nodes: readonly Ast[], json: boolean | undefined): Generator<string> {
  for (const node of nodes) {
    const { start, stop } = node.info;
    const matched = text.slice(start.index, stop.index);
    yield json
      ? jsonLine({
          file: path,
          line: start.line,
          column: start.column,
          kind: node.kind,
          description: node.description,
          text: matched,
          start,
          stop,
        })
      : `${locate(path, start, escapeControls(excerpt(matched, LONGEST_LINE)))}\n`;
  }
}

export const command: Command = {
  prepare({ selector = "", flags }) {
    let raw: boolean;
    try {
      raw = picksRawNodes(parseSelector(selector));
    } catch (error) {
      throw new UsageError((error as Error).message, { cause: error });
    }
    return (input) => {
      const root = (raw ? parseRaw : parse)(input.text, input.syntax);
      return { output: matchLines(input, select(root, selector), flags.json), diagnostics: root.diagnostics };
    };
  },
};
