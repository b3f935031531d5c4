import { parseRaw } from "../../parser/parse-raw.js";
import { type Command, count } from "../command.js";

export const command: Command = {
  prepare: () => (input) => ({ diagnostics: parseRaw(input.text, input.syntax).diagnostics }),

  finish({ files, failed }, { manyFiles, flags }, terminal) {
    if (manyFiles && !flags.json) terminal.error(`${count(files, "file")} checked, ${failed} with problems\n`);
    return Promise.resolve(false);
  },
};
