import test from "ava";
import { annotations, nodeAt, parse, qualifiedName, resolveName, selectPaths } from "kotlin-ast";
import { validFixtures } from "../helpers/fixtures.js";
import { cli, records } from "../helpers/folders.js";

test("every use is found, with its owner", (t) => {
  const file = parse(`@file:A package p
    @A class C<@A T> @A constructor(@get:A val v: @A T, @A w: T) : @A Base {
      @[A A] fun f(@A x: T) { @A g(); @A val local = 1 }
      val p @A get() = 1
      companion object { @A val c = 1 }
    }
    enum class E { @A ONE }`);
  t.deepEqual(
    annotations(file).map(({ ownerKeyword, owner, target }) => [target, ownerKeyword, owner].join(" ").trim()),
    [
      ...[
        "file file p",
        "class p.C",
        "type parameter p.C",
        "constructor p.C",
        "get val p.C.v",
        "type p.C.v",
        "parameter p.C.w",
        "type p.C",
      ],
      ...[
        "fun p.C.f",
        "fun p.C.f",
        "parameter p.C.f.x",
        "expression p.C.f",
        "val p.C.f.local",
        "get p.C.p",
        "val p.C.Companion.c",
        "enum entry p.E.ONE",
      ],
    ],
  );
});

test("a use has its names, place and values", (t) => {
  const file = parse('import a.Route\n\n  @Route("/", *["b"], __proto__ = 1, inner = Tag(k = K::class)) fun f()', {
    filename: "A.kt",
  });
  const inner = { annotation: { name: "Tag", positional: [], named: { k: { class: "K" } } } };
  t.deepEqual(annotations(file), [
    {
      name: "Route",
      qualifiedName: "a.Route",
      positional: ["/", "b"],
      named: { ["__proto__"]: 1, inner },
      arguments: { value: ["/", "b"], ["__proto__"]: 1, inner },
      owner: "f",
      ownerKeyword: "fun",
      file: "A.kt",
      line: 3,
      column: 3,
    },
  ]);
});

test("constants are looked up as the compiler does", (t) => {
  const base = parse('package b\nopen class Base { companion object { const val Y = "inherited" } }');
  const file = parse(`import b.Base
    const val X = "top"
    @A(X) class C(@A(X) val p: Int) : Base() { @A(X, Y) fun f(X: Int) {}; companion object { const val X = "companion" } }`);
  t.deepEqual(
    annotations([file, base]).flatMap(({ positional }) => positional),
    ["top", "companion", "companion", "inherited"],
  );
  t.deepEqual(annotations(file, { files: [base] }).at(-1).positional, ["companion", "inherited"]);
});

const names = [
  ["import a.b.C", "C", "a.b.C"],
  ["import a.b.C as D", "D", "a.b.C"],
  ["import a.b.C", "C.Inner", "a.b.C.Inner"],
  ["", "x.y.C", "x.y.C"],
  ["import a.b.*", "C", undefined],
  ["import lib.*", "Known", "lib.Known"],
  ["import lib.*", "Deprecated", "lib.Deprecated"],
  ["import a.b.*", "JvmStatic", "kotlin.jvm.JvmStatic"],
  ["import lib.*\nannotation class Known", "Known", "p.Known"],
  ["import a.Nested", "Nested", "p.Outer.Nested"],
  ["", "Sibling", "p.Sibling"],
];

for (const [header, name, expected] of names) {
  test(`@${name} after ${JSON.stringify(header)} is ${expected}`, (t) => {
    const text = `package p\n${header}\nclass Outer { annotation class Nested; @${name} fun f() {} }`;
    const [file, library] = [parse(text), parse("package lib\nannotation class Known\nannotation class Deprecated")];
    t.is(annotations([file, library])[0].qualifiedName, expected);
    t.is(resolveName(name, nodeAt(file, text.indexOf("@")), { files: [library] }), expected);
  });
}

test("name takes simple and qualified names, through aliases and star imports", (t) => {
  const file = parse("import a.b.*\nimport x.Y as Z\nimport other.D\n@C @Z @D class E");
  const found = (name) =>
    annotations(file, { name })
      .map((use) => use.name)
      .join();
  t.deepEqual(["C", "a.b.C", "q.C", "Y", "x.Y", "Z", "a.b.D", ["C", "D"]].map(found), [
    "C",
    "C",
    "",
    "Z",
    "Z",
    "Z",
    "",
    "C,D",
  ]);
});

test("locals and parameters have no qualified name", (t) => {
  const file = parse("package p\nclass A(val b: B, c: C) { companion object { fun d() { class E { val f = 1 } } } }");
  t.deepEqual(selectPaths(file, "KlassDeclaration").map(qualifiedName).filter(Boolean), [
    "p.A",
    "p.A.b",
    "p.A.Companion",
    "p.A.Companion.d",
  ]);
});

test("resolveName finds properties and functions, and nothing for a local", (t) => {
  const text = "package p\nimport a.g\nval v = 1\nfun f(x: X) { here }";
  const path = nodeAt(parse(text), text.indexOf("here"));
  t.deepEqual(
    ["v", "f", "g", "x", "unknown"].map((name) => resolveName(name, path)),
    ["p.v", "p.f", "a.g", undefined, undefined],
  );
});

test("the command, which keeps no trees, gives what the function gives", (t) => {
  const fixtures = validFixtures().filter(({ options }) => !options.script);
  const expected = annotations(fixtures.map(({ text, path }) => parse(text, { filename: path })));
  t.true(expected.length > 20);
  t.deepEqual(records(cli(["annotations", "--json", ...fixtures.map(({ path }) => path)]).stdout), expected);
});

const byParameter = [
  ["positions get names", 'annotation class A(val a: String, val b: Int = 1 + 1)\n@A("x") class C', { a: "x", b: 2 }],
  [
    "a vararg is an array",
    "annotation class A(vararg val a: Int, val b: Int = 0)\n@A(1, 2, b = 3) class C",
    { a: [1, 2], b: 3 },
  ],
  ["an empty one too", "annotation class A(vararg val a: Int)\n@A class C", { a: [] }],
  ["through an alias", "annotation class B(val a: Int)\ntypealias A = B\n@A(1) class C", { a: 1 }],
  ["of an unknown class", '@A("x", b = 1) class C', { value: "x", b: 1 }],
  ["several of an unknown class", "@A(1, 2) class C", { value: [1, 2] }],
];

for (const [name, source, expected] of byParameter)
  test(`arguments: ${name}`, (t) => t.deepEqual(annotations(parse(source))[0].arguments, expected));

test("ownerNode stays out of the JSON, and a generator's uses have it too", (t) => {
  const file = parse("class C { @[A B] fun f() {} }");
  t.is(annotations(file)[1].ownerNode, file.declarations[0].members[0]);
  t.false(JSON.stringify(annotations(file)).includes("ownerNode"));
  t.is(annotations([file].values())[1].ownerNode.name, "f");
});

test("name finds uses through aliases, and with meta through annotations", (t) => {
  const texts = [
    "import lib.Bean\ntypealias T = Bean\n@Bean annotation class M\n@M @N annotation class N",
    "@T class A",
    "@N class B",
  ];
  const owners = (meta) =>
    annotations(
      texts.map((text) => parse(text)),
      { name: "lib.Bean", meta },
    ).map(({ owner }) => owner);
  t.deepEqual(
    [owners(false), owners(true)],
    [
      ["M", "A"],
      ["M", "N", "N", "A", "B"],
    ],
  );
});
