import { type NodePath, STOP, walk } from "../core/walk.js";
import type { Ast, NodeOfKind } from "../klass/nodes.js";
import { compile } from "./selector-matcher.js";
import { parseSelector, type Selector } from "./selector-syntax.js";

type LastPart<Text extends string> = Text extends `${string} ${infer Rest}` ? LastPart<Rest> : Text;
type KindAtStart<Text extends string> = {
  [Kind in Ast["kind"]]: Text extends Kind | `${Kind}${"[" | ":" | "."}${string}` ? Kind : never;
}[Ast["kind"]];

/** The type of the nodes that a selector picks, as far as its text shows it. */
export type Selected<Text extends string> =
  Text extends `${string}${"," | "(" | "~" | "+" | `>${"K" | "A" | "*" | "[" | "."}`}${string}`
    ? Ast
    : [KindAtStart<LastPart<Text>>] extends [never]
      ? Ast
      : NodeOfKind<KindAtStart<LastPart<Text>>>;

let latest: { readonly text: string; readonly selector: Selector } | undefined;

function search(ast: Ast | readonly Ast[], text: string, limit: number): NodePath[] {
  if (latest?.text !== text) latest = { text, selector: parseSelector(text) };
  const matches = compile(latest.selector);
  const found: NodePath[] = [];
  walk(ast, (_, path) => matches(path) && found.push(path) === limit && STOP);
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
