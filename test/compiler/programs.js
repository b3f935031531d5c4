// The checks that need the whole compiler: values as it prints them, and a program after the codemods.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { organizeImports, parse, removeExplicitType, write } from "kotlin-ast";
import { constants, declarations } from "../tables/constants.js";
import { compilerHome } from "./oracle.js";

function compileAndRun(files) {
  const cwd = mkdtempSync(join(tmpdir(), "kotlin-ast-"));
  try {
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    execFileSync("bash", [join(compilerHome(), "bin/kotlinc"), "-nowarn", ...Object.keys(files), "-d", "out"], {
      cwd,
      stdio: "inherit",
    });
    return execFileSync(
      "java",
      ["-cp", ["out", join(compilerHome(), "lib/kotlin-stdlib.jar")].join(delimiter), "MainKt"],
      { cwd, encoding: "utf8" },
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Yields the name of a check, what it was run on, and the problem if there is one. */
export function* programChecks() {
  const prints = constants.map(([expression]) => `print((${expression}).toString() + "\\u0000")`);
  const printed = compileAndRun({ "main.kt": `${declarations}\nfun main() {\n${prints.join("\n")}\n}` }).split("\0");
  for (const [index, [expression, expected]] of constants.entries()) {
    yield ["values in the tests", expression, printed[index] !== expected && `the compiler prints ${printed[index]}`];
  }

  const program = (change) =>
    Object.fromEntries(
      ["lib.kt", "main.kt"].map((name) => [name, change(readFileSync(`testdata/program/${name}.txt`, "utf8"))]),
    );
  const before = compileAndRun(program((text) => text));
  const after = compileAndRun(program((text) => write(removeExplicitType(organizeImports(parse(text))))));
  yield [
    "same program after the codemods",
    "testdata/program",
    before !== after && `it prints ${after} and not ${before}`,
  ];
}
