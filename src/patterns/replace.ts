// Replaces the matches of a pattern, the inner ones first.
import { isAst, listOf } from "../core/ast.js";
import { rebuild, SKIP, STOP, walk } from "../core/walk.js";
import { withFields } from "../edit/site-edits.js";
import type * as K from "../klass/nodes.js";
import { originalOf } from "../klass/origins.js";
import { buildNode, fieldsOf } from "../klass/shape.js";
import { cache, type CompiledReading } from "./compile.js";
import { type Counterparts, counterpartsOf } from "./counterparts.js";
import { bare } from "./equivalences.js";
import { quoted, Skip } from "./fitting.js";
import { type ImportTest, withImport, withImportsFor } from "./imports.js";
import { Instance } from "./instance.js";
import { withLabelsKept } from "./labels.js";
import { isAnonymous, type Metavariable, spelling } from "./metavariables.js";
import { fieldOf, holdsStatement, isExpression, type Path } from "./places.js";
import { KotlinPatternError, type PatternKind, type Reading, readingsOf } from "./read.js";
import { checkKeys, type Found, type Match, matchOf, Query, SEARCH_OPTIONS, type SearchOptions } from "./search.js";

type Node = K.KlassNode;

/** Kotlin with the pattern's metavariables, or a function that gives that or nodes. Giving nothing keeps the match. */
export type Replacement = string | ((match: Match) => Node | readonly Node[] | string | false | undefined);

export interface ReplaceOptions extends SearchOptions {
  /** Added to a file that changes: `a.b.C`, `a.b.*` or `a.b.C as D`. */
  readonly imports?: readonly string[] | undefined;
  /** Hears of each match that stays as it is, because code would be lost or have no place. */
  readonly onSkip?: ((match: Match, reason: string) => void) | undefined;
  /** Hears of each replacement that runs a captured call more often than the code did. */
  readonly onWarning?: ((match: Match, message: string) => void) | undefined;
}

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
  for (const each of readings) checkMetavariables(each, query.readings[0]!, text);
  for (const pattern of query.readings) {
    const [own] = kindsFor(pattern).flatMap((kind) => readings.filter((each) => each.kind === kind));
    // Parentheses around the pattern are no part of the match, so the replacement's only repeat them.
    const nodes = (pattern.isParenthesized ? own?.nodes.map(bare) : own?.nodes) ?? [];
    known.set(pattern, own && { ...own, nodes, counterparts: counterpartsOf(pattern.nodes, nodes) });
  }
  return known;
}

function checkRoom(nodes: readonly Node[], { path, nodes: [old] }: Found): void {
  const [parent, field] = [path.parent!, fieldOf(path)!];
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

function holdsCall(nodes: Node | readonly Node[]): boolean {
  let found = false;
  walk(nodes, ({ kind }) => (kind === "KlassLambda" ? SKIP : (found = kind === "KlassCall") && STOP));
  return found;
}

const NO_COUNTERPARTS: Counterparts = { same: new Map(), edited: new Map() };

/** A pattern with its replacement and options, which can be run on many files. */
export class Rule {
  readonly query: Query;
  readonly #key: string;

  constructor(
    pattern: string,
    private readonly replacement: Replacement,
    private readonly options: ReplaceOptions,
  ) {
    this.query = new Query(pattern, options);
    this.#key = `${options.as} ${pattern}`;
    if (typeof replacement === "string") templatesFor(replacement, this.query, this.#key);
    else if (typeof replacement !== "function")
      throw new TypeError("the replacement must be a string of Kotlin, or a function of the match");
    if (options.imports && !Array.isArray(options.imports)) throw new TypeError('imports is a list, as in ["a.b.C"]');
    options.imports?.reduce(withImport, buildNode("KlassFile", {}) as K.KlassFile);
  }

  #fromText(text: string, found: Found, warn: (message: string) => void): readonly Node[] {
    const template = templatesFor(text, this.query, this.#key).get(found.reading);
    if (!template)
      throw new Skip(
        `it is ${found.reading.kind === "type" ? "a type" : "code of a kind"} that the replacement is not`,
      );
    const nodes = new Instance(found.trail, template.counterparts).of(template.nodes);
    for (const [name, captured] of Object.entries(matchOf(found).captures)) {
      const isRepeated =
        times(template.metavariables, (each) => each === name) >
        times(found.reading.metavariables, (each) => each === name);
      if (isRepeated && holdsCall(captured)) warn(`the replacement runs ${quoted(captured)} more than once`);
    }
    return withLabelsKept(found, nodes);
  }

  #nodesFor(found: Found, warn: (message: string) => void): readonly Node[] {
    const given = typeof this.replacement === "string" ? this.replacement : this.replacement(matchOf(found));
    if (typeof given === "string") return this.#fromText(given, found, warn);
    if (given === undefined || given === false) return found.nodes;
    const nodes = listOf(given);
    if (!nodes.every(isAst))
      throw new TypeError("a replacement function must give a node, a list of nodes, a string of Kotlin or nothing");
    const kept = new Set<unknown>();
    walk(nodes, (node) => kept.add(originalOf(node)));
    new Instance(found.trail, NO_COUNTERPARTS).checkNothingLost((node) => kept.has(originalOf(node)));
    return withLabelsKept(found, nodes);
  }

  /** `all` are the matches to replace. `isUsedElsewhere` is for a file that is a part of a longer one. */
  apply(
    file: K.KlassFile,
    {
      onSkip,
      onWarning,
      isUsedElsewhere,
    }: Pick<ReplaceOptions, "onSkip" | "onWarning"> & { isUsedElsewhere?: ImportTest },
    all = this.query.find([file]),
  ): K.KlassFile {
    const match = this.query.matcherIn(file);
    const starts = new Map(all.map((found) => [found.nodes[0]!, found]));
    const around = new Set<unknown>();
    for (const { path } of all)
      for (let at: Path | undefined = path; at && !around.has(at.node); at = at.parentPath) around.add(at.node);
    const done: Found[] = [];
    const reports: [order: Found, report: () => void][] = [];

    /** The nodes from `start` on may have had inner matches replaced, so they are matched again. */
    const replaced = (
      first: Found,
      items: readonly Node[],
      start: number,
    ): { nodes: readonly Node[]; length: number } | undefined => {
      const found = first.nodes.every((node, index) => node === items[start + index])
        ? first
        : match(first.reading, items, start, first.path);
      try {
        if (!found) throw new Skip("it no longer matches, now that a match within it is replaced");
        const warnings: string[] = [];
        const nodes = this.#nodesFor(found, (message) => warnings.push(message));
        if (nodes.length === found.nodes.length && nodes.every((node, index) => node === found.nodes[index]))
          return undefined;
        checkRoom(nodes, found);
        done.push(first);
        for (const message of warnings) reports.push([first, () => onWarning?.(matchOf(first), message)]);
        return { nodes, length: found.nodes.length };
      } catch (error) {
        if (!(error instanceof Skip)) throw error;
        reports.push([first, () => onSkip?.(matchOf(first), error.message)]);
        return undefined;
      }
    };

    const withRuns = (node: Node, old: Node): Node => {
      const field = node.kind === "KlassClassBody" ? "members" : "statements";
      const [before, items] = [old, node].map((each) => (fieldsOf(each)[field] ?? []) as Node[]) as [Node[], Node[]];
      const result: Node[] = [];
      for (let index = 0; index < items.length;) {
        const first = starts.get(before[index]!);
        const run = first && isRun(first.reading) ? replaced(first, items, index) : undefined;
        result.push(...(run?.nodes ?? [items[index]!]));
        index += run?.length ?? 1;
      }
      return result.length === items.length && result.every((each, index) => each === items[index])
        ? node
        : withFields(node, { [field]: result });
    };

    const hasRuns = all.some(({ reading }) => isRun(reading));
    const [result] = rebuild(
      [file],
      (node) => (around.has(node) ? undefined : { nodes: [node], descend: false }),
      (node, { siblings, index }) => {
        const first = starts.get(siblings[index] as Node);
        if (hasRuns) return [withRuns(node as Node, siblings[index] as Node)];
        return first && replaced(first, [node as Node], 0)?.nodes;
      },
    ) as [K.KlassFile];

    let finished = file;
    try {
      if (done.length > 0) finished = withImportsFor(file, result, this.options.imports ?? [], isUsedElsewhere);
    } catch (error) {
      if (!(error instanceof Skip)) throw error;
      for (const first of done) reports.push([first, () => onSkip?.(matchOf(first), error.message)]);
    }
    const order = new Map(all.map((found, index) => [found, index]));
    for (const [, report] of reports.sort(([a], [b]) => order.get(a)! - order.get(b)!)) report();
    return finished;
  }
}

const isRun = ({ nodes }: CompiledReading): boolean => nodes.length > 1;

/** The file with each match replaced by the smallest edit that gives the new code. The same file if nothing changes. */
export function replace(
  file: K.KlassFile,
  pattern: string,
  replacement: Replacement,
  options: ReplaceOptions = {},
): K.KlassFile {
  if (file?.kind !== "KlassFile") throw new TypeError("replace takes the result of parse()");
  checkKeys(options, [...SEARCH_OPTIONS, "imports", "onSkip", "onWarning"]);
  return new Rule(pattern, replacement, options).apply(file, options);
}
