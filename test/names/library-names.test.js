import { join } from "node:path";
import test from "ava";
import { selectFirst } from "kotlin-ast";
import { repositoryWith } from "../helpers/repositories.js";

const classpath = ["testdata/libraries/fixture.jar"];

const textOf = (type) =>
  type
    ? `${type.qualifiedName}${type.arguments.length > 0 ? `<${type.arguments.map(textOf).join(", ")}>` : ""}${type.nullable ? "?" : ""}`
    : "unknown";

const types = {
  "Circle.of().radius": "kotlin.Int",
  "listOf(Circle()).map { it.copy(radius = 2) }": "kotlin.collections.List<fixture.Circle>",
  "box.find(listOf(), null)": "kotlin.String?",
  "Box.first(arrayOf(Turn.LEFT))": "fixture.Turn",
  "run { val (radius) = Circle(); radius }": "kotlin.Int",
  "Rule { it.isEmpty() }(1, 2)": "kotlin.Boolean",
  "box.first()": "kotlin.Int",
  'lazy { Id("") }.value.text': "kotlin.String",
  "missing().size": "unknown",
};

for (const [expression, expected] of Object.entries(types))
  test(`with a jar, ${expression} is ${expected}`, async (t) => {
    const source = `import fixture.*\nfun f(box: Box<Int>) = ${expression}`;
    const { project, root } = await repositoryWith(t, { "A.kt": source }, { classpath, libraries: true });
    const { body } = selectFirst(project.file(join(root, "A.kt")), "KlassFunction");
    t.is(textOf(project.typeOf(body)), expected);
  });

test("a method of Java that Kotlin has under another name does not hide an extension", async (t) => {
  const { project, marks } = await repositoryWith(t, {
    "Text.java": "public abstract class Text implements CharSequence { public char charAt(int i) { return 0; } }",
    "A.kt": "fun Text.charAt(i: Int) = 7\nfun f(text: Text) = text.‸charAt(1)",
  });
  t.is(project.resolveAt(...marks[0]).symbol.qualifiedName, "charAt");
});
