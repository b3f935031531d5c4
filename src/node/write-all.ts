// Writes several files, all or none.
import {
  accessSync,
  constants,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { changedSinceRead, KotlinFileError, writing } from "./errors.js";
import { createFile, replaceable } from "./replace-file.js";
import { newRun } from "./temporary-files.js";
import { digestOf, type Step, WritePlan } from "./write-plan.js";

export interface FileChange {
  readonly path: string;
  /** The bytes that it had when it was read. If it has others now, nothing is written. */
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  /** Moves the file. Nothing may be there yet, and missing folders are made. */
  readonly newPath?: string | undefined;
}

export interface WriteResult {
  /** If false, no file is changed but those of `unrestored`. */
  readonly written: boolean;
  /** Why not. Empty if the signal ended it. */
  readonly errors: readonly KotlinFileError[];
  /** The files that could not be put back either. The plan then stays on the disk, for `recoverWrites`. */
  readonly unrestored: readonly KotlinFileError[];
}

/** The folders that a path lacks, outermost first, and the real path that it is going to have. */
function wayTo(path: string): { missing: string[]; real: string } {
  const folder = dirname(path);
  if (existsSync(folder) || folder === path) return { missing: [], real: join(realpathSync(folder), basename(path)) };
  const { missing, real } = wayTo(folder);
  return { missing: [...missing, real], real: join(real, basename(path)) };
}

function checkFree({ target, destination }: Step, shown: string): void {
  const occupant = lstatSync(destination, { throwIfNoEntry: false });
  // Where names have no case, `a.kt` is in the way of its own move to `A.kt`.
  const isItself = target.toLowerCase() === destination.toLowerCase() && occupant?.ino === lstatSync(target).ino;
  if (occupant && !isItself) throw new Error(`${shown} is already there`);
}

function checkUnchanged(file: string, { path, before }: FileChange): void {
  if (!readFileSync(file).equals(before)) throw changedSinceRead(path);
}

/** Throws all that can be known before the first byte is written. */
function planFor(changes: readonly FileChange[]): WritePlan {
  const taken = new Set<string>();
  const newFolders = new Set<string>();
  const stepFor = (change: FileChange): Step => {
    const { path, before, after, newPath } = change;
    const target = replaceable(path);
    const { missing, real } = newPath === undefined ? { missing: [], real: target } : wayTo(resolve(newPath));
    const step = { target, destination: real, before: digestOf(before), after: digestOf(after) };
    checkUnchanged(target, change);
    // Its draft goes beside it.
    accessSync(dirname(target), constants.W_OK);
    if (taken.has(target) || taken.has(real)) throw new Error("another change is for the same file");
    if (real !== target && lstatSync(path).isSymbolicLink()) throw new Error("a symbolic link cannot be moved");
    if (real !== target) checkFree(step, newPath!);
    taken.add(target).add(real);
    for (const folder of missing) newFolders.add(folder);
    return step;
  };
  const errors: unknown[] = [];
  const steps = changes.flatMap((change) => {
    try {
      return writing(change.path, () => stepFor(change));
    } catch (error) {
      errors.push(error);
      return [];
    }
  });
  if (errors.length > 0) throw new AggregateError(errors);
  return new WritePlan(newRun(), steps, [...newFolders]);
}

function takeStep(plan: WritePlan, index: number, change: FileChange): void {
  const [step, backup] = [plan.steps[index]!, plan.backupOf(index)];
  try {
    // A link keeps the very file, with its times and its other names.
    linkSync(step.target, backup);
  } catch {
    createFile(backup, change.before, step.target);
  }
  checkUnchanged(step.target, change);
  renameSync(plan.draftOf(index), step.target);
  // An editor that had the file open may have saved into the old one just now.
  checkUnchanged(backup, change);
  if (step.destination === step.target) return;
  checkFree(step, change.newPath!);
  renameSync(step.target, step.destination);
}

/** A signal of the process is only heard when the event loop polls, which it may not do before the first immediate. */
async function heed(signal: AbortSignal | undefined): Promise<void> {
  await setImmediate();
  await setImmediate();
  signal?.throwIfAborted();
}

async function carryOut(plan: WritePlan, changes: readonly FileChange[], signal?: AbortSignal): Promise<void> {
  for (const folder of plan.newFolders) writing(folder, () => mkdirSync(folder));
  writing(changes[0]!.path, () => plan.save());
  for (const [index, { path, after }] of changes.entries()) {
    writing(path, () => createFile(plan.draftOf(index), after, plan.steps[index]!.target));
    await heed(signal);
  }
  for (const [index, change] of changes.entries()) writing(change.path, () => takeStep(plan, index, change));
  await heed(signal);
}

/**
 * Each file keeps its owner and mode. If one cannot be written or has changed since it was read, or if the signal is
 * aborted, those that are already replaced are put back. After a kill, `recoverWrites` does that.
 */
export async function writeAllOrNone(changes: readonly FileChange[], signal?: AbortSignal): Promise<WriteResult> {
  let plan: WritePlan | undefined;
  try {
    if (changes.length > 0) await carryOut((plan = planFor(changes)), changes, signal);
    plan?.close();
    return { written: true, errors: [], unrestored: [] };
  } catch (thrown) {
    const unrestored = plan?.undo() ?? [];
    if (unrestored.length === 0) plan?.close();
    const errors = thrown instanceof AggregateError ? thrown.errors : thrown === signal?.reason ? [] : [thrown];
    if (!errors.every((error) => error instanceof KotlinFileError)) throw thrown;
    return { written: false, errors, unrestored };
  }
}
