import test from "ava";
import { build, kotlin, parse, REMOVE, select, selectFirst, transform, write } from "kotlin-ast";
import { validFixtures } from "../helpers/fixtures.js";
import { shapeText } from "../helpers/trees.js";

const name = (text) => build("KlassIdentifier", { name: text });
const modifier = (text) => build("KlassModifier", { name: text });
const comment = (text, placement) => build("KlassComment", { text, placement });
const parameter = build("KlassDeclaration", { keyword: "parameter", name: "z", type: kotlin.type`Z` });

const remove = () => REMOVE;
const set = (changes) => (node) => node.copy(changes);
const to = (replacement) => () => replacement;
const append = (field, item) => (node) => node.copy({ [field]: [...node[field], item] });
const reverse = (field) => (node) => node.copy({ [field]: node[field].toReversed() });
const thenAdd = (added) => (node) => [node, added];

const X = '[name="x"]';
const FUN = '[keyword="fun"]';

/** The source, the node to edit, the edit, and the result. */
const edits = {
  "takes a parameter's comma along": ["fun f(a: A, x: X) {}", X, remove, "fun f(a: A) {}"],
  "spares a neighbour's comment": ["fun f(x: X, a: A /* m */) {}", X, remove, "fun f(a: A /* m */) {}"],
  "keeps CRLF, tabs and a trailing comma": [
    "fun f(\r\n\ta: A,\r\n\tx: X,\r\n) {}",
    X,
    remove,
    "fun f(\r\n\ta: A,\r\n) {}",
  ],
  "closes an emptied list": ["fun f(\n  x: X,\n) {}", X, remove, "fun f() {}"],
  "keeps a bracket out of a line comment": ["fun f(a: A, // m\n  x: X) {}", X, remove, "fun f(a: A // m\n) {}"],
  "removes a member with its KDoc": [
    "class A {\n  val a = 1\n\n  /** X */\n  fun x() {} // x\n\n  val b = 2\n}",
    X,
    remove,
    "class A {\n  val a = 1\n\n  val b = 2\n}",
  ],
  "keeps a comment that stands apart": ["a()\n\n// Part two\n\nx()\nb()\n", X, remove, "a()\n\n// Part two\n\nb()\n"],
  "keeps a licence above the only import": [
    "// Licence\n\nimport x\n\nclass A\n",
    X,
    remove,
    "// Licence\n\nclass A\n",
  ],
  "closes the gap of the only import": ["package p\n\nimport x\n\nclass A\n", X, remove, "package p\n\nclass A\n"],
  "empties a block": ["fun f() {\n    x()\n}", X, remove, "fun f() {}"],
  "drops a needless semicolon": ["run { a(); x() }", X, remove, "run { a() }"],
  "removes an annotation's line": [
    "class A {\n  @x\n  @B\n  fun f() {}\n}",
    X,
    remove,
    "class A {\n  @B\n  fun f() {}\n}",
  ],
  "spells out bracketed annotations": ["@get:[A x B] val v = 1", X, remove, "@get:A @get:B val v = 1"],
  "removes a type": ["val a :  A  =  1", "KlassType", remove, "val a  =  1"],
  "removes an else": ["if (a) b else x", X, remove, "if (a) b"],
  "drops parentheses before a lambda": ["f(x) { }", "KlassArgument", remove, "f { }"],
  "keeps them before one on the next line": ["f(x)\n{ }", "KlassArgument", remove, "f()\n{ }"],
  "keeps an annotation from taking parentheses": ["@A(x)\n(b).c()", "KlassArgument", remove, "@A()\n(b).c()"],
  "moves `where` away from a delegate": [
    "class A<T> : B by b, x where T : C",
    'KlassInheritance[type.name="x"]',
    remove,
    "class A<T> : B by b\n    where T : C",
  ],
  "keeps an `if` from taking a guard's else": [
    "when {\n  a -> if (b) c else x\n  else if d -> e\n}",
    X,
    remove,
    "when {\n  a -> {\n    if (b) c\n  }\n  else if d -> e\n}",
  ],

  "adds a parameter on the line": [
    "fun f( a : A ) {}",
    FUN,
    append("parameters", parameter),
    "fun f( a : A, z: Z ) {}",
  ],
  "adds one on a line of its own": [
    "fun f(\r\n\ta: A, // m\r\n) {}",
    FUN,
    append("parameters", parameter),
    "fun f(\r\n\ta: A, // m\r\n\tz: Z,\r\n) {}",
  ],
  "adds the first argument": [
    "f { }",
    "KlassCall",
    append("arguments", build("KlassArgument", { value: name("z") })),
    "f(z) { }",
  ],
  "opens an empty block": [
    "class A {\n\tfun f() {}\n}",
    "KlassBlock",
    append("statements", kotlin.statement`z()`),
    "class A {\n\tfun f() {\n\t\tz()\n\t}\n}",
  ],
  "adds below a block's comment": [
    "fun f() {\n  // m\n}",
    "KlassBlock",
    append("statements", name("z")),
    "fun f() {\n  // m\n  z\n}",
  ],
  "gives a class a body": [
    "class A // m\n",
    X.replace("x", "A"),
    set({ members: [kotlin.declaration`val z = 1`] }),
    "class A {\n    val z = 1\n} // m\n",
  ],
  "ends enum entries": [
    "enum class E {\n  A,\n  B\n}",
    "KlassClassBody",
    append("members", kotlin.declaration`fun z() {}`),
    "enum class E {\n  A,\n  B;\n\n  fun z() {}\n}",
  ],
  "adds the first import": [
    "package p // m\n\n/** D */\nclass A\n",
    "KlassFile",
    set({ imports: [build("Import", { name: "a.B" })] }),
    "package p // m\n\nimport a.B\n\n/** D */\nclass A\n",
  ],
  "adds an import above KDoc": [
    "/** D */\nclass A\n",
    "KlassFile",
    set({ imports: [build("Import", { name: "a.B" })] }),
    "import a.B\n\n/** D */\nclass A\n",
  ],
  "adds a modifier below an annotation": [
    "@A\nfun f() {}",
    FUN,
    append("modifiers", modifier("private")),
    "@A\nprivate fun f() {}",
  ],
  "adds an annotation below KDoc": [
    "class A {\n  /** D */\n  fun f() {}\n}",
    FUN,
    append("annotations", kotlin.annotation`@Z`),
    "class A {\n  /** D */\n  @Z\n  fun f() {}\n}",
  ],
  "spells out a constructor with a modifier": [
    "class A<T>(b: B)",
    '[keyword="constructor"]',
    append("modifiers", modifier("private")),
    "class A<T> private constructor(b: B)",
  ],
  "adds a type": ["fun f()  =  1", FUN, set({ type: kotlin.type`Int` }), "fun f(): Int  =  1"],
  "adds a receiver": ["fun f() {}", FUN, set({ receiverType: kotlin.type`() -> A` }), "fun (() -> A).f() {}"],
  "ends a statement before a brace": ["x() // m\nb()", X, thenAdd(kotlin.expression`{ z }`), "x(); // m\n{ z }\nb()"],
  "ends a type before a negation": ["a as x", "KlassTypeOperation", thenAdd(kotlin.expression`!z`), "a as x;\n!z"],
  "separates statements on one line": ["run { x() }", X, thenAdd(name("z")), "run { x(); z }"],

  "changes a keyword alone": ["val  a /* m */ = 1", "KlassDeclaration", set({ keyword: "var" }), "var  a /* m */ = 1"],
  "quotes a name": ["fun x() {}", X, set({ name: "in" }), "fun `in`() {}"],
  "replaces a modifier": [
    "@A public  open class B",
    '[name="public"]',
    to(modifier("internal")),
    "@A internal  open class B",
  ],
  "keeps a replaced statement's comments": ["// m\nx() // n", X, to(name("z")), "// m\nz // n"],
  "keeps them around a wrapped one": [
    "// m\nx() // n",
    X,
    (node) => kotlin.expression`log(${node})`,
    "// m\nlog(x()) // n",
  ],
  "turns a block into an expression": [
    "fun f(): A {\n  return 1\n}",
    "KlassBlock",
    (node) => build("KlassBlock", { expressionBody: true, statements: [node.statements[0].value] }),
    "fun f(): A = 1",
  ],
  "parenthesises by precedence": ["a * x", X, to(kotlin.expression`b + c`), "a * (b + c)"],
  "leaves out needless parentheses": ["x - a", X, to(kotlin.expression`b + c`), "b + c - a"],
  "parenthesises for a new operator": ["a + b + c", "KlassBinary", set({ operator: "*" }), "(a + b) * c"],
  "parenthesises an open end": ["x.a", X, to(kotlin.expression`if (b) c else d`), "(if (b) c else d).a"],
  "keeps tokens from fusing": ["a-x", X, to(kotlin.expression`-1`), "a- -1"],
  "keeps comparisons from being type arguments": ["f(a < b, x)", X, to(kotlin.expression`c > d`), "f(a < b, (c > d))"],
  "keeps an else with its if": ["if (a) x else b", X, to(kotlin.expression`if (c) d`), "if (a) { if (c) d } else b"],
  "keeps a lambda from being a block": ["if (a) x", X, to(kotlin.expression`{ b }`), "if (a) ({ b })"],
  "braces a declaration that becomes a branch": [
    "if (a) x",
    X,
    to(kotlin.statement`val b = 1`),
    "if (a) { val b = 1 }",
  ],
  "keeps a `!` from an annotation's name": ["@A x", X, to(kotlin.expression`!b`), "@A() !b"],
  "quotes a type's name that reads as a modifier": ["val a: x", X, set({ name: "suspend" }), "val a: `suspend`"],
  "quotes an enum entry that reads as a modifier": [
    "enum class A { x(1) }",
    X,
    set({ name: "open" }),
    "enum class A { `open`(1) }",
  ],
  "ends a companion that would take a name": [
    "class A {\n  companion object\n  val x = 1\n}",
    "KlassDeclaration[name=x]",
    to(kotlin.declaration`private val b = 1`),
    "class A {\n  companion object;\n  private val b = 1\n}",
  ],
  "keeps a line break in brackets": [
    "val v = f(a\n  + b)",
    "KlassCall",
    (node) => node.arguments[0].value,
    "val v = (a\n  + b)",
  ],
  "gives a moved loop a body": [
    "while (a);",
    "KlassLoopStatement",
    (node) => kotlin.expression`f(${node})`,
    "f(while (a) {});",
  ],
  "keeps an annotation's reach": [
    "@A\na + b",
    "KlassAnnotated",
    (node) => kotlin.expression`f(${node})`,
    "f(@A()\n(a + b))",
  ],
  "braces a template": ['"$x b"', X, to(kotlin.expression`a.c`), '"${a.c} b"'],
  "braces a name before new text": ['"$a b"', "KlassStringText", set({ text: "b" }), '"${a}b"'],

  "reorders with comments": [
    "// a\na() // a2\n\n/* b */ b()\n",
    "KlassFile",
    reverse("statements"),
    "/* b */ b()\n\n// a\na() // a2\n",
  ],
  "reorders arguments": ["f(a /* m */,  b)", "KlassCall", reverse("arguments"), "f(b,  a /* m */)"],
  "indents what it moves, but no raw string": [
    'fun f() {\r\n\t/**\r\n\t * m\r\n\t */\r\n\tx(\r\n\t\t"""\r\n\traw""",\r\n\t)\r\n}',
    X,
    (node) => kotlin.statement`
      if (a) {
        ${node}
      }`,
    'fun f() {\r\n\tif (a) {\r\n\t\t/**\r\n\t\t * m\r\n\t\t */\r\n\t\tx(\r\n\t\t\t"""\r\n\traw""",\r\n\t\t)\r\n\t}\r\n}',
  ],
  "unwraps a block": [
    "run {\n  // m\n  a()\n  b() // n\n}\nc()",
    '[name="run"]',
    (node) => node.lambdas[0].statements,
    "// m\na()\nb() // n\nc()",
  ],

  "adds comments": [
    "fun f(a: A,\n  b: B) {}",
    '[name="a"]',
    set({ comments: [comment("/* m */"), comment("// n", "after")] }),
    "fun f(/* m */ a: A, // n\n  b: B) {}",
  ],
  "adds KDoc": [
    "class A {\n  fun x() {}\n}",
    X,
    set({ comments: [comment("/**\n * D\n */")] }),
    "class A {\n  /**\n   * D\n   */\n  fun x() {}\n}",
  ],
  "removes comments": ["fun f() {\n  // m\n  x(/* n */ 1) // o\n}", X, set({ comments: [] }), "fun f() {\n  x(1)\n}"],
  "edits a comment": [
    "// m\n\nx()",
    X,
    (node) => node.copy({ comments: [node.comments[0].copy({ text: "// n" })] }),
    "// n\n\nx()",
  ],
};

for (const [title, [before, selector, edit, after]] of Object.entries(edits)) {
  test(`write ${title}`, (t) => {
    const file = parse(before, { script: true });
    const target = selectFirst(file, selector);
    t.is(write(transform(file, { enter: (node) => node === target && edit(node) })), after);
    t.notThrows(() => parse(after, { script: true }));
  });
}

test("a member moves to another file with its comments, and takes on that file's style", (t) => {
  const [member] = select(parse("class A {\n  // m\n  fun f() {\n    g( 1 )\n  }\n}"), FUN);
  const changed = transform(parse("class B {\r\n\tval b = 1\r\n}"), { KlassClassBody: append("members", member) });
  t.is(write(changed), "class B {\r\n\tval b = 1\r\n\r\n\t// m\r\n\tfun f() {\r\n\t\tg( 1 )\r\n\t}\r\n}");
});

test("without the source, the text is tidy", (t) => {
  const untidy =
    "package p;import a.B\n/** D */@A class C<T>( val d:D ):E{fun f(){if(a){b};for(i in 1 .. 2)g{it}//m\n}\nenum class G{H,I;val j get()=1}}";
  t.is(
    write(parse(untidy), { reuseSource: false }),
    `package p

import a.B

/** D */ @A
class C<T>(val d: D) : E {
    fun f() {
        if (a) {
            b
        }
        for (i in 1..2) g { it } //m
    }

    enum class G {
        H,
        I;

        val j
            get() = 1
    }
}
`,
  );
});

/** The same tree, made with `build` alone. */
function rebuilt(node) {
  const fields = Object.entries(node).filter(([field]) => field !== "kind");
  const copyOf = (value) => (Array.isArray(value) ? value.map(copyOf) : value?.kind ? rebuilt(value) : value);
  return build(node.kind, Object.fromEntries(fields.map(([field, value]) => [field, copyOf(value)])));
}

for (const { path, text, options } of validFixtures().filter(({ path }) => !path.includes("cases"))) {
  test(`${path} can be built without source and printed`, (t) => {
    const file = rebuilt(parse(text, options));
    t.is(shapeText(parse(write(file), options)), shapeText(file));
  });
}

test("an annotation does not take a receiver's parentheses for its arguments", (t) => {
  const printed = (text) => write(parse(text), { reuseSource: false });
  t.is(printed("fun @[A] (B.() -> C).f()"), "fun @A() (B.() -> C).f()\n");
  t.is(printed("val f: @A (() -> C)?"), "val f: @A (() -> C)?\n");
});
