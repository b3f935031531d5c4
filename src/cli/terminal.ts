import { once } from "node:events";

const PROGRESS_DELAY_MS = 1000;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Node's types promise a boolean, but a pipe has no `isTTY`, and picocolors takes `undefined` as leave to guess. */
export const isTerminal = (stream: { readonly isTTY?: boolean }): boolean => stream.isTTY ?? false;

const takesEscapes = (stream: NodeJS.WriteStream): boolean => isTerminal(stream) && process.env["TERM"] !== "dumb";

export function wantsColours(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR === undefined ? takesEscapes(stream) : FORCE_COLOR !== "0";
}

/** Standard output and standard error, with a progress line that keeps out of their way. */
export class Terminal {
  #nextProgress = performance.now() + PROGRESS_DELAY_MS;
  #showsProgress = false;

  /** Waits for a slow reader, so that output does not pile up in memory. */
  async out(text: string): Promise<void> {
    if (text === "") return;
    if (isTerminal(process.stdout)) this.clearProgress();
    if (!process.stdout.write(text)) await once(process.stdout, "drain");
  }

  error(text: string): void {
    if (text === "") return;
    this.clearProgress();
    process.stderr.write(text);
  }

  progress(done: number, total: number): void {
    if (performance.now() < this.#nextProgress || !takesEscapes(process.stderr)) return;
    this.#nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
    this.#showsProgress = true;
    process.stderr.write(`${CLEAR_LINE}${done} of ${total} files`);
  }

  clearProgress(): void {
    if (this.#showsProgress) process.stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
  }
}
