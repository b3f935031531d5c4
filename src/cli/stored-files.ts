// The first pass of a command that needs all files: each is checked and outlined, and only its text is kept.
import { memberNamesOf } from "../names/project/outline.js";
import { stored, type StoredFile } from "../names/project/units.js";
import { parse } from "../summary/summary.js";
import type { Task } from "./command.js";

export interface KeptFile extends StoredFile {
  readonly encoding: string;
  readonly isStdin: boolean;
}

/** Listing the members takes time, and spares a search for references from loading each file that has the name. */
export const storeFile =
  ({ withMembers }: { withMembers: boolean }): Task<KeptFile> =>
  ({ text, syntax, encoding, isStdin }) => {
    const file = parse(text, syntax);
    const data = { ...stored(file), ...(withMembers && { memberNames: memberNamesOf(file) }), encoding, isStdin };
    return { data, diagnostics: file.diagnostics };
  };
