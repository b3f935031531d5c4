// Asks the Kotlin compiler's own parser, which ./kotlin-oracle installs on first use.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

const oracle = fileURLToPath(new URL("kotlin-oracle", import.meta.url));

export const hasJava = () => spawnSync("javac", ["-version"]).status === 0;

/** The library sources that ship with the compiler. */
export const corpus = () =>
  execFileSync(oracle, ["corpus"], { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();

export const compilerHome = () => join(corpus(), "../node_modules/kotlin-compiler");

/** For each file: its `source`, our `options` for it, and the compiler's `errors` and `spans`, or its `docs`. */
export async function* askCompiler(paths, question = "spans") {
  const child = spawn(oracle, [question, ...paths], { stdio: ["ignore", "pipe", "inherit"] });
  const closed = once(child, "close");
  for await (const line of createInterface({ input: child.stdout })) {
    const verdict = JSON.parse(line);
    yield {
      ...verdict,
      options: { script: /\.kts(\.txt)?$/.test(verdict.file) },
      source: readFileSync(verdict.file, "utf8"),
    };
  }
  const [status] = await closed;
  if (status !== 0) throw new Error(`kotlin-oracle ended with status ${status}`);
}

/** For each `{ text, script }`, what `judge` makes of the compiler's answer. */
export async function judgeTexts(inputs, judge) {
  const folder = mkdtempSync(join(tmpdir(), "kotlin-ast-"));
  try {
    inputs.forEach(({ text, script }, index) => writeFileSync(join(folder, `${index}.${script ? "kts" : "kt"}`), text));
    const found = [];
    for await (const answer of askCompiler([folder]))
      found[parseInt(answer.file.slice(folder.length + 1))] = judge(answer);
    return found;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** For each `{ text, script }`, the offset of the compiler's first syntax error, or undefined. */
export const firstErrors = (inputs) => judgeTexts(inputs, ({ errors }) => errors[0]);
