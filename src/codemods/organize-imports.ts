import { type Import, type KlassFile, type KlassNode, type NodePath, SKIP, visit } from "../api.js";
import { importKey } from "../edit/imports.js";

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

/** A comment above a group is about the group, and stays. Any other says that somebody wants this import. */
function hasOwnComment(file: KlassFile, index: number): boolean {
  const [previous, { comments, info }, next] = [file.imports[index - 1], file.imports[index]!, file.imports[index + 1]];
  const attached = comments.filter(
    (comment) => comment.placement !== "before" || comment.info.stop.line >= info.start.line - 1,
  );
  if (attached.some((comment) => comment.placement !== "before" && comment.info.start.line <= info.stop.line))
    return true;
  const first = comments.find(({ placement }) => placement === "before");
  if (!first || attached.every(({ placement }) => placement !== "before") || first.info.start.line === 1) return false;
  const startsGroup = !previous || first.info.start.line > previous.info.stop.line + 1;
  return !(startsGroup && next?.info.start.line === info.stop.line + 1);
}

/** Sorts the imports, and drops duplicates and those whose name the file never uses. Star imports stay. */
export function organizeImports(file: KlassFile): KlassFile {
  const used = usedNames(file);
  const isUsed = ({ star, alias, path }: Import): boolean => {
    const { name } = path.at(-1)!;
    // The compiler splits a name in backticks at its dots. An alias also hides the old name from star imports.
    return star || used.has(name.slice(name.lastIndexOf(".") + 1)) || used.has(alias?.name ?? name);
  };
  const commented = new Set(file.imports.filter((_, index) => hasOwnComment(file, index)));
  const taken = new Set([...commented].map(importKey));
  const imports = file.imports
    .filter(
      (each) => commented.has(each) || (isUsed(each) && !taken.has(importKey(each)) && taken.add(importKey(each))),
    )
    .sort((a, b) => (importKey(a) < importKey(b) ? -1 : Number(importKey(a) > importKey(b))));
  const isSame = imports.length === file.imports.length && imports.every((each, index) => each === file.imports[index]);
  return isSame ? file : file.copy({ imports });
}
