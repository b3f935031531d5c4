import { join } from "node:path";
import test from "ava";
import { rename } from "kotlin-ast";
import { folderWith } from "../helpers/folders.js";
import { jar } from "../helpers/jars.js";
import { renamedIn, repositoryWith } from "../helpers/repositories.js";

const inPackage = (kotlin, java) => ({ "p/Lib.kt": `package p\n${kotlin}`, "p/J.java": `package p;\n${java}` });

// The declaration, its new name, Kotlin and Java.
const renames = {
  "accessors, through a chain, a cast and var": [
    "A.size",
    "n",
    "class A { var «size|n» = 0; val next: A = this }\nclass B { var size = 0 }",
    `class J { void f(Object o, B b) { var a = ((A) o).getNext(); a.«setSize|setN»(b.getSize() + a.getNext().«getSize|getN»()); } }`,
  ],
  "accessors of a property that starts with is": [
    "A.isOn",
    "lit",
    "class A { var «isOn|lit» = true }",
    "class J { void f(A a) { a.«setOn|setLit»(!a.«isOn|getLit»()); } }",
  ],
  "a field, and no local or Java field of that name": [
    "A.x",
    "y",
    "open class A { @JvmField var «x|y» = 0 }",
    "class J extends A { int f(int x) { return x + this.«x|y»; } int g() { return «x|y»; } class K { int x; int h() { return x; } } }",
  ],
  "a companion's member in both forms": [
    "A.Companion.of",
    "make",
    "class A { companion object { @JvmStatic fun «of|make»() = A() } }",
    "class J { Object[] all = { A.«of|make»(), A.Companion.«of|make»(), p.A.«of|make»() }; }",
  ],
  "a companion": [
    "A.Companion",
    "Factory",
    "class A { companion object«| Factory» { fun of() = A() } }",
    "class J { A.«Companion|Factory» c = A.«Companion|Factory»; }",
  ],
  "a constant, by a static import and in a case": [
    "A.Companion.MAX",
    "MOST",
    "class A { companion object { const val «MAX|MOST» = 1 } }",
    "import static p.A.«MAX|MOST»;\nclass J { void f(int i) { switch (i) { case «MAX|MOST»: break; } } }",
  ],
  "an entry in the labels of its own enum": [
    "A.ON",
    "UP",
    "enum class A { «ON|UP» }\nenum class B { ON }",
    "class J { void f(A a, B b) { switch (a) { case «ON|UP» -> f(A.«ON|UP», B.ON); } switch (b) { case ON: } } }",
  ],
  "a function of a named facade": [
    "f",
    "g",
    "fun «f|g»() {}",
    "import static p.LibKt.*;\nclass J { Runnable r = LibKt::«f|g»; class K { void h() { «f|g»(); } } }",
  ],
  "nothing where @JvmName gives the name": ["f", "g", '@JvmName("f") fun «f|g»() {}', "class J { { LibKt.f(); } }"],
  "one overload, with the import of the others": [
    "f",
    "g",
    "fun «f|g»(a: String) {}\nfun f(a: Int) {}",
    'import static p.LibKt.«f|g;\nimport static p.LibKt.f»;\nclass J { { «f|g»("a"); f(1); } }',
  ],
  "the most specific overload, before any that needs boxing": [
    "f",
    "g",
    "fun «f|g»(a: Long) {}\nfun f(a: Double) {}\nfun f(a: Number?) {}\nfun f(a: Any) {}\nval all = listOf(1)",
    "class J { void h(int i, Integer boxed) { LibKt.«f|g»(i); LibKt.f(1f); LibKt.f(boxed); LibKt.f(LibKt.getAll().get(0)); } }",
  ],
  "a class that is private to its file": ["A", "Z", "private class «A|Z»", "class J { «A|Z» a; p.«A|Z» b; }"],
  "a default method through DefaultImpls": [
    "A.f",
    "g",
    "interface A { fun «f|g»() {} }",
    "class J { void h(A a) { A.DefaultImpls.«f|g»(a); } }",
  ],
  "calls that leave out arguments": [
    "A.f",
    "g",
    "class A { @JvmOverloads fun «f|g»(a: Int = 0, b: Int = 0) {} }",
    "class J { { new A().«f|g»(); new A().«f|g»(1, 2); } }",
  ],
  "the overload that is left when arguments are left out": [
    "A.f",
    "g",
    "class A { @JvmOverloads fun «f|g»(a: Int = 0, b: A, c: Int = 0) {}\nfun f(a: CharSequence) {}\nfun f(a: A, b: Long) {} }",
    'class J { void h(A a) { a.«f|g»(a); a.«f|g»(1, a); a.f(""); a.f(a, 1); } }',
  ],
  "the overload that needs no variable arguments": [
    "A.f",
    "g",
    "class A { fun «f|g»(a: CharSequence) {}\nfun f(vararg a: CharSequence) {} }",
    'class J { void h(A a, String[] all) { a.«f|g»(""); a.f("", ""); a.f(all); } }',
  ],
  "overrides in named and anonymous classes, and their calls": [
    "A.f",
    "g",
    'interface A { fun «f|g»(s: String) }\nfun use(j: J) = j.«f|g»("")\nclass B : J() { override fun «f|g»(s: String) {} }',
    `class J implements A { public void «f|g»(String s) {} void f(int other) { f(1); «f|g»(""); }
      A a = new A() { public void «f|g»(String s) { J.this.«f|g»(s); } }; }`,
  ],
  "a getter that overrides a property": [
    "A.size",
    "n",
    "interface A { val «size|n»: Int }\nfun use(j: J) = j.«size|n»\nclass B : J() { override val «size|n» = 1 }",
    "class J implements A { public int «getSize|getN»() { return new J().«getSize|getN»(); } }",
  ],
  "uses on the parameters of lambdas, and the elements of lists": [
    "A.f",
    "g",
    "class A { fun «f|g»() {} }\nfun each(block: (A) -> Unit) {}\nfun <T> same(t: T) = t",
    `import java.util.*;
     class J { void h(List<A> all, Map<String, A> map, A[] array, Object o) { LibKt.each(a -> { a.«f|g»(); return null; });
       for (var a : all) a.«f|g»(); all.get(0).«f|g»(); map.get("").«f|g»(); array[0].«f|g»(); LibKt.same(array[0]).«f|g»();
       if (o instanceof A a) a.«f|g»(); } <T extends A> void k(T t) { t.«f|g»(); } }`,
  ],
  "an internal member's mangled name": [
    "A.f",
    "g",
    "class A { internal fun «f|g»() {} }",
    "class J { { new A().«f|g»$main(); } }",
  ],
  "a class in types, annotations, literals and Javadoc": [
    "A",
    "Z",
    "annotation class «A|Z» { class N }",
    `import p.«A|Z».N;\n/** {@link «A|Z»} and A */ @«A|Z» class J<T extends «A|Z»> { Object o = «A|Z».class; p.«A|Z».N n = new «A|Z».N();
     String s = "A"; int A; <A> void f(A a) {} }`,
  ],
  "the value of an annotation, which then needs its name": [
    "A.value",
    "path",
    "annotation class A(val «value|path»: String)",
    'class J { @A(«|path = »"a") int x; @A(«value|path» = "b") int y; String f(A a) { return a.«value|path»(); } }',
  ],
  "nothing on a missing library's class": [
    "A.f",
    "g",
    "class A { fun «f|g»() {} }",
    "import lib.Lib;\nclass J extends Lib { void h(Lib l) { l.f(); f(); Lib.f(); l.other().f(1); } }",
  ],
};

for (const [title, [name, newName, kotlin, java]] of Object.entries(renames)) {
  test(`a rename changes ${title}`, async (t) => {
    const { actual, expected } = await renamedIn(t, inPackage(kotlin, java), `p.${name}`, newName);
    t.deepEqual(actual, expected);
  });
}

test("Java on a platform uses the actual class where common code names the expect one", async (t) => {
  const files = {
    "build.gradle": "",
    "src/commonMain/kotlin/A.kt": "expect class A\nfun make(): A = TODO()\ninterface Sink { fun «f|g»(a: A) }",
    "src/jvmMain/kotlin/B.kt": "actual class A { fun sink(): Sink = TODO() }",
    "src/jvmMain/java/J.java": "class J implements Sink { public void «f|g»(A a) { AKt.make().sink().«f|g»(a); } }",
  };
  const { actual, expected } = await renamedIn(t, files, "Sink.f", "g");
  t.deepEqual(actual, expected);
});

test("Java sees the JDK's methods of the classes that Kotlin has its own for", async (t) => {
  const jdk = jar({
    "java/lang/Object": { methods: [["getClass", "()Ljava/lang/Class;"]] },
    "java/lang/Class": { methods: [["getName", "()Ljava/lang/String;"]] },
    "java/lang/Number": { methods: [["intValue", "()I"]] },
  });
  const classpath = [join(folderWith(t, { "jdk.jar": jdk }), "jdk.jar")];
  const files = inPackage(
    "class A(val name: String) { fun f(a: Int) {}\nfun f(a: String) {} }",
    "class J { void h(A a, Long n) { a.f(n.intValue()); a.f(a.getClass().getName()); a.f(getClass().getName()); } }",
  );
  const { project } = await repositoryWith(t, files, { libraries: true, classpath });
  const uses = (symbol) => project.references(symbol).outside.map(({ status }) => status);
  t.deepEqual(project.find("p.A.f").map(uses), [["certain"], ["certain", "certain"]]);
  t.deepEqual(project.find("p.A.name").map(uses), [[]]);
});

const MEMBER = "open class A { open fun f() {} }";

const refusals = {
  "a receiver of unknown type": ["possible-references", "A.f", "g", MEMBER, "class J { { lib.Lib.make().f(); } }"],
  "a receiver that seems to be an array": [
    "possible-references",
    "A.f",
    "g",
    MEMBER,
    "class J { <T> T first(T... all) { return all[0]; } void h(A[] all) { first(all).f(); } }",
  ],
  "a receiver that seems to be an Object": [
    "possible-references",
    "A.f",
    "g",
    MEMBER,
    "class J { void h(Object made) { made.f(); } }",
  ],
  "code that does not parse": ["possible-references", "A.f", "g", MEMBER, "class J { void h(A a) { a ? f ) ( ; } }"],
  "a keyword of Java": ["fixed-name", "A.f", "native", MEMBER, "class J { { new A().f(); } }"],
  "a method that would start to override": [
    "capture",
    "A.f",
    "g",
    MEMBER,
    "class J { A a = new A() { public void g() {} }; }",
  ],
  "a call that would be captured": [
    "capture",
    "A.f",
    "g",
    MEMBER,
    "class J { void g() {} class K extends A { { g(); } } }",
  ],
  "a field that a local would hide": [
    "capture",
    "A.x",
    "y",
    "open class A { @JvmField var x = 0 }",
    "class J extends A { int f(int y) { return x; } }",
  ],
  "a class that would hide one of java.lang": ["capture", "A", "Thread", MEMBER, "class J { Thread t; }"],
  "the name of a Java class": ["collision", "A", "J", MEMBER, "class J {}"],
  "an override of a Java method": [
    "library-override",
    "A.f",
    "g",
    "class A : J() { override fun f() {} }",
    "public class J { public void f() {} }",
  ],
  "a property that an inherited getter implements": [
    "library-override",
    "A.n",
    "m",
    "interface A { val n: Int }",
    "class Base { public int getN() { return 1; } } class J extends Base implements A {}",
  ],
  "a Java declaration": ["fixed-name", "J", "K", "", "class J {}"],
};

for (const [title, [code, name, newName, kotlin, java]] of Object.entries(refusals)) {
  test(`a rename refuses for ${title}`, async (t) => {
    await t.throwsAsync(renamedIn(t, inPackage(kotlin, java), `p.${name}`, newName), { code });
  });
}

test("references lists Java's uses apart, and rename refuses for them", async (t) => {
  const files = inPackage("class A(val n: Int)", "class J { int i = new A(1).‸getN() + lib.Lib.make().‸getN(); }");
  const { project, marks } = await repositoryWith(t, files);
  const [symbol] = project.find("p.A.n");
  const { certain, outside } = project.references(symbol);
  t.deepEqual(certain, []);
  t.deepEqual(
    outside.map(({ filename, info, status }) => [filename, info.start.index, status]),
    [
      [...marks[0], "certain"],
      [...marks[1], "possible"],
    ],
  );
  t.throws(() => rename(project, symbol, "m"), { code: "outside-use" });
});
