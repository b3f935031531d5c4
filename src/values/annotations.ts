// The uses of annotations, as the program sees them.
import { isAst } from "../core/ast.js";
import { mayHoldInCode } from "../parser/comment-spans.js";
import type * as K from "../klass/nodes.js";
import { isParsed } from "../klass/origins.js";
import { joinName, nameOf } from "../names/scopes/declarations.js";
import { siteAt } from "../names/project/references/mentions.js";
import type { Site, Unit } from "../names/model.js";
import { ProjectBinder } from "../names/project/binder.js";
import { Turns } from "../names/project/files/turns.js";
import { UnitIndex } from "../names/project/files/unit-index.js";
import { sitesBelow } from "../names/scopes/sites.js";
import { stored, StoredUnit, unitOf } from "../names/project/files/units.js";
import { guardStack } from "../parser/limits.js";
import { isWanted, wantedNames, wordsFor } from "./annotation-names.js";
import type { EvaluateOptions } from "./evaluate.js";
import { type AnnotationValue, Evaluator, type Value } from "./values.js";

export interface AnnotationUse extends AnnotationValue {
  /** By parameter name and with defaults, if the annotation class is among the files. Else `value` and the named ones. */
  readonly arguments: Readonly<Record<string, Value>>;
  /** The use-site target: `file`, `get`, `field`, ... */
  readonly target?: string;
  /** The names from the package down to the annotated declaration, or to the one around an annotated type or expression. */
  readonly owner: string;
  readonly ownerKeyword: K.KlassDeclaration["keyword"] | "file" | "type" | "type parameter" | "expression";
  /** The node that has the annotation. It is not enumerable, so JSON and comparisons leave it out. */
  readonly ownerNode: K.KlassNode;
  /** The `filename` that the text was parsed with. */
  readonly file?: string;
  readonly line: number;
  readonly column: number;
}

export interface AnnotationOptions extends EvaluateOptions {
  /** Only annotations with this simple or qualified name, or one of these. */
  readonly name?: string | readonly string[] | undefined;
  /** With `name`: also those whose class is annotated with it, at any distance. */
  readonly meta?: boolean | undefined;
}

function keywordOf(owner: K.KlassNode): AnnotationUse["ownerKeyword"] {
  switch (owner.kind) {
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

function ownerName(site: Site): string {
  const names: string[] = [];
  for (let at: Site | undefined = site; at; at = at.parent)
    if (at.node.kind === "KlassDeclaration") names.push(nameOf(at.node) ?? "");
  return names.filter(Boolean).reduceRight(joinName, site.file.packageName);
}

/** A use must not keep a tree that nobody else has, so it finds its owner again when it is asked. */
function ownerFinder(turns: Turns, unit: Unit, offset: number): () => K.KlassNode {
  const find = (root: Site): K.KlassNode => {
    let site = siteAt(root, offset);
    while (site.node.kind !== "KlassAnnotation") site = site.parent!;
    return site.parent!.node;
  };
  return () => turns.take(unit, find);
}

/** What the uses are for. JSON has no `ownerNode`, and a table no `qualifiedName` or `arguments` either, so they lack those. */
export type Purpose = "program" | "json" | "table";

/** Gives a function that lists the uses in one of the binder's files. Its `tree` spares parsing a stored file. */
export function annotationReader(
  binder: ProjectBinder,
  { name, meta = false, qualify = false }: Omit<AnnotationOptions, "files">,
  purpose: Purpose = "program",
): (unit: Unit, tree?: () => K.KlassFile) => AnnotationUse[] {
  if (meta && name === undefined) throw new TypeError("meta needs a name to look for");
  const wanted = name === undefined ? undefined : { names: wantedNames(name), meta };
  const words = wanted && wordsFor(wanted, binder.units);
  const turns = new Turns(binder);

  function useAt(site: Site<K.KlassAnnotation>, unit: Unit): AnnotationUse {
    const { node, parent, file } = site;
    const { line, column } = node.info.start;
    const evaluator = new Evaluator(() => site, qualify);
    const value = evaluator[purpose === "table" ? "asWritten" : "annotation"](node.name.split("."), node.arguments);
    const use: { -readonly [Key in keyof AnnotationUse]?: AnnotationUse[Key] } = value;
    if (purpose !== "table") use.arguments = evaluator.byParameter(value, node.arguments);
    use.owner = ownerName(site);
    use.ownerKeyword = keywordOf(parent!.node);
    use.line = line;
    use.column = column;
    if (node.target !== undefined) use.target = node.target;
    if (file.tree.filename !== undefined) use.file = file.tree.filename;
    if (purpose !== "program") return use as AnnotationUse;
    const owner = unit.isStored
      ? { get: ownerFinder(turns, unit, node.type.info.start.index) }
      : { value: parent!.node };
    return Object.defineProperty(use, "ownerNode", owner) as AnnotationUse;
  }

  function usesBelow(root: Site, unit: Unit): AnnotationUse[] {
    const uses: AnnotationUse[] = [];
    // Only the first of `@[A B]` has the sign.
    for (const site of sitesBelow(root, (node) => node.kind === "KlassAnnotation" || mayHoldInCode(node, "@"))) {
      if (site.node.kind === "KlassAnnotation" && (!wanted || isWanted(site.node.name, site, wanted)))
        uses.push(useAt(site as Site<K.KlassAnnotation>, unit));
    }
    return unit.text === undefined ? uses : uses.sort((a, b) => a.line - b.line || a.column - b.column);
  }

  return (unit, tree) => {
    const { text, filename } = unit;
    if (text !== undefined && (!text.includes("@") || words?.some((word) => text.includes(word)) === false)) return [];
    return guardStack(filename, () => turns.take(unit, (root) => usesBelow(root, unit), tree?.()));
  };
}

/** Every use of an annotation, in source order. From a generator of files, no tree is kept. */
export function annotations(
  files: K.KlassFile | Iterable<K.KlassFile>,
  options: AnnotationOptions = {},
): AnnotationUse[] {
  const isKept = isAst(files) || Array.isArray(files) || files instanceof Set;
  const own = Array.from(isAst(files) ? [files] : files, (file) => {
    if (file?.kind !== "KlassFile") throw new TypeError("annotations takes the result of parse(), or several");
    return isKept || !isParsed(file) ? unitOf(file) : new StoredUnit(stored(file));
  });
  const known = new Set(own.map(({ filename }) => filename));
  const others = (options.files ?? []).filter(
    ({ filename }) => isKept || filename === undefined || !known.has(filename),
  );
  const index = new UnitIndex([...new Set([...own, ...others.map((file) => unitOf(file))])]);
  const usesIn = annotationReader(new ProjectBinder([index]), options);
  return own.flatMap((unit) => usesIn(unit));
}
