import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { parse, parseRaw, print } from "kotlin-ast";
import { cli, CLI, folderWith, records, run } from "../helpers/folders.js";
import { testWith } from "../helpers/platform.js";

const good = "fun f() = g(1)\n";
const bad = "fun f() {\n\tval \u4e2d = \x1b)\n}\n";

test("summary and raw print what the library prints", (t) => {
  t.deepEqual(cli(["summary", "-"], { input: good }), { status: 0, stdout: print(parse(good)), stderr: "" });
  t.is(cli(["raw", "--info", "-"], { input: good }).stdout, print(parseRaw(good), { info: true }));
});

test("--json prints one line a record", (t) => {
  const json = (...args) =>
    records(cli([...args, "--json", "--stdin-filename", "a.kts", "-"], { input: "g()" }).stdout);
  t.like(json("summary"), [{ file: "a.kts", kind: "KlassFile", statements: [{ name: "g" }] }]);
  t.like(json("raw"), [{ file: "a.kts", description: "script" }]);
  t.deepEqual(
    json("tokens").map(({ text }) => text),
    ["g", "(", ")", ""],
  );
  t.like(json("query", "KlassCall"), [{ file: "a.kts", line: 1, column: 1, kind: "KlassCall", text: "g()" }]);
});

test("the JSON of a large file, which is streamed, is the same", (t) => {
  const input = `/*${"x".repeat(200_000)}*/\n${good.repeat(200)}`;
  t.is(
    cli(["summary", "--json", "-"], { input }).stdout,
    `${JSON.stringify({ file: "<stdin>", ...parse(input, { filename: "<stdin>" }).toJSON() })}\n`,
  );
});

test("a syntax error shows its line, prints no tree, and the other files still run", (t) => {
  const { status, stdout, stderr } = cli(["summary", "a.kt", "b.kt", "c.kt"], {
    cwd: folderWith(t, { "a.kt": bad, "c.kt": good }),
  });
  t.is(status, 1);
  t.is(stdout, `==> c.kt <==\n${print(parse(good))}`);
  t.is(
    stderr,
    "a.kt:2:10: unexpected character '\\u001B' (U+001B)\n  2 |     val 中 = \\u001B)\n    |              ^^^^^^\nb.kt: no such file or folder\n",
  );
});

test("check --json gives the same facts as its results", (t) => {
  const { status, stdout } = cli(["check", "--json", "-"], { input: bad });
  t.like(records(stdout), [
    { file: "<stdin>", code: "unexpected-character", line: 2, column: 10, stop: { index: 20 } },
  ]);
  t.is(status, 1);
});

test("--tolerant prints the tree, and still says that it is not whole", (t) => {
  const { status, stdout, stderr } = cli(["summary", "--tolerant", "-"], { input: bad });
  t.is(status, 1);
  t.regex(stdout, /KlassError/);
  t.regex(stderr, /^<stdin>:2:10:/);
});

test("colour is for those who want it", (t) => {
  const hasColour = (env) => cli(["check", "-"], { input: bad, env }).stderr.includes("\x1b[");
  t.deepEqual([{}, { FORCE_COLOR: "1" }, { FORCE_COLOR: "1", NO_COLOR: "1" }].map(hasColour), [false, true, false]);
});

for (const jobs of ["1", "2"])
  test(`a pipe gets no colour on a build server, with --jobs ${jobs}`, (t) => {
    // Threads only start for more than one batch of files.
    const others = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`c${n}.kt`, good]));
    const cwd = folderWith(t, { "a.kt": bad, "b.kt": "private val s: Int = 1\n", ...others });
    const { stdout, stderr } = cli(["transform", "-t", "remove-explicit-type", "--jobs", jobs, "."], {
      cwd,
      env: { CI: "true" },
    });
    t.regex(stdout, /^--- a\/b\.kt\n/);
    t.regex(stderr, /^a\.kt:2:10: unexpected/);
  });

test("query prints places, for summary and raw selectors", (t) => {
  t.is(cli(["query", "KlassCall", "-"], { input: good }).stdout, "<stdin>:1:11: g(1)\n");
  t.is(cli(["query", "valueArguments", "-"], { input: good }).stdout, "<stdin>:1:12: (1)\n");
});

test("annotations prints a table, with constants from other files", (t) => {
  const cwd = folderWith(t, {
    "a.kt": "@get:A(X + 1, k = [B::class]) val v = 1\n@Other class C",
    "b.kt": "const val X = 1",
  });
  t.is(
    cli(["annotations", ".", "--name", "A"], { cwd }).stdout,
    "PLACE     ANNOTATION  OWNER  ARGUMENTS\na.kt:1:1  @get:A      val v  2, k = [B::class]\n",
  );
});

test("--help and --version", (t) => {
  t.regex(cli(["--help"]).stdout, /^Usage: kotlin-ast/);
  t.is(cli(["--version"]).stdout, `${JSON.parse(readFileSync("package.json", "utf8")).version}\n`);
});

const wrongCalls = {
  "": /a command is needed/,
  "sumary a.kt": /unknown command "sumary"/,
  "transform -t organize-imports --write": /--write needs a file/,
  "search f() -U": /use --write/,
  "search f() -g *.kt": /--exclude GLOB/,
  "search f() -A 2": /use -C N/,
  "search f() -i": /matches names exactly/,
  "search -p f() -l kotlin": /only Kotlin is read/,
  "search f() -l -c": /cannot go with --count/,
  "f($X)": /write search before it/,
  "run -p f()": /use search/,
  "check --nope a.kt": /Unknown option '--nope'/,
  "check --write a.kt": /does not take --write/,
  "check --jobs 0 a.kt": /whole number/,
  "check --encoding klingon a.kt": /unknown encoding/,
  "check --files-from none.txt": /no such file/,
  "check - -": /only be read once/,
  "query KlassCal a.kt": /did you mean "KlassCall"/,
  "transform a.kt": /needs -t/,
  "transform -t nope a.kt": /built-in codemods are/,
};

for (const [args, message] of Object.entries(wrongCalls)) {
  test(`"${args}" is a wrong call`, (t) => {
    const { status, stdout, stderr } = cli(args.split(" ").filter(Boolean));
    t.deepEqual([status, stdout], [2, ""]);
    t.regex(stderr, message);
  });
}

test("--files-from takes lines or NUL-ended names", (t) => {
  const cwd = folderWith(t, { "a b.kt": good, c: good, "list.txt": "\uFEFFa b.kt\r\n\r\nc\r\n" });
  const checked = (list, input) => cli(["check", "--files-from", list], { cwd, input }).stderr;
  for (const [list, input] of [["list.txt"], ["-", "a b.kt\nc"], ["-", "c\0a b.kt\0"]])
    t.is(checked(list, input), "2 files checked, 0 with problems\n");
});

const manyFiles = Object.fromEntries(
  Array.from({ length: 150 }, (_, n) => [
    `${n}.kt`,
    n % 40 === 7 ? bad : `@A(C${(n + 1) % 150}) const val C${n} = ${n}\n${good.repeat(20)}`,
  ]),
);

test("threads give the same output in the same order", (t) => {
  const cwd = folderWith(t, manyFiles);
  for (const command of ["summary", "annotations"]) {
    const alone = cli([command, ".", "missing.kt", "--jobs", "1"], { cwd });
    t.true(alone.status === 1 && alone.stdout.length > 1000);
    t.deepEqual(cli([command, ".", "missing.kt", "--jobs", "3"], { cwd }), alone);
  }
});

testWith("bash")("a reader that stops early ends the command quietly", (t) => {
  const cwd = folderWith(t, { ...manyFiles, ".gitignore": "*7.kt" });
  for (const jobs of [1, 2]) {
    const result = run(
      "bash",
      ["-c", `set -o pipefail; "$0" "$1" raw . --jobs ${jobs} | head -n 1`, process.execPath, CLI],
      { cwd },
    );
    t.deepEqual(result, { status: 0, stdout: "==> 0.kt <==\n", stderr: "" });
  }
});

const typed = 'private val s: String = "v"\r\n';
const contents = (folder, ...names) => names.map((name) => readFileSync(join(folder, name), "utf8"));

test("transform prints a diff, and changes a file only with --write", (t) => {
  const cwd = folderWith(t, { "a.kt": typed, "b.kt": good });
  const transform = (...flags) => cli(["transform", "-t", "remove-explicit-type", ".", ...flags], { cwd });
  t.deepEqual(transform(), {
    status: 0,
    stdout: `--- a/a.kt\n+++ b/a.kt\n@@ -1,1 +1,1 @@\n-${typed}+private val s = "v"\r\n`,
    stderr: "2 files: 1 would change, 1 unchanged, 0 failed\n",
  });
  t.deepEqual([transform("--check").status, ...contents(cwd, "a.kt")], [1, typed]);
  t.deepEqual([transform("--write").status, ...contents(cwd, "a.kt")], [0, 'private val s = "v"\r\n']);
  t.is(transform("--check").status, 0);
});

test("a failure in one file leaves it as it was, and the rest running", (t) => {
  const codemod = `import { appendFileSync } from "node:fs";
    export default async (file, { build, kotlin }) => {
      if (file.filename === "throws.kt") throw new Error("oops");
      if (file.filename === "races.kt") appendFileSync("races.kt", "// new");
      const added = file.filename === "breaks.kt" ? build("KlassError", { text: ")" }) : kotlin.declaration\`class Z\`;
      return file.copy({ statements: [...file.statements, added] });
    };`;
  const cwd = folderWith(t, {
    "mod.mjs": codemod,
    "breaks.kt": good,
    "races.kt": good,
    "throws.kt": good,
    "works.kt": good,
  });
  const { status, stderr } = cli(["transform", "-t", "mod.mjs", ".", "--write"], { cwd });
  t.is(status, 1);
  t.regex(
    stderr,
    /^breaks.kt: .*does not parse.*\nraces.kt: .*has changed.*\nthrows.kt: .*oops\n4 files: 1 changed, 0 unchanged, 3 failed\n$/,
  );
  t.deepEqual(contents(cwd, "breaks.kt", "races.kt", "throws.kt", "works.kt"), [
    good,
    `${good}// new`,
    good,
    `${good}\nclass Z\n`,
  ]);
});

test("a codemod may import the library itself", (t) => {
  const codemod = `import { kotlin, REMOVE } from ${JSON.stringify(import.meta.resolve("kotlin-ast"))};
    export default { KlassLiteral: (node) => kotlin.expression\`\${node} + 1\`, KlassModifier: () => REMOVE };`;
  const cwd = folderWith(t, { "mod.mjs": codemod });
  t.is(
    cli(["transform", "-t", "mod.mjs", "--write", "-"], { cwd, input: "private val a = -2\n" }).stdout,
    "val a = -(2 + 1)\n",
  );
});
