import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import test from "ava";
import * as main from "kotlin-ast";
import * as core from "kotlin-ast/core";
import * as node from "kotlin-ast/node";
import { blocksIn, checkExamples } from "../helpers/docs.js";
import { cli } from "../helpers/folders.js";

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const read = (path) => readFileSync(path, "utf8");

for (const page of pages.filter((each) => blocksIn(each).length > 0))
  test(`the examples in ${page} run as written`, (t) => checkExamples(t, page, "."));

test("links lead to files", (t) => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!http)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  t.true(links.length > 10);
  t.deepEqual(
    links.filter((path) => !existsSync(path)),
    [],
  );
});

test("the manual names every export, option and error code", (t) => {
  const missing = (page, names) => names.filter((name) => !new RegExp(`[\` ]${name}\\b`).test(read(page)));
  t.deepEqual(missing("docs/api.md", Object.keys({ ...main, ...core, ...node })), []);
  t.deepEqual(missing("docs/command-line.md", cli(["--help"]).stdout.match(/--[a-z-]+/g)), []);
  const codes = (path) => /type \w+Code =[^;]*/.exec(read(path))[0].match(/(?<=")[a-z-]+(?=")/g);
  t.deepEqual(missing("docs/errors.md", [...codes("src/core/diagnostic.ts"), ...codes("src/node/errors.ts")]), []);
});
