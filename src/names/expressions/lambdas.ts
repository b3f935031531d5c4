// What a lambda is expected to be: that gives it its receiver and the types of its parameters.
import type * as K from "../../klass/nodes.js";
import { typeOfWritten } from "../scopes/classifiers.js";
import { has, keywordOf } from "../scopes/declarations.js";
import { inferred } from "../calls/inference.js";
import { type Candidate, type LambdaShape, type Site, type Type, UNKNOWN } from "../model.js";
import { bare } from "../calls/overloads.js";
import { labelTargetOf } from "../scopes/implicit-receivers.js";
import { functionTypeOf } from "../calls/signatures.js";
import { child } from "../scopes/sites.js";
import { isSameType, substitute } from "../scopes/type-terms.js";

/** For each thing that the place may want: a type, `library` where a library decides, or `free` where nothing is wanted. */
type Wanted = Type | "library" | "free";

function wantedBy(candidate: Candidate, value: Site): Wanted {
  const parameter = candidate.parameters[candidate.args.findIndex((argument) => argument.value === value)];
  if (!parameter) return candidate.target?.file.isStandard === false || !candidate.target ? UNKNOWN : "library";
  const { type } = parameter;
  const wanted = substitute(type, inferred(candidate, false));
  // A type parameter alone takes any lambda, unless something else has settled it.
  return type.is === "variable" && wanted.is === "unknown" ? UNKNOWN : wanted;
}

function wantedAsArgument(call: Site, value: Site): Wanted[] {
  const meaning = call.file.binder.meaningOf(call);
  const fits = ("fits" in meaning && meaning.fits) || [];
  const wanted = fits.map((candidate) => wantedBy(candidate, bare(value)));
  if (meaning.status === "open" && meaning.more) return [UNKNOWN];
  // A library's function that is named like those of the standard library takes its lambda as they do.
  const mayBeLibrarys =
    meaning.status === "open" && meaning.mayBeElsewhere && !fits.some(({ target }) => target?.file.isStandard);
  return fits.length === 0 || mayBeLibrarys ? [...wanted, "library"] : wanted;
}

function declaredOrFree(declaration: Site): Wanted[] {
  const owner = keywordOf(declaration) === "get" && !child(declaration, "type") ? declaration.parent! : declaration;
  const type = child(owner, "type");
  return [type ? typeOfWritten(type) : "free"];
}

function wantedAsResult(owner: Site): Wanted[] {
  if (owner.node.kind !== "KlassLambda") return declaredOrFree(owner);
  const { receiver, result } = owner.file.binder.shapeOf(owner);
  return [result.is === "unknown" && receiver === "library" ? "library" : result];
}

function targetOfReturn(jump: Site<K.KlassJump>): Site | undefined {
  const { label } = jump.node;
  if (label !== undefined) return labelTargetOf(jump, label);
  for (let at = jump.parent; at; at = at.parent) if (/^(?:fun|get)$/.test(keywordOf(at) ?? "")) return at;
  return undefined;
}

function wantedAt(site: Site): Wanted[] {
  const { parent, field } = site;
  if (!parent) return ["free"];
  const { node } = parent;
  switch (node.kind) {
    case "KlassArgument":
      return wantedAsArgument(parent.parent!, site);
    case "KlassCall":
      return field === "callee" ? ["free"] : wantedAsArgument(parent, site);
    case "KlassBinary":
      if (node.operator === "?:") return wantedAt(parent);
      return field === "right" && node.operatorFunction !== undefined ? wantedAsArgument(parent, site) : ["free"];
    case "KlassParenthesized":
    case "KlassLabeled":
    case "KlassAnnotated":
    case "KlassIf":
    case "KlassWhenEntry":
    case "KlassWhen":
    case "KlassTry":
    case "KlassCatch":
      return wantedAt(parent);
    case "KlassBlock":
      if (node.expressionBody) return declaredOrFree(parent.parent!);
      return node.statements.at(-1) === site.node && parent.parent!.node.kind !== "KlassDeclaration"
        ? wantedAt(parent)
        : ["free"];
    case "KlassLambda":
      return node.statements.at(-1) === site.node ? wantedAsResult(parent) : ["free"];
    case "KlassJump": {
      const target = targetOfReturn(parent as Site<K.KlassJump>);
      return target ? wantedAsResult(target) : [UNKNOWN];
    }
    case "KlassDeclaration":
      return field === "initializer" && !has(parent, "vararg") ? declaredOrFree(parent) : [UNKNOWN];
    case "KlassAssignment":
      return [node.operator === "=" ? site.file.binder.typeOf(child(parent, "left")!) : UNKNOWN];
    case "KlassInheritance":
      return [typeOfWritten(child(parent, "type")!)];
    default:
      return ["free"];
  }
}

export const UNKNOWN_SHAPE: LambdaShape = { receiver: UNKNOWN, parameters: undefined, result: UNKNOWN };

function shapeFor(wanted: Wanted): LambdaShape {
  if (wanted === "library" || (wanted !== "free" && wanted.is === "library"))
    return { ...UNKNOWN_SHAPE, receiver: "library" };
  if (wanted !== "free" && wanted.is === "unknown") return UNKNOWN_SHAPE;
  const type = wanted === "free" ? undefined : functionTypeOf(wanted.is === "all" ? wanted.types.at(-1)! : wanted);
  return type ?? { receiver: undefined, parameters: [], result: UNKNOWN };
}

const either = (a: Type, b: Type): Type => (isSameType(a, b) ? a : UNKNOWN);

function eitherReceiver(a: LambdaShape["receiver"], b: LambdaShape["receiver"]): LambdaShape["receiver"] {
  if (a === b) return a;
  if (typeof a === "object" && typeof b === "object") return either(a, b);
  const isNoneOfOurs = (receiver: typeof a): boolean => typeof receiver !== "object" || receiver.is === "library";
  return isNoneOfOurs(a) && isNoneOfOurs(b) ? "library" : UNKNOWN;
}

/** What all the things that may be wanted of it have in common. */
export const shapeAt = (lambda: Site): LambdaShape =>
  wantedAt(lambda)
    .map(shapeFor)
    .reduce((a, b) => ({
      receiver: eitherReceiver(a.receiver, b.receiver),
      parameters:
        a.parameters?.length === b.parameters?.length
          ? a.parameters?.map((type, index) => either(type, b.parameters![index]!))
          : undefined,
      result: either(a.result, b.result),
    }));
