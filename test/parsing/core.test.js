import test from "ava";
import { CharStream, CommonTokenStream } from "antlr4ng";
import { flatten, flattenTerminal, fromAntlr, nodeAt, print } from "kotlin-ast/core";
import { tsImport } from "tsx/esm/api";

const { G4Lexer } = await tsImport("../../generated/G4Lexer.ts", import.meta.url);
const { G4Parser } = await tsImport("../../generated/G4Parser.ts", import.meta.url);

function read(text, rule = "grammarFile") {
  const parser = new G4Parser(new CommonTokenStream(new G4Lexer(CharStream.fromString(text))));
  for (const each of [parser, parser.tokenStream.tokenSource]) each.removeErrorListeners();
  return fromAntlr(parser[rule](), parser);
}

test("positions are in UTF-16, and leave out the space around a node", (t) => {
  const root = read("/* 😀 */ grammar G;\n  a : '😀' b ;");
  t.like(flatten(root, "ruleSpec")[0].info, { start: { index: 22, line: 2, column: 3 }, stop: { index: 34 } });
  t.is(nodeAt(root, 31).node.text, "b");
});

test("hidden and skipped text becomes hidden terminals", (t) => {
  t.is(
    print(read("a // b", "name")),
    "name\n  NAME >>>a<<< (DEFAULT_TOKEN_CHANNEL)\n  SKIPPED >>> <<< (HIDDEN)\n  COMMENT >>>// b<<< (HIDDEN)\n  EOF >>><<< (DEFAULT_TOKEN_CHANNEL)\n",
  );
});

for (const text of ["", "grammar G; a : | ( ) | ; // end\n", "grammar ; a b : § ; c : d", "grammar G a : ((b ;  "]) {
  test(`${JSON.stringify(text)} loses no text`, (t) =>
    t.is(
      flattenTerminal(read(text))
        .map((token) => token.text)
        .join(""),
      text,
    ));
}

test("the tokens after a start rule without EOF are all there", (t) => {
  const names = flattenTerminal(read("a b c d e", "name")).map(({ description }) => description);
  t.deepEqual([names.filter((name) => name === "NAME").length, names.at(-1)], [5, "EOF"]);
});
