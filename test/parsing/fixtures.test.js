import { readFileSync } from "node:fs";
import test from "ava";
import { parse, parseRaw, transform, write } from "kotlin-ast";
import { fixturesIn, validFixtures } from "../helpers/fixtures.js";
import { checkInvariants } from "../helpers/mutants.js";
import { descendants, shapeText } from "../helpers/trees.js";

const nodesOf = (read) =>
  [...fixturesIn("testdata"), ...fixturesIn("testdata/broken")].flatMap(({ text, options }) =>
    descendants(read(text, { ...options, tolerant: true })),
  );

const namesIn = (path, pattern) => [...readFileSync(path, "utf8").matchAll(pattern)].map(([, name]) => name);

test("the snapshot fixtures reach every grammar rule", (t) => {
  const reached = new Set(nodesOf(parseRaw).map(({ description }) => description));
  const rules = namesIn("generated/rules.ts", /const (\w+)/g);
  t.true(rules.length > 170);
  t.deepEqual(
    rules.filter((rule) => !reached.has(rule)),
    [],
  );
});

test("the snapshot fixtures reach every kind and shape of summary node", (t) => {
  const nodes = nodesOf(parse).flatMap((node) => [node, ...node.comments]);
  const reached = new Set(
    nodes.flatMap((node) => [node.kind, `${node.kind} ${node.keyword ?? node.form ?? node.loopType}`]),
  );
  const shapes = namesIn("generated/node-layouts.ts", /^"(.*)": class/gm);
  t.true(shapes.length > 60);
  t.deepEqual(
    shapes.filter((shape) => !reached.has(shape)),
    [],
  );
});

test("children holds exactly the nodes in a summary node's fields", (t) => {
  for (const node of nodesOf(parse)) {
    const held = Object.entries(node).flatMap(([field, value]) => (field === "comments" ? [] : value));
    t.deepEqual(new Set(node.children), new Set(held.filter((value) => value?.kind)), node.description);
  }
});

for (const fixture of validFixtures()) {
  const { path, text, options } = fixture;

  test(`${path} parses, loses nothing and is written back`, (t) => {
    t.is(checkInvariants(fixture), undefined);
    const file = parse(text, options);
    t.is(write(transform(file, { exit: (node) => node.copy({}) })), text);
    const reprinted = parse(write(file, { reuseSource: false }), options);
    t.is(shapeText(reprinted), shapeText(file));
    const comments = (root) => descendants(root).flatMap((node) => node.comments.map(({ content }) => content));
    t.deepEqual(comments(reprinted).sort(), comments(file).sort());
  });
}

for (const fixture of fixturesIn("testdata/cases/invalid")) {
  test(`${fixture.path} gives one diagnostic and keeps its neighbours`, (t) => {
    t.is(checkInvariants(fixture).diagnostics.length, 1);
    const names = parse(fixture.text, { tolerant: true }).declarations.map(({ name }) => name);
    t.true(names.includes("before") && names.includes("after"));
  });
}
