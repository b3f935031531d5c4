import { join } from "node:path";
import js from "@eslint/js";
import test from "ava";
import { ESLint, Linter, RuleTester } from "eslint";
import { parse, replace, write } from "kotlin-ast";
import kotlin from "kotlin-ast/eslint";
import { folderWith } from "../helpers/folders.js";

const configWith = (rules) => ({ ...kotlin.configs.recommended, rules });
const lint = (code, rules, filename = "A.kt") => new Linter().verify(code, configWith(rules), filename);
const placesOf = (messages) => messages.map(({ line, column }) => `${line}:${column}`).join(" ");

const tester = new RuleTester({ plugins: { kotlin }, language: "kotlin/kotlin" });
const ruleTest = (name, cases) => test(name, (t) => t.notThrows(() => tester.run(name, kotlin.rules[name], cases)));

const abs = [{ pattern: "abs($A)", message: "No abs.", replacement: "$A.size", imports: ["a.size"] }];

ruleTest("no-restricted-code", {
  valid: [{ code: "val a = abs(1, 2)", options: abs }],
  invalid: [
    {
      code: "val a = abs(b - c)\n",
      options: abs,
      errors: [{ message: "No abs.", column: 9, endColumn: 19 }],
      output: "import a.size\n\nval a = (b - c).size\n",
    },
    { code: "val a = abs<T>(b)", options: abs, errors: 1, output: null },
    { code: "val a = b!! + c!!", options: [{ pattern: "$A!!", message: "No.", where: { A: "c" } }], errors: 1 },
    {
      code: "val a = sq(f())",
      options: [{ pattern: "sq($A)", message: "No.", replacement: "$A * $A" }],
      errors: 1,
      output: null,
    },
  ],
});

ruleTest("no-unused-imports", {
  valid: ["import a.B\nval b: B", "import a.B\n/** [B] */\nval b = 1", "import a.getValue\nval b by c", "import a.*"],
  invalid: [
    {
      code: "import a.B\nimport a.C\n\nval c: C",
      errors: [{ line: 1, messageId: "unused" }],
      output: "import a.C\n\nval c: C",
    },
    { code: "import a.b\nfun f(b: B) = g(b = b)", errors: 1, output: "fun f(b: B) = g(b = b)" },
    {
      code: "import a.it\nval b = c.let { x: X -> d(it = x) }",
      errors: 1,
      output: "val b = c.let { x: X -> d(it = x) }",
    },
    { code: "import a.B // for later\nval c = 1", errors: 1, output: null },
  ],
});

ruleTest("no-redundant-type", {
  valid: ["val a: Int = 1", "private val a: Long = 1"],
  invalid: [
    {
      code: 'private val a: String = "b"',
      errors: [{ column: 16, messageId: "redundant" }],
      output: 'private val a = "b"',
    },
  ],
});

ruleTest("no-unused-private", {
  valid: [
    "private fun a() {}\nval b = ::a",
    "class A { private val b = 1\n fun f() = lib().b }",
    "@Preview private fun a() {}",
    'class A { private fun cases() = 1\n @MethodSource("cases") fun f() {} }',
    "class A { private operator fun plus(a: A) = a\n private fun readResolve() = 1 }",
    "@Entity class A { private var b = 1 }",
    "class A { @Id val a = 1\n private var b = 1 }",
    "class A { private val job = launch { }\n private val b by option() }",
    "data class A(private val b: Int)",
    '@file:Suppress("unused")\nprivate fun a() {}',
    "class A private constructor() { private companion object }",
  ],
  invalid: [
    {
      code: "private fun a() {}\nfun f(a: Int) = a",
      errors: [{ message: "The private fun a is never used.", column: 13 }],
    },
    { code: "class A(private val b: Int) { private class C\n private val d = 1 }", errors: 3 },
  ],
});

const SOURCE = "class A {\n  fun f(a: Int, b: Long) { g(1, 2); run { h() } }\n  val c = 1\n}";
const selectors = {
  'KlassCall[name="g"]': "2:28",
  'KlassDeclaration:has(KlassCall[name="h"])': "1:1 2:3",
  "KlassArgument:first-child": "2:30",
  ':declaration[keyword="val"]': "3:3",
  ":function > KlassCall": "2:43",
  ":matches(:KlassFunction, KlassLambda)": "2:3 2:41",
  "KlassLambda > :statement": "2:43",
  '[typeNode.name="Long"]': "2:17",
  "KlassArgument + KlassArgument": "2:33",
};

for (const [selector, places] of Object.entries(selectors))
  test(`core's no-restricted-syntax takes ${selector}`, (t) =>
    t.is(placesOf(lint(SOURCE, { "no-restricted-syntax": ["error", selector] })), places));

test("disable comments and inline configuration", (t) => {
  const code = `/* eslint kotlin/no-restricted-code: [2, { pattern: "f()", message: "No." }] */
val a = f()
// eslint-disable-next-line kotlin/no-restricted-code -- why
val b = f()
val c = f() // eslint-disable-line
/* eslint-disable */
val d = f()
/* eslint-enable */
val e = f()`;
  t.is(placesOf(lint(code, {})), "2:9 9:9");
});

test("a syntax error has its place, and a script may have statements", (t) => {
  t.like(lint("\uFEFFval a = 1\r\nf()", {})[0], { fatal: true, line: 2, column: 1 });
  t.deepEqual(lint("f()", {}, "a.kts"), []);
});

test("a user's rule gets real nodes, and can fix with the writer", (t) => {
  const create = ({ sourceCode, report }) => ({
    KlassDeclaration: (node, parent) =>
      node.type &&
      report({
        node,
        message: `${node.type.name} in ${parent.kind}`,
        fix: () => sourceCode.fixFor(sourceCode.ast.copy({ statements: [node.copy({ keyword: "val" })] })),
      }),
  });
  const config = {
    ...configWith({ "own/rule": 2 }),
    plugins: { kotlin, own: { rules: { rule: { meta: { fixable: "code" }, create } } } },
  };
  t.like(new Linter().verifyAndFix("var a: B // c", config, "A.kt"), {
    output: "val a: B // c",
    messages: [{ message: "B in KlassFile" }],
  });
});

const fixed = (code, rules, more = {}) => new Linter().verifyAndFix(code, { ...configWith(rules), ...more }, "A.kt");
const UNUSED_COMMENTS = { linterOptions: { reportUnusedDisableDirectives: true } };
const NO_IMPORTS = { "kotlin/no-unused-imports": 2, "kotlin/no-redundant-type": 2 };

for (const eol of ["\n", "\r\n"]) {
  test(`an unused rule goes out of a comment whose lines end in ${JSON.stringify(eol)}`, (t) => {
    const code = `/* eslint-disable kotlin/no-unused-imports,${eol} kotlin/no-redundant-type */${eol}import a.B`;
    t.is(
      fixed(code, NO_IMPORTS, UNUSED_COMMENTS).output,
      `/* eslint-disable kotlin/no-unused-imports */${eol}import a.B`,
    );
  });
}

test("a file that is not UTF-8 gets no fix from any rule, and each report says why", (t) => {
  const code = Buffer.from(
    "import a.B\n// é\nprivate val a: Int = 1\nval b = abs(c) // eslint-disable-line own/none",
    "latin1",
  ).toString();
  const create = ({ report }) => ({
    KlassLiteral: (node) => report({ node, message: "No.", fix: (fixer) => fixer.replaceText(node, "2") }),
  });
  const own = { rules: { rule: { meta: { fixable: "code" }, create }, none: { create: () => ({}) } } };
  const rules = { ...NO_IMPORTS, "kotlin/no-restricted-code": [2, ...abs], "own/rule": 2 };
  const result = fixed(code, rules, { ...UNUSED_COMMENTS, plugins: { kotlin, own } });
  t.deepEqual(
    [result.fixed, result.messages.map(({ message }) => message.match(/not UTF-8/g).length)],
    [false, [1, 1, 1, 1, 1]],
  );
  const bare = { files: ["*.kt"], plugins: { kotlin }, language: "kotlin/kotlin", rules: NO_IMPORTS };
  t.false(new Linter().verifyAndFix(code.replace(/ \/\/ eslint.*/, ""), bare, "A.kt").fixed);
});

/** The rules that report, where `null` is a comment that cannot be read. */
const comments = {
  "// eslint runs on this folder": ["kotlin/no-unused-imports"],
  "/* eslint runs on this folder */": ["kotlin/no-unused-imports"],
  "// eslint note: it is slow": ["kotlin/no-unused-imports"],
  "// eslint": ["kotlin/no-unused-imports"],
  "// eslint-disable comments are frowned upon": ["kotlin/no-unused-imports"],
  "// eslint-disable kotlin/no-unused-imports -- as it is generated": [],
  '// eslint kotlin/no-unused-imports: "off"': [],
  '/* eslint kotlin/no-unused-imports: ["off" */': [null, "kotlin/no-unused-imports"],
};

for (const [comment, reporting] of Object.entries(comments)) {
  test(`the comment ${comment} is read as it is meant`, (t) =>
    t.deepEqual(
      lint(`${comment}\nimport a.B`, NO_IMPORTS).map(({ ruleId }) => ruleId),
      reporting,
    ));
}

/** A pattern, its replacement and imports, and code with `·` for each place where it stands. */
const longFiles = [
  [
    "f($A)",
    "g($A)",
    ["x.g"],
    "package p\n\nclass A {\n  fun a() {\n    ·\n    ·\n    ·\n    · // c\n  }\n\n  val b = ·\n}\n",
  ],
  ["f($A)", "g($A)", ["x.g"], "internal val a = ·\ninternal val b = ·\ninternal val c = ·\ninternal val d = ·\n"],
  ["f($A)", "", [], "fun a() {\n  ·\n  ·\n  b()\n  ·\n  ·\n  ·\n}\n"],
  ["f($A)", "($A + 1).g", [], "val z = 1\nfun a() {\n  b\n  c\n  d\n  ·\n  e; ·\n}\n"],
  ["f($A)", "run {\n  $A\n}", [], "val a = h(·,\n  ·,\n  ·,\n  ·,\n  ·)\n"],
  ["f($A)", "g($A)", [], "enum class E {\n  A(·), B(·), C(·), D(·);\n  val a = ·\n  val b = ·\n  val c = ·\n}"],
  ["f($A)", "g($A)", [], "import x.f\n\nval a = 1\nval b = 1\nval c = 1\nval d = ·\n"],
  ["f($A)", "g($A)", [], "import x.f\n\nval a = ::f\nval b = 1\nval c = 1\nval d = ·\n"],
  ["f($A)", "g($A)", [], "import x.f\n\n/** [f] */\nval a = 1\nval b = 1\nval c = 1\nval d = ·\n"],
];

for (const [pattern, replacement, imports, shape] of longFiles) {
  test(`each fix is what replace makes of that match in ${JSON.stringify(shape)}`, (t) => {
    const code = shape.replaceAll("·", "f(1)");
    const messages = lint(code, {
      "kotlin/no-restricted-code": [2, { pattern, replacement, imports, message: "No." }],
    });
    t.is(messages.length, shape.split("·").length - 1);
    for (const { line, column, fix } of messages) {
      const only = ({ node: { info } }) => info.start.line === line && info.start.column === column && replacement;
      t.is(
        code.slice(0, fix.range[0]) + fix.text + code.slice(fix.range[1]),
        write(replace(parse(code), pattern, only, { imports })),
      );
    }
  });
}

test("one run fixes all of many reports of each rule", (t) => {
  const lines = (line) => Array.from({ length: 40 }, (_, n) => `${line(n)}\n`).join("");
  const code = `${lines((n) => `import a.B${n}`)}\nfun f() {\n${lines((n) => `  val a${n}: Int = 1\n  abs(b)`)}}\n`;
  const { output } = fixed(code, { ...NO_IMPORTS, "kotlin/no-restricted-code": [2, ...abs] });
  t.is(output, `import a.size\n\nfun f() {\n${lines((n) => `  val a${n} = 1\n  b.size`)}}\n`);
});

test("no-unused-private takes thousands of members, and a declaration at the bottom of a long chain", (t) => {
  const reportsFor = (code) => lint(code, { "kotlin/no-unused-private": 2 }).length;
  const members = Array.from({ length: 5000 }, (_, n) => `private val a${n} = ${n % 2 ? `a${n - 1}` : 1}`);
  t.is(reportsFor(`class A {\n${members.join("\n")}\n}`), 2500);
  const chain = `val a = object { private val b = 1 }${".c()".repeat(10_000)}`;
  t.deepEqual([reportsFor(chain), reportsFor(`@Suppress("unused") ${chain}`)], [1, 0]);
});

test("a listener that is named for a type of node is called for those nodes alone", (t) => {
  const heard = [];
  const create = () => ({
    KlassClass: (node) => heard.push(node.name),
    KlassFunction: (node, parent) => heard.push(`${node.name} in ${parent.kind}`),
    "KlassClass:exit": (node) => heard.push(`end of ${node.name}`),
  });
  const team = { files: ["**/*.kt"], plugins: { team: { rules: { hear: { create } } } }, rules: { "team/hear": 2 } };
  new Linter().verify(SOURCE, [kotlin.configs.recommended, team], "A.kt");
  t.deepEqual(heard, ["A", "f in KlassClassBody", "end of A"]);
});

test("JavaScript's recommended rules can stand beside ours", (t) => {
  const config = [js.configs.recommended, kotlin.configs.recommended];
  const rulesIn = (text, name) => new Linter().verify(text, config, name).map(({ ruleId }) => ruleId);
  t.deepEqual(rulesIn("import a.B\n// c\nval d = 1", "A.kt"), ["kotlin/no-unused-imports"]);
  t.deepEqual(rulesIn("debugger;", "a.js"), ["no-debugger"]);
});

test("recommended skips what a build generates, and not a package of that name", async (t) => {
  const names = ["app/build/generated/src/A.kt", "target/A.kt", "app/src/tools/build/A.kt"];
  const root = folderWith(t, Object.fromEntries(names.map((name) => [`build/${name}`, "import a.B\nval c = f()"])));
  const own = { files: ["**/*.kt"], rules: { "kotlin/no-restricted-code": [2, { pattern: "f()", message: "No." }] } };
  const overrideConfig = [kotlin.configs.recommended, own];
  const results = await new ESLint({ cwd: join(root, "build"), overrideConfigFile: true, overrideConfig }).lintFiles(
    ".",
  );
  t.deepEqual(
    results.map(({ errorCount }) => errorCount),
    [0, 2, 0],
  );
});
