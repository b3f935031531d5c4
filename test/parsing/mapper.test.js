import test from "ava";
import * as api from "kotlin-ast";
import { descendants } from "../helpers/trees.js";

const { astContinue, astDrop, astError, astKeep, byChildren, byChildrenCount, byDescription, byKind } = api;
const { flatten, kotlinMapper, parseRaw, summary, TreeMapBuilder } = api;

const list = () => parseRaw("[a, 1, b]", { rule: "collectionLiteral" });
const texts = (result) =>
  api
    .flattenTerminal(result.get())
    .map(({ text }) => text)
    .join("");
const drop = (filter) => texts(new TreeMapBuilder().convert(filter, astDrop).map(list()));

test("a node that no rule picks stays the same object", (t) => {
  const root = list();
  t.is(new TreeMapBuilder().map(root).get()[0], root);
});

test("filters pick by description, kind and children, and combine", (t) => {
  t.is(drop(byDescription("COMMA", "WS")), "[a1b]");
  t.is(drop(byKind("AstTerminal").and(byDescription("Identifier").not())), "ab");
  t.is(drop(byChildren(byDescription("IntegerLiteral"))), "[a, , b]");
  t.is(drop(api.and(byDescription("simpleIdentifier"), byChildrenCount(1))), "[, 1, ]");
  t.is(drop(byDescription("simpleIdentifier").and(byChildrenCount(2))), "[a, 1, b]");
  t.is(drop(api.or(byDescription("LSQUARE"), byDescription("RSQUARE"))), "a, 1, b");
});

test("a later rule wins, and leaves the earlier builder as it was", (t) => {
  const first = new TreeMapBuilder().convert(byDescription("COMMA"), astDrop);
  const second = first.convert(byKind("AstTerminal"), astKeep);
  t.deepEqual([texts(first.map(list())), texts(second.map(list()))], ["[a 1 b]", "[a, 1, b]"]);
});

test("rules are found by description, without trying the others", (t) => {
  const seen = [];
  const spy = byKind("AstNode").and({ matches: (node) => seen.push(node.description) > 0 });
  new TreeMapBuilder().convert(spy.and(byDescription("literalConstant")), astKeep).map(list());
  t.deepEqual([...new Set(seen)], ["literalConstant"]);
});

test("the context flattens, keeps or picks the children", (t) => {
  const names = new TreeMapBuilder().convert(byDescription("expression"), (node) =>
    astContinue(...api.flattenTerminal(node)),
  );
  const run = (rule) => names.convert(byDescription("collectionLiteral"), rule).map(list());
  const operands = byDescription("expression");
  t.deepEqual(
    run((node, { recursiveFlatten }) => recursiveFlatten(node, operands))
      .get()
      .map(({ text }) => text),
    ["a", "1", "b"],
  );
  t.like(run((node, { recursiveChildren }) => recursiveChildren(node, operands)).get(), [
    { description: "collectionLiteral", children: { length: 3 } },
  ]);
  t.regex(run((node, { recursiveFlattenSingle }) => recursiveFlattenSingle(node, operands)).errors[0], /found 3/);
});

test("errors are collected, and a failure has no value", (t) => {
  const result = new TreeMapBuilder()
    .convert(byDescription("Identifier"), ({ text }) => astError(`no ${text}`))
    .map(list());
  const seen = [];
  result
    .map(() => seen.push("map"))
    .onSuccess(() => seen.push("success"))
    .onFailure((errors) => seen.push(...errors));
  t.deepEqual(seen, ["no a", "no b"]);
  t.throws(() => result.get(), { instanceOf: api.AstError });
  t.is(new api.AstSuccess(1).flatMap((one) => new api.AstSuccess(one + 1)).get(), 2);
});

test("a rule that returns nothing is an error", (t) => {
  t.throws(() => new TreeMapBuilder().convert(byDescription("COMMA"), () => {}).map(list()), {
    message: /must return/,
  });
});

test("users override the Kotlin mapper, and have their own state", (t) => {
  const state = { bodies: 0 };
  const mapper = kotlinMapper.convert(byDescription("functionBody"), (node, context) => {
    context.state.bodies++;
    return astDrop();
  });
  const [file] = summary(parseRaw("fun f() { a }\nfun g() = b"), { mapper, state }).get();
  t.deepEqual([state.bodies, ...file.declarations.map(({ body }) => body)], [2, undefined, undefined]);
});

test("a user's rule also sees the wrappers that the Kotlin mapper steps through", (t) => {
  const mapper = kotlinMapper.convert(byDescription("conjunction"), () =>
    astContinue(api.build("KlassLiteral", { text: "0" })),
  );
  t.is(summary(parseRaw("val a = b"), { mapper }).get()[0].declarations[0].initializer.text, "0");
});

test("summary works on every raw subtree, and leaves no raw node", (t) => {
  const root = parseRaw('@A class B<T>(val c: C? = d.e(f)[0]) : G { fun h() = when { i -> "$j" } }');
  for (const node of descendants(root))
    t.false(
      descendants(summary(node).get()).some(({ kind }) => kind.startsWith("Ast")),
      node.description,
    );
  t.like(summary(flatten(root, "classParameter")).get(), [{ description: "KlassDeclaration(val c C?)" }]);
});
