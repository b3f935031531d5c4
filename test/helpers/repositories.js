import { join, relative } from "node:path";
import { loadProject } from "kotlin-ast/node";
import { folderWith } from "./folders.js";

/** Loads the files as a git repository without libraries. `‸` marks places, which come as `[filename, offset]`. */
export async function repositoryWith(t, files, { paths = ["."], ...options } = {}) {
  const plain = Object.entries(files).map(([name, text]) => [name, text.replaceAll?.("‸", "") ?? text]);
  const root = folderWith(t, { ".git/HEAD": "", ...Object.fromEntries(plain) });
  const marks = Object.entries(files).flatMap(([name, text]) =>
    Array.from(String(text).matchAll(/‸/g), ({ index }, nth) => [join(root, name), index - nth]),
  );
  const given = paths.map((path) => join(root, path));
  const project = await loadProject(given, { libraries: false, ...options });
  return { project, root, marks, nameOf: (filename) => relative(root, filename).replaceAll("\\", "/") };
}
