// What a function's contract says about its arguments once a call of it has returned.
import type * as K from "../../klass/nodes.js";
import { remembered } from "../memo.js";
import { candidatesIn, type Candidate, Site, type Type, UNKNOWN } from "../model.js";
import { bind } from "../scopes/class-types.js";
import { nameOf } from "../scopes/declarations.js";
import { importLevels } from "../scopes/imports.js";
import { child, children } from "../scopes/sites.js";
import { substitute } from "../type-terms.js";

/** The results for which an effect holds: `returns()`, `returns(true)`, `returnsNotNull()` and so on. */
export type Outcome = "any" | "true" | "false" | "null" | "notNull";

/** A fact about an argument: that it is true or false, that it is not null, or that it has a type. */
export interface Implication {
  readonly outcome: Outcome;
  /** Undefined for an implicit receiver. */
  readonly argument: Site | undefined;
  readonly is: boolean | "nonNull" | Type;
}

function effectsOf(declaration: Site): Site[] {
  const { body, contract } = declaration.node as Partial<K.KlassFunction>;
  if (contract?.length) return children(declaration, "contract");
  const first = body?.kind === "KlassBlock" && !body.expressionBody ? body.statements[0] : undefined;
  if (first?.kind !== "KlassCall" || first.name !== "contract") return [];
  return children(children(children(child(declaration, "body"), "statements")[0], "lambdas")[0], "statements");
}

function outcomeOf(node: K.KlassNode): Outcome | undefined {
  if (node.kind !== "KlassCall") return undefined;
  if (node.name !== "returns") return node.name === "returnsNotNull" ? "notNull" : undefined;
  const value = node.arguments[0]?.value;
  return value?.kind === "KlassLiteral" ? (value.text as Outcome) : "any";
}

interface Clause {
  readonly outcome: Outcome;
  /** A parameter's name, or `this`. */
  readonly about: string;
  readonly is: Implication["is"];
}

const aboutOf = (node: K.KlassNode): string => (node.kind === "KlassIdentifier" ? node.name : "this");

function clausesIn(site: Site, outcome: Outcome, value = true): Clause[] {
  const { node } = site;
  const within = (field: string, holds = value): Clause[] => clausesIn(child(site, field)!, outcome, holds);
  if (node.kind === "KlassParenthesized") return within("expression");
  if (node.kind === "KlassUnary" && node.operator === "!") return within("operand", !value);
  if (node.kind === "KlassIdentifier" || node.kind === "KlassThis")
    return [{ outcome, about: aboutOf(node), is: value }];
  if (node.kind === "KlassTypeOperation" && node.operator === (value ? "is" : "!is"))
    return [{ outcome, about: aboutOf(node.operand), is: site.file.binder.writtenType(child(site, "type")!) }];
  if (node.kind !== "KlassBinary") return [];
  if (node.operator === (value ? "&&" : "||")) return [...within("left"), ...within("right")];
  const tested = node.left.kind === "KlassLiteral" ? node.right : node.left;
  return node.operator === (value ? "!=" : "==") ? [{ outcome, about: aboutOf(tested), is: "nonNull" }] : [];
}

const clausesOf = remembered(
  (declaration: Site): readonly Clause[] =>
    effectsOf(declaration).flatMap((effect) => {
      const { node } = effect;
      const outcome = node.kind === "KlassBinary" && node.operator === "implies" && outcomeOf(node.left);
      return outcome ? clausesIn(child(effect, "right")!, outcome) : [];
    }),
  [],
);

/** A missing library's function of such a name may well have a contract. */
const SOUNDS_LIKE_A_CHECK = /^(?:assert|assume|check|ensure|expect|require|should|verify|is[A-Z])/;

/** A cheap test by the name alone, which spares resolving each call that a value is passed to. */
export function mayHaveContract(name: string, site: Site): boolean {
  if (site.file.binder.mayHaveContract(name, site.file)) return true;
  return importLevels(site, name).some(
    ({ sites, externals }) =>
      (externals.length > 0 && SOUNDS_LIKE_A_CHECK.test(name)) ||
      sites.some((each) => each.file.isLibrary && clausesOf(each).length > 0),
  );
}

function implicationsOf({ signature, use, parameters }: Candidate, call: Site): Implication[] {
  const clauses = signature?.declaration ? clausesOf(signature.declaration) : [];
  const callee = child(call, "callee");
  const receiver = callee?.node.kind === "KlassNavigation" ? child(callee, "receiver") : undefined;
  const typeArguments = bind(signature?.variables ?? [], use.typeArguments);
  return clauses.flatMap(({ outcome, about, is }): Implication[] => {
    const given = use.args?.[parameters.findIndex(({ site }) => site && nameOf(site.node) === about)]?.value;
    const argument = about === "this" ? receiver : given instanceof Site ? given : undefined;
    if (!argument && about !== "this") return [];
    return [{ outcome, argument, is: typeof is === "object" ? substitute(is, typeArguments) : is }];
  });
}

/** Not `isSure` where it is open which function is called. Then they are what any of its candidates implies. */
export const contractOf = remembered(
  (call: Site): { readonly implications: readonly Implication[]; readonly isSure: boolean } => {
    const { name } = call.node as K.KlassCall;
    if (name === undefined || !mayHaveContract(name, call)) return { implications: [], isSure: true };
    const meaning = call.file.binder.meaningOf(call);
    const candidates = candidatesIn(meaning);
    if (candidates.length > 0) {
      const lists = candidates.map((candidate) => implicationsOf(candidate, call));
      const isElsewhere =
        meaning.status === "open" && meaning.mayBeElsewhere && !candidates[0]!.target?.file.isStandard;
      return {
        implications: lists.flat(),
        isSure: !isElsewhere && lists.every(({ length }) => length === lists[0]!.length),
      };
    }
    const callee = child(call, "callee")!;
    const given = [child(callee, "receiver"), ...children(call, "arguments").map((each) => child(each, "value"))];
    const [type = UNKNOWN] = children(call, "typeArguments").map((each) => call.file.binder.writtenType(each));
    const guesses = ["nonNull" as const, true, ...(type.is === "unknown" ? [] : [type])];
    const implications = given.flatMap((argument) =>
      argument ? guesses.map((is) => ({ outcome: "any" as const, argument, is })) : [],
    );
    return { implications, isSure: false };
  },
  { implications: [], isSure: true },
);
