import { readFileSync } from "node:fs";
import { type ATN, ATNDeserializer } from "antlr4ng";

/** What antlr-ng knows about one grammar, read from its `.interp` file. */
export interface CompiledGrammar {
  /** By token type. Type 0, which ANTLR leaves unused, is our EOF. */
  readonly tokenNames: readonly string[];
  readonly literals: readonly string[];
  readonly ruleNames: readonly string[];
  readonly modeNames: readonly string[];
  readonly atn: ATN;
}

export function readCompiledGrammar(path: string): CompiledGrammar {
  const sections = new Map<string, string[]>();
  for (const section of readFileSync(path, "utf8")
    .trim()
    .split(/(?:\r?\n){2,}/)) {
    const [title = "", ...lines] = section.split(/\r?\n/);
    sections.set(title, lines);
  }
  const section = (title: string): string[] => sections.get(`${title}:`) ?? [];
  return {
    tokenNames: section("token symbolic names").with(0, "EOF"),
    literals: section("token literal names").map((literal) => (literal === "null" ? "" : literal.slice(1, -1))),
    ruleNames: section("rule names"),
    modeNames: section("mode names"),
    atn: new ATNDeserializer().deserialize(JSON.parse(section("atn").join("")) as number[]),
  };
}

/** Gives equal values the same number, in order of first appearance. */
export class Interner<T> {
  readonly values: T[] = [];
  readonly #indexes = new Map<string, number>();

  indexOf(value: T): number {
    const key = JSON.stringify(value);
    let index = this.#indexes.get(key);
    if (index === undefined) {
      index = this.values.push(value) - 1;
      this.#indexes.set(key, index);
    }
    return index;
  }
}

/** A constant with one element a line, so that a change to the grammar gives a readable diff. */
export function listConstant(name: string, type: string, elements: readonly unknown[]): string {
  return `export const ${name}: ${type} = [\n${elements.map((element) => `${JSON.stringify(element)},\n`).join("")}];\n`;
}
