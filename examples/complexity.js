// node examples/complexity.js examples/kotlin/Greeter.kt
import { qualifiedName, select, selectPaths } from "kotlin-ast";
import { parseFiles } from "kotlin-ast/node";

const DECISIONS = `KlassIf, KlassLoopStatement, KlassCatch, KlassWhenEntry[conditions],
  KlassBinary[operator="&&"], KlassBinary[operator="||"], KlassBinary[operator="?:"]`.replace(/\s+/g, " ");

for await (const { ast, error } of parseFiles(process.argv.slice(2))) {
  if (error) console.error(error.message);
  for (const path of selectPaths(ast ?? [], 'KlassDeclaration[keyword="fun"][name]')) {
    const loops = select(path.node, "KlassLoopStatement").length;
    const complexity = 1 + select(path.node, DECISIONS).length;
    console.log(`${qualifiedName(path) ?? path.node.name}: loops ${loops}, complexity ${complexity}`);
  }
}
