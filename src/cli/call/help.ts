import { commandEntry, type CommandName, COMMANDS, optionEntries } from "./options.js";

const PATHS =
  "A PATH is a file, a folder, a glob, or - for source on standard input.\nWith no PATH, the current folder is read.";
const STATUS = "Exit status: 0 fine, 1 a file had a problem, 2 a wrong call, 130 interrupted.";

const rows = (title: string, lines: readonly (readonly [string, string])[]): string[] =>
  lines.length === 0 ? [] : [[title, ...lines.map(([name, text]) => `  ${name.padEnd(27)}  ${text}`)].join("\n")];

const optionRows = (entries: typeof optionEntries): [string, string][] =>
  entries.map(([name, { short, value, help }]) => [
    `${short ? `-${short}, ` : ""}--${name}${value ? ` ${value}` : ""}`,
    help,
  ]);

const withOperands = (name: CommandName): string => [name, ...Object.keys(commandEntry(name).operands ?? {})].join(" ");

const COMMON = rows("Options of every command", optionRows(optionEntries.filter(([, { only }]) => !only)));

function commandHelp(name: CommandName): string[] {
  const { summary, examples, takesNoPaths } = commandEntry(name);
  return [
    `Usage: kotlin-ast ${withOperands(name)} [OPTIONS]${takesNoPaths ? "" : " PATH..."}`,
    `${summary[0]!.toUpperCase()}${summary.slice(1)}.${takesNoPaths ? "" : `\n${PATHS}`}`,
    ["Examples", ...examples.map((example) => `  kotlin-ast ${name} ${example}`.trimEnd())].join("\n"),
    ...rows("Options", optionRows(optionEntries.filter(([, { only }]) => only?.includes(name)))),
  ];
}

function generalHelp(): string[] {
  const names = Object.keys(COMMANDS) as CommandName[];
  return [
    "Usage: kotlin-ast COMMAND [OPTIONS] PATH...",
    `${PATHS}\nRun kotlin-ast COMMAND --help for a command's own options, and examples.`,
    ...rows(
      "Commands",
      names.map((name) => [withOperands(name), commandEntry(name).summary]),
    ),
  ];
}

export const helpFor = (name: CommandName | undefined): string =>
  `${[...(name ? commandHelp(name) : generalHelp()), ...COMMON, STATUS].join("\n\n")}\n`;
