// npm run fuzz -- [--runs N | --seconds N] [--seed N] [--compare N] [PATH...]
// Tries bad input and random edits on the fixtures, or on the given files. With Java, it also compares
// the verdict and the tree of single-token mutants with the compiler's, and has the compiler parse edited files.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import fc from "fast-check";
import { parseFiles } from "kotlin-ast/node";
import { disagreement, rejection } from "./compiler/compare.js";
import { hasJava, judgeTexts } from "./compiler/oracle.js";
import { checkRearrangement, rearrangementsOf } from "./helpers/rearrangements.js";
import { checkEdits, editsOf } from "./helpers/edits.js";
import { smallFixtures } from "./helpers/fixtures.js";
import { anyText, checkInvariants, mutantsOf } from "./helpers/mutants.js";

const LONGEST_SAMPLE = 6000;
const LONGEST_REPORT = 1000;
const ROUND = 1000;
const SHOWN = 40;
const LEAST_AGREEMENT = 0.99;

const number = (fallback) => ({ type: "string", default: String(fallback) });
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: number(Infinity), seconds: number(Infinity), seed: number(Date.now() % 1e9), compare: number(2000) },
});
const [seconds, seed, compare] = [values.seconds, values.seed, values.compare].map(Number);
const runs = values.runs === "Infinity" && seconds === Infinity ? 10_000 : Number(values.runs);

const samples = positionals.length > 0 ? [] : smallFixtures();
for await (const { ast, path, text } of parseFiles(positionals)) {
  if (ast && text.length < LONGEST_SAMPLE) samples.push({ text, options: { script: path.endsWith(".kts") } });
}
console.log(`seed ${seed}, ${samples.length} samples`);

let folder;
let saved = 0;

function save(text, { script }, problem) {
  if (++saved > SHOWN) return;
  const path = join((folder ??= mkdtempSync(join(tmpdir(), "kotlin-ast-fuzz-"))), `${saved}.${script ? "kts" : "kt"}`);
  writeFileSync(path, text);
  console.log(`${path}: ${problem}`);
}

let faults = 0;

function attempt(check, input) {
  try {
    return check(input);
  } catch (error) {
    faults++;
    const { text, options } = input.sample ?? input;
    save(text, options, `${error.name}: ${error.message.slice(0, LONGEST_REPORT)}`);
    return undefined;
  }
}

const sample = (arbitrary, numRuns, offset) => fc.sample(arbitrary, { numRuns, seed: seed + offset });
const deadline = performance.now() + seconds * 1000;
let done = 0;
for (; done < runs && performance.now() < deadline; done += ROUND) {
  for (const input of sample(fc.oneof(anyText, mutantsOf(samples, 4)), ROUND * 0.8, done))
    attempt(checkInvariants, input);
  for (const input of sample(editsOf(samples), ROUND * 0.2, done)) attempt(checkEdits, input);
  for (const input of sample(rearrangementsOf(samples), ROUND * 0.2, done)) attempt(checkRearrangement, input);
}
console.log(`${done} inputs, ${faults} faults`);

if (compare > 0 && hasJava()) {
  const mutants = sample(mutantsOf(samples), compare, -1);
  const edited = sample(editsOf(samples), Math.ceil(compare / 5), -2).map((input) => ({
    ...input.sample,
    text: attempt(checkEdits, input) ?? "",
  }));
  const countProblems = async (inputs, judge) => {
    const problems = await judgeTexts(
      inputs.map(({ text, options }) => ({ text, script: options.script })),
      judge,
    );
    inputs.forEach(({ text, options }, at) => problems[at] && save(text, options, problems[at]));
    return problems.filter(Boolean).length;
  };
  for (const mutant of mutants) attempt(checkInvariants, mutant);
  const agreed = compare - (await countProblems(mutants, disagreement));
  faults += await countProblems(edited, rejection);
  console.log(`the compiler agrees on ${agreed} of ${compare} mutants, and was given ${edited.length} edited files`);
  if (agreed < LEAST_AGREEMENT * compare) faults++;
}
process.exitCode = faults > 0 ? 1 : 0;
