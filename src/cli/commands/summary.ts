import { parse } from "../../summary/summary.js";
import type { Command } from "../command.js";
import { treeOutput } from "../output/format.js";

export const command: Command = {
  bytesForAToken: 250,

  prepare: (settings) => (input) => {
    const file = parse(input.text, input.syntax);
    return { output: treeOutput(input, [file], settings), diagnostics: file.diagnostics };
  },
};
