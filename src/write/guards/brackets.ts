// The parentheses, braces or empty body that a node needs in its place.
import { listOf, originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import { isParsed, originalOf } from "../../klass/origins.js";
import { buildNode, fieldsOf } from "../../klass/shape.js";
import { lacksBody } from "./edges.js";
import { type Brackets, bracketsFor, breaksOutsideBrackets, isOperation, PARENTHESES } from "./precedence.js";
import { code, type NodeStep, type Step } from "../steps.js";

const BRACKETED_FIELDS = new Set([
  "arguments",
  "indices",
  "elements",
  "condition",
  "conditions",
  "subject",
  "iterable",
]);

function isDisplaced({ node, parent, field, home }: NodeStep): boolean {
  if (!parent || home || isParsed(parent)) return false;
  return !originOf(parent) || !listOf(fieldsOf(originalOf(parent))[field]).includes(originalOf(node));
}

/** Only before a statement does a line break make an annotation cover a whole operation. */
export function withAnnotationsReach(step: NodeStep): NodeStep {
  const { node, field } = step;
  if (node.kind !== "KlassAnnotated" || !isOperation(node.body) || field === "statements" || !isDisplaced(step))
    return step;
  return {
    ...step,
    node: node.copy({ body: buildNode("KlassParenthesized", { expression: node.body }) as K.KlassBody }),
  };
}

function bracketsAt(step: NodeStep, reusesSource: boolean): Brackets | undefined {
  const { node, parent, field, home, parenthesize } = step;
  if (parenthesize) return PARENTHESES;
  if (!parent || isParsed(parent)) return undefined;
  const brackets = bracketsFor(parent, field, node);
  if (brackets) {
    // The rules are cautious. Where they would have asked for brackets that the source did without, it still can.
    const sourceDidWithout =
      !isDisplaced(step) && bracketsFor(originalOf(parent), field, originalOf(node)) === brackets;
    return sourceDidWithout ? undefined : brackets;
  }
  const isBracketed =
    BRACKETED_FIELDS.has(field) || parent.kind === "KlassArgument" || parent.kind === "KlassParenthesized";
  return reusesSource && !home && !isBracketed && breaksOutsideBrackets(node) ? PARENTHESES : undefined;
}

export function enclosed(content: Step, step: NodeStep, reusesSource: boolean): Step[] {
  const brackets = bracketsAt(step, reusesSource);
  // Only among statements can a `;` stand for an empty body.
  const needsBody =
    lacksBody(step.node) && (brackets !== undefined || (isDisplaced(step) && step.field !== "statements"));
  const inner = needsBody ? [content, code(" {}")] : [content];
  return brackets ? [code(brackets[0]), ...inner, code(brackets[1])] : inner;
}
