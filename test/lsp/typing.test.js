import { writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { applied, editorAt } from "../helpers/editor.js";
import { folderWith } from "../helpers/folders.js";

const CART =
  "class Cart(val items: List<Int>) { fun total() = 0\n private val secret = 1 }\nfun Cart.empty() {}\nfun String.other() {}\n";

// The names that come first, and some that must not come at all.
const completions = [
  [
    "members, then extensions",
    `${CART}fun f(c: Cart) { c.▶ }`,
    ["items", "total", "empty"],
    ["secret", "other", "fun"],
  ],
  ["members in a condition", `${CART}fun f(c: Cart) { if (c.▶) { c.total() } }`, ["items", "total"]],
  ["members above another statement", `${CART}fun f(c: Cart) {\n  c.▶\n  print(1)\n}`, ["items", "total"]],
  ["members of it", `${CART}val x = listOf<Cart>().map { it.to▶ }`, ["total"], ["items"]],
  ["what a class has without an instance", "enum class E { A; fun g() {} }\nval x = E.▶", ["A"], ["g"]],
  [
    "the nearest name",
    "val count = 1\nclass A(val counter: Int) { fun f(counted: Int) = cou▶ }",
    ["counted", "counter", "count"],
  ],
  ["a name that is a keyword so far", "fun f(index: Int) = in▶", ["index"]],
  ["only types in a type", "class Cart\nval Carton = 1\nval x: Car▶", ["Cart"], ["Carton"]],
  ["named arguments", "fun f(first: Int, fine: Int) {}\nval x = f(\n  fi▶\n  fine = 2,\n)", ["first ="], ["fine ="]],
  ["a name in a template", 'fun f(name: String) = "$na▶"', ["name"]],
  [
    "the parts of an import",
    { "A.kt": "import shop.▶", "B.kt": "package shop\nclass Cart", "C.kt": "package shop.tax" },
    ["Cart", "tax"],
  ],
  [
    "a getter of Java as a property",
    { "A.kt": "val x = B().si▶", "B.java": "public class B { public int getSize() { return 1; } }" },
    ["size"],
  ],
  ["members in a try that has no catch yet", `${CART}fun f(c: Cart) { try { c.▶ } }`, ["items", "total"]],
  ["members at the end of the text", `${CART}fun f(a: Any) { if (a is Cart && a.▶`, ["items", "total"]],
  ["members in an open template", `${CART}fun f(c: Cart) { "\${c.▶`, ["items", "total"]],
  [
    "nested classes in a receiver",
    "class A { class B\n companion object { val c = 1 } }\nfun A.▶\nval x = 1",
    ["B", "Companion"],
    ["A", "c"],
  ],
  ["no class for the name of an extension", "class A { class Bar }\nfun A.b▶", [], ["Bar"]],
  ["no keyword after a dollar", 'fun f(cart: Int) = "$ca▶"', ["cart"], ["catch"]],
  [
    "what is left to override",
    "abstract class A { abstract fun a()\n open fun b() {}\n open fun c() {}\n fun d() {}\n open val e = 1 }\nclass B : A() { override fun c() {}\n override fun ▶\n}",
    ["a", "b"],
    ["c", "d", "e"],
  ],
  ["nothing in a comment", "val cart = 1 // ca▶", [], ["cart"]],
  ["nothing in a string", 'val cart = "ca▶"', [], ["cart"]],
];

for (const [name, files, first, never = []] of completions) {
  test.serial(`completion offers ${name}`, async (t) => {
    const labels = (await (await editorAt(t, files)).here("completion")).items.map(({ label }) => label);
    t.deepEqual(labels.slice(0, first.length), first);
    t.deepEqual(
      never.filter((label) => labels.includes(label)),
      [],
    );
  });
}

test.serial("a half-typed condition above `else` keeps its names", async (t) => {
  const text = "enum class E { A }\nfun f(e: E) = when {\n  e == ▶E.\n  else -> 2\n}";
  const [place] = [await (await editorAt(t, text)).here("definition")].flat();
  t.deepEqual(place.range.start, { line: 0, character: 11 });
});

const SHOP = "package shop\nclass Basket\nfun String.barcode() = 1";
const imports = [
  ["a class", "package app\n\nval x = Bask▶", "package app\n\nimport shop.Basket\n\nval x = Basket"],
  [
    "an extension",
    'import a.A // a\r\nimport z.Z\r\nval x = "".barc▶',
    'import a.A // a\r\nimport shop.barcode\r\nimport z.Z\r\nval x = "".barcode',
  ],
  ["at the top", "val x: Bask▶", "import shop.Basket\n\nval x: Basket"],
];

for (const [name, before, after] of imports) {
  test.serial(`completion imports ${name}`, async (t) => {
    const { here, files } = await editorAt(t, { "A.kt": before, "B.kt": SHOP });
    const [{ textEdit, additionalTextEdits }] = (await here("completion")).items;
    t.is(applied(files["A.kt"], [textEdit, ...additionalTextEdits]), after);
  });
}

test.serial("signature help lists the overloads, and follows the arguments", async (t) => {
  const { here } = await editorAt(
    t,
    'fun f(a: Int) {}\nfun f(a: Int, b: String = "") = 1\nval x = f(listOf(1, 2).size, ▶',
  );
  const { signatures, activeSignature, activeParameter } = await here("signatureHelp");
  t.deepEqual(
    signatures.map(({ label }) => label),
    ["f(a: Int): Unit", "f(a: Int, b: String = …): Int"],
  );
  t.deepEqual([activeSignature, activeParameter], [1, 1]);
});

test.serial("errors come and go as the text changes, and hints when it parses", async (t) => {
  const { hear, type } = await editorAt(t, "▶val a = (");
  t.like((await hear(({ version }) => version === 1)).diagnostics[0], { severity: 1, range: { start: { line: 0 } } });
  await type("A.kt", "import a.B\nprivate val a = 1");
  const { diagnostics } = await hear((each) => each.version === 2 && each.diagnostics.length > 0);
  t.deepEqual(
    diagnostics.map(({ code, severity }) => [code, severity]),
    [
      ["unused-import", 4],
      ["unused-private", 4],
    ],
  );
});

const actions = [
  ["Import shop.Basket", "package app\n\nval x = ▶Basket()", "package app\n\nimport shop.Basket\n\nval x = Basket()"],
  ["Import kotlin.math.sqrt", "val x = ▶sqrt(1.0)", "import kotlin.math.sqrt\n\nval x = sqrt(1.0)"],
  ["Organize imports", "import b.B\nimport c.C\nimport a.A\n▶\nval x = A(B)", "import a.A\nimport b.B\n\nval x = A(B)"],
  ["Remove the unused import", "import a.A\nimport ▶b.B\n\nval x = A", "import a.A\n\nval x = A"],
  ["Remove the explicit type", "private val x: ▶Int = 1", "private val x = 1"],
  ["Remove the explicit type (the inferred type may differ)", "val x: ▶Long = 1", "val x = 1"],
];

for (const [title, before, after] of actions) {
  test.serial(`the action: ${title}`, async (t) => {
    const { here, files, cursor, uriOf } = await editorAt(t, { "A.kt": before, "B.kt": SHOP });
    const offered = await here("codeAction", {
      range: { start: cursor.position, end: cursor.position },
      context: { diagnostics: [] },
    });
    t.is(applied(files["A.kt"], offered.find((each) => each.title === title).edit.changes[uriOf("A.kt")]), after);
  });
}

const actionsAt = ({ here, cursor }) =>
  here("codeAction", { range: { start: cursor.position, end: cursor.position }, context: { diagnostics: [] } });

test.serial("a deprecated call can be replaced with what its declaration says", async (t) => {
  const editor = await editorAt(t, {
    "A.kt": "val x = ▶old(1)",
    "B.kt": '@Deprecated("", ReplaceWith("fresh(n, 2)"))\nfun old(n: Int) = n\nfun fresh(n: Int, m: Int) = n',
  });
  const action = (await actionsAt(editor)).find(({ title }) => title === "Replace with fresh(n, 2)");
  t.is(applied(editor.files["A.kt"], action.edit.changes[editor.uriOf("A.kt")]), "val x = fresh(1, 2)");
});

test.serial("the matches of a rule file are shown and fixed, and a mistake in it is told", async (t) => {
  const rule = { id: "empty", pattern: "$X.size == 0", types: { X: "kotlin.collections.Collection" } };
  const text = JSON.stringify([{ ...rule, message: "Use isEmpty.", replacement: "$X.isEmpty()" }]);
  const rules = join(folderWith(t, { "rules.json": text }), "rules.json");
  const files = {
    "A.kt": "val a = ▶list().size == 0\nval b = Box().size == 0",
    "B.kt": "fun list() = listOf(1)\nclass Box { val size = 0 }",
  };
  const editor = await editorAt(t, files, { settings: { libraries: false, rules } });
  const { diagnostics } = await editor.hear(({ diagnostics }) => diagnostics?.length > 0);
  t.deepEqual(
    diagnostics.map(({ code, message, range }) => [code, message, range.start.line]),
    [["empty", "Use isEmpty.", 0]],
  );
  const action = (await actionsAt(editor)).find(({ title }) => title === "Fix: Use isEmpty.");
  t.regex(applied(editor.files["A.kt"], action.edit.changes[editor.uriOf("A.kt")]), /^val a = list\(\).isEmpty\(\)/);

  writeFileSync(rules, "[{}]");
  await editor.type("A.kt", "val a = 1");
  t.regex((await editor.hear(({ method }) => method === "window/showMessage")).message, /rule 1: it needs a pattern/);
});

for (const text of ["fun f(n: Int): ▶Int = f(n - 1)", "val x: ▶List<String> = emptyList()"])
  test.serial(`a type that cannot be inferred is not removed: ${text}`, async (t) => {
    t.deepEqual(await actionsAt(await editorAt(t, text)), []);
  });

test.serial("signature help works at the end of the text", async (t) => {
  const { here } = await editorAt(t, "fun g(a: Int, b: Int) {}\nfun f() { g(listOf(1, 2).size, ▶");
  t.is((await here("signatureHelp")).activeParameter, 1);
});
