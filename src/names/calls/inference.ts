// Completes a call that has been resolved: the types of its lambdas, and the type of its result.
import { mayHold } from "../../core/words.js";
import type * as K from "../../klass/nodes.js";
import { remembered } from "../memo.js";
import {
  type Bindings,
  type Candidate,
  candidatesIn,
  type FunctionType,
  type InferenceVariable,
  type Signature,
  Site,
  type Type,
  UNKNOWN,
  type Verdict,
  YES,
} from "../model.js";
import { anyOrNull, builtInName, builtInType } from "../scopes/class-types.js";
import { jumpTargetOf } from "../scopes/labels.js";
import { child, children, sitesBelow } from "../scopes/sites.js";
import {
  contains,
  functionType,
  hasFree,
  inputsOf,
  mapParts,
  mentions,
  nonNull,
  substitute,
  unprojected,
} from "../type-terms.js";
import { commonType } from "../types/common-type.js";
import { functionTypeOf } from "../types/function-types.js";
import { solved } from "../types/inference-variables.js";
import { giveUpOn, isSubtype } from "../types/subtyping.js";
import { constrain } from "./applicability.js";
import { argumentFits, isLambda, isReference, plainArgument, typeWanted } from "./arguments.js";
import { plainParameter } from "./signatures.js";

const isStatement = ({ node }: Site): boolean =>
  node.kind === "KlassAssignment" ||
  node.kind === "KlassLoopStatement" ||
  node.kind === "KlassDestructuring" ||
  (node.kind === "KlassDeclaration" && node.name !== undefined);

/** The value of a block or a lambda: that of its last statement. */
export function lastValueOf(holder: Site): Type {
  const last = children(holder, "statements").at(-1);
  return last && !isStatement(last) ? holder.file.binder.typeOf(last) : builtInType(holder, "Unit");
}

export const resultOfLambda = remembered((lambda: Site): Type => {
  const types = [lastValueOf(lambda)];
  if (types[0]!.is === "unknown") return UNKNOWN;
  for (const site of sitesBelow(lambda, (node) => mayHold(node, "return@"))) {
    const { node } = site;
    if (node.kind !== "KlassJump" || node.label === undefined || jumpTargetOf(site as Site<K.KlassJump>) !== lambda)
      continue;
    if (!node.value) return builtInType(lambda, "Unit");
    types.push(lambda.file.binder.typeOf(child(site, "value")!));
  }
  return commonType(types);
}, UNKNOWN);

/** A lambda, or a reference whose meaning depends on what it will be called with. */
interface Postponed {
  readonly value: Site;
  readonly wanted: Type;
  readonly type: FunctionType | undefined;
}

function variablesIn(types: readonly Type[]): InferenceVariable[] {
  const found: InferenceVariable[] = [];
  for (const type of types) contains(type, (part) => part.is === "inferring" && found.push(part.variable) < 0);
  return found;
}

const isFree = (type: Type): boolean => type.is === "free";

class Completion {
  readonly #bindings: Bindings;
  readonly #waiting: Postponed[] = [];
  readonly #signature: Signature;
  #hasExpectedType = false;

  constructor(
    private readonly candidate: Candidate,
    private readonly call: Site | undefined,
  ) {
    const { use, parameters } = candidate;
    this.#signature = candidate.signature!;
    this.#bindings = constrain({ ...candidate, signature: this.#signature }).bindings;
    parameters.forEach((parameter, index) => {
      const { value } = use.args![index]!;
      if (!isLambda(value) && !(isReference(value) && !value.file.binder.plainReferenceType(value))) return;
      const wanted = this.inferring(parameter.type);
      this.#waiting.push({ value, wanted, type: functionTypeOf(wanted) });
    });
  }

  inferring(type: Type): Type {
    return substitute(type, this.#bindings);
  }

  /** The `E` of `buildList { add(1) }` is learnt from the calls in the lambda, and any other input has to be known before. */
  #lacksInput({ type }: Postponed): boolean {
    if (!type) return false;
    const { receiver, parameters } = type;
    const isBuilt = (variable: InferenceVariable): boolean =>
      receiver !== undefined && receiver.is !== "inferring" && variablesIn([receiver]).includes(variable);
    const inputs = [...parameters, ...(receiver?.is === "inferring" ? [receiver] : [])];
    return variablesIn(inputs).some((variable) => !isBuilt(variable) && isFree(solved({ is: "inferring", variable })));
  }

  #expect(asksCall: boolean): void {
    const expected = !this.#hasExpectedType && this.call?.file.binder.expectedType(this.call, asksCall);
    if (!expected) return;
    this.#hasExpectedType = true;
    const result = this.inferring(this.#signature.result());
    if (expected.is === "unknown") giveUpOn(result);
    else isSubtype(nonNull(result), expected);
  }

  #build(lambda: Site, variables: readonly InferenceVariable[]): void {
    const adjust = (type: Type): Type => {
      const variable = type.is === "free" && variables.find(({ site }) => site === type.site);
      return variable ? { ...type, is: "inferring", variable } : mapParts(type, adjust);
    };
    for (const site of sitesBelow(lambda)) {
      if (site.node.kind !== "KlassCall") continue;
      const { callee } = site.node;
      const isOnThis = callee.kind === "KlassNavigation" && callee.receiver.kind === "KlassThis";
      const [only, other] =
        isOnThis || callee.kind === "KlassIdentifier" ? candidatesIn(site.file.binder.meaningOf(site)) : [];
      if (!only?.signature || !(isOnThis || only.implicitReceiver === lambda)) continue;
      if (other) for (const variable of variables) giveUpOn({ is: "inferring", variable });
      else constrain({ ...only, signature: only.signature }, adjust);
    }
  }

  #analyse(postponed: Postponed): void {
    const { value, wanted, type } = postponed;
    const { binder } = value.file;
    this.#waiting.splice(this.#waiting.indexOf(postponed), 1);
    if (!isLambda(value)) {
      if (variablesIn([wanted]).length > 0) argumentFits(plainArgument(binder.typeOf(value)), plainParameter(wanted));
      return;
    }
    // For a plain `T`, only the place of the call can say what kind of function the lambda is.
    if (!type) return;
    const built = variablesIn(type.receiver ? [type.receiver] : []).filter((variable) =>
      isFree(solved({ is: "inferring", variable })),
    );
    if (built.length > 0) this.#build(value, built);
    if (variablesIn([type.result]).length > 0) isSubtype(resultOfLambda(value), type.result);
  }

  /** Analyses the postponed arguments that can say something of `variables`, as far as their own inputs are known. */
  #analyseFor(variables: readonly InferenceVariable[] | undefined, stop?: Postponed): void {
    const tells = ({ wanted, type }: Postponed): boolean =>
      !variables ||
      variablesIn(type ? [type.result, type.receiver ?? UNKNOWN] : [wanted]).some((variable) =>
        variables.includes(variable),
      );
    for (const postponed of [...this.#waiting]) {
      if (postponed === stop) break;
      if (!tells(postponed) || !this.#waiting.includes(postponed)) continue;
      if (this.#lacksInput(postponed)) this.#expect(false);
      if (!this.#lacksInput(postponed)) this.#analyse(postponed);
    }
  }

  /** What is expected of the argument at `index`. */
  expectedAt(index: number): Type {
    const argument = this.candidate.use.args![index]!;
    const wanted = this.inferring(typeWanted(argument, this.candidate.parameters[index]!));
    const own = this.#waiting.find(({ value }) => value === argument.value);
    if (!own?.type) {
      if (hasFree(solved(wanted))) this.#expect(true);
      return solved(wanted);
    }
    const inputs = inputsOf(own.type);
    this.#analyseFor(variablesIn(inputs), own);
    if (inputs.some((input) => hasFree(solved(input)))) this.#expect(false);
    if (this.#lacksInput(own)) this.#expect(true);
    return solved(own.type);
  }

  result(): Type {
    this.#analyseFor(undefined);
    return solved(this.inferring(this.#signature.result()));
  }
}

/** The type that is expected of an argument. For a lambda, its inputs are known as far as they can be. */
export function expectedOf(candidate: Candidate, value: Site, call: Site): Type | undefined {
  const index = candidate.use.args?.findIndex((argument) => argument.value === value) ?? -1;
  const parameter = candidate.parameters[index];
  if (!parameter) return undefined;
  const isPlain = !mentions(parameter.type, candidate.signature!.variables);
  return isPlain
    ? typeWanted(candidate.use.args![index]!, parameter)
    : new Completion(candidate, call).expectedAt(index);
}

/** `call` is the whole call, whose place may say what is expected of it. */
export function resultOf(candidate: Candidate, call?: Site): Type {
  const { signature } = candidate;
  const written = signature?.result() ?? UNKNOWN;
  const result =
    signature && mentions(written, signature.variables) ? new Completion(candidate, call).result() : written;
  // All that is known of what a `MutableList<in T>` holds is that it is something.
  if (result.projection === "in") return anyOrNull(candidate.use.site);
  return result.is === "star" ? UNKNOWN : unprojected(result);
}

/** For overloads that differ only in what their lambda returns, as those of `sumOf` and `flatMap` do. */
export function lambdaResultFits(candidate: Candidate): Verdict {
  const { use, parameters, signature } = candidate;
  const index = use.args?.findIndex(({ value }) => isLambda(value) || isReference(value)) ?? -1;
  if (index < 0 || !signature) return YES;
  const value = use.args![index]!.value as Site;
  const { bindings } = constrain({ ...candidate, signature });
  const wanted = functionTypeOf(substitute(parameters[index]!.type, bindings));
  if (!wanted || builtInName(wanted.result) === "Unit") return YES;
  if (value instanceof Site && !isLambda(value))
    return argumentFits(
      plainArgument(value.file.binder.typeOf(value)),
      plainParameter(functionType(inputsOf(wanted), wanted.result)),
    );
  return isSubtype(resultOfLambda(value), wanted.result);
}
