// Finds the files in which a build may name its libraries.
import { dirname, join, resolve } from "node:path";
import { entriesOf, statsOf } from "./disk.js";

export const BUILD_FILE =
  /^(?:pom\.xml|.*\.gradle(?:\.kts)?|.*\.versions\.toml|(?:gradle|local|versions)\.properties)$/;
export const MODULE_FILES = ["build.gradle.kts", "build.gradle", "pom.xml"];
export const SETTINGS_FILES = ["settings.gradle.kts", "settings.gradle"];
const NO_BUILD_FILES = /^(?:\..*|src|build|target|out|node_modules)$/;
export const BUILD_LOGIC = /^(?:buildSrc|build-logic)$/;
const MAX_DEPTH = 8;

const hasAny = (folder: string, names: readonly string[]): boolean => names.some((name) => statsOf(join(folder, name)));

/** The nearest folder with Gradle's settings, or else the highest with a build file, within the repository. */
function buildRootOf(start: string): string | undefined {
  let highest: string | undefined;
  for (let folder = start; ; folder = dirname(folder)) {
    if (hasAny(folder, SETTINGS_FILES)) return folder;
    if (hasAny(folder, MODULE_FILES)) highest = folder;
    if (hasAny(folder, [".git"]) || dirname(folder) === folder) return highest;
  }
}

function* filesBelow(folder: string, depth: number, isBuildLogic: boolean): Generator<string> {
  for (const entry of entriesOf(folder)) {
    const { name } = entry;
    if (!entry.isDirectory()) {
      if (BUILD_FILE.test(name) || (isBuildLogic && name.endsWith(".kt"))) yield join(folder, name);
    } else if (depth < MAX_DEPTH && (!NO_BUILD_FILES.test(name) || (isBuildLogic && name === "src"))) {
      yield* filesBelow(join(folder, name), depth + 1, isBuildLogic || BUILD_LOGIC.test(name));
    }
  }
}

/** Those of the builds that hold the paths, or that the paths hold. */
export function findBuildFiles(paths: readonly string[]): string[] {
  const roots = new Set<string>();
  const seen = new Set<string>();
  for (const given of paths) {
    const path = resolve(given);
    // Sources of one module share all that is above `src`, which spares a search for each of thousands of files.
    const module = /^(.*?)[\\/]src[\\/](?:main|test|\w+(?:Main|Test))[\\/]/.exec(path)?.[1];
    const isFolder = module === undefined && statsOf(path)?.isDirectory() === true;
    const folder = module ?? (isFolder ? path : dirname(path));
    if (seen.has(folder)) continue;
    seen.add(folder);
    const root = buildRootOf(folder) ?? (isFolder ? folder : undefined);
    if (root !== undefined) roots.add(root);
  }
  return [...new Set([...roots].flatMap((root) => [...filesBelow(root, 0, false)]))];
}
