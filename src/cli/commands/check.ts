import { parseRaw } from "../../parser/parse-raw.js";
import type { Command } from "../command.js";
import { count } from "../output/text.js";

export const command: Command = {
  bytesForAToken: 0,

  prepare: () => (input) => ({ diagnostics: parseRaw(input.text, input.syntax).diagnostics }),

  finish({ files, failed }, { manyFiles, flags }, terminal) {
    if (manyFiles && !flags.json) terminal.note(`${count(files, "file")} checked, ${failed} with problems\n`);
    return false;
  },
};
