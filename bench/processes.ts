// Whole processes, from start to exit.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { kotlinFiles, median, printTable, readText } from "./inputs.js";

export const ORACLE = "test/compiler/kotlin-oracle";
export const hasJava = spawnSync("javac", ["-version"]).status === 0;

const GNU_TIME = "/usr/bin/time";
const hasGnuTime = existsSync(GNU_TIME) && spawnSync(GNU_TIME, ["--version"]).status === 0;

// Loading extra certificates triples the time of `node -e 0`, which would flatter every ratio to it.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** The peak memory is NaN without GNU time. */
export function timed(
  command: string,
  args: readonly string[],
  keepOutput = false,
  cwd?: string,
): { seconds: number; peakMegabytes: number; stdout: string } {
  const [program, ...rest] = [...(hasGnuTime ? [GNU_TIME, "-f", "\n%M"] : []), command, ...args];
  const start = performance.now();
  const { stdout, stderr, status } = spawnSync(program!, rest, {
    env,
    cwd,
    maxBuffer: 2 ** 30,
    encoding: "utf8",
    stdio: ["ignore", keepOutput ? "pipe" : "ignore", "pipe"],
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0 && status !== 1)
    throw new Error(`${command} ${args.join(" ")} ended with status ${status}\n${stderr}`);
  return { seconds, peakMegabytes: hasGnuTime ? Number(stderr.trim().split("\n").at(-1)) / 1024 : NaN, stdout };
}

/** The commands take turns, so that a busy moment of the machine hits all of them. Ratios are to the first. */
function compare(commands: Readonly<Record<string, readonly string[]>>, rounds: number): void {
  const lines = Object.values(commands);
  const runs = Array.from({ length: rounds }, () => lines.map(([command, ...args]) => timed(command!, args)));
  const middle = (index: number, field: "seconds" | "peakMegabytes"): number =>
    median(runs.map((round) => round[index]![field]));
  printTable(
    ["Command", "Seconds", `× \`${Object.keys(commands)[0]}\``, "Peak MB"],
    Object.keys(commands).map((name, index) => [
      `\`${name}\``,
      middle(index, "seconds").toFixed(middle(index, "seconds") < 1 ? 3 : 2),
      (middle(index, "seconds") / middle(0, "seconds")).toFixed(2),
      Math.round(middle(index, "peakMegabytes")) || "",
    ]),
  );
}

export const cli = (...args: string[]): string[] => [process.execPath, "dist/cli.cjs", ...args];

export function astGrep(pattern: string, paths: readonly string[]): string[] {
  // The package for this platform has the program itself, with no script of Node's before it.
  const folder = "bench/node_modules/@ast-grep";
  const [own] = readdirSync(folder).filter((name) => name.startsWith("cli-"));
  return [`${folder}/${own}/ast-grep`, "run", "-l", "kotlin", "-p", pattern, ...paths];
}

export function reportCommands(paths: readonly string[]): void {
  const calls = [
    "search 'println($X)'",
    `query 'KlassCall[name="println"]'`,
    "check",
    "check --jobs 2",
    "symbols",
    "annotations",
    "summary",
  ];
  const ours = (call: string): [string, string[]] => [
    `kotlin-ast ${call}`,
    cli(...call.replaceAll("'", "").split(" "), ...paths),
  ];
  const peer = (pattern: string): [string, string[]] => [`ast-grep -p '${pattern}'`, astGrep(pattern, paths)];
  compare(Object.fromEntries([peer("println($X)"), ...calls.map(ours)]), 5);
  compare(Object.fromEntries([peer("$A[$B]"), ours("search '$A[$B]'")]), 5);
}

/** The compiler's side is part of the reference data. Without that, the table has ours alone. */
export function reportBinding(paths: readonly string[]): void {
  const referee = "../shared/oracle/kotlin-oracle";
  const ours = { "bind and resolve all": [process.execPath, "bench/resolve-all.js", ...paths] };
  compare(
    hasJava && existsSync(referee) ? { ...ours, "kotlin-oracle bindings": [referee, "bindings", ...paths] } : ours,
    1,
  );
}

export function fileOfAbout(lines: number, paths: readonly string[]): string {
  const distance = (path: string): number => Math.abs(readText(path).split("\n").length - lines);
  const [file] = kotlinFiles(paths)
    .map((path) => [path, distance(path)] as const)
    .reduce((best, each) => (each[1] < best[1] ? each : best));
  return file;
}

export function reportColdStart(paths: readonly string[]): void {
  const file = fileOfAbout(200, paths);
  const treeSitter = `const load = require("module").createRequire(process.cwd() + "/bench/"), parser = new (load("tree-sitter"))();
    parser.setLanguage(load("@tree-sitter-grammars/tree-sitter-kotlin"));
    console.log(parser.parse(fs.readFileSync(process.argv[1], "utf8"), null, { bufferSize: 1e6 }).rootNode.toString())`;
  console.log(`\nOne file of ${readText(file).split("\n").length} lines:`);
  compare(
    {
      "node -e 0": [process.execPath, "-e", "0"],
      "kotlin-ast summary": cli("summary", file),
      "tree-sitter native": [process.execPath, "-e", treeSitter, file],
    },
    21,
  );
}
