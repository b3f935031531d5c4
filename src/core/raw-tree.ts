import type { Source } from "./source.js";

/** The names of one grammar. */
export interface Vocabulary {
  readonly ruleNames: readonly string[];
  readonly tokenNames: readonly string[];
  channelOf(type: number, token: number): string;
}

export const DEFAULT_CHANNEL = "DEFAULT_TOKEN_CHANNEL";
export const HIDDEN_CHANNEL = "HIDDEN";

// A rule node is four numbers of `RawTree.cells`, and is known by the offset of the first.
export const RULE = 0;
export const FIRST_TOKEN = 1;
/** Exclusive. */
export const END_TOKEN = 2;
/** The first node after this one's descendants. */
export const NEXT_NODE = 3;
export const NODE_SIZE = 4;

/**
 * A parse tree as numbers, in pre-order. The grammar gives about one rule node for each character of
 * source, so node objects are made only when someone asks for them. Terminals take no cells: they are
 * the tokens of a node that none of its child rules covers.
 */
export class RawTree {
  declare readonly vocabulary: Vocabulary;
  declare readonly source: Source;
  declare readonly cells: Int32Array;
  /** All that a test for deep equality sees. The rest follows from it, and would be compared again for each node. */
  readonly text: string;

  constructor(vocabulary: Vocabulary, source: Source, cells: Int32Array) {
    this.text = source.text;
    Object.defineProperties(this, {
      vocabulary: { value: vocabulary },
      source: { value: source },
      cells: { value: cells },
    });
  }
}
