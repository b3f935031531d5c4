// A unified diff that `git apply` and `patch -p1` take.
import { realpathSync } from "node:fs";
import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import { FILE_HEADERS_ONLY, formatPatch, type StructuredPatchHunk } from "diff";
import picocolors from "picocolors";
import { sourceText } from "./format.js";
import { commonLines } from "./line-diff.js";
import type { Settings } from "../call/options.js";

const CONTEXT = 3;

const linesOf = (text: string): string[] => (text === "" ? [] : text.split(/(?<=\n)/));

function hunksOf(before: string[], after: string[]): StructuredPatchHunk[] {
  const hunks: StructuredPatchHunk[] = [];
  const add = (mark: string, lines: readonly string[]): void => {
    const hunk = hunks.at(-1)!;
    if (mark !== "+") hunk.oldLines += lines.length;
    if (mark !== "-") hunk.newLines += lines.length;
    for (const line of lines) {
      if (line.endsWith("\n")) hunk.lines.push(mark + line.slice(0, -1));
      else hunk.lines.push(mark + line, "\\ No newline at end of file");
    }
  };
  let [old, now] = [0, 0];
  /** Where the last change ended in the old text. */
  let shown = 0;
  const close = (): void => void (hunks.length > 0 && add(" ", before.slice(shown, shown + CONTEXT)));
  for (const [left, right] of [...commonLines(before, after), [before.length, after.length] as const]) {
    if (left > old || right > now) {
      if (hunks.length === 0 || old - shown > 2 * CONTEXT) {
        close();
        shown = Math.max(0, old - CONTEXT);
        hunks.push({ oldStart: shown + 1, oldLines: 0, newStart: now - (old - shown) + 1, newLines: 0, lines: [] });
      }
      add(" ", before.slice(shown, old));
      add("-", before.slice(old, left));
      add("+", after.slice(now, right));
      shown = left;
    }
    [old, now] = [left + 1, right + 1];
  }
  close();
  return hunks;
}

/** From the current folder, or for a file outside it from the root. Neither tool follows a link or a `..`. */
function nameOf(path: string): string {
  let real = resolve(path);
  try {
    real = realpathSync(path);
  } catch {
    // Standard input has only a name.
  }
  const near = relative("", real);
  const isOutside = near.startsWith(`..${sep}`) || isAbsolute(near);
  return (isOutside ? real : near).replaceAll(sep, "/").replace(/^\/+/, "");
}

/** Git's header for a file that is moved, which its diff follows. */
export function diffOfMove(path: string, newPath: string): string {
  const [from, to] = [nameOf(path), movedName(path, newPath)];
  return `diff --git a/${from} b/${to}\nrename from ${from}\nrename to ${to}\n`;
}

/** A file is only ever moved within its folder. */
const movedName = (path: string, newPath: string): string => nameOf(path).replace(/[^/]*$/, () => basename(newPath));

export function diffOf(path: string, before: string, after: string, newPath?: string): string {
  const name = nameOf(path);
  const hunks = hunksOf(linesOf(before), linesOf(after));
  const patch = {
    oldFileName: `a/${name}`,
    newFileName: `b/${newPath === undefined ? name : movedName(path, newPath)}`,
    oldHeader: undefined,
    newHeader: undefined,
    hunks,
  };
  const text = formatPatch(patch, FILE_HEADERS_ONLY);
  // Without a tab after it, `patch` takes a name to end at its first space.
  return name.includes(" ") ? text.replace(/^(.*)\n(.*)\n/, "$1\t\n$2\t\n") : text;
}

export function coloured(diff: string, settings: Settings): string {
  const { bold, cyan, green, red } = picocolors.createColors(settings.stdoutColours);
  const paint = (line: string): string =>
    (/^(?:--- "?a|\+\+\+ "?b)\//.test(line) ? bold : line[0] === "@" ? cyan : line[0] === "+" ? green : red)(line);
  return sourceText(diff, settings).replace(/^[-+@].*/gm, paint);
}
