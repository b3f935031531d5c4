import test from "ava";
import { build, kotlin, KotlinSyntaxError, write } from "kotlin-ast";

const name = build("KlassIdentifier", { name: "my name" });
const sum = kotlin.expression`a + b`;
const lambdaType = kotlin.type`() -> A`;
const members = [kotlin.declaration`val a: A`, kotlin.declaration`val b: B`];

const snippets = [
  [() => kotlin.expression`f(${'"); exit("$x\n'})`, String.raw`f("\"); exit(\"\$x\n")`],
  [() => kotlin.expression`"Hi ${'${x}"'} ${sum} \${c}\n"`, '"Hi \\${x}\\" ${a + b} ${c}\\n"'],
  [() => kotlin.expression`"""${'"""$a'}"""`, `"""\${'\\"'}""\${'$'}a"""`],
  [() => kotlin.expression`f(${[1, -2.5, 3n, true, null]})`, "f(1, -2.5, 3L, true, null)"],
  [() => kotlin.expression`f(${[]}, 1)`, "f(1)"],
  [() => kotlin.expression`g(ctx, ${[]})`, "g(ctx)"],
  [() => kotlin.expression`g(a, ${[]}, ${[]})`, "g(a)"],
  [() => kotlin.expression`g(${[]}, ${[]})`, "g()"],
  [() => kotlin.expression`g(a, ${[]}, b)[c, ${[]}]`, "g(a, b)[c]"],
  [() => kotlin.expression`g<A, ${[]}>(h<${[]}>())`, "g<A>(h())"],
  [() => kotlin.declaration`class C : ${[]} {}`, "class C {}"],
  [() => kotlin.declaration`class C : D, ${[]}`, "class C : D"],
  [() => kotlin.declaration`fun f(a: A, ${[]} ${members[1].copy({ keyword: "parameter" })})`, "fun f(a: A, b: B)"],
  [() => kotlin.whenEntry`1, ${[]} -> a`, "1 -> a"],
  [() => kotlin.expression`${sum} * ${sum}.c`, "(a + b) * (a + b).c"],
  [() => kotlin.expression`\`in\`.${name}`, "`in`.`my name`"],
  [() => kotlin.statement`if (c) { ${[sum, sum]} }`.thenBranch.statements.length, 2],
  [() => kotlin.declaration`fun ${name}(): ${lambdaType}? = ${sum}`, "fun `my name`(): (() -> A)? = a + b"],
  [() => kotlin.declaration`${kotlin.annotation`@A`} class C(${members})`, "@A class C(val a: A, val b: B)"],
  [() => kotlin.declaration`class C { ${members} }`.members.length, 2],
  [() => kotlin.declaration`init { ${[]} }`.keyword, "init"],
  [() => kotlin.type`Map<${[lambdaType, lambdaType]}>`, "Map<() -> A, () -> A>"],
];

for (const [make, expected] of snippets)
  test(String(make).slice(6), (t) => t.is(make().kind ? write(make()) : make(), expected));

test("a spliced node is in the result itself", (t) => {
  t.is(kotlin.expression`f(${sum})`.arguments[0].value, sum);
  t.is(kotlin.declaration`class C { ${members} }`.members[1], members[1]);
});

const mistakes = [
  [() => kotlin.declaration`fun ${"f"}() {}`, TypeError],
  [() => kotlin.expression`a.${"b"}`, TypeError],
  [() => kotlin.type`List<${"A"}>`, TypeError],
  [() => kotlin.expression`get${name}()`, TypeError],
  [() => kotlin.expression`a /* ${"*/ + b /*"} */`, TypeError],
  [() => kotlin.expression`f(${undefined})`, TypeError],
  [() => kotlin.expression("a"), TypeError],
  [() => kotlin.expression`a +`, KotlinSyntaxError],
];

for (const [make, instanceOf] of mistakes)
  test(`refuses ${String(make).slice(6)}`, (t) => void t.throws(make, { instanceOf }));
