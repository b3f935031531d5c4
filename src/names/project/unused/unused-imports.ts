// Which imports a file does without.
import type { Import, KlassFile, KlassNode } from "../../../klass/nodes.js";
import { isLocal } from "../../scopes/declarations.js";
import type { Site } from "../../model.js";
import { seesLocal, sitesBelow } from "../../scopes/sites.js";
import { DEFAULT_PACKAGES } from "../../scopes/standard-library.js";
import { rootAmong } from "../files/loose-files.js";
import type { Spellings } from "./spellings.js";
import { nameGivenBy } from "../../scopes/imports.js";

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

/** It declares the name, or it means a local, a parameter or a type parameter. */
function needsNoImport(site: Site, name: string): boolean {
  const { kind } = site.parent!.node;
  if (
    site.field === "identifier" &&
    (kind === "KlassDeclaration" || kind === "KlassArgument" || kind === "KlassTypeParameter")
  )
    return true;
  if (!seesLocal(site, name)) return false;
  const meaning = site.file.binder.meaningOf(site);
  return meaning.status === "declared" && isLocal(meaning.target);
}

/** An alias also hides the old name from a star import, the package and the default imports, which may matter. */
function namesOf({ name, alias }: Import, { imports, packageHeader }: KlassFile): string[] {
  // The compiler splits a name in backticks at its dots.
  const [, owner = "", own = name] = /^(.*)\.(.*)$/.exec(name) ?? [];
  const isSeen = (): boolean =>
    [packageHeader.name, "java.lang", ...DEFAULT_PACKAGES].includes(owner) || imports.some((each) => each.star);
  return alias ? [alias.name, ...(isSeen() ? [own] : [])] : [own];
}

/** The names by which a node itself may use an import. */
export const namesUsedBy = (node: KlassNode): (string | undefined)[] => [
  ...(node.kind === "KlassIdentifier" ? [node.name] : impliedNames(node)),
  ...(node.comments.length > 0 ? linkedNames(node) : []),
];

/** Those whose name the file never uses. What a star import brings is not known, so it is never among them. */
export function unusedImports(
  file: KlassFile,
  among: readonly Import[] = file.imports,
  counts: (node: KlassNode) => boolean = () => true,
): Import[] {
  const unseen = new Set<string | undefined>(among.flatMap((each) => (each.star ? [] : namesOf(each, file))));
  for (const site of sitesBelow(rootAmong(file))) {
    if (unseen.size === 0) break;
    const { node, parent } = site;
    if (parent?.node.kind === "Import" || parent?.node.kind === "PackageHeader") continue;
    for (const name of impliedNames(node)) unseen.delete(name);
    if (node.comments.length > 0) for (const name of linkedNames(node)) unseen.delete(name);
    if (node.kind === "KlassIdentifier" && unseen.has(node.name) && counts(node) && !needsNoImport(site, node.name))
      unseen.delete(node.name);
    // Text that could not be parsed may use any name that it spells.
    if (node.kind === "KlassError") for (const word of node.text.split(/[^\p{L}\p{Nd}_]+/u)) unseen.delete(word);
  }
  return among.filter((each) => !each.star && namesOf(each, file).every((name) => unseen.has(name)));
}

/** The same, for a caller that has walked the file and noted its names. */
export const unusedImportsBy = (spellings: Spellings, file: KlassFile): Import[] =>
  unusedImports(
    file,
    file.imports.filter((each) => !each.star && !spellings.isSurelyUsed(nameGivenBy(each)!, 0)),
  );

/** A comment above a group is about the group, and stays. Any other says that somebody wants this import. */
export function hasOwnComment(file: KlassFile, index: number): boolean {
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
