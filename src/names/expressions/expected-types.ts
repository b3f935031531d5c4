// What the place of an expression asks of it.
import type * as K from "../../klass/nodes.js";
import { bare } from "../calls/arguments.js";
import { expectedOf } from "../calls/inference.js";
import { type Candidate, candidatesIn, type Site, type Type, UNKNOWN } from "../model.js";
import { builtInName } from "../scopes/class-types.js";
import { has, keywordOf } from "../scopes/declarations.js";
import { jumpTargetOf } from "../scopes/labels.js";
import { child } from "../scopes/sites.js";
import { typeOfWritten } from "../scopes/written-types.js";
import { isSameType, orNull } from "../type-terms.js";

/** A type, `missing` where a missing library decides, or `none` where nothing is asked. */
export type Expectation = Type | "missing" | "none";

/** Up to this many members of the files are asked what they would take, where the receiver is not known. */
const MOST_NAMESAKES = 12;

function ofCandidate(candidate: Candidate, value: Site, call: Site): Expectation {
  const type = expectedOf(candidate, value, call);
  if (type) return type.is === "free" ? "none" : type;
  return candidate.target?.file.isLibrary ? "missing" : UNKNOWN;
}

function asArgument(call: Site, value: Site): Expectation[] {
  const meaning = call.file.binder.meaningOf(call);
  const namesakes = meaning.status === "open" && meaning.namesakes ? meaning.namesakes.candidates(MOST_NAMESAKES) : [];
  if (!namesakes) return [UNKNOWN];
  const candidates = [...candidatesIn(meaning), ...namesakes];
  const expected = candidates.map((candidate) => ofCandidate(candidate, bare(value), call));
  // A missing library's function that is named like one of a known library takes its lambda as that does.
  const mayBeMissing =
    meaning.status === "open" && meaning.mayBeElsewhere && !candidates.some(({ target }) => target?.file.isLibrary);
  return candidates.length === 0 || mayBeMissing ? [...expected, "missing"] : expected;
}

function byDeclaration(declaration: Site): Expectation[] {
  const owner = keywordOf(declaration) === "get" && !child(declaration, "type") ? declaration.parent! : declaration;
  const type = child(owner, "type");
  return [type ? typeOfWritten(type) : "none"];
}

function asResult(owner: Site): Expectation[] {
  if (owner.node.kind !== "KlassLambda") return byDeclaration(owner);
  const { receiver, result } = owner.file.binder.shapeOf(owner);
  if (result.is === "free" || builtInName(result) === "Unit") return ["none"];
  return [result.is === "unknown" && receiver === "missing" ? "missing" : result];
}

/** The expression whose place decides for this one, as an `if` does for its branches. */
function passedOnTo(site: Site): Site | undefined {
  const { parent, field } = site;
  switch (parent?.node.kind) {
    case "KlassParenthesized":
    case "KlassLabeled":
    case "KlassAnnotated":
    case "KlassCatch":
      return parent;
    case "KlassIf":
    case "KlassWhenEntry":
    case "KlassWhen":
    case "KlassTry":
      return /^(?:\w+Branch|body|entries|catches)$/.test(field) ? parent : undefined;
    case "KlassBinary":
      return parent.node.operator === "?:" ? parent : undefined;
    case "KlassBlock": {
      const isValue = !parent.node.expressionBody && parent.parent!.node.kind !== "KlassDeclaration";
      return isValue && parent.node.statements.at(-1) === site.node ? parent : undefined;
    }
    default:
      return undefined;
  }
}

/** One for each thing that the place may be. Without `asksCall`, an argument's place asks nothing. */
export function expectationsAt(expression: Site, asksCall: boolean): Expectation[] {
  let site = expression;
  for (let next = passedOnTo(site); next; next = passedOnTo(site)) site = next;
  const { parent, field } = site;
  const ofCall = (call: Site): Expectation[] => (asksCall ? asArgument(call, site) : ["none"]);
  switch (parent?.node.kind) {
    case "KlassArgument":
      return ofCall(parent.parent!);
    case "KlassCall":
      return field === "callee" ? ["none"] : ofCall(parent);
    case "KlassIndex":
      return field === "indices" ? ofCall(parent) : ["none"];
    case "KlassBinary":
      return field === "right" &&
        parent.node.operatorFunction !== undefined &&
        parent.node.operatorFunction !== "contains"
        ? ofCall(parent)
        : ["none"];
    case "KlassAssignment":
      if (field === "left") return ["none"];
      return parent.node.operatorFunction === undefined
        ? [site.file.binder.typeOf(child(parent, "left")!)]
        : ofCall(parent);
    case "KlassBlock":
      return parent.node.expressionBody ? byDeclaration(parent.parent!) : ["none"];
    case "KlassLambda":
      return parent.node.statements.at(-1) === site.node ? asResult(parent) : ["none"];
    case "KlassJump": {
      const target = jumpTargetOf(parent as Site<K.KlassJump>);
      return target ? asResult(target) : [UNKNOWN];
    }
    case "KlassDeclaration":
      if (field === "delegate") return [child(parent, "type") ? UNKNOWN : "none"];
      return field === "initializer" && !has(parent, "vararg") ? byDeclaration(parent) : [UNKNOWN];
    case "KlassInheritance":
      return [typeOfWritten(child(parent, "type")!)];
    case "KlassTypeOperation":
      return parent.node.operator === "as" && site.node.kind === "KlassCall"
        ? [orNull(typeOfWritten(child(parent, "type")!))]
        : ["none"];
    default:
      return ["none"];
  }
}

export function expectedType(expression: Site, asksCall: boolean): Type | undefined {
  const [first = "none", ...others] = expectationsAt(expression, asksCall);
  const isSame = (other: Expectation): boolean =>
    typeof other === "object" && typeof first === "object" ? isSameType(first, other) : other === first;
  if (first === "missing" || !others.every(isSame)) return UNKNOWN;
  return first === "none" ? undefined : first;
}
