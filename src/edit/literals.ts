// JavaScript values as Kotlin literals.
import { unicodeEscape } from "../core/escape.js";
import type * as K from "../klass/nodes.js";
import { buildNode } from "../klass/shape.js";

const ESCAPES: Readonly<Record<string, string>> = {
  "\t": "\\t",
  "\b": "\\b",
  "\n": "\\n",
  "\r": "\\r",
  '"': '\\"',
  "\\": "\\\\",
  $: "\\$",
};
export const UNPRINTABLE = "[\\p{Cc}\\p{Cs}\\u2028\\u2029\\u202A-\\u202E\\u2066-\\u2069\\uFEFF]";
export const STARTS_TEMPLATE = "[\\p{L}_{\\x60]";

export const escapeOf = (character: string): string => ESCAPES[character] ?? unicodeEscape(character);

/** The literal whose value is `text`. */
export function stringLiteral(text: string): K.KlassString {
  const special = new RegExp(String.raw`(["\\]|${UNPRINTABLE}|\$(?=${STARTS_TEMPLATE}))`, "u");
  const components = text.split(special).flatMap((part, index) => {
    if (index % 2 === 1) return [buildNode("KlassStringEscape", { text: escapeOf(part) })];
    return part === "" ? [] : [buildNode("KlassStringText", { text: part })];
  });
  return buildNode("KlassString", { components }) as K.KlassString;
}

export function literal(value: number | bigint | boolean | null): K.KlassExpression {
  if (typeof value === "number" && !Number.isFinite(value)) throw new TypeError(`Kotlin has no literal for ${value}`);
  const isInexact = typeof value === "number" && !Number.isSafeInteger(value) && Number.isInteger(value);
  const text = isInexact ? value.toExponential() : String(value);
  const operand = buildNode("KlassLiteral", { text: text.replace(/^-/, "") + (typeof value === "bigint" ? "L" : "") });
  return (text.startsWith("-") ? buildNode("KlassUnary", { operator: "-", operand }) : operand) as K.KlassExpression;
}
