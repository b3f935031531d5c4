// Damaged Kotlin, and what must hold for any text.
import assert from "node:assert/strict";
import fc from "fast-check";
import { flattenTerminal, parse, parseRaw, print, tokenize, visit, write } from "kotlin-ast";
import { SOFT_KEYWORDS } from "../tables/neighbours.js";

const mutations = {
  delete: (tokens, at) => tokens.with(at, ""),
  double: (tokens, at) => tokens.with(at, `${tokens[at]} ${tokens[at]}`),
  swap: (tokens, at, next) => tokens.with(at, tokens[next]).with(next, tokens[at]),
  cut: (tokens, at) => [...tokens.slice(0, at), [...tokens[at]].slice(0, 2).join("")],
  replace: (tokens, at, next, other) => tokens.with(at, tokens[other]),
  rename: (tokens, at, next, other) => tokens.with(at, SOFT_KEYWORDS[other % SOFT_KEYWORDS.length]),
  rewrap: (tokens, at, next) =>
    tokens.toSpliced(at + 1, next - at - 1, /[\r\n]/.test(tokens.slice(at + 1, next).join("")) ? " " : "\n"),
};

function mutate(text, { kind, first, second }) {
  const tokens = tokenize(text);
  const visible = [...tokens.keys()].filter((at) => tokens[at].channel !== "HIDDEN");
  const at = first % visible.length;
  const texts = tokens.map((token) => token.text);
  return mutations[kind](texts, visible[at], visible[(at + 1) % visible.length], visible[second % visible.length]).join(
    "",
  );
}

const index = fc.noBias(fc.nat());

/** One of the `{ text, options }` samples after up to `most` of the mutations. */
export const mutantsOf = (samples, most = 1) =>
  fc
    .tuple(
      index,
      fc.array(
        fc.record({ kind: fc.noBias(fc.constantFrom(...Object.keys(mutations))), first: index, second: index }),
        { minLength: 1, maxLength: most },
      ),
    )
    .map(([at, steps]) => ({
      options: samples[at % samples.length].options,
      text: steps.reduce(mutate, samples[at % samples.length].text),
    }));

const FRAGMENTS = [
  ...`( ) [ ] { } < > , . : :: ; ? ! @ = -> + * & " """ \${ $ $$" ' \` \\ /* */ // a b@ 1 #! 😀`.split(" "),
  ...`fun val var class object enum companion interface typealias if else when try catch for while do in is as`.split(
    " ",
  ),
  ...`return this super by where get set field init constructor context suspend import package private`.split(" "),
  ...[" ", " ", "\n", "\n  ", "\r\n", "\uFEFF"],
];

export const anyText = fc.record({
  text: fc.oneof(
    fc.string({ unit: "binary", size: "medium" }),
    fc.array(fc.constantFrom(...FRAGMENTS), { size: "medium" }).map((parts) => parts.join("")),
    fc.array(fc.constantFrom(...FRAGMENTS), { size: "medium" }).map((parts) => parts.join(" ")),
  ),
  options: fc.record({ script: fc.boolean() }),
});

function assertNested(root) {
  visit(root, {
    enter({ info, children, description }) {
      let end = info.start.index;
      for (const { info: span } of children) {
        const isEmpty = span.start.index === span.stop.index;
        assert.ok(
          span.start.index <= span.stop.index && span.start.index >= info.start.index,
          `a child of ${description} starts before it`,
        );
        assert.ok(span.start.index >= end, `the children of ${description} are out of order`);
        assert.ok(
          span.stop.index <= info.stop.index,
          `a child of ${description} ends after it${isEmpty ? ", and is empty" : ""}`,
        );
        end = span.stop.index;
      }
    },
  });
}

function strictError(text, options) {
  try {
    parse(text, options);
    return undefined;
  } catch (error) {
    if (error.name !== "KotlinSyntaxError" && error.name !== "KotlinLimitError") throw error;
    return error;
  }
}

/** Throws if a promise about bad input is broken. Returns the error of strict parsing, if there is one. */
export function checkInvariants({ text, options }) {
  const error = strictError(text, options);
  if (error?.name === "KotlinLimitError") return error;
  const raw = parseRaw(text, { ...options, tolerant: true });
  const file = parse(text, { ...options, tolerant: true });
  assert.equal(
    flattenTerminal(raw).reduce((joined, token) => joined + token.text, ""),
    text,
  );
  assert.equal(write(file), text);
  assert.equal(file.diagnostics.length > 0, error !== undefined);
  assertNested(raw);
  assertNested(file);
  assert.doesNotMatch(print(file), /^ *[a-z]\w*(?<!importList|classBody)$/m, "a raw node is left in the summary");
  for (const { message, start, stop } of file.diagnostics) {
    assert.ok(start.index <= stop.index && stop.index <= text.length);
    assert.doesNotMatch(message.replace(/'.*'|U\+\w+/g, ""), /undefined|[A-Z]{5}/);
    assert.doesNotMatch(message, /\p{Cc}/u);
  }
  return error;
}
