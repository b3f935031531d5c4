import { isAst, originOf } from "../core/ast.js";
import type { Source } from "../core/source.js";
import type * as K from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";
import { siteAt } from "../names/project/references/mentions.js";
import type { Site } from "../names/model.js";
import type { ResolveOptions } from "../names/project/names.js";
import { rootAmong } from "../names/project/files/loose-files.js";
import { parsedAgain } from "../names/project/files/units.js";
import { guardStack } from "../parser/limits.js";
import { Evaluator, type Value } from "./values.js";

export interface EvaluateOptions extends ResolveOptions {
  /** Give `class` and `reference` values their qualified name where it is certain. By default they are as written. */
  readonly qualify?: boolean | undefined;
}

const filesBySource = new WeakMap<Source, K.KlassFile>();

/** Nodes have no link to their file, so the first name that is met costs a second parse of the text. */
function fileOf(source: Source, files: readonly K.KlassFile[] = []): K.KlassFile {
  const given = files.find((file) => originOf(file)?.source === source);
  if (!given && !filesBySource.has(source)) filesBySource.set(source, parsedAgain(source, true));
  return given ?? filesBySource.get(source)!;
}

/** Where a node stands in the text that it was parsed from. One that was built stands in an empty file. */
export function placeOf(node: K.KlassNode, files: readonly K.KlassFile[] | undefined): Site {
  const origin = originOf(node);
  if (!origin) return rootAmong(buildNode("KlassFile", {}) as K.KlassFile, files);
  let site = siteAt(rootAmong(fileOf(origin.source, files), files), origin.start);
  while (site.parent && (originOf(site.node)?.end ?? Infinity) < origin.end) site = site.parent;
  return site;
}

/** The value of a constant expression, by Kotlin's rules. Names are looked up in the expression's file and in `files`. */
export function evaluate(
  expression: K.KlassExpression | K.KlassArgument,
  { files, qualify = false }: EvaluateOptions = {},
): Value {
  if (!isAst(expression)) throw new TypeError("evaluate takes an expression node");
  const node = expression.kind === "KlassArgument" ? expression.value : expression;
  let site: Site | undefined;
  const evaluator = new Evaluator(() => (site ??= placeOf(node, files)), qualify);
  return guardStack(originOf(node)?.source.filename, () => evaluator.value(node));
}
