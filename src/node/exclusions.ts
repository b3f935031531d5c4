// Which paths the globs of `exclude` leave out.
import platformPaths, { type PlatformPath } from "node:path";
import { withPlainParentheses } from "./globs.js";
import { picomatch } from "./lazy.js";

export type PathTest = (path: string) => boolean;

/** Gives the test for all that is found by way of a path which the user has named. */
export type Exclusions = (named: string, isFolder: boolean) => PathTest;

/** A folder takes along all below it. */
const matcherOf = (glob: string): PathTest =>
  glob === "" ? () => true : picomatch()([glob, `${glob}/**`].map(withPlainParentheses), { dot: true });

/** A glob without a slash matches a name at any depth. One with a slash starts at the current folder. */
export function exclusionsOf(globs: readonly string[], paths: PlatformPath = platformPaths): Exclusions {
  if (globs.length === 0) return () => () => false;
  const withSlashes = (path: string): string => path.replaceAll(paths.sep, "/");

  /** Undefined for a path that is not in the folder. */
  function below(folder: string, path: string): string | undefined {
    const way = withSlashes(paths.relative(folder, path));
    return /^\.\.(?:\/|$)/.test(way) || paths.isAbsolute(way) ? undefined : way;
  }

  const rules = globs.map((given) => {
    const glob = withSlashes(given).replace(/\/+$/, "");
    if (glob === "") throw new TypeError("a glob to exclude cannot be empty");
    if (glob.startsWith("**/")) return { matches: matcherOf(glob) };
    if (!glob.includes("/") && !/^\.\.?$/.test(glob)) return { matches: matcherOf(`**/${glob}`) };
    // The way up, or to another drive, is no part of what is matched.
    const way = withSlashes(paths.relative("", glob));
    const start = paths.parse(way).root || /^(?:\.\.(?:\/|$))*/.exec(way)![0];
    return { start, matches: matcherOf(way.slice(start.length)) };
  });

  /** Where a project lies on the disk says nothing about its files: `build` must not match `/ci/build/app`. */
  function whereNamesStart(named: string, isFolder: boolean): string {
    const way = below("", named);
    const isOwnProject = way === undefined || (way !== "" && isFolder && paths.isAbsolute(named));
    return isOwnProject ? paths.dirname(paths.resolve(named)) : "";
  }

  return (named, isFolder) => {
    const namesStart = whereNamesStart(named, isFolder);
    return (path) =>
      rules.some(({ start = namesStart, matches }) => {
        const way = below(start, path);
        return way !== undefined && matches(way);
      });
  };
}
