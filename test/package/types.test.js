import test from "ava";
import { node } from "../helpers/folders.js";

test("the public types narrow, and catch mistakes", (t) => {
  const flags = ["--ignoreConfig", "--noEmit", "--strict", "--module", "nodenext"];
  t.deepEqual(node(["node_modules/typescript/bin/tsc", ...flags, "test/types/api.ts"]), {
    status: 0,
    stdout: "",
    stderr: "",
  });
});
