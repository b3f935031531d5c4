// Is ten times the input ten times the work, for the tools that stand on the parser? Each run starts from the text.
import { pathToFileURL } from "node:url";
import { Linter } from "eslint";
import type * as Plugin from "../src/eslint/index.js";
import { median, printTable } from "./inputs.js";
import { ours } from "./parsers.js";

const { bind, parse, rename, visit } = ours();
const { configs } = (await import(pathToFileURL("dist/eslint.js").href)) as typeof Plugin;

const lines = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

const linting =
  (rule: string, ...options: object[]) =>
  (text: string): void => {
    const config = { ...configs.recommended, rules: { [`kotlin/${rule}`]: ["error", ...options] } } as Linter.Config;
    const [first] = new Linter().verify(text, config, "A.kt");
    if (first?.ruleId !== `kotlin/${rule}`) throw new Error(`${rule} reports nothing: ${first?.message}`);
  };

/** Renames `C0.run`. */
function renaming(text: string): void {
  const file = parse(text, { filename: "A.kt" });
  const project = bind(file);
  rename(project, project.find("C0.run")[0]!, "start");
}

function resolving(text: string): void {
  const file = parse(text);
  const project = bind(file);
  visit(file, { KlassIdentifier: (node) => void project.resolve(node) });
}

const INTERFACE = "interface C0 { fun run() }\n";

/** The large size, the work, and the text for a size. */
const shapes: Readonly<Record<string, readonly [number, (text: string) => void, (size: number) => string]>> = {
  "reports of `no-unused-imports`": [1000, linting("no-unused-imports"), (n) => lines(n, (at) => `import a.B${at}`)],
  "reports of `no-redundant-type`": [
    1000,
    linting("no-redundant-type"),
    (n) => `fun f() {\n${lines(n, (at) => `  val a${at}: Int = 1`)}}`,
  ],
  "reports of `no-restricted-code`": [
    1000,
    linting("no-restricted-code", { pattern: "g($A)", replacement: "h($A)", imports: ["a.h"], message: "No." }),
    (n) => `fun f() {\n${lines(n, (at) => `  g(${at})`)}}`,
  ],
  "members for `no-unused-private`": [
    5000,
    linting("no-unused-private"),
    (n) => `class A {\n${lines(n, (at) => `  private val a${at} = 1`)}}`,
  ],
  "calls in a chain for `no-unused-private`": [
    10_000,
    linting("no-unused-private"),
    (n) => `val a = object { private val b = 1 }${".c()".repeat(n)}`,
  ],
  "implementers, renamed": [
    5000,
    renaming,
    (n) => INTERFACE + lines(n, (at) => `class D${at} : C0 { override fun run() {} }`),
  ],
  "levels of overrides, renamed": [
    500,
    renaming,
    (n) => INTERFACE + lines(n, (at) => `interface C${at + 1} : C${at} { override fun run() {} }`),
  ],
  "overloads, resolved": [
    2000,
    resolving,
    (n) => lines(n, (at) => `class C${at}\nfun f(a: C${at}) {}\nval v${at} = f(C${at}())`),
  ],
  "star imports, resolved": [
    2000,
    resolving,
    (n) => lines(n, (at) => `import p${at}.*`) + lines(n, (at) => `val v${at}: C${at} = f${at}()`),
  ],
  "chained type aliases, resolved": [
    3000,
    resolving,
    (n) => `class A0 { val a = 1 }\n${lines(n, (at) => `typealias A${at + 1} = A${at}`)}fun f(b: A${n}) = b.a`,
  ],
};

function milliseconds(work: (text: string) => void, text: string, times: number): number {
  const start = performance.now();
  for (let done = 0; done < times; done++) work(text);
  return performance.now() - start;
}

printTable(
  ["Input", "Sizes", "Time for each item, large ÷ small"],
  Object.entries(shapes).map(([name, [size, work, textOf]]) => {
    const [small, large] = [textOf(size / 10), textOf(size)];
    milliseconds(work, small, 5);
    const ratios = Array.from({ length: 3 }, () => milliseconds(work, large, 1) / milliseconds(work, small, 10));
    return [name, `${size / 10}, ${size}`, median(ratios).toFixed(2)];
  }),
);
