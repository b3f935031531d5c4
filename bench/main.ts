// npm run bench [PATH...]: our parser and its peers, in one run and on the same files. By default the compiler's corpus.
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { kotlinFiles, readText } from "./inputs.js";
import { hasJava, ORACLE, reportColdStart, reportCommands } from "./processes.js";
import { reportThroughput } from "./throughput.js";

const paths = process.argv.slice(2);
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
reportThroughput(paths);
reportCommands(paths);
reportColdStart(paths);
execFileSync(process.execPath, ["--expose-gc", "--import=tsx", "bench/scaling.ts"], { stdio: "inherit" });
