// A constant expression of Java as Kotlin text that has the same value.
import { characterText, doubleText, floatText, longText, qualifiedNameText, stringText } from "../signatures/text.js";
import { type JavaNode, partsOfName, PHRASE } from "./syntax.js";
import { primitiveName } from "./type-text.js";

const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", s: " ", t: "\t", "\n": "" };

const unescaped = (text: string): string =>
  text.replace(
    /\\(?:u+([\da-fA-F]{4})|([0-3]?[0-7]{1,2})|([^]))/g,
    (_, hex?: string, octal?: string, other?: string) =>
      other === undefined ? String.fromCharCode(parseInt(hex ?? octal!, hex ? 16 : 8)) : (ESCAPES[other] ?? other),
  );

function textBlock(written: string): string {
  const lines = written
    .slice(3, -3)
    .split(/\r\n?|\n/)
    .slice(1);
  const counted = lines.filter((line, at) => line.trim() !== "" || at === lines.length - 1);
  const indent = counted.reduce((least, line) => Math.min(least, line.length - line.trimStart().length), Infinity);
  return lines.map((line) => line.slice(indent).trimEnd()).join("\n");
}

function quotedText(text: string): string {
  if (text.startsWith("'")) return characterText(unescaped(text.slice(1, -1)).charCodeAt(0));
  return stringText(unescaped(text.startsWith('"""') ? textBlock(text) : text.slice(1, -1)));
}

function wholeNumber(written: string): string | undefined {
  const [, digits, suffix] = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(l?)$/i.exec(written.replaceAll("_", "")) ?? [];
  if (digits === undefined) return undefined;
  const value = BigInt.asIntN(suffix ? 64 : 32, BigInt(digits.replace(/^0(?=\d)/, "0o")));
  const text = suffix ? longText(value) : value === -(2n ** 31n) ? `${value + 1n} - 1` : `${value}`;
  return value < 0n ? `(${text})` : text;
}

function decimalNumber(written: string): string | undefined {
  const value = Number(written.replace(/_|[fd]$/gi, ""));
  if (Number.isNaN(value)) return undefined;
  return /f$/i.test(written) ? floatText(Math.fround(value)) : doubleText(value);
}

const INFIX: Readonly<Record<string, string>> = {
  "<<": "shl",
  ">>": "shr",
  ">>>": "ushr",
  "&": "and",
  "|": "or",
  "^": "xor",
};

/** Deeper than the Kotlin parser would follow. */
const MOST_NESTED = 200;

/** `type` is Java's word for a primitive type, or `String`. */
function converted(value: string, type: string): string | undefined {
  if (type === "String" || type === "boolean") return value;
  const isOfThatType = type === "char" ? /^'.+'$/.test(value) : type === "int" && /^\d+$/.test(value);
  return isOfThatType ? value : `(${value}).to${primitiveName(type)}()`;
}

function textOf(node: JavaNode, depth: number): string | undefined {
  if (depth > MOST_NESTED || node.hasError) return undefined;
  const operands = node.all(PHRASE);
  const operand = (at: number): string | undefined => operands[at] && textOf(operands[at], depth + 1);
  const operator = node.child(/Op$/)?.text;
  switch (node.kind) {
    case "StringLiteral":
      return quotedText(node.text);
    case "IntegerLiteral":
      return wholeNumber(node.text);
    case "FloatingPointLiteral":
      return decimalNumber(node.text);
    case "BooleanLiteral":
      return node.text;
    case "Identifier":
    case "FieldAccess":
      return /^[\p{L}\p{N}_$.\s]+$/u.test(node.text)
        ? qualifiedNameText(partsOfName(node).map(({ text }) => text))
        : undefined;
    case "ParenthesizedExpression":
      return operand(0);
    case "CastExpression": {
      const value = operands[0]!.is("PrimitiveType") ? operand(1) : undefined;
      return value && converted(value, operands[0]!.text);
    }
    case "UnaryExpression": {
      const value = operand(0);
      return value && (operator === "~" ? `(${value}).inv()` : `(${operator}(${value}))`);
    }
    case "BinaryExpression": {
      const [left, right] = [operand(0), operand(1)];
      // Kotlin joins strings only if the first is one, and has no arithmetic on characters.
      const start = operator === "+" && /^[\d']/.test(left ?? "") && right?.startsWith('"') ? '"" + ' : "";
      const mixesCharacters = !start && !/^\(*"/.test(left ?? "") && (left?.[0] === "'" || right?.[0] === "'");
      if (!left || !right || !operator || mixesCharacters) return undefined;
      return `(${start}${left} ${INFIX[operator] ?? operator} ${right})`;
    }
    default:
      return undefined;
  }
}

/** Undefined where the field is no constant, by its type or its initializer. */
export function constantText(initializer: JavaNode | undefined, type: JavaNode | undefined): string | undefined {
  const name = type?.is("PrimitiveType") ? type.text : /^(?:java\.lang\.)?(String)$/.exec(type?.text ?? "")?.[1];
  const value = name && initializer && textOf(initializer, 0);
  return value && converted(value, name);
}
