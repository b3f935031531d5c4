import { readFileSync } from "node:fs";
import test from "ava";
import { organizeImports, parse, removeExplicitType, stubs, write } from "kotlin-ast";

const apply = (codemod, text) => write(codemod(parse(text)));
const importsAfter = (text) => organizeImports(parse(text)).imports.map(({ name }) => name);

test("organizeImports sorts as the IDE does, and comments go with their imports", (t) => {
  const body = "\nval x = f(A, B, K, L, Z)\n";
  const before = `// Licence\n\nimport kotlin.K\nimport z.Y as Z\n\n// b\nimport org.B // b2\nimport java.L\nimport org.B\nimport a.Unused\nimport a.*\nimport org.A\n${body}`;
  const after = `// Licence\n\nimport a.*\nimport org.A\n// b\nimport org.B // b2\nimport java.L\nimport kotlin.K\nimport z.Y as Z\n${body}`;
  t.is(apply(organizeImports, before), after);
  const organized = parse(after);
  t.is(organizeImports(organized), organized);
});

test("organizeImports leaves a file's opening comment where it is", (t) => {
  t.is(
    apply(organizeImports, "// Licence\nimport z.Unused\nimport b.*\nimport a.*\n"),
    "// Licence\nimport a.*\nimport b.*\n",
  );
});

const uses = {
  plus: "fun f() { a += b }",
  set: "fun f() { a[0]++ }",
  contains: "val a = when (b) { in c -> d }",
  getValue: "val a by b",
  provideDelegate: "val a by b",
  component2: "val a = { (b, c) -> d }",
  invoke: "val a = b()",
  iterator: "fun f() { for (a in b) c }",
  assign: "fun f() { a = b }",
  beside: "val a = b beside c",
  Linked: "/** [text][Linked.member] */ val a = 1",
  Thrown: "/** @throws Thrown */ val a = 1",
  extension: "val a = b.extension",
  inTemplate: 'val a = "$inTemplate"',
};

for (const [name, use] of Object.entries(uses)) {
  test(`organizeImports keeps ${name} only where it is used`, (t) => {
    t.deepEqual(importsAfter(`import lib.${name}\n${use}`), [`lib.${name}`]);
    t.deepEqual(importsAfter(`import lib.${name}\n// ${name}\nval ${name} = "${name}"`), []);
  });
}

test("the program with tricky imports loses only the unused ones", (t) => {
  const text = readFileSync("testdata/program/main.kt.txt", "utf8");
  const kept = importsAfter(text);
  t.deepEqual(
    parse(text)
      .imports.map(({ name }) => name)
      .filter((name) => !kept.includes(name)),
    ["lib.Unused", "lib.rem"],
  );
});

/** The type in «» goes. */
const removed = [
  'private val s«: String» = "v" // m',
  "private val n«: kotlin.Int» = -1",
  "private const val n«: Long» = 1L",
  "private fun f()«: Boolean» = true",
  "fun f() { var d«: Double» = 1.0; val c«: List<A>» = b as List<A> }",
  "class A\nprivate val a«: A» = A()",
];

const kept = [
  'val s: String = "public"',
  'private val s: String? = "v"',
  'private val s: CharSequence = "v"',
  "private val n: Long = 1",
  "private val n: Int = f()",
  "private val n: Int = 3000000000",
  'import a.String\nprivate val s: String = "v"',
  'fun <String> f() { val s: String = "v" }',
  'class A(private val s: String = "v")',
  'private val s: @A String = "v"',
  'private fun f(): String = "${f()}"',
  "class A\nfun A(b: Int = 0) = B()\nprivate val a: A = A()",
  "private val a: Unknown = Unknown()",
];

const withoutMarks = (text) => text.replace(/[«»]/g, "");

for (const text of [...removed, ...kept]) {
  test(`removeExplicitType on ${JSON.stringify(text)}`, (t) =>
    t.is(apply(removeExplicitType, withoutMarks(text)), text.replace(/«.*?»/g, "")));
}

const atOffset = [
  "val ▶a«: Any» = f()\nval b: Any = f()",
  "fun f()«: ▶A» = g()",
  "fun f() { for (▶a«: A» in b) {} }",
  "val a«: (b: ▶B) -> C» = d",
  "fun ▶f(): A { return g() }",
  "fun f(▶a: A = b): C = d",
  "val a: A = ▶f()",
];

for (const marked of atOffset) {
  test(`removeExplicitType at ${JSON.stringify(marked)}`, (t) => {
    const text = withoutMarks(marked);
    t.is(
      write(removeExplicitType(parse(text.replace("▶", "")), text.indexOf("▶"))),
      marked.replace(/«.*?»/, "").replace("▶", ""),
    );
  });
}

test("stubs keeps declarations and KDoc, and no code", (t) => {
  const text = `package p
/** A. */
class A(val b: B = B { c }) : C() { // gone
  init { d() }
  constructor() : this(e) { f() }
  /** G. */
  var g: G = h()
    get() { return i }
    private set
  val j by lazy { k }
  fun l(): L { val m = 1 }
  companion object { const val N = 1 + 1 }
}`;
  t.is(
    write(stubs(parse(text)), { reuseSource: false }),
    `package p

/** A. */
class A(val b: B = B { c }) : C() {
    constructor() : this(e)

    /** G. */
    var g: G
        private set

    val j

    fun l(): L

    companion object {
        const val N = 1 + 1
    }
}
`,
  );
});
