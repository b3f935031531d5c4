import test from "ava";
import { parse, write } from "kotlin-ast";
import install from "../../examples/install-library.js";

/** What is in «» is added, and what is in ‹› goes. */
const templates = {
  "packages in apply, with two spaces": [
    "MainApplication.kt",
    `package demo

import android.app.Application
«import com.example.beacon.Beacon
import com.example.beacon.BeaconPackage
»import com.facebook.react.PackageList

class MainApplication : Application(), ReactApplication {
  override val host = object : Host(this) {
    override fun getPackages(): List<ReactPackage> =
        PackageList(this).packages.apply {
          // Packages that are not linked by themselves go here.
«          add(BeaconPackage())
»        }
  }

  override fun onCreate() {
    super.onCreate() // first
«    Beacon.start(this)
»
    // Native code
    load()
  }
}
`,
  ],
  "packages in a variable, with tabs, CRLF and no onCreate": [
    "app/MainApplication.kt",
    `/* Licence */
package demo

«import com.example.beacon.Beacon
import com.example.beacon.BeaconPackage

»class App : MultiDexApplication() {
\tfun getPackages(): List<ReactPackage> {
\t\tval all = PackageList(this).packages
«\t\tall.add(BeaconPackage())
»\t\t// all.add(Other())
\t\treturn all
\t}
«
\toverride fun onCreate() {
\t\tsuper.onCreate()
\t\tBeacon.start(this)
\t}
»}
`.replaceAll("\n", "\r\n"),
  ],
  "packages as an argument, and an expression body": [
    "MainApplication.kt",
    `«import com.example.beacon.Beacon
import com.example.beacon.BeaconPackage
»import java.io.File

class MainApplication : android.app.Application() {
    val host by lazy { hostOf(packageList = PackageList(this).packages«.apply { add(BeaconPackage()) }») }

    override fun onCreate() ‹= ›«{
        »super.onCreate()«
        Beacon.start(this)
    }»
}
`,
  ],
  "a build script": [
    "build.gradle.kts",
    `buildscript { dependencies { classpath("a:b:1") } }

plugins {
    id("com.android.application") // the app
«    id("com.example.beacon")
»}

dependencies {
«    implementation("com.example:beacon:1.4.0")
»}
`,
  ],
  "a build script that has another version": [
    "build.gradle.kts",
    `plugins {\n  java\n«  id("com.example.beacon")\n»}\ndependencies { api("com.example:beacon:1.0.0") }\n`,
  ],
};

for (const [title, [filename, marked]] of Object.entries(templates)) {
  test(`the installer on ${title}`, (t) => {
    const run = (text) => write(install(parse(text, { filename })));
    const after = marked.replace(/‹[^]*?›|[«»]/g, "");
    t.is(run(marked.replace(/«[^]*?»|[‹›]/g, "")), after);
    t.is(run(after), after);
  });
}

test("the installer names the anchor that it misses", (t) => {
  const run = (filename, text) => () => install(parse(text, { filename }));
  t.throws(run("MainApplication.kt", "class A : Application()"), { message: /found no PackageList/ });
  t.throws(run("MainApplication.kt", "val a = PackageList(this).packages"), {
    message: /no class that extends Application/,
  });
  t.throws(run("build.gradle.kts", "plugins {}"), { message: /no dependencies \{ \} block/ });
});
