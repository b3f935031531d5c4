// Marks Java's types with what their annotations say about null.
import type { Annotation, TypeAnnotation } from "../annotations.js";
import { nullabilityOf } from "../../signatures/nullability.js";
import type { JavaType } from "./types.js";

/** The `target_type` of a type annotation (JVMS 4.7.20). */
export const Target = { supertype: 16, classBound: 17, methodBound: 18, field: 19, result: 20, parameter: 22 } as const;

const [INTO_ARRAY, INTO_INNER_CLASS, INTO_BOUND] = [0, 1, 2];

const meaningOf = (binaryName: string): JavaType["nullability"] => nullabilityOf(binaryName.replaceAll("/", "."));

/** JSR 305's `@Nonnull(when = MAYBE)` means the opposite of its name. */
function declaredMeaning({ name, values }: Annotation): JavaType["nullability"] {
  const when = values.get("when");
  if (when?.kind !== "enum" || when.entry === "ALWAYS" || name !== "javax/annotation/Nonnull") return meaningOf(name);
  return when.entry === "UNKNOWN" ? undefined : "nullable";
}

function typeAt(root: JavaType, path: Uint8Array): JavaType | undefined {
  let type: JavaType | undefined = root;
  let segment = 0;
  for (let at = 0; type && at < path.length; at += 2) {
    const step = path[at];
    if (step === INTO_INNER_CLASS) {
      segment++;
      continue;
    }
    if (step === INTO_ARRAY) type = type.kind === "array" ? type.element : undefined;
    else if (step === INTO_BOUND) type = type.kind === "wildcard" ? type.bound : undefined;
    else if (type.kind !== "class") type = undefined;
    else type = (type.segments[segment] ?? type.segments.at(-1)!).arguments[path[at + 1]!];
    segment = 0;
  }
  return type;
}

export function markNullability(
  type: JavaType,
  [target, index]: readonly [target: number, index: number],
  onTypes: readonly TypeAnnotation[],
  onDeclaration: readonly Annotation[] = [],
): JavaType {
  for (const annotation of onDeclaration) type.nullability ??= declaredMeaning(annotation);
  for (const annotation of onTypes) {
    const annotated = annotation.target === target && annotation.index === index && typeAt(type, annotation.path);
    if (annotated) annotated.nullability ??= meaningOf(annotation.name);
  }
  return type;
}
