import type { AstLike } from "../core/ast.js";
import { byDescription } from "../core/filters.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import {
  child,
  type Context,
  declare,
  declared,
  flattened,
  has,
  produce,
  results,
  rules,
  single,
  spanOf,
  textOf,
  widen,
} from "./helpers.js";
import { onDemand } from "./on-demand.js";
import { withPrefix } from "./types.js";

function keywordOf(node: AstLike): K.KlassClass["keyword"] {
  if (node.description === "companionObject") return "companion object";
  if (node.description === "objectDeclaration") return "object";
  return has(node, "INTERFACE") ? "interface" : "class";
}

/** The `fun` of `fun interface` and the `data` of `companion data object` are outside `modifiers`. */
function prefixOf(node: AstLike, { all }: Context): readonly AstLike[] {
  const token = child(node, "FUN") ?? child(node, "DATA");
  const prefix = all(node, "modifiers");
  return token ? [...prefix, shapes.modifier.make(spanOf(token), { name: textOf(token) })] : prefix;
}

export const classes = rules
  .convert(byDescription("classDeclaration", "objectDeclaration", "companionObject"), (node, context) => {
    const { all, optional } = context;
    const declaration = declare(shapes.classDeclaration, spanOf(node), prefixOf(node, context), {
      keyword: keywordOf(node),
      identifier: optional(node, "simpleIdentifier"),
      typeParameters: all(node, "typeParameters"),
      primaryConstructor: optional(node, "primaryConstructor"),
      inheritance: all(node, "delegationSpecifiers"),
      typeConstraints: all(node, "typeConstraints"),
      body: optional(node, "classBody") ?? optional(node, "enumClassBody"),
    });
    return results([declaration]);
  })
  .convert(byDescription("companionBlock"), (node, { one }) =>
    produce(shapes.companionBlock, node, { keyword: "companion", body: one(node, "classBody") }),
  )
  .convert(byDescription("typeAlias"), (node, context) =>
    declared(shapes.typeAlias, node, context, {
      keyword: "typealias",
      identifier: context.one(node, "simpleIdentifier"),
      typeParameters: context.all(node, "typeParameters"),
      type: context.one(node, "type"),
    }),
  )
  .convert(byDescription("primaryConstructor"), (node, { all }) =>
    results([
      declare(shapes.constructorDeclaration, spanOf(node), [...all(node, "modifiers"), ...all(node, "modifier")], {
        keyword: "constructor",
        parameters: all(node, "classParameters"),
      }),
    ]),
  )
  .convert(byDescription("secondaryConstructor"), (node, context) =>
    declared(shapes.constructorDeclaration, node, context, {
      keyword: "constructor",
      parameters: context.all(node, "functionValueParameters"),
      delegation: context.optional(node, "constructorDelegationCall"),
      body: context.optional(node, "block"),
    }),
  )
  .convert(byDescription("constructorDelegationCall"), (node, { all }) => {
    const span = spanOf(node.children[0]!);
    const callee = has(node, "THIS") ? shapes.this.make(span, {}) : shapes.super.make(span, {});
    return produce(shapes.call, node, { callee, arguments: all(node, "valueArguments") });
  })
  .convert(byDescription("anonymousInitializer"), (node, context) =>
    declared(shapes.initializer, node, context, { keyword: "init", body: context.one(node, "block") }),
  )
  .convert(byDescription("enumEntry"), (node, context) =>
    declared(shapes.enumEntry, node, context, {
      keyword: "enum entry",
      identifier: context.one(node, "simpleIdentifier"),
      arguments: context.all(node, "valueArguments"),
      body: context.optional(node, "classBody"),
    }),
  )
  .convert(byDescription("classBody", "enumClassBody"), (node, context) => {
    const declarations = child(node, "classMemberDeclarations");
    const filled =
      child(node, "enumEntries") ?? (declarations && child(declarations, "classMemberDeclaration") && declarations);
    return produce(shapes.classBody, node, {
      members: onDemand(filled, context, () => flattened(node, context).get() as readonly K.KlassMember[]),
    });
  })
  .convert(byDescription("annotatedDelegationSpecifier"), (node, { all }) => {
    const annotations = all<K.KlassAnnotation>(node, "annotation");
    return results(
      all<K.KlassInheritance>(node, "delegationSpecifier").map((supertype) =>
        widen(supertype, spanOf(node), { annotations }),
      ),
    );
  })
  .convert(byDescription("delegationSpecifier"), (node, context) => {
    const last = node.children.at(-1)!;
    if (last.description === "constructorInvocation" || last.description === "explicitDelegation")
      return flattened(node, context);
    const suspend = child(node, "SUSPEND");
    const prefix = suspend ? [shapes.modifier.make(spanOf(suspend), { name: "suspend" })] : [];
    return produce(shapes.inheritance, node, { type: withPrefix(single(last, context), node, node, prefix) });
  })
  .convert(byDescription("constructorInvocation", "explicitDelegation"), (node, context) =>
    produce(shapes.inheritance, node, {
      type: single(node.children[0]!, context),
      callsConstructor: node.description === "constructorInvocation",
      arguments: context.all(node, "valueArguments"),
      delegate: context.optional(node, "expression"),
    }),
  )
  .convert(
    byDescription(
      "declaration",
      "classMemberDeclaration",
      "classMemberDeclarations",
      "enumEntries",
      "delegationSpecifiers",
    ),
    flattened,
  )
  .unwrap("declaration", "classMemberDeclaration", "annotatedDelegationSpecifier");
