import test from "ava";
import {
  bind,
  hasAnnotation,
  organizeImports,
  parse,
  resolveName,
  select,
  selectFirst,
  selectPaths,
  write,
} from "kotlin-ast";
import { marked } from "../helpers/marked.js";
import { applicability, inference, smartCasts } from "../tables/names.js";

// ▶ marks a use and ● its declaration. A row's third item is a library's name, or "open".
const uses = [
  ["a local hides a property only after it is declared", "val ●a = 1; fun f() { print(▶a); val a = 2 }"],
  ["a local's initializer does not see it", "fun f(●a: Int) { val a = ▶a }"],
  ["a constructor's parameter is there in initializers", "const val a = 1; class C(●a: Int) { val b = ▶a }"],
  ["with val it is a property there", "class B { val ●a = 1 }; class C(val a: Int) { val c = with(B()) { ▶a } }"],
  ["and gone in functions", "const val ●a = 1; class C(a: Int) { fun f() = ▶a }"],
  ["types and values are apart", "class ●a; fun f(a: Int) { val b: ▶a }"],
  ["functions and values are apart", "fun ●a() {}; fun f(a: Int) { ▶a() }"],
  [
    "a superclass's companion is inherited",
    "val A = 1; open class B { companion object { val ●A = 2 } }; class C : B() { val x = ▶A }",
  ],
  ["what is nested in a companion is in scope", "class A { val x = ▶B; companion object { object ●B } }"],
  [
    "an interface's companion is not inherited",
    "val ●A = 1; interface B { companion object { val A = 2 } }; class C : B { val x = ▶A }",
  ],
  ["a nested class has no outer this", "val ●a = 1; class B { val a = 2; class C { val x = ▶a } }"],
  ["an inner class has", "val a = 1; class B { val ●a = 2; inner class C { val x = ▶a } }"],
  ["a private member is not inherited", "val ●a = 1; open class B { private val a = 2 }; class C : B() { val x = ▶a }"],
  ["with gives a receiver", "val a = 1; class B { val ●a = 2 }; fun f(b: B) = with(b) { ▶a }"],
  ["so does a declared lambda type", "class B { fun ●g() {} }; fun b(f: B.() -> Unit) {}; val x = b { ▶g() }"],
  ["it belongs to the nearest lambda that has one", "val x = listOf(1).map ●{ run { ▶it } }"],
  [
    "a chain follows results",
    "class B { fun c() = C() }; class C { val ●d = 1 }; class E { val d = 2 }; val x = listOf(B()).first().c().▶d",
  ],
  ["overloads differ by count", "fun f() {}; fun ●f(a: Int) {}; val x = ▶f(1)"],
  ["by names", "fun f(a: Int) {}; fun ●f(b: Long) {}; val x = ▶f(b = 1)"],
  ["by receiver", "class A; class B; fun A.f() {}; fun B.●f() {}; val x = B().▶f()"],
  [
    "by the class of an annotation",
    "annotation class A; fun f(a: Class<out Annotation>) {}; fun ●f(a: kotlin.reflect.KClass<out Annotation>) {}; val x = ▶f(A::class)",
  ],
  ["null fits a nullable type parameter", "fun <T : Any> ●f(a: T?) {}; val x = ▶f(null)"],
  ["a range is a progression", "fun ●f(a: IntProgression) {}; fun f(a: String) {}; val x = ▶f(1..2)"],
  ["a vararg of Int is an IntArray", "fun ●g(a: IntArray) {}; fun g(a: String) {}; fun f(vararg a: Int) = ▶g(a)"],
  [
    "a smart cast gives members",
    "interface A; class B : A { val ●b = 1 }; class C { val b = 2 }; fun f(a: A) { if (a is B) a.▶b }",
  ],
  [
    "but no override that says nothing more",
    "interface A { val ●b: Int }; class B(override val b: Int) : A; fun f(a: A) { if (a is B) a.▶b }",
  ],
  ["a named argument is its parameter", "data class A(val ●b: Int); fun f(a: A) = a.copy(▶b = 1)"],
  ["an infix call", "infix fun Int.●of(a: Int) = 1; val x = 1 ▶of 2"],
  ["a template", 'val ●a = 1; val x = "$▶a"'],
  ["a link in KDoc", "class A { fun ●b() {} }\n/** See [A.▶b]. */ val x = 1"],
  ["an alias of a type is the alias", "class A; typealias ●B = A; val x: ▶B"],
  ["an alias of an import is what it imports", "package p\nclass ●A|import p.A as B\nval x: ▶B"],
  ["a star import", "package p\nclass ●A|package q\nclass A|import p.*\nval x: ▶A"],
  [
    "a private one is not imported",
    "package p\nprivate fun f() {}|package q\nfun ●f() {}|import p.*\nimport q.*\nval x = ▶f()",
  ],
  ["a default import", "package p\nval x: ▶String", "kotlin.String"],
  ["one that is also an alias", "import lib.*\nclass A : lib.B() { @▶Throws fun f() {} }", "kotlin.jvm.Throws"],
  [
    "an annotation under a library's supertype",
    "class A : lib.B() { @▶Retention annotation class C }",
    "kotlin.annotation.Retention",
  ],
  ["that no library redefines", "import lib.*\nval x: ▶List<Int>", "kotlin.collections.List"],
  ["that a star import may hide", "import jakarta.persistence.*\n@▶Transient val x = 1", "open"],
  ["a name under a library's supertype", "package p\nimport lib.Base\nclass A : Base() { val x: ▶Nested }", "open"],
  ["a member of what is not known", "class A { val b = 1 }; val x = lib().▶b", "open"],
  [
    "toString on what may be null",
    'class A { override fun toString() = "" }; fun f(a: A?) = a.▶toString()',
    "kotlin.toString",
  ],
  ["a library's static function", "import lib.Objects\nfun List<Int>.same() = 1\nval x = Objects.▶same()", "open"],
  [
    "overloads that only inference tells apart",
    "class A<T>; fun <T> A<T>.●f(t: T) {}; fun <T, E : A<T>, V : T> A<E>.f(t: V) {}; fun g(a: A<A<Int>>) = a.▶f(A<Int>())",
  ],
  ["a class of two modules", "package p\nclass A|package p\nclass A|package p\nval x: ▶A", "open"],
  ["cyclic supertypes", "class A : B(); class B : A(); val x = A().▶y", "open"],
  ["cyclic aliases", "typealias A = B; typealias B = A; fun f(a: A) = a.▶y", "open"],
];

const named = (topic, rows) => rows.map(([name, ...rest]) => [`${topic}: ${name}`, ...rest]);
const tables = Object.entries({ resolving: uses, applicability, "smart cast": smartCasts, inference });

for (const [name, source, expected] of tables.flatMap(([topic, rows]) => named(topic, rows))) {
  test(name, (t) => {
    const { project, marks } = marked(source);
    const { status, symbol, qualifiedName } = project.resolveAt(...marks["▶"][0]);
    const place = symbol && [symbol.filename, (symbol.node.identifier ?? symbol.node).info.start.index];
    t.deepEqual(place ?? qualifiedName ?? status, expected ?? marks["●"][0]);
  });
}

test("references are certain or possible, and span the name", (t) => {
  const { project, marks } = marked(
    "package p\nclass A(val b: Int)\nval x = A(▶b = 1).▶b + lib().●b|import p.A\n/** [A.▶b] */ val y = A::▶b",
  );
  const { certain, possible } = project.references(project.find("p.A.b")[0]);
  const places = (list) => list.map(({ filename, info }) => [filename, info.start.index]);
  t.deepEqual([places(certain), places(possible)], [marks["▶"], marks["●"]]);
  t.true(certain.every(({ info }) => info.stop.index - info.start.index === 1));
});

test("an argument of an unknown copy may be a property", (t) => {
  const { project } = marked("data class A(val b: Int); val x = lib().copy(b = 1)");
  t.is(project.references(project.find("A.b")[0]).possible.length, 1);
});

test("a declaration has one symbol, and a node that is no reference has no resolution", (t) => {
  const file = parse("package p\nfun f(a: Int) = f(a + 1)\nfun f() {}");
  const project = bind(file);
  t.is(project.resolve(selectFirst(file, "KlassCall")).symbol, project.symbolOf(file.declarations[0]));
  t.is(project.find("p.f").length, 2);
  t.is(project.resolve(selectFirst(file, "KlassLiteral")), undefined);
  t.is(project.symbolOf(file.declarations[0].parameters[0]).qualifiedName, undefined);
  t.throws(() => project.resolve(parse("val a = b").declarations[0].initializer), { message: /none of the trees/ });
  t.throws(() => project.resolveAt("Other.kt", 0), { message: /no file named/ });
});

test("supertypes and subtypes go to any depth, through aliases", (t) => {
  const { project } = marked(
    "import lib.Base\nopen class A : Base()|typealias T = A|open class B : T()|object C : B()",
  );
  const names = (symbols) => symbols.map(({ name }) => name).join();
  t.is(names(project.supertypes(project.find("C")[0])), "B,A");
  t.is(names(project.subtypes(project.find("A")[0])), "B,C");
  t.is(names(project.subtypes("lib.Base")), "A,B,C");
});

test("a broken file binds", (t) => {
  const file = parse("class A { fun f( }\nval b = 1\nval c = b + ", { tolerant: true });
  const project = bind(file);
  t.notThrows(() => select(file, "*").forEach((node) => project.resolve(node)));
});

test("resolveName invents no package under a library's supertype", (t) => {
  const [path] = selectPaths(parse("package p\nimport lib.Base\nclass A : Base() { val b: String }"), "KlassProperty");
  t.deepEqual(
    ["String", "Unknown"].map((name) => resolveName(name, path)),
    ["kotlin.String", undefined],
  );
});

test("organizeImports drops an import whose name only a local uses", (t) => {
  const body = "\nfun f(a: Int) { print(a + b); val b = 1; val c = 2; c() }\n";
  t.is(write(organizeImports(parse(`import p.a\nimport p.b\nimport p.c\n${body}`))), `import p.b\nimport p.c\n${body}`);
});

test("hasAnnotation reads a qualified name by the imports", (t) => {
  const [node] = parse("import org.junit.Test as T\nimport lib.Rule\n@T @Rule fun f() {}").declarations;
  t.deepEqual(
    ["org.junit.Test", "Rule", "@lib.Rule", "other.Rule"].map((name) => hasAnnotation(node, name)),
    [true, true, true, false],
  );
});
