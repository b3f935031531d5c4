// Turns the lexer's ATN into a complete DFA, so that lexing needs no warm-up.
import {
  type ATN,
  type ATNState,
  ActionTransition,
  LexerChannelAction,
  LexerCustomAction,
  LexerMoreAction,
  LexerPopModeAction,
  LexerPushModeAction,
  LexerTypeAction,
  RuleStopState,
  RuleTransition,
  type Transition,
} from "antlr4ng";
import { type CompiledGrammar, Interner, listConstant } from "./interp.js";

const LAST_CODE_POINT = 0x10ffff;

/** A place in the ATN: the token rule being matched, the state, and the states that fragments return to. */
type Thread = [rule: number, state: number, ...returns: number[]];

interface CharacterClasses {
  /** Pairs of a first code point and the class that runs from there. */
  readonly ranges: readonly number[];
  /** One code point of each class. */
  readonly samples: readonly number[];
}

const statesOf = (atn: ATN): ATNState[] => atn.states.filter((state) => state !== null);
const takes = (transition: Transition, codePoint: number): boolean => transition.matches(codePoint, 0, LAST_CODE_POINT);

/** Groups the code points that no rule tells apart. */
function characterClasses(atn: ATN): CharacterClasses {
  const transitions = statesOf(atn).flatMap((state) => state.transitions.filter(({ isEpsilon }) => !isEpsilon));
  const edges = new Set([0]);
  for (const { label } of transitions) for (const { start, stop } of label ?? []) edges.add(start).add(stop + 1);
  const signatures = new Interner<string>();
  const ranges: number[] = [];
  const samples: number[] = [];
  for (const edge of [...edges].sort((a, b) => a - b)) {
    const index = signatures.indexOf(transitions.map((transition) => Number(takes(transition, edge))).join(""));
    samples[index] ??= edge;
    if (ranges.at(-1) !== index) ranges.push(edge, index);
  }
  return { ranges, samples };
}

function closure(atn: ATN, seeds: readonly Thread[]): Thread[] {
  const seen = new Set<string>();
  const resting: Thread[] = [];
  const pending = [...seeds];
  for (let thread = pending.pop(); thread; thread = pending.pop()) {
    if (seen.has(thread.join())) continue;
    seen.add(thread.join());
    const [rule, number, ...returns] = thread;
    const state = atn.states[number]!;
    if (state instanceof RuleStopState) {
      const [back, ...outer] = returns;
      if (back === undefined) resting.push(thread);
      else pending.push([rule, back, ...outer]);
      continue;
    }
    for (const transition of state.transitions) {
      const target = transition.target.stateNumber;
      if (transition instanceof RuleTransition)
        pending.push([rule, target, transition.followState.stateNumber, ...returns]);
      else if (transition.isEpsilon) pending.push([rule, target, ...returns]);
      else resting.push(thread);
    }
  }
  return resting.sort((a, b) => (a.join() < b.join() ? -1 : 1));
}

function step(atn: ATN, threads: readonly Thread[], codePoint: number): Thread[] {
  const moved = threads.flatMap(([rule, state, ...returns]) =>
    atn.states[state]!.transitions.filter((transition) => !transition.isEpsilon && takes(transition, codePoint)).map(
      ({ target }): Thread => [rule, target.stateNumber, ...returns],
    ),
  );
  return closure(atn, moved);
}

/** The first rule that ends here, counted from 1, or 0. */
function acceptedRule(atn: ATN, threads: readonly Thread[]): number {
  const rules = threads.filter(([, state]) => atn.states[state] instanceof RuleStopState).map(([rule]) => rule);
  return rules.length === 0 ? 0 : Math.min(...rules) + 1;
}

/** Writes each row as the most similar earlier row and the cells that differ from it. */
function compress(rows: readonly number[][]): number[][] {
  return rows.map((row, index) => {
    let best = [0];
    for (let base = 0; base < index; base++) {
      const encoded = [
        base,
        ...row.flatMap((target, column) => (rows[base]![column] === target ? [] : [column, target])),
      ];
      if (base === 0 || encoded.length < best.length) best = encoded;
    }
    return best;
  });
}

/** The ATN numbers an action but does not hold its code. The lexer class that antlr-ng writes does. */
function actionCode(lexerSource: string, ruleName: string): string {
  const call = new RegExp(String.raw`private ${ruleName}_action\([^]*?case \d+:\s*this(\.\w+\(\));`).exec(lexerSource);
  if (!call) throw new Error(`The action of ${ruleName} must be one call, such as {this.openString();}`);
  return `(scanner) => scanner${call[1]}`;
}

function ruleEntry({ atn, ruleNames }: CompiledGrammar, lexerSource: string, rule: number): string {
  const entry = { type: atn.ruleToTokenType[rule], hidden: false, more: false, push: -1, pop: false, action: "null" };
  const transitions = statesOf(atn).flatMap((state) => (state.ruleIndex === rule ? state.transitions : []));
  for (const transition of transitions) {
    if (!(transition instanceof ActionTransition)) continue;
    const command = atn.lexerActions[transition.actionIndex];
    if (command instanceof LexerTypeAction) entry.type = command.type;
    else if (command instanceof LexerChannelAction) entry.hidden = true;
    else if (command instanceof LexerMoreAction) entry.more = true;
    else if (command instanceof LexerPushModeAction) entry.push = command.mode;
    else if (command instanceof LexerPopModeAction) entry.pop = true;
    else if (command instanceof LexerCustomAction) entry.action = actionCode(lexerSource, ruleNames[rule]!);
    else throw new Error(`${ruleNames[rule]} uses a lexer command that the scanner does not know`);
  }
  const fields = Object.entries(entry).map(([name, value]) => `${name}: ${value}`);
  return `{ ${fields.join(", ")} }, // ${ruleNames[rule]}\n`;
}

export function lexerTable(grammar: CompiledGrammar, lexerSource: string): string {
  const { atn } = grammar;
  const { ranges, samples } = characterClasses(atn);
  const states = new Interner<Thread[]>();
  states.indexOf([]);
  const modeStarts = atn.modeToStartState.map((start) =>
    states.indexOf(
      closure(
        atn,
        start!.transitions.map(({ target }) => [target.ruleIndex, target.stateNumber]),
      ),
    ),
  );
  const rows: number[][] = [];
  for (const threads of states.values) rows.push(samples.map((sample) => states.indexOf(step(atn, threads, sample))));
  const rules = grammar.ruleNames.map((_, rule) => ruleEntry(grammar, lexerSource, rule));
  return [
    `import type { LexerRule } from "../src/parser/scanner.js";\n`,
    `export const classCount = ${samples.length};`,
    `export const classRanges: readonly number[] = ${JSON.stringify(ranges)};`,
    `export const modeStarts: readonly number[] = ${JSON.stringify(modeStarts)};`,
    `export const multiLineStringMode = ${grammar.modeNames.indexOf("MultiLineString")};`,
    `export const acceptedRules: readonly number[] = ${JSON.stringify(states.values.map((threads) => acceptedRule(atn, threads)))};`,
    listConstant("rows", "readonly (readonly number[])[]", compress(rows)),
    `export const rules: readonly LexerRule[] = [\n${rules.join("")}];\n`,
  ].join("\n");
}
