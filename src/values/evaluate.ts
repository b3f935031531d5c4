import { isAst, originOf } from "../core/ast.js";
import type { Source } from "../core/source.js";
import { nodeAt } from "../core/node-at.js";
import type * as K from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";
import { guardStack } from "../parser/limits.js";
import { parse } from "../summary/summary.js";
import { Folder } from "./folder.js";
import { cachedOutline, type ResolveOptions, resolverFor } from "../names/names.js";
import type { Site } from "../names/resolver.js";
import { Surveyor } from "../names/scopes.js";
import { Evaluator, type Value } from "./values.js";

export interface EvaluateOptions extends ResolveOptions {
  /** Give `class` and `reference` values their qualified name where it is certain. By default they are as written. */
  readonly qualify?: boolean | undefined;
}

const filesBySource = new WeakMap<Source, K.KlassFile>();

/** Nodes have no link to their file, so the first name that is met costs a second parse of the text. */
function fileOf(source: Source, files: readonly K.KlassFile[]): K.KlassFile {
  const given = files.find((file) => originOf(file)?.source === source);
  if (given) return given;
  const options = {
    filename: source.filename,
    script: true,
    tolerant: true,
    limits: { maxSize: Infinity, maxDepth: Infinity },
  };
  if (!filesBySource.has(source)) filesBySource.set(source, parse(source.text, options));
  return filesBySource.get(source)!;
}

function locate(
  expression: K.KlassExpression,
  files: readonly K.KlassFile[],
): Site & { readonly inAnnotation: boolean } {
  const origin = originOf(expression);
  const file = origin ? fileOf(origin.source, files) : (buildNode("KlassFile", {}) as K.KlassFile);
  const { scope, inAnnotation } = new Surveyor().at(nodeAt<K.KlassNode>(file, origin?.start ?? 0));
  return { file: cachedOutline(file), scope, inAnnotation };
}

/** The value of a constant expression, by Kotlin's rules. Names are looked up in the expression's file and in `files`. */
export function evaluate(
  expression: K.KlassExpression | K.KlassArgument,
  { files = [], qualify = false }: EvaluateOptions = {},
): Value {
  if (!isAst(expression)) throw new TypeError("evaluate takes an expression node");
  const node = expression.kind === "KlassArgument" ? expression.value : expression;
  let located: ReturnType<typeof locate> | undefined;
  const site = (): ReturnType<typeof locate> => (located ??= locate(node, files));
  const evaluator = new Evaluator(
    new Folder(resolverFor(files)),
    { site, inAnnotation: () => site().inAnnotation },
    qualify,
  );
  return guardStack(originOf(node)?.source.filename, () => evaluator.value(node));
}
