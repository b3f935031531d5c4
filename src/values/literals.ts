// The values of literals, escapes, `trimIndent()` and `trimMargin()`.
import type { KlassLiteral } from "../klass/nodes.js";
import { boolean, type Constant, real, whole, type WholeType } from "./constants.js";

const ESCAPES: Readonly<Record<string, string>> = {
  t: "\t",
  b: "\b",
  n: "\n",
  r: "\r",
  "'": "'",
  '"': '"',
  "\\": "\\",
  $: "$",
};

/** Undefined for an escape that Kotlin does not have. */
export function unescape(escape: string): string | undefined {
  return /^\\u[\da-fA-F]{4}$/.test(escape)
    ? String.fromCharCode(parseInt(escape.slice(2), 16))
    : ESCAPES[escape.slice(1)];
}

function wholeNumber(text: string, types: readonly WholeType[]): Constant | undefined {
  const digits = text.replaceAll("_", "").replace(/[uU]?L?$/, "");
  if (!/^(?:0x[\da-f]+|0b[01]+|0|[1-9]\d*)$/i.test(digits)) return undefined;
  const value = BigInt(digits);
  return types.map((type) => whole(type, value)).find((constant) => constant.value === value);
}

/** Rounding to a Double first can land exactly between two Floats. The digits then say which is nearer. */
function nearestFloat(digits: string): number {
  const double = Number(digits);
  const [below, above] = [Math.fround(double * (1 - Number.EPSILON)), Math.fround(double * (1 + Number.EPSILON))];
  if (below === above || (below + above) / 2 !== double) return double;
  const [, whole = "", fraction = "", exponent = "0"] = /^(\d*)\.?(\d*)(?:e(.+))?$/i.exec(digits)!;
  const power = Number(exponent) - fraction.length;
  // Halfway between two Floats is a multiple of 2 ** -150.
  const written = BigInt(whole + fraction) * 10n ** BigInt(Math.max(0, power)) * 2n ** 150n;
  const halfway = BigInt(double * 2 ** 150) * 10n ** BigInt(Math.max(0, -power));
  return written === halfway ? double : written < halfway ? below : above;
}

/** Undefined for what parses as a literal and is none, such as `'ab'` or a number too large for Long. */
export function literalValue({ text, literalType }: KlassLiteral): Constant | undefined {
  switch (literalType) {
    case "null":
      return { type: "Null", value: null };
    case "boolean":
      return boolean(text === "true");
    case "character": {
      const inner = /^'(.+)'$/s.exec(text)?.[1];
      const character = inner?.startsWith("\\") ? unescape(inner) : inner;
      return character?.length === 1 ? whole("Char", BigInt(character.charCodeAt(0))) : undefined;
    }
    case "integer":
      return wholeNumber(text, ["Int", "Long"]);
    case "long":
      return wholeNumber(text, ["Long"]);
    case "unsigned":
      return wholeNumber(text, text.endsWith("L") ? ["ULong"] : ["UInt", "ULong"]);
    case "float":
    case "double": {
      const digits = text.replaceAll("_", "").replace(/f$/i, "");
      if (Number.isNaN(Number(digits))) return undefined;
      return literalType === "float" ? real("Float", nearestFloat(digits)) : real("Double", Number(digits));
    }
  }
}

// Kotlin's white space: JavaScript's, without the byte order mark and with the four ASCII separators.
// eslint-disable-next-line no-control-regex
const VISIBLE = /[^\s\x1C-\x1F]|\uFEFF/;

const indentOf = (line: string): number => line.search(VISIBLE);

function trimLines(text: string, cutFor: (lines: readonly string[]) => (line: string) => string): string {
  const lines = text.split(/\r\n|\r|\n/);
  const isKept = (line: string, index: number): boolean =>
    (index > 0 && index < lines.length - 1) || indentOf(line) >= 0;
  return lines.filter(isKept).map(cutFor(lines)).join("\n");
}

export const trimIndent = (text: string): string =>
  trimLines(text, (lines) => {
    const common = lines
      .map(indentOf)
      .reduce((least, indent) => (indent >= 0 && (least < 0 || indent < least) ? indent : least), -1);
    return (line) => line.slice(Math.max(0, common));
  });

export const trimMargin = (text: string, margin: string): string =>
  trimLines(text, () => (line) => {
    const indent = indentOf(line);
    return indent >= 0 && line.startsWith(margin, indent) ? line.slice(indent + margin.length) : line;
  });
