import test from "ava";
import { KotlinPatternError, parse, search } from "kotlin-ast";
import { validFixtures } from "../helpers/fixtures.js";
import { checkPatterns } from "../helpers/patterns.js";

const textsOf = (source, pattern, options) =>
  search(parse(source, { script: true }), pattern, options).map(({ nodes }) =>
    source.slice(nodes[0].info.start.index, nodes.at(-1).info.stop.index),
  );

// The matches stand between « and ».
const rows = [
  ["white space, comments and backticks", "f(a, b)", "«f( /* c */ `a`,\n b, )»; f(a)"],
  ["parentheses", "$A + 1", "(«(a) + (1)») * 2"],
  [
    "a trailing lambda",
    "$X.forEach({ $$$ })",
    "«a.forEach { b -> c }»; «a.forEach(l@{ })»; a?.forEach { }; a.forEach(f)",
  ],
  ["one argument is unnamed and unspread", "f($X)", "«f(1)»; f(a = 1); f(*a); «f { }»"],
  ["named arguments in any order", "f(a = $A, b = $B)", "«f(b = 1, a = 2)»; f(1, 2); f(a = 1, b = 2, c = 3)"],
  ["a named argument among others", "$F($$$, m = $M, $$$)", "«a.f(1, m = 2) { }»; f(m)"],
  ["the same code twice", "$A == $A", "«a.b(c) == a .b((c))»; a == b"],
  ["but $_ twice", "$_ == $_", "«a == b»"],
  ["a repeat that has to back up", "f(g($$$, $X, $$$), $X)", "«f(g(1, 2, 3), 2)»; f(g(1), 2)"],
  ["braces of a branch", "if ($C) return $V", "«if (a) { return 1 }»; if (a) return 1 else b; if (a) { b; return 1 }"],
  ["a list for a branch", "while ($C) { $$$ }", "«while (a) b()»; «while (a) { }»; do b() while (a)"],
  ["free parts of a function", "fun $F()", "«@A private fun <T> B.f(): C = 1»; fun g(a: Int) {}"],
  [
    "listed modifiers and annotations, in any order",
    "@B @A open public class $C",
    "«@A @C @B public open class D(a: E) : F»; @A open public class G",
  ],
  [
    "supertypes",
    "class $C : ViewModel() { $$$ }",
    "«class A(b: B) : I, ViewModel() { fun f() {} }»; «class B : ViewModel()»; class C : ViewModel(1)",
  ],
  ["a class without parentheses", "data class $C($$$)", "«data class A(val a: Int)»; «data class B»; data object C"],
  [
    "a member among others",
    "class $C { $$$ fun close() $$$ }",
    "«class A { val a = 1; fun close() {} }»; class B { fun open() {} }",
  ],
  ["one parameter", "fun $F($P)", "«fun f(a: Int = 1) {}»; fun g() {}"],
  ["a parameter's type", "fun $F($$$, $N: Context, $$$)", "«fun f(a: A, c: Context) {}»; fun g(a: A) {}"],
  ["a property of a constructor", "val $N: String", "class A(«val a: String», b: String)"],
  ["an annotation's target and arguments", "@A", "«@get:A(1)» val a = 1; «@A» val b = 1"],
  ["an annotation's parentheses", "@A(1)", "«@A(1)» val a = 1; @A val b = 1"],
  ["a type", "Map<String, $V>", "val a: «Map<String, List<Int>>»? = f<«Map<String, *>»>()"],
  ["each reading", "Foo", "val Foo: «Foo» = «Foo».Foo"],
  ["one reading", "Foo", "val a: «Foo» = Foo", { as: "type" }],
  ["an import", "import a.$$$", "«import a.b.C as D»\n«import a.*»\nimport b.a"],
  ["a when entry", "else -> $X", "when (a) { 1 -> b; «else -> { c }» }"],
  ["entries of a when", "when ($S) { $$$; else -> $X }", "«when (a) { 1 -> b; else -> c }»; when (a) { 1 -> b }"],
  ["a catch", "catch ($E: $T) {}", "try { } «catch (e: E) { /* no */ }» catch (f: F) { g() }"],
  ["any catch", "catch ($$$) { $$$ }", "try { } «catch (e: E) { f() }»"],
  ["a template's one expression", '"$X"', '«"$a"»; «"${a.b}"»; "a"; "$a$b"'],
  ["any string", 'f("$$$")', '«f("")»; «f("""a$b""")»; f(a)'],
  ["Kotlin's own templates", '"$name ${TAG}"', '«"${name} $TAG"»; "$other $TAG"'],
  ["a string however it is spelled", '"a\\tb"', '«"""a\tb"""»; «"\\u0061\\tb"»'],
  ["an infix function", "$A $F 1", "«a to 1»; a + 1"],
  [
    "statements in a row",
    "val $X = $V\nreturn $X",
    "fun f() { a(); «val b = c(); return b» }\nfun g() { val b = c(); d(); return b }",
  ],
  ["with others between", "$L.lock()\n$$$\n$L.unlock()", "run { a; «l.lock(); b; m.unlock(); l.unlock()»; c }"],
  ["an import", "a.b.f($X)", "import a.b.f\n«f(1)»; «a.b.f(2)»; c.f(3); run { val f = g; f(4) }"],
  ["an alias", "a.b.C.f()", "import a.b.C as D\n«D.f()»; C.f()"],
  ["a star import", "@org.junit.Test", "import org.junit.*\n«@Test» fun f() {}"],
  ["another import", "@org.junit.Test", "import kotlin.test.Test\nimport org.junit.*\n@Test fun f() {}"],
  ["the package", "p.f()", "package p\n«f()»"],
  ["a default import", "kotlin.collections.List<$T>", "val a: «List<Int>»"],
  ["where", "$F($$$)", "«logA(1)»; logB(); other(1)", { where: { F: /^log/, $F: (node) => node.name.endsWith("A") } }],
  ["inside", "f()", "f(); fun g() { «f()» }", { inside: "fun $_()" }],
  ["a list before a semicolon", "class $C { $$$; fun f(); $$$ }", "«class A { val a = 1; fun f() {} }»"],
  ["a qualified name that ends open", "a.B.$F()", "import a.B\nimport a.B.f\n«f()»; «B.g()»; h()"],
  ["the `it` of its own lambda", "f { it }", "«f { it }»; f { a -> it }"],
  ["notInside", "f()", "«f()»; run { f() }", { notInside: "run { $$$ }" }],
];

for (const [name, pattern, source, options] of rows) {
  test(`search, ${name}: ${JSON.stringify(pattern)}`, (t) =>
    t.deepEqual(textsOf(source.replace(/[«»]/g, ""), pattern, options), source.match(/(?<=«)[^»]*/g) ?? []));
}

test("captures are nodes and lists, and an outer match comes first", (t) => {
  const [outer, inner] = search(parse("val a = f(f(1), b = 2)"), "f($A, $$$REST)");
  t.is(outer.captures.A, inner.node);
  t.deepEqual([outer.captures.REST.map(({ name }) => name), inner.captures.REST], [["b"], []]);
  t.is(outer.path.parent.name, "a");
});

test("several lists try each place once", (t) => {
  let tests = 0;
  const where = { Z: () => ++tests < 0 };
  search(parse(`val a = f(${"1, ".repeat(60)})`), `f(${"$$$, 1, ".repeat(8)}$Z)`, { where });
  t.true(tests > 0 && tests <= 60);
});

const mistakes = [
  ["f($A", /does not parse: expected '\)'.*\n {2}f\(\$A\n {6}\^$/],
  ["fun $F($$$) = )", /\n {16}\^$/],
  ["f($a)", /in capitals/],
  ["$$$A + 1", /no list/],
  ["f($A, $$$A)", /both for one node and for a list/],
  ['"a$$$"', /all of a string/],
  ["", /no code|does not parse/],
  ["f($A)", /where names \$B/, { where: { B: /b/ } }],
  ["a + b", /does not parse as type/, { as: "type" }],
];

for (const [pattern, message, options] of mistakes) {
  test(`search rejects ${JSON.stringify(pattern)}`, (t) =>
    void t.throws(() => search(parse(""), pattern, options), { instanceOf: KotlinPatternError, message }));
}

test("a misspelt option is an error", (t) => {
  t.throws(() => search(parse(""), "a", { notinside: "b" }), { message: /notInside/ });
  t.throws(() => search(parse(""), "a", { as: "typ" }), { message: /type/ });
});

test("a random node of each fixture, made a pattern, finds itself and replaces itself with no change", (t) => {
  const counts = validFixtures().map(({ text, options }) =>
    checkPatterns(parse(text, options), text, { seed: 1, numRuns: 8 }),
  );
  t.true(counts.reduce((sum, count) => sum + count) > 100);
});

test("a word counts where it can be a token, however close its neighbours are", (t) => {
  const body = (code) => parse(`fun f() { g(1, 2, 3, 4, 5, 6, 7, 8); ${code} }`);
  const cases = [
    ["$A shl $B", "1shl 9"],
    ["$A in $B", "0x1in(a)"],
    ["d", '"\\n$d"'],
    ["d", "`d`"],
    ["größe", "-größe"],
  ];
  for (const [pattern, code] of cases) t.is(search(body(code), pattern).length, 1, code);
});
