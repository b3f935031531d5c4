// One run of a command over its files: it prints, writes and counts, and knows how far it got.
import { setImmediate } from "node:timers/promises";
import { writeSource } from "../../node/source-files.js";
import type { Command } from "../command.js";
import type { Stop } from "../errors.js";
import { remark } from "../output/format.js";
import { onFault } from "./guard.js";
import type { Settings } from "../call/options.js";
import { failure, type Job, type Outcome, processorFor } from "./process-file.js";
import { outcomesOf } from "./schedule.js";
import { catchSignals } from "./signals.js";
import type { Terminal } from "../output/terminal.js";
import { count } from "../output/text.js";

export class Run {
  readonly #totals = { files: 0, failed: 0, data: [] as unknown[] };
  #stopped: Stop | undefined;
  #isOver = false;
  /** Stops waiting for the file in hand. */
  #abandon = (): void => undefined;

  constructor(
    private readonly command: Command,
    private readonly settings: Settings,
    private readonly terminal: Terminal,
  ) {}

  /** Gives the exit status, and whether threads or a codemod may still be at work. */
  async over(jobs: readonly Job[]): Promise<{ status: number; wasStopped: boolean }> {
    const { command, settings, terminal } = this;
    onFault(this.#stop);
    const processor = await processorFor(command, settings);
    // A file is written without a pause, so a signal that waits for the next one finds no file half done.
    const releaseSignals = settings.flags.write ? catchSignals(this.#stop) : undefined;
    const outcomes = outcomesOf(jobs, processor, settings, this.#stop);
    while (!this.#stopped && this.#isWanted()) {
      const next = await new Promise<IteratorResult<Outcome> | undefined>((resolve, reject) => {
        this.#abandon = () => resolve(undefined);
        outcomes.next().then(resolve, reject);
      });
      if (!next || next.done || this.#stopped) break;
      await this.#take(next.value);
      terminal.progress(this.#totals.files, jobs.length);
      // Signals and a codemod's timers are only heard when the event loop turns.
      if (settings.flags.write || settings.flags.transform) await setImmediate();
    }
    // It may think for long without a turn of the event loop, and has nothing to lose until it writes.
    if (command.writesTogether) releaseSignals?.();
    terminal.clearProgress();
    const [stopped, isCutShort] = [this.#stopped, !this.#isWanted()];
    if (stopped) this.#say(`${stopped.reason}; stopped after ${this.#totals.files} of ${count(jobs.length, "file")}`);
    this.#isOver = true;
    const fails = !isCutShort && (await command.finish?.({ ...this.#totals, isWhole: !stopped }, settings, terminal));
    const lostOutput = terminal.outputError !== undefined && terminal.outputError.code !== "EPIPE";
    if (lostOutput) this.#say(`cannot write the output: ${terminal.outputError!.message}`);
    const status = this.#stopped?.status ?? Number(fails || lostOutput || this.#totals.failed > 0);
    return { status, wasStopped: stopped !== undefined || isCutShort };
  }

  /** With nobody reading, a run goes on only if it is there for its effect or its status. */
  #isWanted(): boolean {
    const { command, flags } = this.settings;
    return !this.terminal.outputError || command === "check" || flags.write === true || flags.check === true;
  }

  readonly #stop = (stop: Stop): void => {
    if (this.#stopped) return;
    this.#stopped = stop;
    this.#abandon();
    if (!this.#isOver) return;
    this.#say(stop.reason);
    process.exitCode = stop.status;
    end();
  };

  #say(message: string): void {
    this.terminal.error(remark("stopped", message, this.settings));
  }

  #written(outcome: Outcome): Outcome {
    if (!outcome.write) return outcome;
    const { source, text } = outcome.write;
    try {
      writeSource(source, text);
    } catch (error) {
      return failure(source.path, error, this.settings);
    }
    this.terminal.noteWritten(source.path, this.settings.flags);
    return outcome;
  }

  async #take(outcome: Outcome): Promise<void> {
    const { settings, terminal } = this;
    const { output, problems, warnings = "", data } = this.#written(outcome);
    this.#totals.files++;
    if (problems !== "") this.#totals.failed++;
    if (data !== undefined) this.#totals.data.push(data);
    for (const chunk of output) {
      await terminal.out(chunk);
      if (terminal.outputError) break;
    }
    terminal.error(warnings);
    // Problems are what `check` is asked for, so as JSON they are its results.
    if (settings.command === "check" && settings.flags.json) await terminal.out(problems);
    else terminal.error(problems);
  }
}

/** The guard replaces `process.exit` once a codemod is loaded. */
export const end = process.exit.bind(process);
