// Shares the files among the main thread and its workers, and gives their outcomes in order.
import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { v8 } from "../../node/lazy.js";
import type { Stop } from "../errors.js";
import type { Settings } from "../call/options.js";
import type { Job, Outcome, Processor } from "./process-file.js";
import { Helper } from "./threads.js";

const BATCH_FILES = 32;
/** A thread has to compile the parser anew, and only pays that back over this much source. */
const BYTES_FOR_A_THREAD = 8 * 1024 * 1024;
/** With one batch in reserve, a worker is never idle while the main thread is busy. */
const BATCHES_FOR_A_WORKER = 3;
/** How many batches each thread may be ahead of the output. It bounds the memory. */
const BATCHES_AHEAD = 8;
const LARGE_FILE = 128 * 1024;
const SAMPLED_FILES = 100;

function sizeOf({ path, bytes }: Job): number {
  try {
    return bytes?.length ?? statSync(path).size;
  } catch {
    return 0;
  }
}

/** The tree of a large file is too long to send in one piece, so the main thread streams it. */
const staysInMainThread = (job: Job, { command }: Settings): boolean =>
  job.bytes !== undefined ||
  job.error !== undefined ||
  (["summary", "raw", "tokens"].includes(command) && sizeOf(job) > LARGE_FILE);

function batchesOf(jobs: readonly Job[], threads: number, settings: Settings): { jobs: Job[]; stays: boolean }[] {
  const size = Math.min(BATCH_FILES, Math.ceil(jobs.length / threads / BATCHES_AHEAD));
  const batches: { jobs: Job[]; stays: boolean }[] = [];
  for (const job of jobs) {
    const [last, stays] = [batches.at(-1), staysInMainThread(job, settings)];
    if (last && !stays && !last.stays && last.jobs.length < size) last.jobs.push(job);
    else batches.push({ jobs: [job], stays });
  }
  return batches;
}

const runsUsersCode = ({ flags }: Settings): boolean => flags.transform?.some((name) => /[./\\]/.test(name)) ?? false;

function threadsFor(jobs: readonly Job[], settings: Settings): number {
  if (jobs.length < 2 || "deno" in process.versions) return 1;
  // Each thread reads the project's files for itself, and only the main one has standard input.
  if (settings.command === "annotations" && jobs.some(({ bytes }) => bytes)) return 1;
  if (settings.jobs !== undefined) return Math.min(settings.jobs, jobs.length);
  // A user's codemod may keep state from file to file, so it gets threads only when they are asked for.
  // Each thread would also read the whole project for itself.
  const { transform = [], type } = settings.flags;
  const needsProject =
    type !== undefined || ["add-missing-imports", "replace-deprecated"].some((name) => transform.includes(name));
  if (runsUsersCode(settings) || needsProject) return 1;
  const stride = Math.ceil(jobs.length / SAMPLED_FILES);
  const bytes = jobs.reduce((sum, job, index) => sum + (index % stride === 0 ? stride * sizeOf(job) : 0), 0);
  // One core is left to the engine's compiler and collector.
  return Math.min(availableParallelism() - 1, Math.floor(bytes / BYTES_FOR_A_THREAD), jobs.length);
}

async function* shared(
  batches: ReturnType<typeof batchesOf>,
  processor: Processor,
  helpers: readonly Helper[],
): AsyncGenerator<Outcome> {
  const results = new Map<number, readonly Outcome[]>();
  let next = 0;
  let head = 0;
  let wake = (): void => undefined;
  const take = (): number | undefined => {
    while (batches[next]?.stays) next++;
    return next < Math.min(batches.length, head + BATCHES_AHEAD * (helpers.length + 1)) ? next++ : undefined;
  };
  const feed = (helper: Helper): void => {
    for (let at; helper.batches < BATCHES_FOR_A_WORKER && (at = take()) !== undefined;) {
      const index = at;
      void helper.run(batches[index]!.jobs).then((outcomes) => {
        results.set(index, outcomes);
        feed(helper);
        wake();
      });
    }
  };
  for (; head < batches.length; head++) {
    helpers.forEach(feed);
    while (!results.has(head)) {
      const own = batches[head]!.stays ? head : take();
      if (own === undefined) {
        await new Promise<void>((resolve) => (wake = resolve));
        continue;
      }
      const outcomes: Outcome[] = [];
      for (const job of batches[own]!.jobs) outcomes.push(await processor(job));
      results.set(own, outcomes);
      // The workers' messages only arrive when the event loop turns.
      await setImmediate();
    }
    yield* results.get(head)!;
    results.delete(head);
  }
}

const MANY_FILES = 50;

/** Changing a flag voids Node's own compiled code, so this is not for a few files. */
function tuneEngine(): void {
  if ("bun" in process.versions || "deno" in process.versions) return;
  const { setFlagsFromString } = v8();
  // A run is over before V8 has optimised the parser, whose rules it inlines into each other at length.
  setFlagsFromString("--max-inlined-bytecode-size-cumulative=200");
  // After one large file, V8 would take all nodes for long-lived, and those keep the young ones alive.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // By default the heap may grow to four times what is alive before it is collected.
  setFlagsFromString("--heap-growing-percent=50");
}

export async function* outcomesOf(
  jobs: readonly Job[],
  processor: Processor,
  settings: Settings,
  stop: (stop: Stop) => void,
): AsyncGenerator<Outcome> {
  if (jobs.length > MANY_FILES) tuneEngine();
  const threads = threadsFor(jobs, settings);
  if (threads < 2) {
    for (const job of jobs) yield await processor(job);
    return;
  }
  const { Worker } = await import("node:worker_threads");
  const start = (): Helper =>
    new Helper(new Worker(new URL("../worker.cjs", import.meta.url), { workerData: settings }), stop);
  const helpers = Array.from({ length: threads - 1 }, start);
  try {
    yield* shared(batchesOf(jobs, threads, settings), processor, helpers);
    if (runsUsersCode(settings)) await Promise.all(helpers.map((helper) => helper.finish()));
  } finally {
    for (const helper of helpers) helper.dismiss();
  }
}
