// Is ten times the input ten times the work? Run with --expose-gc.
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
const { parse, visit } = ours();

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
