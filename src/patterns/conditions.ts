// The options that say something of one metavariable: `where` and `types`.
import { listOf } from "../core/ast.js";
import type * as K from "../klass/nodes.js";
import { best, MAYBE, NO, type Type, UNKNOWN, type Verdict, worst, YES } from "../names/model.js";
import type { BoundProject } from "../names/project/project.js";
import { nonNull } from "../names/type-terms.js";
import type { Capture } from "./captures.js";
import { quoted } from "./fitting.js";
import { type Found, type QueryOptions, stepsOf, textOf } from "./match.js";
import { KotlinPatternError } from "./read.js";
import type { Subject } from "./subject.js";
import { hasType, readType, typesOfCapture, type WantedType } from "./typed.js";

export interface Conditions {
  readonly where: ReadonlyMap<string, (captured: Capture) => boolean>;
  /** Any of the types will do. What their names stand for depends on the project. */
  readonly types: ReadonlyMap<string, (project: BoundProject | undefined) => readonly WantedType[]>;
}

function testOf(name: string, test: NonNullable<QueryOptions["where"]>[string]): (captured: Capture) => boolean {
  if (typeof test === "function") return (captured) => Boolean(test(captured));
  if (typeof test !== "string" && !(test instanceof RegExp))
    throw new TypeError(`where needs a regular expression or a function for $${name}`);
  const expression = new RegExp(test);
  return (captured) => textOf(captured).search(expression) >= 0;
}

const NO_PROJECT = {};

function wantedIn(texts: readonly string[]): (project: BoundProject | undefined) => readonly WantedType[] {
  if (texts.length === 0) throw new TypeError("types has an empty list, which nothing can match");
  const known = new WeakMap<object, WantedType[]>();
  return (project) => {
    const key = project ?? NO_PROJECT;
    if (!known.has(key))
      known.set(
        key,
        texts.map((text) => readType(text, project)),
      );
    return known.get(key)!;
  };
}

/** `own` are the pattern's metavariables, and `others` those of `inside`, `has` and their like. */
export function conditionsOf(
  { where = {}, types = {} }: QueryOptions,
  own: ReadonlySet<string>,
  others: ReadonlySet<string>,
  pattern: string,
): Conditions {
  const nameIn = (option: string, key: string): string => {
    const name = key.replace(/^\$+/, "");
    if (own.has(name) || (option === "where" && others.has(name))) return name;
    throw new KotlinPatternError(`${option} names $${name}, which the pattern lacks`, pattern);
  };
  if (typeof types !== "object" || Array.isArray(types))
    throw new TypeError('types is by metavariable, as in { X: "kotlin.String" }');
  return {
    where: new Map(Object.entries(where).map(([key, test]) => [nameIn("where", key), testOf(key, test)])),
    types: new Map(Object.entries(types).map(([key, texts]) => [nameIn("types", key), wantedIn(listOf(texts))])),
  };
}

/** `doubt` says whose type is not known, for `MAYBE`. */
export function verdictOnTypes(
  { trail }: Found,
  types: Conditions["types"],
  subject: Subject,
): { verdict: Verdict; doubt: string } {
  const steps = stepsOf(trail);
  const typesOf = (node: K.KlassNode): Type[] => {
    const form = steps.find((step) => step.is === "receiver" && step.node === node);
    if (form?.is === "receiver" && form.unwritten) return [form.unwritten.type];
    const site = subject.siteOf(node);
    return site ? typesOfCapture(site).map((type) => (form ? nonNull(type) : type)) : [UNKNOWN];
  };
  let [verdict, doubt]: [Verdict, string] = [YES, ""];
  for (const step of steps) {
    const wanted = step.is === "capture" ? types.get(step.name)?.(subject.project) : undefined;
    for (const node of wanted && step.is === "capture" ? listOf(step.value()) : []) {
      const from = subject.siteOf(subject.root)!;
      const own = typesOf(node)
        .flatMap((type) => wanted!.map((each) => hasType(type, each, from)))
        .reduce(best, NO);
      const isUnwritten = steps.some((each) => each.is === "receiver" && each.node === node && each.unwritten);
      if (own === MAYBE)
        doubt ||= `it is not known whether ${isUnwritten ? "its receiver" : quoted(node)} is a ${wanted!.map(({ name }) => name).join(" or a ")}`;
      verdict = worst(verdict, own);
    }
  }
  return { verdict, doubt };
}
