import { suggestion } from "../core/suggest.js";
import type * as K from "./nodes.js";
import { modifierGroups } from "./vocabulary.js";

/** False for a node that can have no modifiers. A word that is no modifier throws a `TypeError`. */
export function hasModifier(node: K.KlassNode, name: string): boolean {
  if (!modifierGroups.has(name))
    throw new TypeError(
      `Kotlin has no modifier ${JSON.stringify(name)}${suggestion(name, [...modifierGroups.keys()])}`,
    );
  // The `companion` of a companion object is part of its keyword.
  if (name === "companion" && "keyword" in node && node.keyword.startsWith(name)) return true;
  return "modifiers" in node && node.modifiers.some((modifier) => modifier.name === name);
}

/** The field holds a body that may do without braces. */
export const isBranch = ({ kind }: K.KlassNode, field: string): boolean =>
  field.endsWith("Branch") || (field === "body" && (kind === "KlassLoopStatement" || kind === "KlassWhenEntry"));

export const isLambda = (node: K.KlassNode): boolean =>
  node.kind === "KlassLambda" ||
  ((node.kind === "KlassLabeled" || node.kind === "KlassAnnotated") && isLambda(node.body));

export const isClass = (node: K.KlassNode): node is K.KlassClass =>
  node.kind === "KlassDeclaration" && "primaryConstructor" in node;
