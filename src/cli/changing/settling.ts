// Which of a rename's possible references mean the declaration: by --accept and --reject, or by asking.
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import type { Place } from "../../names/project/surroundings.js";
import { UsageError } from "../errors.js";
import type { Settings } from "../call/options.js";
import { positionIn } from "../project/symbol-lookup.js";
import { isTerminal, type Terminal } from "../output/terminal.js";

type Spot = Pick<Place, "filename" | "info">;

const keyOf = (path: string, line: number, column: number): string => `${line}:${column}:${resolve(path)}`;
const keyOfSpot = ({ filename = "", info: { start } }: Spot): string => keyOf(filename, start.line, start.column);

export class Settling {
  readonly #verdicts = new Map<string, boolean>();
  /** The flags whose place the rename has not asked about. */
  readonly #unused = new Map<string, string>();

  /** Throws a `UsageError` for a flag that has no place. */
  constructor(private readonly settings: Settings) {
    for (const flag of ["accept", "reject"] as const) {
      for (const operand of settings.flags[flag] ?? []) {
        const position = positionIn(operand);
        if (!position) throw new UsageError(`--${flag} takes a place as FILE:LINE:COLUMN, not ${operand}`);
        const key = keyOf(position.path, position.line, position.column);
        if (this.#verdicts.get(key) === (flag === "reject"))
          throw new UsageError(`${operand} is both accepted and rejected`);
        this.#verdicts.set(key, flag === "accept");
        this.#unused.set(key, `--${flag} ${operand}`);
      }
    }
  }

  readonly settle = (spot: Spot): boolean | undefined => {
    this.#unused.delete(keyOfSpot(spot));
    return this.#verdicts.get(keyOfSpot(spot));
  };

  /** Call it once the rename has asked about all its possible references. */
  checkFlags(): void {
    const [flag] = this.#unused.values();
    if (flag !== undefined) throw new UsageError(`${flag} is none of the possible references`);
  }

  get canAsk(): boolean {
    const { flags } = this.settings;
    return isTerminal(process.stdin) && isTerminal(process.stderr) && !flags.json && !process.stdin.readableEnded;
  }

  /** Gives whether each place got its answer. */
  async ask(places: readonly Place[], show: (place: Place) => string, terminal: Terminal): Promise<boolean> {
    const input = createInterface({ input: process.stdin, terminal: false });
    const lines = input[Symbol.asyncIterator]();
    try {
      for (const [at, place] of places.entries()) {
        terminal.error(show(place));
        let answer = "";
        while (!/^[ynq]/.test(answer)) {
          terminal.error(`Rename it here? (${at + 1} of ${places.length}) [y]es, [n]o, [q]uit: `);
          const line = await lines.next();
          answer = line.done ? "q" : line.value.trim().toLowerCase();
        }
        if (answer.startsWith("q")) return false;
        this.#verdicts.set(keyOfSpot(place), answer.startsWith("y"));
      }
      return true;
    } finally {
      input.close();
    }
  }
}
