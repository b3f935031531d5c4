import { type AstLike, listOf, printedChildren } from "./ast.js";
import { escapeControls } from "./escape.js";
import type { AstTerminal } from "./raw-nodes.js";

export interface PrintOptions {
  /** Start each line with the node's token id, offsets, and lines and columns. */
  readonly info?: boolean | undefined;
}

/** Below this, lines give their depth as a number. Indenting a chain of 10,000 calls would take a gigabyte. */
const MAX_INDENTED_DEPTH = 1000;

const indents: string[] = [];

function indent(depth: number): string {
  if (depth > MAX_INDENTED_DEPTH) return `${indent(MAX_INDENTED_DEPTH)}[${depth}] `;
  return (indents[depth] ??= "  ".repeat(depth));
}

function position({ info: { id, start, stop } }: AstLike): string {
  const offsets = `[${start.index}..${stop.index}]`;
  const lines = `[${start.line}:${start.column}..${stop.line}:${stop.column}]`;
  return `${String(id).padStart(5)} ${offsets.padEnd(14)} ${lines.padEnd(18)} `;
}

function label(node: AstLike): string {
  if (node.kind !== "AstTerminal") return node.description;
  const { description, text, channel } = node as AstTerminal;
  return `${description} >>>${text}<<< (${channel})`;
}

export const CHUNK_SIZE = 1 << 16;

export function* printInChunks(ast: AstLike | readonly AstLike[], { info = false }: PrintOptions): Generator<string> {
  let text = "";
  const nodes = [...listOf(ast)].reverse();
  const depths = nodes.map(() => 0);
  for (let node = nodes.pop(); node; node = nodes.pop()) {
    const depth = depths.pop()!;
    text += `${info ? position(node) : ""}${indent(depth)}${escapeControls(label(node))}\n`;
    if (text.length > CHUNK_SIZE) {
      yield text;
      text = "";
    }
    const children = printedChildren(node);
    for (let index = children.length - 1; index >= 0; index--) {
      nodes.push(children[index]!);
      depths.push(depth + 1);
    }
  }
  yield text;
}

/** One line a node, indented two spaces a level. Control characters are escaped. */
export function print(ast: AstLike | readonly AstLike[], options: PrintOptions = {}): string {
  return [...printInChunks(ast, options)].join("");
}
