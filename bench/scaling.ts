// Is ten times the input ten times the work? Run with --expose-gc.
import { diffOf } from "../src/cli/output/diff.js";
import type { KlassProperty } from "../src/index.js";
import { median, printTable } from "./inputs.js";
import { ours } from "./parsers.js";

const FUNCTION =
  'fun f(a: Int): String {\n    // Note\n    if (a > 0) return g(a, "x$a")\n    return b.c { it + 1 }\n}\n';

/** A usual size, and the text for a size. */
const shapes: Readonly<Record<string, readonly [number, (size: number) => string]>> = {
  "functions in a file": [100, (n) => FUNCTION.repeat(n)],
  "nested lambdas": [20, (n) => `val a = ${"run { ".repeat(n)}1${" }".repeat(n)}`],
  "`else if` arms": [30, (n) => `val a = ${"if (b) c else ".repeat(n)}d`],
  "calls in a chain": [100, (n) => `val a = b${".c(1)".repeat(n)}`],
  "`a < b` arguments": [100, (n) => `val a = f(${"a < b, ".repeat(n)})`],
  "`when` entries": [100, (n) => `val a = when (b) {\n${"1, 2 -> c(d)\n".repeat(n)}}`],
  "lines of a string": [1000, (n) => `val a = """${'some "text" $b\n'.repeat(n)}"""`],
  "lines of a comment": [1000, (n) => `/**\n${" * Some text, / and * too.\n".repeat(n)} */ val a = 1`],
  "lines of non-ASCII text": [100, (n) => 'val größe = "日本語のテキスト 😀"\n'.repeat(n)],
};

const CHARACTERS_A_ROUND = 400_000;
const { bind, evaluate, nodeAt, parse, select, transform, visit, write } = ours();

function nanosecondsEach(text: string): number {
  const repeats = Math.ceil(CHARACTERS_A_ROUND / text.length);
  const start = performance.now();
  for (let done = 0; done < repeats; done++) visit(parse(text), { enter() {} });
  return ((performance.now() - start) * 1e6) / repeats / text.length;
}

function used(): number {
  gc!();
  gc!();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

function bytesEach(text: string): number {
  const before = used();
  const trees = Array.from({ length: Math.ceil(CHARACTERS_A_ROUND / text.length) }, () => parse(text));
  visit(trees, { enter() {} });
  return (used() - before) / trees.length / text.length;
}

printTable(
  ["Input", "Sizes", "Time for each character, large ÷ small", "Memory for each character, large ÷ small"],
  Object.entries(shapes).map(([name, [size, textOf]]) => {
    const [small, large] = [textOf(size), textOf(size * 10)] as const;
    const ratio = (measure: (text: string) => number, rounds: number): string =>
      median(Array.from({ length: rounds }, () => measure(large) / measure(small))).toFixed(2);
    return [name, `${size}, ${size * 10}`, ratio(nanosecondsEach, 9), ratio(bytesEach, 3)];
  }),
);

const inBody = (n: number): string => `fun f() {\n${'    g("Hello")\n'.repeat(n)}}\n`;

/** Gives the work to time for a size. What comes before it is not timed. */
const operations: Readonly<Record<string, (size: number) => () => unknown>> = {
  ...Object.fromEntries(
    [":statement", ".statements", ":has(> KlassTry) > KlassCall"].map((selector) => [
      `\`select\` with \`${selector}\``,
      (n: number) => select.bind(undefined, parse(inBody(n)), selector),
    ]),
  ),
  "`nodeAt` for each statement": (n) => {
    const file = parse(inBody(n));
    return () => Array.from({ length: n }, (_, line) => nodeAt(file, 14 + 15 * line));
  },
  "`evaluate` on a chain of `+`": (n) => {
    const file = parse(`const val A = "a"\nval b = ${'A + "b" + '.repeat(n)}A`);
    return () => evaluate((file.declarations[1] as KlassProperty).initializer!, { files: [file] });
  },
  "`bind`, and `resolve` for each name": (n) => {
    const classOf = (at: number): string =>
      `class C${at} { val a = C${at + 1}(); fun f(b: C${at}) = with(b) { a.f(a) } }\n`;
    const file = parse(Array.from({ length: n / 10 }, (_, at) => classOf(at)).join(""));
    return () => {
      const project = bind(file);
      visit(file, { KlassIdentifier: (node) => void project.resolve(node) });
    };
  },
  "`transform` and `write` of each statement": (n) => {
    const file = parse(inBody(n));
    return () => write(transform(file, { KlassStringText: (node) => node.copy({ text: "Howdy" }) }));
  },
  "the diff of a change to each function": (n) => {
    const text = FUNCTION.repeat(n);
    return diffOf.bind(undefined, "a.kt", text, text.replaceAll("Note", "Remark"));
  },
  "the diff of a change to each line": (n) =>
    diffOf.bind(undefined, "a.kt", inBody(n), inBody(n).replaceAll("Hello", "Howdy")),
};

const ITEMS_A_ROUND = 40_000;

function timeEach(work: () => unknown, size: number): number {
  const start = performance.now();
  for (let done = 0; done < ITEMS_A_ROUND; done += size) work();
  return performance.now() - start;
}

printTable(
  ["Operation", "Sizes", "Time for each item, large ÷ small"],
  Object.entries(operations).map(([name, workFor]) => {
    const [small, large] = [workFor(1000), workFor(10_000)];
    const ratios = Array.from({ length: 7 }, () => timeEach(large, 10_000) / timeEach(small, 1000));
    return [name, "1000, 10000", median(ratios).toFixed(2)];
  }),
);
