// Installs the package as users do, in empty folders outside the checkout.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import test from "ava";
import { checkExamples } from "../helpers/docs.js";
import { folderWith, node, run } from "../helpers/folders.js";

function succeed(command, args, cwd) {
  const { status, stdout, stderr } = run(command, args, { cwd });
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} ended with status ${status}\n${stdout}${stderr}`);
  return stdout;
}

const consumer = `
import { byDescription, astDrop, build, kotlinMapper, parse, select, transform, visit, type KlassFile } from "kotlin-ast";
import { TreeMapBuilder } from "kotlin-ast/core";
import { readSource, type SourceFile } from "kotlin-ast/node";

const file: KlassFile = parse("fun f() {}");
for (const node of file.children) {
  if (node.kind === "KlassDeclaration" && node.keyword === "fun") node.body?.statements.length satisfies number | undefined;
  // @ts-expect-error A type alias has no body.
  if (node.kind === "KlassDeclaration" && node.keyword === "typealias") node.body;
}
visit(file, { KlassCall: (call, path) => [call.arguments.length, path.parent?.kind] });
// @ts-expect-error No such kind.
visit(file, { KlassCal() {} });
transform(file, { KlassIdentifier: (node) => node.copy({ name: "g" }) }) satisfies KlassFile;
select(file, 'KlassBlock > KlassCall[name="f"]')[0]?.callee;
build("KlassDeclaration", { keyword: "fun", name: "g" }).parameters;
kotlinMapper.convert(byDescription("functionBody"), () => astDrop());
// @ts-expect-error No such rule.
kotlinMapper.convert(byDescription("functionBdy"), () => astDrop());
// @ts-expect-error Nodes are immutable.
file.statements = [];
new TreeMapBuilder().map(file);
readSource satisfies (path: string) => SourceFile;
`;

function checkInstall(t, specifier) {
  const cwd = folderWith(t, { "package.json": "{}", "consumer.mts": consumer, "consumer.cts": consumer });
  succeed("npm", ["install", "--no-audit", "--no-fund", specifier], cwd);
  cpSync("examples", join(cwd, "examples"), { recursive: true });
  writeFileSync(join(cwd, "examples/package.json"), '{ "type": "module" }');
  t.regex(
    succeed("npx", ["--no", "kotlin-ast", "summary", "examples/kotlin/Greeter.kt"], cwd),
    /KlassLoopStatement\(for\)/,
  );
  const use = 'console.log(k.parse("class A").declarations[0].name, typeof n.parseFiles, typeof c.fromAntlr)';
  for (const [type, load] of [
    ["module", "await import"],
    ["commonjs", "require"],
  ]) {
    const script = `const [k, n, c] = [${["", "/node", "/core"].map((entry) => `${load}("kotlin-ast${entry}")`)}]; ${use}`;
    t.is(node([`--input-type=${type}`, "-e", script], { cwd }).stdout, "A function function\n");
  }
  const tsc = [
    resolve("node_modules/typescript/bin/tsc"),
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "consumer.mts",
    "consumer.cts",
  ];
  t.like(node(tsc, { cwd }), { status: 0, stdout: "" });
  checkExamples(t, "README.md", cwd, "node_modules/.bin/kotlin-ast");
}

test.serial("the packed tarball", (t) => {
  const folder = folderWith(t);
  const name = succeed("npm", ["pack", "--silent", "--pack-destination", folder]).trim().split("\n").at(-1);
  checkInstall(t, join(folder, name));
});

test.serial("the last commit, from a git URL", (t) => checkInstall(t, `git+${pathToFileURL(".")}`));

test.serial("the browser bundle is at most 200 KB gzipped, and imports nothing", (t) => {
  const bundle = readFileSync("dist/kotlin-ast.min.js", "utf8");
  t.true(gzipSync(bundle).length <= 200_000);
  t.notRegex(bundle, /\bfrom ?["'][\w:@]|\brequire\(|["']node:/);
});
