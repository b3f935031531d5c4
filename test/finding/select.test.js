import test from "ava";
import { parse, parseRaw, select, selectFirst, write } from "kotlin-ast";

const text = `
class Box {
  private fun loop(n: Int) { while (n > 0) { tick(1, 2, 3) } }
  fun plain() = tock { 4 }
}`;
const file = parse(text);

const cases = {
  'KlassDeclaration[keyword="fun"]:has(KlassLoopStatement)': "loop",
  'KlassDeclaration[keyword="fun"]:not(:has(KlassLoopStatement))': "plain",
  "KlassDeclaration:has(> KlassModifier)": "loop",
  "KlassDeclaration:has(> KlassBlock KlassLambda)": "plain",
  "KlassCall:has(KlassCall)": "",
  "KlassDeclaration:has(+ KlassDeclaration)": "loop",
  "KlassLoopStatement KlassCall": "tick",
  "KlassClassBody > *": "loop plain",
  "KlassCall > .callee": "tick tock",
  ".body.members": "loop plain",
  "KlassCall[name=/^t.ck$/][arguments.length>2]": "tick",
  'KlassCall[name!="tick"]': "tock",
  "KlassDeclaration[modifiers]": "loop",
  'KlassDeclaration[type.name="Int"]': "n",
  "KlassArgument:first-child, KlassArgument:last-child": "1 3",
  "KlassArgument:nth-child(2)": "2",
  "KlassArgument + KlassArgument": "2 3",
  'KlassArgument[value.text="2"] ~ *': "3",
  ":matches(KlassLambda, KlassBinary) > KlassLiteral": "0 4",
  "KlassLambda > :statement": "4",
  ":function[name]": "loop plain",
  KlassFunction: "loop plain",
  "KlassParameter > KlassNamedType": "Int",
  "classBody > KlassDeclaration": "loop plain",
  '[modifiers.name="private"]': "loop",
  'KlassFunction[modifiers.name!="private"]': "plain",
  'KlassCall[arguments.value.text="2"][arguments.0.value.text="1"]': "tick",
};

for (const [selector, expected] of Object.entries(cases)) {
  test(selector, (t) =>
    t.is(
      select(file, selector)
        .map((node) => node.name ?? write(node))
        .join(" "),
      expected,
    ),
  );
}

test("selectFirst gives the first match, or undefined", (t) => {
  t.is(selectFirst(file, "KlassCall").name, "tick");
  t.is(selectFirst(file, "KlassTry"), undefined);
});

test("raw nodes are picked by rule and token name", (t) => {
  t.deepEqual(
    select(parseRaw(text), "functionDeclaration > simpleIdentifier Identifier").map((node) => node.text),
    ["loop", "plain"],
  );
});

const mistakes = {
  KlassDeclaraton: /did you mean "KlassDeclaration"/,
  ":has(Call)": /did you mean "KlassCall"/,
  '[keywrd="fun"]': /did you mean "keyword"/,
  "KlassCall[": /ends too early/,
  "!KlassCall > *": /not supported/,
  "": /empty/,
  '[keyword="function"]': /never "function"; did you mean "fun"/,
  '[modifiers.name!="privat"]': /did you mean "private"/,
  'KlassFunction[keyword="val"]': /is one of: fun$/,
  '[spread="yes"]': /one of: true, false/,
  "[jumpType=/^exit/]": /is never/,
  'KlassCall[keyword="fun"]': /KlassCall has no field "keyword"/,
  '[callee.nmae="f"]': /"callee" has no field "nmae"; did you mean "name"/,
  '[type="Int"]': /as in \[type.name\]/,
  "[arguments>2]": /as in \[arguments.length\]/,
  functionDeclaration: /of the raw tree, and not of the summary/,
};

for (const [selector, message] of Object.entries(mistakes)) {
  test(`${JSON.stringify(selector)} is a clear error`, (t) =>
    void t.throws(() => select(file, selector), { instanceOf: SyntaxError, message }));
}

test("a selector for the summary is an error on a raw tree", (t) => {
  for (const selector of ["KlassCall", ":statement", '[name="tick"]'])
    t.throws(() => select(parseRaw(text), selector), { instanceOf: SyntaxError, message: /raw/ });
});
