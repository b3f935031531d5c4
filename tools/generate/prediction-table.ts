// Settles every decision of the parser's ATN by the next token and the alternatives' leading predicates.
import {
  type ATN,
  type ATNState,
  BlockStartState,
  type DecisionState,
  LoopEndState,
  PredicateTransition,
  RuleStopState,
  RuleTransition,
} from "antlr4ng";
import { type CompiledGrammar, Interner, listConstant } from "./interp.js";

/** One way into an alternative: the tokens that it takes first, and the first predicate on the way. */
interface Opening {
  readonly takes: (token: number) => boolean;
  readonly guard: PredicateTransition | undefined;
}

function openings(atn: ATN, decision: DecisionState, start: ATNState): Opening[] {
  const found: Opening[] = [];
  const seen = new Set<string>();
  const end = decision instanceof BlockStartState ? decision.endState : undefined;
  function follow(state: ATNState, returns: readonly ATNState[], guard: PredicateTransition | undefined): void {
    const key = [state.stateNumber, guard?.predIndex, ...returns.map(({ stateNumber }) => stateNumber)].join();
    if (seen.has(key)) return;
    seen.add(key);
    if (returns.length === 0 && (state === end || (state === start && state instanceof LoopEndState))) {
      // An alternative that takes nothing fits any token. What comes after it reports a wrong one.
      found.push({ takes: () => true, guard });
    } else if (state instanceof RuleStopState) {
      if (returns[0]) follow(returns[0], returns.slice(1), guard);
    } else {
      for (const transition of state.transitions) {
        if (transition instanceof RuleTransition)
          follow(transition.target, [transition.followState, ...returns], guard);
        else if (transition instanceof PredicateTransition) follow(transition.target, returns, guard ?? transition);
        else if (transition.isEpsilon) follow(transition.target, returns, guard);
        else found.push({ takes: (token) => token > 0 && transition.matches(token, 1, atn.maxTokenType), guard });
      }
    }
  }
  follow(start, [], undefined);
  return found;
}

/** Pairs of predicate and alternative to try in turn, then the alternative to take if none holds. */
function choice(alternatives: readonly Opening[][], token: number): number[] {
  const attempts: number[] = [];
  for (const [index, ways] of alternatives.entries()) {
    const guards = new Set(ways.filter(({ takes }) => takes(token)).map(({ guard }) => guard));
    if (guards.has(undefined)) return [...attempts, index + 1];
    for (const guard of guards) attempts.push(guard!.predIndex, index + 1);
  }
  return [...attempts, 0];
}

function guardedChoice(attempts: readonly number[], predicates: ReadonlyMap<number, string>): string {
  const [predicate, alternative, ...rest] = attempts;
  if (alternative === undefined) return String(predicate);
  return `${predicates.get(predicate!)!.replaceAll(/\bthis\b/g, "p")} ? ${alternative} : ${guardedChoice(rest, predicates)}`;
}

export function predictionTable({ atn, tokenNames }: CompiledGrammar, predicates: ReadonlyMap<number, string>): string {
  const guarded = new Interner<number[]>();
  const tokenSets = new Interner<number[]>();
  const decisions = atn.decisionToState.map((decision) => {
    const alternatives = decision.transitions.map(({ target }) => openings(atn, decision, target));
    const tokensByOutcome = new Map<number, number[]>();
    for (const token of tokenNames.keys()) {
      const attempts = choice(alternatives, token);
      const outcome = attempts.length === 1 ? attempts[0]! : ~guarded.indexOf(attempts);
      tokensByOutcome.set(outcome, [...(tokensByOutcome.get(outcome) ?? []), token]);
    }
    const [commonest, ...others] = [...tokensByOutcome].sort(([, a], [, b]) => b.length - a.length);
    return [commonest![0], ...others.flatMap(([outcome, tokens]) => [outcome, tokenSets.indexOf(tokens)])];
  });
  const type = "readonly (readonly number[])[]";
  const cases = guarded.values.map(
    (attempts, index) => `    case ${index}: return ${guardedChoice(attempts, predicates)};\n`,
  );
  return [
    `import * as look from "../src/parser/lookahead/index.js";\nimport type { ParserBase } from "../src/parser/parser-base.js";\n`,
    `export function askPredicates(p: ParserBase, choice: number): number {\n  switch (choice) {\n${cases.join("")}    default: return 0;\n  }\n}\n`,
    listConstant("tokenSets", type, tokenSets.values),
    listConstant("decisions", type, decisions),
  ].join("\n");
}
