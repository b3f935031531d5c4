// What a node's text starts and ends with, found without printing it.
import type * as K from "../../klass/nodes.js";

export const isPostfix = (node: K.KlassUnary): boolean => node.postfix || node.operator === "!!";

/** The child that the node's text starts with, not counting labels and annotations. */
function firstPart(node: K.KlassNode): K.KlassNode | undefined {
  switch (node.kind) {
    case "KlassBinary":
    case "KlassAssignment":
      return node.left;
    case "KlassUnary":
      return isPostfix(node) ? node.operand : undefined;
    case "KlassTypeOperation":
    case "KlassTypeApplication":
      return node.operand;
    case "KlassCall":
      return node.callee;
    case "KlassNavigation":
    case "KlassIndex":
    case "KlassCallableReference":
      return node.receiver;
    case "KlassLabeled":
    case "KlassAnnotated":
      return node.body;
    case "KlassArgument":
      return node.identifier || node.spread ? undefined : node.value;
    case "KlassWhenEntry":
      return node.conditions[0];
    default:
      return undefined;
  }
}

/** The child that the node's text ends with, where that is an expression or a body. */
function lastPart(node: K.KlassNode): K.KlassNode | undefined {
  switch (node.kind) {
    case "KlassBinary":
    case "KlassAssignment":
      return node.right;
    case "KlassUnary":
      return isPostfix(node) ? undefined : node.operand;
    case "KlassLabeled":
    case "KlassAnnotated":
    case "KlassWhenEntry":
      return node.body;
    case "KlassLoopStatement":
      return node.loopType === "doWhile" ? undefined : node.body;
    case "KlassJump":
    case "KlassArgument":
      return node.value;
    case "KlassIf":
      return node.elseBranch ?? node.thenBranch;
    case "KlassBlock":
      return node.expressionBody ? node.statements[0] : undefined;
    case "KlassDeclaration":
    case "KlassDestructuring": {
      const parts = node as Partial<K.KlassProperty> & { body?: K.KlassNode };
      return parts.accessors?.at(-1) ?? parts.initializer ?? parts.delegate ?? parts.body;
    }
    default:
      return undefined;
  }
}

function follow(node: K.KlassNode, next: (node: K.KlassNode) => K.KlassNode | undefined): K.KlassNode[] {
  const nodes: K.KlassNode[] = [];
  for (let part: K.KlassNode | undefined = node; part; part = next(part)) nodes.push(part);
  return nodes;
}

/** The node and all below it that start where it does. */
export const leftEdge = (node: K.KlassNode): K.KlassNode[] => follow(node, firstPart);

export const rightEdge = (node: K.KlassNode): K.KlassNode[] => follow(node, lastPart);

/** `while (x)` and `if (x)` take the next statement for their body unless a `;` ends them. */
export const lacksBody = (node: K.KlassNode): boolean =>
  node.kind === "KlassIf"
    ? !node.thenBranch && !node.elseBranch
    : node.kind === "KlassLoopStatement" && node.loopType !== "doWhile" && !node.body;

export const endsWithoutBody = (node: K.KlassNode): boolean => lacksBody(rightEdge(node).at(-1)!);

/** An `else` after the node would be taken for part of it. */
export const takesElse = (node: K.KlassNode): boolean =>
  rightEdge(node).some((part) => part.kind === "KlassIf" && !part.elseBranch);
