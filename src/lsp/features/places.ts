// What the features share: the name under the cursor, and places as plain data.
import { OBJECT } from "../../../generated/tokens.js";
import { originOf } from "../../core/ast.js";
import { type AstInfo, infoOf } from "../../core/source.js";
import { mayHold } from "../../core/words.js";
import type * as K from "../../klass/nodes.js";
import { targetsOf } from "../../names/calls/namesakes.js";
import { candidatesIn, type Meaning, type Site } from "../../names/model.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import { infoOfMention, mentionAt, siteAt } from "../../names/project/references/mentions.js";
import type { BoundProject } from "../../names/project/project.js";
import {
  has,
  isClassifier,
  isProperty,
  keywordOf,
  nameInfoOf,
  nameOf,
  ownerOf,
  qualifiedNameOf,
} from "../../names/scopes/declarations.js";
import { rootOf, sitesBelow } from "../../names/scopes/sites.js";
import { libraryPlaceOf, type LibraryText } from "./library-text.js";

export type Range = Pick<AstInfo, "start" | "stop">;

export interface Place {
  /** A path, or the signatures of a library. */
  readonly file: string | LibraryText;
  readonly range: Range;
}

export interface Cursor {
  readonly project: BoundProject;
  readonly root: Site<K.KlassFile>;
  readonly offset: number;
}

/** Work that pauses after each step, with the share that is done, so that it can be reported and cancelled. */
export type Steps<Result> = Generator<number, Result, undefined>;

/** Without a name, the `object` of a companion or an object literal, or the brace of a lambda. */
function markOf(declaration: Site): Range {
  const { node } = declaration;
  if (declaration.file.isJava || ("identifier" in node && node.identifier)) return nameInfoOf(declaration);
  const { source, start } = originOf(node)!;
  const first = source.tokenAt(start);
  const token = "inheritance" in node ? source.tokenTypes.indexOf(OBJECT, first) : first;
  return infoOf({ source, start: source.tokenStarts[token]!, end: source.tokenEnd(token) });
}

/** Where its name is. */
export function placeOf(declaration: Site): Place {
  const { file } = declaration;
  return file.isLibrary ? libraryPlaceOf(declaration) : { file: file.tree.filename!, range: markOf(declaration) };
}

/** All of it, unless its text is not the one that was parsed. */
export const extentOf = (declaration: Site): Range =>
  declaration.file.isLibrary || declaration.file.isJava ? placeOf(declaration).range : declaration.node.info;

export interface Name {
  readonly site: Site;
  readonly range: Range;
  /** A declaration's own name means that declaration. */
  readonly meaning: Meaning;
}

function nameHolding(root: Site, offset: number): Name | undefined {
  const site = siteAt(root, offset);
  const declaration = site.field === "identifier" ? site.parent! : site;
  const isNamed =
    site !== declaration && declaration.node.kind !== "KlassLambda" && nameOf(declaration.node) !== undefined;
  if (isNamed) return { site, range: site.node.info, meaning: { status: "declared", target: declaration } };
  const mention = mentionAt(root, offset);
  const isReference = mention && mention.meaning.status !== "none" && mention.meaning.status !== "package";
  return isReference ? { site: mention.site, range: infoOfMention(mention), meaning: mention.meaning } : undefined;
}

/** The name that the cursor is in, or at the end of. */
export const nameAt = ({ root, offset }: Cursor): Name | undefined =>
  nameHolding(root, offset) ?? (offset > 0 ? nameHolding(root, offset - 1) : undefined);

/** All that the name may mean. `copy` and its like lead to their class, and an operator's sign to its function. */
export function declarationsAt(cursor: Cursor): readonly Site[] {
  const name = nameAt(cursor);
  const site = siteAt(cursor.root, cursor.offset);
  const meaning = name?.meaning ?? ("operatorFunction" in site.node ? site.file.binder.meaningOf(site) : undefined);
  if (!meaning) return [];
  const made = candidatesIn(meaning).flatMap(({ target, signature, use }) => {
    const result = !target && use.name === "copy" ? signature?.result() : undefined;
    return result?.is === "class" ? [result.site] : [];
  });
  return made.length > 0 ? made : targetsOf(meaning);
}

/** What a client gives back to ask more about a declaration. It holds as long as the declaration keeps its place among its namesakes. */
export interface Key {
  readonly filename: string | undefined;
  /** For a library's, the top-level declaration that holds it. */
  readonly inLibrary: readonly [packageName: string, name: string] | undefined;
  readonly name: string;
  readonly index: number;
}

const nameInKey = ({ node }: Site): string | undefined =>
  node.kind === "KlassObjectLiteral" ? "" : node.kind === "KlassDeclaration" ? nameOf(node) : undefined;

const namesakesBelow = (roots: readonly Site[], name: string): Site[] =>
  roots
    .flatMap((root) => [...sitesBelow(root, (node) => name === "Companion" || mayHold(node, name))])
    .filter((site) => nameInKey(site) === name);

function rootsOf({ filename, inLibrary }: Pick<Key, "filename" | "inLibrary">, binder: ProjectBinder): readonly Site[] {
  const unit = filename === undefined ? binder.units[0] : binder.units.find((each) => each.filename === filename);
  const root = unit && binder.rootOf(unit);
  return !root ? [] : inLibrary ? binder.inLibraries(...inLibrary, root.file) : [root];
}

export function keyOf(site: Site): Key {
  const { isLibrary, tree, packageName, binder } = site.file;
  let top = site;
  while (top.parent?.parent) top = top.parent;
  const inLibrary = isLibrary ? ([packageName, nameOf(top.node)!] as const) : undefined;
  const name = nameInKey(site) ?? "";
  const roots = inLibrary ? binder.inLibraries(...inLibrary, site.file) : [rootOf(site.file)];
  return { filename: tree.filename, inLibrary, name, index: namesakesBelow(roots, name).indexOf(site) };
}

export const declarationBehind = (key: Key | undefined, { binder }: BoundProject): Site | undefined =>
  key && namesakesBelow(rootsOf(key, binder), key.name)[key.index];

export type Kind =
  | "class"
  | "interface"
  | "enum"
  | "annotation"
  | "object"
  | "typeAlias"
  | "typeParameter"
  | "enumEntry"
  | "constructor"
  | "function"
  | "method"
  | "property"
  | "constant"
  | "variable"
  | "parameter";

function classifierKind(site: Site): Kind {
  const keyword = keywordOf(site);
  if (keyword === "class") return has(site, "enum") ? "enum" : has(site, "annotation") ? "annotation" : "class";
  if (keyword === "interface") return keyword;
  return keyword === undefined ? "typeParameter" : keyword === "typealias" ? "typeAlias" : "object";
}

export function kindOf(site: Site): Kind {
  if (isClassifier(site)) return classifierKind(site);
  const keyword = keywordOf(site);
  if (keyword === "fun") return ownerOf(site) ? "method" : "function";
  if (keyword === "enum entry") return "enumEntry";
  if (keyword === "constructor" || keyword === "init") return "constructor";
  if (has(site, "const")) return "constant";
  if (isProperty(site) && (ownerOf(site) || qualifiedNameOf(site) !== undefined)) return "property";
  return site.field === "parameters" || site.node.kind === "KlassLambda" ? "parameter" : "variable";
}
