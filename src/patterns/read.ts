// From the text of a pattern or a replacement to its readings: one list of nodes for each way in which it parses.
import { shareAcrossCopies } from "../core/shared-errors.js";
import * as T from "../../generated/tokens.js";
import { escapeControls } from "../core/escape.js";
import { type AstPosition, Source } from "../core/source.js";
import { suggestion } from "../core/suggest.js";
import { SKIP, walk } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { fieldsOf, slotsOf } from "../klass/shape.js";
import { type KotlinRule, parseRaw, scan } from "../parser/parse-raw.js";
import { isName } from "../parser/token-kinds.js";
import { summary } from "../summary/summary.js";
import { MARK, type Metavariable, metavariableNamed, metavariableOf, spelling } from "./metavariables.js";

const RULES = {
  expression: "expression",
  statements: "statements",
  declaration: "classMemberDeclarations",
  type: "type",
  annotation: "modifiers",
  import: "importList",
  whenEntry: "whenEntry",
  catch: "catchBlock",
  argument: "valueArgument",
} as const satisfies Record<string, KotlinRule>;

/** What a pattern is read as. */
export type PatternKind = keyof typeof RULES;

export const PATTERN_KINDS = Object.keys(RULES) as PatternKind[];

export interface Reading {
  readonly kind: PatternKind;
  readonly nodes: readonly K.KlassNode[];
  /** In order, with repeats. */
  readonly metavariables: readonly Metavariable[];
}

/** A pattern, a replacement or an option of theirs is wrong. */
export class KotlinPatternError extends SyntaxError {
  static {
    shareAcrossCopies(this, "KotlinPatternError");
  }

  override readonly name = "KotlinPatternError";
  /** In `pattern`, if the mistake has a place. */
  readonly position: AstPosition | undefined;

  constructor(
    /** The message without the pattern and the caret. */
    readonly reason: string,
    readonly pattern: string,
    offset?: number,
  ) {
    const position = offset === undefined ? undefined : new Source(pattern, undefined).positionAt(offset);
    const line = position && escapeControls(pattern.split(/\r\n?|\n/)[position.line - 1]!.replaceAll("\t", " "));
    super(position ? `${reason}\n  ${line}\n  ${" ".repeat(position.column - 1)}^` : reason);
    this.position = position;
  }
}

export function kindNamed(name: string): PatternKind {
  const kind = { statement: "statements", "when entry": "whenEntry", "when-entry": "whenEntry" }[name] ?? name;
  if (PATTERN_KINDS.includes(kind as PatternKind)) return kind as PatternKind;
  throw new TypeError(
    `a pattern cannot be read as ${JSON.stringify(name)}, only as ${PATTERN_KINDS.join(", ")}${suggestion(String(name), PATTERN_KINDS)}`,
  );
}

/** A metavariable in the text, and what is parsed in its place. */
interface Hole {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const WRITTEN = /(?<![$`])(?:\$\$\$(?:[A-Z_][A-Z\d_]*)?|(?<![\p{L}\p{Nd}_])\$[A-Z_][A-Z\d_]*)(?![\p{L}\p{Nd}_$])/gu;

function holesIn(text: string, what: string): Hole[] {
  const source = scan(text.replace(WRITTEN, (written) => written.replaceAll("$", MARK)));
  const typeAt = (offset: number): number => source.tokenTypes[source.tokenAt(offset)]!;
  const counts = { one: 0, list: 0 };
  for (const { 0: written, index } of source.text.matchAll(/(?<![\p{L}\p{Nd}_$`])\$+\p{L}[\p{L}\p{Nd}_]*/gu)) {
    if (typeAt(index) === T.ErrorCharacter)
      throw new KotlinPatternError(
        `the ${what} has ${written}, but a metavariable is in capitals, after one $ or three`,
        text,
        index,
      );
  }
  return [...text.matchAll(WRITTEN)].flatMap(({ 0: written, index: start }) => {
    const [end, isList] = [start + written.length, written.startsWith("$$$")];
    const isInString = typeAt(start) === T.LineStrText || typeAt(start) === T.MultiLineStrText;
    if (isInString && isList && source.tokenText(source.tokenAt(start)).length > written.length)
      throw new KotlinPatternError(`in the ${what}, ${written} can only stand for all of a string`, text, start);
    // `$$$"..."` is a string of Kotlin's, and in a string `$X` parses as it is.
    if (isInString ? !isList : !isName(typeAt(start)) || (written === "$$$" && text[end] === '"')) return [];
    const name = written.replaceAll("$", "");
    return [
      {
        start,
        end,
        text: MARK.repeat(isList ? 3 : 1) + (/^[A-Z]/.test(name) ? name : ++counts[isList ? "list" : "one"]),
      },
    ];
  });
}

/** Where a name alone is no item of a list, one of these makes it one. */
const FILLERS: readonly ((name: string) => string)[] = [
  (name) => `${name}: ${MARK}`,
  (name) => `val ${name}: ${MARK};`,
  (name) => `val ${name}: ${MARK}`,
  (name) => `${name} -> ${MARK}`,
  (name) => `${name} -> ${MARK};`,
  (name) => `${name};`,
  (name) => `;${name};`,
  (name) => `;val ${name}: ${MARK};`,
];

interface Attempt {
  readonly holes: readonly Hole[];
  readonly nodes?: K.KlassNode[];
  /** The first mistake, by its offset in the user's text. */
  readonly offset: number;
  readonly message: string;
}

function attempt(text: string, holes: readonly Hole[], rule: KotlinRule): Attempt {
  const filled = holes.reduceRight((rest, hole) => rest.slice(0, hole.start) + hole.text + rest.slice(hole.end), text);
  const raw = parseRaw(filled, { rule, tolerant: true });
  const [mistake] = raw.diagnostics;
  if (!mistake) return { holes, nodes: summary(raw).get() as K.KlassNode[], offset: Infinity, message: "" };
  let offset = mistake.start.index;
  for (const { start, end, text: own } of holes)
    if (offset > start) offset = offset < start + own.length ? start : offset - own.length + end - start;
  const message = mistake.message.replace(/ǂ+\w*/g, (name) =>
    name === MARK ? "" : spelling(metavariableNamed(name)!),
  );
  return { holes, offset, message };
}

function bestAttempt(text: string, holes: readonly Hole[], rule: KotlinRule): Attempt {
  let best = attempt(text, holes, rule);
  for (let tried = -1; !best.nodes;) {
    const last = holes.findLastIndex(({ start }) => start <= best.offset);
    const failed = best;
    for (const at of [last, last - 1].filter((index) => index > tried)) {
      for (const fill of FILLERS) {
        const next = attempt(text, failed.holes.with(at, { ...holes[at]!, text: fill(holes[at]!.text) }), rule);
        if (next.offset > Math.max(best.offset, holes[at]!.end)) [best, tried] = [next, at];
      }
    }
    if (best === failed) break;
  }
  return best;
}

/** The nodes are fresh from the parser, so `"$X"` can be given its mark in place. */
function markTemplates(nodes: readonly K.KlassNode[]): void {
  let anonymous = 1000;
  walk(nodes, (each) => {
    const node = each as K.KlassNode;
    const name =
      node.kind === "KlassStringExpression" && !node.braces && node.expression.kind === "KlassIdentifier"
        ? node.expression.name
        : "";
    if (/^[A-Z_][A-Z\d_]*$/.test(name))
      fieldsOf((node as K.KlassStringExpression).expression)["name"] =
        MARK + (name.startsWith("_") ? ++anonymous : name);
  });
}

/** Undefined if a `$$$` stands where there is no list. */
function metavariablesIn(nodes: readonly K.KlassNode[]): Metavariable[] | undefined {
  const found: Metavariable[] = [];
  let isMisplaced = false;
  walk(nodes, (each, { parent, index }) => {
    const node = each as K.KlassNode;
    const own = metavariableOf(node);
    const field = parent && slotsOf(parent as K.KlassNode)[index]!.field;
    isMisplaced ||=
      own?.isList === true &&
      field !== undefined &&
      !Array.isArray(fieldsOf(parent as K.KlassNode)[field]) &&
      !/Branch$|^(?:body|parameter|subject)$/.test(field);
    isMisplaced ||= node.kind === "KlassIdentifier" && node.name === MARK;
    if (own) return found.push(own) && SKIP;
    for (const value of ["operator", "label"]) found.push(...[metavariableNamed(fieldsOf(node)[value]) ?? []].flat());
    return undefined;
  });
  return isMisplaced ? undefined : found;
}

function contentOf(kind: PatternKind, nodes: readonly K.KlassNode[]): readonly K.KlassNode[] | undefined {
  if (kind === "import") return nodes[0]?.children.length ? nodes[0].children : undefined;
  // Without its name, an argument is an expression.
  if (kind === "argument") return (nodes[0] as K.KlassArgument).identifier ? nodes : undefined;
  if (kind === "annotation") return nodes.every((node) => node.kind === "KlassAnnotation") ? nodes : undefined;
  // A metavariable alone is an expression, a statement or a type, and nothing is filled in to make it more.
  const isFilledIn = (kind === "declaration" || kind === "whenEntry") && nodes.every(metavariableOf);
  return isFilledIn ||
    (kind === "declaration" && nodes.some((node) => node.kind !== "KlassDeclaration" || node.keyword === "enum entry"))
    ? undefined
    : nodes;
}

/** `what` is "pattern" or "replacement". Throws if there is no reading. */
export function readingsOf(text: string, what: string, kinds: readonly PatternKind[] = PATTERN_KINDS): Reading[] {
  if (typeof text !== "string") throw new TypeError(`the ${what} must be a string of Kotlin`);
  const holes = holesIn(text, what);
  const attempts = kinds.map((kind) => ({ kind, ...bestAttempt(text, holes, RULES[kind]) }));
  const readings = attempts.flatMap(({ kind, nodes: parsed }) => {
    const nodes = parsed && contentOf(kind, parsed);
    if (nodes) markTemplates(nodes);
    const metavariables = nodes && metavariablesIn(nodes);
    return metavariables ? [{ kind, nodes, metavariables }] : [];
  });
  if (readings.length > 0) return readings;
  const list = holes.find((hole) => hole.text.startsWith(MARK.repeat(3)));
  if (list && attempts.some(({ kind, nodes }) => nodes && contentOf(kind, nodes)))
    throw new KotlinPatternError(
      `in the ${what}, a $$$ stands where there is no list of arguments, parameters, statements or the like`,
      text,
      list.start,
    );
  const failures = attempts.filter(({ nodes }) => !nodes);
  const furthest = failures.find(({ offset }) => failures.every((other) => other.offset <= offset));
  const as = kinds.length === 1 ? ` as ${kinds[0]}` : "";
  throw new KotlinPatternError(
    `the ${what} does not parse${as}${furthest ? `: ${furthest.message.replace("the file", "the text")}` : ""}`,
    text,
    furthest?.offset ?? 0,
  );
}
