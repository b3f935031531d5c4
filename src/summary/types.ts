import type { AstLike } from "../core/ast.js";
import { byDescription } from "../core/filters.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import {
  child,
  type Context,
  firstChild,
  flattened,
  has,
  ofKind,
  produce,
  results,
  rules,
  rulesIn,
  single,
  spanning,
  spanOf,
  textOf,
  widen,
} from "./helpers.js";

/** The type with the annotations and modifiers that stand before it, from the start of `first`. */
export function withPrefix(type: K.KlassType, first: AstLike, last: AstLike, prefix: readonly AstLike[]): K.KlassType {
  if (prefix.length === 0 || (type as AstLike).kind !== "KlassType") return type;
  return widen(type, spanning(spanOf(first), last), {
    annotations: [...ofKind(prefix, "KlassAnnotation"), ...type.annotations],
    modifiers: [...ofKind(prefix, "KlassModifier"), ...type.modifiers],
  });
}

function userType(node: AstLike, context: Context): K.KlassNamedType {
  let type: K.KlassNamedType | undefined;
  for (const part of rulesIn(node)) {
    if (part.description !== "simpleUserType") continue;
    const named = single<K.KlassNamedType>(part, context);
    type = type ? widen(named, spanning(spanOf(node), part), { qualifier: type }) : named;
  }
  return type!;
}

const typeAsParameter = (raw: AstLike, context: Context): K.KlassParameter =>
  shapes.parameter.make(spanOf(raw), { keyword: "parameter", type: single(raw, context) });

export const types = rules
  .convert(byDescription("type", "receiverType"), (node, context) => {
    const prefix = context.all(node, "typeModifiers");
    return results([withPrefix(single(node.children.at(-1)!, context), node, node, prefix)]);
  })
  .convert(byDescription("typeReference"), (node, context) => {
    const { start, end } = spanOf(node);
    const isDynamic = end - start === "dynamic".length && textOf(node) === "dynamic";
    return isDynamic ? produce(shapes.dynamicType, node, { form: "dynamic" }) : results(context.all(node, "userType"));
  })
  .convert(byDescription("userType"), (node, context) => results([userType(node, context)]))
  .convert(byDescription("simpleUserType"), (node, { one, all }) =>
    produce(shapes.namedType, node, {
      form: "named",
      identifier: one(node, "simpleIdentifier"),
      typeArguments: all(node, "typeArguments"),
    }),
  )
  // `A??` means `A?`, so all its question marks make one node.
  .convert(byDescription("nullableType"), (node, context) =>
    produce(shapes.nullableType, node, { form: "nullable", type: single(firstChild(node), context) }),
  )
  .convert(byDescription("parenthesizedType", "parenthesizedUserType"), (node, context) =>
    produce(shapes.parenthesizedType, node, {
      form: "parenthesized",
      type: flattened(node, context).get()[0] as K.KlassType,
    }),
  )
  .convert(byDescription("definitelyNonNullableType"), (node, context) => {
    const last = node.children.at(-1)!;
    const prefix = child(node, "typeModifiers");
    return produce(shapes.intersectionType, node, {
      form: "intersection",
      left: single(node.children[0]!, context),
      right: withPrefix(single(last, context), prefix ?? last, last, context.all(node, "typeModifiers")),
    });
  })
  .convert(byDescription("typeArguments"), flattened)
  .convert(byDescription("typeProjection"), (node, { all, one }) => {
    const type: K.KlassType = has(node, "MULT")
      ? shapes.starProjection.make(spanOf(node), { form: "star" })
      : one(node, "type");
    return results([withPrefix(type, node, node, all(node, "typeProjectionModifiers"))]);
  })
  .convert(byDescription("functionType"), (node, { all, one, optional }) =>
    produce(shapes.functionType, node, {
      form: "function",
      contextParameters: all(node, "contextParameters"),
      receiverType: optional(node, "receiverType"),
      parameters: all(node, "functionTypeParameters"),
      returnType: one(node, "type"),
    }),
  )
  .convert(byDescription("functionTypeParameters"), (node, context) =>
    results(
      node.children.flatMap((part) => {
        if (part.description === "type") return [typeAsParameter(part, context)];
        return part.kind === "AstNode" ? context.map(part) : [];
      }),
    ),
  )
  .convert(byDescription("typeParameters", "typeConstraints"), flattened)
  .convert(byDescription("typeParameter"), (node, { all, one, optional }) => {
    const prefix = all(node, "typeParameterModifiers");
    return produce(shapes.typeParameter, node, {
      annotations: ofKind(prefix, "KlassAnnotation"),
      modifiers: ofKind(prefix, "KlassModifier"),
      identifier: one(node, "simpleIdentifier"),
      type: optional(node, "type"),
    });
  })
  .convert(byDescription("typeConstraint"), (node, { all, one }) =>
    produce(shapes.typeConstraint, node, {
      annotations: all(node, "annotation"),
      identifier: one(node, "simpleIdentifier"),
      type: one(node, "type"),
    }),
  )
  .unwrap("type", "receiverType", "userType", "typeProjection");
