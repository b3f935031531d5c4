import test from "ava";
import * as api from "kotlin-ast";
import { cli, CLI, folderWith, node } from "../helpers/folders.js";

const nested = (open, close, depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;

const large = {
  "200 parentheses": nested("(", ")", 200),
  "200 lambdas": nested("run { ", " }", 200),
  "200 calls": nested("f(", ")", 200),
  "200 templates": nested('"${', '}"', 200),
  "200 type arguments": `f<${"A<".repeat(200)}B${">".repeat(200)}>()`,
  "200 blocks": nested("if (a) { ", " }", 200),
  "300 else-if arms": `${"if (a) b else ".repeat(300)}c`,
  "10,000 calls": `a${".b()".repeat(10_000)}`,
  "10,000 operands": `1${" + 1".repeat(9999)}`,
  "10,000 prefixes": `${"!".repeat(10_000)}true`,
};

for (const [name, expression] of Object.entries(large)) {
  const text = `@A(${expression})\nval x = ${expression}\n`;

  test(`${name} work through every function`, (t) => {
    for (const tree of [api.parseRaw(text), api.parse(text, { attachRawAst: true })]) {
      let count = 0;
      api.visit(tree, { exit: () => count++ });
      t.is(api.select(tree, "*").length, count);
      t.is(api.select(tree, "KlassTry *, :has(KlassTry)").length, 0);
      t.true(api.print(tree, { info: true }).length > count);
      t.true(api.stringify(tree).length > count);
      t.is(api.write(api.transform(tree, { exit: (each) => each.copy({}) })), text);
      t.truthy(api.nodeAt(tree, text.length >> 2).parent);
    }
    const file = api.parse(text);
    const renamed = api.transform(file, { KlassIdentifier: (each) => each.name === "a" && each.copy({ name: "z" }) });
    t.is(api.write(renamed), text.replace(/\ba\b/g, "z"));
    t.is(api.select(api.parse(api.write(file, { reuseSource: false })), "*").length, api.select(file, "*").length);
    t.deepEqual(api.annotations(file)[0].positional.length, 1);
    t.truthy(api.evaluate(file.declarations[0].initializer));
    t.is(api.write(api.removeExplicitType(api.organizeImports(file))), text);
    t.is(api.stubs(file).declarations[0].name, "x");
  });

  test(`${name} work through every command`, (t) => {
    const commands = [
      ["summary", "--json"],
      ["raw", "--json"],
      ["summary"],
      ["annotations"],
      ["stubs"],
      ["query", "KlassLiteral"],
    ];
    for (const args of commands)
      t.like(
        cli([...args, "-"], { input: text, stdio: ["pipe", "ignore", "pipe"] }),
        { status: 0, stderr: "" },
        args.join(" "),
      );
  });
}

test("a long chain has its value", (t) =>
  t.is(api.evaluate(api.parse(`val x = ${large["10,000 operands"]}`).declarations[0].initializer), 10_000));

const tooDeep = {
  brackets: `val x = ${nested("(", ")", 200_000)}`,
  "unclosed braces": `fun f() ${"{".repeat(200_000)}`,
  "else-if arms": `val x = ${"if (a) b else ".repeat(50_000)}c`,
  "function types": `val x: ${"() -> ".repeat(50_000)}A`,
  "type arguments": `val x = f<${"A<".repeat(50_000)}B${">".repeat(50_001)}()`,
  returns: `val x = ${"return ".repeat(50_000)}`,
};

for (const [name, text] of Object.entries(tooDeep)) {
  test(`too many ${name} give a KotlinLimitError, and the next parse is fine`, (t) => {
    t.like(
      t.throws(() => api.parse(text, { tolerant: true }), { instanceOf: api.KotlinLimitError }),
      { limit: "maxDepth" },
    );
    t.is(api.parse("val a = (1)").declarations[0].name, "a");
  });
}

test("with the default limits, the parser stops before the engine's stack does", (t) => {
  for (const [open, close] of [
    ["(", ")"],
    ["f(", ")"],
    ["run { val a = ", " }"],
    ['"${', '}"'],
    ["if (a) { b = ", " }"],
  ]) {
    t.throws(() => api.parse(`val x = ${nested(open, close, 495)}`), { message: /^1:\d+: .*deeper than the limit/ });
  }
});

test("limits can be set, and one past the engine's stack is still a KotlinLimitError", (t) => {
  t.throws(() => api.parse("val x = 1", { limits: { maxSize: 8 } }), {
    instanceOf: api.KotlinLimitError,
    message: /8 characters/,
  });
  t.throws(() => api.parse("val x = ((1))", { limits: { maxDepth: 3 } }), { message: /^1:11: .* 3 levels/ });
  t.throws(() => api.parse(tooDeep.brackets, { limits: { maxDepth: Infinity } }), {
    instanceOf: api.KotlinLimitError,
    message: /stack/,
  });
});

test("constants that lean on each other without end fail their file alone", (t) => {
  const chain = Array.from({ length: 20_000 }, (_, n) => `const val C${n} = C${n + 1}`).join("\n");
  const cwd = folderWith(t, { "a.kt": `@A(C0) class A\n${chain}`, "b.kt": "@B class B" });
  const { status, stdout, stderr } = cli(["annotations", "."], { cwd });
  t.is(status, 1);
  t.regex(stderr, /^a\.kt: a constant depends on a chain/);
  t.regex(stdout, /@B/);
});

test("a file of 100 MB is refused under a small heap, and the other files still run", (t) => {
  const cwd = folderWith(t, {
    "a.kt": Buffer.alloc(100 * 1024 * 1024, " "),
    "b.kt": tooDeep.brackets,
    "c.kt": "val c = 1",
  });
  const { status, stdout, stderr } = node(["--max-old-space-size=128", CLI, "summary", "."], { cwd });
  t.is(status, 1);
  t.regex(stderr, /^a\.kt: .*--max-size.*\nb\.kt:1:\d+: .*--max-depth.*\n$/);
  t.regex(stdout, /val c/);
});

test("names resolve through chains of any length", (t) => {
  const lines = (line) => Array.from({ length: 3000 }, (_, at) => line(at)).join("\n");
  const chains = [
    `${lines((at) => `typealias A${at + 1} = A${at}`)}\nval last: A3000 = A0()`,
    `val v0 = A0()\n${lines((at) => `val v${at + 1} = v${at}`)}\nval last = v3000`,
    `${lines((at) => `open class A${at + 1} : A${at}()`)}\nval last = A3000()`,
  ];
  for (const chain of chains) {
    const file = api.parse(`val x = last.size\nopen class A0 { val size = 1 }\n${chain}`);
    t.is(api.bind(file).resolve(file.declarations[0].initializer).symbol.qualifiedName, "A0.size");
  }
});
