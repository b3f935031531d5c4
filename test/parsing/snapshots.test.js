import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { parse, parseRaw, print } from "kotlin-ast";
import { fixturesIn } from "../helpers/fixtures.js";
import { folderWith } from "../helpers/folders.js";
import { matchSnapshot } from "../helpers/snapshots.js";

for (const [folder, tolerant] of [
  ["testdata", false],
  ["testdata/broken", true],
]) {
  for (const { path, text, options } of fixturesIn(folder)) {
    for (const [tree, read] of Object.entries({ raw: parseRaw, summary: parse })) {
      for (const view of ["ast", "info"]) {
        const snapshot = path.replace(/kts?\.txt$/, `${tree}.${view}.txt`);
        test(snapshot, (t) =>
          matchSnapshot(t, snapshot, print(read(text, { ...options, tolerant }), { info: view === "info" })),
        );
      }
    }
  }
}

async function attempt(t, root, actual) {
  const result = await t.try((inner) => matchSnapshot(inner, join(root, "a.txt"), actual, root));
  result.discard();
  return result.passed ? "passed" : result.errors[0].message;
}

for (const [state, files] of Object.entries({ missing: {}, differing: { "a.txt": "old" } })) {
  test(`without the override file, a ${state} snapshot fails and nothing is written`, async (t) => {
    const root = folderWith(t, files);
    t.regex(await attempt(t, root, "new"), /is missing or differs/);
    t.is(existsSync(join(root, "a.txt")) ? readFileSync(join(root, "a.txt"), "utf8") : undefined, files["a.txt"]);
  });

  test(`with the override file, a ${state} snapshot is rewritten, fails once and then passes`, async (t) => {
    const root = folderWith(t, { ...files, ".override-test-data": "" });
    t.regex(await attempt(t, root, "new"), /data updated/);
    t.is(readFileSync(join(root, "a.txt"), "utf8"), "new");
    t.is(await attempt(t, root, "new"), "passed");
  });
}
