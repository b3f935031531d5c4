// Random edits that remove no code, made with tags and `build`. Every comment has to survive them, in its order.
import assert from "node:assert/strict";
import { structuredPatch } from "diff";
import fc from "fast-check";
import { build, kotlin, parse, select, tokenize, transform, write } from "kotlin-ast";
import { commentsOf, meaning, squeezed } from "./edits.js";

const CALL = 'KlassCall:not(.delegation)[callee.operator="."]:not([typeArguments])';
const BRACES = ":matches(KlassBlock[expressionBody=false], KlassLambda)[statements]";

/** What to pick, what to make of it, and whether code passes a bracket, so that their comments pass each other. */
const rearrangements = [
  [BRACES, (node) => node.copy({ statements: [kotlin.expression`trace { ${node.statements} }`] })],
  [
    BRACES,
    (node) =>
      node.copy({
        statements: kotlin.statements`
          start()
          try {
            ${node.statements.slice(0, 2)}
          } finally {
            stop()
          }
          ${node.statements.slice(2)}`,
      }),
  ],
  [
    BRACES,
    (node) =>
      node.copy({
        statements: [
          build("KlassIf", {
            condition: kotlin.expression`on`,
            thenBranch: build("KlassBlock", { statements: node.statements }),
          }),
        ],
      }),
  ],
  [
    "KlassIf.statements[thenBranch.statements]:not([elseBranch])",
    (node) => [node.condition, ...node.thenBranch.statements],
  ],
  [
    "KlassIf[thenBranch][elseBranch]",
    (node) =>
      build("KlassWhen", {
        entries: [
          build("KlassWhenEntry", { conditions: [node.condition], body: node.thenBranch }),
          build("KlassWhenEntry", { body: node.elseBranch }),
        ],
      }),
  ],
  ["KlassIf > .thenBranch:not(KlassBlock)", (node) => [kotlin.statement`log()`, node]],
  [
    CALL,
    ({ callee, arguments: args, lambdas }) =>
      kotlin.expression`${callee.receiver}.renamed(first, ${args})`.copy({ lambdas }),
  ],
  [
    CALL,
    ({ callee, arguments: args, lambdas }) =>
      kotlin.expression`${callee.receiver}.inserted().${callee.selector}(${args})`.copy({ lambdas }),
  ],
  [
    CALL,
    ({ callee, arguments: args, lambdas }) => kotlin.expression`free(${callee.receiver}, ${args})`.copy({ lambdas }),
    "reorders",
  ],
  [
    CALL,
    (node) => kotlin.expression`${node}.also {
    log(it)
  }`,
  ],
  ["KlassBinary", ({ left, right }) => kotlin.expression`${left} - ${right}`],
  ["KlassBinary", (node) => node.copy({ operator: "or", infix: true })],
  ["KlassBinary", ({ left, right }) => kotlin.expression`both(${left}, ${right})`],
  [
    "KlassFunction > KlassBlock[expressionBody]",
    ({ statements }) => build("KlassBlock", { statements: [kotlin.statement`return ${statements[0]}`] }),
  ],
  [
    "KlassFunction[name] > KlassBlock[expressionBody=false][statements]",
    ({ statements }) => kotlin.declaration`fun f() = runTest { ${statements} }`.body,
  ],
  [
    'KlassFunction[name] > KlassBlock[expressionBody=false][statements.length=1][statements.0.jumpType="return"][statements.0.value]',
    (node) => node.copy({ expressionBody: true, statements: [node.statements[0].value] }),
  ],
];

const index = fc.noBias(fc.nat());

export const rearrangementsOf = (samples) =>
  fc.record({
    sample: index.map((at) => samples[at % samples.length]),
    choice: index,
    target: index,
    /** Comments are put at the end of every so many lines, and above them. */
    spacing: fc.constantFrom(0, 1, 2, 3),
  });

function withComments(text, spacing) {
  let line = 0;
  const tokens = tokenize(text);
  const commented = (token, at) => {
    const mayComment = token.description === "NL" && !/^(?:LineComment|ShebangLine)$/.test(tokens[at - 1]?.description);
    if (!mayComment || ++line % spacing !== 0) return token.text;
    const indent = tokens[at + 1].description === "WS" ? tokens[at + 1].text : "";
    return ` // end ${line}${token.text}${line % 5 === 0 ? `${indent}/* above ${line} */${token.text}` : ""}`;
  };
  return tokens.map(commented).join("");
}

/** Returns the new text. */
export function checkRearrangement({ sample: { text: plain, options }, choice, target, spacing }) {
  const text = spacing === 0 ? plain : withComments(plain, spacing);
  const tree = parse(text, options);
  const [selector, rearrange, reorders] = rearrangements[choice % rearrangements.length];
  const candidates = select(tree, selector);
  const node = candidates[target % candidates.length];
  const edited = transform(tree, { enter: (each) => each === node && rearrange(node) });
  const written = write(edited);
  const diff = () =>
    structuredPatch("", "", text, written, "", "", { context: 2 })
      .hunks.flatMap((hunk) => hunk.lines)
      .join("\n");
  if (JSON.stringify(meaning(parse(written, options))) !== JSON.stringify(meaning(edited)))
    assert.fail(`the result is another tree:\n${diff()}`);
  const comments = (source) =>
    (reorders ? commentsOf(source).map(squeezed).sort() : commentsOf(source).map(squeezed)).join("\n");
  if (comments(written) !== comments(text)) assert.fail(`the comments differ:\n${diff()}`);
  return written;
}
