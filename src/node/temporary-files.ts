// The names of the files that lie beside the user's while we write. Each tells which run it belongs to.
import { readdirSync } from "node:fs";
import { join } from "node:path";

/** The number of the process comes first, so that another can tell whether the run is over. */
export const newRun = (): string => `${process.pid}-${Math.random().toString(36).slice(2)}`;

/** The name is not made from the target's, which may be as long as a name can be. */
export const temporaryFile = (folder: string, run: string, role: string): string =>
  join(folder, `.kotlin-ast-${run}.${role}.tmp`);

/** Those in a folder. Earlier releases put no process and no role in the name. */
export function temporaryFilesIn(folder: string): { path: string; run: string }[] {
  let names: string[];
  try {
    names = readdirSync(folder);
  } catch {
    return [];
  }
  return names.flatMap((name) => {
    const run = /^\.kotlin-ast-((?:\d+-)?[a-z\d]+)(?:\.\w+)?\.tmp$/.exec(name)?.[1];
    return run === undefined ? [] : { path: join(folder, name), run };
  });
}

/** The other process that is still at work on a run, if there is one. */
export function processOf(run: string): number | undefined {
  const id = Number(/^\d+(?=-)/.exec(run)?.[0]);
  // In a container, each run may get the same number.
  if (!(id > 0) || id === process.pid) return undefined;
  try {
    process.kill(id, 0);
    return id;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM" ? id : undefined;
  }
}
