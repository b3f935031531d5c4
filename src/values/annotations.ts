// The uses of annotations, as the program sees them.
import { isAst } from "../core/ast.js";
import { mayHoldInCode } from "../parser/comment-spans.js";
import type * as K from "../klass/nodes.js";
import { isParsed } from "../klass/origins.js";
import { joinName, nameOf } from "../names/scopes/declarations.js";
import { siteAt } from "../names/project/mentions.js";
import type { Site } from "../names/model.js";
import { Index, type Unit } from "../names/project/outline.js";
import { sitesBelow } from "../names/scopes/sites.js";
import { rootsInTurn, stored, storedUnit, unitOf } from "../names/project/units.js";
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
function ownerFinder(rootOf: (unit: Unit) => Site, unit: Unit, offset: number): () => K.KlassNode {
  return () => {
    let site = siteAt(rootOf(unit), offset);
    while (site.node.kind !== "KlassAnnotation") site = site.parent!;
    return site.parent!.node;
  };
}

/** Annotations lead to few other files, and trees that go early are cheap to collect. */
const MOST_LOADED = 60_000;

/** Gives a function that lists the uses in one of the units. */
export function annotationReader(
  units: readonly Unit[],
  { name, meta = false, qualify = false }: Omit<AnnotationOptions, "files">,
): (unit: Unit) => AnnotationUse[] {
  if (meta && name === undefined) throw new TypeError("meta needs a name to look for");
  const wanted = name === undefined ? undefined : { names: wantedNames(name), meta };
  const words = wanted && wordsFor(wanted, units);
  const rootOf = rootsInTurn(new Index(units), MOST_LOADED);

  function useAt(site: Site<K.KlassAnnotation>, unit: Unit): AnnotationUse {
    const { node, parent, file } = site;
    const { line, column } = node.info.start;
    const evaluator = new Evaluator(() => site, qualify);
    const value = evaluator.annotation(node.name.split("."), node.arguments);
    const use: { -readonly [Key in keyof AnnotationUse]?: AnnotationUse[Key] } = value;
    use.arguments = evaluator.byParameter(value, node.arguments);
    Object.assign(use, { owner: ownerName(site), ownerKeyword: keywordOf(parent!.node), line, column });
    if (node.target !== undefined) use.target = node.target;
    if (file.tree.filename !== undefined) use.file = file.tree.filename;
    const owner = unit.isStored
      ? { get: ownerFinder(rootOf, unit, node.type.info.start.index) }
      : { value: parent!.node };
    return Object.defineProperty(use, "ownerNode", owner) as AnnotationUse;
  }

  return (unit) => {
    const { text, outline } = unit;
    if (text !== undefined && (!text.includes("@") || words?.some((word) => text.includes(word)) === false)) return [];
    return guardStack(outline.filename, () => {
      const uses: AnnotationUse[] = [];
      // Only the first of `@[A B]` has the sign.
      for (const site of sitesBelow(
        rootOf(unit),
        (node) => node.kind === "KlassAnnotation" || mayHoldInCode(node, "@"),
      )) {
        if (site.node.kind === "KlassAnnotation" && (!wanted || isWanted(site.node.name, site, wanted)))
          uses.push(useAt(site as Site<K.KlassAnnotation>, unit));
      }
      return uses.sort((a, b) => (text === undefined ? 0 : a.line - b.line || a.column - b.column));
    });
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
    return isKept || !isParsed(file) ? unitOf(file) : storedUnit(stored(file));
  });
  const known = new Set(own.map(({ outline }) => outline.filename));
  const others = (options.files ?? []).filter(
    ({ filename }) => isKept || filename === undefined || !known.has(filename),
  );
  return own.flatMap(annotationReader([...new Set([...own, ...others.map(unitOf)])], options));
}
