// Finds the places where a pattern matches.
import { isAst, listOf, originOf } from "../core/ast.js";
import { spanText } from "../core/source.js";
import { suggestion } from "../core/suggest.js";
import { SKIP, walk } from "../core/walk.js";
import { mayHoldInCode } from "../parser/comment-spans.js";
import { indexOfWord } from "../parser/whole-words.js";
import type * as K from "../klass/nodes.js";
import { isParsed, originalOf } from "../klass/origins.js";
import { fieldsOf, shapeOf } from "../klass/shape.js";
import { namesGiven } from "../names/expressions/dotted-names.js";
import { siteOfNode } from "../names/project/mentions.js";
import { rootAmong } from "../names/project/loose-files.js";
import { placeOf } from "../values/evaluate.js";
import { write } from "../write/write.js";
import { compile, type CompiledReading } from "./compile.js";
import { bare, dottedParts } from "./equivalences.js";
import { type Captured, Matcher, type MatchRules, type Trail } from "./matcher.js";
import { isAnonymous, metavariableOf } from "./metavariables.js";
import { fieldOf, holdsName, holdsStatement, isExpression, isStatement, type Path } from "./places.js";
import { KotlinPatternError, type PatternKind } from "./read.js";

/** What a metavariable has matched: a node for `$X`, and a list for `$$$X`. */
export type Capture = K.KlassNode | readonly K.KlassNode[];

export interface Match {
  /** For a pattern of several statements, the first. */
  readonly node: K.KlassNode;
  /** All that is matched. */
  readonly nodes: readonly K.KlassNode[];
  readonly path: Path;
  /** By the metavariable's name, without its `$`. */
  readonly captures: Readonly<Record<string, Capture>>;
}

export interface SearchOptions {
  /** By metavariable: a regular expression for its text, or a test of what it has matched. */
  readonly where?: Readonly<Record<string, RegExp | string | { test(captured: Capture): unknown }["test"]>> | undefined;
  /** Only matches within a match of this pattern, or of one of these. */
  readonly inside?: string | readonly string[] | undefined;
  readonly notInside?: string | readonly string[] | undefined;
  /** By default, each way in which the pattern can be read matches. */
  readonly as?: PatternKind | undefined;
}

export interface Found {
  readonly reading: CompiledReading;
  readonly path: Path;
  readonly nodes: readonly K.KlassNode[];
  readonly trail: Trail;
}

export function textOf(captured: Capture): string {
  const nodes = listOf(captured);
  const [first, last] = [nodes[0], nodes.at(-1)].map((node) => node && isParsed(node) && originOf(node));
  const isOneStretch =
    first && last && nodes.every(isParsed) && first.source === last.source && first.start <= last.start;
  return isOneStretch
    ? spanText({ ...first, end: last.end })
    : nodes.map((node) => write(node).trim()).join(nodes[0]?.kind === "KlassArgument" ? ", " : "\n");
}

export function matchOf({ path, nodes, trail }: Found): Match {
  const entries: [string, Capture][] = [];
  for (let at = trail; at; at = at.before)
    if (at.is === "capture" && !isAnonymous(at.name)) entries.unshift([at.name, at.value()]);
  return { node: nodes[0]!, nodes, path, captures: Object.fromEntries(entries) };
}

export function checkKeys(options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new TypeError(`there is no option ${JSON.stringify(unknown)}${suggestion(unknown, known)}`);
}

function testsOf(
  where: SearchOptions["where"] = {},
  readings: readonly CompiledReading[],
  pattern: string,
): MatchRules["where"] {
  const entries = Object.entries(where).map(([key, test]): [string, (captured: Captured) => boolean] => {
    const name = key.replace(/^\$+/, "");
    if (!readings[0]!.metavariables.some((each) => each.name === name))
      throw new KotlinPatternError(`where names $${name}, which the pattern lacks`, pattern);
    if (typeof test === "function") return [name, (captured) => Boolean(test(captured))];
    if (typeof test !== "string" && !(test instanceof RegExp))
      throw new TypeError(`where needs a regular expression or a function for $${name}`);
    const expression = new RegExp(test);
    return [name, (captured) => textOf(captured).search(expression) >= 0];
  });
  return new Map(entries);
}

/** Whether the node is of the sort that this reading is about. */
function canStart({ kind, nodes: [pattern] }: CompiledReading, node: K.KlassNode, path: Path): boolean {
  const isOpen = metavariableOf(pattern!) !== undefined;
  const isShortened = pattern!.kind === "KlassNavigation" && node.kind === "KlassIdentifier";
  if ((!isOpen && !isShortened && node.kind !== pattern!.kind) || bare(node) !== node) return false;
  if (kind === "type") return node.kind === "KlassType";
  if (kind === "statements") return isStatement(node) && (!path.parent || holdsStatement(path.parent, fieldOf(path)!));
  return (
    kind !== "expression" ||
    (node.kind === "KlassIdentifier" ? !holdsName(fieldOf(path) ?? "") : !isOpen || isExpression(node))
  );
}

/** Most files have none, and then their imports need not be mapped. */
const aliasesIn = (file: K.KlassFile): K.Import[] =>
  mayHoldInCode(file.importList, "as") ? file.imports.filter(({ alias }) => alias) : [];

/** A pattern with its options, which can be run on many trees. */
export class Query {
  readonly readings: readonly CompiledReading[];
  readonly #where: MatchRules["where"];
  readonly #inside: readonly Query[];
  readonly #notInside: readonly Query[];

  constructor(pattern: string, { where, inside = [], notInside = [], as }: SearchOptions = {}) {
    this.readings = compile(pattern, as);
    this.#where = testsOf(where, this.readings, pattern);
    [this.#inside, this.#notInside] = [inside, notInside].map((patterns) =>
      listOf(patterns).map((each) => new Query(each)),
    ) as [Query[], Query[]];
  }

  /** False if the text lacks a word that every match needs. */
  mayMatch(text: string): boolean {
    const isThere = this.readings.some(({ wordsOfFile }) => wordsOfFile.every((word) => indexOfWord(text, word) >= 0));
    return isThere && (this.#inside.length === 0 || this.#inside.some((query) => query.mayMatch(text)));
  }

  /** Gives a function that matches a reading against the nodes from `start` on. */
  matcherIn(
    root: K.KlassNode | undefined,
  ): (reading: CompiledReading, items: readonly K.KlassNode[], start: number, path: Path) => Found | undefined {
    const file = root?.kind === "KlassFile" ? root : undefined;
    const namesOf: MatchRules["namesOf"] = (first, asType) => {
      const site = file
        ? (siteOfNode(rootAmong(file), first) ?? siteOfNode(rootAmong(file), originalOf(first)))
        : placeOf(first, undefined);
      return site ? namesGiven(first.name, site, asType) : [];
    };
    const mayBeAlias = (name: string): boolean => !file || aliasesIn(file).some(({ alias }) => alias!.name === name);
    const matchers = new Map(
      this.readings.map((reading) => [
        reading,
        new Matcher({ repeated: reading.repeated, where: this.#where, namesOf, mayBeAlias }),
      ]),
    );
    return (reading, items, start, path) => {
      let found: Found | undefined;
      matchers
        .get(reading)!
        .list(reading.nodes, items, start, undefined, (trail, end) =>
          Boolean((found = { reading, path, nodes: items.slice(start, end), trail })),
        );
      return found;
    };
  }

  #everywhere(roots: readonly K.KlassNode[]): Found[] {
    const [root] = roots;
    const match = this.matcherIn(root);
    // An alias puts another word in the place of the pattern's.
    const aliased = root?.kind === "KlassFile" ? aliasesIn(root).map(({ path }) => path.at(-1)!.name) : undefined;
    const words = this.readings.map((reading) =>
      reading.words.filter((word) => aliased?.includes(word) === false || !reading.nodes.some(hasDottedName)),
    );
    const found: Found[] = [];
    /** The statements that a run of several has taken. */
    const taken = new Set<K.KlassNode>();
    const hasRuns = this.readings.some(({ nodes }) => nodes.length > 1);
    const mayHoldMatch = (node: K.KlassNode): boolean =>
      words.some((each) => each.every((word) => mayHoldInCode(node, word)));
    const run = (reading: CompiledReading, path: Path): Found | undefined => {
      const { node, parent } = path;
      const list =
        parent &&
        (fieldsOf(parent)[reading.kind === "statements" ? "statements" : "members"] as K.KlassNode[] | undefined);
      const start = list && !taken.has(node) ? path.index - (path.siblings.length - list.length) : -1;
      const result = list?.[start] === node ? match(reading, list, start, path) : undefined;
      for (const each of result?.nodes ?? []) taken.add(each);
      return result;
    };
    walk(roots, (each, anyPath) => {
      const [node, path] = [each as K.KlassNode, anyPath as Path];
      const isWorthIt = mayHoldMatch(node);
      for (const reading of isWorthIt || hasRuns ? this.readings : []) {
        const result =
          reading.nodes.length > 1
            ? run(reading, path)
            : canStart(reading, node, path) && match(reading, [node], 0, path);
        if (result && found.push(result)) break;
      }
      return isWorthIt ? undefined : SKIP;
    });
    return found;
  }

  /** In source order, a match before those within it. */
  find(roots: readonly K.KlassNode[]): Found[] {
    const found = this.#everywhere(roots);
    if (found.length === 0 || this.#inside.length + this.#notInside.length === 0) return found;
    const within = (queries: readonly Query[]): ((each: Found) => boolean) => {
      const around = queries.flatMap((query) => query.find(roots));
      const [all, inRuns] = [around, around.filter(({ nodes }) => nodes.length > 1)].map(
        (list) => new Set(list.flatMap(({ nodes }) => nodes)),
      );
      return ({ path }) => inRuns!.has(path.node) || path.ancestors.some((ancestor) => all!.has(ancestor));
    };
    const [isInside, isExcluded] = [within(this.#inside), within(this.#notInside)];
    return found.filter((each) => (this.#inside.length === 0 || isInside(each)) && !isExcluded(each));
  }
}

function hasDottedName(root: K.KlassNode): boolean {
  let found = false;
  walk(root, (node) => (found ||= (dottedParts(node as K.KlassNode)?.length ?? 0) > 1));
  return found;
}

export const SEARCH_OPTIONS = ["where", "inside", "notInside", "as"];

/** The places where code matches a pattern, which is Kotlin with `$X` for one node and `$$$` for any number. */
export function search(
  ast: K.KlassNode | readonly K.KlassNode[],
  pattern: string,
  options: SearchOptions = {},
): Match[] {
  const roots = listOf(ast);
  if (!roots.every((root) => isAst(root) && shapeOf(root)))
    throw new TypeError("search takes the result of parse(), or nodes of it");
  checkKeys(options, SEARCH_OPTIONS);
  const query = new Query(pattern, options);
  return roots.flatMap((root) => query.find([root])).map(matchOf);
}
