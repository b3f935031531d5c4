// Turns a node into a pattern, with metavariables for some of what it holds, and checks that the pattern finds it.
import assert from "node:assert/strict";
import fc from "fast-check";
import { replace, search, selectPaths, write } from "kotlin-ast";

const PATTERNS =
  "KlassCall, KlassBinary, KlassNavigation, KlassIf, KlassWhen, KlassTry, KlassString, KlassAssignment, KlassLoopStatement[body], KlassJump, KlassLambda, KlassWhenEntry, KlassCatch, KlassAnnotation, Import, KlassType[typeArguments], :statement:declaration, .members:declaration:not(KlassEnumEntry)";
const HOLES =
  "KlassArgument > .value, .receiver, .left, .right, .condition, .initializer, .operand, .typeArguments, .statements, KlassDeclaration > .identifier, KlassDeclaration > .type, KlassFunction[name] > .parameters";
const LONGEST = 600;

const spanOf = ({ info }) => [info.start.index, info.stop.index];

/** `$X` for one, and now and then `$$$X` for an item of a list. */
function patternFor(node, source, choices) {
  let [at, end] = spanOf(node);
  let pattern = "";
  selectPaths(node, HOLES).forEach(({ node: hole, parent }, index) => {
    const [start, stop] = spanOf(hole);
    const choice = choices[index % choices.length];
    if (!parent || start < at || choice > 1 || hole.kind === "KlassBlock") return;
    const isItem =
      (parent.statements?.includes(hole) && !parent.expressionBody) ||
      (parent.kind === "KlassArgument" && !parent.name && !parent.spread);
    pattern += `${source.slice(at, start)} ${isItem && choice === 0 ? "$$$" : "$"}X${index} `;
    at = stop;
  });
  pattern += source.slice(at, end);
  // Brackets around the node may have let an operator start a line.
  return node.kind === "KlassBinary" ? `(${pattern})` : pattern;
}

export function checkPatterns(file, source, parameters) {
  const isPlain = ({ node, parent }) => {
    const text = source.slice(...spanOf(node));
    // What looks like a metavariable would be taken for one, and these two have only part of their text.
    return (
      text.length < LONGEST &&
      !/\$[A-Z_$]/.test(text) &&
      (node.kind !== "KlassAnnotation" || /^@[^[]/.test(text)) &&
      !(parent.kind === "KlassDeclaration" && node.kind === "KlassCall" && parent.delegation === node)
    );
  };
  const nodes = selectPaths(file, PATTERNS)
    .filter(isPlain)
    .map(({ node }) => node);
  if (nodes.length === 0) return 0;
  const samples = fc.sample(
    fc.noBias(fc.tuple(fc.nat(nodes.length - 1), fc.array(fc.nat(5), { minLength: 7, maxLength: 7 }))),
    parameters,
  );
  for (const [index, choices] of samples) {
    const pattern = patternFor(nodes[index], source, choices);
    try {
      assert(
        search(file, pattern).some(({ node }) => node === nodes[index]),
        "it does not find its node",
      );
      assert(write(replace(file, pattern, pattern)) === source, "replacing it by itself changes the text");
    } catch (cause) {
      throw new Error(`${file.filename}:${nodes[index].info.start.line}: ${cause.message}\n${pattern}`, { cause });
    }
  }
  return samples.length;
}
