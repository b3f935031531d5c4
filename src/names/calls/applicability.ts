// Whether a signature is applicable to a use: by its receiver, its context and its arguments.
import {
  type Bindings,
  type Candidate,
  MAYBE,
  NO,
  type Parameter,
  type Signature,
  type Site,
  type Type,
  type Use,
  type Verdict,
  worst,
  YES,
} from "../model.js";
import { isFinal } from "../scopes/class-types.js";
import { contextValuesAt } from "../scopes/implicit-receivers.js";
import { hasOtherForms } from "../scopes/platforms.js";
import { ancestryOf } from "../scopes/supertypes.js";
import { NO_BINDINGS, substitute } from "../type-terms.js";
import { inferring } from "../types/inference-variables.js";
import { isSubtype } from "../types/subtyping.js";
import { argumentFits, parametersFor } from "./arguments.js";

type Attempt = Pick<Candidate, "use" | "receiver" | "parameters"> & { readonly signature: Signature };

function contextFits(wanted: Type, site: Site, bindings: Bindings, { variables }: Signature): Verdict {
  let verdict: Verdict = NO;
  for (const value of contextValuesAt(site)) {
    // Only the value that is taken may leave its constraints.
    const fit = value === "missing" ? MAYBE : isSubtype(value, substitute(wanted, inferring(variables)));
    if (fit === YES) return isSubtype(value as Type, substitute(wanted, bindings));
    if (fit === MAYBE) verdict = MAYBE;
  }
  return verdict;
}

/**
 * Sets up the constraints on the call's type parameters, apart from the results of its lambdas.
 * `adjust` may replace parts of the types that the candidate was found with.
 */
export function constrain(
  { use, signature, receiver, parameters }: Attempt,
  adjust?: (type: Type) => Type,
): { verdict: Verdict; bindings: Bindings } {
  const { variables, outer } = signature;
  const bindings = variables.length === 0 ? NO_BINDINGS : inferring(variables, use.typeArguments, outer);
  const wanted = (type: Type): Type => substitute(adjust ? adjust(type) : type, bindings);
  let verdict =
    receiver && signature.receiver ? isSubtype(adjust?.(receiver) ?? receiver, wanted(signature.receiver)) : YES;
  for (let index = 0; index < parameters.length && verdict !== NO; index++) {
    const parameter = parameters[index]!;
    const type = wanted(parameter.type);
    const fit = argumentFits(use.args![index]!, type === parameter.type ? parameter : { ...parameter, type });
    // Nothing can be passed for the `out T` of a `MutableList<out T>`, but our `out` may stand for a type that we lost.
    verdict = worst(verdict, parameter.type.projection === "out" ? worst(fit, MAYBE) : fit);
  }
  if (use.mode !== "reference")
    for (const context of signature.contexts)
      if (verdict !== NO) verdict = worst(verdict, contextFits(context, use.site, bindings, signature));
  return { verdict, bindings };
}

/** A quick no for most of the standard library's overloads, which are for other receivers. */
function isForAnotherClass(receiver: Type, wanted: Type): boolean {
  if (receiver.is !== "class" || wanted.is !== "class" || receiver.adaptsTo || wanted.isPlatform) return false;
  if (hasOtherForms(receiver.site) || hasOtherForms(wanted.site)) return false;
  const { classes, others } = ancestryOf(receiver.site);
  return !classes.has(wanted.site) && (others.length === 0 || isFinal(wanted.site)) && classes.size > 1;
}

const NO_PARAMETERS: readonly Parameter[] = [];

/** A candidate, unless the use rules it out. Without a signature, nothing is known of how it can be used. */
export function tried(
  use: Use,
  target: Site | undefined,
  signature: Signature | undefined,
  receiver?: Type,
  atBest: Verdict = YES,
): Candidate[] {
  if (!signature)
    return [{ use, target, signature, receiver, parameters: NO_PARAMETERS, verdict: worst(atBest, MAYBE) }];
  if (receiver && signature.receiver && isForAnotherClass(receiver, signature.receiver)) return [];
  const { args, typeArguments, mode } = use;
  const parameters = args && mode !== "value" ? parametersFor(args, signature) : NO_PARAMETERS;
  if (!parameters || (typeArguments.length > 0 && typeArguments.length !== signature.variables.length)) return [];
  // Which function a reference means depends on the type that is expected of it.
  const limit = mode === "reference" && !args ? worst(atBest, MAYBE) : atBest;
  const verdict = worst(limit, constrain({ use, signature, receiver, parameters }).verdict);
  return verdict === NO ? [] : [{ use, target, signature, receiver, parameters, verdict }];
}
