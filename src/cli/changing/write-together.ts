// The last step of a command whose files only make sense together.
import { KotlinFileError } from "../../node/errors.js";
import { changeOf, type SourceFile } from "../../node/source-files.js";
import { type FileChange, writeAllOrNone } from "../../node/write-all.js";
import type { Stop } from "../errors.js";
import { remark } from "../output/format.js";
import type { Settings } from "../call/options.js";
import { failure } from "../running/process-file.js";
import { catchSignals } from "../running/signals.js";
import type { Terminal } from "../output/terminal.js";
import { count } from "../output/text.js";

export interface TextChange {
  readonly source: SourceFile;
  readonly text: string;
  readonly newPath?: string | undefined;
}

/** Writes all of the files or none, and says why not. Gives the exit status. */
export async function writeTogether(
  texts: readonly TextChange[],
  settings: Settings,
  terminal: Terminal,
): Promise<number> {
  const unfit: KotlinFileError[] = [];
  const changes = texts.flatMap(({ source, text, newPath }): FileChange[] => {
    try {
      return [{ ...changeOf(source, text), newPath }];
    } catch (error) {
      if (!(error instanceof KotlinFileError)) throw error;
      unfit.push(error);
      return [];
    }
  });
  const interruption = new AbortController();
  // They stay caught, so that the status of a run that has written its files says so.
  catchSignals((stop) => interruption.abort(stop));
  const { written, errors, unrestored } =
    unfit.length > 0
      ? { written: false, errors: unfit, unrestored: [] }
      : await writeAllOrNone(changes, interruption.signal);
  if (written) {
    for (const { source, newPath = source.path } of texts) terminal.noteWritten(newPath, settings.flags);
    return 0;
  }
  const stop = interruption.signal.reason as Stop | undefined;
  const outcome =
    unrestored.length === 0
      ? "no file was changed"
      : `${count(unrestored.length, "file")} could not be put back; the next run with --write looks at that again`;
  for (const error of [...errors, ...unrestored]) terminal.error(failure(error.filename!, error, settings).problems);
  terminal.error(
    stop ? remark("stopped", `${stop.reason}; ${outcome}`, settings) : remark("unwritten", outcome, settings),
  );
  return stop?.status ?? 1;
}
