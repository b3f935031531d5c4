import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Compares text with a snapshot file. `root` is where `.override-test-data` is looked for. */
export function matchSnapshot(t, path, actual, root = ".") {
  const expected = existsSync(path) ? readFileSync(path, "utf8") : undefined;
  if (actual !== expected && existsSync(join(root, ".override-test-data"))) {
    writeFileSync(path, actual);
    t.fail(`data updated: ${path}`);
  } else {
    t.is(actual, expected, `${path} is missing or differs; see .override-test-data.example`);
  }
}
