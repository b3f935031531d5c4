import { join, relative } from "node:path";
import { loadProject, renameEdits } from "kotlin-ast/node";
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

/**
 * Renames a declaration in files where `«old|new»` marks what has to change. Gives the changed files as they come out
 * and as the marks say, and the warnings as `file: code`.
 */
export async function renamedIn(t, files, qualifiedName, newName, { options, ...loading } = {}) {
  const side = (which) =>
    Object.entries(files).map(([name, text]) => [name, text.replace(/«([^|]*)\|([^»]*)»/g, which)]);
  const { project, nameOf } = await repositoryWith(t, Object.fromEntries(side("$1")), loading);
  const { edits, warnings } = renameEdits(project, project.find(qualifiedName)[0], newName, options);
  return {
    actual: Object.fromEntries(
      edits.filter((each) => each.text !== each.original).map(({ filename, text }) => [nameOf(filename), text]),
    ),
    expected: Object.fromEntries(side("$2").filter(([name]) => files[name].includes("«"))),
    moves: edits.flatMap(({ newFilename }) => (newFilename ? nameOf(newFilename) : [])),
    warnings: warnings.map(({ filename, code }) => `${nameOf(filename)}: ${code}`),
  };
}
