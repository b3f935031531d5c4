// A pattern, ready to be matched: its readings, and the words that code has to hold to match each.
import { SKIP, walk } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { bare, dottedParts } from "./equivalences.js";
import { MARK, metavariableOf, spelling } from "./metavariables.js";
import { kindNamed, KotlinPatternError, type Reading, readingsOf } from "./read.js";

export interface CompiledReading extends Reading {
  /** Those that each match holds. */
  readonly words: readonly string[];
  /** Those that a file with a match holds, if only in its imports. */
  readonly wordsOfFile: readonly string[];
  readonly repeated: ReadonlySet<string>;
  readonly isParenthesized: boolean;
}

function wordOf(node: K.KlassNode): string | undefined {
  switch (node.kind) {
    case "KlassIdentifier":
    case "KlassModifier":
      return node.name;
    case "KlassBinary":
    case "KlassUnary":
    case "KlassTypeOperation":
    case "KlassAssignment":
      return node.operator;
    case "KlassNavigation":
      return node.operator[0];
    case "KlassDeclaration":
      return /^(?:fun|class|interface|object|va[lr]|typealias|init)$/.test(node.keyword) ? node.keyword : undefined;
    case "KlassJump":
      return node.jumpType;
    case "KlassLoopStatement":
      return node.loopType === "for" ? "for" : "while";
    case "KlassLiteral":
      return node.text;
    case "KlassIndex":
      return "[";
    case "KlassString":
      return '"';
    default:
      return /^Klass(?:If|When|Try|Catch|This|Super)$/.test(node.kind)
        ? node.kind.slice("Klass".length).toLowerCase()
        : undefined;
  }
}

/** What is imported by default has a qualifier that no file needs to spell. */
const mayBeImplied = ([first]: readonly K.KlassIdentifier[]): boolean => /^(?:kotlin|java)$/.test(first!.name);

function wordsIn(nodes: readonly K.KlassNode[], withQualifiers: boolean): string[] {
  const words = new Set<string | undefined>();
  walk(nodes, (each) => {
    const node = each as K.KlassNode;
    if (metavariableOf(node)) return SKIP;
    const parts = dottedParts(node);
    if (!parts || parts.length < 2 || parts.slice(0, -1).some(metavariableOf)) return void words.add(wordOf(node));
    // An import may give the rest of a qualified name.
    for (const { name } of withQualifiers && !mayBeImplied(parts) ? parts : parts.slice(-1)) words.add(name);
    for (const word of node.kind === "KlassType" && node.form === "named"
      ? wordsIn(node.typeArguments, withQualifiers)
      : [])
      words.add(word);
    return SKIP;
  });
  // A long word is likelier to be missing, so it is looked for first.
  return [...words]
    .filter((word): word is string => word !== undefined && !word.includes(MARK))
    .sort((a, b) => b.length - a.length);
}

function compiled(reading: Reading, text: string, anyReceiver: boolean): CompiledReading {
  const { metavariables, nodes } = reading;
  const mixed = metavariables.find(({ name, isList }) =>
    metavariables.some((other) => other.name === name && other.isList !== isList),
  );
  if (mixed) throw new KotlinPatternError(`the pattern has ${spelling(mixed)} both for one node and for a list`, text);
  const names = metavariables.map(({ name }) => name);
  const isNeeded = (word: string): boolean => !anyReceiver || word !== ".";
  return {
    ...reading,
    nodes: nodes.map(bare),
    isParenthesized: bare(nodes[0]!) !== nodes[0],
    words: wordsIn(nodes, false).filter(isNeeded),
    wordsOfFile: wordsIn(nodes, true).filter(isNeeded),
    repeated: new Set(names.filter((name, index) => names.indexOf(name) < index)),
  };
}

const MOST_KEPT = 500;

/** Keeps what `make` gives for the latest keys. */
export function cache<Value>(): (key: string, make: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, make) => {
    if (known.size > MOST_KEPT) known.clear();
    if (!known.has(key)) known.set(key, make());
    return known.get(key)!;
  };
}

const patterns = /* @__PURE__ */ cache<readonly CompiledReading[]>();

export function compile(text: string, as?: string, anyReceiver = false): readonly CompiledReading[] {
  if (typeof text !== "string") throw new TypeError("the pattern must be a string of Kotlin");
  if (typeof anyReceiver !== "boolean") throw new TypeError("anyReceiver is true or false");
  return patterns(`${as} ${anyReceiver} ${text}`, () => {
    const readings = readingsOf(text, "pattern", as === undefined ? undefined : [kindNamed(as)]);
    if (readings.some(({ nodes }) => nodes.every((node) => metavariableOf(node)?.isList)))
      throw new KotlinPatternError("the pattern has no code to look for", text);
    // As one statement, an expression or a declaration would only be found a second time.
    const isCovered = ({ kind, nodes }: Reading): boolean =>
      kind === "statements" &&
      nodes.length === 1 &&
      !metavariableOf(nodes[0]!) &&
      readings.some((other) => other.kind !== kind && other.nodes[0]!.kind === nodes[0]!.kind);
    const usable = readings.filter(
      (reading) =>
        !isCovered(reading) &&
        (reading.nodes.length === 1 || reading.kind === "statements" || reading.kind === "declaration"),
    );
    if (usable.length === 0) throw new KotlinPatternError(`a pattern can be only one ${readings[0]!.kind}`, text);
    return usable.map((reading) => compiled(reading, text, anyReceiver));
  });
}
