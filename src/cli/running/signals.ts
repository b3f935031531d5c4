// Ctrl-C and its like, for the stretches of a run that must not be cut anywhere.
import { constants } from "node:os";
import type { Stop } from "../errors.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** They are heard when the event loop turns. Gives a function after which they end the process at once again. */
export function catchSignals(stop: (stop: Stop) => void): () => void {
  const listener = (signal: NodeJS.Signals): void =>
    stop({ reason: "interrupted", status: 128 + constants.signals[signal] });
  for (const signal of SIGNALS) process.on(signal, listener);
  return () => SIGNALS.forEach((signal) => process.off(signal, listener));
}
