// Changes to one file's text, as offsets.
import { originOf } from "../../core/ast.js";
import { addImport } from "../../edit/imports.js";
import type * as K from "../../klass/nodes.js";
import { quoted } from "../../write/layout/pieces.js";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Half of a CRLF or of a surrogate pair has no position in the protocol. */
const splitsPair = (text: string, at: number): boolean =>
  /^(?:\r\n|[\uD800-\uDBFF][\uDC00-\uDFFF])$/.test(text.slice(Math.max(at - 1, 0), at + 1));

/** One edit, without what the two texts share at their ends. None if they are the same. */
export function editsBetween(before: string, after: string): Edit[] {
  if (before === after) return [];
  let [start, kept] = [0, 0];
  while (start < before.length && before[start] === after[start]) start++;
  if (splitsPair(before, start)) start--;
  const most = Math.min(before.length, after.length) - start;
  while (kept < most && before[before.length - 1 - kept] === after[after.length - 1 - kept]) kept++;
  if (kept > 0 && splitsPair(before, before.length - kept)) kept--;
  return [{ start, end: before.length - kept, text: after.slice(start, after.length - kept) }];
}

/** An edit for each line that changes, where the lines stay as they are, so that the editor keeps its marks between them. */
export function editsByLine(before: string, after: string): Edit[] {
  const [old, fresh] = [before, after].map((text) => text.split(/(?<=\n)/)) as [string[], string[]];
  if (old.length !== fresh.length) return editsBetween(before, after);
  let offset = 0;
  return old.flatMap((line, index) => {
    const start = (offset += line.length) - line.length;
    return editsBetween(line, fresh[index]!).map((edit) => ({
      ...edit,
      start: start + edit.start,
      end: start + edit.end,
    }));
  });
}

/** A line of its own, in its place among the imports. The rest of the file may be half typed. */
export function importEdits(file: K.KlassFile, qualifiedName: string): Edit[] {
  const { text } = originOf(file)!.source;
  const parts = qualifiedName.split(".");
  const { imports } = addImport(file, parts.map((part) => `\`${part}\``).join("."));
  const index = imports.findIndex((each, at) => each !== file.imports[at]);
  if (index < 0) return [];
  const [line, lineBreak] = [`import ${parts.map(quoted).join(".")}`, /\r\n/.test(text) ? "\r\n" : "\n"];
  const insertion = (at: number, added: string): Edit[] => [{ start: at, end: at, text: added }];
  const above =
    imports[index - 1] ??
    (file.imports.length > 0 ? undefined : (file.packageHeader.path.at(-1) ?? file.annotations.at(-1)));
  if (!above) {
    const below = file.imports[0];
    return below
      ? insertion(below.info.start.index, line + lineBreak)
      : insertion(file.shebang?.length ?? 0, file.shebang ? lineBreak + line : line + lineBreak + lineBreak);
  }
  // Past a semicolon and a line comment, which belong to the line.
  const end = above.info.stop.index;
  const rest = /^[ \t;]*(?:\/\/[^\r\n]*)?(?=[\r\n]|$)|^[ \t]*;/.exec(text.slice(end, end + 500))?.[0] ?? "";
  const isLineOver = /^(?:[\r\n]|$)/.test(text.slice(end + rest.length, end + rest.length + 1));
  return insertion(end + rest.length, lineBreak.repeat(index === 0 ? 2 : 1) + line + (isLineOver ? "" : lineBreak));
}
