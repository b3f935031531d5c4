// Random edits of a tree, and what must hold when the result is written.
import assert from "node:assert/strict";
import { structuredPatch } from "diff";
import fc from "fast-check";
import { build, kotlin, parse, REMOVE, selectPaths, tokenize, transform, write } from "kotlin-ast";
import { descendants } from "./trees.js";

const name = (text) => build("KlassIdentifier", { name: text });
const binary = (left, operator, right) => build("KlassBinary", { left, operator, right });

/** Each makes a new expression, some of them around the old one. */
const expressions = [
  () => name("fresh"),
  () => name("needs quotes"),
  () => kotlin.expression`-1`,
  () => kotlin.expression`a ?: b`,
  () => kotlin.expression`x as T`,
  () => kotlin.expression`a < b`,
  () => kotlin.expression`c > d`,
  () => kotlin.expression`{ it }`,
  () => kotlin.expression`::reference`,
  () => kotlin.expression`if (a) b`,
  () => kotlin.expression`return`,
  () => kotlin.expression`${'say "$hi"\n'}`,
  () => kotlin.expression`when {
    a -> 1 // one
    else -> 2
  }`,
  (old) => binary(old, "*", name("factor")),
  (old) => binary(name("first"), "-", old),
  (old) => build("KlassUnary", { operator: "-", operand: old }),
  (old) => build("KlassUnary", { operator: "!!", postfix: true, operand: old }),
  (old) => kotlin.expression`${old}.also { log(it) }`,
  (old) => kotlin.expression`wrap(${old})`,
];

const statements = [
  ...expressions.slice(0, 13),
  () => kotlin.statement`val added = 1`,
  () => kotlin.statement`while (busy) { wait() }`,
];
const members = [
  () => kotlin.declaration`fun added() { work() }`,
  () => kotlin.declaration`val added = 1`,
  () => kotlin.declaration`class Added`,
];

/** By field: what may be inserted there. */
const insertions = {
  statements: (parent) => (parent.kind === "KlassFile" ? members : statements),
  members: () => members,
  arguments: () => expressions.slice(0, 12).map((make) => () => build("KlassArgument", { value: make() })),
  parameters: () => [() => build("KlassDeclaration", { keyword: "parameter", name: "added", type: kotlin.type`Int` })],
  typeArguments: () => [() => kotlin.type`() -> Unit`],
  modifiers: () => [() => build("KlassModifier", { name: "internal" })],
  annotations: () => [() => kotlin.annotation`@Added(1)`],
  entries: () => [() => build("Import", { name: "added.Name" })],
};

const TARGETS = {
  replace: `:matches(.left, .right, .operand, .receiver, .callee, .value, .condition, .initializer, .iterable, .expression, .indices, .thenBranch, .statements):not(KlassType, KlassBlock, KlassDeclaration, KlassDestructuring, KlassAssignment > .left, KlassDestructuring > * > *, KlassDeclaration[keyword="constructor"] > KlassCall > .callee, KlassCallableReference > *)`,
  remove: `:matches(KlassBlock[expressionBody=false] > *, KlassLambda > .statements, KlassFile > .statements, .members, .arguments, KlassDeclaration[keyword="fun"] > :matches(.parameters, .type, .body, .receiverType), KlassDeclaration > :matches(.annotations, .accessors, .inheritance), KlassDeclaration > KlassModifier[name!="enum"], Import, KlassWhenEntry, .elseBranch, KlassJump[jumpType="return"] > *)`,
  insert: `KlassBlock[expressionBody=false], KlassLambda, KlassFile, KlassClassBody, KlassCall, KlassImportList, KlassDeclaration[keyword="fun"][name]`,
};

const index = fc.noBias(fc.nat());
const edit = fc.record({
  action: fc.noBias(fc.constantFrom(...Object.keys(TARGETS))),
  target: index,
  choice: index,
  place: index,
});

export const editsOf = (samples) =>
  fc.record({
    sample: index.map((at) => samples[at % samples.length]),
    edits: fc.array(edit, { minLength: 1, maxLength: 4 }),
  });

const pick = (list, at) => list[at % list.length];

function inserted(node, { choice, place }) {
  const fields =
    node.kind === "KlassDeclaration"
      ? ["parameters", "modifiers", "annotations"]
      : node.callee?.kind === "KlassThis" || node.callee?.kind === "KlassSuper"
        ? ["arguments"]
        : ["statements", "members", "arguments", "typeArguments", "entries"];
  const field = pick(
    fields.filter((each) => each in node),
    choice,
  );
  const first = node[field].findLastIndex(({ keyword }) => keyword === "enum entry") + 1;
  const item = pick(insertions[field](node), Math.floor(choice / 7))();
  return node.copy({ [field]: node[field].toSpliced(first + (place % (node[field].length - first + 1)), 0, item) });
}

/** The tree without what `write` may add: parentheses, and braces around a branch. */
export function meaning(node) {
  if (Array.isArray(node)) return node.map(meaning);
  if (node?.kind === undefined) return node;
  if (node.kind === "KlassParenthesized") return meaning(node.expression);
  const skipped = ["info", "description", "comments", "diagnostics", "braces", "name", "filename"];
  const fields = Object.entries(node.toJSON()).filter(
    ([key]) => !skipped.includes(key) || (key === "name" && node.children.length === 0),
  );
  const isBranch = (key) => key.endsWith("Branch") || (key === "body" && /Loop|WhenEntry/.test(node.kind));
  const bare = (key, value) =>
    isBranch(key) && value?.kind === "KlassBlock" && value.statements.length < 2
      ? bare(key, value.statements[0])
      : value;
  return Object.fromEntries(fields.map(([key, value]) => [key, meaning(bare(key, value))]));
}

export const commentsOf = (text) => tokenize(text).filter(({ description }) => description.endsWith("Comment"));
export const squeezed = ({ text }) => text.replace(/\s+/g, " ");

/** Returns the new text. */
export function checkEdits({ sample: { text, options }, edits }) {
  let tree = parse(text, options);
  const gone = [];
  // A replacement takes over the comments of its place.
  const inherited = new Map();
  // The comments right above and after a removed argument go with it, though no node holds them.
  const lines = new Set();
  for (const each of edits) {
    const path = pick(selectPaths(tree, TARGETS[each.action]), each.target);
    if (!path) continue;
    const { node } = path;
    if (each.action !== "insert")
      gone.push(
        node,
        ...descendants(node).flatMap((part) => (each.action === "remove" || part !== node ? part.comments : [])),
      );
    if (each.action === "remove" && node.kind === "KlassArgument") {
      for (let line = path.previousSibling.info.stop.line + 1; line < node.info.start.line; line++) lines.add(line);
      lines.add(node.info.stop.line);
    }
    const result =
      each.action === "remove"
        ? REMOVE
        : each.action === "insert"
          ? inserted(node, each)
          : pick(expressions, each.choice)(node);
    if (each.action === "remove") gone.push(...(inherited.get(node) ?? []));
    else inherited.set(result, [...node.comments, ...(inherited.get(node) ?? [])]);
    const isScriptOnly = each.action === "replace" && path.parent.kind === "KlassFile" && !options.script;
    if (isScriptOnly) continue;
    const line = [...path.ancestors].reverse();
    tree = transform(tree, { enter: (candidate) => candidate === node && result });
    // The nodes above the edit are now copies, which inherit what they did.
    let copy = tree;
    for (let depth = 1; depth < line.length && copy; depth++) {
      copy = copy.children[line[depth - 1].children.indexOf(line[depth])];
      if (inherited.has(line[depth])) inherited.set(copy, inherited.get(line[depth]));
    }
  }
  const written = write(tree);
  const { hunks } = structuredPatch("", "", text, written, "", "", { context: 1 });
  const diff = hunks.flatMap((hunk) => hunk.lines).join("\n");
  const reparsed = parse(written, { ...options, tolerant: true });
  assert.ok(reparsed.diagnostics.length === 0, `${reparsed.diagnostics[0]?.message}:\n${diff}`);
  assert.ok(
    JSON.stringify(meaning(reparsed)) === JSON.stringify(meaning(tree)),
    `the result is another tree:\n${diff}`,
  );
  const left = commentsOf(written).map(squeezed);
  const mayGo = ({ info: { start, stop } }) =>
    gone.some(({ info }) => info.start.index <= start.index && stop.index <= info.stop.index) || lines.has(stop.line);
  for (const comment of commentsOf(text).sort((a, b) => mayGo(a) - mayGo(b))) {
    const at = left.indexOf(squeezed(comment));
    if (at >= 0) left.splice(at, 1);
    else assert.ok(mayGo(comment), `lost ${comment.text}:\n${diff}`);
  }
  assert.deepEqual(
    left.filter((comment) => comment !== "// one"),
    [],
    `a comment was doubled:\n${diff}`,
  );
  return written;
}
