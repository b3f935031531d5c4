import test from "ava";
import { repositoryWith } from "../helpers/repositories.js";

const GRADLE = { "settings.gradle": "", "a/build.gradle": "", "b/build.gradle": "", "c/build.gradle": "" };
const pom = (name, uses) =>
  `<project><artifactId>${name}</artifactId><dependencies><dependency><artifactId>${uses}</artifactId></dependency></dependencies></project>`;

// The file `from` calls `f()`, which each file of `among` declares. It means the one in `finds`, or none of them.
const sights = {
  "tests see main code": { from: "a/src/test/kotlin", among: ["a/src/main/kotlin"], finds: 0 },
  "main code sees no tests": { from: "a/src/main/kotlin", among: ["a/src/test/kotlin", "a/src/androidTest/java"] },
  "tests see no other module's tests": { from: "a/src/test/kotlin", among: ["b/src/test/kotlin"] },
  "tests see another module's fixtures": { from: "a/src/test/kotlin", among: ["b/src/testFixtures/kotlin"], finds: 0 },
  "main code sees no fixtures": { from: "a/src/main/kotlin", among: ["a/src/testFixtures/kotlin"] },
  "the same source set wins": { from: "a/src/test/kotlin", among: ["a/src/main/kotlin", "a/src/test/java"], finds: 1 },
  "the same module wins": { from: "b/src/test/kotlin", among: ["a/src/main/kotlin", "b/src/main/kotlin"], finds: 1 },
  "a missing edge hides no only candidate": { from: "a/src/main/kotlin", among: ["b/src/main/kotlin"], finds: 0 },
  "resources hold no code": { from: "a/src/test/kotlin", among: ["a/src/test/resources/x/src/main/kotlin"] },
  "build logic sees no main code": { from: "build-logic/src/main/kotlin", among: ["a/src/main/kotlin"] },
  "main code sees no build logic": { from: "a/src/main/kotlin", among: ["buildSrc/src/main/kotlin"] },
  "a platform sees no other": { from: "a/src/jvmMain/kotlin", among: ["a/src/jsMain/kotlin"] },
  "a platform's folder sees common code": { from: "a/jvm/src", among: ["a/common/test", "a/common/src"], finds: 1 },
  "a plain src folder sees no test folder": { from: "a/src", among: ["a/test"] },
  ...Object.fromEntries(
    Object.entries({
      "project(...) in Groovy": { "a/build.gradle": "dependencies { api project(':c') // project(':b')\n}" },
      "a type-safe accessor": { "a/build.gradle.kts": "dependencies { api(projects.c) }" },
      "a dependency's dependency": { "a/build.gradle": "api project(':d')", "d/build.gradle": "api project(':c')" },
      "main code's own dependency": { "a/build.gradle": "testImplementation project(':b')\napi project(path: ':c')" },
      "Maven's dependency": { "a/pom.xml": pom("one", "three"), "c/pom.xml": pom("three", "junit") },
    }).map(([name, files]) => [
      `${name} breaks a tie`,
      { from: "a/src/main/kotlin", among: ["b/src/main/kotlin", "c/src/main/kotlin"], finds: 1, files },
    ]),
  ),
  "a build file that is no text does no harm": {
    from: "a/src/main/kotlin",
    among: ["b/src/main/kotlin"],
    finds: 0,
    files: { "a/build.gradle": Buffer.from([0xff, 0, 0x28]), "b/pom.xml": "<project><" },
  },
};

for (const [name, { from, among, finds, files }] of Object.entries(sights)) {
  test(name, async (t) => {
    const declaring = among.map((folder) => `${folder}/F.kt`);
    const { project, marks, nameOf } = await repositoryWith(t, {
      ...GRADLE,
      "d/src/main/kotlin/D.kt": "",
      ...files,
      ...Object.fromEntries(declaring.map((file) => [file, "package p\nfun f() {}\n"])),
      [`${from}/Use.kt`]: "package p\nval x = ‸f()\n",
    });
    const { symbol, candidates = [] } = project.resolveAt(...marks[0]);
    t.is(symbol && nameOf(symbol.filename), declaring[finds]);
    t.deepEqual(candidates, []);
  });
}

test("a build script sees the code of a plugin's module, and no other main code", async (t) => {
  const { project, marks } = await repositoryWith(t, {
    "build.gradle.kts": "import p.*\n‸shared()\n‸own()",
    "src/main/kotlin/A.kt": "package p\nfun own() {}",
    "plugins/build.gradle.kts": "plugins { `kotlin-dsl` }",
    "plugins/src/main/kotlin/B.kt": "package p\nfun shared() {}",
  });
  const [shared, own] = marks.map((mark) => project.resolveAt(...mark));
  t.is((shared.symbol ?? shared.candidates[0]).qualifiedName, "p.shared");
  t.deepEqual(own, { status: "open", candidates: [] });
});

test("an expect class and its actual one are one type", async (t) => {
  const { project, marks } = await repositoryWith(t, {
    "build.gradle": "",
    "src/commonMain/kotlin/A.kt": `expect class A
      expect class B
      fun A.shared() = this
      fun take(b: B) {}
      fun take(other: Any) {}`,
    "src/jsMain/kotlin/A.kt": "actual class A { fun own() {} }\nactual class B",
    "src/jvmMain/kotlin/A.kt": `actual class A { fun own() {} }
      class C
      actual typealias B = C
      fun f() { A().‸shared().‸own(); ‸take(C()) }`,
  });
  const places = marks.map((mark) => project.resolveAt(...mark).symbol);
  t.deepEqual(
    places.map((symbol) => `${/\w+Main/.exec(symbol?.filename)}:${symbol?.info.start.line}`),
    ["commonMain:3", "jvmMain:1", "commonMain:4"],
  );
});

test("without build files, all files see each other", async (t) => {
  const files = { "a/src/main/kotlin/A.kt": "val x = ‸f()", "b/src/test/kotlin/B.kt": "internal fun f() {}" };
  const { project, marks } = await repositoryWith(t, files);
  t.is(project.resolveAt(...marks[0]).status, "declared");
});
