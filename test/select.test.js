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
};

for (const [selector, message] of Object.entries(mistakes)) {
  test(`${JSON.stringify(selector)} is a clear error`, (t) =>
    void t.throws(() => select(file, selector), { instanceOf: SyntaxError, message }));
}
