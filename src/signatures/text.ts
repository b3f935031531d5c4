// Names and constants as Kotlin text. Whatever they hold, they stay one name or one constant.
import { escapeControls } from "../core/escape.js";
import { modifierGroups } from "../klass/vocabulary.js";
import { hardKeywords } from "../parser/token-kinds.js";

/** Not even backticks can hold this name. */
export class UnwritableNameError extends Error {}

const PLAIN_NAME = /^_*[A-Za-z][A-Za-z\d_]*$/;
const KEYWORDS_BEFORE_A_NAME = /^(?:by|constructor|context|dynamic|init|where)$/;

export function nameText(name: string): string {
  if (PLAIN_NAME.test(name) && !hardKeywords.has(name)) return name;
  if (name === "" || /[`.]/.test(name) || escapeControls(name) !== name)
    throw new UnwritableNameError(`Kotlin cannot write the name ${stringText(name.slice(0, 40))}`);
  return `\`${name}\``;
}

/** For a name that starts a type, a type parameter or an enum entry, where a soft keyword would count as one. */
export const leadingNameText = (name: string): string =>
  modifierGroups.has(name) || KEYWORDS_BEFORE_A_NAME.test(name) ? `\`${name}\`` : nameText(name);

export const qualifiedNameText = (parts: readonly string[]): string =>
  parts.map((part, index) => (index === 0 ? leadingNameText(part) : nameText(part))).join(".");

export const packageLine = (packageName: string): string =>
  packageName === "" ? "" : `package ${packageName.split(".").map(nameText).join(".")}\n\n`;

export const stringText = (value: string): string => `"${escapeControls(value.replace(/["\\$]/g, "\\$&"))}"`;

export const characterText = (code: number): string =>
  `'${escapeControls(String.fromCharCode(code).replace(/['\\]/, "\\$&"))}'`;

/** The least Long has no literal, since its digits alone are too large. */
export const longText = (value: bigint): string => (value === -(2n ** 63n) ? `${value + 1n}L - 1L` : `${value}L`);

function decimalText(value: number, suffix: string): string {
  if (Number.isNaN(value)) return `0.0${suffix} / 0.0${suffix}`;
  if (!Number.isFinite(value)) return `${Math.sign(value)}.0${suffix} / 0.0${suffix}`;
  const digits = Object.is(value, -0) ? "-0" : String(value);
  return `${digits}${/[.e]/.test(digits) ? "" : ".0"}${suffix}`;
}

export const doubleText = (value: number): string => decimalText(value, "");

/** With the fewest digits that give the same Float. */
export function floatText(value: number): string {
  for (let precision = 1; precision < 10 && value !== 0; precision++) {
    const short = Number(value.toPrecision(precision));
    if (Math.fround(short) === value) return decimalText(short, "f");
  }
  return decimalText(value, "f");
}

export interface TypeParameterText {
  /** With its modifiers. */
  readonly declared: string;
  readonly name: string;
  readonly bounds: readonly string[];
}

/** A single bound stands by its parameter, and several go to the `where` clause. */
export const inlineBound = (bounds: readonly string[]): string => (bounds.length === 1 ? ` : ${bounds[0]}` : "");

export function whereClause(parameters: readonly Omit<TypeParameterText, "declared">[]): string {
  const constraints = parameters.flatMap(({ name, bounds }) =>
    bounds.length > 1 ? bounds.map((bound) => `${leadingNameText(name)} : ${bound}`) : [],
  );
  return constraints.length > 0 ? ` where ${constraints.join(", ")}` : "";
}

export const INDENT = "    ";
