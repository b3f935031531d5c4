// Annotations in class files (JVMS 4.7.16 to 4.7.22), and constants as Kotlin text.
import { characterText, doubleText, floatText, longText, stringText } from "../signatures/text.js";
import { type ByteReader, checkDepth, FormatError } from "./bytes.js";
import type { Attributes } from "./class-file.js";
import type { Constant, ConstantPool } from "./constant-pool.js";

export type AnnotationValue =
  /** `type` is a descriptor's letter, or `s` for a string. */
  | { readonly kind: "constant"; readonly type: string; readonly value: Constant }
  | { readonly kind: "enum"; readonly entry: string }
  | { readonly kind: "class" }
  | { readonly kind: "annotation"; readonly annotation: Annotation }
  | { readonly kind: "array"; readonly elements: readonly AnnotationValue[] };

export interface Annotation {
  /** As in `kotlin/Deprecated`. */
  readonly name: string;
  readonly values: ReadonlyMap<string, AnnotationValue>;
}

export interface TypeAnnotation {
  readonly name: string;
  readonly target: number;
  /** Which parameter or supertype. For a bound, the type parameter's index is the upper byte. */
  readonly index: number;
  /** Pairs of a step's kind and a type argument's index. */
  readonly path: Uint8Array;
}

export function readValue(reader: ByteReader, pool: ConstantPool, depth = 0): AnnotationValue {
  checkDepth(depth);
  const tag = String.fromCharCode(reader.u1());
  if (tag === "@") return { kind: "annotation", annotation: readAnnotation(reader, pool, depth + 1) };
  if (tag === "[") return { kind: "array", elements: reader.list(() => readValue(reader, pool, depth + 1)) };
  const index = reader.u2();
  if (tag === "e") return { kind: "enum", entry: pool.textAt(reader.u2()) };
  if (tag === "c") return { kind: "class" };
  if (!"BCDFIJSZs".includes(tag)) throw new FormatError("an annotation is damaged");
  return { kind: "constant", type: tag, value: pool.constantAt(index) };
}

function readAnnotation(reader: ByteReader, pool: ConstantPool, depth = 0): Annotation {
  const name = pool.textAt(reader.u2()).slice(1, -1);
  const values = reader.list(() => [pool.textAt(reader.u2()), readValue(reader, pool, depth)] as const);
  return { name, values: new Map(values) };
}

/** Whether an annotation is kept at run time makes no difference to a compiler. */
const readersOf = (attributes: Attributes, kind: string): ByteReader[] =>
  [`RuntimeVisible${kind}`, `RuntimeInvisible${kind}`].flatMap((name) => attributes.get(name) ?? []);

export const annotationsOf = (attributes: Attributes): Annotation[] =>
  readersOf(attributes, "Annotations").flatMap((reader) => reader.list(() => readAnnotation(reader, attributes.pool)));

/** For each of the last `count` parameters, since compilers differ in whether they list a constructor's hidden ones. */
export function parameterAnnotationsOf(attributes: Attributes, count: number): Annotation[][] {
  const lists = readersOf(attributes, "ParameterAnnotations").map((reader) =>
    reader.list(() => reader.list(() => readAnnotation(reader, attributes.pool)), reader.u1()),
  );
  return Array.from({ length: count }, (_, index) => lists.flatMap((list) => list.at(index - count) ?? []));
}

/** The size of `target_info`, for the targets that are outside code. */
const TARGET_SIZES: Readonly<Record<number, number>> = {
  0: 1,
  1: 1,
  16: 2,
  17: 2,
  18: 2,
  19: 0,
  20: 0,
  21: 0,
  22: 1,
  23: 2,
};

export function typeAnnotationsOf(attributes: Attributes): TypeAnnotation[] {
  const found: TypeAnnotation[] = [];
  for (const reader of readersOf(attributes, "TypeAnnotations"))
    for (let count = reader.u2(); count > 0; count--) {
      const target = reader.u1();
      const size = TARGET_SIZES[target];
      // Old compilers put annotations from code here. The JVM lets that pass, and they only refine a type.
      if (size === undefined) break;
      const index = reader.take(size).reduce((value, byte) => value * 256 + byte, 0);
      const path = reader.take(reader.u1() * 2);
      found.push({ target, index, path, name: readAnnotation(reader, attributes.pool).name });
    }
  return found;
}

/** `type` is a descriptor's letter. */
export function constantText(type: string, value: Constant): string {
  if (typeof value === "string") return stringText(value);
  if (typeof value === "bigint") return longText(value);
  if (type === "Z") return String(value !== 0);
  if (type === "C") return characterText(value);
  if (type === "F") return floatText(value);
  return type === "D" || !Number.isInteger(value) ? doubleText(value) : String(value);
}

export const elementsOf = (value: AnnotationValue | undefined): Constant[] =>
  (value?.kind === "array" ? value.elements : value ? [value] : []).flatMap((element) =>
    element.kind === "constant" ? [element.value] : [],
  );
