// Compiles grammar/ into generated/. With --check, only says whether generated/ is up to date.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type CompiledGrammar, listConstant, readCompiledGrammar } from "./interp.js";
import { lexerTable } from "./lexer-table.js";
import { predictionTable } from "./prediction-table.js";

const BANNER = "// Generated from grammar/ by `npm run generate`. Do not edit.\n";
const ANTLR = "node_modules/antlr-ng/dist/cli/runner.js";

const constants = (names: readonly string[]): string =>
  names.map((name, number) => `export const ${name} = ${number};\n`).join("");

function names({ ruleNames, tokenNames, literals }: CompiledGrammar): string {
  const tuple = (name: string, values: readonly string[]): string =>
    `export const ${name} = [\n${values.map((value) => `"${value}",\n`).join("")}] as const;\n`;
  return [
    tuple("ruleNames", ruleNames),
    tuple("tokenNames", tokenNames),
    listConstant("tokenLiterals", "readonly string[]", literals),
  ].join("\n");
}

function generate(scratch: string): Map<string, string> {
  // Without --force-atn, ANTLR settles some decisions inline and the prediction table never sees them.
  const options = ["-Dlanguage=TypeScript", "-l", "false", "-f", "true", "-w", "true", "-o", scratch];
  execFileSync(process.execPath, [ANTLR, ...options, "grammar/KotlinLexer.g4", "grammar/KotlinParser.g4"], {
    stdio: "inherit",
  });
  const output = (name: string): string => readFileSync(join(scratch, name), "utf8").replaceAll("\r\n", "\n");
  const lexer = readCompiledGrammar(join(scratch, "KotlinLexer.interp"));
  const parser = readCompiledGrammar(join(scratch, "KotlinParser.interp"));
  return new Map([
    // The accessors of its context classes call methods that BareContext leaves out, and nothing calls them.
    ["KotlinParser.ts", `// @ts-nocheck\n${output("KotlinParser.ts")}`],
    ["lexer-table.ts", lexerTable(lexer, output("KotlinLexer.ts"))],
    ["prediction-table.ts", predictionTable(parser)],
    ["names.ts", names(parser)],
    ["rules.ts", constants(parser.ruleNames)],
    ["tokens.ts", constants(parser.tokenNames)],
  ]);
}

function staleFiles(files: ReadonlyMap<string, string>): string[] {
  const present = readdirSync("generated");
  return [...new Set([...present, ...files.keys()])].filter(
    (name) => !present.includes(name) || readFileSync(join("generated", name), "utf8") !== BANNER + files.get(name),
  );
}

const scratch = mkdtempSync(join(tmpdir(), "kotlin-ast-"));
try {
  const files = generate(scratch);
  if (process.argv.includes("--check")) {
    for (const name of staleFiles(files)) {
      console.error(`generated/${name} is not what the grammar gives; run npm run generate`);
      process.exitCode = 1;
    }
  } else {
    rmSync("generated", { recursive: true, force: true });
    mkdirSync("generated");
    for (const [name, text] of files) writeFileSync(join("generated", name), BANNER + text);
  }
} finally {
  rmSync(scratch, { recursive: true });
}
