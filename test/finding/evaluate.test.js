import test from "ava";
import { evaluate, kotlin, parse } from "kotlin-ast";
import { constants, declarations } from "../tables/constants.js";

const valueOf = (expression, before = "", options = {}) =>
  evaluate(parse(`${before}\nval x = ${expression}`).declarations.at(-1).initializer, options);

for (const [expression, expected] of constants) {
  test(`${JSON.stringify(expression)} is what the compiler prints`, (t) =>
    t.is(valueOf(`(${expression}).toString()`, declarations), expected));
}

const values = [
  ["null", null],
  ["'a'", "a"],
  ["0.1f", 0.1],
  ["9007199254740991L", 9007199254740991],
  ["9007199254740993L", { number: "9007199254740993" }],
  ["Double.NaN", { number: "NaN" }],
  ['[1, arrayOf("a"), intArrayOf(*intArrayOf(2), 3), emptyArray<Int>()]', [1, ["a"], [2, 3], []]],
  ["arrayOf(*others)", [{ source: "*others" }]],
  ["a.B::class", { class: "a.B" }],
  ["Array<String>::class", { class: "Array<String>" }],
  ["value::class", { source: "value::class" }],
  ["Color.RED", { reference: "Color.RED" }],
  ['"a" + UNKNOWN', { source: '"a" + UNKNOWN' }],
  ["Thing(1)", { source: "Thing(1)" }],
  ["listOf(1)", { source: "listOf(1)" }],
  ["1 / 0", { source: "1 / 0" }],
  ["'ab'", { source: "'ab'" }],
  ['"\\q"', { source: '"\\q"' }],
  ["99999999999999999999", { source: "99999999999999999999" }],
  ["1.constructor()", { source: "1.constructor()" }],
  ["A", { reference: "A" }, "const val A = B\nconst val B = A"],
  ["A", { reference: "A" }, "val A = 1"],
  [
    "Note(1)",
    { annotation: { name: "Note", qualifiedName: "Note", positional: [1], named: {} } },
    "annotation class Note(val n: Int)",
  ],
];

for (const [expression, expected, before] of values)
  test(`${expression} after ${JSON.stringify(before ?? "")}`, (t) =>
    t.deepEqual(valueOf(expression, before), expected));

test("a local or a parameter hides a constant", (t) => {
  const [, first, second] = parse("const val A = 1\nfun f(A: Int) = A\nfun g() = A").declarations;
  t.deepEqual(
    [first, second].map(({ body }) => evaluate(body.statements[0])),
    [{ reference: "A" }, 1],
  );
});

test("constants come from other files, unless they are private or disagree", (t) => {
  const files = [
    "package a\nconst val ONE = 1\nconst val TWO = 2\nprivate const val OWN = 3",
    "package a\nconst val TWO = 22",
  ].map((text) => parse(text));
  t.deepEqual(valueOf("[ONE, a.ONE, TWO, OWN]", "import a.*", { files }), [
    1,
    1,
    { reference: "TWO" },
    { reference: "OWN" },
  ]);
});

test("qualify gives qualified names where they are certain", (t) => {
  t.deepEqual(valueOf("[String::class, C.RED, D.E]", "import a.Color as C\nimport b.*", { qualify: true }), [
    { class: "kotlin.String" },
    { reference: "a.Color.RED" },
    { reference: "D.E" },
  ]);
});

test("constants that double each other end as a reference", (t) => {
  const doubling = Array.from({ length: 40 }, (_, n) => `const val C${n + 1} = C${n} + C${n}`).join("\n");
  t.deepEqual(valueOf("C40", `const val C0 = "a"\n${doubling}`), { reference: "C40" });
});

test("nodes without a file have values too", (t) =>
  t.is(evaluate(kotlin.expression`${"a"} + ${-2} * Int.SIZE_BYTES`), "a-8"));
