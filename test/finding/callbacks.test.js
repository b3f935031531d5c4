import test from "ava";
import { parse, REMOVE, SKIP, transform, visit, write } from "kotlin-ast";

const text =
  "// 1\nclass A {\n  /** 2 */\n  fun f(/* 3 */) {\n    // 4\n    g() // 5\n  }\n\n  val v = /* 6 */ 1\n} // 7\n";
const file = parse(text);

function seen(callbacksFor) {
  const found = [];
  visit(
    file,
    callbacksFor((item) => void found.push(item)),
  );
  return found.join(" ");
}

test("a type's name is a callback, which runs inside that of its kind", (t) => {
  const pair = (note, name) => ({
    enter: (node) => node.name === "f" && note(`<${name}`),
    exit: (node) => node.name === "f" && note(`${name}>`),
  });
  t.is(
    seen((note) => ({ KlassFunction: pair(note, "type"), KlassDeclaration: pair(note, "kind") })),
    "<kind <type type> kind>",
  );
  t.is(write(transform(file, { KlassProperty: (node) => node.copy({ name: "w" }) })), text.replace("val v", "val w"));
});

test("comments are visited in source order, with their holder as the parent", (t) => {
  t.is(
    seen((note) => ({ KlassComment: ({ content }, { parent }) => note(content + parent.name) })),
    "1A 2f 3f 4g 5g 6v 7A",
  );
  t.is(
    seen((note) => ({ KlassFunction: () => SKIP, KlassComment: ({ content }) => note(content) })),
    "1 6 7",
  );
});

test("comments can be changed and removed", (t) => {
  const changed = transform(file, {
    KlassComment: (node) => (node.content === "4" ? REMOVE : node.content === "5" && node.copy({ text: "// five" })),
  });
  t.is(write(changed), text.replace("    // 4\n", "").replace("// 5", "// five"));
});

test("the methods of a class are callbacks too", (t) => {
  t.is(
    seen(
      (note) =>
        new (class {
          KlassCall({ name }) {
            note(name);
          }
        })(),
    ),
    "g",
  );
});

for (const [callbacks, message] of [
  [{ KlassCal() {} }, /did you mean "KlassCall"/],
  [{ KlassFun() {} }, /did you mean "KlassFunction"/],
  [{ Imports() {} }, /did you mean "Import"/],
  [{ KlassCall: { leave() {} } }, /"enter" and "exit"/],
]) {
  test(`a misspelt callback throws ${message}`, (t) => {
    for (const run of [visit, transform]) t.throws(() => run(file, callbacks), { instanceOf: TypeError, message });
  });
}

test("other keys are ignored", (t) => t.is(transform(file, { count: 0, helper() {}, ImportCount: 1 }), file));
