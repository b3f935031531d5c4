// Which of several applicable candidates the compiler takes.
import { type Candidate, type Parameter, type Type, YES } from "../model.js";
import { builtInName } from "../scopes/class-types.js";
import { annotationOf, ownerOf } from "../scopes/declarations.js";
import { isAbstract } from "../scopes/inheritance.js";
import { isPrimitive } from "../scopes/overriding.js";
import { isSameType, NO_BINDINGS, substitute } from "../type-terms.js";
import { functionTypeOf } from "../types/function-types.js";
import { inferring } from "../types/inference-variables.js";
import { isSubtype } from "../types/subtyping.js";
import { argumentFits, isLambda, isReference, typeWanted } from "./arguments.js";

const isConverted = ({ use, parameters }: Candidate, index: number): boolean => {
  const { value } = use.args![index]!;
  const { type } = parameters[index]!;
  return type.is === "class" && (isLambda(value) || isReference(value)) && functionTypeOf(type) !== undefined;
};

/** The types that a candidate asks of the receiver and of each argument. */
function demandsOf(candidate: Candidate): Type[] {
  const { use, signature, parameters } = candidate;
  const demand = (parameter: Parameter, index: number): Type =>
    isConverted(candidate, index) ? functionTypeOf(parameter.type)! : typeWanted(use.args![index]!, parameter);
  return [...(signature!.receiver ? [signature!.receiver] : []), ...parameters.map(demand)];
}

/** A whole number is an `Int` if it can be, and else a `Short` rather than a `Byte`. */
const PREFERRED = /^(?:U?Int U?(?:Byte|Short|Long)|U?Short U?Byte)$/;

/** Whatever `a` takes, `b` takes too. */
function isAsSpecific(a: Candidate, b: Candidate): boolean {
  const [left, right] = [demandsOf(a), demandsOf(b)];
  const { variables, outer } = b.signature!;
  const bindings = variables.length > 0 ? inferring(variables, [], outer) : NO_BINDINGS;
  const isNarrower = (type: Type, index: number): boolean => {
    const other = right[index]!;
    if (PREFERRED.test(`${builtInName(type)} ${builtInName(other)}`)) return true;
    // Java's `int` goes before its `Integer`.
    if (type.isPlatform && !other.isPlatform && isPrimitive(other) && !other.nullable) return false;
    return isSubtype(type, substitute(other, bindings)) === YES;
  };
  return left.length === right.length && left.every(isNarrower);
}

const isGeneric = ({ signature }: Candidate): boolean => signature!.variables.length > 0;

const conversionsOf = (candidate: Candidate): number =>
  Number(candidate.parameters.some((_, index) => isConverted(candidate, index)));

/** Among those that take the same types, lower is better: no type parameters, no `vararg`, few default values. */
function rankOf(candidate: Candidate): number {
  const { signature, parameters } = candidate;
  const defaults = signature!.parameters.filter((each) => each.hasDefault && !parameters.includes(each)).length;
  const hasVararg = signature!.parameters.some(({ isVararg }) => isVararg);
  return Number(isGeneric(candidate)) * 1e9 + Number(hasVararg) * 1e6 + defaults * 10 + conversionsOf(candidate);
}

/** If `b` is applicable, so is `a`. */
function follows(a: Candidate, b: Candidate): boolean {
  if (a.verdict === YES) return true;
  const { receiver, variables, outer } = a.signature!;
  const bindings = inferring(variables, [], outer);
  const theirs = b.signature!.receiver;
  const receiverFollows =
    !receiver ||
    (theirs && isSameType(receiver, theirs)) ||
    (a.receiver && isSubtype(a.receiver, substitute(receiver, bindings)) === YES);
  const argumentFollows = (own: Parameter, index: number): boolean => {
    const other = b.parameters[index]!;
    return (
      (isSameType(own.type, other.type) && (own.type.nullable || !other.type.nullable)) ||
      argumentFits(a.use.args![index]!, { ...own, type: substitute(own.type, bindings) }) === YES
    );
  };
  return Boolean(receiverFollows) && a.signature!.contexts.length === 0 && a.parameters.every(argumentFollows);
}

const hasLowPriority = ({ signature }: Candidate): boolean =>
  signature?.declaration !== undefined &&
  annotationOf(signature.declaration, "LowPriorityInOverloadResolution") !== undefined;

function isMoreSpecific(a: Candidate, b: Candidate): boolean {
  if (!a.signature || !b.signature || a.parameters.length !== b.parameters.length) return false;
  if (hasLowPriority(a) !== hasLowPriority(b)) return hasLowPriority(b) && a.verdict === YES;
  return isAsSpecific(a, b) && (rankOf(a) < rankOf(b) || !isAsSpecific(b, a)) && follows(a, b);
}

/** A class of a library inherits one function from two interfaces. The one that says more of its result stands for both. */
function saysMore(a: Candidate, b: Candidate): boolean {
  const isInherited = ({ target }: Candidate): boolean => !!target?.file.isLibrary && !!ownerOf(target);
  if (!isInherited(a) || !isInherited(b) || ownerOf(a.target!) === ownerOf(b.target!)) return false;
  if (!isAsSpecific(a, b) || !isAsSpecific(b, a)) return false;
  const [own, other] = [a.signature!.result(), b.signature!.result()];
  const isNarrower = (x: Type, y: Type): boolean => isSubtype(x, y.is === "class" ? { ...y, args: [] } : y) === YES;
  return isNarrower(own, other) || !isNarrower(other, own) || (isAbstract(b.target!) && !isAbstract(a.target!));
}

/** Comparing overloads costs the square of their number. */
const MOST_COMPARED = 60;

/** Those that may be the most specific. It is one, unless the types that we know leave it open. */
export function mostSpecific(candidates: readonly Candidate[]): readonly Candidate[] {
  if (candidates.length < 2 || candidates.length > MOST_COMPARED) return candidates;
  // Nothing says yet what a reference will be called with.
  if (candidates[0]!.use.mode === "reference" && !candidates[0]!.use.args) return candidates;
  let left = candidates.filter((b) => !candidates.some((a) => a !== b && isMoreSpecific(a, b)));
  if (left.length < 2) return left.length === 0 ? candidates : left;
  if (left.some(({ signature, verdict }) => !signature || verdict !== YES)) return left;
  // Where the types do not settle it, a function without type parameters wins, and then one without SAM conversion.
  for (const isPreferred of [(each: Candidate) => !isGeneric(each), (each: Candidate) => conversionsOf(each) === 0]) {
    const preferred = left.filter(isPreferred);
    if (preferred.length > 0 && preferred.length < left.length && left.every(isFullyKnown)) left = preferred;
  }
  return left.reduce<Candidate[]>(
    (kept, next) =>
      kept.some((each) => saysMore(each, next)) ? kept : [...kept.filter((each) => !saysMore(next, each)), next],
    [],
  );
}

/** With a missing type among its demands, we may have failed to see that it is the more specific one. */
const isFullyKnown = (candidate: Candidate): boolean =>
  demandsOf(candidate).every(({ is }) => is !== "missing" && is !== "unknown");
