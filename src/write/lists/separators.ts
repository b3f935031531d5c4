// Where two neighbours in a list would read as one.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { buildNode } from "../../klass/shape.js";
import { modifierGroups } from "../../klass/vocabulary.js";
import { endsWithoutBody, leftEdge, rightEdge, takesElse } from "../guards/edges.js";

const isHeaderOnly = (node: K.KlassNode): boolean => isClass(node) && !node.body;

const isModifierWord = (node: K.KlassNode): boolean => node.kind === "KlassIdentifier" && modifierGroups.has(node.name);

/** Any word after it would be its name. */
const isBareCompanion = (node: K.KlassNode): boolean =>
  isClass(node) && node.children.every(({ kind }) => kind === "KlassModifier" || kind === "KlassAnnotation");

const startsWithSoftKeyword = (node: K.KlassDeclaration): boolean =>
  node.modifiers.length + node.contextParameters.length > 0 || /^(?:init|constructor|companion)/.test(node.keyword);

/** A line break is not enough to keep the two apart. */
function needsSemicolon(previous: K.KlassNode, next: K.KlassNode): boolean {
  const first = leftEdge(next).at(-1)!;
  const ending = rightEdge(previous);
  const last = ending.at(-1)!;
  if (first.kind === "KlassLambda") return true;
  // Where a declaration could start, the word would be a modifier of the next line's.
  if (isModifierWord(last) && (last === previous || ending.at(-2)!.kind === "KlassAnnotated")) return true;
  if (first.kind === "KlassDeclaration") {
    if (isBareCompanion(previous) && startsWithSoftKeyword(first)) return true;
    return (
      (first.keyword === "constructor" || first.keyword === "companion") &&
      isHeaderOnly(previous) &&
      (previous as K.KlassClass).inheritance.length === 0
    );
  }
  // A `(` would go on with a header or a type, and to the compiler a `!` is a mistake in that type.
  if (
    first.kind === "KlassParenthesized" ||
    (first.kind === "KlassDestructuring" && !first.binding) ||
    (first.kind === "KlassUnary" && first.operator === "!")
  )
    return last.kind === "KlassDeclaration" || last.kind === "KlassTypeOperation";
  if (first.kind !== "KlassIdentifier") return false;
  if (isModifierWord(first)) return isHeaderOnly(last);
  if (first.name === "catch" || first.name === "finally") return last.kind === "KlassTry";
  return (
    ["by", "constructor", "contract", "field", "get", "set", "where"].includes(first.name) &&
    ending.some(({ kind }) => kind === "KlassDeclaration")
  );
}

export const mustEndInSemicolon = (item: K.KlassNode, next: K.KlassNode | undefined): boolean =>
  endsWithoutBody(item) || (next !== undefined && needsSemicolon(item, next));

/** `else if guard ->` would go on with an `if` that ends the entry before it. */
export function closedOff(item: K.KlassNode, next: K.KlassNode | undefined): K.KlassNode {
  const isGuardedElse = next?.kind === "KlassWhenEntry" && next.guard && next.conditions.length === 0;
  if (item.kind !== "KlassWhenEntry" || !isGuardedElse || !takesElse(item)) return item;
  return item.copy({ body: buildNode("KlassBlock", { statements: [item.body] }) as K.KlassBlock });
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
