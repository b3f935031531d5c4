// Folds expressions to constants, through `const val`s in any known file.
import { originOf } from "../core/ast.js";
import type * as K from "../klass/nodes.js";
import { typeOfWritten } from "../names/scopes/written-types.js";
import { has } from "../names/scopes/declarations.js";
import { nameMeant, valueAt } from "../names/expressions/dotted-names.js";
import { useOf } from "../names/expressions/uses.js";
import type { Site } from "../names/model.js";
import { listedTargetsOf } from "../names/calls/namesakes.js";
import { Search } from "../names/calls/search.js";
import { child } from "../names/scopes/sites.js";
import { builtInName, builtInType } from "../names/scopes/class-types.js";
import { KotlinLimitError } from "../parser/errors.js";
import { call, property, test } from "./arithmetic.js";
import { builtInConstant, type Constant, convert, isWhole, isWholeType, string, textOf, whole } from "./constants.js";
import { literalValue, unescape } from "./literals.js";

type Result = Constant | undefined;

/** Where an expression stands. It is only asked for a name, so that literals need no file. */
export type Place = () => Site;

/** Well short of the stack's end, where V8 aborts the process if it has a regular expression to compile. */
const LONGEST_CHAIN = 500;

/** The parts of `a.b.c`, if the expression is no more than that. */
export function dottedName(expression: K.KlassExpression): string[] | undefined {
  const parts: string[] = [];
  let node = expression;
  for (; node.kind === "KlassNavigation" && node.operator === "." && node.name !== undefined; node = node.receiver)
    parts.push(node.name);
  return node.kind === "KlassIdentifier" ? [node.name, ...parts.reverse()] : undefined;
}

/** What the node works on first. Chains are folded along these with a loop, as they can be any length. */
function firstOperand(node: K.KlassExpression): K.KlassExpression | undefined {
  switch (node.kind) {
    case "KlassBinary":
      return node.left;
    case "KlassUnary":
      return node.operand;
    case "KlassParenthesized":
      return node.expression;
    case "KlassIndex":
      return node.receiver;
    case "KlassCall":
      return node.callee.kind === "KlassNavigation" && node.lambdas.length === 0 ? node.callee.receiver : undefined;
    case "KlassNavigation":
      return node.name === "length" || node.name === "code" ? node.receiver : undefined;
    default:
      return undefined;
  }
}

/** `2147483648` is a Long, but `-2147483648` is an Int. */
const isLeastInt = ({ operator, operand }: K.KlassUnary, { value }: Constant): boolean =>
  operator === "-" && value === 2n ** 31n && operand.kind === "KlassLiteral" && operand.literalType === "integer";

/** What a class file can hold. A string that is spelled out may be longer, but not one that constants have doubled. */
const LONGEST_CONSTANT = 0xffff;

function isTooLong(value: string, node: K.KlassExpression): boolean {
  if (value.length <= LONGEST_CONSTANT) return false;
  const origin = originOf(node);
  return origin !== undefined && value.length > LONGEST_CONSTANT + origin.end - origin.start;
}

const same = (a: Result, b: Result): boolean => a?.type === b?.type && Object.is(a?.value, b?.value);

/** These are extensions in the standard library, so the files can hide them. */
const EXTENSIONS = /^(?:trimIndent|trimMargin|code|mod|floorDiv|toU(?:Byte|Short|Int|Long))$/;

function isHidden(name: string, receiver: Constant, place: Place): boolean {
  if (!EXTENSIONS.test(name)) return false;
  const meaning = new Search(useOf(name, place(), "reference")).on(builtInType(place(), receiver.type)).meaning();
  const targets = listedTargetsOf(meaning);
  return meaning.status === "external" || targets.some(({ file }) => !file.isLibrary);
}

export function fold(expression: K.KlassExpression, place: Place): Result {
  const chain = [expression];
  for (let next = firstOperand(expression); next; next = firstOperand(next)) chain.push(next);
  let value = leaf(chain.pop()!, place);
  for (let node = chain.pop(); node; node = chain.pop()) {
    // `Limits.length` is a constant's name where `Limits` is no value.
    if (value) value = applied(node, value, place);
    else if (node.kind === "KlassNavigation") value = leaf(node, place);
    if (!value && node.kind !== "KlassNavigation") return undefined;
    if (value?.type === "String" && isTooLong(value.value, node)) return undefined;
  }
  return value;
}

function applied(node: K.KlassExpression, value: Constant, place: Place): Result {
  const invoke = (name: string, operands: readonly K.KlassExpression[]): Result => {
    const folded = operands.map((operand) => fold(operand, place));
    return folded.every((operand) => operand !== undefined) && !isHidden(name, value, place)
      ? call(name, value, folded)
      : undefined;
  };
  switch (node.kind) {
    case "KlassBinary": {
      const right = fold(node.right, place);
      return right && (test(node.operator, value, right) ?? call(node.operatorFunction ?? "", value, [right]));
    }
    case "KlassUnary":
      return isLeastInt(node, value) ? whole("Int", -(2n ** 31n)) : invoke(node.operatorFunction ?? "", []);
    case "KlassIndex":
      return invoke("get", node.indices);
    case "KlassCall":
      return invoke(
        node.name ?? "",
        node.arguments.map((argument) => argument.value),
      );
    case "KlassNavigation":
      return isHidden(node.name!, value, place) ? undefined : property(node.name!, value);
    default:
      return value;
  }
}

function leaf(node: K.KlassExpression, place: Place): Result {
  if (node.kind === "KlassLiteral") return literalValue(node);
  if (node.kind === "KlassString") return template(node, place);
  const parts = dottedName(node);
  return parts && named(parts, place());
}

function template(node: K.KlassString, place: Place): Result {
  let text = "";
  for (const component of node.components) {
    let part: string | undefined;
    if (component.kind === "KlassStringExpression") {
      const value = fold(component.expression, place);
      part = value && textOf(value);
    } else {
      part = component.kind === "KlassStringText" ? component.text : unescape(component.text);
    }
    if (part === undefined || isTooLong((text += part), node)) return undefined;
  }
  return string(text);
}

function named(parts: readonly string[], site: Site): Result {
  const meaning = valueAt(parts, site);
  const builtIn = /^kotlin\.(\w+)\.(?:Companion\.)?(\w+)$/.exec(nameMeant(meaning) ?? "");
  const known = builtIn && builtInConstant(builtIn[1]!, builtIn[2]!);
  if (known) return known;
  const targets =
    meaning.status === "declared"
      ? [meaning.target]
      : meaning.status === "open" && !meaning.mayBeElsewhere
        ? meaning.targets
        : [];
  // Two modules may declare the same name, and nothing says which one this file sees.
  const [first, ...others] = targets.map(constantOf);
  return others.every((other) => same(first, other)) ? first : undefined;
}

const constants = new WeakMap<Site, Result>();
/** The constants that are being folded. */
const pending = new Set<Site>();

function constantOf(declaration: Site): Result {
  const initializer = has(declaration, "const") && !declaration.file.isStandard && child(declaration, "initializer");
  // A cycle has no value.
  if (!initializer || constants.has(declaration) || pending.has(declaration)) return constants.get(declaration);
  if (pending.size === LONGEST_CHAIN)
    throw new KotlinLimitError(
      "maxDepth",
      `a constant depends on a chain of more than ${LONGEST_CHAIN} others`,
      declaration.file.tree.filename,
    );
  pending.add(declaration);
  try {
    constants.set(
      declaration,
      asDeclared(
        fold(initializer.node as K.KlassExpression, () => initializer),
        declaration,
      ),
    );
  } finally {
    pending.delete(declaration);
  }
  return constants.get(declaration);
}

/** A whole number takes the type that is written for it, and has no known value if that type is not known. */
function asDeclared(value: Result, declaration: Site): Result {
  const written = child(declaration, "type");
  if (!value || !isWhole(value) || !written) return value;
  const type = builtInName(typeOfWritten(written)) ?? "";
  return isWholeType(type) ? convert(value, type) : undefined;
}
