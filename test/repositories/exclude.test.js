import { join, win32 } from "node:path";
import test from "ava";
import { tsImport } from "tsx/esm/api";
import { cli, folderWith } from "../helpers/folders.js";

const files = ["build/app/A.kt", "build/app/build/B.kt", "lib/C.kt", "here/lib/D.kt", "here/gen/E.kt"];

/** The glob, the paths, and the files that are read, from `here`. A leading slash stands for the scratch folder. */
const calls = [
  ["build", "/build/app", "A"],
  ["build", "../build/app", "A"],
  ["build", "/build/app/**/*.kt", "A"],
  ["build", "/build/app/A.kt", "A"],
  ["**/build/**", "/build/app", "A"],
  ["../lib", "../lib lib", "D"],
  ["/lib", "../lib lib", "D"],
  ["./lib", "../lib lib", "C"],
  ["lib/*.kt", "../lib lib", "C"],
  ["/**/lib", "../lib .", "E"],
  ["lib", "../lib .", "E"],
  ["gen", "/here/gen/E.kt /here/lib/D.kt", "D"],
  ["gen", "gen/E.kt", ""],
];

for (const [glob, paths, expected] of calls) {
  test(`--exclude ${glob} ${paths} reads ${expected || "nothing"}`, (t) => {
    const root = folderWith(t, Object.fromEntries(files.map((name) => [name, `class ${name.at(-4)}`])));
    const args = [glob, ...paths.split(" ")].map((path) => path.replace(/^\//, `${root}/`));
    const { status, stdout } = cli(["query", "KlassDeclaration", "--exclude", ...args], { cwd: join(root, "here") });
    t.deepEqual([status, (stdout.match(/(?<=class )\w/g) ?? []).join("")], [0, expected]);
  });
}

test("a folder of which nothing is left is an error", (t) => {
  t.like(cli(["check", "--exclude", "*.kt", "src"], { cwd: folderWith(t, { "src/A.kt": "" }) }), {
    status: 1,
    stderr: "src: all of its Kotlin files are excluded\n",
  });
});

test("on Windows, a backslash separates folders", async (t) => {
  const { exclusionsOf } = await tsImport("../../src/node/exclusions.ts", import.meta.url);
  const paths = {
    ...win32,
    relative: (...ends) => win32.relative(...ends.map((end) => win32.resolve("C:\\app", end))),
  };
  const isExcluded = exclusionsOf(["src\\gen", "..\\lib\\", "D:\\other\\*.kt"], paths)(".", true);
  const excluded = ["src\\gen\\A.kt", "C:\\app\\src\\gen", "C:\\lib\\A.kt", "D:\\other\\A.kt"];
  t.deepEqual([...excluded, "src\\A.kt", "lib\\A.kt", "C:\\other\\A.kt"].filter(isExcluded), excluded);
});
