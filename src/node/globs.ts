// Globs, for finding paths.
import { existsSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { tinyglobby } from "./lazy.js";

/** Only after one of `?*+@!`, or around a `|`, do parentheses belong to the glob. */
export const withPlainParentheses = (glob: string): string => glob.replace(/(?<![?*+@!\\])\(([^()|]*)\)/g, "\\($1\\)");

const withSlashes = (path: string): string => path.replaceAll(sep, "/");

export const isGlob = (pattern: string): boolean => tinyglobby().isDynamicPattern(withPlainParentheses(pattern));

/**
 * The folders that the glob starts with are taken as they are spelled, if they exist. They are its `base`.
 * The paths are sorted, and a folder ends in a slash.
 */
export function expandGlob(pattern: string): { base: string; paths: string[] } {
  const parts = withSlashes(pattern).split("/");
  let literal = 0;
  while (literal < parts.length - 1 && existsSync(`${parts.slice(0, literal + 1).join("/")}/`)) literal++;
  const base = literal === 0 ? "." : `${parts.slice(0, literal).join("/")}/`;
  const options = { cwd: resolve(base), expandDirectories: false, onlyFiles: false };
  const paths = tinyglobby()
    .globSync(withPlainParentheses(parts.slice(literal).join("/")), options)
    .map((path) => withSlashes(join(base, path)))
    .sort();
  return { base, paths };
}
