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

/** The rules for the entries of one folder. */
export interface IgnoreRules {
  /** The nearest first. */
  readonly files: readonly RuleFile[];
  /** The repository's `core.ignorecase`, which git sets where the file system ignores case. */
  readonly ignoresCase: boolean;
}

const NO_RULES: IgnoreRules = { files: [], ignoresCase: false };

function read(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    // Like git, go on without a file that is missing or cannot be read.
    return undefined;
  }
}

const noRules = ({ ignoresCase }: IgnoreRules): Ignore =>
  ignore()({ ignorecase: ignoresCase, allowRelativePaths: true });

function withFile(path: string, outer: IgnoreRules): IgnoreRules {
  const text = read(path);
  return text === undefined
    ? outer
    : { ...outer, files: [{ rules: noRules(outer).add(text), prefix: "" }, ...outer.files] };
}

/** In a submodule or a linked work tree, `.git` is a file that points to the real folder. */
function gitFolderOf(root: string): string {
  const own = resolve(root, /^gitdir: (.*)/.exec(read(join(root, ".git")) ?? "")?.[1] ?? ".git");
  return resolve(own, read(join(own, "commondir"))?.trim() ?? "");
}

function rulesOfRepository(root: string): IgnoreRules {
  const git = gitFolderOf(root);
  const sections = (read(join(git, "config")) ?? "").split(/^\s*(?=\[)/m).filter((each) => /^\[core\]/i.test(each));
  const setting = [...sections.join("\n").matchAll(/^\s*ignorecase\b[ \t]*(?:=[ \t]*"?(\w*))?/gim)].at(-1);
  const ignoresCase = setting !== undefined && /^(?:true|yes|on|1)$/i.test(setting[1] ?? "true");
  return withFile(join(git, "info", "exclude"), { files: [], ignoresCase });
}

/** Adds the folder's own rules. A repository has nothing to do with the one around it. */
export function withRulesOf(folder: string, has: (name: string) => boolean, outer: IgnoreRules): IgnoreRules {
  const inherited = has(".git") ? rulesOfRepository(folder) : outer;
  return has(".gitignore") ? withFile(join(folder, ".gitignore"), inherited) : inherited;
}

/** The nearest file that says anything about the entry decides. A folder's name ends in a slash. */
export function isIgnored(name: string, { files }: IgnoreRules): boolean {
  for (const { rules, prefix } of files) {
    const { ignored, unignored } = rules.test(prefix + name);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The rules as seen from inside a folder that is not ignored. */
export function inFolder(name: string, outer: IgnoreRules): IgnoreRules {
  const files = outer.files.map(({ rules, prefix }) => {
    const path = `${prefix}${name}/`;
    // A nearer file has overruled this one, which would go on to ignore all that the folder holds.
    const exception = rules.ignores(path) && `!/${path.replace(/[\\*?[]/g, "\\$&")}`;
    return { rules: exception ? noRules(outer).add(rules).add(exception) : rules, prefix: path };
  });
  return { ...outer, files };
}

/** The rules of the repository around a folder. Someone who names an ignored folder wants to see inside it. */
export function rulesAbove(folder: string): IgnoreRules {
  const whole = resolve(folder);
  let at = whole;
  for (; !existsSync(join(at, ".git")); at = dirname(at)) if (dirname(at) === at) return NO_RULES;
  let rules = NO_RULES;
  for (const name of whole.slice(at.length).split(sep).filter(Boolean)) {
    rules = withRulesOf(at, (entry) => existsSync(join(at, entry)), rules);
    rules = isIgnored(`${name}/`, rules) ? { ...rules, files: [] } : inFolder(name, rules);
    at = join(at, name);
  }
  return rules;
}
