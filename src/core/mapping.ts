// One run of a TreeMapper, which is also the context that its rules get.
import { type AstLike, listOf, NO_NODES, originOf } from "./ast.js";
import type { AstFilter } from "./filters.js";
import { childNamed, childrenNamed, RuleNode } from "./raw-nodes.js";
import { AstError, AstFailure, type AstResult, AstSuccess } from "./result.js";
import { type Picking, RuleIndex } from "./rule-index.js";
import { rebuild, SKIP, walk, withChildren } from "./walk.js";
import { keepLayout } from "./layouts.js";

/** What a rule returns: nodes to stand in the matched node's place, or errors. */
export type RuleResult = AstResult<readonly AstLike[]> | AstResult<AstLike> | { readonly kind: "AstKeep" };

export interface Rule extends Picking {
  readonly convert: (node: AstLike, context: MapContext) => RuleResult;
}

/** These nodes take the matched node's place. They are not mapped again. */
export function astContinue(...nodes: AstLike[]): AstResult<AstLike[]> {
  return new AstSuccess(nodes);
}

/** The node stays as it is, children and all. */
export function astKeep(): RuleResult {
  return { kind: "AstKeep" };
}

export function astDrop(): AstResult<AstLike[]> {
  return new AstSuccess([]);
}

/** The mapping fails. Rules for the node's siblings still run, so that all errors are collected. */
export function astError(message: string): AstResult<never> {
  return new AstFailure([message]);
}

/** The functions are bound, so a rule may destructure them. A filter picks the children to use. */
export interface MapContext<Name extends string = string, State = unknown> {
  readonly state: State;
  readonly recursive: (nodes: AstLike | readonly AstLike[]) => AstResult<AstLike[]>;
  /** The mapped children, in place of the node. */
  readonly recursiveFlatten: (node: AstLike, filter?: AstFilter<Name>) => AstResult<AstLike[]>;
  /** The same, and a failure unless that is exactly one node. */
  readonly recursiveFlattenSingle: (node: AstLike, filter?: AstFilter<Name>) => AstResult<AstLike>;
  /** The node, with its children mapped. */
  readonly recursiveChildren: (node: AstLike, filter?: AstFilter<Name>) => AstResult<AstLike[]>;
  // The rest return nodes and not results: a failure below ends the rule, and becomes its result.
  /** What the children with this description map to. */
  readonly all: <Node extends AstLike = AstLike>(node: AstLike, description: Name) => readonly Node[];
  /** What the first child with this description maps to, if anything. */
  readonly optional: <Node extends AstLike = AstLike>(node: AstLike, description: Name) => Node | undefined;
  readonly one: <Node extends AstLike = AstLike>(node: AstLike, description: Name) => Node;
  /** What this one node maps to. */
  readonly map: <Node extends AstLike = AstLike>(node: AstLike) => readonly Node[];
}

const pick = (node: AstLike, filter: AstFilter | undefined): readonly AstLike[] =>
  filter ? node.children.filter(filter.matches) : node.children;

export class Mapping implements MapContext {
  readonly #rules: RuleIndex<Rule>;
  readonly #attachRawAst: boolean;

  constructor(
    rules: RuleIndex<Rule>,
    readonly state: unknown,
    attachRawAst: boolean,
  ) {
    this.#rules = rules;
    this.#attachRawAst = attachRawAst;
  }

  readonly map = <Node extends AstLike>(outer: AstLike): readonly Node[] => {
    let node = outer;
    let rule: Rule | undefined;
    if (outer instanceof RuleNode && outer.rule >= 0) {
      const { wrappers, rules } = this.#rules.forGrammar(outer.ruleNames);
      const inner = (node = outer.unwrap(wrappers));
      rule = rules[inner.rule];
    }
    rule ??= this.#rules.find(node);
    return (rule ? this.#finish(node, rule.convert(node, this)) : this.#mapBelow(node)) as readonly Node[];
  };

  #finish(node: AstLike, result: RuleResult | undefined): readonly AstLike[] {
    if (result?.kind === "AstSuccess") {
      const nodes = listOf(result.value);
      return this.#attachRawAst ? nodes.map((made) => attach(made, node)) : nodes;
    }
    if (result?.kind === "AstKeep") return [node];
    if (result?.kind === "AstFailure") throw new AstError(result.errors);
    throw new TypeError(
      `the rule for ${node.description} must return astContinue(), astKeep(), astDrop() or astError()`,
    );
  }

  /** With a loop, since nodes that no rule picks can nest to any depth. */
  #mapBelow(root: AstLike): readonly AstLike[] {
    const errors: string[] = [];
    const nodes = rebuild([root], (node) => {
      if (!this.#rules.find(node)) return undefined;
      return { nodes: this.#collecting(node, errors), descend: false };
    });
    if (errors.length > 0) throw new AstError(errors);
    return nodes;
  }

  #collecting(node: AstLike, errors: string[]): readonly AstLike[] {
    try {
      return this.map(node);
    } catch (error) {
      if (!(error instanceof AstError)) throw error;
      errors.push(...error.errors);
      return [node];
    }
  }

  readonly recursive = (nodes: AstLike | readonly AstLike[]): AstResult<AstLike[]> => {
    const errors: string[] = [];
    const mapped: AstLike[] = [];
    for (const node of listOf(nodes)) for (const result of this.#collecting(node, errors)) mapped.push(result);
    return errors.length > 0 ? new AstFailure(errors) : new AstSuccess(mapped);
  };

  readonly recursiveFlatten = (node: AstLike, filter?: AstFilter): AstResult<AstLike[]> =>
    this.recursive(pick(node, filter));

  readonly recursiveFlattenSingle = (node: AstLike, filter?: AstFilter): AstResult<AstLike> =>
    this.recursiveFlatten(node, filter).flatMap((nodes) =>
      nodes.length === 1
        ? new AstSuccess(nodes[0]!)
        : astError(`expected one node in ${node.description}, found ${nodes.length}`),
    );

  readonly recursiveChildren = (node: AstLike, filter?: AstFilter): AstResult<AstLike[]> => {
    const errors: string[] = [];
    const { children } = node;
    const results = children.map((child) =>
      !filter || filter.matches(child) ? this.#collecting(child, errors) : NO_NODES,
    );
    return errors.length > 0 ? new AstFailure(errors) : new AstSuccess([withChildren(node, children, results)]);
  };

  readonly all = <Node extends AstLike>(node: AstLike, description: string): readonly Node[] =>
    mapEach<Node>(childrenNamed(node, description), this);

  readonly optional = <Node extends AstLike>(node: AstLike, description: string): Node | undefined => {
    const child = childNamed(node, description);
    return child && this.map<Node>(child)[0];
  };

  readonly one = <Node extends AstLike>(node: AstLike, description: string): Node =>
    this.optional<Node>(node, description) ?? missing(node, description);
}

keepLayout(new Mapping(new RuleIndex<Rule>([]), {}, false));
keepLayout(new AstSuccess(NO_NODES));

/** What the nodes map to, in an array with no room to spare, as it may be kept for long. */
export function mapEach<Node extends AstLike>(
  nodes: readonly AstLike[],
  context: Pick<MapContext, "map">,
): readonly Node[] {
  if (nodes.length < 2) return nodes.length === 0 ? NO_NODES : context.map<Node>(nodes[0]!);
  const mapped: Node[] = [];
  for (let index = 0; index < nodes.length; index++) {
    const results = context.map<Node>(nodes[index]!);
    for (let at = 0; at < results.length; at++) mapped.push(results[at]!);
  }
  return mapped.length === 0 ? NO_NODES : mapped.slice();
}

export function missing(node: AstLike, description: string): never {
  const { line, column } = node.info.start;
  throw new AstError([`${line}:${column}: ${node.description} needs a node for its ${description}`]);
}

const needsRawAst = (node: AstLike): boolean =>
  node.kind !== "AstNode" && node.kind !== "AstTerminal" && !node.attachments.rawAst;

/** Nodes with a span were made for this tree and nobody holds them yet, so they can be changed in place. */
function attach(made: AstLike, rawAst: AstLike): AstLike {
  if (!needsRawAst(made) || (rawAst.kind !== "AstNode" && rawAst.kind !== "AstTerminal")) return made;
  if (!originOf(made)) return made.copy({ attachments: { ...made.attachments, rawAst } });
  walk(made, (node) => {
    if (!needsRawAst(node) || !originOf(node)) return SKIP;
    return Object.defineProperty(node, "attachments", { value: { ...node.attachments, rawAst }, configurable: true });
  });
  return made;
}
