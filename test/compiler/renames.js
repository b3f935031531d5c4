// node test/compiler/renames.js [--count 200] [--seed 1] DIR... [-- KOTLINC-ARGUMENT...]
// Renames random declarations of a project, one on top of the other, and has kotlinc compile a copy of the result.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { bind, KotlinRenameError, parse, rename, select, write } from "kotlin-ast";
import { parseFiles } from "kotlin-ast/node";

const [own, compilerArguments = []] = process.argv
  .slice(2)
  .join("\0")
  .split("\0--\0")
  .map((part) => part.split("\0"));
const options = { count: { type: "string", default: "200" }, seed: { type: "string", default: "1" } };
const { values, positionals } = parseArgs({ args: own, options, allowPositionals: true });

const files = new Map();
for await (const { path, ast, error } of parseFiles(positionals)) {
  if (error) throw error;
  files.set(path, ast);
}

const randoms = fc.sample(fc.noBias(fc.nat()), { seed: Number(values.seed), numRuns: 20 * values.count });
const pick = (list) => list[randoms.pop() % list.length];
const refused = {};
for (let accepted = 0; accepted < values.count;) {
  const project = bind(files.values());
  const declarations = [...files.values()].flatMap((file) =>
    select(file, "KlassDeclaration[name], KlassTypeParameter"),
  );
  const node = pick(declarations);
  // One in four takes a name that the project has already, which is what can collide or capture.
  const name = pick([0, 1, 2, 3]) === 0 ? pick(declarations).name : `${node.name}${accepted}`;
  if (name === node.name || node.name === "_" || name === "_") continue;
  try {
    for (const file of rename(project, project.symbolOf(node), name))
      files.set(file.filename, parse(write(file), { filename: file.filename }));
    accepted++;
  } catch (error) {
    if (!(error instanceof KotlinRenameError)) throw error;
    refused[error.code] = (refused[error.code] ?? 0) + 1;
  }
}
console.log(`${values.count} renames accepted; refused:`, refused);

const folder = mkdtempSync(join(tmpdir(), "kotlin-ast-"));
const copies = [...files].map(([path, file]) => {
  const copy = join(folder, path);
  mkdirSync(dirname(copy), { recursive: true });
  writeFileSync(copy, write(file));
  return copy;
});
const common = copies.filter((path) => path.includes("commonMain"));
const platforms = common.length > 0 ? ["-Xmulti-platform", `-Xcommon-sources=${common}`] : [];
const corpus = execFileSync("test/compiler/kotlin-oracle", ["corpus"], { encoding: "utf8" }).trim();
const kotlinc = join(corpus, "../node_modules/kotlin-compiler/bin/kotlinc");
const { status } = spawnSync(
  "bash",
  [kotlinc, "-nowarn", ...platforms, ...compilerArguments, "-d", join(folder, "classes"), ...copies],
  { stdio: "inherit" },
);
console.log(status === 0 ? "kotlinc compiles the result" : `kotlinc fails on the result, which is in ${folder}`);
if (status === 0) rmSync(folder, { recursive: true });
process.exitCode = status ?? 1;
