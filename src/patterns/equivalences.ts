// The ways in which different code means the same, and what a pattern may leave out.
import { originOf } from "../core/ast.js";
import { spanText } from "../core/source.js";
import { SKIP, walk } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { isBranch, isLambda } from "../klass/predicates.js";
import { buildNode, fieldsOf, shapeOf } from "../klass/shape.js";
import { unescape } from "../values/literals.js";
import { metavariableOf } from "./metavariables.js";

const NONE: readonly K.KlassNode[] = [];

/** Redundant parentheses do not count. */
export function bare(node: K.KlassNode): K.KlassNode {
  let at = node;
  while (
    at.kind === "KlassParenthesized" ||
    (at.kind === "KlassType" && at.form === "parenthesized" && at.children.length === 1)
  )
    at = at.children[0]!;
  return at;
}

/** Nor does a lambda's label. */
export const lambdaIn = (node: K.KlassNode): K.KlassNode =>
  isLambda(node) && "body" in node ? lambdaIn(node.body!) : node;

/** Nor do the braces around a branch. */
export const statementsOf = (branch: K.KlassNode | undefined): readonly K.KlassNode[] =>
  !branch ? NONE : branch.kind === "KlassBlock" ? branch.statements : [branch];

/** Nor does the way in which a string spells its text. */
function componentsOf({ components }: K.KlassString): readonly K.KlassNode[] {
  const merged: (K.KlassNode | string)[] = [];
  for (const part of components) {
    const text =
      part.kind === "KlassStringExpression" || metavariableOf(part)
        ? undefined
        : part.kind === "KlassStringText"
          ? part.text
          : (unescape(part.text) ?? part.text);
    if (text !== undefined && typeof merged.at(-1) === "string") merged.push((merged.pop() as string) + text);
    else merged.push(text ?? part);
  }
  return merged.length === components.length && !components.some(({ kind }) => kind === "KlassStringEscape")
    ? components
    : merged.map((part) => (typeof part === "string" ? buildNode("KlassStringText", { text: part }) : part));
}

/** The nodes in a field, as they are compared. A trailing lambda is the last argument. */
export function itemsOf(node: K.KlassNode, field: string): readonly K.KlassNode[] {
  const value = fieldsOf(node)[field] as K.KlassNode | readonly K.KlassNode[] | undefined;
  if (node.kind === "KlassCall" && field !== "callee" && field !== "typeArguments")
    return field === "lambdas"
      ? NONE
      : node.lambdas.length === 0
        ? node.arguments
        : [...node.arguments, ...node.lambdas];
  if (node.kind === "KlassString") return componentsOf(node);
  if (isBranch(node, field)) return statementsOf(value as K.KlassNode | undefined);
  return value === undefined ? NONE : Array.isArray(value) ? (value as K.KlassNode[]) : [value as K.KlassNode];
}

/** The values that only say how the code is spelled. */
export const SPELLING: ReadonlySet<string> = new Set(["raw", "dollars", "braces", "emptyArrow"]);

/** What the pattern lists of these must be there, in any order, and the code may have more. */
export const isSet = (node: K.KlassNode, field: string): boolean =>
  /^(?:annotations|modifiers|inheritance|accessors)$/.test(field) && node.kind !== "KlassFile";

const hasParentheses = (node: K.KlassNode): boolean => spanText(originOf(node)!).endsWith(")");

/** Outside any lambda within it, which may have its own. */
function usesIt({ statements }: K.KlassLambda): boolean {
  let found = false;
  walk(statements, (each) => {
    const node = each as K.KlassNode;
    found ||= node.kind === "KlassIdentifier" && node.name === "it";
    return node.kind === "KlassLambda" && node.parameters.length === 0 ? SKIP : undefined;
  });
  return found;
}

/** Whether the field is free where the pattern's node leaves it out. */
export function isFree(pattern: K.KlassNode, field: string): boolean {
  switch (pattern.kind) {
    case "KlassDeclaration":
      return (
        field !== "parameters" &&
        field !== "destructuring" &&
        (field !== "identifier" || pattern.keyword === "companion object" || pattern.keyword === "parameter")
      );
    case "KlassCall":
    case "KlassType":
      return field === "typeArguments";
    case "KlassLambda":
      return field === "parameters" && !pattern.emptyArrow && !usesIt(pattern);
    case "KlassAnnotation":
      return field === "target" || (field === "arguments" && !hasParentheses(pattern));
    case "KlassInheritance":
      return field === "delegate" || !pattern.callsConstructor;
    case "KlassTypeParameter":
      return field === "type";
    case "Import":
      return field === "alias" || (field === "star" && metavariableOf(pattern.path.at(-1)!)?.isList === true);
    default:
      return false;
  }
}

const keys = new WeakMap<K.KlassNode, string>();

/** Equal for two nodes that are the same code. A name is the same as a type of that name. */
export function keyOf(root: K.KlassNode): string {
  if (keys.has(root)) return keys.get(root)!;
  const parts: unknown[] = [];
  for (const pending = [root]; pending.length > 0;) {
    let node = bare(pending.pop()!);
    while (
      node.children.length === 1 &&
      ((node.kind === "KlassArgument" && !node.spread) || (node.kind === "KlassType" && node.form === "named"))
    )
      node = bare(node.children[0]!);
    const { id, names, fields } = shapeOf(node)!;
    parts.push(id);
    for (const name of names) {
      const items = fields[name]!.holds === "value" ? undefined : itemsOf(node, name);
      if (!SPELLING.has(name)) parts.push(items ? items.length : fieldsOf(node)[name]);
      const isAllNamed =
        name === "arguments" && items!.every((item) => item.kind === "KlassArgument" && item.name !== undefined);
      for (const item of isAllNamed
        ? (items as K.KlassArgument[]).toSorted((a, b) => (a.name! < b.name! ? -1 : 1))
        : (items ?? NONE))
        pending.push(item);
    }
  }
  return keys.set(root, JSON.stringify(parts)).get(root)!;
}

/** The parts of `a.b.C`, as an expression or a type, if it is no more than that. */
export function dottedParts(node: K.KlassNode): K.KlassIdentifier[] | undefined {
  const parts: K.KlassIdentifier[] = [];
  let at: K.KlassNode | undefined = node;
  for (; at?.kind === "KlassType" && at.form === "named"; at = at.qualifier) parts.push(at.identifier);
  for (
    ;
    at?.kind === "KlassNavigation" &&
    at.operator === "." &&
    at.selector.kind === "KlassIdentifier" &&
    parts.length < 20;
    at = at.receiver
  )
    parts.push(at.selector);
  if (at && at.kind !== "KlassIdentifier") return undefined;
  return [...(at ? [at] : []), ...parts.reverse()];
}
