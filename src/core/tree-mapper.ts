import { type AstLike, listOf } from "./ast.js";
import { type AstFilter, DescriptionFilter } from "./filters.js";
import { Mapping, type MapContext, type Rule, type RuleResult } from "./mapping.js";
import type { AstResult } from "./result.js";
import { RuleIndex } from "./rule-index.js";

export interface MapOptions<State = unknown> {
  /** Give each node that a rule makes the raw node that it came from, as `attachments.rawAst`. */
  readonly attachRawAst?: boolean | undefined;
  /** What the rules see as `context.state`. By default a new, empty object. */
  readonly state?: State | undefined;
}

/**
 * An immutable set of rules that turn one tree into another. Of the rules that pick a node, the one
 * added last converts it. A node that none picks stays, with its children mapped.
 */
export class TreeMapBuilder<Name extends string = string, State = Record<string, unknown>> {
  #rules: readonly Rule[] = [];
  #index: RuleIndex<Rule> | undefined;

  #with(rules: readonly Rule[]): TreeMapBuilder<Name, State> {
    const builder = new TreeMapBuilder<Name, State>();
    builder.#rules = [...this.#rules, ...rules];
    return builder;
  }

  convert<Node extends AstLike>(
    filter: AstFilter<Name, Node>,
    convert: (node: Node, context: MapContext<Name, State>) => RuleResult,
  ): TreeMapBuilder<Name, State> {
    if (typeof filter.matches !== "function" || typeof convert !== "function") {
      throw new TypeError("convert takes a filter, such as byDescription(name), and a function");
    }
    const test = filter instanceof DescriptionFilter ? undefined : filter.matches;
    return this.#with([
      { descriptions: filter.descriptions, test, convert: convert as unknown as Rule["convert"], unwraps: false },
    ]);
  }

  /** A node of these rules that holds one rule and nothing else stands for that child. Faster than `convert`. */
  unwrap(...names: Name[]): TreeMapBuilder<Name, State> {
    const test = ({ children }: AstLike): boolean => children.length === 1 && children[0]!.kind === "AstNode";
    const convert: Rule["convert"] = (node, context) => context.recursive(node.children);
    return this.#with([{ descriptions: names, test, convert, unwraps: true }]);
  }

  /** Adds the rules of other builders, which win over this one's. */
  include(...builders: TreeMapBuilder<Name, State>[]): TreeMapBuilder<Name, State> {
    return this.#with(builders.flatMap((builder) => builder.#rules));
  }

  /** The same rules, typed for a state of your own. */
  withState<NewState>(): TreeMapBuilder<Name, NewState> {
    return this as unknown as TreeMapBuilder<Name, NewState>;
  }

  map(ast: AstLike | readonly AstLike[], options: MapOptions<State> = {}): AstResult<AstLike[]> {
    const index = (this.#index ??= new RuleIndex(this.#rules));
    return new Mapping(index, options.state ?? {}, options.attachRawAst ?? false).recursive(listOf(ast));
  }
}
