import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { cli, folderWith, onTerminal, records } from "../helpers/folders.js";

const FILES = {
  "Order.kt":
    "package shop\nclass Order {\n  companion object { const val MOST = 3 }\n  fun pay() {}\n  /** Pays a part of what is owed. */\n  fun pay(amount: Int, currency: String, reference: String, note: String) {}\n}\n",
  "app/Main.kt": "import shop.Order\nfun main() { println(Order.MOST); println(1) }\n",
};
const MAIN = join("app", "Main.kt");

const callIn =
  (cwd, run = cli) =>
  (...args) =>
    run(args, { cwd });

test("with no path, the current folder is read", (t) => {
  const call = callIn(folderWith(t, FILES));
  t.deepEqual(call("search", "-p", "println(1)"), { status: 0, stdout: `${MAIN}:2:35: println(1)\n`, stderr: "" });
  t.regex(call("check").stderr + call("check").stdout, /2 files/);
});

test("-l lists each file once", (t) => {
  const call = callIn(folderWith(t, FILES));
  t.is(call("search", "-l", "println($X)").stdout, `${MAIN}\n`);
  t.is(call("query", "-l", "KlassClass").stdout, "Order.kt\n");
  t.deepEqual(records(call("references", "-l", "--json", "Order").stdout), [{ file: MAIN }]);
});

test("definition takes a name, and lists overloads", (t) => {
  const call = callIn(folderWith(t, FILES));
  t.is(call("definition", "Order.MOST").stdout, "Order.kt:3:32: const val MOST = 3\n");
  t.deepEqual(
    records(call("definition", "--json", "pay").stdout).map(({ line }) => line),
    [4, 6],
  );
});

test("a misspelt name gets a suggestion, if one is near", (t) => {
  const call = callIn(folderWith(t, FILES));
  t.regex(call("references", "Ordre").stderr, /did you mean "Order"/);
  t.regex(call("references", "Order.MSOT").stderr, /did you mean "MOST"/);
  t.notRegex(call("references", "Invoice").stderr, /did you mean/);
});

test("only a terminal is told that nothing matches", (t) => {
  const cwd = folderWith(t, FILES);
  t.is(callIn(cwd, onTerminal)("search", "nope($X)").stderr, "no matches in 2 files\n");
  t.is(callIn(cwd, onTerminal)("query", "KlassTry").stderr, "no matches in 2 files\n");
  t.is(callIn(cwd)("search", "nope($X)").stderr, "");
});

test("symbols fits the terminal", (t) => {
  const lines = callIn(folderWith(t, FILES), onTerminal)("symbols", "--no-color").stdout.split("\n");
  t.is(Math.max(...lines.map(({ length }) => length)), 60);
});

test("a broken file stops a rename only if it has one of the names", (t) => {
  const cwd = folderWith(t, { ...FILES, "Template.kt": "package {{name}}\nval other = Limit" });
  t.regex(callIn(cwd)("rename", "MOST", "Limit", "--write", ".").stderr, /nothing is renamed, as 1 file/);
  const { status, stderr } = callIn(cwd, onTerminal)("rename", "MOST", "LIMIT", "--write", "--no-color", ".");
  t.is(status, 0);
  t.regex(stderr, /Template.kt.*does not parse[^]*wrote Order.kt/);
  t.regex(readFileSync(join(cwd, MAIN), "utf8"), /Order.LIMIT/);
});

test("a broken file still links a class to its supertypes", (t) => {
  const cwd = folderWith(t, {
    "A.kt": "open class A { open fun f() {} }\nclass C : B() { override fun f() {} }\n",
    "B.kt": "open class B : A()\nval x = {{ ) }}\n",
  });
  t.regex(callIn(cwd)("rename", "A.f", "g").stdout, /override fun g/);
});

test("git's core.ignorecase holds for its ignore rules", (t) => {
  const files = { ".gitignore": "build/", "Build/A.kt": "", "B.kt": "" };
  const countWith = (config) => callIn(folderWith(t, { ...files, ".git/config": config }))("tokens", "--json").stdout;
  t.notRegex(countWith("[core]\n\tignoreCase = true\n"), /Build/);
  t.regex(countWith("[core]\n\tignorecase = false\n[other]\n\tignorecase = true\n"), /Build/);
});
