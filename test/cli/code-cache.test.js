// The command starts from bytecode that the build has kept, which must never stand in for other code.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "ava";
import { folderWith, node } from "../helpers/folders.js";

const COUNT_ACCEPTED = `data:text/javascript,import vm from "node:vm";
  let accepted = 0;
  vm.Script = class extends vm.Script { constructor(...args) { super(...args); accepted += this.cachedDataRejected === false; } };
  process.on("exit", () => (process.exitCode = accepted));`;

function copyOfCommand(t) {
  const cwd = folderWith(t, { "A.kt": "val a = 1" });
  cpSync("dist", join(cwd, "dist"), { recursive: true });
  const files = readdirSync(join(cwd, "dist/cli")).map((name) => join(cwd, "dist/cli", name));
  const summary = (...flags) => node([...flags, "dist/cli.cjs", "summary", "A.kt"], { cwd });
  return { summary, caches: files.filter((path) => path.endsWith(".cache")) };
}

test("V8 takes the caches, and the output is the same without them", (t) => {
  const { summary, caches } = copyOfCommand(t);
  const { status, stdout } = summary("--import", COUNT_ACCEPTED);
  t.true(status >= 2, "those of the parser and of the mapper");
  for (const cache of caches) rmSync(cache);
  t.like(summary(), { status: 0, stdout });
});

test("a chunk that is patched to the same length is compiled anew", (t) => {
  const { summary, caches } = copyOfCommand(t);
  for (const chunk of caches.map((cache) => cache.replace(/(?<=\.cjs)\..*/, "")))
    writeFileSync(chunk, readFileSync(chunk, "utf8").replaceAll("KlassLiteral", "KlassLateral"));
  t.regex(summary().stdout, /KlassLateral/);
});
