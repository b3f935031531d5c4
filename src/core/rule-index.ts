import type { AstLike } from "./ast.js";

/** What the index needs to know of a rule. */
export interface Picking {
  readonly descriptions: readonly string[] | undefined;
  readonly test: ((node: AstLike) => boolean) | undefined;
  readonly unwraps: boolean;
}

/** The index by the rule numbers of one grammar. */
interface Numbered<Rule> {
  readonly ruleNames: readonly string[];
  /** 1 where `unwrap` has the last word, so that no later rule could want the node. */
  readonly wrappers: Uint8Array;
  /** For a node that is not unwrapped: its rule, if no test has a say in that. */
  readonly rules: readonly (Rule | undefined)[];
}

/** Finds the rule for a node by its description. */
export class RuleIndex<Rule extends Picking> {
  /** Latest first. Rules that name no description are in every list. */
  readonly #byDescription = new Map<string, Rule[]>();
  readonly #unnamed: Rule[] = [];
  #numbered: Numbered<Rule> | undefined;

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

  forGrammar(ruleNames: readonly string[]): Numbered<Rule> {
    if (ruleNames !== this.#numbered?.ruleNames) {
      const lists = ruleNames.map((name) => this.#candidates(name));
      const sure = lists.map((list) => list.find(({ unwraps }) => !unwraps));
      const isSure = (rule: Rule | undefined, at: number): boolean =>
        rule?.test === undefined && (lists[at]![0] === rule || (lists[at]![0]!.unwraps && lists[at]![1] === rule));
      this.#numbered = {
        ruleNames,
        wrappers: Uint8Array.from(lists, ([first]) => Number(first?.unwraps === true)),
        rules: sure.map((rule, at) => (isSure(rule, at) ? rule : undefined)),
      };
    }
    return this.#numbered;
  }
}
