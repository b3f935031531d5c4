import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import test from "ava";
import fc from "fast-check";
import { CancellationTokenSource } from "vscode-jsonrpc/node.js";
import { editorAt, editorIn, positionAt } from "../helpers/editor.js";
import { folderWith } from "../helpers/folders.js";

/** Each file has several versions, which change what the names in the others mean. */
const VERSIONS = {
  "core/src/main/kotlin/Shape.kt": [
    "package p\nopen class Shape { open fun area() = 1 }\nfun make() = Disc()",
    "package p\n\nopen class Shape : Named()\nfun make() = Shape()\nfun Shape.area() = 2",
    "package p\nopen class Shape { fun area() = make(). }\nfun make(): Shape = TODO()",
    "package q\nopen class Shape",
  ],
  "core/src/main/kotlin/deep/Disc.kt": [
    "package p\nclass Disc : Shape() { override fun area() = 3; val name = 1 }",
    "package p\nclass Disc : Shape()\nfun print(a: Any) {}",
    "package p\ntypealias Disc = Shape\nfun isDisc(s: Shape): Boolean { contract { returns(true) implies (s is Named) }; return true }",
  ],
  "core/src/main/java/p/Named.java": [
    "package p;\npublic class Named { public int getName() { return 1; } }",
    "package p;\n\npublic class Named { public int area() { return 1; } }",
  ],
  "app/src/main/kotlin/Main.kt": [
    "package p\nfun main() { print(make().area() + make().name + lib().name) }",
    "package r\nimport p.*\nimport q.*\nval s: Shape = make()\nval a = if (isDisc(s)) s.name else s.area()",
  ],
  "other/src/main/kotlin/Twin.kt": [
    "package p\nfun make() = 1\nval t = make()",
    "package q\nclass Shape { val name = 1 }",
  ],
  "app/build.gradle.kts": [
    'dependencies { implementation(project(":core")) }',
    'dependencies { implementation(project(":other")) }',
  ],
};
const NAMES = Object.keys(VERSIONS);
const SEED = Number(process.env.SEED ?? 1);

async function answersOf(editor, texts) {
  const answers = [];
  for (const [name, text] of [...texts].filter(([each]) => each.endsWith(".kt")).sort()) {
    for (const { index } of text.matchAll(/\b(?:area|make|name|print|Shape)\b/g)) {
      const params = { position: positionAt(text, index), context: { includeDeclaration: true } };
      const { items } = await editor.ask("completion", name, { position: positionAt(text, index + 2) });
      const found = await Promise.all(
        ["definition", "references", "hover"].map((method) => editor.ask(method, name, params)),
      );
      answers.push([
        name,
        index,
        JSON.stringify(found).replace(/file:[^"]*signatures/g, ""),
        items.map(({ label }) => label).join(),
      ]);
    }
  }
  return answers;
}

test.serial("after any edits, on the disk or not, each answer is that of a fresh server", async (t) => {
  const disk = new Map(NAMES.map((name) => [name, VERSIONS[name][0]]));
  const root = folderWith(t, {
    ...Object.fromEntries(disk),
    "settings.gradle.kts": "",
    "core/build.gradle.kts": "",
    "other/build.gradle.kts": "",
  });
  const [editor, open] = [await editorIn(t, root), new Map()];
  const changes = {
    type: (name, text) => !name.endsWith(".kts") && (open.set(name, text), editor.type(name, text)),
    close: (name) => open.delete(name) && editor.shut(name),
    write(name, text) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), text);
      disk.set(name, text);
    },
    replace(name, text) {
      changes.write(`${name}~`, text);
      renameSync(join(root, `${name}~`), join(root, name));
      disk.set(name, text).delete(`${name}~`);
    },
    remove(name) {
      rmSync(join(root, name.includes("deep") ? dirname(name) : name), { recursive: true, force: true });
      disk.delete(name);
    },
  };
  const change = fc.tuple(
    fc.constantFrom(...Object.keys(changes), "type", "write"),
    fc.constantFrom(...NAMES),
    fc.nat(11),
  );
  for (const round of fc.sample(fc.array(change, { minLength: 1, maxLength: 4 }), {
    seed: SEED,
    numRuns: Number(process.env.ROUNDS ?? 10),
  })) {
    for (const [kind, name, version] of round)
      await changes[kind](name, VERSIONS[name][version % VERSIONS[name].length]);
    const [fresh, texts] = [await editorIn(t, root, { server: "fresh" }), new Map([...disk, ...open])];
    for (const [name, text] of open) await fresh.type(name, text);
    t.deepEqual(await answersOf(editor, texts), await answersOf(fresh, texts), JSON.stringify(round));
    await fresh.close();
  }
});

test.serial("it serves an unsaved buffer without a folder", async (t) => {
  const editor = await editorIn(t, folderWith(t, {}), { hasFolder: false });
  await editor.type("untitled:1", "val a = 1\nval b = a");
  t.like(await editor.ask("definition", "untitled:1", { position: { line: 1, character: 8 } }), [
    { uri: "untitled:1", range: { start: { line: 0 } } },
  ]);
});

test.serial("it outlives a failing request, and a file past the limits", async (t) => {
  const { ask, here, hear, type } = await editorAt(t, "val a = 1\nval b = ▶a");
  await t.throwsAsync(ask("hover", "Gone.kt", { position: { line: 0, character: 0 } }), { message: /Gone\.kt/ });
  await t.throwsAsync(ask("definition", "A.kt", {}));
  await type("Deep.kt", `val x = ${"(".repeat(5000)}`);
  t.regex((await hear(({ uri }) => uri?.endsWith("Deep.kt"))).diagnostics[0].message, /nests deeper/);
  t.deepEqual(await ask("documentSymbol", "Deep.kt"), []);
  t.is((await here("definition")).length, 1);
});

test.serial("a long request lets the outline go first, and can be cancelled", async (t) => {
  const uses = Array.from({ length: 600 }, (_, at) => [`U${at}.kt`, `fun u${at}() {${" used();".repeat(100)} }`]);
  const { ask, here, cursor } = await editorAt(t, { "A.kt": "fun ▶used() {}", ...Object.fromEntries(uses) });
  const source = new CancellationTokenSource();
  const references = ask("references", "A.kt", { position: cursor.position, context: {} }, source.token);
  t.is((await here("documentSymbol")).length, 1);
  source.cancel();
  await t.throwsAsync(references, { message: "cancelled" });
});

test.serial("a wrong setting is reported, and the server starts", async (t) => {
  const { hear, here } = await editorAt(t, "val a = 1\nval b = ▶a", { settings: { libraries: false, exlude: [] } });
  t.regex((await hear(({ method }) => method === "window/showMessage")).message, /no setting "exlude".*exclude/);
  t.is((await here("definition")).length, 1);
});
