// ▶ marks a use and ● its declaration. A row's third item is a library's name, or "open". `|` parts files.
const SHAPES = "open class Shape\nclass Disc : Shape() { fun M() = 1 }\nfun Shape.E() = 2\n";
/** `kind` is a member of Disc and an extension of Shape, so the answer shows whether there is a smart cast. */
const cast = (code) => SHAPES.replace("M", "●kind").replace("E", "kind") + code;
const noCast = (code) => SHAPES.replace("M", "kind").replace("E", "●kind") + code;
const unsure = (code) => SHAPES.replace("M", "kind").replace("E", "kind") + code;
const NAMED = "class Pet(val ●age: Int)\nclass Tree(val age: Int)\n";

export const applicability = [
  ["a reference to an extension of a missing class", "import a.Type\nfun Type.●text() = 1\nval f = Type::▶text"],
  [
    "a reference is not taken for an overload whose result does not fit",
    'fun q(x: Any) = 1\nfun q(x: String) = ""\nval r: (String) -> Int = ::▶q',
    "open",
  ],
  [
    "a reference may mean the overload with more defaults",
    "fun f(a: Int) {}\nfun ●f(a: Int, b: Int = 1) {}\nval g: (Int, Int) -> Unit = ::▶f",
  ],
  ["a type parameter wins over a nested class", "class H<●F>(val a: F) { class F; fun f(b: ▶F) {} }"],
  [
    "a hidden overload is passed over",
    '@Deprecated("", level = DeprecationLevel.HIDDEN) fun Set<Int>.f() {}\nfun Iterable<Int>.●f() {}\nval x = setOf(1).▶f()',
  ],
  ["unless nothing else has the name", '@Deprecated("", level = DeprecationLevel.HIDDEN) fun ●f() {}\nval x = ▶f()'],
  ["an infix call needs infix", "class B { fun add(n: Int) {} }\ninfix fun B.●add(n: Int) {}\nval x = B() ▶add 1"],
  [
    "which an override inherits",
    "interface A { infix fun f(n: Int) }\nclass B : A { override fun ●f(n: Int) {} }\nval x = B() ▶f 1",
  ],
  [
    "an index needs operator",
    `${NAMED}class B { fun get(n: Int) = Tree(1) }\noperator fun B.get(n: Int) = Pet(1)\nval x = B()[1].▶age`,
  ],
  ["a small literal is a Byte", "class B { fun ●f(n: Byte) {} }\nfun B.f(n: Int) {}\nval x = B().▶f(1)"],
  ["a large one is not", "class B { fun f(n: Byte) {} }\nfun B.●f(n: Int) {}\nval x = B().▶f(300)"],
  ["nor is a sum", "class B { fun f(n: Byte) {} }\nfun B.●f(n: Int) {}\nval x = B().▶f(1 + 2)"],
  [
    "an invariant argument has to be the same",
    "class C<T>\nclass B { fun f(c: C<Any>) {} }\nfun B.●f(c: C<String>) {}\nfun g(c: C<String>) = B().▶f(c)",
  ],
  [
    "a covariant one need not",
    "class C<out T>\nclass B { fun ●f(c: C<Any>) {} }\nfun B.f(c: C<String>) {}\nfun g(c: C<String>) = B().▶f(c)",
  ],
  [
    "nor one that is being inferred",
    "class B { fun ●f(c: MutableList<Any>) {} }\nfun B.f(c: MutableList<Int>) {}\nval x = B().▶f(mutableListOf(1))",
  ],
  ["a bound has to hold", 'class B { fun <T : Number> f(t: T) {} }\nfun B.●f(t: Any) {}\nval x = B().▶f("")'],
  [
    "a suspend value is no plain function",
    "class B { fun f(g: () -> Unit) {} }\nfun B.●f(g: suspend () -> Unit) {}\nfun h(g: suspend () -> Unit) = B().▶f(g)",
  ],
  [
    "a plain one converts to suspend",
    "class B { fun ●f(g: suspend () -> Unit) {} }\nfun B.f(g: () -> Unit) {}\nfun h(g: () -> Unit) = B().▶f(g)",
  ],
  [
    "null rules a member out",
    "class B { fun f(s: String) {} }\nfun B.●f(s: String?) {}\nfun g(s: String?) = B().▶f(s)",
  ],
  ["a map's element may be null", "fun String.f() {}\nfun String?.●f() {}\nfun g(m: Map<Int, String>) = m[2].▶f()"],
  ["a context has to be there", "class L\nclass B { context(l: L) fun f() {} }\nfun B.●f() {}\nval x = B().▶f()"],
  ["as a receiver", "class L\nclass B { context(l: L) fun ●f() {} }\nfun B.f() {}\nval x = with(L()) { B().▶f() }"],
  [
    "a function type with a context is one with a receiver",
    "class L\nfun ●f(b: L.() -> Int) {}\nfun f(b: Any) {}\nfun g(b: context(L) () -> Int) = ▶f(b)",
  ],
  ["a function wins over invoke", "object Go { operator fun invoke() {} }\nfun ●Go(n: Int = 0) {}\nval x = ▶Go()"],
  ["invoke needs operator", "class F { fun invoke() {} }\nfun ●f() {}\nfun g(f: F) = ▶f()"],
  ["a private constructor is passed over", "class A private constructor(n: Int)\nfun ●A(n: Number) {}\nval x = ▶A(1)"],
  [
    "a function without type parameters wins",
    "fun <T> f(a: T, b: Int) {}\nfun ●f(a: Int, b: Any) {}\nval x = ▶f(1, 1)",
  ],
  ["a reference goes by what is expected", "fun f(a: Int) {}\nfun ●f(a: String) {}\nval g: (String) -> Unit = ::▶f"],
  [
    "an override through an alias",
    "interface A { fun f(e: Exception) }\nclass B : A { override fun ●f(e: java.lang.Exception) {} }\nfun g(b: B) = b.▶f(Exception())",
  ],
];

export const smartCasts = [
  [
    "not on another receiver of the class",
    noCast("class H(val a: Shape) { fun t(h: H) { if (a is Disc) with(h) { a.▶kind() } } }"),
  ],
  ["not on an outer this", noCast("class H(val a: Shape) { fun H.t() { if (a is Disc) this@H.a.▶kind() } }")],
  [
    "on the same this, however it is written",
    cast("class H(val a: Shape) { fun t(h: H) { if (a is Disc) with(h) { this@H.a.▶kind() } } }"),
  ],
  ["in a branch", cast("fun f(s: Shape) { if (s is Disc) s.▶kind() }")],
  ["not after it", noCast("fun f(s: Shape) { if (s is Disc) print(1); s.▶kind() }")],
  ["after a return", cast("fun f(s: Shape) { if (s !is Disc) return; s.▶kind() }")],
  [
    "after a call that never returns",
    cast("fun no(): Nothing = TODO()\nfun f(s: Shape) { if (s !is Disc) no(); s.▶kind() }"),
  ],
  ["perhaps after a missing library's", unsure("fun f(s: Shape) { if (s !is Disc) lib.fail(); s.▶kind() }"), "open"],
  ["after as", cast("fun f(s: Shape) { print(s as Disc); s.▶kind() }")],
  ["after as? and an elvis", cast("fun f(s: Shape) { s as? Disc ?: return; s.▶kind() }")],
  ["in a when", cast("fun f(s: Shape) = when (s) { is Disc -> s.▶kind(); else -> 0 }")],
  ["past an entry", cast("fun f(s: Shape) = when { s !is Disc -> 0; else -> s.▶kind() }")],
  ["of a when's variable", cast("fun f(s: () -> Shape) = when (val t = s()) { is Disc -> t.▶kind(); else -> 0 }")],
  ["by identity", cast("fun f(s: Shape, d: Disc) { if (s === d) s.▶kind() }")],
  ["by a kept test", cast("fun f(s: Shape) { val round = s is Disc; if (round) s.▶kind() }")],
  ["of a copy", cast("fun f(s: Shape) { val t = s; if (s is Disc) t.▶kind() }")],
  ["by require", cast("fun f(s: Shape) { require(s is Disc); s.▶kind() }")],
  [
    "by a contract",
    cast(
      "fun round(s: Shape): Boolean { contract { returns(true) implies (s is Disc) }; return true }\nfun f(s: Shape) { if (round(s)) s.▶kind() }",
    ),
  ],
  ["by an assignment", cast("fun f() { var s = Shape(); s = Disc(); s.▶kind() }")],
  ["until the next", noCast("fun f() { var s = Shape(); s = Disc(); s = Shape(); s.▶kind() }")],
  [
    "perhaps not in a loop that assigns",
    unsure("fun f() { var s = Shape(); s = Disc(); while (true) { s.▶kind(); s = Shape() } }"),
    "open",
  ],
  ["after a loop's only way out", cast("fun f(s: Shape) { while (true) { if (s is Disc) break }; s.▶kind() }")],
  ["of a val", cast("class P(val s: Shape)\nfun f(p: P) { if (p.s is Disc) p.s.▶kind() }")],
  ["not of another's", noCast("class P(val s: Shape)\nfun f(p: P, q: P) { if (p.s is Disc) q.s.▶kind() }")],
  ["not of a var", noCast("class P(var s: Shape) { fun f() { if (s is Disc) s.▶kind() } }")],
  ["not with a getter", noCast("class P { val s get() = Shape()\nfun f() { if (s is Disc) s.▶kind() } }")],
  ["not of a namesake", noCast("fun f(s: Shape) { if (s is Disc) listOf(Shape()).map { s -> s.▶kind() } }")],
  ["of this", cast("fun Shape.f() { if (this is Disc) ▶kind() }")],
  ["of a backing field", cast("class M { val s: Shape\nfield = Disc()\nfun f() = s.▶kind() }")],
  ["from null", "fun String.●f() {}\nfun String?.f() {}\nfun g(s: String?) { if (!s.isNullOrEmpty()) s.▶f() }"],
  ["by a safe call", "fun String.●f() {}\nfun String?.f() {}\nfun g(s: String?) { if (s?.length == 1) s.▶f() }"],
  [
    "to a class without its arguments",
    `${NAMED}sealed class R<T>\nclass Ok<T>(val v: T) : R<T>()\nfun f(r: R<Pet>) { if (r is Ok) r.v.▶age }`,
  ],
];

export const inference = [
  ["a chain", `${NAMED}fun f(l: List<Pet>) = l.groupBy { 1 }.values.flatten().first().▶age`],
  ["a lambda's result", `${NAMED}fun f(l: List<Tree>) = l.map { Pet(1) }.forEach { it.▶age }`],
  ["one lambda for the next", `${NAMED}fun <A> f(a: () -> A, b: (A) -> Int) {}\nval x = f({ Pet(1) }) { it.▶age }`],
  ["what a declaration expects", `${NAMED}val c: Comparator<Pet> = compareBy { it.▶age }`],
  ["what a call expects", `${NAMED}fun f(l: List<Pet>) = l.sortedWith(compareBy { it.▶age })`],
  ["a builder", `${NAMED}val x = buildList { add(Pet(1)) }.first().▶age`],
  ["overloads by a lambda's result", `${NAMED}fun f(l: List<Tree>) = l.flatMap { sequenceOf(Pet(1)) }.first().▶age`],
  ["a reference", `${NAMED}fun f(l: List<Int>) = l.map(::Pet).first().▶age`],
  ["a delegate", `${NAMED}val p by lazy { Pet(1) }\nval x = p.▶age`],
  ["a destructuring in a loop", `${NAMED}fun f(m: Map<Tree, Pet>) { for ((_, p) in m) p.▶age }`],
  ["an operator", `${NAMED}fun f(l: List<Pet>) = (l + l)[0].▶age`],
  [
    "branches",
    "interface A { val ●a: Int }\nabstract class B : A\nabstract class C : A\nclass D(val a: Int)\nfun f(b: B, c: C) = (if (1 > 0) b else c).▶a",
  ],
  ["a SAM conversion", `${NAMED}fun interface T<A> { fun test(a: A) }\nfun f(t: T<Pet>) {}\nval x = f { it.▶age }`],
  ["a star with a bound", `${NAMED}class B<T : Pet>(val v: T)\nfun f(b: B<*>) = b.v.▶age`],
  ["an inner class", `${NAMED}class O<T>(val t: T) { inner class I { val v = t } }\nval x = O(Pet(1)).I().v.▶age`],
  ["a lambda in a pair", `${NAMED}val m: Map<Int, (Pet) -> Int> = mapOf(1 to { it.▶age })`],
  ["a function's invoke", "fun f(g: () -> Unit) = g.▶invoke()", "kotlin.Function0.invoke"],
];
