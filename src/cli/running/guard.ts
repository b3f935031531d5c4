// A codemod runs in our process. This keeps it from ending a run, or leaving it hanging, without a word.
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { messageOf, type Stop } from "../errors.js";

let report: (stop: Stop) => void = () => undefined;
let giveUp: (() => void) | undefined;
let isArmed = false;

export const onFault = (listener: (stop: Stop) => void): void => void (report = listener);

const OWN_FILES =
  /^node:|[\\/]node_modules[\\/]|[\\/]dist[\\/](?:shared[\\/]|cli[\\/]|(?:index|cli|worker|node|core)\.c?js$)/;

/** ` at codemod.js:3:9`: the innermost place in the error's stack that is the user's. */
export function scriptPlace(error: unknown): string {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  for (const [, where, place] of stack.matchAll(
    /^(?: +at (?:async )?(?:.*? \()?)?((?:file:|\/|\w:\\).*?)(?:\?.*?)?(:\d+(?::\d+)?)\)?$/gm,
  )) {
    const path = where!.startsWith("file:") ? fileURLToPath(where!) : where!;
    if (!OWN_FILES.test(path)) return ` at ${relative("", path)}${place}`;
  }
  return "";
}

function arm(): void {
  isArmed = true;
  const exited = new WeakSet<Error>();
  const exit = process.exit.bind(process);
  let isEnding = false;
  process.prependListener("exit", () => (isEnding = true));
  process.exit = (code) => {
    if (isEnding) exit(Number(code) || process.exitCode);
    const error = new Error(`it called process.exit(${code ?? ""})`);
    exited.add(error);
    report({
      reason: `the codemod called process.exit(${code ?? ""})${scriptPlace(error)}`,
      status: Number(code) || 1,
    });
    throw error;
  };
  process.on("uncaughtException", (error) => {
    if (!exited.has(error))
      report({ reason: `the codemod failed in the background${scriptPlace(error)}: ${messageOf(error)}`, status: 1 });
  });
  // Scheduled, so that the loop turns again and tells us of the next such promise too.
  process.on("beforeExit", () => giveUp && setImmediate(giveUp));
}

/** Runs a user's code. A promise of theirs that nothing is left to settle becomes an error. */
export async function guarded<Result>(work: () => Result | Promise<Result>): Promise<Result> {
  if (!isArmed) arm();
  try {
    return await new Promise((resolve, reject) => {
      giveUp = () => reject(new Error("it waits for a promise that never settles"));
      Promise.resolve(work()).then(resolve, reject);
    });
  } finally {
    giveUp = undefined;
  }
}
