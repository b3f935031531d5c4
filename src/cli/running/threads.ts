// The main thread's side of a worker.
import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import type { Worker } from "node:worker_threads";
import { messageOf, type Stop } from "../errors.js";
import type { Job, Outcome } from "./process-file.js";

/** What a worker sends: the outcomes of its oldest batch, or why the run cannot go on. */
export type Report = { readonly outcomes: readonly Outcome[] } | { readonly stop: Stop };

/** How long a codemod's timers get, to fail if they are going to. */
const LAST_WORDS_MS = 1000;

export class Helper {
  readonly #waiting: ((outcomes: readonly Outcome[]) => void)[] = [];

  constructor(
    private readonly worker: Worker,
    stop: (stop: Stop) => void,
  ) {
    worker.on("message", (report: Report) => {
      if ("stop" in report) return stop(report.stop);
      this.#waiting.shift()!(report.outcomes);
      // An idle worker must not hide that the main thread waits for nothing.
      if (this.batches === 0) worker.unref();
    });
    worker.on("error", (error) => stop({ reason: `a thread failed: ${messageOf(error)}`, status: 1 }));
    worker.on("exit", () => this.batches > 0 && stop({ reason: "a thread ended early", status: 1 }));
    worker.unref();
  }

  /** How many it has been given and not finished. */
  get batches(): number {
    return this.#waiting.length;
  }

  run(jobs: readonly Job[]): Promise<readonly Outcome[]> {
    this.worker.ref();
    this.worker.postMessage(jobs);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** Lets it end by itself, with all that its codemod prints or throws at the end. */
  async finish(): Promise<void> {
    this.worker.ref();
    this.worker.postMessage(undefined);
    await Promise.race([once(this.worker, "exit"), setTimeout(LAST_WORDS_MS, undefined, { ref: false })]).catch(
      () => undefined,
    );
  }

  dismiss(): void {
    this.worker.unref();
  }
}
