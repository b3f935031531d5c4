import { setImmediate } from "node:timers/promises";
import test from "ava";
import { parse, select, write } from "kotlin-ast";
import { shapeText } from "../helpers/trees.js";
import { joined, neighbours } from "../tables/neighbours.js";

for (const line of ["if (a) b else value", "val c = if (a) b else data", "while (a) open", "l@ inner"])
  test(`the last word of \`${line}\` is no modifier of the next line`, (t) => {
    const { statements } = parse(`fun f() {\n${line}\nval next = 1\n}`).statements[0].body;
    t.is(statements.length, 2);
    t.like(statements[1], { name: "next", modifiers: [] });
  });

test("the last word of a when's branch is no modifier of the next condition", (t) => {
  t.is(select(parse("val a = when (b) {\n1 -> value\nobject {} -> 2\n}"), "KlassWhenEntry").length, 2);
});

test("a word after `companion object` is its name, on the next line too", (t) => {
  t.like(parse("class A {\ncompanion object\nprivate val b = 1\n}").statements[0].body.members, [
    { name: "private" },
    { name: "b", modifiers: [] },
  ]);
});

test("a primary constructor without its keyword keeps its modifiers", (t) => {
  for (const parameters of ["()", "(val c: C)"])
    t.is(
      write(parse(`class A @B private ${parameters}`), { reuseSource: false }),
      `class A @B private constructor${parameters}\n`,
    );
});

// In parts, each of which reports, so that a busy machine does not look like a hang.
const PARTS = 16;

for (let part = 0; part < PARTS; part++) {
  test.serial(`printing keeps any two neighbours apart, part ${part + 1}`, async (t) => {
    await setImmediate();
    const files = neighbours.filter((_, index) => index % PARTS === part).map((pair) => joined(pair, ";"));
    let printed = 0;
    const merged = files.filter((text) => {
      const tree = parse(text, { tolerant: true });
      if (tree.diagnostics.length > 0) return false;
      printed++;
      return shapeText(parse(write(tree, { reuseSource: false }), { tolerant: true })) !== shapeText(tree);
    });
    t.deepEqual(merged.slice(0, 10), []);
    t.true(printed > files.length / 2);
  });
}
