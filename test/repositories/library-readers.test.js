import { readFileSync } from "node:fs";
import test from "ava";
import { parse } from "kotlin-ast";
import { node } from "../helpers/folders.js";
import { classFile, jar, jimage, u4, zip } from "../helpers/jars.js";
import { allSignatures, FIXTURE, libraryOf, libraryOfJars, openImage, source, textOf } from "../helpers/libraries.js";

const A = "package a\n\nabstract class A {\n    private constructor()\n}\n";
const withMethod = (name, descriptor = "()V") => ({ "a/A": { methods: [[name, descriptor]] } });

test("the fixture's Java and Kotlin classes give the expected signatures, which parse", (t) => {
  const library = libraryOfJars(FIXTURE);
  const all = [...allSignatures(library)];
  t.is(all.map(({ text }) => text).join(""), readFileSync("testdata/libraries/signatures.txt", "utf8"));
  for (const { text } of all) t.deepEqual(parse(text, { tolerant: true }).diagnostics, []);
  t.deepEqual(
    ["Box", "Circle"].map((name) => library.signatures("fixture", name)[0].language),
    ["java", "kotlin"],
  );
  t.deepEqual(library.warnings, []);
});

test("facades and nested classes are no top-level names", (t) => {
  const library = libraryOfJars(FIXTURE);
  for (const name of ["Shapes", "Shapes__ShapesKt", "Box$Lid", "Tree$Node", "Tree.Node"])
    t.is(textOf(library, "fixture", name), "");
});

test("a package that only has others below it is not exactly one", (t) => {
  const library = libraryOfJars(jar({ "a/b/C": {} }));
  const answers = [
    ["a", false],
    ["a", true],
    ["a.b", true],
    ["a.c", false],
  ].map((each) => library.hasPackage(...each));
  t.deepEqual(answers, [true, false, true, false]);
});

test("the first jar hides a class, and a file's functions, in the second", (t) => {
  const library = libraryOfJars(jar({ "a/A": {} }), jar(withMethod("later")), FIXTURE, FIXTURE);
  t.is(textOf(library, "a", "A"), A);
  t.deepEqual(
    library.signatures("fixture", "isA").map(({ origin }) => origin),
    ["2.jar"],
  );
});

const MULTI_RELEASE = { "META-INF/MANIFEST.MF": "Multi-Release: true\r\n" };
const archives = {
  "a stored jar": jar({ "a/A": {} }, { stored: true }),
  "a zip64 jar": jar({ "a/A": {} }, { zip64: true }),
  "a jar with a long comment": jar({ "a/A": {} }, { comment: "x".repeat(500) }),
  "a jar after a script": Buffer.concat([Buffer.from("#!/bin/sh\n"), jar({ "a/A": {} })]),
  "an AAR": zip({ "classes.jar": jar({ "a/A": {} }) }),
  "a jar in an AAR's libs": zip({ "classes.jar": zip({}), "libs/x.jar": jar({ "a/A": {} }) }),
  "a multi-release jar": zip({ ...MULTI_RELEASE, "META-INF/versions/11/a/A.class": classFile("a/A") }),
  "a multi-release jar with a too new release": zip({
    ...MULTI_RELEASE,
    "META-INF/versions/99/a/A.class": classFile("a/A", { version: 143 }),
    "a/A.class": classFile("a/A"),
  }),
};

for (const [name, bytes] of Object.entries(archives))
  test(`reads ${name}`, (t) => t.is(textOf(libraryOfJars(bytes), "a", "A"), A));

for (const compressed of [false, true])
  test(`a ${compressed ? "compressed" : "plain"} JDK image shows only exported packages`, (t) => {
    const library = libraryOf(() => openImage(jimage(["a/A", "sun/B"], ["a"], { compressed })));
    t.deepEqual([library.packages(), textOf(library, "a", "A")], [["a"], A]);
  });

const changed = (bytes, from, to) => Buffer.from(bytes.toString("latin1").replace(from, to), "latin1");
const longType = `L${"x".repeat(60_000)};`;
const badJars = [
  ["is cut short", FIXTURE.subarray(0, -30), /cut short/],
  ["is empty", Buffer.alloc(0), /no zip file/],
  ["has a wrong checksum", changed(jar(withMethod("mine"), { stored: true }), "mine", "mind"), /checksum/],
  ["has a class that is cut short", zip({ "a/A.class": classFile("a/A").subarray(0, -3) }), /cut short/],
  ["is for a newer Java", jar({ "a/A": { version: 143 } }), /for Java 99/],
  ["is from a newer Kotlin", jar({ "a/A": { metadata: { mv: [3, 0, 0] } } }), /from Kotlin 3\.0/],
  ["has a newer module file", zip({ "META-INF/a.kotlin_module": Buffer.concat([2, 9, 1].map(u4)) }), /Kotlin 9\.1/],
  ["has stripped metadata", jar({ "a/A": { metadata: { mv: [2, 0, 0], k: 1 } } }), /obfuscator/],
  ["says that an entry has gigabytes", jar({ "a/A": {} }, { claimedSize: 3 * 2 ** 30 }), /3072 MB/],
  [
    "inflates to more than it says",
    zip({ "a/A.class": Buffer.alloc(2 ** 20) }, { claimedSize: 9 }),
    /larger than it says/,
  ],
  ["nests a type without end", jar(withMethod("f", `()${"[".repeat(50_000)}I`)), /too deeply/],
  ["repeats a long name", jar({ "a/A": { methods: Array(200).fill(["f", `()${longType}`]) } }), /too long/],
];

for (const [name, bytes, warning] of badJars)
  test(`a jar that ${name} gets one warning and counts as missing`, (t) => {
    const library = libraryOfJars(bytes, jar({ "b/B": {} }));
    t.deepEqual([textOf(library, "a", "A"), textOf(library, "a", "B"), library.packages()], ["", "", ["b"]]);
    t.is(library.warnings.length, 1);
    t.regex(library.warnings[0], warning);
  });

for (const name of ["f`(): Int\n fun `g", "a\nb", "", "a\u202Eb"])
  test(`the name ${JSON.stringify(name)} costs its class, and adds no code`, (t) => {
    const library = libraryOfJars(jar({ ...withMethod(name), "a/B": {} }));
    t.is(textOf(library, "a", "A"), "");
    t.regex(textOf(library, "a", "B"), /class B/);
    t.regex(library.warnings.join(), /cannot write the name/);
  });

test("odd names stay names", (t) => {
  const text = textOf(libraryOfJars(jar(withMethod("a } /* $b", "()Lsuspend/in/Ü;"))), "a", "A");
  t.true(text.includes("fun `a } /* $b`(): `suspend`.`in`.`Ü`\n"));
  t.deepEqual(parse(text, { tolerant: true }).diagnostics, []);
});

test("the printer of Java classes says where each name is", async (t) => {
  const { printJavaClass } = await source("signatures/print-java");
  const member = (name) => ({ name, visibility: "public", isDeprecated: false, modality: "final", typeParameters: [] });
  const parameter = { name: "in", type: "T", isVararg: true };
  const method = { ...member("f"), isStatic: true, parameters: [parameter], returnType: "kotlin.Unit" };
  const lists = { supertypes: [], entries: [], constructors: [], fields: [], classes: [] };
  const owner = { ...member("A"), ...lists, kind: "class", methods: [method] };
  const { text, offsets } = printJavaClass("a", owner);
  t.deepEqual(
    [owner, method, parameter].map((each) => text.substr(offsets.get(each), 4)),
    ["A {\n", "f(va", "`in`"],
  );
});

test("randomly damaged libraries give a warning or valid signatures, within 128 MB", (t) => {
  const args = ["--max-old-space-size=128", "test/helpers/damaged-libraries.js", "1", "600"];
  const { status, stdout, stderr } = node(args, { timeout: 240_000 });
  t.is(status, 0, stderr);
  const { warned, texts } = JSON.parse(stdout);
  t.true(warned > 100 && texts > 30, stdout);
});
