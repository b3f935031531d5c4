import test from "ava";
import { kotlin, KotlinPatternError, parse, replace, write } from "kotlin-ast";

function replaced(source, pattern, replacement, options) {
  const heard = [];
  const hear = (_, message) => heard.push(message);
  return {
    text: write(
      replace(parse(source, { script: true }), pattern, replacement, { ...options, onSkip: hear, onWarning: hear }),
    ),
    heard,
  };
}

const rows = [
  ["adds parentheses", "abs($A)", "$A.abs", "abs(a - b)", "(a - b).abs"],
  ["and around itself", "abs($A)", "$A + 1", "abs(a) * 2", "(a + 1) * 2"],
  ["inner matches first", "$A!!", "need($A)", "a!!.b!!", "need(need(a).b)"],
  ["keeps a list's layout", "f($$$A)", "g($$$A)", "f(\n    a, // one\n    b,\n)", "g(\n    a, // one\n    b,\n)"],
  ["keeps type arguments", "f($A)", "g($A, 1)", "f<T>(a)", "g<T>(a, 1)"],
  [
    "keeps a lambda where it is",
    "$X.a({ $$$B })",
    "$X.b({ $$$B })",
    "x.a { y -> z }; x.a({ z })",
    "x.b { y -> z }; x.b({ z })",
  ],
  ["or moves it as asked", "$X.a({ $$$B })", "$X.a { $$$B }", "x.a({ z })", "x.a { z }"],
  ["a trailing lambda of a list", "f($$$A)", "g(0, $$$A)", "f(a) { b }", "g(0, a) { b }"],
  ["that is no longer last", "f($$$A)", "g($$$A, 0)", "f(a) { b }", "g(a, { b }, 0)"],
  [
    "keeps a lambda's parameters",
    "$X.map { f($A) }",
    "$X.map { g($A) }",
    "x.map { (a, b) -> f(a) }",
    "x.map { (a, b) -> g(a) }",
  ],
  [
    "follows a label",
    "$X.filter { $$$B }.first()",
    "$X.first { $$$B }",
    "x.filter { return@filter true }.first()",
    "x.first { return@first true }",
  ],
  [
    "keeps the order of named arguments",
    "f(a = $A, b = $B)",
    "f(a = $A + 1, b = $B)",
    "f(b = 1, a = 2)",
    "f(b = 1, a = 2 + 1)",
  ],
  [
    "changes one among others",
    "$F($$$A, m = $M, $$$B)",
    "$F($$$A, n = $M, $$$B)",
    "f(1, m = 2, o = 3) { }",
    "f(1, n = 2, o = 3) { }",
  ],
  [
    "leaves braces out",
    "if ($C) { $$$B }",
    "if (!$C) { $$$B }",
    "if (a) b()\nif (a) { b() }",
    "if (!a) b()\nif (!a) { b() }",
  ],
  ["and in", "if ($C) f()", "if ($C) g()", "if (a) { f() }", "if (a) { g() }"],
  [
    "a branch to a lambda",
    "if ($X != null) { $$$B }",
    "$X?.let { $$$B }",
    "if (a != null) {\n    b() // c\n}",
    "a?.let {\n    b() // c\n}",
  ],
  [
    "a modifier",
    "open class $C",
    "abstract class $C",
    "/** d */\n@A public open inner class B(c: C) : D",
    "/** d */\n@A public abstract inner class B(c: C) : D",
  ],
  [
    "one more modifier",
    "fun $F()",
    "suspend fun $F()",
    "private inline fun f() = 1",
    "private suspend inline fun f() = 1",
  ],
  [
    "a body of comments",
    "fun $F() { $$$B }",
    "fun $F() = run { $$$B }",
    "fun f() {\n    // a\n}",
    "fun f() = run {\n    // a\n}",
  ],
  ["a keyword", "var $N = $V", "val $N = $V", "private var a: A = 1 // b", "private val a: A = 1 // b"],
  ["a supertype", "class $C : A()", "class $C : B(1)", "class C : I, A(), J { }", "class C : I, B(1), J { }"],
  [
    "no empty parentheses or braces",
    "data class $C($$$P) { $$$M }",
    "class $C($$$P) { $$$M }",
    "data class A",
    "class A",
  ],
  ["an annotation keeps its target and arguments", "@A", "@B", "@get:A(1) val a = 1", "@get:B(1) val a = 1"],
  ["an annotation is removed", "@A", "", "@A @B val a = 1", "@B val a = 1"],
  ["or becomes two", "@A($X)", "@A @B($X)", "@A(1) val a = 1", "@A @B(1) val a = 1"],
  ["a type keeps its arguments", "A", "B", "val a: A<C> = A.d", "val a: B<C> = B.d"],
  ["a name becomes a type", "f($T::class.java)", "f<$T>()", "f(a.B::class.java)", "f<a.B>()"],
  ["a type becomes a name", "f<$T>()", "f($T::class)", "f<a.B>()", "f(a.B::class)"],
  ["a template", '"$X"', "$X.toString()", 'f("${a + b}")', "f((a + b).toString())"],
  ["into a template", '"a" + $X', '"a$X"', 'f("a" + b.c, "a" + d)', 'f("a${b.c}", "a$d")'],
  ["a statement is removed", "log($$$)", "", "fun f() {\n    log(1)\n    g()\n}", "fun f() {\n    g()\n}"],
  ["one becomes two", "f($A)", "g($A)\nh()", "fun f() {\n    f(1)\n}", "fun f() {\n    g(1)\n    h()\n}"],
  [
    "two become one",
    "val $X = $V\nreturn $X",
    "return $V",
    "fun f() {\n    a()\n    val b = c()\n    return b\n}",
    "fun f() {\n    a()\n    return c()\n}",
  ],
  ["lists without a name pair up", "f($$$)", "g($$$)", "f(1, 2)", "g(1, 2)"],
  ["an import", "import a.$$$R", "import b.$$$R", "import a.c.D as E\nimport a.F\n", "import b.c.D as E\nimport b.F\n"],
  [
    "a catch",
    "catch ($E: A) { $$$B }",
    "catch ($E: B) { $$$B }",
    "try { } catch (e: A) { f() }",
    "try { } catch (e: B) { f() }",
  ],
  [
    "CRLF and tabs",
    "fun $F() { $$$B }",
    "fun $F() = run {\n    $$$B\n}",
    "fun f() {\r\n\tg()\r\n}\r\n",
    "fun f() = run {\r\n\tg()\r\n}\r\n",
  ],
  [
    "a function of the match",
    "f($A, $$$R)",
    ({ captures: { A, R } }) => kotlin.expression`${A}.f(${R})`,
    "f(a + b, c, d = e)",
    "(a + b).f(c, d = e)",
  ],
  [
    "imports follow",
    "a.f($X)",
    "g($X)",
    "import a.f\nimport a.Unused\n\nf(1)",
    "import a.Unused\nimport b.g\n\ng(1)",
    { imports: ["b.g"] },
  ],
  [
    "also under one name",
    "@a.Test",
    "@Test",
    "import a.Test\n\n@Test fun f() {}",
    "import b.Test\n\n@Test fun f() {}",
    { imports: ["b.Test"] },
  ],
  ["a lambda stays behind a named argument", "f($$$A)", "f($$$A, b = 1)", "f(a) { c }", "f(a, b = 1) { c }"],
  ["a removed branch leaves braces", "f()", "", "if (a) f() else g()", "if (a) {} else g()"],
  ["a string joins a template", "f($A)", 'f("a $A")', 'f("b $c")', 'f("a b $c")'],
  ["a comment stays by its operand", "f($A, $B)", "$A + $B", "f(\n    a, // c\n    b,\n)", "a + // c\n    b"],
  ["but not without a change", "f()", "g()", "h()", "h()", { imports: ["b.g"] }],
];

for (const [name, pattern, replacement, before, text, options] of rows)
  test(`replace: ${name}`, (t) => t.deepEqual(replaced(before, pattern, replacement, options), { text, heard: [] }));

const skips = [
  ["abs($A)", "$A.abs", "abs<T>(a)", /no place for `T`/],
  ["$X.forEach { $$$B }", "for (it in $X) { $$$B }", "x.forEach { a -> b }", /no place for `a`/],
  ["$X.forEach { $$$B }", "for (it in $X) { $$$B }", "x.forEach { return@forEach }", /lose the lambda/],
  ["$X.forEach { $$$B }", "for (it in $X) { $$$B }", "val a = x.forEach { }", /a value is needed/],
  ["fun $F()", "fun $F(): A", "fun f(): B", /`B` would be overwritten/],
  ["fun $F()", "private fun $F()", "internal fun f()", /`internal` is there already/],
  ["class $C", "typealias $C = A", "class B { fun f() {} }", /no place/],
  ["val $N: $T = $V", "val $N = $V", "class A(val b: Int = 1)", /needs its type/],
  ["f()", "", "val a = f()", /cannot be removed/],
  ["f($$$A)", "x[$$$A]", "f(a = 1)", /`a = 1` cannot stand/],
  ["f($A)", ({ captures }) => captures.A, "f<T>(a)", /no place for `T`/],
  ["@a.Test", "@Test", "import a.Test\n@Test fun f(a: Test) {}", /still uses a.Test/, { imports: ["b.Test"] }],
];

for (const [pattern, replacement, source, reason, options] of skips) {
  test(`replace skips ${JSON.stringify(source)} for ${pattern}`, (t) => {
    const { text, heard } = replaced(source, pattern, replacement, options);
    t.is(text, source);
    t.regex(heard.join(), reason);
  });
}

test("replace warns of a call that would run twice", (t) => {
  t.deepEqual(replaced("sq(a); sq(f())", "sq($A)", "$A * $A"), {
    text: "a * a; f() * f()",
    heard: ["the replacement runs `f()` more than once"],
  });
});

test("a replacement's mistakes are errors, also where nothing matches", (t) => {
  const mistakes = [
    ["g($B)", /\$B, which the pattern lacks\n.*\n {4}\^/],
    ["g($$$A)", /the pattern has \$A/],
    ["g($$$)", /captures nothing/],
    ["g(", /replacement does not parse/],
  ];
  for (const [replacement, message] of mistakes)
    t.throws(() => replace(parse(""), "f($A)", replacement), { instanceOf: KotlinPatternError, message });
  t.throws(() => replace(parse(""), "f()", "g()", { imports: ["a b"] }), { message: /no name to import/ });
});
