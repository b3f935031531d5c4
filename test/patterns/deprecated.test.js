import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import test from "ava";
import { rename, select, write } from "kotlin-ast";
import { cli, folderWith, records } from "../helpers/folders.js";
import { marked } from "../helpers/marked.js";

const old = (code, ...imports) =>
  `@Deprecated("", ReplaceWith(${[code, ...imports].map((each) => JSON.stringify(each))}))`;

const LIBRARY = `package lib
class Box(val size: Int, val label: String = "") {
  ${old("Box(text.length)")} constructor(text: String) : this(text.length)
  fun add(item: Int, at: Int = 0, then: () -> Unit = {}) = this
  fun addAll(vararg items: Int) = this
  ${old("add(item, at, then)")} fun put(item: Int, at: Int = 0, then: () -> Unit = {}) = this
  ${old("add(item, at)")} fun append(item: Int, at: Int = -1) = this
  ${old("add(item, at)")} fun insert(at: Int, item: Int) = this
  ${old("addAll(*items)")} fun putAll(vararg items: Int) = this
  ${old("sum(items)", "lib.math.sum")} fun total(vararg items: Int) = 0
  ${old("size")} val length get() = size
  ${old("size == 0")} fun isBare() = size == 0
  ${old("show(this)")} fun print() = ""
  ${old("size + size")} fun twice() = 0
  ${old("grown()")} fun bigger() = this
  ${old("missing()")} fun broken() = this
  ${old("add(item)")} infix fun with(item: Int) = this
  fun join(other: Box) = this
  ${old("join(other)")} operator fun plus(other: Box) = this
  ${old("label")} var title = ""
  ${old("label.toIntOrNull().toString()")} fun digits() = ""
  ${old("add(0) { show(other) }")} fun after(other: Box) = this
  ${old("label")} fun code() = 0
  ${old("buildList { add(item) }")} fun listed(item: Int) = listOf(item)
  ${old("buildString { append(label) }")} fun text() = label
  private val secret = 1
  ${old("add(item)")} fun push(item: Int = secret) = this
  companion object {
    val EMPTY = Box(0)
    ${old("EMPTY")} fun none() = EMPTY
  }
}
fun kind(a: Any) = 1
fun kind(a: String) = 2
${old("kind(a)")} fun sort(a: Any) = 1
${old("a * 1000")} fun scaled(a: Long) = a
${old("listOf(a)")} fun single(a: Long) = listOf(a)
fun show(box: Box) = ""
fun Box.grown() = this
fun <T> make(): T = TODO()
${old("make()")} fun <T> create(): T = TODO()
${old("Box")} class Crate(val size: Int)
${old("lib.math.Vector")} typealias Row<T> = List<T>
@Deprecated("", ReplaceWith("show(box)"), DeprecationLevel.HIDDEN) fun hidden(box: Box) = ""
`;
const FILES = { "Lib.kt": LIBRARY, "Math.kt": "package lib.math\nfun sum(items: IntArray) = 0\nclass Vector<T>\n" };

// The use, what it becomes or why it is left, and the imports that it gains.
const rows = [
  ["b.put(1)", "b.add(1)"],
  ["b.put(1) { g() }", "b.add(1) { g() }"],
  ["b.put(item = 1, at = 2)", "b.add(item = 1, at = 2)"],
  ["b.append(1)", "b.add(1, -1)"],
  ["b.insert(1, 2)", "b.add(2, 1)"],
  ["b.putAll(1, 2).putAll()", "b.addAll(1, 2).addAll()"],
  ["b.total(1, 2)", "sum(intArrayOf(1, 2))", "lib.math.sum"],
  ["b\n    .bigger() // why\n    .length", "b\n    .grown() // why\n    .size"],
  ["n?.length", "n?.size"],
  ["n?.isBare()", "n?.let { it.size == 0 }"],
  ["!b.isBare()", "!(b.size == 0)"],
  ["with(b) { length.toString() + print() }", "with(b) { size.toString() + show(this) }"],
  ["b with 1", "b.add(1)"],
  ["Box::bigger", "Box::grown"],
  ['Box("a")', 'Box("a".length)'],
  ["Box.none()", "Box.EMPTY"],
  ["create<Int>()", "make<Int>()"],
  ["listOf<Crate>(Crate(1))", "listOf<Box>(Box(1))"],
  ["null as Row<Int>?", "null as Vector<Int>?", "lib.math.Vector"],
  ["hidden(b)", "show(b)"],
  ['"a".toUpperCase()', '"a".uppercase(Locale.getDefault())', "java.util.Locale"],
  ["listOf(1).sumBy { return@sumBy it }", "listOf(1).sumOf { return@sumOf it }"],
  ["'a'.toInt()", "'a'.code"],
  ["b + b", "b.join(b)"],
  ["with(b) { val size = 1; length + size }", "with(b) { val size = 1; this.size + size }"],
  ["with(b) { with(listOf(1)) { length } }", /not known which one/],
  ["n?.digits()", "n?.let { it.label.toIntOrNull().toString() }"],
  ["scaled(-5)", "-5L * 1000"],
  ["sort(b as Any)", "kind(b as Any)"],
  ['sort("a")', /another overload/],
  ["single(1)", /another type/],
  ["b.after(b)", "b.add(0) { show(b) }"],
  ["println(b.code() as Any)", "println(b.label as Any)"],
  ["Box(b.code())", /does not give the `Int`/],
  ["b.listed(1)", "buildList { add(1) }"],
  ["b.text()", "buildString { append(b.label) }"],
  ["b.push()", /not visible/],
  ['run { b.title = "a" }', /is a `val`/],
  ["b.grown().twice()", /would repeat `b.grown\(\)`/],
  ["b.broken()", /no `missing` is known/],
  ["Box::isBare", /it is a reference/],
  ["unknown().toUpperCase()", /a type is not known/],
  ['@Suppress("DEPRECATION") b.length', /suppressed/],
];

const fileWith = (use, imported) =>
  `import lib.*\n${imported ? `import ${imported}\n` : ""}\nfun f(b: Box, n: Box?) = ${use}\n`;

test("replace-deprecated applies each ReplaceWith, and says what it leaves", (t) => {
  const cwd = folderWith(t, { ...FILES, ...Object.fromEntries(rows.map(([use], at) => [`${at}.kt`, fileWith(use)])) });
  const { stderr, status } = cli(
    ["transform", "-t", "replace-deprecated", "--no-libraries", "--write", "--json", "."],
    { cwd },
  );
  t.is(status, 0);
  rows.forEach(([use, expected, imported], at) => {
    const isLeft = expected instanceof RegExp;
    const notes = records(stderr).flatMap(({ file, message }) => (file === `${at}.kt` ? message : []));
    t.regex(notes.join(), isLeft ? expected : /^$/, use);
    t.is(readFileSync(join(cwd, `${at}.kt`), "utf8"), fileWith(isLeft ? use : expected, imported));
  });
});

const CLASSES = `package lib
open class Base(val size: Int, val label: String = "", val then: () -> Unit = {}) {
  ${old("Base(text.length, text)")} constructor(text: String) : this(text.length, text)
  ${old("Base(0)")} constructor() : this(0)
  ${old("Base(1) { println(on) }")} constructor(on: Boolean) : this(1)
  ${old("this(c.code, LABEL)")} constructor(c: Char) : this(1)
  ${old("Base.of(ratio)")} constructor(ratio: Double) : this(1)
  ${old("Wide(ratio)")} constructor(ratio: Float) : this(1)
  ${old("Base(a, b, a)")} constructor(a: Long, b: Long) : this(1)
  private constructor(a: Long, b: Long, c: Long) : this(1)
  ${old("Base(a, true)")} constructor(a: List<Any>) : this(1)
  constructor(a: Any, on: Boolean) : this(1)
  constructor(a: ArrayList<Any>, on: Boolean) : this(1)
  companion object {
    const val LABEL = ""
    fun of(ratio: Double) = Base(1)
  }
}
open class Wide(ratio: Float) : Base(1)
abstract class Shape<T>(sides: Int, first: T) {
  ${old("Shape(3, first)")} protected constructor(first: T) : this(3, first)
}
${old("Wide(ratio)")} open class Narrow(ratio: Float = 1f) {
  constructor(text: String) : this(text.toFloat())
}
${old("Closed(size)")} open class Ajar(size: Int)
class Closed(size: Int) {
  ${old("closed(text)")} constructor(text: String) : this(1)
}
fun closed(text: String) = Closed(1)
annotation class Note(val text: String, val level: Int)
${old("Note(text, 1)")} annotation class Hint(val text: String)
`;

const own = (kind, members, first = "") =>
  `${kind} A(a: Int, b: Int) { ${first}${old("A(a, 0)")} constructor(a: Int) : this(a, 0); ${members} }`;

// A declaration, and what it becomes or why its use is left.
const constructions = [
  ['class S : Base("a")', 'class S : Base("a".length, "a")'],
  ['class S : Cloneable, lib.Base(text = "a") {}', 'class S : Cloneable, lib.Base("a".length, label = "a") {}'],
  ["val s = object : Base() {}", "val s = object : Base(0) {}"],
  ["class S : Base(true)", "class S : Base(1, then = { println(true) })"],
  ["class S : Base('a')", "class S : Base('a'.code, Base.LABEL)"],
  ['class S : Shape<String>("a")', 'class S : Shape<String>(3, "a")'],
  ["class S : Narrow(1f)", "class S : Wide(1f)"],
  ["val a = Narrow(1f)", "val a = Wide(1f)"],
  ['@Hint("a") class S', '@Note("a", 1) class S'],
  ["class S : Base { constructor(a: Int) : super() }", "class S : Base { constructor(a: Int) : super(0) }"],
  ["class S : Base { constructor(a: Int) {} }", "class S : Base { constructor(a: Int) : super(0) {} }"],
  [own("class", "constructor() : this(1)"), own("class", "constructor() : this(1, 0)")],
  [
    own("enum class", "", "X(1) { val c = 'a'.toInt() }, Y(1, 2); "),
    own("enum class", "", "X(1, 0) { val c = 'a'.code }, Y(1, 2); "),
  ],
  [
    `enum class A(a: Int) { X, Y(1); ${old("A(0)")} constructor() : this(0) }`,
    `enum class A(a: Int) { X(0), Y(1); ${old("A(0)")} constructor() : this(0) }`,
  ],
  ["val f: (String) -> Closed = ::Closed", "val f: (String) -> Closed = ::closed"],
  ["val f: (Int) -> Closed = ::Closed", "val f: (Int) -> Closed = ::Closed"],
  ['val f = listOf("a").map(::Base)', /it is a reference/],
  ['class S : Narrow("2")', /for another constructor/],
  ['val s = Narrow("2")', /for another constructor/],
  ["val r: (String) -> Any = ::Narrow", /for another constructor/],
  ["expect class S : Base { constructor(a: Int) }", "expect class S : Base { constructor(a: Int) }"],
  ["class S : Base(1.0)", /only a constructor can be called here/],
  ["class S : Base(1f)", /makes a `Wide`/],
  ["class S : Ajar(1)", /`Closed` cannot stand here/],
  ["class S : Base(1L, 2L)", /no constructor/],
  ["class S : Base(readln())", /would repeat/],
  ["class S(a: ArrayList<Any>) : Base(a)", /another overload/],
  ["fun f(a: ArrayList<Any>) = Base(a)", /another overload/],
  ['@Suppress("DEPRECATION") class S : Base()', /suppressed/],
  [`class A { ${old("A(a, 0)")} constructor(a: Int); constructor(a: Int, b: Int) : this(a) }`, /would call itself/],
  [
    `enum class A(a: Int) { X; ${old("A(N)")} constructor() : this(0); companion object { val N = 1 } }`,
    /may not exist yet/,
  ],
];

test("a deprecated constructor is replaced where only a constructor can be called, or listed", (t) => {
  const fileOf = (code, at) => `package p${at}\n\nimport lib.*\n\n${code}\n`;
  const files = constructions.map(([code], at) => [`${at}.kt`, fileOf(code, at)]);
  const cwd = folderWith(t, { "Lib.kt": CLASSES, ...Object.fromEntries(files) });
  const { stderr } = cli(["transform", "-t", "replace-deprecated", "--no-libraries", "--write", "--json", "."], {
    cwd,
  });
  constructions.forEach(([code, expected], at) => {
    const isLeft = expected instanceof RegExp;
    const notes = records(stderr).flatMap(({ file, message }) => (file === `${at}.kt` ? message : []));
    t.regex(notes.join(), isLeft ? expected : /^$/, code);
    t.is(readFileSync(join(cwd, `${at}.kt`), "utf8"), fileOf(isLeft ? code : expected, at));
  });
});

const RENAMED_CLASSES = `class New
class Home { class Nested }
${old("New")} class Old
${old("Home.Nested")} class Moved
${old("New")} typealias Alias = New
class Outer {
  ${old("New")} class Nested
  ${old("New")} inner class Lost
  ${old("Fresh")} inner class Stale
  inner class Fresh
}
`;

const madeByName = [
  ["::Old", "::New"],
  ["::Alias", "::New"],
  ["::Moved", "Home::Nested"],
  ["Outer::Nested", "::New"],
  ["Outer().Stale()", "Outer().Fresh()"],
  ["Outer()::Stale", "Outer()::Fresh"],
  ["Outer::Stale", "Outer::Fresh"],
  ["with(Outer()) { Stale() }", "with(Outer()) { Fresh() }"],
  ["Outer().Lost()", /made on an instance/],
  ["Outer()::Lost", /made on an instance/],
];

test("a class that is replaced by name keeps the `::` and the outer instance of its use", (t) => {
  const uses = Object.fromEntries(madeByName.map(([use], at) => [`${at}.kt`, `val v${at} = ${use}\n`]));
  const cwd = folderWith(t, { "Lib.kt": RENAMED_CLASSES, ...uses });
  const { stderr } = cli(["transform", "-t", "replace-deprecated", "--no-libraries", "--write", "."], { cwd });
  madeByName.forEach(([use, expected], at) => {
    const isLeft = expected instanceof RegExp;
    t.is(readFileSync(join(cwd, `${at}.kt`), "utf8"), `val v${at} = ${isLeft ? use : expected}\n`);
    const warning = stderr.split("\n").find((line) => line.startsWith(`${at}.kt:`));
    t.regex(warning ?? "none", isLeft ? expected : /^none$/, use);
  });
});

test("a library's replacement finds what its source imported from a package around its own", (t) => {
  const source = (imports, uses) =>
    `${imports.map((name) => `import tasks.${name}\n`).join("")}import tasks.streams.*\n\nfun f(s: Stream<Int>, k: Sink<Int>) = ${uses}\n`;
  const cwd = folderWith(t, { "A.kt": source([], "s.pauseFirst(1).startWith(2) to k.isLive") });
  const classpath = resolve("testdata/libraries/tasks.jar");
  cli(["transform", "-t", "replace-deprecated", "--classpath", classpath, "--write", "."], { cwd });
  t.is(
    readFileSync(join(cwd, "A.kt"), "utf8"),
    source(
      ["currentContext", "isLive", "pause"],
      "s.onStart { pause(1) }.onStart { send(2) } to currentContext().isLive",
    ),
  );
});

test("a variable that the replacement reads in a lambda gets a warning", (t) => {
  const cwd = folderWith(t, { ...FILES, "A.kt": fileWith("run { var c = b; b.after(c); c = Box(1) }") });
  const { stderr } = cli(["transform", "-t", "replace-deprecated", "--no-libraries", "."], { cwd });
  t.regex(stderr, /is replaced, but the replacement reads `c` at another time/);
});

test("an import follows its declaration, and --only narrows what is replaced", (t) => {
  const cwd = folderWith(t, { ...FILES, "A.kt": "import lib.Crate\nimport lib.create\n\nval a: Crate = create()\n" });
  const call = (name) =>
    cli(["transform", "-t", "replace-deprecated", "--no-libraries", "--only", name, "--write", "."], { cwd });
  call("lib.Crate");
  t.is(readFileSync(join(cwd, "A.kt"), "utf8"), "import lib.Box\nimport lib.create\n\nval a: Box = create()\n");
  t.deepEqual([call("lib.Crat").status, call("lib.show").status], [2, 2]);
});

// `old` becomes `fresh` wherever ● or ▶ stands before it.
const renames = [
  `fun ●old(a: Int) = a\n@Deprecated("old", ReplaceWith("▶old(a) + b.old")) fun f(a: Int, b: Pair<Int, Int>) = a`,
  `fun g(old: Int) = old\n@Deprecated("", ReplaceWith("g(old = ▶old)")) fun f(●old: Int) = 1`,
  `fun g(●old: Int) = 1\n@Deprecated("", ReplaceWith("g(▶old = old)")) fun f(old: Int) = 1`,
  `class A { val ●old = 1\n @Deprecated("", ReplaceWith("this.▶old")) fun f() = 1 }`,
  `package p\nclass ●old|@Deprecated("", ReplaceWith("▶old()", "p.▶old")) fun f() = 1`,
];

for (const source of renames) {
  test(`rename keeps a ReplaceWith true in ${JSON.stringify(source)}`, (t) => {
    const { files, project, marks } = marked(source);
    const [filename, offset] = marks["●"][0];
    const declaration = select(project.file(filename), "KlassDeclaration").find(
      ({ identifier }) => identifier?.info.start.index === offset,
    );
    const changed = rename(project, project.symbolOf(declaration), "fresh");
    const texts = files.map((file) => write(changed.find((each) => each.filename === file.filename) ?? file));
    t.is(texts.join("|"), source.replace(/[●▶]old/g, "fresh"));
  });
}
