import test from "ava";
import { parse, selectFirst } from "kotlin-ast";

/** Sources in which `x` has the KDoc "X". */
const attached = [
  "@A\n/** X */\nfun x() {}",
  "/** Y */ /** X */ private /** Z */ fun x() {}",
  "class K(val a: Int, /** X */\n  val x: Int)",
  "enum class E { A, /** X */\n  x }",
  "val a = 1 /** X */\nval x = 2",
  "class x /** X */ constructor()",
  "/** X **/ val x = 1",
];

for (const text of attached)
  test(`KDoc in ${JSON.stringify(text)}`, (t) =>
    t.is(selectFirst(parse(text), ':declaration[name="x"]').doc.content, "X"));

test("KDoc inside a body is not the declaration's", (t) =>
  t.is(parse("fun x() { /** X */ }").declarations[0].doc, undefined));

/** The lines of a comment, and its tags with their subjects. */
const tags = [
  [["```f(1)```", "@param a"], "param a"],
  [["@param a: first", "    @return it"], "param a,return"],
  [["@throws java.io.IOException, if closed", "@see <a>"], "throws java.io.IOException,see"],
  [["Text.", "", "    @Indented code", "@since 1"], "since"],
  [["````", "```", "@Fenced", "````", "@since 1"], "since"],
  [["a `span", "@InSpan` b", "@since 1"], "since"],
  [["a lone `", "@since 1"], "since"],
];

for (const [lines, expected] of tags) {
  test(`the tags of ${JSON.stringify(lines)}`, (t) => {
    const { doc } = parse(`/**\n${lines.map((line) => ` * ${line}\n`).join("")} */\nfun f()`).declarations[0];
    t.is(doc.tags.map(({ name, subject = "" }) => `${name} ${subject}`.trim()).join(), expected);
  });
}
