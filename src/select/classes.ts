// What `:declaration`, `:function` and `:statement` mean, for our own selectors and for those that ESLint runs.
import type { AstLike } from "../core/ast.js";
import type { KlassBlock, KlassDeclaration } from "../klass/nodes.js";

export type ClassTest = (node: AstLike, parent: AstLike | undefined) => boolean;

const statementsOf = new WeakMap<AstLike, ReadonlySet<AstLike>>();

function isStatement(node: AstLike, parent: AstLike | undefined): boolean {
  const statements = (parent as Partial<KlassBlock> | undefined)?.statements;
  if (!parent || !statements) return false;
  // All the children of a block are statements.
  if (parent.kind === "KlassBlock") return true;
  if (!statementsOf.has(parent)) statementsOf.set(parent, new Set(statements));
  return statementsOf.get(parent)!.has(node);
}

export const selectorClasses: ReadonlyMap<string, ClassTest> = new Map<string, ClassTest>([
  ["declaration", (node) => node.kind === "KlassDeclaration"],
  ["function", (node) => node.kind === "KlassLambda" || (node as KlassDeclaration).keyword === "fun"],
  ["statement", isStatement],
]);
