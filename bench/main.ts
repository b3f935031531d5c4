// npm run bench -- [--only TABLES] [--release FOLDER] [PATH...]: our parser and its peers, in one run and on the same files. By default the compiler's corpus.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { reportEditor } from "./editor.js";
import { kotlinFiles, readText } from "./inputs.js";
import { hasJava, ORACLE, reportBinding, reportColdStart, reportCommands } from "./processes.js";
import { reportTargets } from "./targets.js";
import { reportThroughput } from "./throughput.js";

const { values, positionals: paths } = parseArgs({
  options: { only: { type: "string" }, release: { type: "string" } },
  allowPositionals: true,
});
if (paths.length === 0 && hasJava) paths.push(execFileSync(ORACLE, ["corpus"], { encoding: "utf8" }).trim());
const files = kotlinFiles(paths);
if (files.length === 0) {
  console.error("bench: name folders that hold Kotlin files; the default corpus needs Java");
  process.exit(2);
}

const megabytes = files.reduce((sum, path) => sum + readText(path).length, 0) / 1e6;
console.log(
  `${files.length} files, ${megabytes.toFixed(1)} MB. Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}.`,
);
const inOwnProcess = (script: string): void =>
  void execFileSync(process.execPath, ["--expose-gc", "--import=tsx", script, ...paths], { stdio: "inherit" });

const tables: Readonly<Record<string, () => void | Promise<void>>> = {
  commands: () => reportCommands(paths),
  targets: () => reportTargets(paths, values.release),
  parsers: () => reportThroughput(paths),
  trees: () => inOwnProcess("bench/trees.ts"),
  names: () => reportBinding(paths),
  editor: () => reportEditor(paths[0]!),
  start: () => reportColdStart(paths),
  scaling: () => inOwnProcess("bench/scaling.ts"),
  growth: () => inOwnProcess("bench/growth.ts"),
};

for (const name of values.only?.split(",") ?? Object.keys(tables)) {
  if (!Object.hasOwn(tables, name)) throw new Error(`--only takes some of ${Object.keys(tables).join(",")}`);
  await tables[name]!();
}
