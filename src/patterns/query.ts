// A pattern with its options, which can be run on many trees.
import { listOf } from "../core/ast.js";
import { SKIP, type Step, STOP, walk } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { fieldsOf } from "../klass/shape.js";
import { addTo } from "../names/memo.js";
import { MAYBE, NO } from "../names/model.js";
import type { BoundProject } from "../names/project/project.js";
import { mayHoldInCode } from "../parser/comment-spans.js";
import { indexOfWord } from "../parser/whole-words.js";
import { compile, type CompiledReading } from "./compile.js";
import { type Conditions, conditionsOf, verdictOnTypes } from "./conditions.js";
import { bare, dottedParts } from "./equivalences.js";
import type { Found, QueryOptions } from "./match.js";
import { Matcher } from "./matcher.js";
import { isAnonymous, metavariableOf } from "./metavariables.js";
import { fieldOf, holdsName, holdsStatement, isExpression, isStatement, type Path } from "./places.js";
import { KotlinPatternError } from "./read.js";
import type { Subject } from "./subject.js";
import type { Trail } from "./trail.js";

type Node = K.KlassNode;

/** Whether the node is of the sort that this reading is about. */
function canStart({ kind, nodes: [pattern] }: CompiledReading, node: Node, path: Path): boolean {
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

function hasDottedName(root: Node): boolean {
  let found = false;
  walk(root, (node) => (found ||= (dottedParts(node as Node)?.length ?? 0) > 1));
  return found;
}

/** Matches a reading against the nodes from `start` on. `accepts` can refuse one way to match, and the next is tried. */
type MatchAt = (
  reading: CompiledReading,
  items: readonly Node[],
  start: number,
  path: Path,
  more?: { readonly given?: Trail; readonly accepts?: ((found: Found) => boolean) | undefined },
) => Found | undefined;

const RELATIONS = ["inside", "notInside", "has", "notHas"] as const;
type Relation = (typeof RELATIONS)[number];

const namesIn = (readings: readonly CompiledReading[]): Set<string> =>
  new Set(
    readings.flatMap(({ metavariables }) => metavariables.map(({ name }) => name)).filter((name) => !isAnonymous(name)),
  );

function capturesIn(trail: Trail, names: ReadonlySet<string>): Trail {
  let captures: Trail;
  for (let at = trail; at; at = at.before)
    if (at.is === "capture" && names.has(at.name)) captures = { ...at, before: captures };
  return captures;
}

const coverTheSame = (a: Found, b: Found): boolean => a.nodes.length === b.nodes.length && a.nodes[0] === b.nodes[0];

export class Query {
  /** Those of each alternative. */
  readonly alternatives: readonly (readonly CompiledReading[])[];
  readonly readings: readonly CompiledReading[];
  readonly #conditions: Conditions;
  readonly #related: Partial<Record<Relation, Query>> = {};
  /** The metavariables that it has in common with the patterns that it is related to. */
  readonly #shared: ReadonlySet<string>;

  /** `main` is the query that this one is a condition of. */
  constructor(
    pattern: string | readonly string[],
    private readonly options: QueryOptions = {},
    main?: { readonly names: ReadonlySet<string>; readonly conditions: () => Conditions },
  ) {
    const texts = listOf(pattern);
    if (texts.length === 0) throw new KotlinPatternError("the list of patterns is empty", "");
    this.alternatives = texts.map((text) => compile(text, options.as, options.anyReceiver));
    this.readings = this.alternatives.flat();
    const names = namesIn(this.readings);
    const relations = RELATIONS.filter((relation) => listOf(options[relation] ?? []).length > 0);
    const others = namesIn(
      relations.flatMap((relation) => listOf(options[relation]!).flatMap((each) => compile(each))),
    );
    this.#conditions = main?.conditions() ?? conditionsOf(options, names, others, texts[0]!);
    this.#shared = new Set([...names].filter((name) => (main?.names ?? others).has(name)));
    const conditions = (): Conditions => ({ ...this.#conditions, types: new Map() });
    for (const relation of relations)
      this.#related[relation] = new Query(
        options[relation]!,
        { anyReceiver: options.anyReceiver },
        { names, conditions },
      );
  }

  /** It has to know more of the code than its syntax. */
  get needsNames(): boolean {
    return this.#conditions.types.size > 0;
  }

  /** Throws a `KotlinPatternError` for a type that the project does not have. */
  checkTypes(project: BoundProject | undefined): void {
    for (const wanted of this.#conditions.types.values()) wanted(project);
  }

  /** False if the text lacks a word that every match needs. */
  mayMatch(text: string): boolean {
    const isThere = this.readings.some(({ wordsOfFile }) => wordsOfFile.every((word) => indexOfWord(text, word) >= 0));
    return isThere && [this.#related.inside, this.#related.has].every((query) => query?.mayMatch(text) ?? true);
  }

  matcherIn(subject: Subject): MatchAt {
    const rules = { where: this.#conditions.where, subject, anyReceiver: this.options.anyReceiver === true };
    const matchers = new Map(
      this.readings.map((reading) => [
        reading,
        new Matcher({ ...rules, repeated: new Set([...reading.repeated, ...this.#shared]) }),
      ]),
    );
    return (reading, items, start, path, { given, accepts } = {}) => {
      let found: Found | undefined;
      matchers.get(reading)!.list(reading.nodes, items, start, given, (trail, end) => {
        const each = { reading, path, nodes: items.slice(start, end), trail };
        return (accepts?.(each) ?? true) && Boolean((found = each));
      });
      return found;
    };
  }

  /** With `within`, only the first one in that match of the main query. */
  #everywhere(subject: Subject, accepts?: (found: Found) => boolean, within?: Found): Found[] {
    const match = this.matcherIn(subject);
    // An alias puts another word in the place of the pattern's.
    const aliased = subject.aliases?.map(({ path }) => path.at(-1)!.name);
    const words = this.readings.map((reading) =>
      reading.words.filter((word) => aliased?.includes(word) === false || !reading.nodes.some(hasDottedName)),
    );
    const found: Found[] = [];
    /** The statements that a run of several has taken. */
    const taken = new Set<Node>();
    const more = { accepts, given: within && capturesIn(within.trail, this.#shared) };
    const hasRuns = this.readings.some(({ nodes }) => nodes.length > 1);
    const mayHoldMatch = (node: Node): boolean => words.some((each) => each.every((word) => mayHoldInCode(node, word)));
    const run = (reading: CompiledReading, path: Path): Found | undefined => {
      const { node, parent } = path;
      const list =
        parent && (fieldsOf(parent)[reading.kind === "statements" ? "statements" : "members"] as Node[] | undefined);
      if (!list || taken.has(node)) return undefined;
      const start =
        path.siblings === within?.nodes ? list.indexOf(node) : path.index - (path.siblings.length - list.length);
      const result = list[start] === node ? match(reading, list, start, path, more) : undefined;
      for (const each of result?.nodes ?? []) taken.add(each);
      return result;
    };
    const enter: Step = (each, anyPath) => {
      const [node, path] = [each as Node, anyPath as Path];
      const isWorthIt = mayHoldMatch(node);
      for (const reading of isWorthIt || hasRuns ? this.readings : []) {
        const result =
          reading.nodes.length > 1
            ? run(reading, path)
            : canStart(reading, node, path) && match(reading, [node], 0, path, more);
        if (result && found.push(result)) break;
      }
      return within && found.length > 0 ? STOP : isWorthIt ? undefined : SKIP;
    };
    walk(within?.nodes ?? subject.root, enter, undefined, within?.path.parentPath);
    return found;
  }

  /** Gives a test of whether a match of the main query holds one of this query. */
  #isHeldIn(subject: Subject): (main: Found) => boolean {
    return (main) => this.#everywhere(subject, (other) => !coverTheSame(other, main), main).length > 0;
  }

  /** Gives a test of whether a match of the main query lies within one of this query. */
  #isAroundIn(subject: Subject): (main: Found) => boolean {
    const match = this.matcherIn(subject);
    let byNode: Map<Node, Found[]> | undefined;
    const index = (): Map<Node, Found[]> => {
      const lists = new Map<Node, Found[]>();
      for (const found of this.#everywhere(subject)) for (const node of found.nodes) addTo(lists, node, found);
      return lists;
    };
    return (main) => {
      const given = capturesIn(main.trail, this.#shared);
      const agrees = ({ nodes, path, reading: { kind } }: Found): boolean =>
        !given || this.readings.some((reading) => reading.kind === kind && match(reading, nodes, 0, path, { given }));
      // A statement is within a run of several that it is one of.
      const runs =
        (byNode ??= index()).get(main.path.node)?.filter(({ nodes }) => nodes.length > main.nodes.length) ?? [];
      return runs.some(agrees) || main.path.ancestors.some((ancestor) => byNode!.get(ancestor)?.some(agrees));
    };
  }

  /** In source order, a match before those within it. Those whose types are not known are among them, with a `doubt`. */
  find(subject: Subject): Found[] {
    const tests = RELATIONS.flatMap((relation) => {
      const query = this.#related[relation];
      const holds = query && (relation.endsWith("nside") ? query.#isAroundIn(subject) : query.#isHeldIn(subject));
      return holds ? [(found: Found) => holds(found) !== relation.startsWith("not")] : [];
    });
    const doubts = new Map<Found, string>();
    const hasTypes = (found: Found): boolean => {
      const { verdict, doubt } = verdictOnTypes(found, this.#conditions.types, subject);
      if (verdict === MAYBE) doubts.set(found, doubt);
      return verdict !== NO;
    };
    if (this.needsNames) tests.push(hasTypes);
    const accepts = tests.length > 0 ? (found: Found) => tests.every((test) => test(found)) : undefined;
    return this.#everywhere(subject, accepts).map((found) =>
      doubts.has(found) ? { ...found, doubt: doubts.get(found) } : found,
    );
  }
}
