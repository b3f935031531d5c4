import { tokenize } from "../../parser/parse-raw.js";
import type { Command } from "../command.js";
import { treeOutput } from "../output/format.js";

export const command: Command = {
  bytesForAToken: 100,

  prepare: (settings) => (input) => ({ output: treeOutput(input, tokenize(input.text, input.syntax), settings) }),
};
