// The plain ways to keep a meaning that a replacement would shift: a label, a receiver, `_ ->` and a qualified name.
import { withFields } from "../../edit/site-edits.js";
import type * as K from "../../klass/nodes.js";
import { buildNode } from "../../klass/shape.js";
import { Skip } from "../fitting.js";
import { importParts } from "../imports.js";
import { fieldOf, type Path } from "../places.js";
import { dottedExpression, identifier, navigation, withDottedName } from "../dotted.js";

type Node = K.KlassNode;

export type Repair = (node: Node) => Node;

export const labelled =
  (label: string): Repair =>
  (node) =>
    withFields(node, { label });

/** `name` becomes `this@label.name`. */
export const onReceiver =
  (label: string | undefined): Repair =>
  (selector) =>
    navigation(buildNode("KlassThis", { label }), selector);

/** A lambda gives up its `it`. */
export const withoutIt: Repair = (lambda) =>
  withFields(lambda, {
    parameters: [buildNode("KlassDeclaration", { keyword: "parameter", identifier: identifier("_") })],
  });

export const unnamed: Repair = (parameter) => withFields(parameter, { identifier: identifier("_") });

/** A node of a replacement's own text, with the name spelled out if one of `imports` gives it. */
export function withQualifiers(node: Node, path: Path, imports: readonly string[]): Node {
  const isType = node.kind === "KlassType" && node.form === "named" && !node.qualifier;
  const isInfix = node.kind === "KlassBinary" && node.infix;
  const name = isType ? node.identifier.name : isInfix ? node.operator : node.kind === "KlassIdentifier" && node.name;
  const found = imports.map(importParts).find(({ simpleName }) => simpleName === name);
  const field = fieldOf(path);
  if (!found || (field === "identifier" && path.parent!.kind !== "KlassCallableReference")) return node;
  if (isInfix || field === "selector" || field === "identifier")
    throw new Skip(`importing ${found.name} would change what ${found.simpleName} means in this file`);
  const parts = found.name.replaceAll("`", "").split(".");
  return isType ? withDottedName(node, parts) : dottedExpression(parts);
}
