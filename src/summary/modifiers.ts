import type { AstLike, Origin } from "../core/ast.js";
import { byDescription } from "../core/filters.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import {
  child,
  type Context,
  flattened,
  has,
  produce,
  results,
  rules,
  spanOf,
  textOf,
  unquote,
  widen,
} from "./helpers.js";

function annotation(entry: AstLike, context: Context): K.KlassAnnotation {
  const call = child(entry, "constructorInvocation") ?? entry;
  return shapes.annotation.make(spanOf(entry), {
    type: context.one(call, "userType"),
    arguments: context.all(call, "valueArguments"),
  });
}

function targetOf(node: AstLike): string | undefined {
  if (node.description === "fileAnnotation") return "file";
  const target = child(node, "annotationUseSiteTarget");
  return target && textOf(target.children[1]!);
}

export const modifiers = rules
  .convert(byDescription("simpleIdentifier"), (node) =>
    results([shapes.identifier.make(spanOf(node), { name: unquote(textOf(node)) })]),
  )
  .convert(
    byDescription(
      ...(["classModifier", "companionModifier", "functionModifier", "inheritanceModifier", "memberModifier"] as const),
      ...(["parameterModifier", "platformModifier", "propertyModifier", "reificationModifier"] as const),
      ...(["varianceModifier", "visibilityModifier"] as const),
    ),
    (node) => produce(shapes.modifier, node, { name: textOf(node) }),
  )
  .convert(
    byDescription(
      ...(["modifiers", "modifier", "parameterModifiers", "typeParameterModifiers", "typeParameterModifier"] as const),
      ...(["typeModifiers", "typeProjectionModifiers", "typeProjectionModifier", "annotation"] as const),
    ),
    flattened,
  )
  .convert(byDescription("typeModifier"), (node, context) =>
    has(node, "SUSPEND") ? produce(shapes.modifier, node, { name: "suspend" }) : flattened(node, context),
  )
  .convert(byDescription("unescapedAnnotation"), (node, context) => results([annotation(node, context)]))
  .convert(byDescription("singleAnnotation", "multiAnnotation", "fileAnnotation"), (node, { all }) => {
    const target = targetOf(node);
    // As in the compiler, the '@' and the target are part of a lone annotation, and of no entry of a list.
    const span = (entry: AstLike): Origin => spanOf(has(node, "LSQUARE") ? entry : node);
    return results(
      all<K.KlassAnnotation>(node, "unescapedAnnotation").map((entry) => widen(entry, span(entry), { target })),
    );
  })
  .unwrap("modifiers", "modifier", "annotation", "parameterModifiers");
