import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export function kotlinFiles(paths: readonly string[]): string[] {
  const inFolder = (folder: string): string[] =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => /\.kts?$/.test(name))
      .sort()
      .map((name) => join(folder, name));
  return paths
    .flatMap((path) => (statSync(path).isDirectory() ? inFolder(path) : [path]))
    .filter((path) => statSync(path).isFile());
}

export const readText = (path: string): string => readFileSync(path, "utf8");

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** A Markdown table, ready for docs/performance.md. */
export function printTable(head: readonly string[], rows: readonly (readonly (string | number)[])[]): void {
  console.log(`\n${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}
