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
    return (this.#children ??= childrenAt(this[TREE], this[PLACE]));
  }

  // The mapper asks for children by name, and mostly for none of the tokens. These read the cells, and make no others.

  /** The first child with this description. */
  find(description: string): RawAst | undefined {
    if (this.#children) return this.#children.find((child) => child.description === description);
    const tree = this[TREE];
    const { cells, vocabulary } = tree;
    const next = cells[this[PLACE] + NEXT_NODE]!;
    let child = this[PLACE] + NODE_SIZE;
    // In ANTLR, a rule's name starts in lower case and a token's does not.
    if (description.charCodeAt(0) >= 0x61) {
      for (; child < next; child = cells[child + NEXT_NODE]!)
        if (vocabulary.ruleNames[cells[child + RULE]!] === description) return new RuleNode(tree, child);
      return undefined;
    }
    const { tokenTypes } = tree.source;
    for (
      let token = cells[this[PLACE] + FIRST_TOKEN]!;
      ;
      token = cells[child + END_TOKEN]!, child = cells[child + NEXT_NODE]!
    ) {
      const end = child < next ? cells[child + FIRST_TOKEN]! : cells[this[PLACE] + END_TOKEN]!;
      for (; token < end; token++)
        if (vocabulary.tokenNames[tokenTypes[token]!] === description) return new TokenNode(tree, token);
      if (child >= next) return undefined;
    }
  }

  /** The children that are no tokens, or those of them with this description. */
  rules(description?: string): readonly RawAst[] {
    if (this.#children)
      return this.#children.filter((child) =>
        description === undefined ? child.kind !== "AstTerminal" : child.description === description,
      );
    const tree = this[TREE];
    const { cells, vocabulary } = tree;
    const next = cells[this[PLACE] + NEXT_NODE]!;
    let found: RawAst[] | undefined;
    for (let child = this[PLACE] + NODE_SIZE; child < next; child = cells[child + NEXT_NODE]!) {
      if (description !== undefined && vocabulary.ruleNames[cells[child + RULE]!] !== description) continue;
      if (found) found.push(new RuleNode(tree, child));
      else found = [new RuleNode(tree, child)];
    }
    return found ?? NO_NODES;
  }

  /** Undefined for a copy, whose text may no longer be that of its tokens. */
  get sourceText(): string | undefined {
    if (this.#copied) return undefined;
    const { source, cells } = this[TREE];
    return source.word(
      source.tokenStarts[cells[this[PLACE] + FIRST_TOKEN]!]!,
      source.tokenEnd(cells[this[PLACE] + END_TOKEN]! - 1),
    );
  }

  /** `children[0]`, but not kept. */
  get firstChild(): RawAst {
    if (this.#children) return this.#children[0]!;
    const { cells } = this[TREE];
    const first = cells[this[PLACE] + FIRST_TOKEN]!;
    const child = this[PLACE] + NODE_SIZE;
    return child < cells[this[PLACE] + NEXT_NODE]! && cells[child + FIRST_TOKEN] === first
      ? new RuleNode(this[TREE], child)
      : new TokenNode(this[TREE], first);
  }

  /** How many rules it holds, at any depth. */
  get size(): number {
    return (this[TREE].cells[this[PLACE] + NEXT_NODE]! - this[PLACE]) / NODE_SIZE;
  }

  /** Its rule's number, or -1 for a copy, which may differ from its cells. */
  get rule(): number {
    return this.#copied ? -1 : this[TREE].cells[this[PLACE] + RULE]!;
  }

  get ruleNames(): readonly string[] {
    return this[TREE].vocabulary.ruleNames;
  }

  /**
   * Steps down through nodes that hold one rule and nothing else, while `isWrapper` says so for their
   * rule number. A bare name sits under fifteen of them, and this way none becomes an object. Not for a copy.
   */
  unwrap(isWrapper: Uint8Array): RuleNode {
    const { cells } = this[TREE];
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

function childrenAt(tree: RawTree, at: number): RawAst[] {
  const { cells } = tree;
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

function wrapsOneRule(cells: Int32Array, at: number): boolean {
  const child = at + NODE_SIZE;
  return (
    cells[at + NEXT_NODE]! > child &&
    cells[child + NEXT_NODE] === cells[at + NEXT_NODE] &&
    cells[child + FIRST_TOKEN] === cells[at + FIRST_TOKEN] &&
    cells[child + END_TOKEN] === cells[at + END_TOKEN]
  );
}

export const childNamed = (node: AstLike, description: string): AstLike | undefined =>
  node instanceof RuleNode ? node.find(description) : node.children.find((child) => child.description === description);

export const childrenNamed = (node: AstLike, description: string): readonly AstLike[] =>
  node instanceof RuleNode && description.charCodeAt(0) >= 0x61
    ? node.rules(description)
    : node.children.filter((child) => child.description === description);
