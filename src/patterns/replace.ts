// Replaces the matches of a pattern, the inner ones first.
import { isAst, listOf } from "../core/ast.js";
import { walk } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { originalOf } from "../klass/origins.js";
import { isBranch } from "../klass/predicates.js";
import { buildNode, fieldsOf } from "../klass/shape.js";
import { rootIn } from "../names/project/edited-files.js";
import { type BoundProject, boundProject, type Project } from "../names/project/project.js";
import { cache } from "./compile.js";
import { type Counterparts, counterpartsOf } from "./counterparts.js";
import { bare } from "./equivalences.js";
import { quoted, Skip } from "./fitting.js";
import { withImport } from "./imports.js";
import { Instance } from "./instance.js";
import { isAnonymous, type Metavariable, spelling } from "./metavariables.js";
import { fieldOf, holdsStatement, isExpression } from "./places.js";
import { KotlinPatternError, type PatternKind, type Reading, readingsOf } from "./read.js";
import type { Made, Rewrite, Warning } from "./rewriting/draft.js";
import { hasEffect, runsTwice } from "./rewriting/effects.js";
import { rewriteFile } from "./rewriting/rewrite-file.js";
import { checkKeys, type Found, type Match, matchOf, Query, SEARCH_OPTIONS, type SearchOptions } from "./search.js";

type Node = K.KlassNode;

/** Kotlin with the pattern's metavariables, or a function that gives that or nodes. Giving nothing keeps the match. */
export type Replacement = string | ((match: Match) => Node | readonly Node[] | string | false | undefined);

export interface ReplaceOptions extends SearchOptions {
  /** Added to a file that changes: `a.b.C`, `a.b.*` or `a.b.C as D`. */
  readonly imports?: readonly string[] | undefined;
  /** The other files and the libraries, for the check of meaning. Without it, the file is bound alone. */
  readonly project?: Project | undefined;
  /** Hears of each match that stays as it is, because code would be lost, have no place or change its meaning. */
  readonly onSkip?: ((match: Match, reason: string) => void) | undefined;
  /** Hears of each replacement that may change a meaning, or that runs captured code more often than before. */
  readonly onWarning?: ((match: Match, message: string) => void) | undefined;
}

interface Listeners {
  readonly project?: BoundProject | undefined;
  readonly onSkip?: ((match: Match, reason: string) => void) | undefined;
  readonly onWarning?: ((match: Match, warning: Warning) => void) | undefined;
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

/** A branch that is removed leaves its braces, and an `else` goes with its keyword. */
function leftBehind({ path }: Found): Node[] {
  const field = fieldOf(path)!;
  return isBranch(path.parent!, field) && field !== "elseBranch" ? [buildNode("KlassBlock", {})] : [];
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

  #fromText(text: string, found: Found): Omit<Made, "length"> {
    const template = templatesFor(text, this.query, this.#key).get(found.reading);
    if (!template)
      throw new Skip(
        `it is ${found.reading.kind === "type" ? "a type" : "code of a kind"} that the replacement is not`,
      );
    const instance = new Instance(found.trail, template.counterparts);
    const nodes = instance.of(template.nodes);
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
    return { nodes, warnings: [] };
  }

  /** One for each match. */
  rewritesOf(file: K.KlassFile, all: readonly Found[]): Rewrite[] {
    const match = this.query.matcherIn(file);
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

  /** `all` are the matches to replace. */
  apply(file: K.KlassFile, { onSkip, onWarning, project }: Listeners, all = this.query.find([file])): K.KlassFile {
    if (all.length === 0) return file;
    const rewrites = this.rewritesOf(file, all);
    const outcome = rewriteFile(rootIn(file, project), rewrites, { hasProject: project !== undefined });
    rewrites.forEach((rewrite, index) => {
      const reason = outcome.skipped.get(rewrite);
      if (reason !== undefined) onSkip?.(matchOf(all[index]!), reason);
      for (const warning of outcome.warnings.get(rewrite) ?? []) onWarning?.(matchOf(all[index]!), warning);
    });
    return outcome.file;
  }
}

/** The file with each match replaced by the smallest edit that gives the new code. The same file if nothing changes. */
export function replace(
  file: K.KlassFile,
  pattern: string,
  replacement: Replacement,
  options: ReplaceOptions = {},
): K.KlassFile {
  if (file?.kind !== "KlassFile") throw new TypeError("replace takes the result of parse()");
  checkKeys(options, [...SEARCH_OPTIONS, "imports", "onSkip", "onWarning", "project"]);
  const { onSkip, onWarning, project } = options;
  return new Rule(pattern, replacement, options).apply(file, {
    project: project && boundProject(project),
    onSkip,
    onWarning: (match, { message }) => onWarning?.(match, message),
  });
}
