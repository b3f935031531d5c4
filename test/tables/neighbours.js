// Where one line ends and the next begins. Soft keywords make that the hardest part of Kotlin's syntax.

const lines = (text) =>
  text
    .trim()
    .split(/\s*\|\s*/)
    .filter(Boolean);

/** One of each sort. */
export const SOFT_KEYWORDS =
  `value suspend out enum companion constructor init get set field by where context contract catch
  finally import`.split(/\s+/);

/** `WORD` stands for each in turn. */
const WORDS = ["x", ...SOFT_KEYWORDS];

const withWords = (texts) =>
  texts.flatMap((text) => (text.includes("WORD") ? WORDS.map((word) => text.replace("WORD", word)) : [text]));

const declarations = lines(`
  val a = WORD | val a = if (b) c else WORD | val a: WORD | fun a(): WORD | class A : WORD | object WORD | val WORD
  | fun WORD() {} | fun a() = WORD | val a | val a = b() | val a by b | val a: B? | val a: B<C> | val <T> T.a: B | fun a() | fun a() {}
  | fun <T> a() | class A | class A<T> | class A() | class A {} | class A : B() | class A : B by b | object A
  | interface A | enum class A | typealias A = B | val a = fun() | val a = b as C | val a = object {} |`);

const nextDeclarations = lines(`
  val n = 1 | fun n() {} | class N | object N | interface N | typealias N = M | private val n = 1 | @N val n = 1
  | @N(1) fun n() | enum class N | fun interface N | context(m: M) fun n() {} | context(M) fun n() {} |`);

const members = lines(`
  companion object | companion object WORD | companion object : B | companion {} | constructor() | init {}
  | constructor() : this(1) | var a: B get | var a: B get() = c | var a = 1\n private set |`);

const nextMembers = lines(`
  init {} | init { n() } | constructor() | constructor(n: N) {} | private constructor() | @N constructor()
  | companion object | companion object N {} | companion {} |`);

const statements = lines(`
  WORD | a = WORD | a.WORD | a + WORD | -WORD | @A WORD | l@ WORD | return WORD | a as WORD | if (a) WORD
  | if (a) b else WORD | if (a) @A WORD | if (a) l@ WORD | while (a) WORD | for (a in b) WORD | a = @A WORD
  | a() | a {} | a[b] | a<B>() | a++ | a!! | a::b | a is B | 1 | "a" | this | super | return | return@l | break | throw a
  | if (a) {} | if (a) {} else {} | if (a) b() | while (a) {} | for (a in b) {} | do {} while (a) | when {} | (a)
  | try {} catch (e: E) {} | try {} finally {} | fun() {} | fun() | object {} | val (a, b) = c | if (a) fun b() {} |`);

const nextStatements = lines(`
  WORD | WORD() | WORD.n() | WORD {} | WORD = 1 | (n) | [n] | {} | { n -> m } | -n | +n | !n | !!n | ++n | ::n | @N n | l@ n
  | l@ {} | @N {} | 1 | "n" | this | if (n) m | while (n) {} | for (n in m) {} | when {} | return | fun() {} | object {}
  | object : N {} | (val n, val m) = o |`);

const pairs = (firsts, seconds, open, close) =>
  withWords(firsts).flatMap((first) => withWords(seconds).map((second) => ({ open, first, second, close })));

const plain = (texts) => texts.map((text) => text.replace("WORD", "x"));

const inBlocks = [...declarations, ...statements];

export const neighbours = [
  ...pairs(declarations, nextDeclarations, "", "\n"),
  ...pairs([...declarations, ...members], [...nextDeclarations, ...nextMembers], "class O {\n", "\n}\n"),
  ...pairs(inBlocks, [...nextDeclarations, ...plain(nextStatements)], "fun o() {\n", "\n}\n"),
  ...pairs(plain(inBlocks), nextStatements, "fun o() {\n", "\n}\n"),
  ...pairs(
    statements,
    ["n -> m", "else -> m", "is N -> m", "!is N -> m", "in n -> m", "(n) -> m", "-1 -> m"],
    "val o = when (p) {\nq -> ",
    "\n}\n",
  ),
];

export const joined = ({ open, first, second, close }, separator) => open + first + separator + second + close;
