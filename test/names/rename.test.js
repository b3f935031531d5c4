import test from "ava";
import { addMissingImports, KotlinRenameError, nodeAt, rename, write } from "kotlin-ast";
import { marked } from "../helpers/marked.js";

function renamed(source, name, options) {
  const { files, project, marks } = marked(source);
  const [filename, offset] = marks["●"][0];
  const { node, parent } = nodeAt(files[parseInt(filename)], offset);
  const changed = rename(project, project.symbolOf(node.kind === "KlassIdentifier" ? parent : node), name, options);
  return files.map((file) => write(changed.find((each) => each.filename === file.filename) ?? file)).join("|");
}

// `old` becomes `fresh` wherever ● or ▶ stands before it.
const renames = [
  ["a local, and no namesake", 'val old = 1\nfun f() { print(old); val ●old = 2; print("$▶old ${▶old}") }'],
  [
    "a class, its imports and KDoc",
    "package p\nclass ●old\n/** A [▶old], no old. */\nval a = p.▶old()|import p.▶old\nimport p.▶old as B\nval b: ▶old = B()",
  ],
  [
    "overrides, up and down",
    "interface A { fun ▶old() }\nopen class B : A { override fun ●old() {}\n fun old(a: Int) {} }|class C : B() { override fun ▶old() = super.▶old() }",
  ],
  [
    "what implements it by way of a subclass",
    "interface A { fun ●old() }|open class B { fun ▶old() {} }|class C : B(), A",
  ],
  ["named arguments and @param", "/** @param ▶old it */\nfun f(●old: Int) = ▶old|val a = f(▶old = 1)"],
  ["the parameter of an override", "interface A { fun f(●old: Int) }\nclass B : A { override fun f(▶old: Int) {} }"],
  ["a property of a data class", "data class A(val ●old: Int)\nval a = A(▶old = 1).copy(▶old = 2).▶old"],
  ["labels", "fun Int.●old(f: () -> Unit) { this@▶old; 1.▶old { return@▶old }; run old@{ return@old }; return@▶old }"],
  ["an infix call and a reference", "infix fun Int.●old(a: Int) = a\nval a = 1 /* c */ ▶old 2\nval b = Int::▶old"],
  ["expect and actual", "expect class A { fun ●old() }|actual class A { actual fun ▶old() {} }"],
  ["an enum entry", "enum class E { ●old }\nfun f(e: E) = when (e) { E.▶old -> 1 }"],
  ["a type parameter", "fun <●old> f(a: ▶old): List<▶old> where ▶old : Any = TODO()"],
];

for (const [name, source] of renames)
  test(`rename changes ${name}`, (t) => t.is(renamed(source, "fresh"), source.replace(/[●▶]old/g, "fresh")));

test("rename adds backticks where the name needs them", (t) => {
  t.is(renamed('val ●a = 1\n/** [a] */\nval b = "$a"', "in"), 'val `in` = 1\n/** [`in`] */\nval b = "$`in`"');
  t.is(renamed("infix fun Int.●a(b: Int) = 1 a 2", "x y"), "infix fun Int.`x y`(b: Int) = 1 `x y` 2");
});

test("an import that overloads share stays beside the new one", (t) => {
  const declared = "package p\nfun ●f() {}\nfun f(a: Int) {}";
  t.is(
    renamed(`${declared}|import p.f\n\nval a = f()\nval b = f(1)`, "g").split("|")[1],
    "import p.f\nimport p.g\n\nval a = g()\nval b = f(1)",
  );
});

test("a companion gets a name", (t) => {
  t.is(
    renamed("class A { ●companion object { val b = 1 } }\nval c = A.Companion.b + A.b", "K"),
    "class A { companion object K { val b = 1 } }\nval c = A.K.b + A.b",
  );
});

// Each is renamed to `b`. ▶ marks the place that the error gives.
const refusals = [
  ["collision", "class ●a\nclass ▶b"],
  ["collision", "fun f(●a: Int, ▶b: Int) {}"],
  ["collision", "open class A { fun ●a() {} }|class B : A() { fun ▶b() {} }"],
  ["collision", "class A { val ●a = 1\n fun ▶getB() = 2 }"],
  ["collision", "package p\nclass ●a|import p.a\n▶import q.b"],
  ["capture", "val ●a = 1\nfun f(b: Int) = ▶a + b"],
  ["capture", "val b = 1\nfun f(●a: Int) = a + ▶b"],
  ["capture", "import lib.b\nclass A { fun ●a() {}\n fun f() = ▶b() }"],
  ["capture", "fun ●a(f: () -> Unit) {}\nfun b(c: Int) { a { ▶return@b } }"],
  ["library-override", "import lib.Base\nclass A : Base() { override fun ●▶a() {} }"],
  ["library-override", 'class A { override fun ●▶toString() = "" }'],
  ["possible-references", "class A { val ●a = 1 }\nval x = lib().▶a"],
  ["fixed-name", "class A { operator fun ●▶plus(a: A) = a }"],
];

for (const [code, source] of refusals) {
  test(`rename refuses with ${code}: ${JSON.stringify(source)}`, (t) => {
    const error = t.throws(() => renamed(source, "b"), { instanceOf: KotlinRenameError, code });
    t.deepEqual(
      error.places.map(({ filename, info }) => [filename, info.start.index]),
      marked(source).marks["▶"],
    );
  });
}

const jvmClashes = [
  ["wait", "class ▶A { fun ●a() {} }"],
  ["hashCode", "annotation class ▶A(val ●a: Int)"],
  ["isOn", "class A { var ●a = true\n fun ▶setOn(b: Boolean) {} }"],
  ["size", "class A { val ▶Size = 1\n val ●a = 2 }"],
  ["b", "fun Int.▶b() = 1\nfun ●a(c: Int) = 2"],
  ["b", "class A { fun ▶b(c: List<Int>) {}\n fun ●a(c: MutableList<String>) {} }"],
  ["b", 'class A { @JvmName("b") fun ▶c() = 1\n fun ●a() = 2 }'],
  ["b", "class A { @JvmOverloads fun ▶b(c: Int = 1) = c\n fun ●a() = 2 }"],
  ["b", "class A { fun ▶b() {}\n companion object { @JvmStatic fun ●a() {} } }"],
  ["getB", "open class A { fun ●a() = 1 }|class B : A() { val ▶b = 2 }"],
  ["size", "abstract class A : List<Int> { fun ●▶a() = 1 }"],
  ["copy", "data class ▶A(val b: Int) { fun ●a(b: Int) = this }"],
  ["Util", '▶@file:JvmName("Util")\nfun f() {}|class ●A'],
];

for (const [name, source] of jvmClashes) {
  test(`rename to ${name} would clash on the JVM: ${JSON.stringify(source)}`, (t) => {
    const { places } = t.throws(() => renamed(source, name), { code: "collision" });
    t.deepEqual(
      places.map(({ filename, info }) => [filename, info.start.index]),
      marked(source).marks["▶"],
    );
  });
}

test("what the JVM tells apart does not clash", (t) => {
  for (const other of ["private val b = 1", "@JvmField val b = 1", 'val b = ""', "internal val b = 1"])
    t.is(renamed(`class A { ${other}\n fun ●a() = 2 }`, "getB"), `class A { ${other}\n fun getB() = 2 }`);
});

test("a name that would be read as a keyword is refused", (t) => {
  t.throws(() => renamed("annotation class ●A(val b: Int)\n@A(1) val c = 1", "file"), {
    instanceOf: KotlinRenameError,
  });
});

test("includePossible changes the open references too", (t) => {
  t.is(
    renamed("class A { val ●a = 1 }\nval x = lib().a", "b", { includePossible: true }),
    "class A { val b = 1 }\nval x = lib().b",
  );
});

test("a name that cannot be one is an error", (t) => {
  for (const name of ["", "a.b", "a\nb", "_", undefined])
    t.throws(() => renamed("val ●a = 1", name), { instanceOf: TypeError });
});

const LIBRARY =
  "package p\nclass A\nclass Twice\nfun f() {}\nfun A.g() {}\ninterface Base\nval `two words` = 2\nval top = 1\ninfix fun Int.by2(b: Int) = b\nprivate class Hidden|package q\nclass Twice";
const imports = [
  ["a type, a function and an extension", "package m\n\nfun m(a: A) { f(); p.A().g() }", ["p.A", "p.f", "p.g"], []],
  ["nothing that is there", "package m\nimport lib.A\nfun m(a: A, f: () -> Unit) { f(); 1.g() }", ["lib.A"], []],
  ["a name that stands only in a string", 'package m\nval a = "$top"', ["p.top"], []],
  ["a name in backticks", "package m\nval a: `A`", ["p.A"], []],
  ["an infix extension", "package m\nval a = 1 by2 3", ["p.by2"], []],
  ["an extension that a reference names", "package m\nval a = p.A::g", ["p.g"], []],
  ["nothing for a name after a dot that is no extension", "package m\nval a = p.A().f()", [], []],
  [
    "what only another import shows to be missing",
    "package m\nclass M : Base { fun m() = f() }",
    ["p.Base", "p.f"],
    [],
  ],
  ["a name with a space", "package m\nval a = `two words`", ["p.two words"], []],
  ["nothing private", "package m\nval a: Hidden", [], []],
  ["no name of two packages", "package m\nval a: Twice", [], ["p.Twice,q.Twice"]],
  ["no name that a star import may have", "package m\nimport lib.*\nval a: A", ["lib"], ["p.A"]],
];

for (const [name, source, expected, ambiguous] of imports) {
  test(`addMissingImports imports ${name}`, (t) => {
    const { files, project } = marked(`${source}|${LIBRARY}`);
    const heard = [];
    const result = addMissingImports(files[0], project, {
      onAmbiguous: (_, symbols) => heard.push(symbols.map((each) => each.qualifiedName).join()),
    });
    t.deepEqual([result.imports.map((each) => each.name), heard], [expected, ambiguous]);
  });
}
