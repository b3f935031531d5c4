import { type Import, type KlassFile, type KlassNode, type NodePath, SKIP, visit } from "../api.js";

/** The functions that a piece of syntax calls without naming them. */
function impliedNames(node: KlassNode): readonly (string | undefined)[] {
  switch (node.kind) {
    case "KlassAssignment": {
      // Gradle's compiler plugin makes `=` call `assign`, and `a += b` may mean `a = a + b`.
      const { operatorFunction = "assign", left } = node;
      return [
        operatorFunction,
        operatorFunction.replace(/Assign$/, ""),
        "assign",
        left.kind === "KlassIndex" ? "set" : undefined,
      ];
    }
    case "KlassUnary":
      return [node.operatorFunction, node.operand.kind === "KlassIndex" ? "set" : undefined];
    case "KlassBinary":
    case "KlassIndex":
    case "KlassWhenCondition":
      return [node.operatorFunction];
    case "KlassCall":
      return ["invoke"];
    case "KlassCollectionLiteral":
      return ["of"];
    case "KlassLoopStatement":
      return node.loopType === "for" ? ["iterator", "hasNext", "next"] : [];
    case "KlassDestructuring":
      return node.entries.flatMap(({ name }, index) => [`component${index + 1}`, name]);
    case "KlassDeclaration":
      return "delegate" in node && node.delegate ? ["getValue", "setValue", "provideDelegate"] : [];
    default:
      return [];
  }
}

/** Every part of a link counts, since the last may be an imported extension. */
function linkedNames({ comments }: KlassNode): string[] {
  return comments
    .filter(({ commentType }) => commentType === "doc")
    .flatMap(({ text, tags }) => [
      ...(text.match(/(?<=\[)[^[\]\n]+(?=\])/g) ?? []),
      ...tags.map(({ subject = "" }) => subject),
    ])
    .flatMap((link) => link.replaceAll("`", "").split(/[.#(]/));
}

function isDeclaredName({ node, parent }: NodePath<KlassNode, KlassNode>): boolean {
  const names =
    parent?.kind === "KlassDeclaration" || parent?.kind === "KlassArgument" || parent?.kind === "KlassTypeParameter";
  return names && parent.identifier === node;
}

function usedNames(file: KlassFile): Set<string | undefined> {
  const used = new Set<string | undefined>();
  visit(file, {
    enter(node, path) {
      for (const name of [...impliedNames(node), ...linkedNames(node)]) used.add(name);
      if (node.kind === "KlassIdentifier" && !isDeclaredName(path)) used.add(node.name);
      // Text that could not be parsed may use any name that it spells.
      if (node.kind === "KlassError") for (const word of node.text.split(/[^\p{L}\p{Nd}_]+/u)) used.add(word);
      return node.kind === "Import" || node.kind === "PackageHeader" ? SKIP : undefined;
    },
  });
  return used;
}

/** IntelliJ's default layout: everything else, `java`, `javax`, `kotlin`, then aliases. */
function sortKey({ name, path, star, alias }: Import): string {
  const group = alias ? 4 : ["java", "javax", "kotlin"].indexOf(path[0]!.name) + 1;
  return `${group} ${name}${star ? ".*" : ""} ${alias?.name ?? ""}`;
}

/** Sorts the imports, and drops duplicates and those whose name the file never uses. Star imports stay. */
export function organizeImports(file: KlassFile): KlassFile {
  const used = usedNames(file);
  const byKey = new Map<string, Import>();
  for (const each of file.imports) {
    const isUsed = each.star || used.has((each.alias ?? each.path.at(-1)!).name);
    if (isUsed && !byKey.has(sortKey(each))) byKey.set(sortKey(each), each);
  }
  const imports = [...byKey.keys()].sort().map((key) => byKey.get(key)!);
  const isSame = imports.length === file.imports.length && imports.every((each, index) => each === file.imports[index]);
  return isSame ? file : file.copy({ imports });
}
