import test from "ava";
import { nodeAt, organizeImports, parse, write } from "kotlin-ast";

const script = (text) => parse(text, { filename: "build.gradle.kts" });
const mixed = "import a.A\nimport u.Unused\n\nplugins {\n  java\n}\n\n// B\nimport b.B\n\nuse(A, B)\n";

test("a Gradle script may have imports below plugins {}", (t) => {
  const file = script(mixed);
  t.deepEqual([file.imports.map(({ name }) => name), file.statements.length], [["a.A", "u.Unused", "b.B"], 2]);
  t.deepEqual(
    [" java", " b.B"].map((text) => nodeAt(file, mixed.indexOf(text) + 1).parent.kind),
    ["KlassLambda", "Import"],
  );
  t.is(file.imports[2].comments[0].text, "// B");
});

test("they stay there through edits", (t) => {
  t.is(write(organizeImports(script(mixed))), mixed.replace("import u.Unused\n", ""));
  t.is(
    write(organizeImports(script("plugins {}\n\nimport b.B\nimport a.A\n\nuse(A, B)\n"))),
    "plugins {}\n\nimport a.A\nimport b.B\n\nuse(A, B)\n",
  );
});

test("no other statement may come first, and no other script may have them", (t) => {
  t.throws(() => script("android {}\nimport a.B\n"), { name: "KotlinSyntaxError" });
  t.throws(() => parse("plugins {}\nimport a.B\n", { filename: "a.kts" }), { name: "KotlinSyntaxError" });
});
