// npx tsx examples/grammar-rules/main.ts grammar/*.g4
// `kotlin-ast/core` on another language: summarises the rules of ANTLR grammars, parsed with G4.g4.
import { readFileSync } from "node:fs";
import { CharStream, CommonTokenStream } from "antlr4ng";
import {
  astContinue,
  astDrop,
  type AstLike,
  type AstNode,
  byDescription,
  flatten,
  flattenTerminal,
  fromAntlr,
  print,
  TreeMapBuilder,
} from "kotlin-ast/core";
import { G4Lexer } from "../../generated/G4Lexer.js";
import { G4Parser } from "../../generated/G4Parser.js";

function parseGrammar(path: string): AstNode {
  const parser = new G4Parser(new CommonTokenStream(new G4Lexer(CharStream.fromString(readFileSync(path, "utf8")))));
  const tree = parser.grammarFile();
  if (parser.numberOfSyntaxErrors > 0) throw new Error(`${path} has syntax errors`);
  return fromAntlr(tree, parser);
}

const nameIn = (node: AstLike): string => flattenTerminal(flatten(node, "name")[0]!)[0]!.text;

const mapper = new TreeMapBuilder()
  .convert(byDescription("grammarFile"), (node, { recursiveFlatten }) =>
    recursiveFlatten(node, byDescription("header", "lexerMode", "ruleSpec", "setting")),
  )
  .convert(byDescription("setting"), () => astDrop())
  .convert(byDescription("header", "lexerMode"), (node) =>
    astContinue(
      node.copy({
        description: `${node.description === "lexerMode" ? "mode" : "grammar"} ${nameIn(node)}`,
        children: [],
      }),
    ),
  )
  .convert(byDescription("ruleSpec"), (node) => {
    const uses = [...new Set(flatten(node, "reference").map(nameIn))].join(", ");
    return astContinue(
      node.copy({ description: `${nameIn(node)} (line ${node.info.start.line})${uses && `: ${uses}`}`, children: [] }),
    );
  });

for (const path of process.argv.slice(2)) process.stdout.write(print(mapper.map(parseGrammar(path)).get()));
