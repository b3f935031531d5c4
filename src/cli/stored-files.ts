// The first pass of a command that needs all files: each is checked and outlined, and only its text is kept.
import { stored, type StoredFile } from "../names/units.js";
import { parse } from "../summary/summary.js";
import type { Task } from "./command.js";

export interface KeptFile extends StoredFile {
  readonly encoding: string;
  readonly isStdin: boolean;
}

export const storeFile: Task<KeptFile> = ({ text, syntax, encoding, isStdin }) => {
  const file = parse(text, syntax);
  return { data: { ...stored(file), encoding, isStdin }, diagnostics: file.diagnostics };
};
