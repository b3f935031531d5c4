import { parseRaw } from "../../parser/parse-raw.js";
import type { Command } from "../command.js";
import { treeOutput } from "../output/format.js";

export const command: Command = {
  bytesForAToken: 1300,

  prepare: (settings) => (input) => {
    const root = parseRaw(input.text, input.syntax);
    return { output: treeOutput(input, [root], settings), diagnostics: root.diagnostics };
  },
};
