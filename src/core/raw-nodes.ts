import { type AstAttachments, type AstLike, INSPECT, NO_ATTACHMENTS, NO_NODES, ORIGIN, type Origin } from "./ast.js";
import { END_TOKEN, FIRST_TOKEN, NEXT_NODE, NODE_SIZE, type RawTree, RULE } from "./raw-tree.js";
import { type AstInfo, infoOf } from "./source.js";

/** A match of a grammar rule. */
export interface AstNode<Rule extends string = string> extends AstLike {
  readonly kind: "AstNode";
  /** The rule's name. */
  readonly description: Rule;
  /** Hidden terminals included. A TreeMapper can put other kinds of node here. */
  readonly children: readonly RawAst[];
  copy(changes: {
    readonly description?: string;
    readonly children?: readonly AstLike[];
    readonly attachments?: AstAttachments;
  }): AstNode;
}

/** A token. */
export interface AstTerminal extends AstLike {
  readonly kind: "AstTerminal";
  /** The token's name. */
  readonly description: string;
  readonly text: string;
  /** `DEFAULT_TOKEN_CHANNEL`, or `HIDDEN` for white space and comments. */
  readonly channel: string;
  readonly children: readonly never[];
  copy(changes: {
    readonly description?: string;
    readonly text?: string;
    readonly channel?: string;
    readonly attachments?: AstAttachments;
  }): AstTerminal;
}

export type RawAst = AstNode | AstTerminal;

// Not private fields, which tests for deep equality cannot see: to them, all nodes of one rule would be equal.
const TREE = Symbol.for("kotlin-ast.tree");
const PLACE = Symbol.for("kotlin-ast.place");
const NEW_CHILDREN = Symbol.for("kotlin-ast.children");

/** Raw nodes keep their defaults on the prototype, so a copy needs own properties to shadow them. */
function withChanges<T extends object>(target: T, ...changes: readonly object[]): T {
  for (const [key, value] of changes.flatMap((fields) => Object.entries(fields) as [string, unknown][])) {
    if (value !== undefined) Object.defineProperty(target, key, { value, enumerable: true, configurable: true });
  }
  return target;
}

export class TokenNode implements AstTerminal {
  readonly [TREE]: RawTree;
  readonly [PLACE]: number;
  readonly kind = "AstTerminal";
  readonly description: string;

  constructor(tree: RawTree, token: number) {
    this[TREE] = tree;
    this[PLACE] = token;
    this.description = tree.vocabulary.tokenNames[tree.source.tokenTypes[token]!]!;
  }

  get text(): string {
    return this[TREE].source.tokenText(this[PLACE]);
  }

  get channel(): string {
    return this[TREE].vocabulary.channelOf(this[TREE].source.tokenTypes[this[PLACE]]!, this[PLACE]);
  }

  get children(): readonly never[] {
    return NO_NODES;
  }

  get attachments(): AstAttachments {
    return NO_ATTACHMENTS;
  }

  get [ORIGIN](): Origin {
    const { source } = this[TREE];
    return { source, start: source.tokenStarts[this[PLACE]]!, end: source.tokenEnd(this[PLACE]) };
  }

  get info(): AstInfo {
    return infoOf(this[ORIGIN], this[PLACE]);
  }

  copy(changes: object): AstTerminal {
    return withChanges(new TokenNode(this[TREE], this[PLACE]), this, changes);
  }

  toJSON(): object {
    return { kind: this.kind, description: this.description, text: this.text, channel: this.channel, info: this.info };
  }

  [INSPECT](): object {
    return { kind: this.kind, description: this.description, text: this.text, channel: this.channel };
  }
}

export class RuleNode implements AstNode {
  readonly [TREE]: RawTree;
  readonly [PLACE]: number;
  #children: readonly RawAst[] | undefined;
  #copied = false;
  readonly kind = "AstNode";
  readonly description: string;

  constructor(tree: RawTree, at: number) {
    this[TREE] = tree;
    this[PLACE] = at;
    this.description = tree.vocabulary.ruleNames[tree.cells[at + RULE]!]!;
  }

  get children(): readonly RawAst[] {
    return (this.#children ??= this.#readChildren());
  }

  /** `children[0]`, but not kept. The parts of a huge string all live until it ends, and their tokens need not. */
  peekFirstChild(): RawAst {
    return (this.#children ?? this.#readChildren())[0]!;
  }

  #readChildren(): RawAst[] {
    const tree = this[TREE];
    const { cells } = tree;
    const at = this[PLACE];
    const next = cells[at + NEXT_NODE]!;
    const end = cells[at + END_TOKEN]!;
    let token = cells[at + FIRST_TOKEN]!;
    // Most nodes have one child. A literal gives an array of that size; push would reserve 17 places.
    if (next === at + NODE_SIZE && end === token + 1) return [new TokenNode(tree, token)];
    if (wrapsOneRule(cells, at)) return [new RuleNode(tree, at + NODE_SIZE)];
    const children: RawAst[] = [];
    for (let child = at + NODE_SIZE; child < next; child = cells[child + NEXT_NODE]!) {
      while (token < cells[child + FIRST_TOKEN]!) children.push(new TokenNode(tree, token++));
      children.push(new RuleNode(tree, child));
      token = cells[child + END_TOKEN]!;
    }
    while (token < end) children.push(new TokenNode(tree, token++));
    return children;
  }

  /**
   * Steps down through nodes that hold one rule and nothing else, while `isWrapper` says so for their
   * rule number. A bare name sits under fifteen of them, and this way none becomes an object.
   */
  unwrap(wrappersOf: (ruleNames: readonly string[]) => Uint8Array): RuleNode {
    if (this.#copied) return this;
    const { cells, vocabulary } = this[TREE];
    const isWrapper = wrappersOf(vocabulary.ruleNames);
    let at = this[PLACE];
    while (isWrapper[cells[at + RULE]!] === 1 && wrapsOneRule(cells, at)) at += NODE_SIZE;
    return at === this[PLACE] ? this : new RuleNode(this[TREE], at);
  }

  get attachments(): AstAttachments {
    return NO_ATTACHMENTS;
  }

  get [ORIGIN](): Origin {
    const { source, cells } = this[TREE];
    const start = source.tokenStarts[cells[this[PLACE] + FIRST_TOKEN]!]!;
    return { source, start, end: source.tokenEnd(cells[this[PLACE] + END_TOKEN]! - 1) };
  }

  get info(): AstInfo {
    return infoOf(this[ORIGIN], this[TREE].cells[this[PLACE] + FIRST_TOKEN]);
  }

  copy({ children, ...changes }: Parameters<AstNode["copy"]>[0]): AstNode {
    const copy = new RuleNode(this[TREE], this[PLACE]);
    copy.#children = (children as readonly RawAst[] | undefined) ?? this.children;
    copy.#copied = true;
    if (children ?? NEW_CHILDREN in this) Object.assign(copy, { [NEW_CHILDREN]: copy.#children });
    return withChanges(copy, this, changes);
  }

  toJSON(): object {
    const { diagnostics } = this as { diagnostics?: unknown };
    const fields = { kind: this.kind, description: this.description, info: this.info, children: this.children };
    return diagnostics ? { ...fields, diagnostics } : fields;
  }

  [INSPECT](): object {
    return { kind: this.kind, description: this.description, children: this.children };
  }
}

function wrapsOneRule(cells: Int32Array, at: number): boolean {
  const child = at + NODE_SIZE;
  return (
    cells[at + NEXT_NODE]! > child &&
    cells[child + NEXT_NODE] === cells[at + NEXT_NODE] &&
    cells[child + FIRST_TOKEN] === cells[at + FIRST_TOKEN] &&
    cells[child + END_TOKEN] === cells[at + END_TOKEN]
  );
}
