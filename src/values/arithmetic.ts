// The functions that the compiler runs on constants. Operators come here under their function's name.
import {
  boolean,
  type Constant,
  convert,
  isReal,
  isUnsigned,
  isWhole,
  real,
  string,
  textOf,
  whole,
  type Whole,
  type WholeType,
  widthOf,
} from "./constants.js";
import { trimIndent, trimMargin } from "./literals.js";

type Result = Constant | undefined;

const isNumber = (constant: Constant): boolean => (isWhole(constant) && constant.type !== "Char") || isReal(constant);

/** Arithmetic is done in at least 32 bits. */
function promoted(...operands: Whole[]): WholeType {
  const long = operands.some(({ type }) => widthOf(type) === 64);
  return isUnsigned(operands[0]!.type) ? (long ? "ULong" : "UInt") : long ? "Long" : "Int";
}

function wholeOperation(name: string, left: Whole, right: Whole): Result {
  const [a, b] = [left.value, right.value];
  const isBitwise = name === "and" || name === "or" || name === "xor";
  const isShift = name === "shl" || name === "shr" || name === "ushr";
  const type = isBitwise && left.type === right.type ? left.type : isShift ? promoted(left) : promoted(left, right);
  const shift = b & BigInt(widthOf(type) - 1);
  if (b === 0n && ["div", "rem", "mod", "floorDiv"].includes(name)) return undefined;
  const operations: Readonly<Record<string, () => bigint>> = {
    plus: () => a + b,
    minus: () => a - b,
    times: () => a * b,
    div: () => a / b,
    rem: () => a % b,
    mod: () => ((a % b) + b) % b,
    floorDiv: () => a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n),
    and: () => a & b,
    or: () => a | b,
    xor: () => a ^ b,
    shl: () => a << shift,
    shr: () => a >> shift,
    ushr: () => BigInt.asUintN(widthOf(type), a) >> shift,
  };
  return Object.hasOwn(operations, name) ? whole(name === "mod" ? right.type : type, operations[name]!()) : undefined;
}

function realOperands(left: Constant, right: Constant): [type: "Float" | "Double", a: number, b: number] {
  const type = left.type === "Double" || right.type === "Double" ? "Double" : "Float";
  return [type, convert(left, type)!.value as number, convert(right, type)!.value as number];
}

function realOperation(name: string, left: Constant, right: Constant): Result {
  const [type, a, b] = realOperands(left, right);
  const results = { plus: a + b, minus: a - b, times: a * b, div: a / b, rem: a % b };
  return Object.hasOwn(results, name) ? real(type, results[name as keyof typeof results]) : undefined;
}

function charOperation(name: string, left: Whole, right: Constant): Result {
  if (right.type === "Char") return name === "minus" ? whole("Int", left.value - right.value) : undefined;
  if (right.type !== "Int" || (name !== "plus" && name !== "minus")) return undefined;
  return whole("Char", name === "plus" ? left.value + right.value : left.value - right.value);
}

function withOperand(name: string, left: Constant, right: Constant): Result {
  const joins = left.type === "String" || (left.type === "Char" && right.type === "String");
  if (name === "plus" && joins) return string(textOf(left) + textOf(right));
  if (left.type === "String") {
    if (name === "trimMargin" && right.type === "String" && right.value.trim())
      return string(trimMargin(left.value, right.value));
    const unit = name === "get" && right.type === "Int" ? left.value.charCodeAt(Number(right.value)) : NaN;
    return Number.isNaN(unit) ? undefined : whole("Char", BigInt(unit));
  }
  if (left.type === "Boolean" && right.type === "Boolean") {
    const results = { and: left.value && right.value, or: left.value || right.value, xor: left.value !== right.value };
    return Object.hasOwn(results, name) ? boolean(results[name as keyof typeof results]) : undefined;
  }
  if (left.type === "Char") return charOperation(name, left, right);
  if (!isNumber(left) || !isNumber(right)) return undefined;
  return isWhole(left) && isWhole(right) ? wholeOperation(name, left, right) : realOperation(name, left, right);
}

function withoutOperand(name: string, constant: Constant): Result {
  if (name === "toString") return string(textOf(constant));
  if (constant.type === "String") {
    if (name === "trimIndent") return string(trimIndent(constant.value));
    return name === "trimMargin" ? string(trimMargin(constant.value, "|")) : undefined;
  }
  if (constant.type === "Boolean") return name === "not" ? boolean(!constant.value) : undefined;
  if (name.startsWith("to")) return convert(constant, name.slice("to".length));
  if (name === "unaryPlus") return isNumber(constant) ? constant : undefined;
  if (isReal(constant)) return name === "unaryMinus" ? real(constant.type, -constant.value) : undefined;
  if (!isWhole(constant) || constant.type === "Char") return undefined;
  if (name === "inv") return whole(constant.type, ~constant.value);
  return name === "unaryMinus" && !isUnsigned(constant.type) ? whole(promoted(constant), -constant.value) : undefined;
}

/** `receiver.name(...operands)` */
export function call(name: string, receiver: Constant, operands: readonly Constant[]): Result {
  if (operands.length > 1) return undefined;
  return operands[0] ? withOperand(name, receiver, operands[0]) : withoutOperand(name, receiver);
}

/** `receiver.name` */
export function property(name: string, receiver: Constant): Result {
  if (name === "length" && receiver.type === "String") return whole("Int", BigInt(receiver.value.length));
  return name === "code" && receiver.type === "Char" ? whole("Int", receiver.value) : undefined;
}

/** The operators that give a Boolean. */
export function test(operator: string, left: Constant, right: Constant): Result {
  if (operator === "&&" || operator === "||")
    return left.type === "Boolean" ? call(operator === "&&" ? "and" : "or", left, [right]) : undefined;
  // Comparing two strings makes the engine join their parts, which a long chain of `+` must not do at each link.
  if (!/^(?:[=!]=|[<>]=?)$/.test(operator)) return undefined;
  if (left.type !== right.type && !(isNumber(left) && isNumber(right))) return undefined;
  const [, a, b] =
    isReal(left) || isReal(right) ? realOperands(left, right) : [undefined, left.value ?? 0, right.value ?? 0];
  const results = { "==": a === b, "!=": a !== b, "<": a < b, ">": a > b, "<=": a <= b, ">=": a >= b };
  return boolean(results[operator as keyof typeof results]);
}
