// Code that parses where a rewrite puts it, and that the compiler does not take there or that gives another value.
import type * as K from "../../klass/nodes.js";
import { isLambda } from "../../klass/predicates.js";
import { finalTypeOf } from "../../names/expressions/final-types.js";
import { candidatesIn, type Site } from "../../names/model.js";
import { callTaking, isInlined } from "../../names/project/edit-checks/inlining.js";
import { builtInName } from "../../names/scopes/class-types.js";
import { has, keywordOf } from "../../names/scopes/declarations.js";
import { quoted } from "../fitting.js";
import { holdsStatement, isConditional, isExpression } from "../places.js";
import type { Comparison, Finding, Problem } from "./findings.js";
import { isAssigned } from "../../names/expressions/uses.js";

const isLast = ({ node, parent }: Site): boolean => (parent!.node as K.KlassBlock).statements.at(-1) === node;

/** Whether something takes its value. Undefined for the result of a lambda of which too little is known. */
export function isValueUsed(site: Site): boolean | undefined {
  for (let at = site; ;) {
    const parent = at.parent!;
    const { kind } = parent.node;
    const passesOn =
      (at.field === "body" && /^Klass(?:WhenEntry|Try|Catch|Labeled|Annotated)$/.test(kind)) ||
      /^(?:\w+Branch|catches)$/.test(at.field) ||
      (at.field === "entries" && kind === "KlassWhen");
    if (passesOn || (kind === "KlassBlock" && !parent.node.expressionBody && isLast(at))) {
      if (parent.node.kind === "KlassIf" && !parent.node.elseBranch) return false;
      at = parent;
    } else if (kind === "KlassLambda" && at.field === "statements" && isLast(at)) {
      const { result, parameters } = parent.file.binder.shapeOf(parent);
      if (builtInName(result) === "Unit") return false;
      if (result.is === "class") return builtInName(result) === "Any" ? undefined : true;
      const call = callTaking(parent);
      const isCallUsed = !call || isValueUsed(call);
      return isCallUsed && !parameters ? undefined : isCallUsed;
    } else return at.node.kind !== "KlassBlock" && at.field !== "members" && !holdsStatement(parent.node, at.field);
  }
}

function hasValue(node: K.KlassNode | undefined): boolean {
  if (node?.kind === "KlassIf")
    return node.elseBranch?.kind === "KlassIf" ? hasValue(node.elseBranch) : !!node.elseBranch;
  return node !== undefined && isExpression(node);
}

const isName = ({ kind }: K.KlassNode): boolean => kind === "KlassIdentifier" || kind === "KlassNavigation";

/** A captured call of a `suspend` function needs each new lambda around it to be inlined, or to suspend too. */
export function blockedSuspension(call: Site, { draft }: Comparison): Finding[] {
  for (let at = call.parent; at && keywordOf(at) !== "fun"; at = at.parent) {
    if (at.node.kind !== "KlassLambda") continue;
    const rewrite = draft.owners.get(at.node);
    if (!rewrite) return [];
    const callees = candidatesIn(call.file.binder.meaningOf(call));
    if (callees.length === 0 || !callees.every(({ target }) => target && has(target, "suspend"))) return [];
    const isInPlace = isInlined(at);
    if (isInPlace) continue;
    const wanted = at.file.binder.expectedType(at, true);
    const isBlocked = isInPlace === false && wanted?.is === "function" && !wanted.isSuspend;
    return isBlocked
      ? [{ rewrite, message: `${quoted(call.node)} suspends, which the new lambda cannot`, isSure: true }]
      : [];
  }
  return [];
}

/** For captured code, whose parent is now the replacement's. */
export function problemOfMoved(before: Site, after: Site): Problem | undefined {
  const { node, field } = after;
  const sure = (what: string): Problem => ({ message: `${quoted(before.node)} ${what}`, isSure: true });
  const takesSuper = field === "receiver" || (field === "callee" && after.parent!.field === "delegation");
  if (node.kind === "KlassSuper" && !takesSuper) return sure("is no value");
  const isStatement = holdsStatement(after.parent!.node, field);
  if (node.kind === "KlassIf" && !hasValue(node) && !isStatement) return sure("has no `else`, so it is no value");
  if (
    node.kind === "KlassJump" &&
    isConditional(before.parent!.node, before.field) &&
    !isConditional(after.parent!.node, field) &&
    !isStatement
  )
    return sure("would always run");
  const wasArgument = before.field === "lambdas" || before.parent!.node.kind === "KlassArgument";
  if (isLambda(node) && wasArgument && after.parent!.node.kind === "KlassLambda")
    return { ...sure("would be wrapped in another lambda"), isSure: before.field === "lambdas" };
  return undefined;
}

/** For a rewrite as a whole: `before` is the last node that it replaces, and `nodes` are what it gives. */
export function problemOfPlace(before: Site, nodes: readonly K.KlassNode[]): Problem | undefined {
  const last = nodes.at(-1);
  if (!isExpression(before.node)) return undefined;
  if (last && before.field === "callee" && isName(before.node) && !isName(last))
    return { message: "it is the name of a call, which the replacement is not", isSure: true };
  if (last && isAssigned(before) && !isName(last) && last.kind !== "KlassIndex")
    return { message: "it is assigned to, which the replacement cannot be", isSure: true };
  const isUsed = !hasValue(last) && hasValue(before.node) && isValueUsed(before);
  if (isUsed === false) return undefined;
  const type = finalTypeOf(before);
  if (builtInName(type) === "Unit" && before.parent!.node.kind === "KlassLambda") return undefined;
  const isSure = isUsed === true;
  // What is removed without a trace is as good as always there for its effect.
  if (!last && !isSure) return undefined;
  return { message: `its value ${isSure ? "is" : "may be"} used, and the replacement has none`, isSure };
}
