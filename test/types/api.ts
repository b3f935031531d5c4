// Compiled by test/package/types.test.js. Each `@ts-expect-error` is a mistake that the types must catch.
import {
  build,
  type Codemod,
  type KlassFunction,
  kotlin,
  parse,
  replace,
  search,
  select,
  transform,
  visit,
} from "kotlin-ast";
import type { KotlinRuleDefinition } from "kotlin-ast/eslint";

const file = parse("");
const name = build("KlassIdentifier", { name: "a" });

export const parameters: KlassFunction["parameters"] = select(file, "KlassFunction[name]")[0]!.parameters;
visit(file, { KlassClass: ({ members }) => members.length, KlassForLoop: { exit: ({ iterable }) => iterable } });
// @ts-expect-error A function has no members.
visit(file, { KlassFunction: ({ members }) => members as unknown });

export const built = [
  build("KlassFile"),
  build("KlassBlock"),
  build("KlassCall", { name: "f" }),
  build("KlassCall", { callee: name, arguments: [kotlin.argument`1`] }),
  build("KlassNavigation", { receiver: name, name: "b" }),
  build("KlassAnnotation", { name: "A" }),
  build("KlassAssignment", { left: name, right: name }),
  build("KlassDeclaration", { keyword: "init" }),
  build("KlassDeclaration", { keyword: "fun", name: "f", doc: "Text." }).parameters,
  build("KlassDeclaration", { keyword: "typealias", name: "A", type: kotlin.type`B` }),
  build("KlassType", { form: "named", name: "a.B" }),
  build("KlassComment", { text: "// a" }),
  build("Import", { name: "a.B" }),
];
// @ts-expect-error A misspelt field.
build("KlassCall", { name: "f", argumets: [] });
// @ts-expect-error A field of another keyword.
build("KlassDeclaration", { keyword: "fun", members: [] });
// @ts-expect-error No fields.
build("KlassCall");
// @ts-expect-error No callee.
build("KlassCall", { arguments: [] });
// @ts-expect-error No right operand.
build("KlassBinary", { left: name, operator: "+" });
// @ts-expect-error No type.
build("KlassDeclaration", { keyword: "typealias", name: "A" });

export const callbacks: Codemod = { KlassFunction: (node) => node.copy({ doc: "Text." }) };
export const whole: Codemod = (each, { addImport }) => addImport(each, "a.B");
export const changed: typeof file = transform(file, { KlassCall: () => undefined });
export const several: unknown[] = transform([file], {});
// @ts-expect-error A string is no node.
transform(file, { KlassCall: (call) => call.name });

export const names: (string | undefined)[] = select(file, 'KlassFunction[name="a, b"], KlassClass').map(
  ({ name }) => name,
);
// @ts-expect-error A function has no members.
select(file, "KlassFunction, KlassClass").map(({ members }) => members as unknown);

export const rule: KotlinRuleDefinition = {
  create: () => ({
    KlassClass: ({ members }) => void members,
    'KlassCall[name="f"]': (call) => void call.arguments,
    "KlassFile > :KlassFunction": ({ parameters }) => void parameters,
    "KlassForLoop, KlassWhileLoop": ({ body }) => void body,
    // @ts-expect-error This may be any node.
    "KlassCall[name] > *[name]": (node) => void node.arguments,
    "[name]": ({ kind }) => void kind,
  }),
};

export const kinds: string[] = search(file, "f($X, $$$REST)").map(
  ({ captures }) => captures.X.kind + captures.REST.length,
);
// @ts-expect-error A list has no kind.
search(file, "f($$$ALL)").map(({ captures }) => captures.ALL.kind as unknown);
export const replaced = replace(file, "f($X)", ({ captures }) =>
  captures.X.kind === "KlassCall" ? "g($X)" : undefined,
);
