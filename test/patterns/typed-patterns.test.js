import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { Linter } from "eslint";
import { bind, KotlinPatternError, parse, replace, search, write } from "kotlin-ast";
import kotlin from "kotlin-ast/eslint";
import { cli, folderWith, records } from "../helpers/folders.js";
import { source } from "../helpers/libraries.js";

const COLLECTION = { types: { X: "Collection" } };
const ANY_FORM = { anyReceiver: true };

// The matches stand between « and », and those whose type is not known between ‹ and ›.
const rows = [
  [
    "a type and those below it",
    "$X.size",
    COLLECTION,
    "fun f(a: List<A>, b: IntArray, c: Set<A>) { «a.size»; b.size; «c.size»; ‹d.size› }",
  ],
  [
    "a smart cast and a bound",
    "$X.size",
    COLLECTION,
    "fun <T : Set<A>> f(a: Any, b: T) { if (a is List<*>) «a.size»; «b.size» }",
  ],
  [
    "a supertype that is not known",
    "$X.size",
    COLLECTION,
    "import p.B\nclass A : B()\nclass C\nval a = ‹A().size› + C().size",
  ],
  ["null", "g($X)", { types: { X: "String" } }, "fun f(a: String?) { g(a); if (a != null) «g(a)» }"],
  ["a nullable type", "g($X)", { types: { X: "String?" } }, 'fun f(a: String?) { «g(a)»; «g("")»; g(1) }'],
  ["type arguments", "g($X)", { types: { X: "Iterable<Number>" } }, 'fun f() { «g(listOf(1))»; g(setOf("")) }'],
  ["several types", "g($X)", { types: { X: ["Int", "Long"] } }, "fun f() { «g(1)»; «g(1L)»; g(1.0) }"],
  ["each of a list", "g($$$X)", { types: { X: "Int" } }, "fun f() { «g(1, 2)»; g(1, 2.0) }"],
  ["a library's type, by its name", "$X.a", { types: { X: "p.B" } }, 'import p.B\nfun f(b: B) { «b.a»; "".a }'],
  [
    "the name of a class",
    "$X.values()",
    { types: { X: "Enum" } },
    "enum class E\nobject O\nval a = «E.values()» + O.values()",
  ],
  ["has", "fun $F()", { has: "g($_)" }, "«fun a() = h { g(1) }»\nfun b() = g()"],
  ["has, which is not the match itself", "g($_)", { has: "g($_)" }, "val a = «g(g(1))»"],
  [
    "notHas, with a shared metavariable",
    "catch ($E: $_) { $$$ }",
    { notHas: "g($E)" },
    "val a = try {} catch (e: A) { g(e) } «catch (e: B) { g(f) }»",
  ],
  [
    "inside, with a shared metavariable",
    "$X.close()",
    { inside: "$X.use { $$$ }" },
    "val a = b.use { «b.close()»; c.close() }",
  ],
  [
    "each way to match what is around",
    "g($P)",
    { inside: "fun $_($$$, $P: A, $$$)" },
    "fun f(a: A, b: A, c: B) { «g(b)»; g(c) }",
  ],
  ["each way to match the pattern", "fun $_($$$, $P: A, $$$)", { has: "g($P)" }, "«fun f(a: A, b: A) = g(b)»"],
  [
    "where, for what is around",
    "g()",
    { inside: "fun $F()", where: { F: /^test/ } },
    "fun testA() = «g()»\nfun b() = g()",
  ],
  ["alternatives", ["a($X)", "$X.b"], {}, "val c = «a(1)» + «d.b» + e"],
  ["a named argument", "limit = $X", { as: "argument" }, "fun f() { g(«limit = 1», b = 2); limit = 3 }"],
  [
    "any receiver",
    "$X.g()",
    ANY_FORM,
    "fun g() {}\nclass A { fun g() {}\n fun f(a: A?) { «a?.g()»; «g()» } }\nval a = g()",
  ],
  [
    "the type of any receiver",
    "$X.size",
    { ...ANY_FORM, ...COLLECTION },
    "fun List<A>.f(a: Set<A>?) = «size» + «a?.size»\nfun IntArray.f() = size",
  ],
];

for (const [name, pattern, options, marked] of rows) {
  test(`search with ${name}`, (t) => {
    const skipped = [];
    const onSkip = ({ node }) => skipped.push(write(node));
    const found = search(parse(marked.replace(/[«»‹›]/g, "")), pattern, { ...options, onSkip });
    t.deepEqual(
      [found.map(({ node }) => write(node).trim()), skipped],
      [marked.match(/(?<=«)[^»]*/g) ?? [], marked.match(/(?<=‹)[^›]*/g) ?? []],
    );
  });
}

const A = "class A(val n: Int) { fun g() = this }\n";
const forms = [
  ["$X.g()", "$X.h()", "fun A.f(a: A?) = listOf(g(), a?.g(), this.g())", "listOf(h(), a?.h(), this.h())"],
  ["$X.g()", "$X.h().i", "fun f(a: A?) = a?.g()", "a?.h()?.i"],
  [
    "$X.g()",
    "h($X)",
    "fun A.f(a: A?) = listOf(g(), a?.g(), with(1) { g() })",
    "listOf(h(this), a?.let { h(it) }, with(1) { h(this@f) })",
  ],
  ["$X.g().n", "$X.g().m", "fun A.f(a: A?) = listOf(g().n, a?.g()?.n)", "listOf(g().m, a?.g()?.m)"],
  ["$X.n == 0", "$X.isZero()", "fun A.f(a: A?) = listOf(n == 0, a?.n == 0)", "listOf(isZero(), a?.n == 0)"],
];

const lint = (source, restriction) => {
  const rules = { "kotlin/no-restricted-code": [2, { message: "No.", ...restriction }] };
  return new Linter().verifyAndFix(
    source,
    { files: ["*.kt"], plugins: { kotlin }, language: "kotlin/kotlin", rules },
    "A.kt",
  );
};

for (const [pattern, replacement, source, body] of forms) {
  test(`${replacement} keeps the form of the receiver`, (t) => {
    const expected = A + source.replace(/(?<== ).*/, body);
    t.is(write(replace(parse(A + source), pattern, replacement, ANY_FORM)), expected);
    t.is(lint(A + source, { pattern, replacement, ...ANY_FORM }).output, expected);
  });
}

test("a member that the replacement asks of an implicit receiver gets no warning", (t) => {
  const classWith = (test) => `abstract class A : List<Int> { override fun isEmpty() = true; fun f() = ${test} }`;
  const options = { ...COLLECTION, ...ANY_FORM, onWarning: (match, message) => t.fail(message) };
  t.is(write(replace(parse(classWith("size == 0")), "$X.size == 0", "$X.isEmpty()", options)), classWith("isEmpty()"));
});

test("a named argument is replaced, or removed", (t) => {
  const file = parse("val a = g(b = 1, c = 2)");
  t.is(write(replace(file, "b = $X", "d = $X + 1")), "val a = g(d = 1 + 1, c = 2)");
  t.is(write(replace(file, "c = 2", "")), "val a = g(b = 1)");
});

test("a project tells the types of other files, also for a file that was edited", (t) => {
  const [a, b] = ["package p\nval a = b.size == 0", "package p\nclass Bag\ntypealias Sack = Bag\nval b = Bag()"].map(
    (text, at) => parse(text, { filename: `${at}.kt` }),
  );
  const options = { project: bind([a, b]), types: { X: "p.Sack" } };
  t.is(search(a, "$X.size", options).length, 1);
  t.is(search(replace(a, "0", "1"), "$X.size == 1", options).length, 1);
  t.throws(() => search(a, "$X.size", { ...options, types: { X: "p.Bog" } }), {
    message: /no type p.Bog; did you mean "Bag"/,
  });
  t.throws(() => search(a, "$X.size", { ...options, types: { X: "Bag" } }), { message: /did you mean p.Bag/ });
  t.throws(() => search(parse("val c = d.size"), "$X.size", options), { message: /none of the project's files/ });
});

test("a typed search binds only the files that have a match, and those that their names lead to", async (t) => {
  const [{ Query }, { Subject }, { BoundProject }, { ProjectBinder }, { UnitIndex }, { StoredUnit, parsedAgain }] =
    await Promise.all(
      [
        "patterns/query",
        "patterns/subject",
        "names/project/project",
        "names/project/binder",
        "names/project/files/unit-index",
        "names/project/files/units",
      ].map(source),
    );
  const units = Object.entries({
    "Match.kt": "val a = b.size == 0",
    "Declares.kt": "val b = listOf(1)",
    "NearMiss.kt": "val c = b.size == 10",
    "Other.kt": "class D(val size: Int)",
  }).map(([filename, text]) => new StoredUnit({ filename, text }));
  const binder = new ProjectBinder([new UnitIndex(units)], {});
  const project = new BoundProject(binder);
  const query = new Query("$X.size == 0", COLLECTION);
  query.checkTypes(project);
  // As the command does, it parses each file by itself, and gives the project that tree when it is asked for.
  const counts = units.map((unit) => {
    const file = parsedAgain(unit);
    return query.find(new Subject(file, () => binder.rootOf(unit, file) && project)).length;
  });
  t.deepEqual(counts, [1, 0, 0, 0]);
  t.deepEqual(
    units.filter((unit) => binder.isLoaded(unit)).map(({ filename }) => filename),
    ["Match.kt", "Declares.kt"],
  );
});

test("a wrong type or metavariable is an error, also where nothing matches", (t) => {
  for (const types of [
    { X: "Strin" },
    { X: "kotlin.collections.Lst" },
    { X: "List<" },
    { X: "List<Foo>" },
    { Y: "Int" },
  ])
    t.throws(() => search(parse(""), "f($X)", { types }), { instanceOf: KotlinPatternError });
  t.throws(() => replace(parse(""), ["f($X)", "g()"], "h($X)"), { message: /which the pattern lacks/ });
});

test("ESLint fixes a match whose type is known, and says where it is not", (t) => {
  const { output, messages } = lint("fun f(a: List<A>, b: IntArray) = a.size == 0 || b.size == 0 || c.size == 0", {
    pattern: "$X.size == 0",
    replacement: "$X.isEmpty()",
    ...COLLECTION,
  });
  t.is(output, "fun f(a: List<A>, b: IntArray) = a.isEmpty() || b.size == 0 || c.size == 0");
  t.deepEqual(
    messages.map(({ messageId }) => messageId),
    ["unknownType"],
  );
});

const RULES = [
  { id: "empty", pattern: "$X.size == 0", replacement: "$X.isEmpty()", message: "Use isEmpty.", ...COLLECTION },
  { pattern: ["print($X)", "println($X)"], replacement: "log($X)", message: "Log it." },
];
const FILES = {
  "a b/A.kt": "val a = println(b.size == 0)\nval c = d.size == 0\n",
  "B.kt": "val b = listOf(1)\nfun log(a: Any) {}\n",
  "rules.json": JSON.stringify(RULES),
  "rules.mjs": `export default ${JSON.stringify(RULES)};`,
};
const call = (cwd, ...args) => cli(["search", "--no-libraries", ...args, "."], { cwd });

test("--type skips and counts what it does not know, and a misspelt type is a wrong call", (t) => {
  const cwd = folderWith(t, FILES);
  const { stdout, stderr } = call(cwd, "$X.size == 0", "--type", "X=Collection");
  t.is(stdout, "a b/A.kt:1:17: b.size == 0\n");
  t.regex(
    stderr,
    /A.kt:2:9: warning: skipped: it is not known whether `d` is a kotlin.collections.Collection\n1 place skipped/,
  );
  t.is(call(cwd, "$X.none", "--type", "X=Colection").status, 2);
});

test("--rules prints each rule's message, from JSON or a module", (t) => {
  const cwd = folderWith(t, FILES);
  const expected = "a b/A.kt:1:9: Log it.: println(b.size == 0)\na b/A.kt:1:17: Use isEmpty.: b.size == 0\n";
  t.like(call(cwd, "--rules", "rules.json", "--check"), { status: 1, stdout: expected });
  t.like(records(call(cwd, "--rules", "rules.mjs", "--json").stdout), [
    { rule: "rule-2" },
    { rule: "empty", message: "Use isEmpty." },
  ]);
});

test("--rules --write makes the replacements of all rules at once", (t) => {
  const cwd = folderWith(t, FILES);
  t.is(call(cwd, "--rules", "rules.json", "--write").status, 0);
  t.is(readFileSync(join(cwd, "a b/A.kt"), "utf8"), "val a = log(b.isEmpty())\nval c = d.size == 0\n");
});

test("--format sarif gives one log with the rules and their places", (t) => {
  const { version, runs } = JSON.parse(call(folderWith(t, FILES), "--rules", "rules.json", "--format", "sarif").stdout);
  t.deepEqual([version, runs[0].tool.driver.rules.map(({ id }) => id)], ["2.1.0", ["empty", "rule-2"]]);
  t.deepEqual(runs[0].results[1].locations[0].physicalLocation, {
    artifactLocation: { uri: "a%20b/A.kt" },
    region: { startLine: 1, startColumn: 17, endLine: 1, endColumn: 28 },
  });
});

test("a rule file that is wrong is a wrong call, which names the rule", (t) => {
  const mistakes = [
    ["[]", /a list of rules/],
    ['[{ "pattern": "f(", "message": "" }]', /rule 1: the pattern does not parse/],
    ['[{ "pattern": "f()", "message": "", "nothas": "g" }]', /did you mean "notHas"/],
    ["{", /r.json: /],
  ];
  for (const [text, message] of mistakes) {
    const { status, stderr } = call(folderWith(t, { ...FILES, "r.json": text }), "--rules", "r.json");
    t.is(status, 2);
    t.regex(stderr, message);
  }
});
