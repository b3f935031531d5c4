import { escapeControls } from "../../core/escape.js";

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
  /** Why standard output takes no more. EPIPE means that the reader has seen enough, as `head` has. */
  outputError: NodeJS.ErrnoException | undefined;
  quiet = false;

  constructor() {
    process.stdout.on("error", (error: Error) => (this.outputError ??= error));
    process.stderr.on("error", () => undefined);
  }

  /** Waits for a slow reader, so that output does not pile up in memory. */
  async out(text: string): Promise<void> {
    if (text === "" || this.outputError) return;
    if (isTerminal(process.stdout)) this.clearProgress();
    await new Promise<void>((resolve) =>
      process.stdout.write(text, (error) => {
        this.outputError ??= error ?? undefined;
        resolve();
      }),
    );
  }

  error(text: string): void {
    if (text === "") return;
    this.clearProgress();
    process.stderr.write(text);
  }

  /** What `--quiet` leaves out. */
  note(text: string): void {
    if (!this.quiet) this.error(text);
  }

  noteWritten(path: string, { json }: { readonly json?: boolean | undefined }): void {
    if (isTerminal(process.stderr) && !json) this.note(`wrote ${escapeControls(path)}\n`);
  }

  progress(done: number, total: number): void {
    if (this.quiet || !takesEscapes(process.stderr) || performance.now() < this.#nextProgress) return;
    this.#nextProgress = performance.now() + PROGRESS_INTERVAL_MS;
    this.#showsProgress = true;
    process.stderr.write(`${CLEAR_LINE}${done} of ${total} files`);
  }

  clearProgress(): void {
    if (this.#showsProgress) process.stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
  }
}
