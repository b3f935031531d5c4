// Globs, for finding paths and for leaving them out.
import { existsSync } from "node:fs";
import { isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import { picomatch, tinyglobby } from "./lazy.js";

/** Only after one of `?*+@!`, or around a `|`, do parentheses belong to the glob. */
const withPlainParentheses = (glob: string): string => glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "\\($1\\)");

const withSlashes = (path: string): string => path.replaceAll(sep, "/");

export const isGlob = (pattern: string): boolean => tinyglobby().isDynamicPattern(withPlainParentheses(pattern));

/** Sorted. A folder ends in a slash. The folders that the glob starts with are taken as they are spelled, if they exist. */
export function expandGlob(pattern: string): string[] {
  const parts = withSlashes(pattern).split("/");
  let literal = 0;
  while (literal < parts.length - 1 && existsSync(`${parts.slice(0, literal + 1).join("/")}/`)) literal++;
  const base = literal === 0 ? "." : `${parts.slice(0, literal).join("/")}/`;
  const options = { cwd: resolve(base), expandDirectories: false, onlyFiles: false };
  return tinyglobby()
    .globSync(withPlainParentheses(parts.slice(literal).join("/")), options)
    .map((path) => withSlashes(join(base, path)))
    .sort();
}

/** A test for paths. A glob without a slash matches a name at any depth, and a folder takes along all below it. */
export function excluding(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const fromHere = (path: string): string => withSlashes(relative("", path)).replace(/^(?:\.\.\/)+/, "");
  const patterns = globs.flatMap((glob) => {
    const bare = glob.replace(/\/+$/, "");
    if (bare === "") throw new TypeError("a glob to exclude cannot be empty");
    const leaves = isAbsolute(bare) || bare.startsWith("../");
    const placed = leaves ? fromHere(bare) : bare.includes("/") ? posix.normalize(bare) : `**/${bare}`;
    return [placed, `${placed}/**`].map(withPlainParentheses);
  });
  const matches = picomatch()(patterns, { dot: true });
  return (path) => matches(fromHere(path));
}
