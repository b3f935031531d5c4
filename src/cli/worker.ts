// The entry point of a worker thread.
import { parentPort, workerData } from "node:worker_threads";
import { loadCommand } from "./commands/index.js";
import { messageOf } from "./errors.js";
import { onFault } from "./running/guard.js";
import type { Settings } from "./call/options.js";
import { type Job, type Outcome, processorFor } from "./running/process-file.js";
import type { Report } from "./running/threads.js";

const port = parentPort!;
const settings = workerData as Settings;
const report = (message: Report): void => port.postMessage(message);

onFault((stop) => report({ stop }));

const processor = loadCommand(settings.command).then((command) => processorFor(command, settings));

async function processBatch(jobs: readonly Job[] | undefined): Promise<void> {
  // An open port would keep the guard from seeing that a codemod waits for nothing.
  port.unref();
  if (!jobs) return;
  const outcomes: Outcome[] = [];
  for (const job of jobs) {
    const outcome = await (await processor)(job);
    outcomes.push({ ...outcome, output: [...outcome.output] });
  }
  report({ outcomes });
  port.ref();
}

let latest = Promise.resolve();
port.on("message", (jobs: readonly Job[] | undefined) => {
  latest = latest
    .then(() => processBatch(jobs))
    .catch((error) => report({ stop: { reason: `a thread failed: ${messageOf(error)}`, status: 1 } }));
});
