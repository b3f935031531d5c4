import { readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import test from "ava";
import { editorAt } from "../helpers/editor.js";

const CART = "class Cart { fun ●total() = 0 }\n";

// ▶ is the cursor, and each ● a place of the answer.
const rows = [
  ["definition", "in another file", { "A.kt": CART, "b c/B.kt": "val x = Cart().to▶tal()" }],
  ["definition", "at the end of a name", `${CART}val x = Cart().total▶()`],
  ["definition", "after CRLF and an emoji", `${CART.replace("\n", "\r\n")}val x = "😀" + Cart().▶total()`],
  [
    "definition",
    "of an open name, which gives its candidates",
    `${CART}class B { fun ●total() = 1 }\nval x = lib().▶total()`,
  ],
  [
    "definition",
    "in Java",
    { "A.kt": "val x = B().▶size", "B.java": "public class B { public int ●getSize() { return 1; } }" },
  ],
  ["definition", "of an operator", "class A { operator fun ●plus(a: A) = a }\nval x = A() ▶+ A()"],
  ["definition", "before a dot with no name", "fun f(●cart: Cart) { if (▶cart.) { cart.total() } }"],
  ["definition", "after a dot with no name", `${CART}fun f(cart: Cart) { if (cart.) { cart.▶total() } }`],
  ["definition", "in an open call", `${CART}fun f(cart: Cart) {\n  print(cart.▶total(), \n}`],
  [
    "definition",
    "below a line that ends in a dot",
    `${CART}fun f(cart: Cart) {\n  cart.\n  val b = cart\n  b.▶total()\n}`,
  ],
  [
    "definition",
    "in a when entry without its arrow",
    `${CART}fun f(c: Cart) = when (c.▶total()) {\n  is Int\n  else -> 1\n}`,
  ],
  ["typeDefinition", "of a variable", "class ●Cart\nval a = Cart()\nval b = ▶a"],
  [
    "implementation",
    "of a member",
    {
      "A.kt": "interface A { fun ▶f() }",
      "B.kt": "open class B : A { override fun ●f() {} }\nval c = object : B() { override fun ●f() {} }",
    },
  ],
  ["implementation", "of a class", "interface ▶A\nopen class ●B : A\nobject ●C : B()"],
  [
    "references",
    "with the declaration",
    { "A.kt": "class A { val ●▶b = 1 }", "B.kt": "/** [A.●b] */\nval c = A().●b" },
  ],
  ["references", "of invoke", "class A { operator fun ●▶invoke() {} }\nfun f(a: A) = ●a()"],
  [
    "references",
    "from Java",
    { "A.kt": "class A { val ●▶size = 1 }", "B.java": "class B { int f(A a) { return a.●getSize(); } }" },
  ],
];

for (const [method, name, files] of rows) {
  test.serial(`${method} ${name}`, async (t) => {
    const { here, placeOf, marks } = await editorAt(t, files);
    t.deepEqual((await here(method, { context: { includeDeclaration: true } })).map(placeOf), marks);
  });
}

test.serial("a library's declaration opens as a read-only file, in which names lead on", async (t) => {
  const { here, ask, type } = await editorAt(t, "val a = listOf(1).▶first()");
  const [{ uri, range }] = await here("definition");
  const text = readFileSync(fileURLToPath(uri), "utf8");
  t.is(text.split("\n")[range.start.line], "fun <T> List<T>.first(): T");
  t.is(statSync(fileURLToPath(uri)).mode & 0o222, 0);
  await type(uri, text);
  t.regex(
    (await ask("definition", uri, { position: { ...range.start, character: 9 } }))[0].uri,
    /kotlin\.collections\.List\.kt$/,
  );
});

test.serial("highlights tell writes from reads", async (t) => {
  const { here } = await editorAt(t, "fun f() { var ▶a = 1; a = a + 1; a++ }");
  t.deepEqual(
    (await here("documentHighlight")).map(({ kind }) => kind),
    [3, 3, 2, 3],
  );
});

test.serial("the call hierarchy goes both ways", async (t) => {
  const { here, connection } = await editorAt(t, "fun a() { b(); b() }\nfun ▶b() { c() }\nfun c() {}\nval d = b()");
  const [item] = await here("prepareCallHierarchy");
  const incoming = await connection.sendRequest("callHierarchy/incomingCalls", { item });
  t.deepEqual(
    incoming.map(({ from, fromRanges }) => [from.name, fromRanges.length]),
    [
      ["a", 2],
      ["d", 1],
    ],
  );
  t.deepEqual(
    (await connection.sendRequest("callHierarchy/outgoingCalls", { item })).map(({ to }) => to.name),
    ["c"],
  );
});

test.serial("the type hierarchy goes both ways, and through a library", async (t) => {
  const { here, connection } = await editorAt(t, "abstract class ▶A : List<Int>\nabstract class B : A()");
  const step = async (way, item) => connection.sendRequest(`typeHierarchy/${way}`, { item });
  const [item] = await here("prepareTypeHierarchy");
  const [list] = await step("supertypes", item);
  t.deepEqual(
    [list, ...(await step("supertypes", list)), ...(await step("subtypes", item))].map(({ name }) => name),
    ["List", "Collection", "B"],
  );
});

test.serial("workspace symbols put the best fit first", async (t) => {
  const { connection } = await editorAt(t, {
    "A.kt": "▶class Cart { fun total() = 0; fun subtotal() = 0 }",
    "B.kt": "fun totalOf() {}\nfun other() {}",
  });
  const names = async (query) => (await connection.sendRequest("workspace/symbol", { query })).map(({ name }) => name);
  t.deepEqual(await names("total"), ["total", "totalOf", "subtotal"]);
  t.deepEqual(await names("Cart.tot"), ["total", "subtotal"]);
});

test.serial("the outline, folds and selections survive a mistake", async (t) => {
  const { here, cursor } = await editorAt(
    t,
    "import a.B\nimport a.C\nclass A {\n  fun f(x: Int) {\n    g(▶x.\n  }\n  val v = 1\n}",
  );
  const [{ name, children }] = await here("documentSymbol");
  t.deepEqual([name, ...children.map((each) => each.name + each.detail)], ["A", "f(x: Int)", "v"]);
  t.deepEqual(
    (await here("foldingRange")).map(({ startLine, endLine }) => [startLine, endLine]),
    [
      [0, 1],
      [2, 6],
      [3, 4],
    ],
  );
  const [{ range, parent }] = await here("selectionRange", { positions: [cursor.position] });
  t.deepEqual([range.end.character, parent.range.end.character], [7, 8]);
});

test.serial("semantic tokens say what each name is", async (t) => {
  const { here } = await editorAt(t, "▶class A(val b: Int)\nfun f(a: A) = a.b + lib()");
  const { data } = await here("semanticTokens/full");
  const [type, property, , fun, parameter] = data.filter((_, at) => at % 5 === 3);
  t.deepEqual(
    data.filter((_, at) => at % 5 === 3),
    [type, property, type, fun, parameter, type, parameter, property],
  );
  t.is(new Set([type, property, parameter, fun]).size, 4);
});

const hovers = [
  [
    "an inferred type and KDoc",
    "/** The *sum* of [a]. */\nfun sum(a: Int) = a\nval x = ▶sum(1)",
    "```kotlin\nfun sum(a: Int): Int\n```\n\nThe *sum* of `a`.",
  ],
  ["a smart cast", "fun f(a: Any) { if (a is String) ▶a }", "```kotlin\na: Any\n```\n\nType here: `String`"],
  [
    "no HTML, image or link",
    "/** <img src=x> [run](command:rm) ![i](http://a) `a`` <b> */\nval ▶a: Int = 1",
    "```kotlin\nval a: Int\n```\n\n\\<img src=x\\> run \\!i `a`\\` \\<b\\>",
  ],
];

for (const [name, source, expected] of hovers)
  test.serial(`a hover has ${name}`, async (t) =>
    t.is((await (await editorAt(t, source)).here("hover")).contents.value, expected),
  );
