import type { AstLike, Origin } from "../core/ast.js";
import { byDescription } from "../core/filters.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import { child, type Context, declare, flattened, has, produce, results, rules, spanOf } from "./helpers.js";
import { onDemand } from "./on-demand.js";

export const bindingOf = (node: AstLike): "val" | "var" | undefined =>
  has(node, "VAL") ? "val" : has(node, "VAR") ? "var" : undefined;

/** With `val` or `var`, a parameter declares a property. */
export function variable(
  span: Origin,
  binding: "val" | "var" | undefined,
  prefix: readonly AstLike[],
  {
    identifier,
    destructuring,
    type,
    initializer,
  }: Partial<Pick<K.KlassParameter, "identifier" | "destructuring" | "type" | "initializer">>,
): K.KlassParameter | K.KlassProperty {
  return binding
    ? declare(shapes.property, span, prefix, { keyword: binding, identifier, destructuring, type, initializer })
    : declare(shapes.parameter, span, prefix, { keyword: "parameter", identifier, destructuring, type, initializer });
}

function parameter(node: AstLike, { all, optional }: Context): K.KlassParameter | K.KlassProperty {
  const named = child(node, "parameter") ?? child(node, "parameterWithOptionalType") ?? node;
  const prefix = all(node, node.description === "classParameter" ? "modifiers" : "parameterModifiers");
  return variable(spanOf(node), bindingOf(node), prefix, {
    identifier: optional(named, "simpleIdentifier") ?? optional(child(node, "label") ?? named, "simpleIdentifier"),
    type: optional(named, "type"),
    initializer: optional(node, "expression"),
  });
}

/** An anonymous function spells its receiver with the same rule as its return type. The dot tells them apart. */
function anonymousTypes(
  node: AstLike,
  { all }: Context,
): [receiver?: K.KlassType | undefined, result?: K.KlassType | undefined] {
  const [first, second] = all<K.KlassType>(node, "type");
  return has(node, "DOT") ? [first, second] : [undefined, first];
}

export const functions = rules
  .convert(byDescription("functionDeclaration"), (node, { all, optional }) =>
    results([
      declare(shapes.function, spanOf(node), all(node, "modifiers"), {
        keyword: "fun",
        typeParameters: all(node, "typeParameters"),
        receiverType: optional(node, "receiverType"),
        identifier: optional(node, "simpleIdentifier"),
        parameters: all(node, "functionValueParameters"),
        type: optional(node, "type"),
        contract: all(node, "functionContract"),
        typeConstraints: all(node, "typeConstraints"),
        body: optional(node, "functionBody"),
      }),
    ]),
  )
  .convert(byDescription("anonymousFunction"), (node, context) => {
    const { all, optional } = context;
    const [receiverType, type] = anonymousTypes(node, context);
    return produce(shapes.function, node, {
      keyword: "fun",
      contextParameters: all(node, "contextParameters"),
      typeParameters: all(node, "typeParameters"),
      receiverType,
      parameters: all(node, "parametersWithOptionalType"),
      type,
      contract: all(node, "functionContract"),
      typeConstraints: all(node, "typeConstraints"),
      body: optional(node, "functionBody"),
    });
  })
  .convert(byDescription("functionBody"), (node, context) =>
    produce(shapes.block, node, {
      expressionBody: true,
      statements: onDemand(node, context, () => context.all<K.KlassExpression>(node, "expression")),
    }),
  )
  .convert(
    byDescription(
      ...(["classParameter", "functionValueParameter", "functionValueParameterWithOptionalType"] as const),
      ...(["parameter", "parameterWithOptionalType", "contextParameter"] as const),
    ),
    (node, context) => results([parameter(node, context)]),
  )
  .convert(
    byDescription(
      "classParameters",
      "functionValueParameters",
      "parametersWithOptionalType",
      "contextParameters",
      "functionContract",
    ),
    flattened,
  )
  .unwrap("functionBody");
