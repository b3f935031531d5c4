// What people type out of habit from ripgrep and ast-grep. It works, or the error says what does.
import { existsSync } from "node:fs";
import { UsageError } from "../errors.js";
import type { Flags } from "./options.js";

const CONTEXT = "use -C N, which shows the lines on both sides";
const CASE = "a pattern matches names exactly. To ignore case, use a metavariable: --where 'F=^[Ll]og$'";
const DIFF = "without --write you get a diff to read first, and git add -p takes parts of a change";
const GLOB = "give a glob as the PATH, as in '**/*Test.kt', or leave files out with --exclude GLOB";
const WRITE = "use --write to change the files";
const KOTLIN = "leave it out, since only Kotlin is read";
const LINES = "leave it out, since each match has its line number";

const ADVICE: Readonly<Record<string, string>> = {
  ...{ "-A": CONTEXT, "-B": CONTEXT, "--after": CONTEXT, "--before": CONTEXT },
  ...{ "--after-context": CONTEXT, "--before-context": CONTEXT },
  ...{ "-i": `${CASE}. There is no interactive mode: ${DIFF}`, "--ignore-case": CASE, "--interactive": DIFF },
  ...{ "-g": GLOB, "--glob": GLOB, "--globs": GLOB },
  ...{ "-U": `${WRITE}. A pattern matches across lines as it is`, "--update-all": WRITE, "--fix": WRITE },
  ...{ "-e": "give the pattern as it is, or with -p", "--lang": KOTLIN, "-n": LINES, "--line-number": LINES },
};

export const adviceOn = (option: string): string | undefined => ADVICE[option];

/** The words of a call with `-p PATTERN` in the pattern's place. ast-grep's `run`, `scan` and `-l kotlin` get advice. */
export function withHabits(words: readonly string[], flags: Flags): string[] {
  const [command, ...rest] = words;
  if (command === "run" || command === "scan")
    throw new UsageError(`there is no ${command}; use search${command === "scan" ? " --rules FILE" : ""}`);
  if (flags.pattern !== undefined && flags.rules !== undefined)
    throw new UsageError("--pattern cannot go with --rules; each rule has its own pattern");
  const language = rest.findIndex((word) => /^(?:kotlin|kt)$/i.test(word) && !existsSync(word));
  if (flags["files-with-matches"] && language >= 0 && (flags.pattern !== undefined || rest.length > 1))
    throw new UsageError(`-l lists the files that match. Leave out "-l ${rest[language]}", since only Kotlin is read`);
  return flags.pattern === undefined || command === undefined ? [...words] : [command, flags.pattern, ...rest];
}
