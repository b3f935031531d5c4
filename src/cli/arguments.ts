import { parseArgs } from "node:util";
import { checkedEncoding } from "../node/encodings.js";
import type { Limits } from "../parser/limits.js";
import { UsageError } from "./command.js";
import { type CommandName, commands } from "./commands/index.js";

const OPTIONS = {
  check: { type: "boolean" },
  encoding: { type: "string" },
  "files-from": { type: "string" },
  help: { type: "boolean", short: "h" },
  info: { type: "boolean" },
  jobs: { type: "string", short: "j" },
  json: { type: "boolean" },
  "max-depth": { type: "string" },
  "max-size": { type: "string" },
  name: { type: "string", multiple: true },
  qualify: { type: "boolean" },
  script: { type: "boolean" },
  "stdin-filename": { type: "string" },
  tolerant: { type: "boolean" },
  transform: { type: "string", short: "t", multiple: true },
  version: { type: "boolean", short: "v" },
  write: { type: "boolean" },
} as const;

type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>["values"];

/** The options that only some commands take. */
const TAKEN_BY: { readonly [Name in keyof Flags]?: readonly CommandName[] } = {
  check: ["transform"],
  info: ["summary", "raw", "tokens"],
  name: ["annotations"],
  qualify: ["annotations"],
  tolerant: ["summary", "raw", "tokens", "check", "annotations", "query", "stubs"],
  transform: ["transform"],
  write: ["transform"],
};

export interface Call {
  readonly command: CommandName;
  readonly selector: string | undefined;
  readonly flags: Flags;
  readonly limits: Limits;
  readonly jobs: number | undefined;
}

/** All that a task depends on. It is sent to worker threads. */
export interface Settings extends Call {
  /** There is more than one input, so output says which file it is about. */
  readonly manyFiles: boolean;
  readonly stdoutIsTerminal: boolean;
  readonly stdoutColours: boolean;
  readonly stderrColours: boolean;
}

function wholeNumber(name: string, text: string | undefined, units = ""): number | undefined {
  if (text === undefined) return undefined;
  const [, digits, unit = ""] = /^([1-9]\d*)(?:([KMG])(?:i?B)?)?$/i.exec(text) ?? [];
  if (digits && units.includes(unit.toUpperCase()))
    return Number(digits) * 1024 ** (unit ? units.indexOf(unit.toUpperCase()) + 1 : 0);
  throw new UsageError(
    `--${name} takes a whole number above 0${units && ", such as 500000 or 20M"}, not ${JSON.stringify(text)}`,
  );
}

function split(args: string[]): { values: Flags; positionals: string[] } {
  try {
    const parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    if (parsed.values.encoding !== undefined) checkedEncoding(parsed.values.encoding);
    return { values: { ...parsed.values }, positionals: parsed.positionals };
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional.*|\n.*/s, ""), { cause: error });
  }
}

export function readArguments(args: string[]): "help" | "version" | (Call & { readonly paths: readonly string[] }) {
  const { values: flags, positionals } = split(args);
  const [name, ...operands] = positionals;
  if (flags.help || name === "help") return "help";
  if (flags.version) return "version";
  if (name === undefined || !Object.hasOwn(commands, name)) {
    const problem = name === undefined ? "a command is needed" : `unknown command ${JSON.stringify(name)}`;
    throw new UsageError(`${problem}; the commands are ${Object.keys(commands).join(", ")}`);
  }
  const command = name as CommandName;
  for (const [option, takers] of Object.entries(TAKEN_BY)) {
    if (option in flags && !takers.includes(command)) throw new UsageError(`${command} does not take --${option}`);
  }
  const selector = command === "query" ? operands.shift() : undefined;
  if (operands.length === 0 && flags["files-from"] === undefined) {
    throw new UsageError(
      `${command} needs ${command === "query" ? "a selector and " : ""}a file, a folder, a glob, or - for standard input`,
    );
  }
  if ([...operands, flags["files-from"]].filter((path) => path === "-").length > 1)
    throw new UsageError("standard input can only be read once");
  const limits = {
    maxSize: wholeNumber("max-size", flags["max-size"], "KMG"),
    maxDepth: wholeNumber("max-depth", flags["max-depth"]),
  };
  return { command, selector, flags, limits, jobs: wholeNumber("jobs", flags.jobs), paths: operands };
}
