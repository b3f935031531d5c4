// One parser in a process of its own, so that its peak memory and its warm-up are its own.
import { setImmediate } from "node:timers/promises";
import { kotlinFiles, readText } from "./inputs.js";
import { parsers } from "./parsers.js";

export interface Passes {
  readonly speeds: number[];
  /** After each pass and a collection, in MB. */
  readonly heaps: number[];
  readonly accepted: number;
  readonly peakMegabytes: number;
}

const PASSES = 4;

const [name, ...paths] = process.argv.slice(2);
const files = kotlinFiles(paths);
const texts = files.map(readText);
const megabytes = texts.reduce((sum, text) => sum + text.length, 0) / 1e6;
const read = await parsers[name!]!();
const speeds: number[] = [];
const heaps: number[] = [];
let accepted = 0;
for (let pass = 0; pass < PASSES; pass++) {
  const start = performance.now();
  accepted = 0;
  for (const [index, text] of texts.entries()) {
    if (read(text, files[index]!)) accepted++;
    // Native trees are only freed when the event loop turns.
    if (index % 16 === 0) await setImmediate();
  }
  speeds.push(megabytes / ((performance.now() - start) / 1000));
  gc!();
  heaps.push(process.memoryUsage().heapUsed / 1e6);
}
console.log(
  JSON.stringify({ speeds, heaps, accepted, peakMegabytes: process.resourceUsage().maxRSS / 1024 } satisfies Passes),
);
