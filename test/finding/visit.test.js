import test from "ava";
import { kotlin, nodeAt, parse, parseRaw, REMOVE, SKIP, STOP, transform, visit, write } from "kotlin-ast";

const call = kotlin.expression`f(g(a), b)`;

function trace(steer) {
  const seen = [];
  visit(call, {
    KlassIdentifier: ({ name }) => void seen.push(name),
    KlassCall: { enter: ({ name }) => (name === "g" ? steer : undefined), exit: ({ name }) => seen.push(`/${name}`) },
  });
  return seen.join(" ");
}

test("visit goes in source order", (t) => t.is(trace(), "f g a /g b /f"));
test("SKIP leaves out the children", (t) => t.is(trace(SKIP), "f /g b /f"));
test("STOP ends the walk", (t) => t.is(trace(STOP), "f"));

test("a path has the parent, the ancestors and the siblings", (t) => {
  const { node, parentPath, ancestors } = nodeAt(call, 8);
  t.is(node.name, "b");
  t.deepEqual(
    ancestors.map(({ kind }) => kind),
    ["KlassArgument", "KlassCall"],
  );
  t.like(parentPath, {
    index: 2,
    siblings: { length: 3 },
    previousSibling: { value: { name: "g" } },
    nextSibling: undefined,
  });
  t.is(parentPath.parent, call);
});

test("nodeAt gives the parent between nodes, and works on raw trees", (t) => {
  t.is(nodeAt(call, 7).node, call);
  t.like(nodeAt(parseRaw("val a = 1"), 4), { node: { text: "a" }, parent: { description: "simpleIdentifier" } });
});

test("transform shares what it does not touch, and leaves its input alone", (t) => {
  const file = parse("fun f() { a }\nfun g() { b }");
  const changed = transform(file, { KlassIdentifier: (node) => node.name === "b" && node.copy({ name: "c" }) });
  t.is(changed.declarations[0], file.declarations[0]);
  t.deepEqual([write(changed), write(file)], ["fun f() { a }\nfun g() { c }", "fun f() { a }\nfun g() { b }"]);
  t.is(transform(file, { enter() {}, exit: (node) => node }), file);
});

test("a callback runs before the children, and exit after them", (t) => {
  const seen = [];
  const log = (node) => void seen.push(write(node));
  transform(kotlin.expression`-a`, {
    KlassUnary: { enter: log, exit: log },
    KlassIdentifier: () => kotlin.expression`b`,
  });
  t.deepEqual(seen, ["-a", "-b"]);
});

test("wrapping a node does not loop, and its children are still transformed", (t) => {
  t.is(
    write(transform(call, { KlassCall: (node) => kotlin.expression`log().time(${node})` })),
    "log().time(f(log().time(g(a)), b))",
  );
});

test("SKIP and STOP steer a transform too", (t) => {
  const upper = (signal) =>
    write(
      transform(call, {
        KlassCall: ({ name }) => name === "g" && signal,
        KlassIdentifier: (node) => node.copy({ name: node.name.toUpperCase() }),
      }),
    );
  t.deepEqual([upper(SKIP), upper(STOP)], ["F(g(a), B)", "F(g(a), b)"]);
});

test("a raw tree can be transformed and written", (t) => {
  t.is(
    write(
      transform(parseRaw("val a = 1 // c"), { AstTerminal: (node) => node.text === "a" && node.copy({ text: "b" }) }),
    ),
    "val b = 1 // c",
  );
});

test("impossible edits are refused", (t) => {
  t.throws(() => transform(call, { KlassIdentifier: () => REMOVE }), { message: /is required/ });
  t.throws(() => transform(call, { KlassIdentifier: (node) => [node, node] }), { message: /room for one node/ });
  t.throws(() => transform(call, { KlassIdentifier: () => "b" }), { message: /must return a node/ });
  t.throws(() => transform(call, { enter: () => REMOVE }), { message: /root must stay/ });
});
