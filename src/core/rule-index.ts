import type { AstLike } from "./ast.js";

/** What the index needs to know of a rule. */
export interface Picking {
  readonly descriptions: readonly string[] | undefined;
  readonly test: ((node: AstLike) => boolean) | undefined;
  readonly unwraps: boolean;
}

/** Finds the rule for a node by its description. */
export class RuleIndex<Rule extends Picking> {
  /** Latest first. Rules that name no description are in every list. */
  readonly #byDescription = new Map<string, Rule[]>();
  readonly #unnamed: Rule[] = [];
  #ruleNames: readonly string[] = [];
  #wrappers = new Uint8Array(0);

  constructor(rules: readonly Rule[]) {
    for (const rule of rules) {
      if (!rule.descriptions) {
        for (const list of [this.#unnamed, ...this.#byDescription.values()]) list.unshift(rule);
        continue;
      }
      for (const name of rule.descriptions) this.#byDescription.set(name, [rule, ...this.#candidates(name)]);
    }
  }

  #candidates(description: string): readonly Rule[] {
    return this.#byDescription.get(description) ?? this.#unnamed;
  }

  find(node: AstLike): Rule | undefined {
    const candidates = this.#candidates(node.description);
    for (let index = 0; index < candidates.length; index++) {
      const rule = candidates[index]!;
      if (rule.test === undefined || rule.test(node)) return rule;
    }
    return undefined;
  }

  /** By rule number: 1 where `unwrap` has the last word, so that no later rule could want the node. */
  readonly wrappersOf = (ruleNames: readonly string[]): Uint8Array => {
    if (ruleNames !== this.#ruleNames) {
      this.#ruleNames = ruleNames;
      this.#wrappers = Uint8Array.from(ruleNames, (name) => Number(this.#candidates(name)[0]?.unwraps === true));
    }
    return this.#wrappers;
  };
}
