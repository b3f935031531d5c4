import { execFileSync } from "node:child_process";
import { median, printTable } from "./inputs.js";
import { parsers } from "./parsers.js";
import type { Passes } from "./passes.js";
import { hasJava, ORACLE, timed } from "./processes.js";

const COMPILER = "Kotlin compiler, walked";

function ourProcess(name: string, paths: readonly string[]): Passes {
  const output = execFileSync(process.execPath, ["--expose-gc", "--import=tsx", "bench/passes.ts", name, ...paths], {
    encoding: "utf8",
  });
  return JSON.parse(output) as Passes;
}

function compiler(paths: readonly string[]): Passes {
  const { stdout, peakMegabytes } = timed(ORACLE, ["bench", ...paths], true);
  const speeds = (JSON.parse(stdout) as { megabytesPerSecondByPass: number[] }).megabytesPerSecondByPass;
  return {
    speeds,
    heaps: [],
    peakMegabytes,
    accepted: Number(/(\d+) accepted/.exec(timed(ORACLE, ["check", ...paths], true).stdout)![1]),
  };
}

export function reportThroughput(paths: readonly string[]): void {
  const results = new Map(Object.keys(parsers).map((name) => [name, ourProcess(name, paths)]));
  if (hasJava) results.set(COMPILER, compiler(paths));
  const warm = (name: string): number => median(results.get(name)?.speeds.slice(-3) ?? [NaN]);
  const peers = ["tree-sitter native, parse only", "tree-sitter native, walked", ...(hasJava ? [COMPILER] : [])];
  printTable(
    [
      "Parser",
      "First pass, MB/s",
      "Warm, MB/s",
      "× tree-sitter parse",
      "× tree-sitter walked",
      ...(hasJava ? ["× compiler"] : []),
      "Peak MB",
      "Files without error",
    ],
    [...results].map(([name, { speeds, peakMegabytes, accepted }]) => [
      ...[name, speeds[0]!.toFixed(1), warm(name).toFixed(1)],
      ...peers.map((peer) => (warm(name) / warm(peer)).toFixed(2)),
      ...[Math.round(peakMegabytes) || "", accepted],
    ]),
  );
  const { heaps } = results.get("kotlin-ast summary, visited")!;
  console.log(
    `\nHeap after each pass of the summary, with all texts in it: ${heaps.map((heap) => heap.toFixed(1)).join(", ")} MB.`,
  );
}
