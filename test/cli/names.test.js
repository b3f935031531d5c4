import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { cli, folderWith, records } from "../helpers/folders.js";

const FILES = {
  "a/Cart.kt":
    "package shop\n\n/** A cart. It holds things. */\nclass Cart(\n    @Id val id: Int, // key\n) {\n    fun total(): Int = id\n    fun add() {}\n    fun add(n: Int) {}\n}\n",
  "b/Use.kt": "package app\r\n\r\nimport shop.Cart\r\n\r\nval sum = Cart(1).total() + lib().id\r\n",
};

const inFolder = (t, files = FILES) => {
  const cwd = folderWith(t, files);
  return { cwd, call: (...args) => cli(args, { cwd }), read: (name) => readFileSync(join(cwd, name), "utf8") };
};

test("symbols gives qualified names, signatures and KDoc", (t) => {
  const { call } = inFolder(t);
  t.deepEqual(call("symbols", "a").stdout.split("\n").slice(0, 3), [
    "a/Cart.kt:4:7: shop.Cart  class Cart(val id: Int)  // A cart.",
    "a/Cart.kt:5:13: shop.Cart.id  val id: Int",
    "a/Cart.kt:7:9: shop.Cart.total  fun total(): Int",
  ]);
  t.like(records(call("symbols", "--json", "a").stdout)[0], {
    keyword: "class",
    qualifiedName: "shop.Cart",
    doc: "/** A cart. It holds things. */",
  });
});

test("definition says where, or that it cannot know", (t) => {
  const { call } = inFolder(t);
  t.is(call("definition", "b/Use.kt:5:20", "a").stdout, "a/Cart.kt:7:9: fun total(): Int\n");
  t.is(call("definition", "./a/Cart.kt:5:17", ".").stdout, "external: kotlin.Int\n");
  t.like(records(call("definition", "--json", "b/Use.kt:5:35", ".").stdout)[0], {
    status: "open",
    candidates: [{ name: "id" }],
  });
  for (const place of ["b/Use.kt:5:9", "b/Use.kt:50:1", "b/Use.kt:5", "None.kt:1:1"])
    t.is(call("definition", place, ".").status, 2, place);
});

test("references marks the possible ones", (t) => {
  const { stdout, stderr } = inFolder(t).call("references", "Cart.id", ".");
  t.is(
    stdout,
    "a/Cart.kt:7:24: fun total(): Int = id\nb/Use.kt:5:35: possible: val sum = Cart(1).total() + lib().id\n",
  );
  t.is(stderr, "1 certain reference, 1 possible\n");
});

test("an ambiguous name lists its candidates, and an unknown one is an error", (t) => {
  const { call } = inFolder(t);
  const { status, stderr } = call("references", "add", ".");
  t.is(status, 2);
  t.regex(stderr, /a\/Cart.kt:8:9: fun add\(\)\n {2}a\/Cart.kt:9:9: fun add\(n: Int\)/);
  t.is(call("references", "shop.None", ".").status, 2);
});

test("rename prints a diff, and writes with --write", (t) => {
  const { call, read } = inFolder(t);
  t.regex(call("rename", "total", "price", ".").stdout, /^\+ {4}fun price\(\)[^]*^\+val sum = Cart\(1\).price\(\)/m);
  t.is(read("b/Use.kt"), FILES["b/Use.kt"]);
  t.is(call("rename", "--write", "total", "price", ".").status, 0);
  t.is(read("b/Use.kt"), FILES["b/Use.kt"].replace("total", "price"));
});

test("rename refuses with the places", (t) => {
  const { call } = inFolder(t);
  const { status, stderr } = call("rename", "Cart.id", "key", ".");
  t.is(status, 1);
  t.regex(stderr, /^b\/Use.kt:5:35: this may mean it[^]*--include-possible/);
  t.is(call("rename", "--include-possible", "Cart.id", "key", ".").status, 0);
});

test("rename writes no file if one cannot be written, or read", (t) => {
  const { cwd, call, read } = inFolder(t);
  writeFileSync(join(cwd, "a/Cart.kt"), `\uFEFF${FILES["a/Cart.kt"]}`);
  t.regex(call("rename", "--write", "--encoding=windows-1252", "total", "цена", ".").stderr, /no file was changed/);
  mkdirSync(join(cwd, "c"));
  writeFileSync(join(cwd, "c/Broken.kt"), "val a = total(");
  t.is(call("rename", "--write", "total", "price", ".").status, 1);
  t.is(read("a/Cart.kt"), `\uFEFF${FILES["a/Cart.kt"]}`);
  t.deepEqual(readdirSync(join(cwd, "a")), ["Cart.kt"]);
});

test("a codemod can ask for the project, and warn", (t) => {
  const codemod = `export default (file, { select }, { project, warn }) => {
    for (const call of select(file, "KlassCall")) warn(call, project.resolve(call).symbol?.qualifiedName ?? "open");
  }`;
  const { stderr } = inFolder(t, { ...FILES, "c.mjs": codemod }).call("transform", "-q", "-t", "./c.mjs", ".");
  t.is(
    stderr,
    "b/Use.kt:5:11: warning: shop.Cart.total\nb/Use.kt:5:11: warning: shop.Cart\nb/Use.kt:5:29: warning: open\n",
  );
});

test("add-missing-imports works after another codemod", (t) => {
  const { call, read } = inFolder(t, { ...FILES, "New.kt": "package app\n\nimport a.Unused\n\nval c = Cart(1)\n" });
  t.is(call("transform", "--write", "-t", "organize-imports", "-t", "add-missing-imports", ".").status, 0);
  t.is(read("New.kt"), "package app\n\nimport shop.Cart\n\nval c = Cart(1)\n");
});
