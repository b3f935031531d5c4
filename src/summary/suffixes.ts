// `a.b<T>(c) { }[d]!!` is a flat list of suffixes in the grammar. The summary nests them to the left.
import { type AstLike, NO_NODES, type Origin } from "../core/ast.js";
import { byDescription } from "../core/filters.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import {
  child,
  type Context,
  flattened,
  has,
  type Mapped,
  produce,
  results,
  rules,
  single,
  spanning,
  spanOf,
  textOf,
} from "./helpers.js";
import { applyPrefixes, prefixFirstOperand } from "./prefixes.js";

function navigation(span: Origin, receiver: K.KlassExpression, suffix: AstLike, context: Context): K.KlassExpression {
  const { children } = suffix;
  const operator = children[0]!.children;
  const token = operator[operator.length - 1]!.description;
  if (token === "COLONCOLON") {
    const identifier = context.optional<K.KlassIdentifier>(suffix, "simpleIdentifier");
    return shapes.callableReference.make(span, { receiver, nullableReceiver: operator.length > 1, identifier });
  }
  const selector = single(children[children.length - 1]!, context);
  return shapes.navigation.make(span, { receiver, operator: token === "DOT" ? "." : "?.", selector });
}

function applySuffixes(node: AstLike, context: Context): Mapped {
  const { children } = node;
  const start = spanOf(node);
  const suffixes: AstLike[] = [];
  for (let index = 1; index < children.length; index++) {
    const part = children[index]!;
    if (part.description === "postfixUnarySuffix" || part.description === "assignableSuffix")
      suffixes.push(part.children[0]!);
  }
  let operand = single(children[0]!, context);
  for (let index = 0; index < suffixes.length; index++) {
    let suffix = suffixes[index]!;
    let typeArguments: readonly K.KlassType[] = NO_NODES;
    if (suffix.description === "typeArguments") {
      typeArguments = context.map(suffix);
      if (suffixes[index + 1]?.description === "callSuffix") suffix = suffixes[++index]!;
    }
    switch (suffix.description) {
      case "callSuffix": {
        const args = context.all<K.KlassArgument>(suffix, "valueArguments");
        let lambdas = context.all<K.KlassLambda>(suffix, "annotatedLambda");
        if (isLoneLambda(suffixes[index + 1])) {
          const more = [...lambdas];
          while (isLoneLambda(suffixes[index + 1]))
            more.push(...context.all<K.KlassLambda>((suffix = suffixes[++index]!), "annotatedLambda"));
          lambdas = more;
        }
        operand = shapes.call.make(spanning(start, suffix), {
          callee: operand,
          typeArguments,
          arguments: args,
          lambdas,
        });
        break;
      }
      case "navigationSuffix":
        operand = navigation(spanning(start, suffix), operand, suffix, context);
        break;
      case "indexingSuffix":
        operand = shapes.index.make(spanning(start, suffix), { receiver: operand, indices: context.map(suffix) });
        break;
      case "typeArguments":
        operand = shapes.typeApplication.make(spanning(start, suffix), { operand, typeArguments });
        break;
      default:
        operand = shapes.unary.make(spanning(start, suffix), {
          operator: textOf(suffix) as "++",
          postfix: true,
          operand,
        });
    }
  }
  return results([operand]);
}

/** `f { } { }` is one call with two lambdas. */
function isLoneLambda(suffix: AstLike | undefined): boolean {
  return suffix?.description === "callSuffix" && suffix.children[0]!.description === "annotatedLambda";
}

export const suffixes = rules
  .convert(byDescription("postfixUnaryExpression", "directlyAssignableExpression"), applySuffixes)
  .convert(byDescription("valueArguments", "indexingSuffix"), flattened)
  .convert(byDescription("valueArgument"), (node, context) => {
    const value = context.one<K.KlassExpression>(node, "expression");
    if (node.children.length === 1) return produce(shapes.argument, node, { value });
    const annotation = child(node, "annotation");
    return produce(shapes.argument, node, {
      identifier: context.optional(node, "simpleIdentifier"),
      spread: has(node, "MULT"),
      value: annotation ? (prefixFirstOperand([annotation], value, node, context) as K.KlassExpression) : value,
    });
  })
  .convert(byDescription("annotatedLambda"), (node, context) => {
    const prefixes = node.children.filter(({ description }) => description === "annotation" || description === "label");
    return results(
      context
        .all<K.KlassLambda>(node, "lambdaLiteral")
        .map((lambda) => applyPrefixes(prefixes, lambda, spanOf(node).end, context)),
    );
  })
  .unwrap("postfixUnaryExpression", "directlyAssignableExpression", "annotatedLambda");
