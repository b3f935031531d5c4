import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { applied, editorAt } from "../helpers/editor.js";

const capabilities = { workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["rename"] } } };

test.serial("a rename changes Kotlin, Java and XML, moves the file, and writes nothing", async (t) => {
  const before = {
    "Lamp.kt": "package p\r\nclass ▶Lamp\r\nval a = Lamp()\r\n",
    "Room.java": "package p;\nclass Room { Lamp lamp; }\n",
    "room.xml": "<p.Other/>\n",
  };
  const { here, files, root, nameOf } = await editorAt(t, before, { capabilities });
  t.like(await here("prepareRename"), { placeholder: "Lamp", range: { start: { line: 1, character: 6 } } });
  await here("references", { context: {} });
  writeFileSync(join(root, "room.xml"), (files["room.xml"] = "<p.Lamp/>\n"));
  const { documentChanges } = await here("rename", { newName: "Bulb" });
  const { oldUri, newUri } = documentChanges.pop();
  const after = documentChanges.map(({ textDocument: { uri }, edits }) => [
    nameOf(uri),
    applied(files[nameOf(uri)], edits),
  ]);
  t.deepEqual(
    Object.fromEntries(after),
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll("Lamp", "Bulb")])),
  );
  t.deepEqual([oldUri, newUri].map(nameOf), ["Lamp.kt", "Bulb.kt"]);
  t.is(readFileSync(join(root, "Room.java"), "utf8"), before["Room.java"]);
});

test.serial("a client that cannot move files gets plain changes, and a message", async (t) => {
  const { here, hear, uriOf } = await editorAt(t, { "Lamp.kt": "class ▶Lamp" });
  t.is(applied("class Lamp", (await here("rename", { newName: "Bulb" })).changes[uriOf("Lamp.kt")]), "class Bulb");
  t.regex((await hear(({ method }) => method === "window/showMessage")).message, /keeps the name Lamp\.kt/);
});

const refusals = [
  ["val ▶a = 1\nfun f(b: Int) = a + b", /change its meaning\nA\.kt:2:17: /],
  ["val a = ▶listOf(1)", /kotlin\.collections\.listOf is declared in a library/],
  ["val ▶a = 1\nval c = a.", /A\.kt has a syntax error/],
  ["val a = ▶1", /no name to rename/],
  ["package p\nimport p.Widget as W\nclass Widget\nval a = ▶W()", /W stands for Widget here/],
];

for (const [source, message] of refusals)
  test.serial(`a rename is refused: ${message.source}`, async (t) => {
    await t.throwsAsync((await editorAt(t, source)).here("rename", { newName: "b" }), { message });
  });
