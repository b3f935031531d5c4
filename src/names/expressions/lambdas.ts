// What a lambda is expected to be: that gives it its receiver and the types of its parameters.
import { FREE, type LambdaShape, type Site, type Type, UNKNOWN } from "../model.js";
import { isSameType, NO_TYPES, settled, unprojected } from "../type-terms.js";
import { functionTypeOf } from "../types/function-types.js";
import { type Expectation, expectationsAt } from "./expected-types.js";

export const UNKNOWN_SHAPE: LambdaShape = {
  receiver: UNKNOWN,
  contexts: [UNKNOWN],
  parameters: undefined,
  result: UNKNOWN,
};

const PLAIN_SHAPE: LambdaShape = { receiver: undefined, contexts: NO_TYPES, parameters: NO_TYPES, result: FREE };

/** What a builder's lambda gets may hold a type that is still free, but cannot itself be one. */
export const asLambdaInput = (type: Type): Type =>
  type.is === "free" || type.is === "star" ? UNKNOWN : settled(unprojected(type));

function shapeFor(expected: Expectation): LambdaShape {
  if (expected === "none") return PLAIN_SHAPE;
  if (expected === "missing" || expected.is === "missing") return { ...UNKNOWN_SHAPE, receiver: "missing" };
  if (expected.is === "unknown") return UNKNOWN_SHAPE;
  const type = functionTypeOf(expected);
  if (!type) return PLAIN_SHAPE;
  const { receiver, contexts, parameters, result } = type;
  return { receiver: receiver && asLambdaInput(receiver), contexts, parameters, result };
}

const either = (a: Type, b: Type): Type => (isSameType(a, b) ? a : UNKNOWN);

function eitherReceiver(a: LambdaShape["receiver"], b: LambdaShape["receiver"]): LambdaShape["receiver"] {
  if (a === b) return a;
  if (typeof a === "object" && typeof b === "object") return either(a, b);
  const isNoneOfOurs = (receiver: typeof a): boolean => typeof receiver !== "object" || receiver.is === "missing";
  return isNoneOfOurs(a) && isNoneOfOurs(b) ? "missing" : UNKNOWN;
}

/** What all the things that may be expected of it have in common. */
export const shapeAt = (lambda: Site): LambdaShape =>
  expectationsAt(lambda, true)
    .map(shapeFor)
    .reduce((a, b) => ({
      receiver: eitherReceiver(a.receiver, b.receiver),
      contexts: a.contexts.length + b.contexts.length > 0 ? [UNKNOWN] : NO_TYPES,
      parameters:
        a.parameters?.length === b.parameters?.length
          ? a.parameters?.map((type, index) => either(type, b.parameters![index]!))
          : undefined,
      result: either(a.result, b.result),
    }));
