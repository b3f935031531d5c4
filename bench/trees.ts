// What a tree costs beyond the parse: its heap, and the way to one node. Run with --expose-gc.
import { kotlinFiles, median, printTable, readText } from "./inputs.js";
import { ours } from "./parsers.js";

const { nodeAt, parse, parseRaw, visit } = ours();
const files = kotlinFiles(process.argv.slice(2)).map((filename) => ({ filename, text: readText(filename) }));

function used(): number {
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function bytesForACharacter(): number {
  const before = used();
  const trees = files.map(({ filename, text }) => parse(text, { filename, tolerant: true }));
  visit(trees, { enter() {} });
  return (used() - before) / trees.reduce((sum, { info }) => sum + info.stop.index, 0);
}

function timeOf(work: () => unknown): number {
  const start = performance.now();
  for (let round = 0; round < 20; round++) work();
  return performance.now() - start;
}

const linesIn = (text: string): number => text.split("\n").length;
const heap = bytesForACharacter();
const [{ filename, text }] = files.sort(
  (a, b) => Math.abs(linesIn(a.text) - 5000) - Math.abs(linesIn(b.text) - 5000),
) as [(typeof files)[0]];
const ratios = Array.from(
  { length: 9 },
  () => timeOf(() => nodeAt(parse(text, { filename }), text.length >> 1)) / timeOf(() => parseRaw(text, { filename })),
);

printTable(
  ["Measure", "Figure"],
  [
    ["Heap of a fully visited summary, bytes for each character", heap.toFixed(1)],
    [`\`nodeAt(parse(text), offset)\` ÷ \`parseRaw(text)\`, on ${linesIn(text)} lines`, median(ratios).toFixed(2)],
  ],
);
