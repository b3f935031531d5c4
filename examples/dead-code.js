// node examples/dead-code.js examples/kotlin
// Lists the declarations that no entry point leads to. With --graph it prints who uses whom.
import { hasModifier } from "kotlin-ast";
import { loadProject } from "kotlin-ast/node";

const args = process.argv.slice(2);
const project = await loadProject(args.filter((arg) => arg !== "--graph"));
for (const { filename, message } of project.problems) console.error(`${filename}: ${message}`);

const symbols = project.symbols();
const uses = new Map(symbols.map((symbol) => [symbol, new Set()]));
const alive = new Set();

for (const symbol of symbols) {
  const { node } = symbol;
  const { certain, possible, implicit, outside } = project.references(symbol);
  for (const reference of [...certain, ...possible, ...implicit]) {
    // An import or a link in KDoc keeps nothing alive. A script's statements are in no declaration.
    const user = reference.node.kind === "KlassComment" ? undefined : project.symbolAround(reference.node);
    if (user) uses.get(user).add(symbol);
    else if (reference.filename.endsWith(".kts")) alive.add(symbol);
  }

  // A member needs its class, and an override is called wherever what it overrides is.
  const [owner, overridden] = [project.symbolAround(node), project.overrides(symbol)];
  if (owner) uses.get(symbol).add(owner);
  for (const above of overridden) uses.get(symbol).add(above);
  for (const above of overridden) uses.get(above)?.add(symbol);
  const isCalledByLibrary = hasModifier(node, "override") && !overridden.some((above) => uses.has(above));
  if (isCalledByLibrary || node.keyword === "enum entry") uses.get(owner).add(symbol);

  // Frameworks find declarations by their annotations, and Java and XML are not followed further.
  if (symbol.name === "main" || node.annotations.length > 0 || outside.length > 0) alive.add(symbol);
}

for (const symbol of alive) for (const used of uses.get(symbol) ?? []) alive.add(used);

for (const symbol of symbols) {
  if (args.includes("--graph")) {
    for (const used of uses.get(symbol)) console.log(`${symbol.qualifiedName} -> ${used.qualifiedName}`);
  } else if (!alive.has(symbol)) {
    console.log(`${symbol.filename}:${symbol.info.start.line}: ${symbol.qualifiedName}`);
  }
}
