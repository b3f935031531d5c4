// A match, as users get it and as it is found.
import { listOf, originOf } from "../core/ast.js";
import { spanText } from "../core/source.js";
import type * as K from "../klass/nodes.js";
import { isParsed } from "../klass/origins.js";
import { write } from "../write/write.js";
import type { Capture, Captures } from "./captures.js";
import type { CompiledReading } from "./compile.js";
import type { Trail } from "./trail.js";
import { isAnonymous } from "./metavariables.js";
import type { Path } from "./places.js";
import type { PatternKind } from "./read.js";

export interface Match<Pattern extends string = string> {
  /** For a pattern of several statements, the first. */
  readonly node: K.KlassNode;
  /** All that is matched. */
  readonly nodes: readonly K.KlassNode[];
  readonly path: Path;
  /** By the metavariable's name, without its `$`. */
  readonly captures: Captures<Pattern>;
}

/** What narrows or widens a pattern. */
export interface QueryOptions {
  /** By metavariable: a regular expression for its text, or a test of what it has matched. */
  readonly where?: Readonly<Record<string, RegExp | string | { test(captured: Capture): unknown }["test"]>> | undefined;
  /** By metavariable: the qualified name of a type that it must have or be below, or of several, of which any will do. */
  readonly types?: Readonly<Record<string, string | readonly string[]>> | undefined;
  /** Only matches within a match of this pattern, or of one of these. */
  readonly inside?: string | readonly string[] | undefined;
  readonly notInside?: string | readonly string[] | undefined;
  /** Only matches that hold a match of this pattern, or of one of these, at any depth. */
  readonly has?: string | readonly string[] | undefined;
  readonly notHas?: string | readonly string[] | undefined;
  /** `$X.f()` also matches `x?.f()`, and `f()` on an implicit receiver. */
  readonly anyReceiver?: boolean | undefined;
  /** By default, each way in which the pattern can be read matches. */
  readonly as?: PatternKind | undefined;
}

export interface Found {
  readonly reading: CompiledReading;
  readonly path: Path;
  readonly nodes: readonly K.KlassNode[];
  readonly trail: Trail;
  /** It is a match only if a type is right that is not known. */
  readonly doubt?: string | undefined;
}

/** In the order in which they were taken. */
export function stepsOf(trail: Trail): NonNullable<Trail>[] {
  const steps: NonNullable<Trail>[] = [];
  for (let at = trail; at; at = at.before) steps.push(at);
  return steps.reverse();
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
