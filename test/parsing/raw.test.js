import { isDeepStrictEqual } from "node:util";
import test from "ava";
import { flatten, flattenTerminal, KotlinSyntaxError, parse, parseRaw, print, summary, tokenize } from "kotlin-ast";
import { accepted, rejected } from "../tables/verdicts.js";

for (const text of accepted) test(`accepts ${JSON.stringify(text)}`, (t) => t.deepEqual(parse(text).diagnostics, []));

for (const text of rejected)
  test(`rejects ${JSON.stringify(text)}`, (t) =>
    void t.throws(() => parseRaw(text), { instanceOf: KotlinSyntaxError }));

const positions = [
  { after: "an emoji", text: 'val a = "😀"; val here = 1', index: 18, line: 1, column: 19 },
  { after: "CRLF", text: "val a = 1\r\n\r\nval here = 1", index: 17, line: 3, column: 5 },
  { after: "CR", text: "val a = 1\rval here = 1", index: 14, line: 2, column: 5 },
  { after: "a BOM", text: "\uFEFFval here = 1", index: 5, line: 1, column: 5 },
  { after: "a raw string", text: 'val a = """\n\n"""; val here = 1', index: 22, line: 3, column: 10 },
  { after: "a nested comment", text: "/* /*\n*/ */ val here = 1", index: 16, line: 2, column: 11 },
];

for (const { after, text, index, line, column } of positions) {
  test(`positions are right after ${after}`, (t) => {
    const token = tokenize(text).find((each) => each.text === "here");
    t.deepEqual({ ...token.info.start, row: token.info.start.row }, { index, line, column, row: column });
    t.is(token.info.stop.index, index + 4);
    t.deepEqual(parse(text).declarations.at(-1).identifier.info, token.info);
  });
}

test("tokens have ids, channels and an empty EOF", (t) => {
  t.deepEqual(
    tokenize("a // b").map(({ info, description, text, channel }) => [info.id, description, text, channel]),
    [
      [0, "Identifier", "a", "DEFAULT_TOKEN_CHANNEL"],
      [1, "WS", " ", "HIDDEN"],
      [2, "LineComment", "// b", "HIDDEN"],
      [3, "EOF", "", "DEFAULT_TOKEN_CHANNEL"],
    ],
  );
});

test("a node's span leaves out the comments around it", (t) => {
  const [{ info }] = flatten(parseRaw("/* a */ val x = 1 // b\n"), "propertyDeclaration");
  t.deepEqual([info.start.index, info.stop.index], [8, 17]);
});

const startRules = [
  ["expression", " a + b // c", "KlassBinary(+)"],
  ["type", "List<Int>?", "KlassType(List<Int>?)"],
  ["annotation", "@A(1)", "KlassAnnotation(A)"],
  ["statement", "a = 1", "KlassAssignment(=)"],
  ["functionDeclaration", "fun f() {}", "KlassDeclaration(fun f)"],
  ["importHeader", "import a.B as C", "Import(a.B as C)"],
  ["block", "{ a }", "KlassBlock"],
];

for (const [rule, text, description] of startRules) {
  test(`${rule} can be the start rule`, (t) => {
    const root = parseRaw(text, { rule });
    t.is(root.description, rule);
    t.is(
      flattenTerminal(root)
        .map((token) => token.text)
        .join(""),
      text,
    );
    t.deepEqual(
      summary(root)
        .get()
        .map((node) => node.description),
      [description],
    );
    t.throws(() => parseRaw(`${text}\n)`, { rule }), { instanceOf: KotlinSyntaxError });
  });
}

test("wrong arguments get a TypeError", (t) => {
  t.throws(() => parseRaw("a", { rule: "nope" }), { instanceOf: TypeError, message: /no rule named "nope"/ });
  t.throws(() => parse(Buffer.from("a")), { instanceOf: TypeError, message: /as a string/ });
  t.throws(() => parse("", { limits: { maxDepth: 0 } }), { instanceOf: TypeError });
});

test("the file name chooses between a file and a script", (t) => {
  t.is(parseRaw("f()", { filename: "build.gradle.kts" }).description, "script");
  t.throws(() => parseRaw("f()", { filename: "a.kts", script: false }), { message: /^a\.kts:1:1: / });
  t.throws(() => parseRaw("val a b = 1", { script: true }), { instanceOf: KotlinSyntaxError });
});

test("print escapes control characters", (t) => {
  t.is(print(tokenize("//\x1b[2J")[0]), "LineComment >>>//\\u001B[2J<<< (HIDDEN)\n");
});

test("raw trees are deeply equal only if they are the same", (t) => {
  const tree = parseRaw("val a = 1");
  t.true(isDeepStrictEqual(tree, parseRaw("val a = 1")));
  const [first, , second] = tokenize("a b");
  const others = [
    [tree, parseRaw("val b = 1")],
    [first, second],
    [tree, tree.copy({ children: [] })],
    [first, first.copy({ text: "c" })],
  ];
  for (const [one, other] of others) t.false(isDeepStrictEqual(one, other));
});
