// Installs the package as users do, in empty folders outside the checkout.
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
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
  const pages = [
    "README.md",
    ...readdirSync("docs")
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ].map((page) => join(cwd, "node_modules/kotlin-ast", page));
  const links = pages.flatMap((page) =>
    [...readFileSync(page, "utf8").matchAll(/\]\((?!http)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  t.deepEqual(
    links.filter((path) => !existsSync(path)),
    [],
  );
  return cwd;
}

const blockOf = (page, language) => readFileSync(page, "utf8").split(`\`\`\`${language}\n`)[1].split("```")[0];

const ownRule = `
import { defineConfig } from "eslint/config";
import kotlin, { type KotlinRuleDefinition } from "kotlin-ast/eslint";

const rule: KotlinRuleDefinition = {
  create: (context) => ({
    KlassCall: (node) => context.report({ node: node.callee, message: context.sourceCode.getText(node) }),
    // @ts-expect-error A literal has no callee.
    "KlassLiteral:exit": (node) => node.callee,
  }),
};
export default defineConfig(kotlin.configs.recommended, { plugins: { kotlin, own: { rules: { rule } } } });
`;

/** The real command, with the configurations of the README and the manual. */
function checkLinting(t, cwd) {
  succeed("npm", ["install", "--no-audit", "--no-fund", "eslint@10", "tsx"], cwd);
  const before =
    "import a.Unused\n\nprivate val a: Int = 1\nfun f() = println(a)\nfun g() = println(1) // eslint-disable-line\n";
  const results = {
    "README.md": "private val a = 1\nfun f() = log.info(a)\n",
    "docs/eslint.md": "import shop.log\n\nprivate val a = 1\nfun f() = log(a)\n",
  };
  for (const [page, after] of Object.entries(results)) {
    writeFileSync(join(cwd, "eslint.config.mjs"), blockOf(page, "mjs"));
    writeFileSync(join(cwd, "A.kt"), before);
    const { status, stdout } = run("npx", ["--no", "--", "eslint", "--cache", "A.kt"], { cwd });
    t.is(status, 1);
    t.regex(stdout, /1:1 .*no-unused-imports[^]*3:16 .*no-redundant-type[^]*4:11 .*Use the logger/);
    succeed("npx", ["--no", "--", "eslint", "--fix", "A.kt"], cwd);
    t.is(readFileSync(join(cwd, "A.kt"), "utf8"), `${after}fun g() = println(1) // eslint-disable-line\n`);
  }
  writeFileSync(join(cwd, "own.mts"), ownRule);
  writeFileSync(join(cwd, "add-keep.mts"), blockOf("docs/recipes.md", "ts"));
  t.like(
    node(
      [
        resolve("node_modules/typescript/bin/tsc"),
        "--strict",
        "--noEmit",
        "--skipLibCheck",
        "--module",
        "nodenext",
        "own.mts",
        "add-keep.mts",
      ],
      { cwd },
    ),
    { status: 0, stdout: "" },
  );
  writeFileSync(join(cwd, "B.kt"), "data class B(val c: C)\n");
  t.regex(succeed("npx", ["--no", "--", "kotlin-ast", "transform", "-t", "add-keep.mts", "B.kt"], cwd), /^\+@Keep/m);
}

test.serial("the packed tarball", (t) => {
  const folder = folderWith(t);
  const name = succeed("npm", ["pack", "--silent", "--pack-destination", folder]).trim().split("\n").at(-1);
  checkLinting(t, checkInstall(t, join(folder, name)));
});

test.serial("the last commit, from a git URL", (t) => void checkInstall(t, `git+${pathToFileURL(".")}`));
