// What `replace` does where a replacement would change what the code means.
import test from "ava";
import { Linter } from "eslint";
import { bind, parse, replace, write } from "kotlin-ast";
import kotlin from "kotlin-ast/eslint";

function replaced(source, [pattern, replacement, imports], others) {
  const [skips, warnings] = [[], []];
  const file = parse(source, { filename: "A.kt" });
  const project = others && bind([file, parse(others, { filename: "B.kt" })]);
  const listeners = { onSkip: (_, reason) => skips.push(reason), onWarning: (_, message) => warnings.push(message) };
  const text = write(replace(file, pattern, replacement, { imports, project, ...listeners }));
  return { text, skips, warnings };
}

function fixed(source, [pattern, replacement, imports = []]) {
  const rules = { "kotlin/no-restricted-code": [2, { pattern, replacement, imports, message: "No." }] };
  const config = { files: ["*.kt"], plugins: { kotlin }, language: "kotlin/kotlin", rules };
  return new Linter().verifyAndFix(source, config, "A.kt").output;
}

const LET = ["if ($X != null) { $$$B }", "$X?.let { $$$B }"];
const FOR = ["for ($V in $X) { $$$B }", "$X.forEach { $V -> $$$B }"];
const MAX = ["Math.max($A, $B)", "max($A, $B)", ["kotlin.math.max"]];
const APPLY = ["$X.also { _ -> $$$B }", "$X.apply { $$$B }"];
const INLINE = ["val $X = $V; $F($X)", "$F($V)"];
const WRAP = ["timed($X)", "measure { $X }"];

/** Far from the match, so that a fix which looked only at its surroundings would miss it. */
const PADDING = "fun o() {}\nfun q() {}\nfun r() {}\n";

// The rule, the code, and what comes to follow its last `=`.
const repairs = [
  [
    "`_ ->`",
    LET,
    "fun f(a: List<A>, b: B?) = a.forEach { if (b != null) { g(it) } }",
    "a.forEach { b?.let { _ -> g(it) } }",
  ],
  [
    "`_` for a parameter",
    ["$X.or($V)", "$X.catch { e -> emit($V) }"],
    "fun f(e: Int) = a.or(e)",
    "a.catch { _ -> emit(e) }",
  ],
  ["a label for `this`", APPLY, "class A { fun f() = B().also { _ -> print(this) } }", "B().apply { print(this@A) } }"],
  ["a receiver", APPLY, "class A(val n: Int) { fun f() = A(1).also { _ -> g(n) } }", "A(1).apply { g(this@A.n) } }"],
  [
    "a receiver that is not known",
    APPLY,
    "class A(val n: Int) { fun f() = b.also { _ -> print(n) } }",
    "b.apply { print(this@A.n) } }",
  ],
  [
    "a label for `return`",
    ["object : $T { override fun run() { $$$B } }", "$T { $$$B }"],
    "val a = object : R { override fun run() { return } }",
    "R { return@R }",
  ],
  [
    "a qualified name, past a member",
    MAX,
    `class A {\nfun max(a: Int, b: Int) = a\n${PADDING}val b = Math.max(1, 2)\n}`,
    "kotlin.math.max(1, 2)\n}",
  ],
  ["a qualified name, past a use", MAX, `val a = max(1, 2)\n${PADDING}val b = Math.max(1, 2)`, "kotlin.math.max(1, 2)"],
  [
    "a qualified type",
    ["Old", "Result", ["p.Result"]],
    `val a: Result<Int> = b\n${PADDING}val c = Old()`,
    "p.Result()",
  ],
];

for (const [name, rule, source, end] of repairs) {
  test(`replace keeps a meaning with ${name}`, (t) => {
    const text = source.replace(/(?<== )(?![^]* = )[^]*/, end);
    t.deepEqual(replaced(source, rule), { text, skips: [], warnings: [] });
    t.is(fixed(source, rule), text);
  });
}

const skips = [
  [["$A ?: $B", "orElse($A, $B)"], 'fun f(s: String?): String { return s ?: return "" }', /would always run/],
  [WRAP, "fun measure(f: () -> Int) = 1\nsuspend fun g() = 1\nsuspend fun f() = timed(g())", /suspends/],
  [["val unused = $V", "$V"], "val unused = 1", /no script/],
  [FOR, "fun f() { while (a) { for (b in c) { break } } }", /`break` would lose the loop/],
  [FOR, "fun f() = a.forEach { for (b in c) { return@forEach } }", /would mean the replacement's lambda/],
  [["$X.has($E)", "$X.any { it == $E }"], "fun f(a: List<A>) = a.filter { a.has(it) }", /`it` would mean/],
  [["$X.let { $$$B }", "$X.run { $$$B }"], "fun f(a: A) = a.let { g(it) }", /`it` would/],
  [["with($X) { $$$B }", "run { $$$B }"], "class A(val b: Int)\nfun f(a: A) = with(a) { b }", /another receiver/],
  [INLINE, "fun f() {\n val a = g()\n h(a)\n b()\n c()\n i(a)\n}", /`a` would lose the declaration/],
  [["f($A)", "val t = $A; g(t)"], "fun h(t: Int) {\n f(1)\n i(t)\n}", /`t` would mean the replacement's/],
  [["f($A)", "val t = $A; g(t)"], "fun h() {\n val t = 1\n f(1)\n}", /clash/],
  [["$X.size == 0", "$X.isEmpty()"], "class A(val size: Int) { fun isEmpty() = this.size == 0 }", /call itself/],
  [["fun a()", "fun b()"], `class A {\nfun a() {}\n${PADDING}fun b() {}\n}`, /clash/],
  [["fun a()", "fun getB()"], "class A { fun a() = 1\n val b = 2 }", /clash/],
  [
    ["open fun $F()", "open fun $F(a: Int)"],
    "open class A { open fun f() {} }\nclass B : A() { override fun f() {} }",
    /no longer override/,
  ],
  [["old($X)", "later { $X }"], "fun later(f: () -> Unit) {}\nfun g() { old(a ?: return) }", /is not inlined/],
  [["$E.values()", "$E.entries"], "enum class E { A }\nval a = E.values().copyOf()", /`copyOf` would/],
  [
    ["$X.toList()", "$X.toSet()"],
    "fun List<A>.n() = 1\nfun Set<A>.n() = 2\nfun f(a: List<A>) { val b = a.toList(); b.n() }",
    /`n` would/,
  ],
  [["$X.$P = $E", "$X.apply { $P = $E }"], "fun f(n: Int) { b.n = 1 }", /would mean the local n/],
  [["$M.put($K, $V)", "$M[$K] = $V"], "val a = if (b) { m.put(1, 2) } else 3", /its value is used/],
  [["if (true) { $$$B }", "$$$B"], "fun f(a: Int) { if (true) { val a = 2 }; g(a) }", /`a` would mean another/],
  [["run { $$$B }", "$$$B"], "fun f() { val a = 1; run { val a = 2 }; g() }", /clash/],
  [
    ["val $X = $A; val $Y = $B", "val $Y = $B; val $X = $A"],
    "val a = 0\nfun f() { val a = 1; val b = a }",
    /`a` would/,
  ],
  [
    ["companion object", "object K"],
    "val n = 2\nclass A { companion object { val n = 1 }\n fun f() = n }",
    /`n` would/,
  ],
  [["wrap($A)", "g(fun() = $A)"], "fun g(f: () -> A) {}\nfun f() { wrap(a ?: return) }", /is not inlined/],
  [["$X.forEach { $$$B }", "$X.sortedBy { $$$B }"], "fun f(a: List<Int>) { a.forEach { return } }", /is not inlined/],
  [["$X.size", "$X.size()"], "fun f() { a.size = 1 }", /assigned to/],
  [["$X.count", "$X.count()"], "val a = b.count { c }", /name of a call/],
  [["$A.equals($B)", "$A == $B"], "class A { fun f(b: B) = super.equals(b) }", /`super` is no value/],
  [["fun $F() { $E }", "fun $F() = $E"], "fun f() { if (a) b() }", /no `else`/],
  [["debug($M)", "debug { $M }"], "val a = debug { b }", /wrapped in another lambda/],
  [["$M.get($$$A)", "$M[$$$A]"], "val a = b.get()", /no Kotlin in this place/],
];

for (const [rule, source, reason] of skips) {
  test(`replace skips ${JSON.stringify(source)}`, (t) => {
    const result = replaced(source, rule);
    t.deepEqual([result.text, result.warnings, fixed(source, rule)], [source, [], source]);
    t.regex(result.skips.join(), reason);
  });
}

const warnings = [
  [
    ["requireNotNull($X)", "ensure($X)"],
    "fun f(s: String?) { requireNotNull(s); s.trim() }",
    /`s` would lose its smart cast/,
  ],
  [["$A && $B", "$A and $B"], "fun f(s: String?) = s != null && s.isEmpty()", /`s` would lose its smart cast/],
  [WRAP, "fun f(a: List<A>) = a.map { timed(it) }", /`it` may mean the replacement's lambda/],
  [WRAP, "fun f() { timed(a ?: return) }", /may not be inlined/],
  [["sq($A)", "$A * $A"], "fun f() = sq(a++)", /more than once/],
  [["$A!!", "checkNotNull($A)"], "class A { fun checkNotNull(a: Any?) = 1\n val b = c!! }", /and not Kotlin's/],
  [["fun a()", "fun b()"], "fun a() {}", /B.kt uses a/, "val c = a()"],
  [["$X.a()", "$X.b()"], "fun f(c: C) = c.a()", /no `b` is known/, "class C { fun a() {} }"],
];

for (const [rule, source, message, others] of warnings) {
  test(`replace warns in ${JSON.stringify(source)}`, (t) => {
    const result = replaced(source, rule, others);
    t.deepEqual([result.text === source, result.skips], [false, []]);
    t.regex(result.warnings.join(), message);
    if (!others) t.is(fixed(source, rule), source);
  });
}

const harmless = [
  [["$X.map { $$$B }", "$X.mapIndexed { _, it -> $$$B }"], "fun f(a: List<Int>) = a.map { it + 1 }"],
  [["fun $F() { $$$B }", "fun $F() = runTest { $$$B }"], "fun f() { if (a) return }"],
  [FOR, "fun f(a: List<A>) { for (b in a) { for (c in b) { if (c) return; while (d) break } } }"],
  [["$X.forEach { $$$B }", "for (it in $X) { $$$B }"], "fun f(a: List<A>) { a.forEach { g(it) } }"],
  [
    ["$X.filter { $A }.filter { $B }", "$X.filter { $A && $B }"],
    "fun f(a: List<A>) = a.filter { it.b }.filter { it.c }",
  ],
  [["with($X) { $$$B }", "$X.run { $$$B }"], "class A(val b: Int)\nfun f(a: A) = with(a) { b + this.b }"],
  [["fun $F()", "fun $F(a: Int = 1)"], "fun f() {}\nfun g() = f()"],
  [["$M.put($K, $V)", "$M[$K] = $V"], "fun f(a: List<A>) { a.forEach { m.put(it, 2) } }"],
  [["$E.values()", "$E.entries"], "enum class E { A }\nval a = E.values().map { it.name }.size"],
];

for (const [rule, source] of harmless) {
  test(`replace sees no harm in ${JSON.stringify(source)}`, (t) => {
    const { text, skips, warnings } = replaced(source, rule);
    t.deepEqual([text === source, skips, warnings], [false, [], []]);
  });
}

test("a match that is skipped leaves the others, also those around it and within it", (t) => {
  const source = "fun f() { for (a in b) { for (c in a) { for (d in c) { g(d) }; break } } }";
  t.is(replaced(source, FOR).text, "fun f() { b.forEach { a -> for (c in a) { c.forEach { d -> g(d) }; break } } }");
  t.is(replaced("val a = b.get(c.get()).get(1)", ["$M.get($$$A)", "$M[$$$A]"]).text, "val a = b[c.get()][1]");
});

test("a project shows a member that one file does not", (t) => {
  const [source, base] = [
    "class A : Base() { val b = Math.max(1, 2) }",
    "open class Base { fun max(a: Int, b: Int) = a }",
  ];
  t.is(replaced(source, MAX, base).text, "class A : Base() { val b = kotlin.math.max(1, 2) }");
});
