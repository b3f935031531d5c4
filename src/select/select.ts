import { listOf } from "../core/ast.js";
import { type NodePath, SKIP, STOP, walk } from "../core/walk.js";
import { isDeferred } from "../klass/deferred.js";
import type { Ast } from "../klass/nodes.js";
import { shapeOf } from "../klass/shape.js";
import { mayHoldInCode } from "../parser/comment-spans.js";
import { problemIn, problemWithSubject } from "./fit.js";
import type { Selected } from "./selected.js";
import { compile } from "./selector-matcher.js";
import { parseSelector, type Selector } from "./selector-syntax.js";
import { wordsNeeded } from "./words.js";

const MOST_KEPT = 100;
const checked = new Map<string, { selector: Selector; raw: string | undefined; summary: string | undefined }>();

/** Throws a `SyntaxError` for a selector that no tree could match. */
export function checkedSelector(text: string): NonNullable<ReturnType<typeof checked.get>> {
  if (!checked.has(text)) {
    const selector = parseSelector(text);
    const problem = problemIn(selector, "mixed");
    if (problem) throw new SyntaxError(problem);
    if (checked.size === MOST_KEPT) checked.clear();
    checked.set(text, {
      selector,
      raw: problemWithSubject(selector, "raw"),
      summary: problemWithSubject(selector, "summary"),
    });
  }
  return checked.get(text)!;
}

/** A user's mapper can leave raw nodes in a summary, so it takes all the nodes to tell which tree this is. */
function refuseOtherTree(ast: Ast | readonly Ast[], { raw, summary }: ReturnType<typeof checkedSelector>): void {
  if (!raw && !summary) return;
  const roots = listOf(ast);
  const isRaw = roots.length > 0 && !shapeOf(roots[0]!);
  let problem = roots.length === 0 ? undefined : isRaw ? raw : summary;
  if (problem) walk(roots, (node) => !shapeOf(node) !== isRaw && ((problem = undefined), STOP));
  if (problem) throw new SyntaxError(problem);
}

function search(ast: Ast | readonly Ast[], text: string, limit: number): NodePath[] {
  const known = checkedSelector(text);
  const matches = compile(known.selector);
  const found: NodePath[] = [];
  const words = wordsNeeded(known.selector);
  walk(ast, (node, path) => {
    if (matches(path) && found.push(path) === limit) return STOP;
    // A body that has not been mapped yet is left so, if its text lacks a word.
    return isDeferred(node) && !words.every((word) => mayHoldInCode(node, word)) && SKIP;
  });
  if (found.length === 0) refuseOtherTree(ast, known);
  return found;
}

/** Like `select`, with the path to each node. */
export function selectPaths<Text extends string>(
  ast: Ast | readonly Ast[],
  selector: Text,
): NodePath<Selected<Text>, Ast>[] {
  return search(ast, selector, Infinity) as NodePath<Selected<Text>, Ast>[];
}

/** The nodes that an ESLint-style selector picks, in source order. A wrong selector throws a `SyntaxError`. */
export function select<Text extends string>(ast: Ast | readonly Ast[], selector: Text): Selected<Text>[] {
  return selectPaths(ast, selector).map(({ node }) => node);
}

export function selectFirst<Text extends string>(
  ast: Ast | readonly Ast[],
  selector: Text,
): Selected<Text> | undefined {
  return search(ast, selector, 1)[0]?.node as Selected<Text> | undefined;
}
