// What git ignores in a folder: by its `.gitignore`, those above it in its repository, and `.git/info/exclude`.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import type { Ignore } from "ignore";
import { ignore } from "./lazy.js";

interface RuleFile {
  readonly rules: Ignore;
  /** From the file's folder down to the one in hand, with a slash after each name. */
  readonly prefix: string;
}

/** The rules for the entries of one folder, the nearest file first. */
export type IgnoreRules = readonly RuleFile[];

function read(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    // Like git, go on without a file that is missing or cannot be read.
    return undefined;
  }
}

const noRules = (): Ignore => ignore()({ ignorecase: false, allowRelativePaths: true });

function withFile(path: string, outer: IgnoreRules): IgnoreRules {
  const text = read(path);
  return text === undefined ? outer : [{ rules: noRules().add(text), prefix: "" }, ...outer];
}

/** In a submodule or a linked work tree, `.git` is a file that points to the real folder. */
function gitFolderOf(root: string): string {
  const own = resolve(root, /^gitdir: (.*)/.exec(read(join(root, ".git")) ?? "")?.[1] ?? ".git");
  return resolve(own, read(join(own, "commondir"))?.trim() ?? "");
}

/** Adds the folder's own rules. A repository has nothing to do with the one around it. */
export function withRulesOf(folder: string, has: (name: string) => boolean, outer: IgnoreRules): IgnoreRules {
  const inherited = has(".git") ? withFile(join(gitFolderOf(folder), "info", "exclude"), []) : outer;
  return has(".gitignore") ? withFile(join(folder, ".gitignore"), inherited) : inherited;
}

/** The nearest file that says anything about the entry decides. A folder's name ends in a slash. */
export function isIgnored(name: string, files: IgnoreRules): boolean {
  for (const { rules, prefix } of files) {
    const { ignored, unignored } = rules.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules as seen from inside a folder that is not ignored. */
export function inFolder(name: string, files: IgnoreRules): IgnoreRules {
  return files.map(({ rules, prefix }) => {
    const path = `${prefix}${name}/`;
    // A nearer file has overruled this one, which would go on to ignore all that the folder holds.
    const exception = rules.ignores(path) && `!/${path.replace(/[\\*?[]/g, "\\$&")}`;
    return { rules: exception ? noRules().add(rules).add(exception) : rules, prefix: path };
  });
}

/** The rules of the repository around a folder. Someone who names an ignored folder wants to see inside it. */
export function rulesAbove(folder: string): IgnoreRules {
  const whole = resolve(folder);
  let at = whole;
  for (; !existsSync(join(at, ".git")); at = dirname(at)) if (dirname(at) === at) return [];
  let files: IgnoreRules = [];
  for (const name of whole.slice(at.length).split(sep).filter(Boolean)) {
    files = withRulesOf(at, (entry) => existsSync(join(at, entry)), files);
    files = isIgnored(`${name}/`, files) ? [] : inFolder(name, files);
    at = join(at, name);
  }
  return files;
}
