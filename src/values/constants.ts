// Kotlin's primitive values, and how they convert and print.

const WIDTHS = { Byte: 8, Short: 16, Int: 32, Long: 64, UByte: 8, UShort: 16, UInt: 32, ULong: 64, Char: 16 } as const;

export type WholeType = keyof typeof WIDTHS;

export type Whole = { readonly type: WholeType; readonly value: bigint };
export type Real = { readonly type: "Float" | "Double"; readonly value: number };

export type Constant =
  | Whole
  | Real
  | { readonly type: "String"; readonly value: string }
  | { readonly type: "Boolean"; readonly value: boolean }
  | { readonly type: "Null"; readonly value: null };

export const isWholeType = (type: string): type is WholeType => Object.hasOwn(WIDTHS, type);
export const isWhole = (constant: Constant): constant is Whole => typeof constant.value === "bigint";
export const isReal = (constant: Constant): constant is Real => typeof constant.value === "number";
export const widthOf = (type: WholeType): number => WIDTHS[type];
export const isUnsigned = (type: WholeType): boolean => type.startsWith("U") || type === "Char";

/** Wraps round on overflow. */
export const whole = (type: WholeType, value: bigint): Whole => ({
  type,
  value: isUnsigned(type) ? BigInt.asUintN(WIDTHS[type], value) : BigInt.asIntN(WIDTHS[type], value),
});

export const real = (type: Real["type"], value: number): Real => ({
  type,
  value: type === "Float" ? Math.fround(value) : value,
});
export const boolean = (value: boolean): Constant => ({ type: "Boolean", value });

export const string = (value: string): Constant => ({ type: "String", value });

function rangeOf(type: WholeType): [min: bigint, max: bigint] {
  const size = 1n << BigInt(WIDTHS[type]);
  return isUnsigned(type) ? [0n, size - 1n] : [-size / 2n, size / 2n - 1n];
}

/** A double that rounds to the same float. The bits that a double cannot hold are kept as one, so that no tie appears. */
function roundableToFloat(value: bigint): number {
  const size = value < 0n ? -value : value;
  const kept = size < 2n ** 53n || size % 2048n === 0n ? size : (size & ~2047n) | 2048n;
  return Number(value < 0n ? -kept : kept);
}

/** What `toInt()` and its kin do. */
export function convert(constant: Constant, type: string): Constant | undefined {
  if (!isWhole(constant) && !isReal(constant)) return undefined;
  if (type === "Float" && isWhole(constant)) return real(type, roundableToFloat(constant.value));
  if (type === "Float" || type === "Double") return real(type, Number(constant.value));
  if (!isWholeType(type)) return undefined;
  if (isWhole(constant)) return whole(type, constant.value);
  // A real number stops at the ends of the range, and reaches the small types by way of Int.
  const [min, max] = rangeOf(WIDTHS[type] < 32 ? "Int" : type);
  const { value } = constant;
  return whole(type, Number.isNaN(value) ? 0n : value <= min ? min : value >= max ? max : BigInt(Math.trunc(value)));
}

/** `Int.MAX_VALUE` and its kin. */
export function builtInConstant(type: string, name: string): Constant | undefined {
  const isFloat = type === "Float";
  if (!isWholeType(type) && !isFloat && type !== "Double") return undefined;
  const bits = isWholeType(type) ? WIDTHS[type] : isFloat ? 32 : 64;
  if (name === "SIZE_BITS" || name === "SIZE_BYTES")
    return whole("Int", BigInt(name === "SIZE_BITS" ? bits : bits / 8));
  if (isWholeType(type)) {
    return name === "MIN_VALUE" || name === "MAX_VALUE"
      ? whole(type, rangeOf(type)[name === "MIN_VALUE" ? 0 : 1])
      : undefined;
  }
  const value = new Map([
    ["MIN_VALUE", isFloat ? 2 ** -149 : Number.MIN_VALUE],
    ["MAX_VALUE", isFloat ? (2 - 2 ** -23) * 2 ** 127 : Number.MAX_VALUE],
    ["POSITIVE_INFINITY", Infinity],
    ["NEGATIVE_INFINITY", -Infinity],
    ["NaN", NaN],
  ]).get(name);
  return value === undefined ? undefined : real(type, value);
}

/** The fewest digits, and at least two, that read back as this number: `0.1f` is 0.1 and not 0.10000000149. */
function shortestDigits({ type, value }: Real): string {
  for (let decimals = 1; decimals < 17; decimals++) {
    const digits = value.toExponential(decimals);
    if (real(type, Number(digits)).value === value) return digits;
  }
  return value.toExponential();
}

export const decimalValue = (constant: Real): number => Number(shortestDigits(constant));

/** What `toString()` gives on the JVM. */
export function textOf(constant: Constant): string {
  if (constant.type === "Char") return String.fromCharCode(Number(constant.value));
  if (!isReal(constant) || !Number.isFinite(constant.value)) return String(constant.value);
  if (constant.value === 0) return Object.is(constant.value, -0) ? "-0.0" : "0.0";
  const decimal = decimalValue(constant);
  if (Math.abs(decimal) < 1e-3 || Math.abs(decimal) >= 1e7) return shortestDigits(constant).replace(/e\+?/, "E");
  return Number.isInteger(decimal) ? `${decimal}.0` : String(decimal);
}
