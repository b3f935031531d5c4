// A file that does not parse, such as a template, stops a rename only if it has one of the two names.
import type { Diagnostic } from "../../core/diagnostic.js";
import { indexOfWord } from "../../parser/whole-words.js";
import type { Task } from "../command.js";
import type { Settings } from "../call/options.js";
import { formatProblems, formatWarnings } from "../output/problems.js";
import { type KeptFile, storeFile } from "./stored-files.js";
import type { Terminal } from "../output/terminal.js";

export interface MaybeBroken extends KeptFile {
  readonly errors: readonly Diagnostic[];
}

/** What does parse of a broken file is part of the project, since it may link a class to its supertypes. */
export const storeEvenIfBroken: Task<MaybeBroken> = async (input) => {
  const { data, diagnostics = [] } = await storeFile({ ...input, syntax: { ...input.syntax, tolerant: true } });
  return { data: { ...data!, errors: diagnostics } };
};

/** Reports the errors of the files that have one of the names, or of all if the names are not known. Gives their number. */
export function reportBroken(
  files: readonly MaybeBroken[],
  names: readonly string[] | undefined,
  settings: Settings,
  terminal: Terminal,
): number {
  let inTheWay = 0;
  for (const { filename = "", text, errors } of files) {
    const [first] = errors;
    if (!first) continue;
    if (names?.some((name) => indexOfWord(text, name) >= 0) ?? true) {
      terminal.error(formatProblems(filename, text, errors, settings));
      inTheWay++;
    } else {
      const message = `this file does not parse, but it does not have the name ${names![0]}`;
      terminal.error(formatWarnings(filename, [{ code: "unparsed", message, start: first.start }], settings));
    }
  }
  return inTheWay;
}
