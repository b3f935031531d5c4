// Where two neighbours in a list would read as one.
import type * as K from "../klass/nodes.js";
import { modifierGroups } from "../klass/vocabulary.js";
import { leftEdge, rightEdge } from "./edges.js";

const isHeaderOnly = (node: K.KlassNode): boolean =>
  node.kind === "KlassDeclaration" && "primaryConstructor" in node && !node.body;

/** A line break is not enough to keep the two apart. */
export function needsSemicolon(previous: K.KlassNode, next: K.KlassNode): boolean {
  const first = leftEdge(next).at(-1)!;
  const ending = rightEdge(previous);
  if (first.kind === "KlassLambda") return true;
  if (previous.kind === "KlassIdentifier" && modifierGroups.has(previous.name)) return true;
  if (first.kind === "KlassDeclaration")
    return (
      (first.keyword === "constructor" || first.keyword === "companion") &&
      isHeaderOnly(previous) &&
      (previous as K.KlassClass).inheritance.length === 0
    );
  if (first.kind === "KlassParenthesized")
    return ending.some(isHeaderOnly) || ending.at(-1)!.kind === "KlassTypeOperation";
  // To the compiler, a `!` after a type is a mistake in that type, even on the next line.
  if (first.kind === "KlassUnary")
    return first.operator === "!" && /^Klass(?:TypeOperation|Declaration)$/.test(ending.at(-1)!.kind);
  if (first.kind !== "KlassIdentifier") return false;
  if (first.name === "catch" || first.name === "finally") return ending.at(-1)!.kind === "KlassTry";
  return (
    ["by", "constructor", "contract", "field", "get", "set", "where"].includes(first.name) &&
    ending.some(({ kind }) => kind === "KlassDeclaration")
  );
}

const couldBeType = ({ kind }: K.KlassNode): boolean =>
  kind === "KlassIdentifier" || kind === "KlassNavigation" || kind === "KlassParenthesized";

export const opensAngle = (node: K.KlassNode): boolean =>
  rightEdge(node).some((part) => part.kind === "KlassBinary" && part.operator === "<" && couldBeType(part.right));

const closesAngle = (node: K.KlassNode): boolean =>
  leftEdge(node).some((part) => part.kind === "KlassBinary" && part.operator === ">" && couldBeType(part.left));

/** In `a < b, c > d` the middle reads as type arguments. Gives the items whose `>` needs parentheses. */
export function angleClosers(items: readonly K.KlassNode[]): Set<K.KlassNode> {
  const closers = new Set<K.KlassNode>();
  let open = false;
  for (const item of items.length > 1 ? items : []) {
    if (open && closesAngle(item)) closers.add(item);
    open =
      opensAngle(item) || (open && couldBeType(item.kind === "KlassArgument" && !item.identifier ? item.value : item));
  }
  return closers;
}
