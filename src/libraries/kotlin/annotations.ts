// The annotations that change what a call means, or what Java calls a declaration.
import { nameText, stringText } from "../../signatures/text.js";
import { type Annotation, type AnnotationValue, elementsOf } from "../annotations.js";
import { type Budget, checkDepth, FormatError, viewOf } from "../bytes.js";
import { type Names, present } from "./metadata.js";
import type { Message } from "./protobuf.js";

const Value = { type: 1, integer: 2, float: 3, double: 4, string: 5, entry: 7, annotation: 8, elements: 9 } as const;

/** By the number of a value's type, the letter that a class file has for it. */
const VALUE_TYPES = "BCSIJFDZsce@[";

function floatingPoint(message: Message, field: number, size: number): number {
  const [bytes] = message.values(field);
  if (!bytes) return 0;
  if (bytes.length !== size) throw new FormatError("its Kotlin metadata is damaged");
  return size === 4 ? viewOf(bytes).getFloat32(0, true) : viewOf(bytes).getFloat64(0, true);
}

export function metadataValue(message: Message, names: Names, depth = 0): AnnotationValue {
  checkDepth(depth);
  const type = present(VALUE_TYPES[message.number(Value.type) ?? 0]);
  switch (type) {
    case "s":
      return { kind: "constant", type, value: names.string(message.number(Value.string)) };
    case "F":
      return { kind: "constant", type, value: floatingPoint(message, Value.float, 4) };
    case "D":
      return { kind: "constant", type, value: floatingPoint(message, Value.double, 8) };
    case "J":
      return { kind: "constant", type, value: message.signed(Value.integer) };
    case "c":
      return { kind: "class" };
    case "e":
      return { kind: "enum", entry: names.string(message.number(Value.entry)) };
    case "@":
      return {
        kind: "annotation",
        annotation: metadataAnnotation(present(message.message(Value.annotation)), names, depth + 1),
      };
    case "[":
      return {
        kind: "array",
        elements: message.messages(Value.elements).map((each) => metadataValue(each, names, depth + 1)),
      };
    default:
      return { kind: "constant", type, value: Number(message.signed(Value.integer)) };
  }
}

export function metadataAnnotation(message: Message, names: Names, depth = 0): Annotation {
  const values = message
    .messages(2)
    .map((each) => [names.string(each.number(1)), metadataValue(present(each.message(2)), names, depth)] as const);
  return { name: names.className(message.number(1)), values: new Map(values) };
}

const MARKERS: ReadonlySet<string> = /* @__PURE__ */ new Set([
  "kotlin/internal/LowPriorityInOverloadResolution",
  "kotlin/internal/HidesMembers",
  "kotlin/OverloadResolutionByLambdaReturnType",
  "kotlin/jvm/JvmStatic",
  "kotlin/jvm/JvmField",
]);

function argumentsOf({ name, values }: Annotation, budget: Budget): string[] | undefined {
  const strings = (value: AnnotationValue | undefined): string[] =>
    elementsOf(value).map((element) => budget.spend(stringText(String(element))));
  const string = (value: AnnotationValue | undefined): string => strings(value)[0] ?? '""';
  if (MARKERS.has(name)) return [];
  if (name === "kotlin/jvm/JvmName") return [string(values.get("name"))];
  if (name === "kotlin/DeprecatedSinceKotlin")
    return ["warningSince", "errorSince", "hiddenSince"]
      .filter((key) => values.has(key))
      .map((key) => `${key} = ${string(values.get(key))}`);
  if (name !== "kotlin/Deprecated") return undefined;
  const [replaceWith, level] = [values.get("replaceWith"), values.get("level")];
  const replacement = replaceWith?.kind === "annotation" ? replaceWith.annotation.values : undefined;
  // All three are always written, so that a reader finds each at its position.
  return [
    string(values.get("message")),
    `kotlin.ReplaceWith(${[string(replacement?.get("expression")), ...strings(replacement?.get("imports"))].join(", ")})`,
    `kotlin.DeprecationLevel.${level?.kind === "enum" ? budget.spend(nameText(level.entry)) : "WARNING"}`,
  ];
}

/** Each is followed by a space. `useSite` is such as `get:`. */
export function annotationsText(annotations: readonly Annotation[], budget: Budget, useSite = ""): string {
  const texts = new Map<string, string>();
  for (const annotation of annotations) {
    const list = texts.has(annotation.name) ? undefined : argumentsOf(annotation, budget);
    const name = annotation.name.replaceAll("/", ".");
    if (list) texts.set(annotation.name, `@${useSite}${name}${list.length > 0 ? `(${list.join(", ")})` : ""} `);
  }
  return [...texts.values()].join("");
}
