import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import type { Ignore } from "ignore";
import { ignore } from "./lazy.js";

/** One `.gitignore`, and through `outer` those above it. */
export interface IgnoreRules {
  readonly folder: string;
  readonly rules: Ignore;
  readonly outer: IgnoreRules | undefined;
}

export function withRulesOf(folder: string, outer: IgnoreRules | undefined): IgnoreRules | undefined {
  let text: string;
  try {
    text = readFileSync(join(folder, ".gitignore"), "utf8");
  } catch {
    // Like git, go on without a file that is missing or cannot be read.
    return outer;
  }
  return { folder: resolve(folder), rules: ignore()({ ignorecase: false, allowRelativePaths: true }).add(text), outer };
}

/** The nearest file that says anything about the path decides. */
export function isIgnored(path: string, isFolder: boolean, innermost: IgnoreRules | undefined): boolean {
  for (let level = innermost; level; level = level.outer) {
    const { ignored, unignored } = level.rules.test(
      relative(level.folder, path).split(sep).join("/") + (isFolder ? "/" : ""),
    );
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules of the repository around a folder. Someone who names an ignored folder wants to see inside it. */
export function rulesAbove(folder: string): IgnoreRules | undefined {
  const parents: string[] = [];
  for (let at = resolve(folder); !existsSync(join(at, ".git")); at = dirname(at)) {
    if (dirname(at) === at) return undefined;
    parents.push(dirname(at));
  }
  const rules = parents.reduceRight<IgnoreRules | undefined>((outer, parent) => withRulesOf(parent, outer), undefined);
  return isIgnored(folder, true, rules) ? undefined : rules;
}
