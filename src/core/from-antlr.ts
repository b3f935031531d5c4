// Turns the parse tree of any antlr4ng grammar into a raw tree. The types are structural, so that
// it works with the caller's own copy of antlr4ng.
import { type AstNode, RuleNode } from "./raw-nodes.js";
import { DEFAULT_CHANNEL, END_TOKEN, FIRST_TOKEN, HIDDEN_CHANNEL, NEXT_NODE, RawTree } from "./raw-tree.js";
import { Source } from "./source.js";

interface AntlrToken {
  readonly type: number;
  readonly channel: number;
  /** In code points, and `stop` is inclusive. */
  readonly start: number;
  readonly stop: number;
  readonly tokenIndex: number;
}

/** A rule context, as a parser's rule method returns it. */
export interface AntlrTree {
  readonly ruleIndex: number;
  readonly children: readonly object[];
}

/** The generated parser that made the tree. */
export interface AntlrParser {
  readonly ruleNames: readonly string[];
  readonly vocabulary: { getSymbolicName(type: number): string | null; getDisplayName(type: number): string | null };
  readonly tokenStream: {
    readonly size: number;
    readonly tokenSource: { readonly inputStream: { toString(): string } | null };
    get(index: number): AntlrToken;
    getText(): string;
  };
}

const ANTLR_EOF = -1;

/** Our tokens cover all of the text, so what the lexer skipped becomes a hidden `SKIPPED` token. */
class TokenTable {
  readonly names: string[] = [];
  readonly channels: string[] = [];
  readonly starts: number[] = [];
  /** From ANTLR's token index to ours. */
  readonly places: number[] = [];
  #codePoint = 0;
  #offset = 0;

  constructor(
    { tokenStream, vocabulary }: AntlrParser,
    private readonly text: string,
  ) {
    // A start rule without EOF leaves tokens unread. `TokenStream` does not declare the method that reads them.
    (tokenStream as { fill?(): void }).fill?.();
    for (let index = 0; index < tokenStream.size; index++) {
      const { type, channel, start, stop } = tokenStream.get(index);
      const isEnd = type === ANTLR_EOF;
      if (isEnd ? this.#offset < text.length : this.#codePoint < start)
        this.#add("SKIPPED", HIDDEN_CHANNEL, isEnd ? Infinity : start);
      this.places.push(this.starts.length);
      const name = isEnd
        ? "EOF"
        : (vocabulary.getSymbolicName(type) ?? vocabulary.getDisplayName(type) ?? String(type));
      const lexerChannels = (tokenStream.tokenSource as { channelNames?: readonly string[] }).channelNames;
      this.#add(
        name,
        [DEFAULT_CHANNEL, HIDDEN_CHANNEL][channel] ?? lexerChannels?.[channel] ?? String(channel),
        stop + 1,
      );
    }
  }

  #add(name: string, channel: string, endCodePoint: number): void {
    this.names.push(name);
    this.channels.push(channel);
    this.starts.push(this.#offset);
    for (; this.#codePoint < endCodePoint && this.#offset < this.text.length; this.#codePoint++) {
      this.#offset += this.text.codePointAt(this.#offset)! > 0xffff ? 2 : 1;
    }
  }
}

function cellsOf(root: AntlrTree, tokens: TokenTable): Int32Array {
  const cells: number[] = [];
  const open: { children: readonly object[]; next: number; at: number }[] = [];
  // The nodes that have been entered since the last token, and so start with the next one.
  let unstarted: number[] = [];
  let end = 0;
  const enter = ({ ruleIndex, children }: AntlrTree): void => {
    unstarted.push(cells.length);
    open.push({ children, next: 0, at: cells.length });
    cells.push(ruleIndex, end, end, 0);
  };
  enter(root);
  for (let frame = open.at(-1); frame; frame = open.at(-1)) {
    const child = frame.children[frame.next++] as AntlrTree | { symbol: AntlrToken } | undefined;
    if (!child) {
      cells[frame.at + END_TOKEN] = end;
      cells[frame.at + NEXT_NODE] = cells.length;
      open.pop();
    } else if (!("symbol" in child)) {
      enter(child);
    } else if (child.symbol.tokenIndex >= 0) {
      // A token that error recovery made up has no index and no text.
      const token = tokens.places[child.symbol.tokenIndex]!;
      const firstOpen = unstarted.findIndex((at) => cells[at + NEXT_NODE] === 0);
      for (const at of firstOpen < 0 ? [] : unstarted.slice(firstOpen))
        cells[at + FIRST_TOKEN] = cells[at + END_TOKEN] = token;
      unstarted = [];
      end = token + 1;
    }
  }
  cells[FIRST_TOKEN] = 0;
  cells[END_TOKEN] = tokens.starts.length;
  return Int32Array.from(cells);
}

/** The lossless raw tree for `tree`. Its root spans all of the text, and offsets are UTF-16. */
export function fromAntlr(tree: AntlrTree, parser: AntlrParser): AstNode {
  const text = parser.tokenStream.tokenSource.inputStream?.toString() ?? "";
  const tokens = new TokenTable(parser, text);
  // Each token is a type of its own, which spares a table of the grammar's types.
  const source = new Source(text, undefined, Int32Array.from(tokens.names.keys()), Int32Array.from(tokens.starts));
  const vocabulary = {
    ruleNames: parser.ruleNames,
    tokenNames: tokens.names,
    channelOf: (type: number): string => tokens.channels[type]!,
  };
  return new RuleNode(new RawTree(vocabulary, source, cellsOf(tree, tokens)), 0);
}
