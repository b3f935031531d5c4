// The type arguments of a call, as far as its receiver, arguments and lambdas plainly show them.
import { mayHold } from "../../core/words.js";
import type * as K from "../../klass/nodes.js";
import { type Bindings, type Candidate, remembered, type Site, type Type, UNKNOWN } from "../model.js";
import { functionTypeOf } from "./signatures.js";
import { child, children, sitesBelow } from "../scopes/sites.js";
import { commonType, supertypesOf } from "../types/subtyping.js";
import {
  haveOneHead,
  mentions,
  NO_BINDINGS,
  nonNull,
  partsOf,
  standardType,
  substitute,
} from "../scopes/type-terms.js";

/** What `variable` has to cover where `actual` is given for `wanted`. */
function evidence(variable: Site, wanted: Type, actual: () => Type): Type[] {
  if (!mentions(wanted, variable)) return [];
  const type = actual();
  if (wanted.is === "variable") return [wanted.nullable ? nonNull(type) : type];
  const same = supertypesOf(type).find((supertype) => haveOneHead(supertype, wanted));
  if (!same) return type.is === "nothing" ? [] : [UNKNOWN];
  // What a function takes says only how narrow the variable can be.
  const first = wanted.is === "function" ? partsOf(wanted).length - 1 : 0;
  return partsOf(wanted).flatMap((part, index) =>
    index < first ? [] : evidence(variable, part, () => partsOf(same)[index] ?? UNKNOWN),
  );
}

const isLabeledReturn = (node: K.KlassNode): boolean =>
  node.kind === "KlassJump" && node.jumpType === "return" && node.label !== undefined;

const resultOfLambda = remembered((lambda: Site): Type => {
  const last = children(lambda, "statements").at(-1);
  if (!last) return standardType(lambda, "Unit");
  const { binder } = lambda.file;
  const types = [binder.typeOf(last)];
  if (types[0]!.is === "unknown") return UNKNOWN;
  // A return of an inner lambda counts too, which can only make the result unknown.
  const mayReturn = (node: K.KlassNode): boolean => mayHold(node, "return@");
  for (const site of sitesBelow(lambda, mayReturn)) {
    const value = isLabeledReturn(site.node) && child(site, "value");
    if (value) types.push(binder.typeOf(value));
  }
  return commonType(types);
}, UNKNOWN);

/** Without `withLambdas`, what only a lambda's result could show is unknown, so that the lambda can ask for its own types. */
export function inferred(
  { signature, receiver, args, parameters, typeArguments }: Candidate,
  withLambdas: boolean,
): Bindings {
  if (!signature || signature.variables.length === 0) return NO_BINDINGS;
  const typeFor = (variable: Site): Type => {
    const found = signature.receiver && receiver ? evidence(variable, signature.receiver, () => receiver) : [];
    args.forEach(({ value, isSpread }, index) => {
      const wanted = parameters[index]!.type;
      if (value.node.kind !== "KlassLambda")
        return void found.push(
          ...evidence(variable, wanted, () => (isSpread ? UNKNOWN : value.file.binder.typeOf(value))),
        );
      const result = withLambdas && functionTypeOf(wanted)?.result;
      if (result) found.push(...evidence(variable, result, () => resultOfLambda(value)));
    });
    return { ...commonType(found.slice(0, 50)), isLiteral: false };
  };
  return new Map(signature.variables.map((variable, index) => [variable, typeArguments[index] ?? typeFor(variable)]));
}

export function resultOf(candidate: Candidate): Type {
  const { signature } = candidate;
  const result = signature?.result() ?? UNKNOWN;
  return signature?.variables.some((variable) => mentions(result, variable))
    ? substitute(result, inferred(candidate, true))
    : result;
}
