// npm run conformance [PATH...]: holds the built package against the Kotlin compiler.
import fc from "fast-check";
import * as api from "kotlin-ast";
import { recipes, replacementOf } from "../helpers/cookbook.js";
import { checkEdits, editsOf } from "../helpers/edits.js";
import { checkPatterns } from "../helpers/patterns.js";
import { checkRearrangement, rearrangementsOf } from "../helpers/rearrangements.js";
import { descendants, shapeText } from "../helpers/trees.js";
import { joined, neighbours } from "../tables/neighbours.js";
import { accepted, rejected } from "../tables/verdicts.js";
import { disagreement, verdictProblem } from "./compare.js";
import { findDocProblem } from "./docs.js";
import { editedProgramChecks } from "./edited-programs.js";
import { libraryChecks } from "./libraries.js";
import { askCompiler, corpus, firstErrors, judgeTexts } from "./oracle.js";
import { programChecks } from "./programs.js";
import { findSpanProblem } from "./spans.js";

const SHOWN = 10;
const tallies = new Map();

function record(check, label, problem) {
  const tally = tallies.get(check) ?? { passed: 0, failed: 0 };
  tallies.set(check, tally);
  if (!problem) tally.passed++;
  else if (++tally.failed <= SHOWN) console.log(`${check}: ${label}: ${problem}`);
}

const rewrites = {
  "printed from nodes": (file) => api.write(file, { reuseSource: false }),
  stubs: (file) => api.write(api.stubs(file), { reuseSource: false }),
  "organize-imports": (file) => api.write(api.organizeImports(file)),
  "remove-explicit-type": (file) => api.write(api.removeExplicitType(file)),
};

const randomEdits = {
  "random edits": [editsOf, checkEdits],
  "random rearrangements": [rearrangementsOf, checkRearrangement],
};

const outputs = [];

function checkAccepted({ file, source, options, spans }, tree) {
  const nodes = descendants(tree);
  record("spans", file, findSpanProblem(source, spans, nodes));
  const [ours, theirs] = [api.annotations(tree).length, spans.filter(([kind]) => kind === "ANNOTATION_ENTRY").length];
  record("annotation count", file, ours !== theirs && `${ours}, and the compiler has ${theirs}`);
  const copied = api.transform(tree, { exit: (node) => node.copy({}) });
  record("lossless", file, (api.write(tree) !== source || api.write(copied) !== source) && "the text differs");
  for (const [name, rewrite] of Object.entries(rewrites)) {
    const text = rewrite(tree);
    const reparsed = api.parse(text, { ...options, tolerant: true });
    if (name === "printed from nodes") {
      const comments = (all) => all.reduce((sum, node) => sum + node.comments.length, 0);
      record("same tree when printed", file, shapeText(reparsed) !== shapeText(tree) && "the tree differs");
      record(
        "same comments when printed",
        file,
        comments(descendants(reparsed)) !== comments(nodes) && "their number differs",
      );
    } else {
      record(`${name} is stable`, file, rewrite(reparsed) !== text && "a second run changes it");
    }
    if (text !== source) outputs.push({ name, file, text, script: options.script });
  }
  try {
    checkPatterns(tree, source, { seed: source.length, numRuns: 2 });
    record("random patterns", file);
  } catch (error) {
    record("random patterns", file, error.message);
  }
  for (const { args } of recipes.filter((recipe) => recipe.args.includes("-r"))) {
    const text = api.write(api.replace(tree, ...replacementOf(args)));
    if (text !== source) outputs.push({ name: "the cookbook's result", file, text, script: options.script });
  }
  for (const [name, [inputsOf, check]] of Object.entries(randomEdits)) {
    const [input] = fc.sample(inputsOf([{ text: source, options }]), { seed: source.length, numRuns: 1 });
    try {
      outputs.push({ name, file, text: check(input), script: options.script });
      record(name, file);
    } catch (error) {
      record(name, file, error.message);
    }
  }
}

const paths = process.argv.slice(2);
const folders = paths.length > 0 ? paths : [corpus(), "testdata", "examples"];
for await (const answer of askCompiler(folders, "docs")) {
  const tree = api.parse(answer.source, { ...answer.options, tolerant: true });
  if (tree.diagnostics.length === 0) record("KDoc", answer.file, findDocProblem(answer, tree));
}
for await (const answer of askCompiler(folders)) {
  const tree = api.parse(answer.source, { ...answer.options, tolerant: true });
  const problem = verdictProblem(answer, tree);
  record("accept or reject", answer.file, problem);
  if (!problem && answer.errors.length === 0) checkAccepted(answer, tree);
}
const errors = await firstErrors(outputs);
outputs.forEach(({ name, file }, index) =>
  record(`${name} parses`, file, errors[index] !== undefined && `rejected at offset ${errors[index]}`),
);

if (paths.length === 0) {
  const verdicts = await firstErrors([...accepted, ...rejected].map((text) => ({ text })));
  [...accepted, ...rejected].forEach((text, index) => {
    record(
      "verdicts in the tests",
      JSON.stringify(text),
      (verdicts[index] === undefined) !== index < accepted.length && "the compiler disagrees",
    );
  });
  const pairs = neighbours.map((pair) => ({ text: joined(pair, "\n") }));
  const problems = await judgeTexts(pairs, disagreement);
  pairs.forEach(({ text }, index) => record("neighbouring lines", JSON.stringify(text), problems[index]));
  for (const [check, label, problem] of programChecks()) record(check, label, problem);
  for (const [check, label, problem] of await editedProgramChecks()) record(check, label, problem);
  for (const [check, label, problem] of libraryChecks()) record(check, label, problem);
}

for (const [check, { passed, failed }] of tallies) console.log(`${check}: ${passed} of ${passed + failed}`);
process.exitCode = tallies.size === 0 || [...tallies.values()].some(({ failed }) => failed > 0) ? 1 : 0;
