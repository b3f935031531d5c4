// Uses are collected file by file, and get their values once the constants of all files are known.
import { isAst } from "../core/ast.js";
import { SKIP, walk } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { guardStack } from "../parser/limits.js";
import type { EvaluateOptions } from "./evaluate.js";
import { Folder } from "./folder.js";
import { cachedOutline } from "../names/names.js";
import { type Deferred, type Outline, outlineOf, type Scope } from "../names/outline.js";
import { Resolver, type Site } from "../names/resolver.js";
import { type KlassPath, Surveyor } from "../names/scopes.js";
import { type AnnotationValue, type Argument, Evaluator, type Value } from "./values.js";

export interface AnnotationUse extends AnnotationValue {
  /** The use-site target: `file`, `get`, `field`, ... */
  readonly target?: string;
  /** The names from the package down to the annotated declaration, or to the one around an annotated type or expression. */
  readonly owner: string;
  readonly ownerKeyword: K.KlassDeclaration["keyword"] | "file" | "type" | "type parameter" | "expression";
  /** The `filename` that the text was parsed with. */
  readonly file?: string;
  readonly line: number;
  readonly column: number;
}

export interface AnnotationOptions extends EvaluateOptions {
  /** Only annotations with this simple or qualified name, or one of these. */
  readonly name?: string | readonly string[] | undefined;
}

interface PendingUse extends Pick<AnnotationUse, "owner" | "ownerKeyword" | "line" | "column"> {
  readonly name: string;
  readonly target: string | undefined;
  readonly arguments: readonly Argument[];
  readonly scope: Scope | undefined;
}

/** All that is kept of a file. With text in place of expressions, it can be sent between threads. */
export interface AnnotatedFile {
  readonly outline: Outline;
  readonly uses: readonly PendingUse[];
}

function keywordOf(owner: K.KlassNode | undefined): AnnotationUse["ownerKeyword"] {
  switch (owner?.kind) {
    case "KlassDeclaration":
      return owner.keyword;
    case "KlassDestructuring":
      return owner.binding ?? "val";
    case "KlassFile":
      return "file";
    case "KlassType":
    case "KlassInheritance":
      return "type";
    case "KlassTypeParameter":
    case "KlassTypeConstraint":
      return "type parameter";
    default:
      return "expression";
  }
}

/** Most arguments are plain strings. Evaluating those at once spares parsing their text again later. */
function plainValue(node: K.KlassExpression): Value | undefined {
  if (node.kind === "KlassLiteral" && node.literalType === "boolean") return node.text === "true";
  if (node.kind === "KlassCollectionLiteral") {
    const elements = node.elements.map(plainValue);
    return elements.every((element) => element !== undefined) ? elements : undefined;
  }
  const [only, second] = node.kind === "KlassString" ? node.components : [];
  return only?.kind === "KlassStringText" && !second ? only.text : undefined;
}

export function collectAnnotations(file: K.KlassFile, defer: (node: K.KlassExpression) => Deferred): AnnotatedFile {
  const surveyor = new Surveyor();
  const uses: PendingUse[] = [];
  walk(file, (candidate, path) => {
    if (candidate.kind !== "KlassAnnotation") return candidate.kind === "KlassImportList" ? SKIP : undefined;
    const node = candidate as K.KlassAnnotation;
    const { scope, owner } = surveyor.at(path as KlassPath);
    const { line, column } = node.info.start;
    const args = node.arguments.map(({ name, spread, value }) => ({
      name,
      spread,
      value: defer(value),
      known: plainValue(value),
    }));
    const ownerKeyword = keywordOf((path as KlassPath).parent);
    uses.push({ name: node.name, target: node.target, arguments: args, scope, owner, ownerKeyword, line, column });
    return undefined;
  });
  return { outline: outlineOf(file, defer), uses };
}

function isWanted(wanted: readonly string[], written: string, resolver: Resolver, site: Site): boolean {
  const parts = written.split(".");
  const resolved = resolver.resolve(parts, "types", site);
  const names = [written, ...(resolved === undefined ? resolver.candidates(parts, site) : [resolved])];
  return wanted.some((name) => names.some((candidate) => candidate === name || candidate.endsWith(`.${name}`)));
}

/** Gives a function that finishes the uses of one of the files. */
export function annotationResolver(
  outlines: readonly Outline[],
  { name, qualify = false }: Omit<AnnotationOptions, "files">,
): (file: AnnotatedFile) => AnnotationUse[] {
  const wanted = name === undefined ? undefined : [name].flat().map((each) => each.replace(/^@/, ""));
  const folder = new Folder(new Resolver(outlines));
  const finish = (
    file: Outline,
    { name: written, target, arguments: args, scope, owner, ownerKeyword, line, column }: PendingUse,
  ): AnnotationUse[] => {
    const site = { file, scope };
    if (wanted && !isWanted(wanted, written, folder.resolver, site)) return [];
    const evaluator = new Evaluator(folder, { site: () => site, inAnnotation: () => true }, qualify);
    const use: { -readonly [Key in keyof AnnotationUse]: AnnotationUse[Key] } = Object.assign(
      evaluator.annotation(written.split("."), args),
      { owner, ownerKeyword, line, column },
    );
    if (target !== undefined) use.target = target;
    if (file.filename !== undefined) use.file = file.filename;
    return [use];
  };
  return ({ outline, uses }) => guardStack(outline.filename, () => uses.flatMap((use) => finish(outline, use)));
}

/** Every use of an annotation, in source order. From a generator of files, no tree is kept. */
export function annotations(
  files: K.KlassFile | Iterable<K.KlassFile>,
  options: AnnotationOptions = {},
): AnnotationUse[] {
  const collected = Array.from(isAst(files) ? [files] : files, (file) => {
    if (file.kind !== "KlassFile") throw new TypeError("annotations takes the result of parse(), or several");
    return collectAnnotations(file, (node) => node);
  });
  const outlines = [...collected.map(({ outline }) => outline), ...(options.files ?? []).map(cachedOutline)];
  return collected.flatMap(annotationResolver(outlines, options));
}
