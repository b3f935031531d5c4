import { createRequire } from "node:module";
import { escapeControls } from "../core/escape.js";
import { readArguments, type Settings } from "./arguments.js";
import { UsageError } from "./command.js";
import { loadCommand } from "./commands/index.js";
import { HELP } from "./help.js";
import { jobsFor } from "./inputs.js";
import { outcomesOf } from "./schedule.js";
import { isTerminal, Terminal, wantsColours } from "./terminal.js";

const terminal = new Terminal();

async function run(args: string[]): Promise<void> {
  const request = readArguments(args);
  if (request === "help") return terminal.out(HELP);
  if (request === "version")
    return terminal.out(`${(createRequire(import.meta.url)("../package.json") as { version: string }).version}\n`);
  const { paths, ...call } = request;
  const command = await loadCommand(call.command);
  const jobs = await jobsFor(paths, call);
  const settings: Settings = {
    ...call,
    manyFiles: jobs.length > 1,
    stdoutIsTerminal: isTerminal(process.stdout),
    stdoutColours: wantsColours(process.stdout),
    stderrColours: wantsColours(process.stderr),
  };
  const task = await command.prepare(settings);
  const totals = { files: 0, failed: 0, data: [] as unknown[] };
  for await (const { output, problems, data } of outcomesOf(jobs, task, settings)) {
    if (problems !== "") {
      process.exitCode = 1;
      totals.failed++;
    }
    for (const chunk of output) await terminal.out(chunk);
    // Problems are what `check` is asked for, so as JSON they are its results.
    if (call.command === "check" && call.flags.json) await terminal.out(problems);
    else terminal.error(problems);
    if (data !== undefined) totals.data.push(data);
    terminal.progress(++totals.files, jobs.length);
  }
  terminal.clearProgress();
  if (await command.finish?.(totals, settings, terminal)) process.exitCode = 1;
}

function stop(error: NodeJS.ErrnoException): void {
  // The reader has seen enough, as `head` has.
  if (error.code === "EPIPE") process.exit();
  const isUsage = error instanceof UsageError;
  terminal.error(
    `kotlin-ast: ${escapeControls(error.message)}\n${isUsage ? "Run kotlin-ast --help for the usage.\n" : ""}`,
  );
  process.exit(isUsage ? 2 : 1);
}

process.stdout.on("error", stop);
process.stderr.on("error", () => process.exit());
run(process.argv.slice(2)).catch(stop);
