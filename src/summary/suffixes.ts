// `a.b<T>(c) { }[d]!!` is a flat list of suffixes in the grammar. The summary nests them to the left.
import { type AstLike, NO_NODES, type Origin } from "../core/ast.js";
import { byDescription } from "../core/filters.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import {
  child,
  type Context,
  firstChild,
  flattened,
  has,
  type Mapped,
  produce,
  results,
  rules,
  rulesIn,
  single,
  spanning,
  spanOf,
  textOf,
} from "./helpers.js";
import { applyPrefixes, prefixFirstOperand } from "./prefixes.js";

function navigation(span: Origin, receiver: K.KlassExpression, suffix: AstLike, context: Context): K.KlassExpression {
  const [operator, name] = rulesIn(suffix);
  const text = textOf(operator!);
  if (text.endsWith(":")) {
    const identifier = context.optional<K.KlassIdentifier>(suffix, "simpleIdentifier");
    return shapes.callableReference.make(span, { receiver, nullableReceiver: text !== "::", identifier });
  }
  return shapes.navigation.make(span, {
    receiver,
    operator: text === "." ? "." : "?.",
    selector: single(name!, context),
  });
}

function applySuffixes(node: AstLike, context: Context): Mapped {
  const children = rulesIn(node);
  const start = spanOf(node);
  const suffixes: AstLike[] = [];
  for (let index = 1; index < children.length; index++) {
    const part = children[index]!;
    if (part.description === "postfixUnarySuffix" || part.description === "assignableSuffix")
      suffixes.push(firstChild(part));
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
  return suffix?.description === "callSuffix" && firstChild(suffix).description === "annotatedLambda";
}

export const suffixes = rules
  .convert(byDescription("postfixUnaryExpression", "directlyAssignableExpression"), applySuffixes)
  .convert(byDescription("valueArguments", "indexingSuffix"), flattened)
  .convert(byDescription("valueArgument"), (node, context) => {
    const value = context.one<K.KlassExpression>(node, "expression");
    if (firstChild(node).description === "expression") return produce(shapes.argument, node, { value });
    const annotation = child(node, "annotation");
    return produce(shapes.argument, node, {
      identifier: context.optional(node, "simpleIdentifier"),
      spread: has(node, "MULT"),
      value: annotation ? (prefixFirstOperand([annotation], value, node, context) as K.KlassExpression) : value,
    });
  })
  .convert(byDescription("annotatedLambda"), (node, context) => {
    const prefixes = rulesIn(node).filter(({ description }) => description === "annotation" || description === "label");
    return results(
      context
        .all<K.KlassLambda>(node, "lambdaLiteral")
        .map((lambda) => applyPrefixes(prefixes, lambda, spanOf(node).end, context)),
    );
  })
  .unwrap("postfixUnaryExpression", "directlyAssignableExpression", "annotatedLambda");
