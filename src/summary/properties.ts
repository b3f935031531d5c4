import type { AstLike } from "../core/ast.js";
import { byDescription } from "../core/filters.js";
import { mapEach } from "../core/mapping.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import { bindingOf, variable } from "./functions.js";
import {
  child,
  type Context,
  declared,
  flattened,
  has,
  type Mapped,
  produce,
  results,
  rules,
  rulesIn,
  spanOf,
} from "./helpers.js";

function accessorsOf(node: AstLike, context: Context): K.KlassProperty["accessors"] | undefined {
  const isAccessor = ({ description }: AstLike): boolean =>
    description === "getter" || description === "setter" || description === "backingField";
  // Accessors come last, and most properties have none.
  const parts = rulesIn(node);
  return isAccessor(parts[parts.length - 1]!) ? mapEach<K.KlassAccessor>(parts.filter(isAccessor), context) : undefined;
}

function destructuringDeclaration(node: AstLike, brackets: AstLike, context: Context): Mapped {
  return declared(shapes.destructuring, node, context, {
    binding: bindingOf(node),
    positional: has(brackets, "LSQUARE"),
    entries: flattened(brackets, context).get() as K.KlassDestructuring["entries"],
    initializer: context.optional(node, "expression"),
    delegate: context.optional(node, "propertyDelegate"),
  });
}

export const properties = rules
  .convert(byDescription("propertyDeclaration"), (node, context) => {
    const { all, one, optional } = context;
    const named = child(node, "variableDeclaration");
    if (!named) return destructuringDeclaration(node, child(node, "multiVariableDeclaration")!, context);
    return declared(shapes.property, node, context, {
      keyword: bindingOf(node),
      typeParameters: all(node, "typeParameters"),
      receiverType: optional(node, "receiverType"),
      identifier: one(named, "simpleIdentifier"),
      type: optional(named, "type"),
      typeConstraints: all(node, "typeConstraints"),
      initializer: optional(node, "expression"),
      delegate: optional(node, "propertyDelegate"),
      accessors: accessorsOf(node, context),
    });
  })
  .convert(byDescription("propertyDelegate"), flattened)
  .convert(byDescription("getter", "setter"), (node, context) =>
    declared(shapes.accessor, node, context, {
      keyword: node.description === "getter" ? "get" : "set",
      parameters: context.all(node, "functionValueParameterWithOptionalType"),
      type: context.optional(node, "type"),
      contract: context.all(node, "functionContract"),
      body: context.optional(node, "functionBody"),
    }),
  )
  .convert(byDescription("backingField"), (node, context) =>
    declared(shapes.backingField, node, context, {
      keyword: "field",
      type: context.optional(node, "type"),
      initializer: context.optional(node, "expression"),
    }),
  )
  .convert(byDescription("variableDeclaration"), (node, { all, one, optional }) =>
    results([
      variable(spanOf(node), undefined, all(node, "annotation"), {
        identifier: one(node, "simpleIdentifier"),
        type: optional(node, "type"),
      }),
    ]),
  )
  .convert(byDescription("destructuringEntry"), (node, { all, one, optional }) => {
    const named = child(node, "variableDeclaration")!;
    return results([
      variable(spanOf(node), bindingOf(node), [...all(node, "modifiers"), ...all(named, "annotation")], {
        identifier: one(named, "simpleIdentifier"),
        type: optional(named, "type"),
        initializer: optional(node, "simpleIdentifier"),
      }),
    ]);
  })
  .convert(byDescription("multiVariableDeclaration"), (node, context) =>
    produce(shapes.destructuring, node, {
      positional: has(node, "LSQUARE"),
      entries: flattened(node, context).get() as K.KlassDestructuring["entries"],
    }),
  );
