import test from "ava";
import { validFixtures } from "../helpers/fixtures.js";
import { source } from "../helpers/libraries.js";

const { outlineOfTokens, outlineOfTree, scanned } = await source("names/project/files/outline");
const { UnitIndex } = await source("names/project/files/unit-index");
const { StoredUnit } = await source("names/project/files/units");
const { parse } = await source("summary/summary");

test("the outline that is read from tokens lacks no name that the tree declares", (t) => {
  let compared = 0;
  for (const { text, options } of validFixtures()) {
    const quick = options.script ? undefined : outlineOfTokens(scanned(text));
    if (!quick) continue;
    const whole = outlineOfTree(parse(text, { tolerant: true }));
    for (const list of ["topLevel", "members", "extensions"])
      t.deepEqual(
        whole[list].filter((name) => !quick[list].includes(name)),
        [],
        text,
      );
    const declared = [...whole.topLevel, ...whole.members];
    t.deepEqual(
      quick.onlyPrivate.filter((name) => declared.includes(name) && !whole.onlyPrivate.includes(name)),
      [],
      text,
    );
    compared++;
  }
  t.true(compared > 20);
});

const lists = [
  ["private fun a() {}\nfun b() {}\nprivate data class C(private val d: Int)", { onlyPrivate: ["a", "C", "d"] }],
  ["private fun a() {}\nfun a(x: Int) {}", { onlyPrivate: [] }],
  ["class A private constructor(val b: Int) { var c = 1; private set\n fun d() {} }", { onlyPrivate: [] }],
  ["val a = private\nfun b() {}", { onlyPrivate: [] }],
  ["private val A = 1\nenum class E { A }", { onlyPrivate: [] }],
  ["fun A.b() {}\nfun c() {}\nclass D { val <T> List<T>?.e get() = 1 }", { extensions: ["b", "e"] }],
  ["fun (() -> Unit).a() {}\nfun @X b.C.d() {}", { extensions: ["a", "d"] }],
];

for (const [text, expected] of lists) {
  test(`both outlines of ${JSON.stringify(text)} have ${JSON.stringify(expected)}`, (t) => {
    t.like(outlineOfTokens(scanned(text)), expected);
    t.like(outlineOfTree(parse(text)), expected);
  });
}

test("the index outlines no file that only uses an annotation, and answers alike once it has a table", (t) => {
  const texts = ["@A fun f() {}", "@B annotation class A", "val g = listOf(A::class)"];
  const units = texts.map((text, at) => new StoredUnit({ filename: `${at}.kt`, text: `package p\n${text}` }));
  const outlined = new Set();
  for (const unit of units) unit.outline = () => outlined.add(unit) && StoredUnit.prototype.outline.call(unit);
  const index = new UnitIndex(units);
  const declaring = (name) => index.withTopLevel("p", name).map(({ filename }) => filename);
  t.deepEqual([declaring("A"), declaring("B"), outlined.has(units[0])], [["1.kt"], [], false]);
  index.add(new StoredUnit({ filename: "3.kt", text: "package p\nclass B" }));
  t.deepEqual(declaring("B"), ["3.kt"]);
  for (let at = 0; at < 20; at++) t.deepEqual(declaring(`n${at}`), []);
  t.deepEqual([declaring("A"), declaring("B"), declaring("f")], [["1.kt"], ["3.kt"], ["0.kt"]]);
});
