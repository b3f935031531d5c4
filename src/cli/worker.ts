// The entry point of a worker thread.
import type { Settings } from "./arguments.js";
import type { Task } from "./command.js";
import { loadCommand } from "./commands/index.js";
import { type Job, type Outcome, processFile } from "./process-file.js";

let task: Task | undefined;

export async function processBatch({
  jobs,
  settings,
}: {
  jobs: readonly Job[];
  settings: Settings;
}): Promise<Outcome[]> {
  task ??= await (await loadCommand(settings.command)).prepare(settings);
  const outcomes: Outcome[] = [];
  for (const job of jobs) {
    const outcome = await processFile(job, task, settings);
    outcomes.push({ ...outcome, output: [...outcome.output] });
  }
  return outcomes;
}
