// One call of the command, from its arguments to its exit status.
import { createRequire } from "node:module";
import { escapeControls } from "../core/escape.js";
import { readArguments } from "./call/arguments.js";
import { loadCommand } from "./commands/index.js";
import { messageOf, UsageError } from "./errors.js";
import { remark } from "./output/format.js";
import { helpFor } from "./call/help.js";
import { jobsFor } from "./call/inputs.js";
import { COMMANDS, type Settings } from "./call/options.js";
import { end, Run } from "./running/run.js";
import { isTerminal, Terminal, wantsColours } from "./output/terminal.js";

const terminal = new Terminal();
const args = process.argv.slice(2);

const version = (): string => (createRequire(import.meta.url)("../../package.json") as { version: string }).version;

async function main(): Promise<void> {
  const request = readArguments(args);
  if (request === "version") return terminal.out(`${version()}\n`);
  if ("help" in request) return terminal.out(helpFor(request.help));
  const { paths, ...call } = request;
  if (call.command === "lsp") return (await import("./commands/lsp.js")).serveWith(call, version());
  const command = await loadCommand(call.command);
  const recover = async (files: string[]): Promise<boolean> => {
    const { recoverWrites } = await import("../node/recover-writes.js");
    const found = recoverWrites(files, call.flags.write === true);
    for (const { message } of found) terminal.error(remark("recovery", message, call));
    if (call.flags.write && found.some(({ isUnsettled }) => isUnsettled)) end(1);
    return found.length > 0;
  };
  const caresForLeftovers = call.flags.write || command.writesTogether;
  const { jobs, ...found } = await jobsFor(
    [...paths, ...(command.ownPaths?.(call) ?? [])],
    call,
    typeof command.readsJava === "function" ? command.readsJava(call.flags) : command.readsJava === true,
    caresForLeftovers ? recover : undefined,
  );
  const mayColour = !call.flags["no-color"];
  const settings: Settings = {
    ...call,
    ...found,
    paths: jobs.map(({ path }) => path),
    manyFiles: jobs.length > 1,
    stdoutIsTerminal: isTerminal(process.stdout),
    stdoutColours: mayColour && wantsColours(process.stdout),
    stderrColours: mayColour && wantsColours(process.stderr),
    columns: process.stdout.columns || 80,
  };
  terminal.quiet = call.flags.quiet ?? false;
  const { status, wasStopped } = await new Run(command, settings, terminal).over(jobs);
  // A codemod may have set a status of its own.
  if (status !== 0) process.exitCode = status;
  if (wasStopped) end();
}

main().catch((error: unknown) => {
  const command = Object.hasOwn(COMMANDS, args[0] ?? "") ? ` ${args[0]}` : "";
  const advice = error instanceof UsageError ? `Run kotlin-ast${command} --help for the usage.\n` : "";
  terminal.error(`kotlin-ast: ${messageOf(error).split("\n").map(escapeControls).join("\n")}\n${advice}`);
  end(error instanceof UsageError ? 2 : 1);
});
