// What Kotlin's modifiers, operators and literals mean.
import type { KlassLiteral, ModifierGroup } from "./nodes.js";

const modifiersByGroup: Readonly<Record<ModifierGroup, string>> = {
  classModifier: "annotation data enum fun inner sealed value",
  companionModifier: "companion",
  functionModifier: "external infix inline operator suspend tailrec",
  inheritanceModifier: "abstract final open",
  memberModifier: "lateinit override",
  parameterModifier: "crossinline noinline vararg",
  platformModifier: "actual expect",
  propertyModifier: "const",
  reificationModifier: "reified",
  varianceModifier: "in out",
  visibilityModifier: "internal private protected public",
};

export const modifierGroups: ReadonlyMap<string, ModifierGroup> = new Map(
  Object.entries(modifiersByGroup).flatMap(([group, names]) =>
    names.split(" ").map((name) => [name, group as ModifierGroup] as const),
  ),
);

const table = (entries: Record<string, string | undefined>): ReadonlyMap<string, string | undefined> =>
  new Map(Object.entries(entries));

export const binaryFunctions = table({
  "+": "plus",
  "-": "minus",
  "*": "times",
  "/": "div",
  "%": "rem",
  "..": "rangeTo",
  "..<": "rangeUntil",
  in: "contains",
  "!in": "contains",
  "==": "equals",
  "!=": "equals",
  "<": "compareTo",
  ">": "compareTo",
  "<=": "compareTo",
  ">=": "compareTo",
  "===": undefined,
  "!==": undefined,
  "&&": undefined,
  "||": undefined,
  "?:": undefined,
});

export const unaryFunctions = table({
  "+": "unaryPlus",
  "-": "unaryMinus",
  "!": "not",
  "++": "inc",
  "--": "dec",
  "!!": undefined,
});

export const assignmentFunctions = table({
  "=": undefined,
  "+=": "plusAssign",
  "-=": "minusAssign",
  "*=": "timesAssign",
  "/=": "divAssign",
  "%=": "remAssign",
});

export function literalTypeOf(text: string): KlassLiteral["literalType"] {
  if (text === "null") return "null";
  if (text === "true" || text === "false") return "boolean";
  if (text.startsWith("'")) return "character";
  if (/ul?$/i.test(text)) return "unsigned";
  if (/l$/i.test(text)) return "long";
  if (/^0[xb]/i.test(text)) return "integer";
  if (/f$/i.test(text)) return "float";
  return /[.e]/i.test(text) ? "double" : "integer";
}
