import test from "ava";
import { build, kotlin, parse, selectFirst, stringify, write } from "kotlin-ast";
import { descendants } from "../helpers/trees.js";

const statement = (text) => parse(text, { script: true }).statements[0];

/** The text with brackets around each node that has operands. */
function nesting(text, node = statement(text)) {
  if (node.kind === "KlassType" || node.children.length === 0)
    return text.slice(node.info.start.index, node.info.stop.index);
  let at = node.info.start.index;
  const parts = node.children.map((child) => {
    const before = text.slice(at, child.info.start.index);
    at = child.info.stop.index;
    return before + nesting(text, child.kind === "KlassArgument" ? child.value : child);
  });
  return `‹${parts.join("")}${text.slice(at, node.info.stop.index)}›`;
}

const precedence = [
  "‹a + ‹b * c››",
  "‹‹a - b› - c›",
  "‹a || ‹b && ‹c == ‹d < e››››",
  "‹a in ‹b ?: ‹c to ‹d..‹e + f›››››",
  "‹‹‹a + b› is T› == c›",
  "‹a * ‹‹-b› as T››",
  "‹-‹‹a.b›++››",
  "‹!‹‹a[b]›!!››",
  "‹‹‹‹a.b›<T>(c) { }›?.d›(e)›",
  "‹‹‹A::class›.java›.name›",
  "‹a = ‹b ?: ‹return ‹c + d››››",
  "‹if (a) b else ‹c + d››",
  "‹‹l@ a› + b›",
];

for (const expected of precedence) {
  const text = expected.replace(/[‹›]/g, "");
  test(`${text} nests by precedence`, (t) => t.is(nesting(text), expected));
}

test("an annotation covers the first operand, or from its own line the statement", (t) => {
  t.is(statement("@A a + b").left.kind, "KlassAnnotated");
  t.is(statement("@A\na + b").body.kind, "KlassBinary");
  t.is(statement("@A val a = 1").annotations[0].name, "A");
});

test("a declaration has its parts as fields", (t) => {
  const [node] = parse("@A private data class `B c`<T>(val d: T) : E(), F by g { fun T.h(): I = j }").declarations;
  t.like(node, {
    keyword: "class",
    name: "B c",
    annotations: [{ name: "A" }],
    modifiers: [
      { name: "private", group: "visibilityModifier" },
      { name: "data", group: "classModifier" },
    ],
    typeParameters: [{ name: "T" }],
    parameters: [{ keyword: "val", name: "d" }],
    inheritance: [{ callsConstructor: true }, { delegate: { name: "g" } }],
    members: [{ description: "KlassDeclaration(fun T h I)", body: { expressionBody: true } }],
  });
});

const operators = {
  "a + b": "plus",
  "a[i] = x": "set",
  "a[i]": "get",
  "a in b": "contains",
  "a += b": "plusAssign",
  "-a": "unaryMinus",
  "a <= b": "compareTo",
  "a to b": "to",
  "a && b": undefined,
};

for (const [text, name] of Object.entries(operators))
  test(`${text} stands for ${name}`, (t) => t.is(statement(text).operatorFunction, name));

test("comments hang on the nearest declaration or statement", (t) => {
  const file = parse("// a\nfun f(/* b */ x: X) {\n  // c\n  g(/* d */) // e\n}\nclass C { /* f */ }");
  t.deepEqual(
    descendants(file).flatMap((node) =>
      node.comments.map(({ content, placement }) => `${content} ${placement} ${node.name}`),
    ),
    ["a before f", "b before x", "c before g", "d inside g", "e after g", "f inside C"],
  );
  t.is(parse("// alone").comments[0].text, "// alone");
});

test("KDoc gives its text and tags", (t) => {
  const { doc } = parse("/**\n * Adds.\n *\n * @param[a] the first\n *   number\n * @return the sum\n */\nfun f()")
    .declarations[0];
  t.is(doc.content, "Adds.");
  t.deepEqual(doc.tags, [
    { name: "param", subject: "a", text: "the first\n  number" },
    { name: "return", text: "the sum" },
  ]);
});

test("JSON has a node's fields and its place", (t) => {
  const start = { index: 0, line: 1, column: 1 };
  const stop = { index: 1, line: 1, column: 2 };
  const json = {
    kind: "KlassLiteral",
    description: "KlassLiteral(1)",
    literalType: "integer",
    text: "1",
    info: { id: 0, start, stop },
  };
  t.deepEqual(JSON.parse(JSON.stringify(statement("1"))), json);
  t.is(stringify(statement("f(a)")), JSON.stringify(statement("f(a)")));
});

test("copy changes the copy alone, and keeps attachments", (t) => {
  const original = kotlin.declaration`fun f(a: A) {}`.copy({ attachments: { seen: true } });
  const renamed = original.copy({ name: "g" });
  t.deepEqual([original.name, renamed.name, renamed.attachments.seen], ["f", "g", true]);
  t.is(renamed.parameters, original.parameters);
});

const wrongFields = [
  [() => build("KlassNope"), /no kind of node named/],
  [() => build("KlassIf"), /condition of a KlassIf is required/],
  [() => build("KlassDeclaration", { keyword: "def" }), /is one of: class/],
  [() => build("KlassBlock", { statement: [] }), /no field "statement"/],
  [() => build("KlassBlock", { statements: ["a()"] }), /array of nodes/],
  [() => build("KlassIdentifier", { name: "a` + `b" }), /cannot be/],
  [() => build("KlassLiteral", { text: "1; exit()" }), /cannot be/],
  [() => build("KlassComment", { text: "/* */ exit() /* */" }), /cannot be/],
  [() => build("KlassComment", { text: "// a\nexit()" }), /cannot be/],
];

for (const [make, message] of wrongFields)
  test(`refuses ${make}`, (t) => void t.throws(make, { instanceOf: TypeError, message }));

test("attachRawAst links each node to the raw node that it came from", (t) => {
  const file = parse("fun f() = a + 1", { attachRawAst: true });
  t.is(selectFirst(file, "KlassBinary").attachments.rawAst.description, "additiveExpression");
  t.is(write(file.declarations[0].attachments.rawAst), "fun f() = a + 1");
  t.true(descendants(file).every(({ attachments }) => attachments.rawAst));
  t.is(parse("fun f()").attachments.rawAst, undefined);
});
