import { readFileSync } from "node:fs";
import test from "ava";
import { cli, folderWith, node } from "../helpers/folders.js";

const output = (...args) => {
  const { status, stdout, stderr } = node(args);
  return status === 0 ? stdout : stderr;
};

test("the topics of a Kafka listener, in five lines", (t) => {
  t.is(
    output("examples/kafka-topics.js", "examples/kotlin/OrderListener.kt"),
    "orders\n${shop.topics.returns}\nshop.audit\n",
  );
  t.true(readFileSync("examples/kafka-topics.js", "utf8").trim().split("\n").length <= 5);
});

test("a Spring route table", (t) => {
  t.deepEqual(output("examples/spring-routes.js", "examples/kotlin").replace(/ +/g, " ").trim().split("\n"), [
    "GET /api/v2/orders shop.OrderController.list",
    "GET /api/v2/orders/{id} shop.OrderController.find",
    "GET /api/v2/orders/by-id/{id} shop.OrderController.find",
    "DELETE /api/v2/orders/{id} shop.OrderController.cancel",
  ]);
});

test("loops and complexity", (t) =>
  t.is(output("examples/complexity.js", "examples/kotlin/Greeter.kt"), "demo.Greeter.greet: loops 1, complexity 4\n"));

test("dead code is what no entry point leads to, by any kind of use", (t) => {
  const folder = folderWith(t, {
    "Main.kt": `interface Shape { fun area(): Int }
      class Box : Shape { override fun area() = 1; operator fun invoke() = 2; fun spare() = helper(); companion object { val ONE = Box() } }
      fun helper() = 3
      fun forJava() {}
      fun main() { val shape: Shape = Box.ONE; shape.area(); Box()() }`,
    "J.java": "class J { { MainKt.forJava(); } }",
  });
  t.deepEqual(output("examples/dead-code.js", folder).match(/\S+$/gm), ["Box.spare", "helper"]);
  t.regex(output("examples/dead-code.js", "--graph", folder), /^Box\.spare -> helper$/m);
});

test("a custom mapper", (t) => {
  const printed = output("examples/custom-mapper.js", "examples/kotlin/Greeter.kt");
  t.regex(printed, /fun greet[^]*Bodies left out: 1/);
  t.notRegex(printed, /KlassBlock|KlassModifier/);
});

test("Hello becomes Howdy in strings, and nothing else changes", (t) => {
  t.deepEqual(cli(["transform", "-t", "examples/howdy.js", "examples/kotlin"]).stdout.match(/^[-+] .*/gm), [
    '-            if (times > 0 && name != "") println("Hello, $name!")',
    '+            if (times > 0 && name != "") println("Howdy, $name!")',
  ]);
});

test("the rules of our own grammar files, read with another grammar", (t) => {
  const printed = output(
    "--import=tsx",
    "examples/grammar-rules/main.ts",
    "grammar/KotlinLexer.g4",
    "grammar/KotlinParser.g4",
  );
  const [lexer, parser] = printed.split("grammar KotlinParser\n");
  t.regex(lexer, /^grammar KotlinLexer\n[^]*^mode LineString\nQUOTE_CLOSE/m);
  t.deepEqual(parser.match(/^\w+/gm), readFileSync("generated/rules.ts", "utf8").match(/(?<=const )\w+/g));
  const line =
    readFileSync("grammar/KotlinParser.g4", "utf8")
      .split("\n")
      .findIndex((text) => text.startsWith("block :")) + 1;
  t.true(parser.includes(`\nblock (line ${line}): LCURL, statements, RCURL\n`));
});
