// `parse` maps a body when it is first read. No program may be able to tell.
import assert from "node:assert/strict";
import test from "ava";
import { parse, parseRaw, select, stringify, summary, visit } from "kotlin-ast";
import { validFixtures } from "./helpers/fixtures.js";

const atOnce = (text, options) => summary(parseRaw(text, options)).get()[0];

const CODE = "g(1, 2, 3, 4, 5, 6, 7, 8)";
const IMPORTS = "import a.b.C\n".repeat(20);

// A comment takes the place of each · in turn.
const shapes = [
  `·package p·\n·${IMPORTS}·import z.Z·\n·\n·val a = 1·`,
  `·${IMPORTS}·`,
  `fun f()·{·${CODE}·;·${CODE}·}·`,
  `fun f() =·${CODE}·+·run {·${CODE}·}·`,
  `val f = {·a·,·b·->·${CODE}·}`,
  `val f = {·->·${CODE}·}`,
  `enum class E {·A(${CODE})·,·B·;·fun f() = ${CODE}·}`,
  `class A {·${"; ".repeat(80)}·}`,
];

for (const shape of shapes) {
  test(`comments go where they would at once, in ${JSON.stringify(shape.replace(IMPORTS, "…").slice(0, 40))}`, (t) => {
    for (const { index } of shape.matchAll(/·/g)) {
      const text = `${shape.slice(0, index)}/* c */${shape.slice(index)}`.replaceAll("·", " ");
      t.is(stringify(parse(text)), stringify(atOnce(text)), text);
    }
  });
}

test("each fixture is deeply equal to its tree made at once, and differs from another", (t) => {
  for (const { text, options } of validFixtures()) assert.deepStrictEqual(parse(text, options), atOnce(text, options));
  t.notDeepEqual(parse(`fun f() { ${CODE}; a }`), parse(`fun f() { ${CODE}; b }`));
});

test("a body is a field like any other", (t) => {
  const bodyOf = (file) => file.declarations[0].body;
  const text = `fun f() { ${CODE} }`;
  const body = Object.freeze(bodyOf(parse(text)));
  t.deepEqual(Object.keys(body), Object.keys(bodyOf(atOnce(text))));
  t.is({ ...body }.statements, body.statements);
  t.is(new Proxy(bodyOf(parse(text)), {}).statements.length, 1);
  t.is(structuredClone(bodyOf(parse(text))).statements[0].kind, "KlassCall");
});

test("a selector finds the same whether or not the bodies have been read", (t) => {
  const text = `class A { /** [b] */ @B fun f() { ${CODE}; \`b\`(); a . b; import } }`;
  for (const selector of [
    '[name="b"]',
    'KlassFunction:has([name="g"])',
    '[name="undefined"]',
    '[annotations.name="B"]',
    '[name!="b"]',
  ]) {
    const read = parse(text);
    visit(read, { enter() {} });
    t.deepEqual(select(parse(text), selector), select(read, selector), selector);
  }
});
