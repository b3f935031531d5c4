// Where a child needs parentheses to stay one node.
import { originOf } from "../../core/ast.js";
import { SKIP, STOP, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { originalOf } from "../../klass/origins.js";
import { isBranch } from "../../klass/predicates.js";
import { isPostfix, leftEdge, rightEdge, takesElse } from "./edges.js";
import { opensAngle } from "../lists/separators.js";
import { breaksBeforeNextToken } from "../reusing/trivia.js";

const LEVELS = [
  "=",
  "||",
  "&&",
  "== != === !==",
  "< > <= >=",
  "in !in is !is",
  "?:",
  "infix",
  ".. ..<",
  "+ -",
  "* / %",
  "as as?",
];
const levels = new Map(LEVELS.flatMap((operators, level) => operators.split(" ").map((operator) => [operator, level])));
const PREFIX = LEVELS.length;
const POSTFIX = PREFIX + 1;

export const isInfixCall = ({ infix, operator }: K.KlassBinary): boolean =>
  infix || /^(?:=|!?is|as\??|infix)$/.test(operator) || !levels.has(operator);

function precedenceOf(node: K.KlassNode): number {
  switch (node.kind) {
    case "KlassAssignment":
      return 0;
    case "KlassBinary":
      return levels.get(isInfixCall(node) ? "infix" : node.operator)!;
    case "KlassTypeOperation":
      return levels.get(node.operator)!;
    case "KlassUnary":
      return isPostfix(node) ? POSTFIX : PREFIX;
    case "KlassLabeled":
    case "KlassAnnotated":
      return PREFIX;
    default:
      return POSTFIX;
  }
}

export const isOperation = (node: K.KlassNode): boolean => precedenceOf(node) < PREFIX;

const OPEN_ENDED = new Set([
  "KlassIf",
  "KlassJump",
  "KlassLoopStatement",
  "KlassDeclaration",
  "KlassDestructuring",
  "KlassAssignment",
]);

/** For the operand that comes first, which the rest of `parent` follows. */
function leadsBadly(parent: K.KlassNode, child: K.KlassNode): boolean {
  if (precedenceOf(child) < precedenceOf(parent)) return true;
  // An annotation on a line of its own would cover all of the parent.
  if (child.kind === "KlassAnnotated") return true;
  const ending = rightEdge(child);
  if (ending.some(({ kind }) => OPEN_ENDED.has(kind))) return true;
  if (parent.kind === "KlassCall" || parent.kind === "KlassTypeApplication")
    return child.kind === "KlassCallableReference";
  if (parent.kind !== "KlassBinary") return false;
  if (parent.operator === "<") return ending.at(-1)!.kind === "KlassTypeOperation";
  return parent.operator === ">" && opensAngle(child);
}

function typeNeedsParentheses(parent: K.KlassNode, field: string, child: K.KlassType): boolean {
  const isOperand =
    parent.kind === "KlassType" && (parent.form === "nullable" || (parent.form === "intersection" && field === "left"));
  if (!isOperand && field !== "receiverType") return false;
  const prefixed = child.annotations.length + child.modifiers.length > 0;
  return child.form === "function" || child.form === "intersection" || (prefixed && parent.kind === "KlassType");
}

/** In `class A : B by f { }` the braces are the class body. */
function hasBareTrailingLambda(expression: K.KlassNode): boolean {
  let found = false;
  walk(expression, (node) => {
    found = node.kind === "KlassCall" && (node as K.KlassCall).lambdas.length > 0;
    return found
      ? STOP
      : ["KlassArgument", "KlassParenthesized", "KlassLambda", "KlassBlock"].includes(node.kind)
        ? SKIP
        : undefined;
  });
  return found;
}

/** As a branch or a loop's body, braces without an arrow are a block. */
function readsAsBlock(body: K.KlassNode): boolean {
  const first = leftEdge(body).at(-1)!;
  return first.kind === "KlassLambda" && first.parameters.length === 0 && !first.emptyArrow;
}

const startsWithAnnotation = (node: K.KlassNode): boolean =>
  leftEdge(node).some((part) => "annotations" in part && part.annotations.length > 0);

function needsParentheses(parent: K.KlassNode, field: string, child: K.KlassNode): boolean {
  if (child.kind === "KlassType") return typeNeedsParentheses(parent, field, child);
  switch (parent.kind) {
    case "KlassBinary":
    case "KlassAssignment":
      return field === "left" ? leadsBadly(parent, child) : precedenceOf(child) <= precedenceOf(parent);
    case "KlassUnary":
      return isPostfix(parent) ? leadsBadly(parent, child) : isOperation(child);
    case "KlassLabeled":
    case "KlassAnnotated":
      return isOperation(child);
    case "KlassTypeOperation":
    case "KlassTypeApplication":
    case "KlassCall":
    case "KlassIndex":
    case "KlassCallableReference":
    case "KlassNavigation":
      if (field === "selector") return precedenceOf(child) < POSTFIX || OPEN_ENDED.has(child.kind);
      return (field === "operand" || field === "callee" || field === "receiver") && leadsBadly(parent, child);
    case "KlassJump":
      // An `@` after `return` is its label.
      return parent.jumpType === "return" && parent.label === undefined && startsWithAnnotation(child);
    case "KlassArgument":
      return child.kind === "KlassAssignment" && !parent.identifier;
    case "KlassInheritance":
      return field === "delegate" && hasBareTrailingLambda(child);
    case "KlassIf":
    case "KlassLoopStatement":
    case "KlassWhenEntry":
    case "KlassWhenCondition":
      // A `return` would take the `if` of a guard for its value.
      if (field === "conditions" || field === "operand") return rightEdge(child).at(-1)!.kind === "KlassJump";
      return isBranch(parent, field) && readsAsBlock(child);
    default:
      return false;
  }
}

const isNamedDeclaration = (node: K.KlassNode): boolean =>
  node.kind === "KlassDestructuring" ||
  (node.kind === "KlassDeclaration" && (node.keyword !== "fun" || node.identifier !== undefined));

export type Brackets = readonly [open: string, close: string];
export const PARENTHESES: Brackets = ["(", ")"];
const BRACES: Brackets = ["{ ", " }"];

export function bracketsFor(parent: K.KlassNode, field: string, child: K.KlassNode): Brackets | undefined {
  if (needsParentheses(parent, field, child)) return PARENTHESES;
  if (isBranch(parent, field) && isNamedDeclaration(child)) return BRACES;
  const elseFollows = parent.kind === "KlassIf" && field === "thenBranch" && parent.elseBranch !== undefined;
  return elseFollows && takesElse(child) ? BRACES : undefined;
}

export const MAY_START_LINE = new Set([".", "?.", "?:", "&&", "||", "as", "as?"]);

/** The expression's source has a line break that only means nothing inside brackets, as in `(a \n + b)`. */
export function breaksOutsideBrackets(expression: K.KlassNode): boolean {
  for (const pending = [expression]; pending.length > 0;) {
    const node = pending.pop()!;
    const origin = originOf(node);
    if (
      !origin ||
      !/^Klass(?:Binary|Assignment|Unary|TypeOperation|Call|Navigation|Index|CallableReference|If|Jump)$/.test(
        node.kind,
      )
    )
      continue;
    const [first] = originalOf(node).children;
    const firstSpan = first && originOf(first);
    const continues =
      firstSpan?.start === origin.start &&
      !MAY_START_LINE.has((originalOf(node) as Partial<K.KlassBinary>).operator ?? "");
    if (continues && breaksBeforeNextToken(origin.source, firstSpan.end)) return true;
    for (const child of node.children) pending.push(child);
  }
  return false;
}
