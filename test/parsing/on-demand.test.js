// `parse` maps a body when it is first read. No program may be able to tell.
import assert from "node:assert/strict";
import test from "ava";
import { parse, parseRaw, select, stringify, summary, transform, visit, write } from "kotlin-ast";
import { validFixtures } from "../helpers/fixtures.js";

const atOnce = (text, options) => summary(parseRaw(text, options)).get()[0];

const CODE = "g(1, 2, 3, 4, 5, 6, 7, 8)";
const IMPORTS = "import a.b.C\n".repeat(20);

// A comment takes the place of each · in turn.
const shapes = [
  `·package p·\n·${IMPORTS}·import z.Z·\n·\n·val a = 1·`,
  `·${IMPORTS}·`,
  `fun f()·{·${CODE}·;·${CODE}·}·`,
  `fun f() =·${CODE}·+·run {·${CODE}·}·`,
  `val f = {·a·,·b·->·${CODE}·}`,
  `val f = {·->·${CODE}·}`,
  `enum class E {·A(${CODE})·,·B·;·fun f() = ${CODE}·}`,
  `class A {·${"; ".repeat(80)}·}`,
];

for (const shape of shapes) {
  test(`comments go where they would at once, in ${JSON.stringify(shape.replace(IMPORTS, "…").slice(0, 40))}`, (t) => {
    for (const { index } of shape.matchAll(/·/g)) {
      const text = `${shape.slice(0, index)}/* c */${shape.slice(index)}`.replaceAll("·", " ");
      t.is(stringify(parse(text)), stringify(atOnce(text)), text);
    }
  });
}

test("each fixture is deeply equal to its tree made at once, and differs from another", (t) => {
  for (const { text, options } of validFixtures()) assert.deepStrictEqual(parse(text, options), atOnce(text, options));
  t.notDeepEqual(parse(`fun f() { ${CODE}; a }`), parse(`fun f() { ${CODE}; b }`));
});

test("a body is a field like any other", (t) => {
  const bodyOf = (file) => file.declarations[0].body;
  const text = `fun f() { ${CODE} }`;
  const body = Object.freeze(bodyOf(parse(text)));
  t.deepEqual(Object.keys(body), Object.keys(bodyOf(atOnce(text))));
  t.is({ ...body }.statements, body.statements);
  t.is(new Proxy(bodyOf(parse(text)), {}).statements.length, 1);
  t.is(structuredClone(bodyOf(parse(text))).statements[0].kind, "KlassCall");
});

test("a selector finds the same whether or not the bodies have been read", (t) => {
  const text = `class A { /** [b] */ @B fun f() { ${CODE}; \`b\`(); a . b; import } }`;
  for (const selector of [
    '[name="b"]',
    'KlassFunction:has([name="g"])',
    '[name="undefined"]',
    '[annotations.name="B"]',
    '[name!="b"]',
  ]) {
    const read = parse(text);
    visit(read, { enter() {} });
    t.deepEqual(select(parse(text), selector), select(read, selector), selector);
  }
});

const CLASS = `${IMPORTS}class A {\n  fun f() { ${CODE} } // c\n}\n`;
const isObject = (value) => Object(value) === value;

/** As a framework wraps its state. With `set`, it is read-only. */
function deepProxy(value, traps = {}, known = new Map()) {
  const get = (target, key, receiver) => deepProxy(Reflect.get(target, key, receiver), traps, known);
  if (typeof value !== "object" || !value || Object.isFrozen(value) || ArrayBuffer.isView(value)) return value;
  if (!known.has(value)) {
    const proxy = new Proxy(value, { ...traps, get });
    known.set(value, proxy).set(proxy, proxy);
  }
  return known.get(value);
}

/** As the utility libraries copy: prototypes and enumerable properties, symbols included. */
function cloneDeep(value, known = new Map()) {
  if (typeof value !== "object" || !value || ArrayBuffer.isView(value)) return value;
  if (known.has(value)) return known.get(value);
  const clone = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  known.set(value, clone);
  for (const key of Reflect.ownKeys({ ...value })) Reflect.set(clone, key, cloneDeep(value[key], known));
  return clone;
}

function deepFreeze(value) {
  if (!isObject(value) || Object.isFrozen(value) || ArrayBuffer.isView(value)) return value;
  for (const key of Reflect.ownKeys(Object.freeze(value)).reverse())
    if (typeof value !== "function") deepFreeze(value[key]);
  return value;
}

const wrappers = {
  "a deep Proxy": deepProxy,
  "a read-only deep Proxy": (file) => deepProxy(file, { set: () => true }),
  "a deep clone": cloneDeep,
  "a deeply frozen tree": deepFreeze,
};

for (const [name, wrap] of Object.entries(wrappers)) {
  test(`${name} can be read, written and edited`, (t) => {
    t.is(wrap(parse(CLASS)).declarations[0].members[0].body.statements[0].info.start.line, 22);
    t.is(write(wrap(parse(CLASS))), CLASS);
    const edited = transform(wrap(parse(CLASS)), {
      KlassLiteral: (node) => node.text === "8" && node.copy({ text: "9" }),
    });
    t.is(write(edited), CLASS.replace("8", "9"));
  });
}

const targets = {
  "the node": (node) => node,
  "an heir": (node) => Object.create(node),
  "a Proxy": (node) => new Proxy(node, {}),
  "a copy of the descriptors": (node) => Object.create(null, Object.getOwnPropertyDescriptors(node)),
  "a frozen node": Object.freeze,
  "a sealed node": Object.seal,
  "the heir of a frozen node": (node) => Object.create(Object.freeze(node)),
};

for (const [name, targetOf] of Object.entries(targets)) {
  test(`assigning a list to ${name} does what it does to a plain field`, (t) => {
    const outcomeWith = (read) => {
      const { body } = read(`fun f() { ${CODE} }`).declarations[0];
      const target = targetOf(body);
      let error;
      try {
        target.statements = [];
      } catch (thrown) {
        error = thrown.name;
      }
      return [error, body.statements.length, target.statements.length, Object.keys(target)];
    };
    t.deepEqual(outcomeWith(parse), outcomeWith(atOnce));
  });
}
