// Whether a jump may leave a lambda, which it may only if the lambda is inlined.
import type * as K from "../../../klass/nodes.js";
import { candidatesIn, type Candidate, type Site } from "../../model.js";
import { has, keywordOf } from "../../scopes/declarations.js";
import { isFunctionLiteral, passesLabelOn } from "../../scopes/labels.js";

/** The call that a lambda is passed to. */
export function callTaking(lambda: Site): Site | undefined {
  let at = lambda;
  while (passesLabelOn(at.parent!.node) || at.parent!.node.kind === "KlassLabeled") at = at.parent!;
  const { node } = at.parent!;
  const isCall = node.kind === "KlassCall" ? at.field !== "callee" : node.kind === "KlassBinary" && node.infix;
  return isCall ? at.parent : undefined;
}

/** Undefined where the function that takes it is not known. */
export function isInlined(lambda: Site): boolean | undefined {
  const call = isFunctionLiteral(lambda) && callTaking(lambda);
  if (!call) return false;
  const inlines = ({ use, parameters, signature, isInvoked }: Candidate): boolean | undefined => {
    if (!signature) return undefined;
    const parameter = parameters[use.args?.findIndex(({ value }) => value === lambda) ?? -1]?.site;
    const isKeptOut = parameter !== undefined && (has(parameter, "noinline") || has(parameter, "crossinline"));
    return !isInvoked && !isKeptOut && signature.declaration !== undefined && has(signature.declaration, "inline");
  };
  const [first, ...others] = candidatesIn(call.file.binder.meaningOf(call)).map(inlines);
  return others.every((other) => other === first) ? first : undefined;
}

/** The lambdas and functions that a jump leaves on the way to its target, the nearest first. */
export function functionsLeft(jump: Site<K.KlassJump>, target: Site): Site[] {
  const left: Site[] = [];
  for (let at = jump.parent; at && at !== target; at = at.parent)
    if (at.node.kind === "KlassLambda" || /^(?:fun|get|set|init)$/.test(keywordOf(at) ?? "")) left.push(at);
  return left;
}
