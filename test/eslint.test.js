import test from "ava";
import { Linter, RuleTester } from "eslint";
import kotlin from "kotlin-ast/eslint";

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
