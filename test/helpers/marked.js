import { bind, parse } from "kotlin-ast";

/** A project from texts that `|` parts. `marks` has the file and offset of each ▶ and ●, which are taken out. */
export function marked(source) {
  const marks = { "▶": [], "●": [] };
  const files = source.split(/(?<!\|)\|(?!\|)/).map((text, index) => {
    const filename = `${index}.kt`;
    let removed = 0;
    const plain = text.replace(/[▶●]/g, (mark, offset) => marks[mark].push([filename, offset - removed++]) && "");
    return parse(plain, { filename });
  });
  return { files, marks, project: bind(files) };
}
