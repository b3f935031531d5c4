import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { cli, folderWith, onTerminal, records } from "../helpers/folders.js";

const FILES = { "A.kt": "fun f() {\n    log(a)\n    log<T>(b())\n}\n", "Broken.kt": "fun (" };
const call = (t, ...args) => cli(["search", ...args, "."], { cwd: folderWith(t, FILES) });

test("a pipe gets a line a match, and a file without the word is not parsed", (t) => {
  t.deepEqual(call(t, "log($X)"), { status: 0, stdout: "A.kt:2:5: log(a)\nA.kt:3:5: log<T>(b())\n", stderr: "" });
});

test("a terminal gets the lines, by file", (t) => {
  t.is(
    onTerminal(["search", "--no-color", "log(a)", "."], { cwd: folderWith(t, FILES) }).stdout,
    "A.kt\n2:     log(a)\n\n",
  );
});

test("--json has the captures", (t) => {
  t.like(records(call(t, "--json", "$F($$$A)", "--where", "F=^log$", "--exclude", "Broken.kt").stdout)[0], {
    line: 2,
    text: "log(a)",
    captures: { F: { text: "log" }, A: [{ text: "a" }] },
  });
});

test("--count, -C, --inside and --check", (t) => {
  t.is(call(t, "--count", "log($X)").stdout, "A.kt:2\n");
  t.is(call(t, "-C1", "log(a)").stdout, "A.kt\n1- fun f() {\n2:     log(a)\n3-     log<T>(b())\n\n");
  t.is(call(t, "b()", "--not-inside", "log($_)", "--check").status, 0);
  t.is(call(t, "b()", "--inside", "log($_)", "--check").status, 1);
});

test("--write replaces, imports and reports what it skips", (t) => {
  const cwd = folderWith(t, FILES);
  const { status, stderr } = cli(["search", "log($X)", "-r", "$X.logged", "--import", "a.logged", "--write", "."], {
    cwd,
  });
  t.deepEqual(
    [status, stderr],
    [
      0,
      "A.kt:3:5: warning: skipped: the replacement has no place for `T`\n2 files: 1 changed, 1 unchanged, 0 failed\n",
    ],
  );
  t.is(readFileSync(join(cwd, "A.kt"), "utf8"), "import a.logged\n\nfun f() {\n    a.logged\n    log<T>(b())\n}\n");
});

const mistakes = [
  [["log($X"], /\n {2}log\(\$X\n {8}\^/],
  [["log(, )"], /single quotes/],
  [["log()", "-r", "$X"], /single quotes/],
  [["log($X)", "--where", "Y=a"], /\$Y/],
  [["log($X)", "--where", "X=("], /regular expression/],
  [["log($X)", "--write"], /needs --rewrite/],
];

for (const [args, message] of mistakes) {
  test(`search ${args.join(" ")} is a wrong call`, (t) => {
    const { status, stderr } = call(t, ...args);
    t.is(status, 2);
    t.regex(stderr, message);
  });
}

test("a pattern that finds nothing and may have lost its $X gets a hint", (t) =>
  t.regex(call(t, "log()").stderr, /single quotes/));

test("a file is read only if it spells each part of a qualified name that it has to", (t) => {
  const cwd = folderWith(t, {
    "a.kt": "import log.Timber.d as note\nval a = note(1)",
    "b.kt": "import log.Timber.*\nval b = d(2)",
    "c.kt": "val c = listOf(3)",
    "Broken.kt": "val d = Timbers.d( + Timber_d",
  });
  t.like(cli(["search", "log.Timber.d($$$)", "--count", "."], { cwd }), { status: 0, stdout: "a.kt:1\nb.kt:1\n" });
  t.like(cli(["search", "kotlin.collections.listOf($$$)", "--count", "."], { cwd }), { status: 0, stdout: "c.kt:1\n" });
});
