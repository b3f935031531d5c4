// Tries one declaration against one use of its name.
import { ancestryOf, instanceOf, isVisible } from "../scopes/classifiers.js";
import { isClassifier, isExtension, keywordOf } from "../scopes/declarations.js";
import { fileLevels } from "../scopes/imports.js";
import { membersNamed } from "../scopes/inheritance.js";
import { constructorsOf } from "../scopes/members.js";
import {
  type Argument,
  type Bindings,
  type Candidate,
  MAYBE,
  NO,
  type Scope,
  type Signature,
  type Site,
  type Type,
  UNKNOWN,
  type Verdict,
  YES,
} from "../model.js";
import { argumentsFit, parametersFor } from "./overloads.js";
import {
  constructorSignatures,
  fixedSignature,
  ownSignature,
  plainParameter,
  valueOfClassifier,
  withBindings,
} from "./signatures.js";
import { fits, supertypesOf, worst } from "../types/subtyping.js";
import { bindingsOf, NO_BINDINGS, substitute } from "../scopes/type-terms.js";

/** A name and what is done with it. A `reference` is after `::`, and a `link` in KDoc. */
export interface Use {
  readonly name: string;
  readonly site: Site;
  readonly scope: Scope | undefined;
  readonly mode: "value" | "call" | "reference" | "link";
  readonly args: readonly Argument[];
  readonly typeArguments: readonly Type[];
}

/** A declaration that is in scope. A member comes with the type arguments of its class. */
export interface Found {
  readonly site: Site;
  readonly bindings?: Bindings;
}

export function tried(
  use: Use,
  target: Site | undefined,
  signature: Signature | undefined,
  receiver?: Type,
  atBest: Verdict = YES,
): Candidate[] {
  const { args, typeArguments } = use;
  if (!signature) return [{ target, signature, receiver, args, typeArguments, parameters: [], verdict: MAYBE }];
  const isCall = use.mode === "call";
  const parameters = isCall ? parametersFor(args, signature) : [];
  if (!parameters || (typeArguments.length > 0 && isCall && typeArguments.length !== signature.variables.length))
    return [];
  let verdict =
    receiver && signature.receiver ? worst(atBest, fits(receiver, signature.receiver, signature.variables)) : atBest;
  if (verdict !== NO && isCall) verdict = worst(verdict, argumentsFit(args, parameters, signature));
  // Which function a reference means depends on the type that is expected of it.
  if (use.mode === "reference") verdict = worst(verdict, MAYBE);
  return verdict === NO ? [] : [{ target, signature, receiver, args, typeArguments, parameters, verdict }];
}

/** Calling a value. With `receiver`, it has to be of a function type that takes one. */
export function invoked(
  use: Use,
  target: Site | undefined,
  type: Type,
  receiver?: Type,
  atBest: Verdict = YES,
): Candidate[] {
  const supertypes = supertypesOf(type);
  const candidates = supertypes.flatMap((each) => {
    if (each.is !== "function" || (receiver && !each.receiver)) return [];
    const parameters = each.parameters.map(plainParameter);
    if (receiver) return tried(use, target, fixedSignature(parameters, each.result, each.receiver), receiver, atBest);
    const lists = each.receiver ? [[plainParameter(each.receiver), ...parameters], parameters] : [parameters];
    return lists.flatMap((list) => tried(use, target, fixedSignature(list, each.result), undefined, atBest));
  });
  if (receiver) return type.is === "unknown" ? tried(use, target, undefined) : candidates;
  const [own] = supertypes;
  for (const { site, holder } of own?.is === "class" ? membersNamed(own.site, "invoke") : []) {
    const signature = withBindings(
      withBindings(ownSignature(site), bindingsOf(holder)),
      own?.is === "class" ? bindingsOf(own) : NO_BINDINGS,
    );
    if (!isExtension(site)) candidates.unshift(...tried(use, target, signature, undefined, atBest));
  }
  if (candidates.length > 0) return candidates;
  const extensions = fileLevels(use.site, "invoke").flatMap(({ sites }) =>
    sites.filter((site) => isExtension(site) && !site.file.isStandard),
  );
  const extended = extensions.flatMap((site) => tried(use, target, ownSignature(site), type, atBest));
  const isOpaque =
    supertypes.some(({ is }) => is === "unknown" || is === "library") || (type.is === "all" && type.perhaps.length > 0);
  return extended.length === 0 && (isOpaque || hasOtherInvoke(use)) ? tried(use, target, undefined) : extended;
}

/** An `invoke` that is imported from a library, or that a class around the use declares as an extension. */
function hasOtherInvoke({ site, scope: innermost }: Use): boolean {
  for (let scope = innermost; scope; scope = scope.parent) {
    if (
      scope.is === "receiver" &&
      "members" in scope.owner.node &&
      membersNamed(scope.owner, "invoke").some((each) => isExtension(each.site))
    )
      return true;
  }
  return fileLevels(site, "invoke").some(({ externals }) => externals.length > 0);
}

function ofClassifier(use: Use, site: Site): Candidate[] {
  if (use.mode !== "call")
    return tried(use, site, { ...fixedSignature([], UNKNOWN), result: () => valueOfClassifier(site) });
  const type = instanceOf(site, []);
  if (type.is !== "class") return type.is === "variable" ? [] : tried(use, site, undefined);
  const constructors = constructorsOf(type.site);
  const own = constructorSignatures(site).flatMap((signature, index) =>
    constructors[index] && !isVisibleConstructor(constructors[index], type.site, use.site)
      ? []
      : tried(use, site, signature),
  );
  if (own.some(({ verdict }) => verdict === YES)) return own;
  const value = valueOfClassifier(site);
  const others = value.is === "class" ? invoked(use, site, value) : [];
  // The JVM's own class behind one of the standard library has more constructors.
  const isPlatformClass = site.file.isStandard && own.length === 0 && ancestryOf(type.site).others.length > 0;
  return [...own, ...(isPlatformClass ? tried(use, site, undefined) : others)];
}

function isVisibleConstructor(constructor: Site, owner: Site, from: Site): boolean {
  const isPrivate =
    "modifiers" in constructor.node && constructor.node.modifiers.some(({ name }) => name === "private");
  for (let at: Site | undefined = from; isPrivate && at !== owner; at = at.parent) if (!at) return false;
  return true;
}

/** With `receiver`, only extensions count, and without it only the others. */
export function candidatesOf(
  use: Use,
  { site, bindings = NO_BINDINGS }: Found,
  receiver: Type | undefined,
  atBest: Verdict = YES,
): Candidate[] {
  if (!isVisible(site, use.site)) return [];
  if (use.mode === "link") return tried(use, site, undefined);
  if (isClassifier(site)) return receiver ? [] : ofClassifier(use, site);
  const isFunction = keywordOf(site) === "fun";
  if (isFunction && use.mode === "value") return [];
  const isInvoked = !isFunction && use.mode === "call";
  if (isExtension(site) !== (receiver !== undefined) && !(isInvoked && receiver)) return [];
  const signature = withBindings(ownSignature(site), bindings);
  if (!isInvoked) return tried(use, site, signature, receiver, atBest);
  if (!isExtension(site))
    return invoked(use, site, substitute(site.file.binder.declaredType(site), bindings), receiver, atBest);
  const verdict = fits(receiver!, signature.receiver!, signature.variables);
  return verdict === NO ? [] : invoked(use, site, signature.result(), undefined, worst(atBest, verdict));
}
