// Looking at folders and files that may not be there, which is no mistake while searching.
import { type Dirent, readdirSync, readFileSync, type Stats, statSync } from "node:fs";

export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export const statsOf = (path: string): Stats | undefined => attempt(() => statSync(path, { throwIfNoEntry: false }));

export const entriesOf = (folder: string): Dirent[] =>
  attempt(() => readdirSync(folder, { withFileTypes: true }))?.sort((a, b) => (a.name < b.name ? -1 : 1)) ?? [];

/** Of a build file. Empty for one that is missing, or too large to be one. */
export function textOf(path: string): string {
  const stats = statsOf(path);
  return (stats?.isFile() && stats.size < 4 * 2 ** 20 && attempt(() => readFileSync(path, "utf8"))) || "";
}

/** Changes when the file does, or when a folder gains or loses an entry. */
export const stampOf = (stats: Stats | undefined): string => (stats ? `${stats.size}:${stats.mtimeMs}` : "");
