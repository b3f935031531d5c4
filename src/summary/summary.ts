import { type AstLike, listOf, ORIGIN, originOf } from "../core/ast.js";
import { byKind } from "../core/filters.js";
import { astDrop } from "../core/mapping.js";
import type { AstNode, AstTerminal } from "../core/raw-nodes.js";
import { AstFailure, type AstResult, AstSuccess } from "../core/result.js";
import { infoOf } from "../core/source.js";
import type { MapOptions, TreeMapBuilder } from "../core/tree-mapper.js";
import type { Ast, KlassFile } from "../klass/nodes.js";
import { guardStack, limitOf } from "../parser/limits.js";
import { parseRaw, type RawRoot, type SyntaxOptions } from "../parser/parse-raw.js";
import { classes } from "./classes.js";
import { attachComments } from "./comments.js";
import { files } from "./files.js";
import { fragments } from "./fragments.js";
import { functions } from "./functions.js";
import { type KotlinName, rules, spanning, spanOf } from "./helpers.js";
import { modifiers } from "./modifiers.js";
import { ON_DEMAND } from "./on-demand.js";
import { operators } from "./operators.js";
import { primaries } from "./primaries.js";
import { properties } from "./properties.js";
import { statements } from "./statements.js";
import { strings } from "./strings.js";
import { suffixes } from "./suffixes.js";
import { types } from "./types.js";

/** The rules that turn a raw Kotlin tree into its summary. Add your own with `convert`. */
export const kotlinMapper: TreeMapBuilder<KotlinName> = rules
  .convert(byKind("AstTerminal"), astDrop)
  .include(fragments, files, modifiers, types, classes, functions, properties)
  .include(statements, operators, suffixes, primaries, strings);

export interface SummaryOptions<State = Record<string, unknown>> extends MapOptions<State> {
  /** By default `kotlinMapper`. */
  readonly mapper?: TreeMapBuilder<KotlinName, State> | TreeMapBuilder<string, State> | undefined;
}

export interface ParseOptions extends SyntaxOptions {
  /** Give each node the raw node that it came from, as `attachments.rawAst`. */
  readonly attachRawAst?: boolean | undefined;
}

/** The root for a start rule also holds EOF, the text around the match and, if tolerant, what is left over. */
function withoutSurroundings(node: AstLike): AstLike[] {
  if (node.description === "kotlinFile" || node.description === "script") return [node];
  const { children } = node;
  if (children.at(-1)?.description !== "EOF") return [node];
  const isContent = (part: AstLike): boolean =>
    (part as AstTerminal).channel !== "HIDDEN" && part.description !== "EOF" && part.description !== "unparsed";
  const content = children.slice(children.findIndex(isContent), children.findLastIndex(isContent) + 1);
  const leftOver = children.filter((part) => part.description === "unparsed" && !content.includes(part));
  return content.length === 0 ? leftOver : [trimmed(node as AstNode, content), ...leftOver];
}

function trimmed(root: AstNode, children: readonly AstLike[]): AstLike {
  const span = spanning(spanOf(children[0]!), children.at(-1)!);
  return Object.defineProperties(root.copy({ children }), { [ORIGIN]: { value: span }, info: { value: infoOf(span) } });
}

/** Maps raw nodes, of any rule, to summary nodes. */
export function summary<State = Record<string, unknown>>(
  ast: Ast | readonly Ast[],
  options: SummaryOptions<State> = {},
): AstResult<Ast[]> {
  const mapper = (options.mapper ?? kotlinMapper) as TreeMapBuilder<string, State>;
  const nodes: AstLike[] = [];
  const errors: string[] = [];
  const mapOptions = { attachRawAst: options.attachRawAst, state: options.state ?? ({} as State) };
  for (const raw of listOf(ast)) {
    const span = originOf(raw);
    const result = guardStack(span?.source.filename, () => mapper.map(withoutSurroundings(raw), mapOptions));
    errors.push(...result.errors);
    if (result.kind === "AstFailure") continue;
    if (span && raw.kind === "AstNode") attachComments(result.value, span);
    for (const node of result.value) nodes.push(node);
  }
  return errors.length > 0 ? new AstFailure(errors) : new AstSuccess(nodes as Ast[]);
}

/** The summary of a file or script. */
export function parse(text: string, options: ParseOptions = {}): KlassFile {
  const { filename, script, tolerant, limits, attachRawAst } = options;
  return summaryOfFile(parseRaw(text, { filename, script, tolerant, limits }), { limits, attachRawAst });
}

export function summaryOfFile(raw: RawRoot, { limits, attachRawAst }: ParseOptions = {}): KlassFile {
  // Only a broken text, or one that nests past the default limit, can make the mapper fail, and that must not come late.
  const canWait =
    !attachRawAst && raw.diagnostics.length === 0 && limitOf(limits, "maxDepth") <= limitOf({}, "maxDepth");
  return summary(raw, { attachRawAst, state: canWait ? ON_DEMAND : {} }).get()[0] as KlassFile;
}
