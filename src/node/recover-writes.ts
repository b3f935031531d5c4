// Finds what a run that was killed while it wrote has left behind, and clears it.
import { realpathSync, rmSync } from "node:fs";
import { dirname, relative } from "node:path";
import { attempt } from "./libraries/disk.js";
import { processOf, temporaryFilesIn } from "./temporary-files.js";
import { WritePlan } from "./write-plan.js";

export interface Recovery {
  /** What was found, and what was done about it. */
  readonly message: string;
  /** Whether the files are still partly written. */
  readonly isUnsettled: boolean;
}

const settled = (message: string): Recovery => ({ message, isUnsettled: false });

const foldersOf = (files: readonly string[]): Set<string> =>
  new Set(files.flatMap((file) => attempt(() => dirname(realpathSync.native(file))) ?? []));

function recoverPlan(plan: WritePlan, mayWrite: boolean): Recovery {
  const states = plan.steps.map((_, index) => plan.stateOf(index));
  const filesThatAre = (...wanted: string[]): string[] =>
    plan.steps.filter((_, index) => wanted.includes(states[index]!)).map(({ target }) => relative("", target));
  const [written, foreign] = [filesThatAre("done", "replaced"), filesThatAre("foreign")];
  const found = `an earlier run was cut short with ${written.length} of its ${states.length} files written`;
  const isPartial = written.length > 0 && states.some((state) => state !== "done");
  if (!mayWrite) return { message: `${found}; the next run with --write clears that up`, isUnsettled: isPartial };
  // Whoever has worked on the files since may have finished the job by hand.
  const errors = isPartial && foreign.length === 0 ? plan.undo() : [];
  if (errors.length > 0)
    return {
      message: `${found}, and cannot be undone: ${errors.map(({ message }) => message).join("; ")}`,
      isUnsettled: true,
    };
  plan.close();
  if (!isPartial) return settled(`${found}; its temporary files are removed`);
  if (foreign.length === 0) return settled(`${found}; they are put back, and its temporary files are removed`);
  return {
    message: `${found} (${written.join(", ")}); as ${foreign.join(", ")} changed since, they are not put back; its temporary files are removed`,
    isUnsettled: true,
  };
}

function recoverRun(run: string, paths: readonly string[], mayWrite: boolean): Recovery | undefined {
  const plan = [...new Set(paths.map((path) => dirname(path)))].reduce<WritePlan | undefined>(
    (found, folder) => found ?? WritePlan.foundIn(folder, run),
    undefined,
  );
  const owner = processOf(run);
  if (owner !== undefined)
    return (
      plan && {
        message: `process ${owner} is writing these files; if it is not ours, remove the files .kotlin-ast-${run}.*`,
        isUnsettled: true,
      }
    );
  if (plan) return recoverPlan(plan, mayWrite);
  if (!mayWrite) return undefined;
  for (const path of paths) rmSync(path, { force: true });
  return settled(`an earlier run was cut short, with no file half done; its temporary files are removed`);
}

/** Looks in the folders of these files. A write of several files that stopped half way is taken back, if `mayWrite`. */
export function recoverWrites(files: readonly string[], mayWrite: boolean): Recovery[] {
  const runs = new Map<string, string[]>();
  for (const { run, path } of [...foldersOf(files)].flatMap(temporaryFilesIn))
    if (!runs.get(run)?.push(path)) runs.set(run, [path]);
  return [...runs].flatMap(([run, paths]) => recoverRun(run, paths, mayWrite) ?? []);
}
