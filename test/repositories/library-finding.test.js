import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { execFile } from "node:child_process";
import { delimiter, dirname, join } from "node:path";
import { promisify } from "node:util";
import test from "ava";
import { CLI, cli, folderWith, records } from "../helpers/folders.js";
import { classFile, jar, jimage, zip } from "../helpers/jars.js";
import { source, textOf } from "../helpers/libraries.js";

const { openLibraries } = await source("node/libraries/open-libraries");
const { compareVersions } = await source("node/libraries/versions");

const tag = (name, content) => (content ? `<${name}>${content}</${name}>` : "");
const coordinates = (text) =>
  ["groupId", "artifactId", "version", "scope"].map((name, at) => tag(name, text.split(":")[at])).join("");
const dependencies = (...list) =>
  tag("dependencies", list.map((each) => tag("dependency", coordinates(each))).join(""));
const managed = (...list) => tag("dependencyManagement", dependencies(...list));
const pom = (own, ...parts) =>
  `<?xml version="1.0"?><!-- <project> --><project>${coordinates(own)}${parts.join("")}</project>`;

function inMaven(artifact, files) {
  const [group, name, version] = artifact.split(":");
  const folder = `.m2/repository/${group.replaceAll(".", "/")}/${name}/${version}`;
  return Object.fromEntries(
    Object.entries(files).map(([type, content]) => [`${folder}/${name}-${version}.${type}`, content]),
  );
}

const jdk = (folder, version) => ({
  [`${folder}/release`]: `JAVA_VERSION="${version}"\n`,
  [`${folder}/lib/modules`]: jimage(["java/lang/Object"], ["java/lang"]),
});

const LIB = jar({ "org/lib/A": { superclass: "org/base/B" } });
const BASE = jar({ "org/base/B": {} });
const bom = (name, version) =>
  inMaven(name, { pom: pom(name, tag("packaging", "pom"), managed(`org.lib:lib:${version}`)) });
const HOME = {
  ...jdk("jdk", "17.0.1"),
  ...inMaven("org.lib:lib:1.2", { jar: LIB }),
  ...inMaven("org.lib:lib:1.9", { jar: LIB }),
  ...inMaven("org.lib:lib:1.10", { jar: LIB, pom: pom("org.lib:lib:1.10", dependencies("org.base:base:1")) }),
  ".gradle/caches/modules-2/files-2.1/org.lib/lib/1.5/0a1b/lib-1.5.jar": LIB,
  ".gradle/caches/modules-2/files-2.1/org.lib/lib/1.11/0a1b/lib-1.11-sources.jar": LIB,
  ...inMaven("com.fat:all:9", { jar: LIB }),
  ...inMaven("org.base:base:1", { jar: BASE }),
  ...inMaven("org.base:base:2", { jar: BASE }),
  ...inMaven("org.top:top:1", { jar: zip({}), pom: pom("org.top:top:1", dependencies("org.lib:lib:1.9")) }),
  ...bom("org.bom:bom:1", "1.2"),
  ...bom("org.springframework.boot:spring-boot-dependencies:3", "1.9"),
  "app/.git/HEAD": "",
  "app/src/A.kt": "package app\nimport org.lib.A.Nested\nimport gone.f\nimport app.B\nimport kotlin.text.*\n",
};

function open(home, { imports = ["org.lib"], platform = "test", env, ...options } = {}) {
  const warnings = [];
  const libraries = openLibraries({
    roots: [join(home, "app/src/A.kt")],
    importedPackages: () => imports,
    onWarning: ({ message }) => warnings.push(message),
    machine: { home, platform, env: { JAVA_HOME: join(home, "jdk"), ...env } },
    ...options,
  });
  const found = () => libraries.report().libraries.map(({ name, version }) => `${name} ${version}`);
  return { ...libraries, warnings, found };
}

const gradle = (text, more) => ({ "app/build.gradle.kts": text, ...more });
const catalog = (text) =>
  gradle("", { "app/gradle/libs.versions.toml": `[versions]\nthe-lib = "1.2"\n[libraries]\n${text}` });
const maven = (...parts) => ({ "app/pom.xml": pom("app:app:1", ...parts) });
const builds = [
  ["no build", {}, "1.10"],
  ["a string", gradle('api("org.lib:lib:1.5")'), "1.5"],
  ["a comment", gradle('// api("org.lib:lib:1.5")'), "1.10"],
  ["a variable", gradle('val v = "1.2"\napi("org.lib:lib:$v")'), "1.2"],
  ["a property", gradle('api("org.lib:lib:${property("a.v")}")', { "app/gradle.properties": "a.v=1.9" }), "1.9"],
  ["Groovy's named arguments", { "app/build.gradle": "api group: 'org.lib', name: 'lib', version: '1.2'" }, "1.2"],
  ["a range", gradle('api("org.lib:lib:[1.0,1.9)")'), "1.5"],
  ["a version that is not cached", gradle('api("org.lib:lib:7")'), "1.10"],
  ["a platform", gradle('api(platform("org.bom:bom:1")); api("org.lib:lib")'), "1.2"],
  ["Spring Boot's plugin", gradle('plugins { id("org.springframework.boot") version "3" }; api("org.lib:lib")'), "1.9"],
  ["Gradle's conflict", gradle('api("org.lib:lib:1.2"); api("org.top:top:1")'), "1.9"],
  ["a catalog's reference", catalog('a = { module = "org.lib:lib", version.ref = "the-lib" }'), "1.2"],
  ["a catalog's group and name", catalog('a = { group = "org.lib", name = "lib", version = "1.5" }'), "1.5"],
  ["a catalog's string", catalog('a = "org.lib:lib:1.9"'), "1.9"],
  ["a POM's property", maven(tag("properties", tag("v", "1.2")), dependencies("org.lib:lib:${v}")), "1.2"],
  ["a POM's parent", maven(tag("parent", coordinates("org.bom:bom:1")), dependencies("org.lib:lib")), "1.2"],
  ["a POM's import", maven(managed("org.bom:bom:1:import"), dependencies("org.top:top:1")), "1.2"],
  ["a POM's transitive dependency", maven(dependencies("org.top:top:1")), "1.9"],
  ["Maven's conflict", maven(dependencies("org.top:top:1", "org.lib:lib:1.2")), "1.2"],
  [
    "a POM that goes in circles",
    maven(tag("properties", tag("v", "${v}${v}")), managed("app:app:1:import"), dependencies("org.lib:lib:${v}")),
    "1.10",
  ],
];

for (const [name, files, version] of builds)
  test(`${name} leads to version ${version}`, (t) => {
    t.deepEqual(open(folderWith(t, { ...HOME, ...files })).found(), ["JDK 17.0.1", `org.lib:lib ${version}`]);
  });

test("versions are ordered by their numbers, and pre-releases come first", (t) => {
  const versions = ["1.0-alpha2", "1.0-alpha10", "1.0-M1", "1.0-RC1", "1.0-SNAPSHOT", "1.0", "1.0.1", "1.9", "1.10"];
  t.deepEqual(versions.toReversed().sort(compareVersions), versions);
});

test("a library is guessed only once a signature needs it, in the version of that library's POM", (t) => {
  const libraries = open(folderWith(t, HOME));
  t.false(libraries.hasPackage("org.base", true));
  t.regex(textOf(libraries, "org.lib", "A"), /: org\.base\.B/);
  t.regex(textOf(libraries, "org.base", "B"), /class B/);
  t.is(libraries.found().at(-1), "org.base:base 1");
});

test("a build's own artifact is not taken from the cache", (t) => {
  const home = folderWith(t, { ...HOME, "app/pom.xml": pom("org.base:base:2") });
  t.false(open(home, { imports: ["org.base"] }).hasPackage("org.base", true));
});

test("a damaged jar that the build names gets a warning, and no other version stands in", (t) => {
  const files = { ...HOME, ...gradle('api("org.lib:lib:3")'), ...inMaven("org.lib:lib:3", { jar: "oops" }) };
  const libraries = open(folderWith(t, files));
  t.false(libraries.hasPackage("org.lib", true));
  t.deepEqual(libraries.warnings, ["this library counts as missing: it is cut short, or is no zip file"]);
});

test("the index follows downloads, deletions and edits of the build, and survives damage", (t) => {
  const home = folderWith(t, HOME);
  const version = () => open(home).found().at(-1);
  t.is(version(), "org.lib:lib 1.10");
  const added = join(home, Object.keys(inMaven("org.lib:lib:2", { jar: "" }))[0]);
  mkdirSync(dirname(added));
  writeFileSync(added, LIB);
  t.is(version(), "org.lib:lib 2");
  rmSync(added);
  t.is(version(), "org.lib:lib 1.10");
  for (const wanted of ["1.2", "1.10"]) {
    writeFileSync(join(home, "app/build.gradle"), `api "org.lib:lib:${wanted}"`);
    t.is(version(), `org.lib:lib ${wanted}`);
  }
  const folder = join(home, ".cache/kotlin-ast");
  for (const file of readdirSync(folder)) writeFileSync(join(folder, file), "junk");
  t.is(version(), "org.lib:lib 1.10");
});

test("without a build, the caches are not searched until an imported package is asked for", (t) => {
  const home = folderWith(t, HOME);
  const libraries = open(home);
  const stored = () => readdirSync(join(home, ".cache/kotlin-ast")).length;
  t.deepEqual(libraries.signatures("app", "A"), []);
  t.false(libraries.hasPackage("com", false));
  t.is(libraries.signatures("java.lang", "Missing").length, 0);
  const before = stored();
  t.true(libraries.hasPackage("org", false));
  t.is(stored(), before + 1);
});

test("libraries are found though the index cannot be written", (t) => {
  t.is(
    open(folderWith(t, { ...HOME, ".cache": "a file" }))
      .found()
      .at(-1),
    "org.lib:lib 1.10",
  );
});

const systems = [
  ["linux", "Android/Sdk", ".cache/kotlin-ast"],
  ["darwin", "Library/Android/sdk", "Library/Caches/kotlin-ast"],
  ["win32", "AppData/Local/Android/Sdk", "AppData/Local/kotlin-ast/Cache"],
];

for (const [platform, sdk, cache] of systems)
  test(`${platform} has the build's toolchain, its Android platform and an index`, (t) => {
    const android = [33, 34].map((level) => [
      `${sdk}/platforms/android-${level}/android.jar`,
      jar({ "android/os/A": {} }),
    ]);
    const build = gradle("kotlin { jvmToolchain(99) }\nandroid { compileSdk = 33 }");
    const home = folderWith(t, { ...HOME, ...jdk(".jdks/x", "99"), ...build, ...Object.fromEntries(android) });
    t.deepEqual(open(home, { platform, imports: ["android.os"] }).found(), ["JDK 99", "Android 33"]);
    t.not(readdirSync(join(home, cache)).length, 0);
  });

test("a classpath takes folders and wildcards, searches no cache, and sees a rebuilt jar", (t) => {
  const home = folderWith(t, { ...HOME, "lib/a.jar": jar({ "a/A": {} }), "classes/b/B.class": classFile("b/B") });
  const packages = () => open(home, { classpath: [join(home, "lib/*"), join(home, "classes")] }).packages();
  t.deepEqual(packages(), ["java.lang", "a", "b"]);
  writeFileSync(join(home, "lib/a.jar"), jar({ "other/A": {} }));
  t.deepEqual(packages(), ["java.lang", "other", "b"]);
});

function callOptions(t, files) {
  const home = folderWith(t, { ...HOME, ...files });
  const unset = { XDG_CACHE_HOME: "", GRADLE_USER_HOME: "", MAVEN_OPTS: "", MAVEN_ARGS: "" };
  return { cwd: join(home, "app"), env: { ...unset, HOME: home, USERPROFILE: home, JAVA_HOME: join(home, "jdk") } };
}

test("the command says what it found, why, and what to do about the rest", (t) => {
  const { stdout, stderr, status } = cli(
    ["libraries", "."],
    callOptions(t, gradle('import x.Y\napi("org.lib:lib:1.2")')),
  );
  t.regex(stdout, /^org\.lib:lib 1\.2 \(build\.gradle\.kts names it\)\n.*lib-1\.2\.jar\n {2}org\.lib\n/m);
  t.regex(stdout, /build the project once.*\n {2}gone\n$/);
  t.deepEqual([stderr, status], ["2 libraries; 1 imported package without one\n", 0]);
});

test("the command warns of a bad jar on the classpath, and refuses one that does not exist", (t) => {
  const options = callOptions(t, { "app/a.jar": LIB, "app/bad.jar": "" });
  const { stdout, stderr } = cli(["libraries", "--json", "--classpath", `a.jar${delimiter}bad.jar`, "src"], options);
  t.deepEqual(
    records(stdout).map(({ status }) => status),
    ["found", "found", "unreadable", "missing"],
  );
  t.like(records(stderr), [{ code: "bad-library", severity: "warning" }]);
  const refused = cli(["libraries", "--classpath", "none.jar", "src"], options);
  t.is(refused.status, 2);
  t.regex(refused.stderr, /none\.jar: no such file/);
});

test("processes that make the index at once agree", async (t) => {
  const options = callOptions(t);
  const call = () => promisify(execFile)(process.execPath, [CLI, "libraries", "src"], options);
  const outputs = [...(await Promise.all([call(), call()])), await call()].map(({ stdout }) => stdout);
  t.regex(outputs[0], /org\.lib:lib 1\.10/);
  t.is(new Set(outputs).size, 1);
});
