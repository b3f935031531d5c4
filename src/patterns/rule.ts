// A pattern with its replacement: from its matches to the rewrites of a file.
import { isAst, listOf } from "../core/ast.js";
import { walk } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { originalOf } from "../klass/origins.js";
import { isBranch } from "../klass/predicates.js";
import { buildNode, fieldsOf } from "../klass/shape.js";
import { cache } from "./compile.js";
import { type Counterparts, counterpartsOf } from "./counterparts.js";
import { bare } from "./equivalences.js";
import { quoted, Skip } from "./fitting.js";
import { withImport } from "./imports.js";
import { Instance } from "./instance.js";
import { type Found, type Match, matchOf, type QueryOptions, stepsOf } from "./match.js";
import { isAnonymous, type Metavariable, spelling } from "./metavariables.js";
import { fieldOf, holdsStatement, isExpression } from "./places.js";
import { Query } from "./query.js";
import { KotlinPatternError, type PatternKind, type Reading, readingsOf } from "./read.js";
import { asSafeCall, onImplicitReceiver } from "./receivers.js";
import type { Made, Rewrite } from "./rewriting/draft.js";
import { hasEffect, runsTwice } from "./rewriting/effects.js";
import type { Subject } from "./subject.js";

type Node = K.KlassNode;

/** Kotlin with the pattern's metavariables, or a function that gives that or nodes. Giving nothing keeps the match. */
export type Replacement<Pattern extends string = string> =
  string | ((match: Match<Pattern>) => Node | readonly Node[] | string | false | undefined);

export interface RuleOptions extends QueryOptions {
  /** Added to a file that changes: `a.b.C`, `a.b.*` or `a.b.C as D`. */
  readonly imports?: readonly string[] | undefined;
}

type Given = ReturnType<Exclude<Replacement, string>>;

interface Template extends Reading {
  readonly counterparts: Counterparts;
}

/** What can replace each kind of pattern, the likeliest first. */
const REPLACED_BY: Partial<Record<PatternKind, PatternKind[]>> = {
  expression: ["expression", "statements"],
  statements: ["statements"],
  declaration: ["declaration", "statements"],
};

const times = (list: readonly Metavariable[], test: (name: string) => boolean): number =>
  list.filter(({ name }) => test(name)).length;

function checkMetavariables({ metavariables }: Reading, pattern: Reading, text: string): void {
  for (const used of metavariables) {
    const own = pattern.metavariables.find(({ name }) => name === used.name);
    const isLike = (name: string): boolean => name.replace(/\d+$/, "") === used.name.replace(/\d+$/, "");
    const at = Math.max(0, text.indexOf(spelling(used)));
    if (isAnonymous(used.name) && times(metavariables, isLike) !== times(pattern.metavariables, isLike))
      throw new KotlinPatternError(
        `the replacement has ${spelling(used)}, which captures nothing; give it a name, as in ${used.isList ? "$$$REST" : "$X"}`,
        text,
        at,
      );
    if (own?.isList !== used.isList)
      throw new KotlinPatternError(
        `the replacement has ${spelling(used)}, ${own ? `but the pattern has ${spelling(own)}` : "which the pattern lacks"}`,
        text,
        at,
      );
  }
}

const templates = /* @__PURE__ */ cache<Map<Reading, Template | undefined>>();

/** By the pattern's reading. Throws if the replacement suits none of them. */
function templatesFor(text: string, query: Query, key: string): Map<Reading, Template | undefined> {
  const known = templates(JSON.stringify([key, text]), () => new Map());
  if (query.readings.every((reading) => known.has(reading))) return known;
  const kindsFor = ({ kind }: Reading): PatternKind[] => REPLACED_BY[kind] ?? [kind];
  const kinds = [...new Set(query.readings.flatMap(kindsFor))];
  const readings =
    text.trim() === ""
      ? kinds.map((kind) => ({ kind, nodes: [], metavariables: [] }))
      : readingsOf(text, "replacement", kinds);
  for (const each of readings) for (const [first] of query.alternatives) checkMetavariables(each, first!, text);
  for (const pattern of query.readings) {
    const [own] = kindsFor(pattern).flatMap((kind) => readings.filter((each) => each.kind === kind));
    // Parentheses around the pattern are no part of the match, so the replacement's only repeat them.
    const nodes = (pattern.isParenthesized ? own?.nodes.map(bare) : own?.nodes) ?? [];
    known.set(pattern, own && { ...own, nodes, counterparts: counterpartsOf(pattern.nodes, nodes) });
  }
  return known;
}

const isDeclaration = ({ kind }: Node): boolean => kind === "KlassDeclaration";

/** A tree does not say whether it was parsed as a script. */
const mayBeScript = ({ filename, statements }: K.KlassFile): boolean =>
  !filename?.endsWith(".kt") || !statements.every(isDeclaration);

function checkRoom(nodes: readonly Node[], { path, nodes: [old] }: Found): void {
  const [parent, field] = [path.parent!, fieldOf(path)!];
  const statement = parent.kind === "KlassFile" && !mayBeScript(parent) && nodes.find((node) => !isDeclaration(node));
  if (statement && field === "statements")
    throw new Skip(`${quoted(statement)} cannot stand at the top of a file that is no script`);
  if (holdsStatement(parent, field)) return;
  const isList =
    field !== "statements" &&
    Array.isArray(fieldsOf(parent)[field]) &&
    !isExpression(old!) &&
    old!.kind !== "KlassType";
  if (nodes.length !== 1 && !isList)
    throw new Skip(
      nodes.length === 0
        ? "it cannot be removed from where it stands"
        : "there is no room for several statements where it stands",
    );
  const untyped =
    field === "parameters" && parent.kind === "KlassDeclaration" && nodes.find((node) => !fieldsOf(node)["type"]);
  if (untyped) throw new Skip("it is a parameter, which needs its type");
  const misfit = nodes.find((node) => (isExpression(old!) ? !isExpression(node) : node.kind !== old!.kind));
  if (misfit)
    throw new Skip(`${quoted(misfit)} cannot stand where ${isExpression(old!) ? "a value is needed" : "it does"}`);
}

/** A branch that is removed leaves its braces, and an `else` goes with its keyword. */
function leftBehind({ path }: Found): Node[] {
  const field = fieldOf(path)!;
  return isBranch(path.parent!, field) && field !== "elseBranch" ? [buildNode("KlassBlock", {})] : [];
}

/** With `anyReceiver`, the replacement gets the `?.` or the implicit receiver that the match has. */
function inFormOf({ trail, nodes: [matched] }: Found, replacement: readonly Node[]): readonly Node[] {
  const forms = stepsOf(trail).filter((step) => step.is === "receiver");
  const safe = forms.filter(({ unwritten }) => !unwritten).map(({ node }) => node);
  const nodes = safe.length > 0 ? asSafeCall(replacement, matched!, safe) : replacement;
  return forms.reduce(
    (all, { node, unwritten }) => (unwritten ? onImplicitReceiver(all, node, unwritten) : all),
    nodes,
  );
}

const NO_COUNTERPARTS: Counterparts = { same: new Map(), edited: new Map() };

/** A pattern with its replacement and options, which can be run on many files. */
export class Rule {
  readonly query: Query;
  readonly #key: string;

  constructor(
    pattern: string | readonly string[],
    private readonly replacement: Replacement,
    private readonly options: RuleOptions,
  ) {
    this.query = new Query(pattern, options);
    this.#key = JSON.stringify([options.as, options.anyReceiver, pattern]);
    if (typeof replacement === "string") templatesFor(replacement, this.query, this.#key);
    else if (typeof replacement !== "function")
      throw new TypeError("the replacement must be a string of Kotlin, or a function of the match");
    if (options.imports && !Array.isArray(options.imports)) throw new TypeError('imports is a list, as in ["a.b.C"]');
    options.imports?.reduce(withImport, buildNode("KlassFile", {}) as K.KlassFile);
  }

  #fromText(text: string, found: Found): Omit<Made, "length"> {
    const template = templatesFor(text, this.query, this.#key).get(found.reading);
    if (!template)
      throw new Skip(
        `it is ${found.reading.kind === "type" ? "a type" : "code of a kind"} that the replacement is not`,
      );
    const instance = new Instance(found.trail, template.counterparts);
    const nodes = inFormOf(found, instance.of(template.nodes));
    const isRepeated = (name: string): boolean =>
      times(template.metavariables, (each) => each === name) >
      times(found.reading.metavariables, (each) => each === name);
    const warnings = Object.entries(matchOf(found).captures)
      .filter(([name, captured]) => isRepeated(name) && hasEffect(captured))
      .map(([, captured]) => runsTwice(captured));
    return { nodes, warnings, edits: instance.edits };
  }

  #nodesFor(found: Found, given: Given): Omit<Made, "length"> {
    if (typeof given === "string") return this.#fromText(given, found);
    if (given === undefined || given === false) return { nodes: found.nodes, warnings: [] };
    const nodes = listOf(given);
    if (!nodes.every(isAst))
      throw new TypeError("a replacement function must give a node, a list of nodes, a string of Kotlin or nothing");
    const kept = new Set<unknown>();
    walk(nodes, (node) => kept.add(originalOf(node)));
    new Instance(found.trail, NO_COUNTERPARTS).checkNothingLost((node) => kept.has(originalOf(node)));
    return { nodes: inFormOf(found, nodes), warnings: [] };
  }

  /** One for each match. */
  rewritesOf(subject: Subject, all: readonly Found[]): Rewrite[] {
    const match = this.query.matcherIn(subject);
    const { replacement, options } = this;
    return all.map((first) => {
      /** A function is asked once, however often the file is tried, unless a match within this one is replaced. */
      let asked: { readonly found: Found; readonly given: Given } | undefined;
      const make = (items: readonly Node[], start: number): Made | undefined => {
        const isAsFound = first.nodes.every((node, index) => node === items[start + index]);
        const found = isAsFound ? first : match(first.reading, items, start, first.path);
        if (!found) throw new Skip("it no longer matches, now that a match within it is replaced");
        if (typeof replacement === "function" && asked?.found !== found)
          asked = { found, given: replacement(matchOf(found)) };
        const made = this.#nodesFor(found, asked ? asked.given : (replacement as string));
        const { length } = found.nodes;
        if (made.nodes.length === length && made.nodes.every((node, index) => node === found.nodes[index]))
          return undefined;
        checkRoom(made.nodes, found);
        return { ...made, nodes: made.nodes.length === 0 ? leftBehind(found) : made.nodes, length };
      };
      const isRun = first.reading.nodes.length > 1;
      return { path: first.path, nodes: first.nodes, isRun, imports: options.imports ?? [], make };
    });
  }
}
