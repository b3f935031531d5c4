// Shares the files among threads, and gives their outcomes in order.
import { availableParallelism } from "node:os";
import type { Settings } from "./arguments.js";
import type { Task } from "./command.js";
import { type Job, type Outcome, processFile } from "./process-file.js";

const BATCH_BYTES = 128 * 1024;
const BATCH_FILES = 32;
/** A thread has to compile the parser anew, and only pays that back over this much source. */
const BYTES_FOR_A_THREAD = 8 * 1024 * 1024;
/** How many batches a thread may be ahead of the output. It bounds the memory. */
const BATCHES_AHEAD = 3;

/** The output for a large file is too long to send in one piece, so the main thread streams it. */
const staysInMainThread = ({ size, bytes, error }: Job, { command }: Settings): boolean =>
  bytes !== undefined || error !== undefined || (size > BATCH_BYTES && ["summary", "raw", "tokens"].includes(command));

function batchesOf(jobs: readonly Job[], settings: Settings): Job[][] {
  const batches: Job[][] = [];
  let bytes = Infinity;
  for (const job of jobs) {
    const alone = staysInMainThread(job, settings);
    if (alone || bytes >= BATCH_BYTES || batches.at(-1)!.length === BATCH_FILES) {
      batches.push([]);
      bytes = 0;
    }
    batches.at(-1)!.push(job);
    bytes += alone ? Infinity : job.size;
  }
  return batches;
}

function threadsFor(jobs: readonly Job[], { jobs: requested, flags }: Settings): number {
  // The pool's workers never start in Deno.
  if ("deno" in process.versions) return 1;
  if (requested !== undefined) return requested;
  // A user's codemod may keep state from file to file, so it gets threads only when they are asked for.
  if (flags.transform?.some((name) => /[./\\]/.test(name))) return 1;
  // One core is left to the main thread, and to the engine's compiler and collector.
  return Math.min(
    availableParallelism() - 1,
    Math.floor(jobs.reduce((sum, { size }) => sum + size, 0) / BYTES_FOR_A_THREAD),
  );
}

export async function* outcomesOf(jobs: readonly Job[], task: Task, settings: Settings): AsyncGenerator<Outcome> {
  const batches = batchesOf(jobs, settings);
  const threads = Math.min(threadsFor(jobs, settings), batches.length);
  if (threads < 2) {
    for (const job of jobs) yield await processFile(job, task, settings);
    return;
  }
  const { Tinypool } = await import("tinypool");
  const pool = new Tinypool({
    filename: new URL("worker.cjs", import.meta.url).href,
    name: "processBatch",
    minThreads: threads,
    maxThreads: threads,
  });
  const running: (Promise<Outcome[]> | undefined)[] = [];
  let started = 0;
  try {
    for (const batch of batches) {
      while (started < batches.length && running.length < threads * BATCHES_AHEAD) {
        const next = batches[started++]!;
        const failAll = (error: unknown): Promise<Outcome[]> =>
          Promise.all(next.map((job) => processFile({ ...job, error }, task, settings)));
        running.push(
          staysInMainThread(next[0]!, settings)
            ? undefined
            : (pool.run({ jobs: next, settings }) as Promise<Outcome[]>).catch(failAll),
        );
      }
      yield* (await running.shift()) ?? [await processFile(batch[0]!, task, settings)];
    }
  } finally {
    await pool.destroy();
  }
}
