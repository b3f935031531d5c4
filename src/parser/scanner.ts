// Runs the DFA that `npm run generate` derives from KotlinLexer.g4.
import * as table from "../../generated/lexer-table.js";
import * as T from "../../generated/tokens.js";
import { Source } from "../core/source.js";
import { grown } from "./buffers.js";
import { keepLayout } from "../core/layouts.js";

/** A rule of the lexer grammar, with its commands. */
export interface LexerRule {
  readonly type: number;
  readonly hidden: boolean;
  readonly more: boolean;
  /** The mode to enter, or -1. */
  readonly push: number;
  readonly pop: boolean;
  readonly action: ((scanner: Scanner) => void) | null;
}

interface OpenMode {
  readonly mode: number;
  /** The token that entered the mode. */
  readonly token: number;
  /** In a string, how many dollars start a template. */
  readonly dollars: number;
}

const DOLLAR = 0x24;
/** Each cut makes the scanner read the rest of the file again. */
const MAX_CUTS = 8;

const transitions = new Uint16Array(table.rows.length * table.classCount);
table.rows.forEach((row, state) => {
  const base = row[0]! * table.classCount;
  transitions.copyWithin(state * table.classCount, base, base + table.classCount);
  for (let cell = 1; cell < row.length; cell += 2) transitions[state * table.classCount + row[cell]!] = row[cell + 1]!;
});
const acceptedRules = Uint8Array.from(table.acceptedRules);

/** By accepted rule: the token type if the rule has no command to carry out, else 0. */
const plainTypes = Uint8Array.from([
  0,
  ...table.rules.map(({ type, more, push, pop, action }) => (more || push >= 0 || pop || action ? 0 : type)),
]);

export const isHidden = new Uint8Array(256);
for (const { type, hidden } of table.rules) if (hidden) isHidden[type] = 1;

function classesBelow(limit: number): Uint8Array {
  const classes = new Uint8Array(limit);
  const ranges = table.classRanges;
  for (let at = 0; ranges[at]! < limit; at += 2) classes.fill(ranges[at + 1]!, ranges[at], ranges[at + 2]);
  return classes;
}

const asciiClasses = classesBelow(0x80);
const TABLES = { transitions, asciiClasses, acceptedRules, plainTypes };
// A megabyte, so it waits for the first character outside ASCII.
let unicodeClasses: Uint8Array | undefined;

// Every scan starts in these, as a typed array costs more to create than to fill.
const spareTypes = new Uint8Array(1 << 15);
const spareStarts = new Int32Array(1 << 15);

export class Scanner {
  readonly #text: string;
  readonly #modes: OpenMode[] = [{ mode: 0, token: 0, dollars: 1 }];
  #types: Uint8Array = spareTypes;
  #starts: Int32Array = spareStarts;
  #count = 0;
  // The token being read. Actions may change its type and end.
  #type = 0;
  #start = 0;
  #end = 0;
  #dollars = 1;

  constructor(text: string) {
    this.#text = text;
  }

  /** Tokens that cover all of the text. What starts no token is an ErrorCharacter. */
  scan(filename: string | undefined): Source {
    for (let cuts = 0, from = 0; from < this.#text.length; cuts++) {
      this.#scanFrom(from);
      from = this.#cutUnclosedToken(cuts < MAX_CUTS);
    }
    this.#emit(T.EOF, this.#text.length);
    const count = this.#count;
    const buffer = new ArrayBuffer(count * 5);
    const [starts, types] = [new Int32Array(buffer, 0, count), new Uint8Array(buffer, count * 4, count)];
    starts.set(this.#starts.subarray(0, count));
    types.set(this.#types.subarray(0, count));
    return new Source(this.#text, filename, types, starts);
  }

  #scanFrom(from: number): void {
    const text = this.#text;
    const { length } = text;
    // In locals, the engine need not load and check the tables for each character.
    const { transitions, asciiClasses, acceptedRules, plainTypes } = TABLES;
    let modeStart = table.modeStarts[this.#modes.at(-1)!.mode]!;
    let tokenStart = from;
    for (let matched = from; matched < length;) {
      let rule = 0;
      for (let state = modeStart, index = matched; index < length;) {
        const unit = text.charCodeAt(index++);
        let characterClass: number;
        if (unit < 0x80) {
          characterClass = asciiClasses[unit]!;
        } else {
          const codePoint = text.codePointAt(index - 1)!;
          if (codePoint > 0xffff) index++;
          characterClass = (unicodeClasses ??= classesBelow(0x110000))[codePoint]!;
        }
        state = transitions[state * table.classCount + characterClass]!;
        if (state === 0) break;
        // Most characters leave the state as it is. In this loop, no lookup has to wait for the one before.
        for (const row = state * table.classCount; index < length; index++) {
          const next = text.charCodeAt(index);
          if (next >= 0x80 || transitions[row + asciiClasses[next]!] !== state) break;
        }
        if (acceptedRules[state] !== 0) {
          rule = acceptedRules[state]!;
          matched = index;
        }
      }
      if (plainTypes[rule] !== 0) {
        this.#emit(plainTypes[rule]!, tokenStart);
        tokenStart = matched;
      } else {
        const commands = table.rules[rule - 1]!;
        matched = this.#carryOut(commands, tokenStart, matched);
        if (!commands.more) tokenStart = matched;
        modeStart = table.modeStarts[this.#modes[this.#modes.length - 1]!.mode]!;
      }
    }
    this.#start = tokenStart;
  }

  #carryOut(rule: LexerRule, start: number, end: number): number {
    this.#type = rule.type;
    this.#start = start;
    this.#end = end;
    rule.action?.(this);
    // An action that changes the type has made another token of it, to which the commands do not apply.
    if (this.#type === rule.type) {
      if (rule.push >= 0) this.#modes.push({ mode: rule.push, token: this.#count, dollars: this.#dollars });
      else if (rule.pop && this.#modes.length > 1) this.#modes.pop();
    }
    if (!rule.more) this.#emit(this.#type, start);
    return this.#end;
  }

  #emit(type: number, start: number): void {
    if (this.#count === this.#types.length) {
      this.#types = grown(this.#types);
      this.#starts = grown(this.#starts);
    }
    this.#types[this.#count] = type;
    this.#starts[this.#count++] = start;
  }

  /**
   * An unclosed comment or raw string would swallow the rest of the file. It becomes an ErrorCharacter
   * that stops where code seems to start again. Returns the offset at which to go on.
   */
  #cutUnclosedToken(mayCut: boolean): number {
    const text = this.#text;
    const { mode, token } = this.#modes.at(-1)!;
    const inComment = this.#start < text.length;
    if (!inComment && mode !== table.multiLineStringMode) return text.length;
    const start = inComment ? this.#start : this.#starts[token]!;
    while (this.#modes.length > 1 && this.#modes.at(-1)!.token >= token) this.#modes.pop();
    this.#count = token;
    this.#emit(T.ErrorCharacter, start);
    if (!mayCut) return text.length;
    const depth = new Source(text, undefined).indentationAt(start).length;
    const code = new RegExp(
      String.raw`[\r\n]+[ \t]{0,${depth}}(?:\}|@\w|(?:[a-z]+ ){0,4}(?:fun|va[lr]|class|object|interface) )`,
      "g",
    );
    code.lastIndex = start;
    return code.exec(text)?.index ?? text.length;
  }

  #leadingDollars(): number {
    let index = this.#start;
    while (this.#text.charCodeAt(index) === DOLLAR) index++;
    return index - this.#start;
  }

  // The actions of KotlinLexer.g4.

  requireFileStart(): void {
    if (this.#count === 0 || (this.#count === 1 && this.#types[0] === T.BOM && this.#type !== T.BOM)) return;
    this.#type = T.ErrorCharacter;
    this.keepFirstCharacter();
  }

  keepFirstCharacter(): void {
    this.#end = this.#start + 1;
  }

  openString(): void {
    this.#dollars = Math.max(1, this.#leadingDollars());
  }

  checkDollars(): void {
    const { mode, dollars: needed } = this.#modes.at(-1)!;
    const found = this.#leadingDollars();
    if (found === needed) return;
    this.#type = mode === table.multiLineStringMode ? T.MultiLineStrText : T.LineStrText;
    this.#end = this.#start + (found > needed ? found - needed : found);
  }
}

keepLayout(new Scanner(""));
