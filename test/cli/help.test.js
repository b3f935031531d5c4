// What the command tells a person: help, errors, and its output on a terminal.
import { readFileSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import test from "ava";
import { cli, folderWith, onTerminal } from "../helpers/folders.js";
import { testWith } from "../helpers/platform.js";

const commands = cli(["--help"]).stdout.match(/(?<=Commands\n(?: .*\n)* {2})[a-z]+/g);

test("each command has its own help, with examples", (t) => {
  t.true(commands.length >= 8);
  for (const name of commands)
    t.regex(cli([name, "--help"]).stdout, new RegExp(`^Usage: kotlin-ast ${name} [^]*Examples\n  kotlin-ast ${name} `));
  t.is(cli(["help", "query"]).stdout, cli(["query", "-h"]).stdout);
});

const wrongCalls = {
  "sumary a.kt": /did you mean "summary"/,
  "transform --wirte a.kt": /did you mean "--write"/,
  "transform -t organise-imports a.kt": /did you mean "organize-imports"/,
  "query KlassCall>valueArguments a.kt": /fits neither tree/,
};

for (const [args, message] of Object.entries(wrongCalls)) {
  test(`"${args}" gets advice`, (t) => {
    const { status, stderr } = cli(args.split(" "));
    t.is(status, 2);
    t.regex(stderr, message);
  });
}

const sample = "class A {\n  @Keep\n  fun f() = g(1)\n}\n";

test("query picks the tree that its selector fits", (t) => {
  const kind = (selector) =>
    JSON.parse(cli(["query", "--json", selector, "-"], { input: sample }).stdout.split("\n")[0]).kind;
  t.deepEqual(["classBody", "classBody > KlassDeclaration", 'classBody > [name="f"]', '[channel="HIDDEN"]'].map(kind), [
    "AstNode",
    "KlassDeclaration",
    "KlassDeclaration",
    "AstTerminal",
  ]);
});

test("query --check fails if anything matches", (t) => {
  t.deepEqual(
    ["KlassCall", "KlassTry"].map((selector) => cli(["query", "--check", selector, "-"], { input: sample }).status),
    [1, 0],
  );
});

test("on a terminal, query shows the line with the name, and marks the match", (t) => {
  const cwd = folderWith(t, { "a.kt": sample });
  t.is(onTerminal(["query", "--no-color", "KlassFunction", "a.kt"], { cwd }).stdout, "a.kt\n3:   fun f() = g(1)\n\n");
  t.true(onTerminal(["query", "KlassCall", "a.kt"], { cwd }).stdout.includes("= \x1b[1m\x1b[31mg(1)\x1b[39m"));
});

test("on a terminal, annotations are grouped by file and fit the width", (t) => {
  const cwd = folderWith(t, { "a.kt": `package p\n@A(1) class B\n@Long(${'"word", '.repeat(12)}) val c = 1` });
  const lines = onTerminal(["annotations", "--no-color", "."], { cwd }).stdout.split("\n");
  t.deepEqual(lines.slice(0, 2), ["a.kt", "2: @A(1)  class B"]);
  t.deepEqual([lines.every((line) => line.length <= 60), lines.join("").match(/word/g).length], [true, 12]);
});

test("on a terminal --write names the files, and --quiet says nothing", (t) => {
  const write = (...flags) =>
    onTerminal(["transform", "-t", resolve("examples/howdy.js"), "--write", ...flags, "."], {
      cwd: folderWith(t, { "a.kt": 'val a = "Hello"' }),
    }).stderr;
  t.deepEqual([write(), write("--quiet")], ["wrote a.kt\n1 file: 1 changed, 0 unchanged, 0 failed\n", ""]);
});

test("a codemod's error names its script's line and the Kotlin place", (t) => {
  const cwd = folderWith(t, {
    "a.kt": sample,
    "mod.mjs": "export default {\n  KlassCall: (node) => node.copy({ nmae: 1 }),\n};",
  });
  t.regex(
    cli(["transform", "-t", "mod.mjs", "a.kt"], { cwd }).stderr,
    /^a.kt:3:13: the codemod failed at mod.mjs:2:29: KlassCall has no field "nmae"/,
  );
});

testWith("symbolic links")("a TypeScript codemod runs with tsx, or says how", (t) => {
  const cwd = folderWith(t, {
    "a.kt": sample,
    "mod.ts": 'enum Name { H = "h" }\nexport default { KlassCall: (node: any) => node.copy({ name: Name.H }) };',
  });
  const transform = () => cli(["transform", "-t", "mod.ts", "--write", "a.kt"], { cwd });
  t.regex(transform().stderr, /npm install --save-dev tsx/);
  symlinkSync(resolve("node_modules"), join(cwd, "node_modules"));
  t.deepEqual([transform().status, readFileSync(join(cwd, "a.kt"), "utf8")], [0, sample.replace("g(", "h(")]);
});

test("--exclude leaves out names, folders and globs, also of files that are named", (t) => {
  const cwd = folderWith(t, { "a.kt": "", "aTest.kt": "", "m/gen/b.kt": "", "m/c.kt": "", "n/m/c.kt": "" });
  const found = (...globs) =>
    cli(["tokens", "a.kt", ".", ...globs.flatMap((glob) => ["--exclude", glob])], { cwd })
      .stdout.match(/(?<===> )\S+/g)
      .join(" ");
  t.is(found("gen", "*Test.kt"), "a.kt m/c.kt n/m/c.kt");
  t.is(found("./m/c.kt", "{a,z}.kt", "**/gen/**"), "aTest.kt n/m/c.kt");
});
