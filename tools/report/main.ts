// Writes the files that are derived from the public types. With --check, only says whether they are up to date.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { apiReport } from "./api-report.js";
import { nodeReference } from "./node-reference.js";

const ENTRIES = {
  "kotlin-ast": "dist/index.d.ts",
  "kotlin-ast/core": "dist/core.d.ts",
  "kotlin-ast/node": "dist/node.d.ts",
  "kotlin-ast/eslint": "dist/eslint.d.ts",
};

const program = ts.createProgram(Object.values(ENTRIES), { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
const checker = program.getTypeChecker();

const exportsOf = (path: string): ts.Symbol[] =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!);

const files = {
  "api-report.txt": apiReport(
    program,
    Object.entries(ENTRIES).map(([name, path]) => [name, exportsOf(path)]),
  ),
  "docs/nodes.md": nodeReference(checker, exportsOf(ENTRIES["kotlin-ast"]), readFileSync("docs/nodes.md", "utf8")),
};

for (const [path, text] of Object.entries(files)) {
  if (!process.argv.includes("--check")) {
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(`${path} is not what the types give; run npm run report, and read the change`);
    process.exitCode = 1;
  }
}
