import { byDescription } from "../core/filters.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import { variable } from "./functions.js";
import { child, flattened, has, labelOf, produce, results, rules, spanOf, textOf, unquote } from "./helpers.js";
import { statementsIn } from "./on-demand.js";

export const primaries = rules
  .convert(byDescription("primaryExpression", "functionLiteral", "lambdaParameters"), flattened)
  .convert(byDescription("literalConstant"), (node) => produce(shapes.literal, node, { text: textOf(node) }))
  .convert(byDescription("parenthesizedExpression"), (node, { one }) =>
    produce(shapes.parenthesized, node, { expression: one(node, "expression") }),
  )
  .convert(byDescription("parenthesizedDirectlyAssignableExpression"), (node, { one }) =>
    produce(shapes.parenthesized, node, { expression: one(node, "directlyAssignableExpression") }),
  )
  .convert(byDescription("collectionLiteral"), (node, { all }) =>
    produce(shapes.collectionLiteral, node, { elements: all(node, "expression") }),
  )
  .convert(byDescription("callableReference"), (node, { optional }) =>
    produce(shapes.callableReference, node, { identifier: optional(node, "simpleIdentifier") }),
  )
  .convert(byDescription("lambdaLiteral"), (node, context) =>
    produce(shapes.lambda, node, {
      parameters: context.all(node, "lambdaParameters"),
      emptyArrow: has(node, "ARROW") && !has(node, "lambdaParameters"),
      statements: statementsIn(node, context),
    }),
  )
  .convert(byDescription("lambdaParameter"), (node, { one, optional }) =>
    has(node, "variableDeclaration")
      ? results([one(node, "variableDeclaration")])
      : results([
          variable(spanOf(node), undefined, [], {
            destructuring: one<K.KlassDestructuring>(node, "multiVariableDeclaration"),
            type: optional(node, "type"),
          }),
        ]),
  )
  .convert(byDescription("objectLiteral"), (node, { all, one }) =>
    produce(shapes.objectLiteral, node, {
      inheritance: all(node, "delegationSpecifiers"),
      body: one(node, "classBody"),
    }),
  )
  .convert(byDescription("thisExpression"), (node) => produce(shapes.this, node, { label: labelOf(node) }))
  .convert(byDescription("superExpression"), (node, { optional }) => {
    const label = child(node, "simpleIdentifier");
    return produce(shapes.super, node, {
      type: optional(node, "type"),
      label: label ? unquote(textOf(label)) : labelOf(node.children[0]!),
    });
  })
  .unwrap("primaryExpression", "functionLiteral");
