import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { CLI, cli, folderWith, node } from "../helpers/folders.js";
import { renamedIn } from "../helpers/repositories.js";

const SCREENS = { "src/main/kotlin/Screens.kt": "package zoo.ui\nclass «Gate|Door» { class Key }\n" };

const others = {
  "short names that start at the namespace": {
    "build.gradle": "android { namespace 'zoo' }",
    "src/main/AndroidManifest.xml":
      '<a android:name=".ui.«Gate|Door»" b=".Gate" c=".ui.«Gate|Door»$Key" d=".ui.Gateway"/>',
  },
  "a name without a dot in a manifest that has its package": {
    "src/main/AndroidManifest.xml":
      '<manifest package="zoo.ui"><activity android:name="«Gate|Door»" android:label="Gate"/>',
  },
  "qualified and binary names in ProGuard rules": {
    "proguard-rules.pro":
      "-keep class zoo.ui.«Gate|Door»$Key\r\n-keep class zoo.ui.«Gate|Door» { *; }\r\n-keep class my.zoo.ui.Gate\r\n",
  },
  "what a layout with data binding imports": {
    "a.xml": `<layout><data><import type="zoo.ui.«Gate|Door»"/><variable name="g" type="List&lt;«Gate|Door».Key&gt;"/></data>
      <B a="@{(«Gate|Door») g.Gate ?? «Gate|Door».X +\n\`Gate\` + @string/Gate}" b="Gate"/></layout>`,
  },
  "no alias in data binding, and no namesake": {
    "a.xml": '<import type="zoo.ui.«Gate|Door»" alias="Gate"/><B a="@{Gate.X}"/>',
    "b.xml": '<import type="other.Gate"/><B a="@{Gate.X}"/>',
  },
  "what FXML imports": {
    "a.fxml": '<?import zoo.ui.*?><«Gate|Door» a="Gate"><B «Gate|Door».side="1"/></«Gate|Door»>',
  },
  "a service's provider": { "src/main/resources/META-INF/services/a.B": "zoo.ui.«Gate|Door»\n" },
  "only the XML of its own module, where two declare the class": {
    "build.gradle": "",
    "src/main/res/a.xml": "<zoo.ui.«Gate|Door»/>",
    "two/build.gradle": "",
    "two/src/main/kotlin/Screens.kt": "package zoo.ui\nclass Gate",
    "two/src/main/res/a.xml": "<zoo.ui.Gate/>",
  },
};

for (const [title, files] of Object.entries(others)) {
  test(`renaming a class changes ${title}`, async (t) => {
    const { actual, expected, warnings } = await renamedIn(t, { ...SCREENS, ...files }, "zoo.ui.Gate", "Door");
    t.deepEqual(actual, expected);
    t.deepEqual(warnings, []);
  });
}

test("a service's file is named after the new interface", async (t) => {
  const files = { ...SCREENS, "META-INF/services/zoo.ui.Gate$Key": "a.B" };
  t.deepEqual((await renamedIn(t, files, "zoo.ui.Gate", "Door")).moves, ["META-INF/services/zoo.ui.Door$Key"]);
});

test("a short name is only possible where the namespace is not known", async (t) => {
  const files = { ...SCREENS, "AndroidManifest.xml": '<activity android:name=".ui.Gate"/>' };
  await t.throwsAsync(renamedIn(t, files, "zoo.ui.Gate", "Door"), { code: "possible-references" });
});

const beyond = {
  Kotlin: { "b/B.kt": "fun g(a: p.A) = a.f()" },
  Java: { "b/J.java": "class J { { new p.A().f(); } }" },
  "an override": { "b/B.kt": "class B : p.A() { override fun f() {} }" },
};
const INSIDE = { "a/A.kt": "package p\nopen class A { open fun «f|g»() {} }" };

for (const [title, files] of Object.entries(beyond)) {
  test(`${title} outside the given paths refuses a rename, unless it is excluded`, async (t) => {
    await t.throwsAsync(renamedIn(t, { ...INSIDE, ...files }, "p.A.f", "g", { paths: ["a"] }), { code: "outside-use" });
    const { actual, expected } = await renamedIn(t, { ...INSIDE, ...files }, "p.A.f", "g", {
      paths: ["a"],
      exclude: ["b"],
    });
    t.deepEqual(actual, expected);
  });
}

test("a nested class is a possible reference after a name that may be its outer class", async (t) => {
  const files = { "A.kt": "class A { class B }\nclass C { class A }\nval x = with(lib()) { A.B() }" };
  await t.throwsAsync(renamedIn(t, files, "A.B", "D"), { code: "possible-references" });
});

test("a namesake outside the given paths is not in the way", async (t) => {
  const files = { ...INSIDE, "b/B.kt": "class B { fun f() = f() }" };
  const { actual, expected } = await renamedIn(t, files, "p.A.f", "g", { paths: ["a"] });
  t.deepEqual(actual, expected);
});

// The declaration, its file, and the other files. Each has one warning, in the last of them.
const data = {
  "a stored property": ["A.id", "@Entity class A(val id: Int)"],
  "a key of a map": ["A.id", "class A(m: Map<String, Int>) { val id by m }"],
  "a name that the runtime looks for": ["A.readResolve", "object A { private fun readResolve(): Any = A }"],
  "an entry that valueOf may be given": [
    "A.ON",
    "enum class A { ON }",
    { "B.kt": "fun f(s: String) = p.A.valueOf(s)" },
  ],
  "an entry whose name is read": ["A.ON", "enum class A { ON }", { "B.kt": "fun f(a: p.A) = a.name" }],
  "an operation in OpenAPI": ["A.go", "class A { fun go() {} }", { "openapi.json": '{ "operationId": "go" }' }],
  "a schema in OpenAPI": ["A", "class A", { "openapi.yml": "$ref: '#/components/schemas/A'" }],
  "a column in a query": ["A.id", "class A(val id: Int)", { "B.kt": '@Query("select id from a") fun f() {}' }],
  "a class in a Kotlin string": ["A", "class A", { "B.kt": 'val c = Class.forName("p.A")' }],
  "a field that Java reflects on": [
    "A.id",
    "class A(val id: Int)",
    { "J.java": 'class J { Object o = c.getDeclaredField("id"); }' },
  ],
  "a class in properties": ["A", "class A", { "app.properties": "handler=p.A" }],
  "a class in a Groovy script": ["A", "class A", { "build.gradle": "mainClass = 'p.A'" }],
  "a handler in a layout": ["A.go", "class A { fun go() {} }", { "a.xml": '<B android:onClick="go"/>' }],
  "a method in a baseline profile": ["A.go", "class A { fun go() {} }", { "baseline-prof.txt": "SPLp/A;->go()V" }],
  "a custom view's attribute": [
    "A.level",
    "class A { var level = 1 }",
    { "a.xml": '<p.A app:level="1"/><q.B app:level="1"/>' },
  ],
  "an attribute for an inherited setter": [
    "A.setLevel",
    "open class A { fun setLevel(a: Int) {} }",
    { "a.xml": '<q.B app:level="1"/>' },
  ],
  "an animated property": ["A.level", "class A { var level = 1 }", { "a.xml": '<a android:propertyName="level"/>' }],
  "a getter in data binding": ["A.isOn", "class A { fun isOn() = true }", { "a.xml": '<B c="@{\na.on}"/>' }],
  "a handler in FXML": ["A.go", "class A { fun go() {} }", { "a.fxml": '<B fx:controller="p.A" onAction="#go"/>' }],
  "a class in Groovy of its package": [
    "A",
    "class A",
    { "T.groovy": "package p\nnew A() // A", "U.groovy": "package q\nnew A()" },
  ],
  "a member in Scala": ["A.go", "class A { fun go() {} }", { "T.scala": "import p._\nval x = make().go()" }],
  "a constant in a Groovy script": ["A.V", "object A { const val V = 1 }", { "build.gradle": 'version = "${p.A.V}"' }],
  "a parcelable in AIDL": ["A", "class A", { "A.aidl": "package p;\nparcelable A;" }],
  "a class that JNI looks up": ["A", "class A", { "n.c": 'FindClass(env, "p/A");' }],
  "a method that JNI looks up": [
    "A.go",
    "class A { fun go() {} }",
    { "n.cpp": 'GetMethodID(FindClass("p/A"), "go", "()V");' },
  ],
  "the class of a native function": ["A_B", "class A_B", { "n.c": "void Java_p_A_1B_go() {}" }],
  "a reference whose name is read": [
    "A.id",
    "class A(val id: Int)\nclass B(val id: Int)\nval n = A::id.name + B::id.name",
  ],
  "a class whose name is read": ["A", "class A\nval TAG = A::class.simpleName\nval key = A::class.java.name"],
  "a class whose name is compared": ["A", 'class A\nfun f(c: Class<*>) = c.simpleName != "A"'],
  "a class that ProGuard matches by a wildcard": [
    "UserView",
    "class UserView",
    { "a.pro": "-keep class p.*View { *; }\n-keep class p.** # *View" },
  ],
  "a member in ProGuard rules": ["A.go", "class A { fun go() {} }", { "a.pro": "-keep class p.A { void go(); }" }],
};

for (const [title, [name, kotlin, files = {}]] of Object.entries(data)) {
  test(`a rename warns of ${title}`, async (t) => {
    const { warnings } = await renamedIn(t, { "Lib.kt": `package p\n${kotlin}`, ...files }, `p.${name}`, "other");
    t.deepEqual(warnings, [`${Object.keys(files)[0] ?? "Lib.kt"}: name-as-data`]);
  });
}

const noData = {
  "a property that states its serial name": '@Serializable class A(@SerialName("id") val id: Int)',
  "a lazy property": "class A { val id by lazy { 1 } }",
  "prose in an annotation": 'class A(val id: Int)\n@Operation(summary = "Get by id") fun f() = println("id")',
};

for (const [title, kotlin] of Object.entries(noData)) {
  test(`a rename does not warn of ${title}`, async (t) => {
    t.deepEqual((await renamedIn(t, { "Lib.kt": kotlin }, "A.id", "key")).warnings, []);
  });
}

const LAMP = {
  "Lamp.kt": "package p\nclass Lamp\nfun dim() {}\n",
  "J.java": Buffer.from("package p; // café\r\nclass J { Lamp l; { LampKt.dim(); } }\r\n", "latin1"),
};
const renaming = (...args) => ["rename", "--no-libraries", ...args, "."];

test("--rename-file moves the file, changes its facade in Java, and keeps the other bytes", (t) => {
  const cwd = folderWith(t, LAMP);
  t.is(cli(renaming("--rename-file", "--write", "p.Lamp", "Bulb"), { cwd }).status, 0);
  t.false(existsSync(join(cwd, "Lamp.kt")));
  t.is(readFileSync(join(cwd, "Bulb.kt"), "utf8"), LAMP["Lamp.kt"].replace("Lamp", "Bulb"));
  t.is(readFileSync(join(cwd, "J.java"), "latin1"), LAMP["J.java"].toString("latin1").replaceAll("Lamp", "Bulb"));
});

test("the diff of a move says where the file goes, and without the flag a warning says that it stays", (t) => {
  const cwd = folderWith(t, { "Lamp.kt": LAMP["Lamp.kt"] });
  t.regex(
    cli(renaming("--rename-file", "p.Lamp", "Bulb"), { cwd }).stdout,
    /^rename to Bulb\.kt\n--- a\/Lamp\.kt\n\+\+\+ b\/Bulb\.kt$/m,
  );
  t.regex(cli(renaming("p.Lamp", "Bulb"), { cwd }).stderr, /warning: its file keeps the name Lamp\.kt; --rename-file/);
});

const UNSURE = {
  "A.kt": "class A(val id: Int)\nval x = lib().id\n",
  "J.java": "class J { int i = Lib.make().getId(); }",
};
const SETTLED = {
  "A.kt": "class A(val key: Int)\nval x = lib().id\n",
  "J.java": UNSURE["J.java"].replace("Id", "Key"),
};
const filesIn = (cwd) =>
  Object.fromEntries(Object.keys(UNSURE).map((name) => [name, readFileSync(join(cwd, name), "utf8")]));

test("--accept and --reject settle possible references one by one", (t) => {
  const cwd = folderWith(t, UNSURE);
  const status = (...flags) => cli(renaming("--write", "A.id", "key", ...flags), { cwd }).status;
  t.is(status("--reject", "A.kt:2:15"), 1);
  t.is(status("--reject", "A.kt:2:14", "--include-possible"), 2);
  t.deepEqual(filesIn(cwd), UNSURE);
  t.is(status("--reject", "A.kt:2:15", "--accept", "./J.java:1:30"), 0);
  t.deepEqual(filesIn(cwd), SETTLED);
});

test("on a terminal it asks about each possible reference", (t) => {
  const cwd = folderWith(t, UNSURE);
  const asTerminal = "data:text/javascript,process.stdin.isTTY = process.stderr.isTTY = true";
  const answering = (input) =>
    node(["--import", asTerminal, CLI, ...renaming("--write", "A.id", "key")], { cwd, input });
  t.is(answering("y\nq\n").status, 1);
  t.deepEqual(filesIn(cwd), UNSURE);
  t.is(answering("n\nwhat\ny\n").status, 0);
  t.deepEqual(filesIn(cwd), SETTLED);
});
