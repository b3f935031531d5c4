// What a write of several files is going to do. It lies on the disk meanwhile, so that any run can take it back.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, renameSync, rmdirSync, rmSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { fileError, KotlinFileError } from "./errors.js";
import { attempt } from "./libraries/disk.js";
import { createFile } from "./replace-file.js";
import { temporaryFile } from "./temporary-files.js";

/** The step for one file. Its paths are real ones, and `before` and `after` are digests. */
export interface Step {
  readonly target: string;
  /** The target again, unless the file moves. */
  readonly destination: string;
  readonly before: string;
  readonly after: string;
}

/** `foreign` means that somebody else has changed the file. */
export type StepState = "untouched" | "replaced" | "done" | "foreign";

export const digestOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");

const contentOf = (path: string): Buffer | undefined => attempt(() => readFileSync(path));

function holds(path: string, digest: string): boolean {
  const bytes = contentOf(path);
  return bytes !== undefined && digestOf(bytes) === digest;
}

export class WritePlan {
  constructor(
    readonly run: string,
    readonly steps: readonly Step[],
    /** The folders that are made for files that move, outermost first. */
    readonly newFolders: readonly string[],
  ) {}

  /** The plan that a folder's pointer leads to. Undefined if the run ended before its first step or after its last. */
  static foundIn(folder: string, run: string): WritePlan | undefined {
    const way = contentOf(temporaryFile(folder, run, "pointer"))?.toString();
    const home = resolve(folder, way ?? "");
    return attempt(() => {
      const { steps, newFolders } = JSON.parse(readFileSync(temporaryFile(home, run, "plan"), "utf8")) as WritePlan;
      return new WritePlan(run, steps, newFolders).#withPaths((path) => resolve(home, path));
    });
  }

  #withPaths(change: (path: string) => string): WritePlan {
    const steps = this.steps.map((step) => ({
      ...step,
      target: change(step.target),
      destination: change(step.destination),
    }));
    return new WritePlan(this.run, steps, this.newFolders.map(change));
  }

  get #home(): string {
    return dirname(this.steps[0]!.target);
  }

  get folders(): Set<string> {
    return new Set(this.steps.flatMap(({ target, destination }) => [dirname(target), dirname(destination)]));
  }

  /** The new bytes. */
  draftOf(index: number): string {
    return temporaryFile(dirname(this.steps[index]!.target), this.run, `new${index}`);
  }

  /** The old file. It is there from just before the step until the plan is closed. */
  backupOf(index: number): string {
    return temporaryFile(dirname(this.steps[index]!.target), this.run, `old${index}`);
  }

  /** Each folder points to the plan, as the next run may read only one. Paths are relative, so a copy of the tree stands alone. */
  save(): void {
    const home = this.#home;
    createFile(temporaryFile(home, this.run, "plan"), JSON.stringify(this.#withPaths((path) => relative(home, path))));
    for (const folder of this.folders) createFile(temporaryFile(folder, this.run, "pointer"), relative(folder, home));
  }

  #isReplaced(index: number): boolean {
    return existsSync(this.backupOf(index)) && !existsSync(this.draftOf(index));
  }

  stateOf(index: number): StepState {
    const { target, destination, before, after } = this.steps[index]!;
    if (!this.#isReplaced(index)) return holds(target, before) ? "untouched" : "foreign";
    if (holds(target, after)) return target === destination ? "done" : "replaced";
    return holds(destination, after) && !existsSync(target) ? "done" : "foreign";
  }

  /** Puts back each file that holds what we wrote. Gives the reasons for those that could not be. */
  undo(): KotlinFileError[] {
    return this.steps.flatMap(({ target, destination }, index) => {
      const state = this.stateOf(index);
      if (state === "foreign" && this.#isReplaced(index))
        return new KotlinFileError("changed", "it has changed since it was written, and stays as it is", target);
      try {
        if (state === "done" && destination !== target) renameSync(destination, target);
        if (state === "done" || state === "replaced") renameSync(this.backupOf(index), target);
        return [];
      } catch (error) {
        return fileError(error, target, "write");
      }
    });
  }

  /** From the moment that the plan is gone, the files count as they are. Whatever stays is found again by the next run. */
  close(): void {
    const remove = (path: string): void => attempt(() => rmSync(path, { force: true }));
    remove(temporaryFile(this.#home, this.run, "plan"));
    for (const index of this.steps.keys()) [this.draftOf(index), this.backupOf(index)].forEach(remove);
    for (const folder of this.folders) remove(temporaryFile(folder, this.run, "pointer"));
    // This fails for a folder that a file has moved to.
    for (const folder of this.newFolders.toReversed()) attempt(() => rmdirSync(folder));
  }
}
