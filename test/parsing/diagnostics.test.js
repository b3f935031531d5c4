import test from "ava";
import { parse, select } from "kotlin-ast";

const mistakes = [
  ["fun f() {\n  g(1\n}", "unclosed-bracket", "2:6: expected ')' to close the '(' at 2:4"],
  ["val a = f(b { c )", "unclosed-bracket", "1:16: expected '}' to close the '{' at 1:13"],
  [
    "fun f(in: A) {}",
    "expected-name",
    "1:7: expected a parameter name, found 'in'; a keyword needs backticks to be a name",
  ],
  ["val a: = 1", "expected-type", "1:8: expected a type, found '='"],
  ["val a = 1 +", "expected-expression", "1:12: expected an expression, found the end of the file"],
  ["fun f(a: A b: B) {}", "expected-token", "1:12: expected ',' or ')', found 'b'"],
  ["class A { int x }", "expected-declaration", "1:11: expected a declaration, found 'int'"],
  ["fun f() { val a = 1 val b = 2 }", "missing-separator", "1:21: expected a line break or ';', found 'val'"],
  ["val a = 1\nimport b", "misplaced-syntax", "2:1: imports must come before the declarations"],
  ["/* a", "unclosed-comment", "1:1: expected '*/' to close this comment"],
  ['val a = "b\n', "unclosed-string", `1:11: expected '"' to close the string at 1:9`],
  ["val a = \u00a0", "unexpected-character", "1:9: unexpected character '\u00a0' (U+00A0)"],
  ["val a = \x1b", "unexpected-character", "1:9: unexpected character '\\u001B' (U+001B)"],
  ["val a = b ? c : d", "unexpected-token", "1:11: unexpected '?'; Kotlin has no '? :' operator, use 'if' and 'else'"],
  ["val a = f(\n  b = 1\n  c = 2,\n)", "expected-token", "2:8: expected ',' before the argument 'c'"],
  ["fun f() Int {\n  return 1\n}", "expected-token", "1:9: expected ':' before the return type"],
  ["class A {\n  fun <T> f(a: A) List<T> = b\n}", "expected-token", "2:19: expected ':' before the return type"],
  [
    "class A {\n  fun f() {\n  }\n  }\n\n  fun g() {\n  }\n}",
    "unmatched-bracket",
    "4:3: this '}' is one too many: it closes the '{' at 1:9 early",
  ],
  [
    "plugins {\n}",
    "expected-declaration",
    "1:1: expected a declaration, found 'plugins'; only a script has statements at the top, so name the file .kts or use --script",
  ],
  ["fun f() {}\n}", "unmatched-bracket", "2:1: this '}' closes nothing"],
  [
    "<<<<<<< a\nval a = 1\n=======\nval a = 2\n>>>>>>> b\n",
    "merge-conflict",
    "1:1: this is a merge conflict; keep one side and remove the markers",
  ],
];

for (const [text, code, message] of mistakes) {
  test(`${JSON.stringify(text)} is one ${code}`, (t) => {
    const error = t.throws(() => parse(text), { name: "KotlinSyntaxError", message });
    t.deepEqual(
      error.diagnostics.map((each) => each.code),
      [code],
    );
    t.deepEqual(parse(text, { tolerant: true }).diagnostics, error.diagnostics);
  });
}

test("an error is as small as the statement or member that holds the mistake", (t) => {
  const file = parse("class A {\n  fun f() {\n    a()\n    val = 1\n    b()\n  }\n  fun (\n  val c = 1\n}", {
    tolerant: true,
  });
  t.deepEqual(
    select(file, "KlassError").map(({ text }) => text),
    ["val = 1", "fun ("],
  );
  t.deepEqual(
    select(file, "KlassCall, KlassDeclaration").map(({ name }) => name),
    ["A", "f", "a", "b", "c"],
  );
  t.is(file.diagnostics.length, 2);
});

test("a block that the file leaves open keeps its statements, and no text is doubled", (t) => {
  const file = parse("fun f() {\n  a()\n  if (b) { // c\n", { tolerant: true, attachRawAst: true });
  t.is(select(file, "KlassCall").length, 1);
  t.is(select(file.attachments.rawAst, "LineComment").length, 1);
});

test("hundreds of missing braces are missing braces, and no deep nesting", (t) => {
  const { diagnostics } = parse("fun f() {\n  a()\n".repeat(1200), { tolerant: true });
  t.deepEqual([diagnostics.length, diagnostics[0].message], [1200, "expected '}' to close the '{' at 1:9"]);
});
