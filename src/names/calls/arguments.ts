// The arguments of a call, the parameters that take them, and whether each fits its parameter.
import type * as K from "../../klass/nodes.js";
import {
  type Argument,
  best,
  MAYBE,
  NO,
  type Parameter,
  type Signature,
  Site,
  type Type,
  type Verdict,
  worst,
  YES,
} from "../model.js";
import { arrayOf, builtInName } from "../scopes/class-types.js";
import { child, children } from "../scopes/sites.js";
import { typeOfWritten } from "../scopes/written-types.js";
import { inputsOf, nonNull } from "../type-terms.js";
import { functionTypeOf } from "../types/function-types.js";
import { giveUpOn, isSubtype, otherSupertypesOf, upperTypesOf } from "../types/subtyping.js";

/** Without parentheses, labels and annotations. */
export function bare(site: Site): Site {
  let at = site;
  for (;;) {
    const { kind } = at.node;
    if (kind !== "KlassParenthesized" && kind !== "KlassLabeled" && kind !== "KlassAnnotated") return at;
    at = child(at, kind === "KlassParenthesized" ? "expression" : "body")!;
  }
}

export const plainArgument = (value: Site | Type): Argument => ({
  name: undefined,
  isSpread: false,
  isTrailing: false,
  value: value instanceof Site ? bare(value) : value,
});

export function argumentsOf(call: Site): Argument[] {
  const args = children(call, "arguments").map((site): Argument => {
    const { name, spread } = site.node as K.KlassArgument;
    return { name, isSpread: spread, isTrailing: false, value: bare(child(site, "value")!) };
  });
  for (const site of children(call, "lambdas"))
    args.push({ name: undefined, isSpread: false, isTrailing: true, value: bare(site) });
  return args;
}

/** The parameter of each argument. Undefined if their number or their names rule the signature out. */
export function parametersFor(args: readonly Argument[], { parameters }: Signature): Parameter[] | undefined {
  const taken: Parameter[] = [];
  let next = 0;
  for (const { name, isTrailing } of args) {
    const index = isTrailing
      ? parameters.length - 1
      : name === undefined
        ? next
        : parameters.findIndex(({ site }) => (site?.node as K.KlassParameter | undefined)?.name === name);
    const parameter = parameters[index];
    if (!parameter || (parameter.isVararg ? isTrailing : taken.includes(parameter))) return undefined;
    taken.push(parameter);
    if (index === next && (!parameter.isVararg || name !== undefined)) next++;
  }
  return parameters.every((each) => each.hasDefault || each.isVararg || taken.includes(each)) ? taken : undefined;
}

export const isLambda = (value: Site | Type): value is Site<K.KlassLambda> =>
  value instanceof Site && value.node.kind === "KlassLambda";

export const isReference = (value: Site | Type): value is Site<K.KlassCallableReference> =>
  value instanceof Site && value.node.kind === "KlassCallableReference" && value.node.identifier !== undefined;

/** The type that the argument has to have: for a `vararg` that is spread or named, an array. */
export const typeWanted = ({ name, isSpread, value }: Argument, { type, isVararg }: Parameter): Type =>
  isVararg && (isSpread || name !== undefined) && value instanceof Site ? arrayOf(type, value) : type;

/** For a type that is neither a function type nor converted from one. */
function takesAnyFunction(wanted: Type): Verdict {
  if (wanted.is === "inferring") {
    const { declared, exact, upper } = wanted.variable;
    return [...declared, ...exact, ...upper]
      .map((bound) => (bound.is === "function" ? MAYBE : takesAnyFunction(bound)))
      .reduce(worst, YES);
  }
  if (wanted.is === "class")
    return builtInName(wanted) === "Any" || builtInName(wanted) === "Function"
      ? YES
      : wanted.site.file.isStandard &&
          otherSupertypesOf(wanted).length > 0 &&
          !wanted.site.file.packageName.startsWith("kotlin")
        ? MAYBE
        : NO;
  return wanted.is === "free" ? YES : wanted.is === "variable" ? NO : MAYBE;
}

/** What it returns has no say in whether it is applicable. */
function lambdaFits(lambda: Site<K.KlassLambda>, wanted: Type): Verdict {
  const type = functionTypeOf(wanted);
  if (!type) return takesAnyFunction(wanted);
  const { parameters, emptyArrow } = lambda.node;
  const fitsCount =
    parameters.length > 0 || emptyArrow ? type.parameters.length === parameters.length : type.parameters.length < 2;
  if (!fitsCount) return NO;
  if (!parameters.some((each) => each.type)) return YES;
  const fits = (parameter: Site, index: number): Verdict =>
    child(parameter, "type") ? isSubtype(type.parameters[index]!, typeOfWritten(child(parameter, "type")!)) : YES;
  return children(lambda, "parameters").map(fits).reduce(worst, YES);
}

/** The type of a function that a value can be passed as. */
function asFunction(type: Type): Type | undefined {
  const uppers = upperTypesOf(type).flatMap((each) => (each.is === "class" ? otherSupertypesOf(each) : [each]));
  return uppers.find(({ is }) => is === "function");
}

/** With the conversions that only an argument gets: to a `suspend` type, and to a SAM type. */
function valueFits(actual: Type, wanted: Type): Verdict {
  const target = functionTypeOf(wanted);
  const given = target && asFunction(actual);
  if (
    given?.is !== "function" ||
    (wanted.is === "class" &&
      upperTypesOf(actual).some(({ is }) => is === "class") &&
      isSubtype(nonNull(actual), { ...wanted, args: [] }) === YES)
  )
    return isSubtype(actual, wanted);
  const converted = {
    ...given,
    isSuspend: given.isSuspend || target!.isSuspend,
    nullable: actual.nullable ?? false,
    mayBeNonNull: actual.mayBeNonNull ?? false,
  };
  return isSubtype(converted, {
    ...target!,
    nullable: wanted.nullable ?? false,
    isPlatform: wanted.isPlatform ?? false,
  });
}

/** A reference may leave out parameters that have defaults, and drop its result where `Unit` is wanted. */
function referenceFits(reference: Site, wanted: Type): Verdict {
  const [actual, target] = [reference.file.binder.plainReferenceType(reference), functionTypeOf(wanted)];
  if (!target)
    return actual
      ? best(isSubtype(actual, wanted), wanted.is === "class" ? NO : MAYBE)
      : best(takesAnyFunction(wanted), MAYBE);
  const given = actual && asFunction(actual);
  if (given?.is !== "function") return MAYBE;
  if (inputsOf(given).length !== inputsOf(target).length) return NO;
  const result = builtInName(target.result) === "Unit" ? target.result : given.result;
  return valueFits({ ...given, result }, nonNull(wanted));
}

export function argumentFits(argument: Argument, parameter: Parameter): Verdict {
  const { value, isSpread, name } = argument;
  if (isSpread && !parameter.isVararg) return NO;
  const wanted = typeWanted(argument, parameter);
  if (isLambda(value)) return lambdaFits(value, wanted);
  if (isReference(value)) return referenceFits(value, wanted);
  const actual = value instanceof Site ? value.file.binder.typeOf(value) : value;
  if (actual.is === "unknown" && functionTypeOf(wanted)) giveUpOn(wanted);
  const verdict = valueFits(actual, wanted);
  // In an annotation, a named `vararg` may also be given one element.
  return parameter.isVararg && !isSpread && name !== undefined ? best(verdict, MAYBE) : verdict;
}
