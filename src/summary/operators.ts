// The grammar lists the operands of one precedence level flat. The summary nests them to the left.
import type { AstLike, Origin } from "../core/ast.js";
import { byDescription } from "../core/filters.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import {
  type Context,
  flattened,
  type Mapped,
  results,
  rules,
  single,
  spanning,
  spanOf,
  textOf,
  unquote,
} from "./helpers.js";
import { applyPrefixes } from "./prefixes.js";

const precedenceLevels = [
  ...(["expression", "disjunction", "conjunction", "equality", "comparison", "genericCallLikeComparison"] as const),
  ...(["infixOperation", "elvisExpression", "infixFunctionCall", "rangeExpression", "additiveExpression"] as const),
  ...(["multiplicativeExpression", "asExpression"] as const),
];

const isHidden = ({ description }: AstLike): boolean =>
  description === "WS" || description === "NL" || description === "LineComment" || description === "DelimitedComment";

function operation(span: Origin, left: K.KlassExpression, operator: AstLike, right: K.KlassNode): K.KlassExpression {
  const text = textOf(operator);
  switch (operator.description) {
    case "isOperator":
    case "asOperator":
      return shapes.typeOperation.make(span, { operand: left, operator: text as "is", type: right as K.KlassType });
    case "ASSIGNMENT":
    case "assignmentAndOperator":
      return shapes.assignment.make(span, { left, operator: text as "=", right: right as K.KlassExpression });
    case "simpleIdentifier":
      return shapes.binary.make(span, {
        left,
        operator: unquote(text),
        infix: true,
        right: right as K.KlassExpression,
      });
    default:
      return shapes.binary.make(span, { left, operator: text, right: right as K.KlassExpression });
  }
}

/** `parts` is an operand, then pairs of an operator and an operand, with hidden tokens between. */
function nestLeft(node: AstLike, parts: readonly AstLike[], context: Context): Mapped {
  const start = spanOf(node);
  let left = single(parts[0]!, context);
  let operator: AstLike | undefined;
  for (let index = 1; index < parts.length; index++) {
    const part = parts[index]!;
    if (isHidden(part) || part.description === "EOF" || part.description === "unparsed") continue;
    if (operator) left = operation(spanning(start, part), left, operator, single(part, context));
    operator = operator ? undefined : part;
  }
  return results([left]);
}

export const operators = rules
  .convert(byDescription(...precedenceLevels), (node, context) => nestLeft(node, node.children, context))
  .convert(byDescription("assignment"), (node, context) => {
    // To the compiler `a = b = c` is `(a = b) = c`, so the right side's own assignments join this one.
    const value = node.children.at(-1)!;
    const chained = value.children.length > 1;
    return nestLeft(node, chained ? [...node.children.slice(0, -1), ...value.children] : node.children, context);
  })
  .convert(byDescription("prefixUnaryExpression"), (node, context) => {
    const prefixes = node.children.flatMap((part) => (part.description === "unaryPrefix" ? part.children : []));
    return results([applyPrefixes(prefixes, context.one(node, "postfixUnaryExpression"), spanOf(node).end, context)]);
  })
  .convert(byDescription("assignableExpression"), flattened)
  .unwrap(...precedenceLevels, "prefixUnaryExpression", "assignableExpression");
