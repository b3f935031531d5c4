// What `a::b` means, and its type. Among overloads, the type that is expected of it decides.
import type * as K from "../../klass/nodes.js";
import { plainArgument } from "../calls/arguments.js";
import { resultOf } from "../calls/inference.js";
import { listedTargetsOf } from "../calls/namesakes.js";
import { Search } from "../calls/search.js";
import { remembered } from "../memo.js";
import {
  type Candidate,
  candidatesIn,
  type Meaning,
  NO,
  OPEN,
  type Site,
  STAR,
  type Type,
  UNKNOWN,
  type Use,
} from "../model.js";
import { arrayOf, builtInName, typeNamed, variablesOf } from "../scopes/class-types.js";
import { has, isClassifier, isObject, keywordOf, nameOf } from "../scopes/declarations.js";
import { child, children } from "../scopes/sites.js";
import { instanceOf, typeOfWritten } from "../scopes/written-types.js";
import { contains, functionType, inputsOf, nonNull, orNull, settled } from "../type-terms.js";
import { functionTypeOf } from "../types/function-types.js";
import { isSubtype } from "../types/subtyping.js";
import { afterQualifier, qualifierOf } from "./qualifiers.js";
import { useOf } from "./uses.js";

type Reference = Site<K.KlassCallableReference>;

interface Lookup {
  readonly meaning: Meaning;
  /** For `Type::member`, the type, which is then the function's first parameter. */
  readonly unbound?: Type | undefined;
}

/** The type that the left side names, if it is a type. */
export function typeBeforeColons(reference: Reference): Type | undefined {
  const receiver = child(reference, "receiver");
  const qualifier = receiver && qualifierOf(receiver);
  if (!qualifier || qualifier.status === "package") return undefined;
  const written = children(receiver, "typeArguments").map(typeOfWritten);
  const type: Type =
    qualifier.status === "declared"
      ? instanceOf(qualifier.target, written.length > 0 ? written : variablesOf(qualifier.target).map(() => STAR))
      : { is: "missing", name: qualifier.status === "external" ? qualifier.name : "", args: written };
  return reference.node.nullableReceiver ? orNull(type) : type;
}

const isFound = (meaning: Meaning): boolean => meaning.status !== "open" || !meaning.isUnfound;

/** `inputs` are the types that it will be called with, if they are known. */
function lookUp(reference: Reference, inputs?: readonly Type[]): Lookup {
  const using = (types: readonly Type[] | undefined): Use =>
    useOf(reference.node.name!, reference, "reference", types?.map(plainArgument));
  const receiver = child(reference, "receiver");
  if (!receiver) return { meaning: new Search(using(inputs)).everywhere().meaning() };
  const [qualifier, type] = [qualifierOf(receiver), typeBeforeColons(reference)];
  if (!qualifier)
    return { meaning: new Search(using(inputs)).on(settled(reference.file.binder.typeOf(receiver))).meaning() };
  const bound: Lookup = { meaning: afterQualifier(qualifier, using(inputs)) };
  if (!type || (type.is === "class" && isObject(type.site)) || inputs?.length === 0) return bound;
  const unbound = { meaning: new Search(using(inputs?.slice(1))).on(type).meaning(), unbound: type };
  // Of a missing library's class, only the files' extensions are known.
  if (type.is === "missing")
    return listedTargetsOf(unbound.meaning).some(({ file }) => !file.isLibrary) ? unbound : bound;
  if (!isFound(bound.meaning)) return unbound;
  if (!isFound(unbound.meaning)) return bound;
  const both = [unbound.meaning, bound.meaning];
  // Every class and every companion has `toString` and the extensions of `Any`.
  const targets = [...new Set(both.flatMap(listedTargetsOf))];
  return targets.length === 1
    ? unbound
    : { meaning: { status: "open", targets, candidates: both.flatMap(candidatesIn) } };
}

const withoutExpectedType = remembered((reference: Reference) => lookUp(reference), { meaning: OPEN });

/** It has one shape, whatever is expected of it. */
function isPlain({ meaning }: Lookup): boolean {
  const [only, other] = candidatesIn(meaning);
  if (!only?.signature || other || meaning.status === "open") return false;
  const { variables, parameters } = only.signature;
  return variables.length === 0 && parameters.every((each) => !each.hasDefault && !each.isVararg);
}

/** Overloads are chosen by their parameters. Where the winner's result does not fit, the compiler takes another. */
function mayGive({ meaning }: Lookup, wanted: Type): boolean {
  const isOpenToAll = builtInName(wanted) === "Unit" || contains(wanted, ({ is }) => is !== "class");
  const [only, other] = isOpenToAll ? [] : candidatesIn(meaning);
  return !only?.signature || other !== undefined || isSubtype(settled(resultOf(only)), wanted) !== NO;
}

const resolved = remembered(
  (reference: Reference): Lookup => {
    const plain = withoutExpectedType(reference);
    const expected =
      !isPlain(plain) && candidatesIn(plain.meaning).length > 0 && reference.file.binder.expectedType(reference, true);
    const type = expected && functionTypeOf(expected);
    const narrowed = type && lookUp(reference, inputsOf(type));
    return narrowed && isFound(narrowed.meaning) && mayGive(narrowed, type.result) ? narrowed : plain;
  },
  { meaning: OPEN },
);

export function referenceMeaning(reference: Reference): Meaning {
  const { meaning } = withoutExpectedType(reference);
  // The constructors of a class are one target, and several candidates.
  return meaning.status === "declared" && candidatesIn(meaning).length < 2 ? meaning : resolved(reference).meaning;
}

function typeOfCandidate(candidate: Candidate, unbound: Type | undefined, from: Site): Type {
  const { signature, target, use } = candidate;
  if (!signature) return UNKNOWN;
  const result = settled(resultOf(candidate));
  const given = use.args?.map(({ value }) => value as Type);
  const declared = signature.parameters.map(({ type, isVararg }) => (isVararg ? arrayOf(type, from) : type));
  const isGetter = target?.file.isJava && nameOf(target.node) !== use.name;
  const isCallable = !target || (keywordOf(target) === "fun" && !isGetter) || isClassifier(target);
  const inputs = [
    ...(unbound ? [unbound] : []),
    ...(given ?? (signature.variables.length > 0 ? declared.map(() => UNKNOWN) : declared)),
  ];
  if (isCallable) {
    const type = { ...functionType(inputs, result), isSuspend: target !== undefined && has(target, "suspend") };
    return { is: "intersection", types: [typeNamed(from, "kotlin.reflect.KFunction", [result]), type], perhaps: [] };
  }
  const mutable = keywordOf(target) === "var" ? "Mutable" : "";
  return typeNamed(from, `kotlin.reflect.K${mutable}Property${unbound ? 1 : 0}`, [...inputs, result]);
}

function typeOfLookup({ meaning, unbound }: Lookup, reference: Reference): Type {
  const [only, other] = candidatesIn(meaning);
  return only && !other && meaning.status !== "open" ? typeOfCandidate(only, unbound, reference) : UNKNOWN;
}

export const plainReferenceType = remembered((reference: Reference): Type | undefined => {
  const plain = withoutExpectedType(reference);
  return isPlain(plain) ? typeOfLookup(plain, reference) : undefined;
});

export function referenceType(reference: Reference): Type {
  if (reference.node.identifier) return plainReferenceType(reference) ?? typeOfLookup(resolved(reference), reference);
  const receiver = child(reference, "receiver");
  const value = (): Type =>
    receiver ? { ...settled(nonNull(reference.file.binder.typeOf(receiver))), projection: "out" } : UNKNOWN;
  return typeNamed(reference, "kotlin.reflect.KClass", [typeBeforeColons(reference) ?? value()]);
}
