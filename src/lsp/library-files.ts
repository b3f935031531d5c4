// An editor can only open what is on the disk, so a library's signatures are written to the user's cache folder.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, sep } from "node:path";
import { indexFolder, thisMachine } from "../node/libraries/locations.js";
import type { LibraryText } from "./features/library-text.js";

const FOLDER = "kotlin-ast-signatures";

export const isLibraryFile = (path: string): boolean => path.includes(sep + FOLDER + sep);

const safely = (name: string): string => name.replace(/[^\w.-]|^\./g, "_").slice(-120);

function writeOnce(path: string, text: string): string {
  if (existsSync(path)) return path;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, text, { mode: 0o444 });
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

/** Its path depends on its text, so a file that is there is right. */
export function pathOfLibrary({ origin, name, text }: LibraryText): string {
  const hash = createHash("sha256").update(text).digest("hex").slice(0, 10);
  const path = join(FOLDER, safely(basename(origin)), hash, `${safely(name)}.kt`);
  try {
    return writeOnce(join(indexFolder(thisMachine()), path), text);
  } catch {
    return writeOnce(join(tmpdir(), path), text);
  }
}
