// Where a `ReplaceWith` calls a predicate and the use gives a lambda, the lambda's condition stands in for the call.
import { rebuild, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import type { Site } from "../../names/model.js";
import { builtInName } from "../../names/scopes/class-types.js";
import { fieldOf, isExpression, type Path } from "../../patterns/places.js";

type Node = K.KlassNode;

/** It declares nothing, so a parameter's name means that parameter all through it, and it does not return. */
function isPlain(lambda: K.KlassLambda): boolean {
  let isSoFar = lambda.parameters.every(({ type, destructuring }) => !type && !destructuring);
  walk(lambda, (node, path) => {
    const isInner = node !== lambda && fieldOf(path as Path) !== "parameters";
    const declaresOrJumps = /^Klass(?:Lambda|Declaration|Destructuring|ObjectLiteral|Jump)$/.test(node.kind);
    if ((isInner && declaresOrJumps) || (node as Node).comments.length > 0) isSoFar = false;
  });
  return isSoFar;
}

/**
 * `{ it > 0 }` for `parameter`, called with `e`, gives `e > 0`. Undefined unless the arguments are names, which may be
 * read any number of times, and the result is a `Boolean`, which needs no expected type.
 */
export function conditionOf(lambda: Node, parameter: Site, args: readonly Node[]): Node | undefined {
  const type = parameter.file.binder.declaredType(parameter);
  if (type.is !== "function" || type.receiver || builtInName(type.result) !== "Boolean") return undefined;
  if (lambda.kind !== "KlassLambda" || !isPlain(lambda)) return undefined;
  const [condition, second] = lambda.statements;
  const names =
    lambda.parameters.length === 0 && args.length === 1 ? ["it"] : lambda.parameters.map(({ name }) => name);
  const areNames = args.length === names.length && args.every(({ kind }) => kind === "KlassIdentifier");
  if (!condition || second || !isExpression(condition) || !areNames) return undefined;
  const [result] = rebuild([condition], (each, path) => {
    const node = each as Node;
    const standsAlone =
      node.kind === "KlassIdentifier" && !/^(?:selector|identifier)$/.test(fieldOf(path as Path) ?? "");
    const argument = standsAlone ? args[names.indexOf(node.name)] : undefined;
    return argument && { nodes: [argument.copy({})], descend: false };
  });
  return result as Node;
}
