// From the words of a call to what it asks for.
import { parseArgs } from "node:util";
import { suggestion } from "../../core/suggest.js";
import { checkedEncoding } from "../../node/encodings.js";
import { checkingUsage, messageOf, UsageError } from "../errors.js";
import { adviceOn, withHabits } from "./habits.js";
import { type Call, commandEntry, type CommandName, COMMANDS, type Flags, optionEntries, OPTIONS } from "./options.js";

export type Request =
  { readonly help: CommandName | undefined } | "version" | (Call & { readonly paths: readonly string[] });

export function wholeNumber(name: string, text: string | undefined, units = ""): number | undefined {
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
    const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
    return { values: { ...values }, positionals };
  } catch (error) {
    const message = messageOf(error).replace(/\. To specify a positional.*|\n.*/s, "");
    const unknown = /^Unknown option '(.*)'/.exec(message)?.[1] ?? "";
    const habit = adviceOn(unknown);
    if (habit) throw new UsageError(`${message}; ${habit}`, { cause: error });
    const advice = unknown.startsWith("--")
      ? suggestion(
          unknown,
          optionEntries.map(([name]) => `--${name}`),
        )
      : "";
    throw new UsageError(message + advice, { cause: error });
  }
}

function commandNamed(name: string | undefined): CommandName {
  const names = Object.keys(COMMANDS);
  if (name === undefined) throw new UsageError(`a command is needed; the commands are ${names.join(", ")}`);
  if (/[$(){]/.test(name)) throw new UsageError("to look for a pattern, write search before it");
  if (!names.includes(name)) throw new UsageError(`unknown command ${JSON.stringify(name)}${suggestion(name, names)}`);
  return name as CommandName;
}

function checkFlags(command: CommandName, flags: Flags): void {
  for (const [option, { only }] of optionEntries) {
    if (option in flags && only?.includes(command) === false)
      throw new UsageError(`${command} does not take --${option}`);
  }
  if (flags.write && flags.check) throw new UsageError("--check changes no file, so it cannot go with --write");
  if (flags["files-with-matches"] && (flags.count || flags.context !== undefined))
    throw new UsageError(`--files-with-matches cannot go with ${flags.count ? "--count" : "--context"}`);
  if (flags.encoding !== undefined) checkingUsage(() => checkedEncoding(flags.encoding!));
}

export function readArguments(args: string[]): Request {
  const { values: flags, positionals } = split(args);
  const [name, ...paths] = withHabits(positionals, flags);
  if (flags.help || name === "help")
    return { help: positionals.find((word): word is CommandName => Object.hasOwn(COMMANDS, word)) };
  if (flags.version) return "version";
  const command = commandNamed(name);
  checkFlags(command, flags);
  // A rule file has the patterns.
  const needed =
    flags.rules !== undefined && command === "search" ? [] : Object.values(commandEntry(command).operands ?? {});
  const operands = paths.splice(0, needed.length);
  const { takesNoPaths } = commandEntry(command);
  if (takesNoPaths && paths.length > 0)
    throw new UsageError(`${command} takes no path; the editor says which folders are open`);
  if (operands.length < needed.length) throw new UsageError(`${command} needs ${needed.join(" and ")}`);
  if (!takesNoPaths && paths.length === 0 && flags["files-from"] === undefined) {
    if (flags.write) throw new UsageError("--write needs a file, a folder or a glob; for the current folder, give .");
    paths.push(".");
  }
  if ([...paths, flags["files-from"]].filter((path) => path === "-").length > 1)
    throw new UsageError("standard input can only be read once");
  const limits = {
    maxSize: wholeNumber("max-size", flags["max-size"], "KMG"),
    maxDepth: wholeNumber("max-depth", flags["max-depth"]),
  };
  return { command, operands, flags, limits, jobs: wholeNumber("jobs", flags.jobs), paths };
}
