import { stubs } from "../../codemods/stubs.js";
import { escapeControls } from "../../core/escape.js";
import { write } from "../../write/write.js";
import { parse } from "../../summary/summary.js";
import type { Command } from "../command.js";
import { jsonLine, sourceText } from "../output/format.js";

export const command: Command = {
  bytesForAToken: 400,

  prepare: (settings) => (input) => {
    const file = parse(input.text, input.syntax);
    const text = write(stubs(file), { reuseSource: false });
    const heading = settings.manyFiles ? `// ${escapeControls(input.path)}\n` : "";
    const output = settings.flags.json ? jsonLine({ file: input.path, text }) : heading + sourceText(text, settings);
    return { output: [output], diagnostics: file.diagnostics };
  },
};
