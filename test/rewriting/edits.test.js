// The three promises of `write`, for nodes from tags and `build`, and the helpers that codemods use.
import test from "ava";
import {
  addImport,
  build,
  hasModifier,
  kotlin,
  organizeImports,
  parse,
  REMOVE,
  selectFirst,
  transform,
  write,
} from "kotlin-ast";
import { cli, folderWith } from "../helpers/folders.js";

const call = (name) => `KlassCall[name="${name}"]`;

/** The source, the node to edit, the edit, and the result. */
const edits = {
  "ends a line with an operator that cannot start one": [
    "val y = a // m\n  ?: b",
    "KlassBinary",
    (n) => n.copy({ operator: "-" }),
    "val y = a - // m\n  b",
  ],
  "keeps an annotation from being a label": [
    "@A g()",
    "KlassAnnotated",
    (n) => kotlin.statement`return ${n}`,
    "return (@A g())",
  ],
  "keeps a chain's lines and comments": [
    "xs\n  .f() // m\n  // n\n  .first()",
    call("first"),
    (c) => kotlin.expression`${c.callee.receiver}.firstOrNull()`,
    "xs\n  .f() // m\n  // n\n  .firstOrNull()",
  ],
  "gives a new link a line": [
    "xs\n  .a() // m\n  // n\n  .b()",
    call("b"),
    (c) => kotlin.expression`${c.callee.receiver}.z().b()`,
    "xs\n  .a() // m\n  .z()\n  // n\n  .b()",
  ],
  "indents a template from the link that it hangs on": [
    "xs\n  .a()",
    call("a"),
    (c) => kotlin.expression`${c}.also {
        z()
    }`,
    "xs\n  .a()\n  .also {\n    z()\n  }",
  ],
  "keeps the lines of spliced arguments": [
    "f(\n  1, // m\n  b = 2,\n)",
    call("f"),
    (c) => kotlin.expression`g(z, ${c.arguments})`,
    "g(\n  z,\n  1, // m\n  b = 2,\n)",
  ],
  "keeps those of parameters in another kind of declaration": [
    "class A(\n  // m\n  a: B,\n  c: D,\n)",
    "KlassClass",
    (c) => kotlin.declaration`fun a(${c.parameters}) {}`,
    "fun a(\n  // m\n  a: B,\n  c: D,\n) {}",
  ],
  "leaves the same code as it is": [
    "f( a /* m */ ,1 )",
    call("f"),
    (c) => kotlin.expression`f(${c.arguments[0]}, 1)`,
    "f( a /* m */ ,1 )",
  ],
  "indents a wrapped body, with its blank lines": [
    "fun f() {\n\ta() // m\n\n\t// n\n\n\tb as C\n}",
    "KlassBlock",
    (b) => b.copy({ statements: [kotlin.expression`trace { ${b.statements} }`] }),
    "fun f() {\n\ttrace {\n\t\ta() // m\n\n\t\t// n\n\n\t\tb as C\n\t}\n}",
  ],
  "reads a block's braces as a lambda's": [
    "fun f() { // m\n  a()\n  // n\n}",
    "KlassBlock",
    (b) => kotlin.declaration`fun f() = run { ${b.statements} }`.body,
    "fun f() = run { // m\n  a()\n  // n\n}",
  ],
  "keeps comments when a block becomes an expression": [
    "fun f(): A {\n  // m\n  return 2 // n\n}",
    "KlassBlock",
    (b) => b.copy({ expressionBody: true, statements: [b.statements[0].value] }),
    "fun f(): A =\n  // m\n  2 // n",
  ],
  "and the other way": [
    "fun f(): A =\n  // m\n  2",
    "KlassBlock",
    (b) => build("KlassBlock", { statements: [kotlin.statement`return ${b.statements[0]}`] }),
    "fun f(): A {\n  // m\n  return 2\n}",
  ],
  "puts a first statement between open braces": [
    "a {\n}",
    "KlassLambda",
    (l) => l.copy({ statements: kotlin.statements`z()` }),
    "a {\n    z()\n}",
  ],
  "braces a branch that gets a neighbour": [
    "if (a)\n  x() // m\nelse\n  b()",
    call("x"),
    (c) => [kotlin.statement`z()`, c],
    "if (a) {\n  z()\n  x() // m\n} else\n  b()",
  ],
  "leaves empty braces for a removed `when` branch": ["when { a -> x() }", call("x"), () => REMOVE, "when { a -> {} }"],
  "keeps a licence above a removed statement": [
    "/*\n * Licence\n */\nx()\n\nb()\n",
    call("x"),
    () => REMOVE,
    "/*\n * Licence\n */\nb()\n",
  ],
  "hands on the heading of imports": [
    "import a\n\n// m\nimport x\nimport y\n",
    'Import[name="x"]',
    () => REMOVE,
    "import a\n\n// m\nimport y\n",
  ],
  "removes KDoc from the line before": [
    "fun f(a: A, /** x */\n  x: X)",
    'KlassParameter[name="x"]',
    () => REMOVE,
    "fun f(a: A)",
  ],
  "splices a trailing lambda": ["f { 1 }", call("f"), (c) => kotlin.expression`g(z) ${c.lambdas}`, "g(z) { 1 }"],
  "takes a dotted name for a call": ["g(1)", call("g"), (c) => c.copy({ name: "a.b.g" }), "a.b.g(1)"],
  "keeps the lines and comments of several statements": [
    "x()",
    call("x"),
    (c) => kotlin.statements`
      // m
      a()

      ${c}`,
    "// m\na()\n\nx()",
  ],
  "takes a parameter and a supertype": [
    "class A",
    "KlassClass",
    (c) => c.copy({ parameters: [kotlin.parameter`private val b: B = c`], inheritance: [kotlin.supertype`D(b)`] }),
    "class A(private val b: B = c) : D(b)",
  ],
  "takes an argument": [
    "f(a)",
    call("f"),
    (c) => c.copy({ arguments: [...c.arguments, kotlin.argument`b = ${"c"}`] }),
    'f(a, b = "c")',
  ],
  "takes a `when` entry": [
    "when {\n  a -> b\n}",
    "KlassWhen",
    (w) => w.copy({ entries: [...w.entries, kotlin.whenEntry`else -> c`] }),
    "when {\n  a -> b\n  else -> c\n}",
  ],
  "adds a doc that stays a comment": [
    "@A fun f()",
    "KlassFunction",
    (f) => f.copy({ doc: "a */ b /* c" }),
    "/** a *&#47; b &#47;* c */\n@A fun f()",
  ],
  "changes a doc": [
    "@A\n/** m */\nfun f()",
    "KlassFunction",
    (f) => f.copy({ doc: "a\n\nb" }),
    "@A\n/**\n * a\n *\n * b\n */\nfun f()",
  ],
  "removes a doc": [
    "a()\n/** m */\n// n\nfun f()",
    "KlassFunction",
    (f) => f.copy({ doc: undefined }),
    "a()\n// n\nfun f()",
  ],
};

for (const [title, [before, selector, edit, after]] of Object.entries(edits)) {
  test(`write ${title}`, (t) => {
    const file = parse(before, { script: true });
    const target = selectFirst(file, selector);
    t.is(write(transform(file, { enter: (node) => node === target && edit(node) })), after);
  });
}

test("write throws for a tree that no text stands for", (t) => {
  const edited = (text, callbacks) => () => write(transform(parse(text), callbacks));
  const trailing = { KlassCall: (c) => c.copy({ arguments: [], lambdas: [c.arguments[0].value] }) };
  t.throws(edited("class Q { constructor() : this({ 1 }) }", trailing), {
    instanceOf: TypeError,
    message: /line 1 of the result does not parse/,
  });
  const block = { KlassCall: () => build("KlassBlock") };
  t.throws(edited("fun f() { g() }", block), { message: /would not be read as/ });
  t.throws(edited("val a = b", { KlassIdentifier: (n) => n.name === "b" && kotlin.type`() -> A` }), {
    message: /does not parse/,
  });
});

const imports = [
  ["", "a.B", "import a.B\n"],
  ["// Licence\nclass A\n", "a.*", "// Licence\nimport a.*\n\nclass A\n"],
  ["/* L */\nimport b.B\n", "a.A", "/* L */\nimport a.A\nimport b.B\n"],
  ["import a.A\nimport z.Z\nimport java.J\n", "kotlin.K", "import a.A\nimport z.Z\nimport java.J\nimport kotlin.K\n"],
  ["import a.A\nimport java.J\nimport z.Z\n", "kotlin.K", "import a.A\nimport java.J\nimport kotlin.K\nimport z.Z\n"],
  ["import z.A\nimport b.C\nimport a.A\n", "b.D", "import z.A\nimport b.C\nimport b.D\nimport a.A\n"],
  ["import a.B\n", "a.B", "import a.B\n"],
  ["import a.B\n", "a.B", "import a.B\nimport a.B as C\n", { alias: "C" }],
  ["package p\n", "a.in.B", "package p\n\nimport a.`in`.B\n"],
];

for (const [before, name, after, options] of imports)
  test(`addImport of ${name} ${options?.alias ?? ""} to ${JSON.stringify(before)}`, (t) =>
    t.is(write(addImport(parse(before), name, options)), after));

test("addImport and hasModifier refuse a mistake", (t) => {
  const file = parse("private class A { companion object }");
  for (const name of ["a.B as C", "a..B", ""]) t.throws(() => addImport(file, name), { instanceOf: TypeError });
  t.deepEqual(
    [
      hasModifier(file.declarations[0], "private"),
      hasModifier(file, "private"),
      hasModifier(file.declarations[0].members[0], "companion"),
    ],
    [true, false, true],
  );
  t.throws(() => hasModifier(file, "privat"), { message: /did you mean "private"/ });
});

test("organizeImports keeps an import that has a comment, or hides a name", (t) => {
  for (const text of [
    "import a.A // for the linker\n",
    "package p\n\n// why\nimport a.A\n",
    "import b.*\nimport a.D as E\n\nval d = D()\n",
  ])
    t.is(write(organizeImports(parse(text))), text);
});

test("the command warns of each comment that a run drops", (t) => {
  const cwd = folderWith(t, {
    "a.kt": "import z.Unused\n\nfun f() {\n  // kept\n  a()\n  // gone\n  x(/* too */)\n}\n",
    "mod.mjs":
      'export default (file, { transform, REMOVE }) => transform(file, { KlassCall: (c) => c.name === "x" && REMOVE })',
  });
  t.like(cli(["transform", "-q", "-t", "organize-imports", "-t", "mod.mjs", "a.kt"], { cwd }), {
    status: 0,
    stderr:
      "a.kt:6:3: warning: this comment is dropped: // gone\na.kt:7:5: warning: this comment is dropped: /* too */\n",
  });
});
