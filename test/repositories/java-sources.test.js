import test from "ava";
import { loadProject } from "kotlin-ast/node";
import { cli, folderWith, records } from "../helpers/folders.js";
import { repositoryWith } from "../helpers/repositories.js";

// The name at the mark in Kotlin leads to the one in Java.
const leads = {
  "a getter over a private field": ["fun f(j: J) = j.‸size", "class J { private int size; public int ‸getSize() {} }"],
  "a static member": ["val x = J.‸make(1)", "class J { static J make() {} static J ‸make(int a) {} }"],
  "an enum's entry": ["val x = J.‸B", "enum J { A { void f() {} }, ‸B; }"],
  "a record's component": ["fun f(j: J) = j.‸y()", "record J(int x, String... ‸y) { J {} }"],
  "a second class of the file": ["val x = ‸K()", "class J {} class ‸K {}"],
  "a nested class": ["val x = J.‸K()", "class J { static class ‸K {} }"],
  "a field after nested type arguments": [
    "fun f(j: J) = j.all[0][0].‸to",
    "import java.util.List; class J { List<List<J>> all; int ‸to; }",
  ],
  "a lambda's parameter by a SAM type": [
    "fun f(j: J) = j.each { it.‸n }",
    "class J { int ‸n; interface Visitor<T> { void visit(T t); } void each(Visitor<J> v) {} }",
  ],
  "a member after the patterns of Java 21": [
    "fun f(j: J) = j.‸g()",
    `class J { int f(Object o) { return switch (o) { case P(int a, Q(var b)) when a > 1 -> 2; case String s -> 1;
       case null, default -> 0; }; } void ‸g() {} }`,
  ],
  "a member after a syntax error": ["fun f(j: J) = j.‸g()", "class J { void f() { int = ; } void ‸g() {} }"],
};

for (const [name, [kotlin, java]] of Object.entries(leads)) {
  test(`Kotlin sees ${name}`, async (t) => {
    const { project, marks } = await repositoryWith(t, {
      "A.kt": `package p\n${kotlin}`,
      "J.java": `package p;${java}`,
    });
    const { symbol } = project.resolveAt(...marks[0]);
    t.deepEqual([symbol?.filename, symbol?.info.start.index], marks[1]);
  });
}

const constants = [
  ["String", '"/v" + 1 + \'$\' + "\\101\\t"', "/v1$A\t"],
  ["String", '1 + "a" + Other.B', "1ab"],
  ["String", '"""\n    a\n      b\\\n    c"""', "a\n  bc"],
  ["int", "1 << 4 | 010", 24],
  ["int", "0xFFFFFFFF", -1],
  ["long", "(long) 2.5 * ~1", -4],
  ["double", "1", 1],
];

test("Java's constants have their values", (t) => {
  const fields = constants.map(([type, value], at) => `${type} C${at} = ${value};`);
  const cwd = folderWith(t, {
    "J.java": `interface J { ${fields.join("\n")} }\nclass Other { static final String B = "b"; }`,
    "A.kt": constants.map((_, at) => `@A(J.C${at}) val x${at} = 0\n`).join(""),
  });
  const uses = records(cli(["annotations", "--json", "."], { cwd }).stdout);
  t.deepEqual(
    uses.map((use) => Object.values(use.arguments)[0]),
    constants.map(([, , value]) => value),
  );
});

test("loadProject lists what it could not read", async (t) => {
  const files = { "A.kt": "class A", "Bad.kt": Buffer.from([0xff]), "Broken.kt": "class {", "J.java": "class J {}" };
  const { project, nameOf } = await repositoryWith(t, files);
  t.deepEqual(project.filenames.map(nameOf), ["A.kt", "Broken.kt"]);
  t.deepEqual([...new Set(project.problems.map(({ filename }) => nameOf(filename)))], ["Broken.kt", "Bad.kt"]);
});

test("loadProject rejects a path or a classpath that is not there", async (t) => {
  const folder = folderWith(t, { "A.kt": "" });
  await t.throwsAsync(loadProject(`${folder}/none`), { name: "KotlinFileError", code: "not-found" });
  await t.throwsAsync(loadProject(folder, { classpath: [`${folder}/none.jar`] }), { code: "not-found" });
  await t.throwsAsync(loadProject([]), { instanceOf: TypeError });
});
