// Tries one declaration against one use of its name: as a function, a property, a constructor, or a value to invoke.
import {
  type Bindings,
  type Candidate,
  candidatesIn,
  type FunctionType,
  MAYBE,
  NO,
  type Signature,
  type Site,
  type Type,
  UNKNOWN,
  UNLIKELY,
  type Use,
  type Verdict,
  worst,
  YES,
} from "../model.js";
import { has, isClassifier, isExtension, isHiddenByDeprecation, keywordOf } from "../scopes/declarations.js";
import { ownOrInherited } from "../scopes/inheritance.js";
import { unreadSupertype } from "../scopes/supertypes.js";
import { isVisible } from "../scopes/visibility.js";
import { instanceOf } from "../scopes/written-types.js";
import { inputsOf, NO_BINDINGS, NO_TYPES, settled } from "../type-terms.js";
import { otherSupertypesOf, upperTypesOf } from "../types/subtyping.js";
import { tried } from "./applicability.js";
import { resultOf } from "./inference.js";
import {
  constructorSignatures,
  fixedSignature,
  ownSignature,
  plainParameter,
  valueOfClassifier,
  withBindings,
} from "./signatures.js";

/** A declaration that is in scope. A member comes with the type arguments of its class. */
export interface Found {
  readonly site: Site;
  readonly bindings?: Bindings;
  /** A getter of Java that is read as a property. */
  readonly isGetter?: boolean;
}

export const functionTypesOf = (type: Type): FunctionType[] =>
  upperTypesOf(type)
    .flatMap((each) => (each.is === "class" ? otherSupertypesOf(each) : [each]))
    .filter((each) => each.is === "function");

/** A value of a function type takes its receiver and its context as arguments, or else from the scope. */
export function invocationsOf(use: Use, type: FunctionType, receiver?: Type, atBest: Verdict = YES): Candidate[] {
  const { contexts, parameters, result } = type;
  const attempt = (inputs: readonly Type[], implicit: readonly Type[], on?: Type): Candidate[] =>
    tried(
      use,
      undefined,
      { ...fixedSignature(inputs.map(plainParameter), result, on), contexts: implicit },
      receiver,
      atBest,
    );
  if (receiver) return type.receiver ? attempt(parameters, contexts, type.receiver) : [];
  const explicit = attempt(inputsOf(type), NO_TYPES);
  return explicit.length > 0 || contexts.length === 0
    ? explicit
    : attempt(inputsOf(type).slice(contexts.length), contexts);
}

/** Calling a value. With `receiver`, it has to be of a function type that takes one. */
export function invoked(
  use: Use,
  target: Site | undefined,
  written: Type,
  receiver?: Type,
  atBest: Verdict = YES,
): Candidate[] {
  const type = settled(written);
  const asValue = (candidate: Candidate): Candidate => ({ ...candidate, target, isInvoked: true });
  if (type.is === "unknown" || type.is === "free") return tried(use, target, undefined, undefined, atBest).map(asValue);
  if (receiver)
    return functionTypesOf(type)
      .flatMap((each) => invocationsOf(use, each, receiver, atBest))
      .map(asValue);
  const meaning = use.site.file.binder.memberMeaning({ ...use, name: "invoke", convention: "operator" }, type);
  const found = candidatesIn(meaning).filter(() => meaning.status !== "open" || !meaning.isUnfound);
  // An extension has a lower priority than the value that it is called on, so a function further out may win.
  const limit = ({ receiver: extended }: Candidate): Verdict => (extended ? worst(atBest, MAYBE) : atBest);
  if (found.length > 0) return found.map((each) => ({ ...asValue(each), verdict: worst(each.verdict, limit(each)) }));
  const mayBeCallable = meaning.status === "external" || (meaning.status === "open" && meaning.mayBeElsewhere);
  return mayBeCallable ? tried(use, target, undefined, undefined, atBest).map(asValue) : [];
}

/** What is hidden by its deprecation is meant only by code that no longer compiles. */
const unlessHidden = (site: Site | undefined, atBest: Verdict): Verdict =>
  site && isHiddenByDeprecation(site) ? worst(atBest, UNLIKELY) : atBest;

function ofClassifier(use: Use, { site, bindings = NO_BINDINGS }: Found, atBest: Verdict): Candidate[] {
  if (use.mode === "value")
    return tried(
      use,
      site,
      { ...fixedSignature([], UNKNOWN), result: () => valueOfClassifier(site) },
      undefined,
      atBest,
    );
  const type = instanceOf(site, []);
  if (type.is !== "class") return type.is === "variable" ? [] : tried(use, site, undefined);
  const isSeen = ({ declaration }: Signature): boolean => !declaration || isVisible(declaration, use.site);
  const own = constructorSignatures(site)
    .filter(isSeen)
    .flatMap((each) =>
      tried(use, site, withBindings(each, bindings), undefined, unlessHidden(each.declaration, atBest)),
    );
  if (own.some(({ verdict }) => verdict === YES) || use.mode !== "call") return own;
  // The JDK's class has more constructors than its outline.
  const isOutline = type.site.file.isStandard && unreadSupertype(type.site) !== undefined;
  if (isOutline) return own.length > 0 ? own : tried(use, site, undefined);
  const value = valueOfClassifier(site);
  return [...own, ...(value.is === "class" ? invoked(use, site, value, undefined, atBest) : [])];
}

const isInfix = ownOrInherited((site) => has(site, "infix"));
/** Any method of Java can be an operator, if its name and parameters are those of one. */
const isOperator = ownOrInherited((site) => has(site, "operator") || site.file.isJava);

function meetsConvention({ convention }: Use, site: Site): Verdict {
  if (!convention || (convention === "infix" ? isInfix(site) : isOperator(site))) return YES;
  // It may have the modifier from what it overrides in a missing library.
  return has(site, "override") ? MAYBE : NO;
}

/** With `receiver`, only extensions count, and without it only the others. */
export function candidatesOf(use: Use, found: Found, receiver: Type | undefined, limit: Verdict = YES): Candidate[] {
  const { site, bindings = NO_BINDINGS, isGetter } = found;
  if (!isVisible(site, use.site)) return [];
  if (use.mode === "link") return tried(use, site, undefined);
  const atBest = unlessHidden(site, limit);
  if (isClassifier(site)) return receiver || use.convention ? [] : ofClassifier(use, found, atBest);
  const isFunction = keywordOf(site) === "fun" && !isGetter;
  if (isFunction ? use.mode === "value" : use.convention === "operator") return [];
  const isInvoked = !isFunction && use.mode === "call";
  if (isExtension(site) !== (receiver !== undefined) && !(isInvoked && receiver)) return [];
  const signature = withBindings(ownSignature(site), bindings);
  if (!isInvoked) {
    const verdict = isFunction ? worst(atBest, meetsConvention(use, site)) : atBest;
    return verdict === NO ? [] : tried(use, site, signature, receiver, verdict);
  }
  const reading = { ...use, mode: "value", args: [], typeArguments: NO_TYPES } as const;
  const extended = isExtension(site) ? receiver : undefined;
  return tried(reading, site, signature, extended, atBest).flatMap((read) => {
    const type = use.site.file.binder.valueTypeAt(use.site, site, resultOf(read));
    return invoked(use, site, type, extended ? undefined : receiver, read.verdict);
  });
}
