// The first pass of a command that needs all files: each is checked and outlined, and only its text is kept.
import { originOf } from "../../core/ast.js";
import { outlineOfTokens } from "../../names/project/files/outline.js";
import type { StoredFile } from "../../names/project/files/units.js";
import { parseRaw } from "../../parser/parse-raw.js";
import type { Task } from "../command.js";

export interface KeptFile extends StoredFile {
  readonly encoding: string;
  readonly isStdin: boolean;
}

export const storeFile: Task<KeptFile> = ({ text, syntax, encoding, isStdin }) => {
  const root = parseRaw(text, syntax);
  const { filename, script } = syntax;
  const outline = root.diagnostics.length === 0 ? outlineOfTokens(originOf(root)!.source) : undefined;
  return { data: { filename, text, script, outline, encoding, isStdin }, diagnostics: root.diagnostics };
};
