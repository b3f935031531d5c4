import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import test from "ava";
import { CLI, folderWith, run } from "../helpers/folders.js";

test("Neovim goes to a definition, renames, shows an error and completes", (t) => {
  const cwd = folderWith(t, {
    "Cart.kt": "class Cart { fun total() = 0 }\n",
    "Main.kt": 'val é = "😀" + Cart().total()\n',
  });
  const args = ["--headless", "--clean", "-n", "-c", `luafile ${resolve("test/integration/neovim.lua")}`];
  const { stdout } = run("nvim", args, { cwd, env: { CLI, NODE: process.execPath }, timeout: 120_000 });
  t.deepEqual(JSON.parse(stdout), { definition: ["Cart.kt", "total"], errorLine: 1, completion: "sum" });
  t.is(readFileSync(join(cwd, "Cart.kt"), "utf8"), "class Cart { fun sum() = 0 }\n");
  t.is(readFileSync(join(cwd, "Main.kt"), "utf8"), 'val é = "😀" + Cart().sum()\n');
});
