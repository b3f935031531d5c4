// Unpacks `@kotlin.Metadata`: a message in the characters of `d1`, and its strings in `d2`.
import { annotationsOf, elementsOf } from "../annotations.js";
import { ByteReader, FormatError, remembered } from "../bytes.js";
import type { ClassFile } from "../class-file.js";
import { Message, readVarint } from "./protobuf.js";

export interface Names {
  string(index: number | undefined): string;
  /** As in `kotlin/collections/Map.Entry`. */
  className(index: number | undefined): string;
}

/** A class or a part of a package, from a class file or from the built-ins. */
export interface Unit {
  readonly message: Message;
  readonly names: Names;
  readonly file?: ClassFile;
  /** The class that holds the constants of a part of a multi-file class. */
  readonly facade?: string | undefined;
}

export const MetadataKind = { class: 1, file: 2, multiFilePart: 5 } as const;

/** Kotlin promises that a reader of one release can read the next, and ours was written for 2.4. */
const NEWEST_VERSION = [2, 5] as const;

export function checkVersion([major = 1, minor = 0]: readonly number[]): void {
  if (major > NEWEST_VERSION[0] || (major === NEWEST_VERSION[0] && minor > NEWEST_VERSION[1]))
    throw new FormatError(`it is from Kotlin ${major}.${minor}, which is newer than this release reads`);
}

/** The strings that a table gives by their number, each after `kotlin/`. */
const PREDEFINED = /* @__PURE__ */ [
  ..."Any Nothing Unit Throwable Number Byte Double Float Int Long Short Boolean Char CharSequence String".split(" "),
  ..."Comparable Enum Array ByteArray DoubleArray FloatArray IntArray LongArray ShortArray BooleanArray".split(" "),
  ..."CharArray Cloneable Annotation".split(" "),
  ...`Iterable MutableIterable Collection MutableCollection List MutableList Set MutableSet Map MutableMap Map.Entry
    MutableMap.MutableEntry Iterator MutableIterator ListIterator MutableListIterator`
    .split(/\s+/)
    .map((name) => `collections/${name}`),
];

const Record = { range: 1, predefined: 2, operation: 3, substring: 4, replace: 5, string: 6 } as const;
const [FROM_BINARY_NAME, FROM_DESCRIPTOR] = [1, 2];

export function present<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new FormatError("its Kotlin metadata is damaged");
  return value;
}

/** A record says how to get a string from one that the class file needs anyway, such as a descriptor. */
function decode(record: Message | undefined, stored: string | undefined): string {
  if (!record) return present(stored);
  const predefined = PREDEFINED[record.number(Record.predefined) ?? -1];
  let text = present(record.strings(Record.string)[0] ?? (predefined ? `kotlin/${predefined}` : stored));
  const [start, end] = record.numbers(Record.substring);
  if (end !== undefined) text = text.slice(start, end);
  const [from, to] = record.numbers(Record.replace);
  if (to !== undefined) text = text.split(String.fromCharCode(from!)).join(String.fromCharCode(to));
  const operation = record.number(Record.operation);
  if (operation === FROM_DESCRIPTOR) text = text.slice(1, -1);
  return operation === FROM_BINARY_NAME || operation === FROM_DESCRIPTOR ? text.replaceAll("$", ".") : text;
}

function namesOf(table: Message, strings: readonly string[]): Names {
  const records: Message[] = [];
  for (const record of table.messages(1))
    for (let count = record.number(Record.range) ?? 1; count > 0 && records.length < 0x10000; count--)
      records.push(record);
  const known = new Map<number, string>();
  const string = (index = -1): string => remembered(known, index, () => decode(records[index], strings[index]));
  return { string, className: string };
}

/** After a leading NUL each character is a byte. Compilers have written nothing else by default since Kotlin 1.0. */
function bytesOf(pieces: readonly string[]): Uint8Array {
  if (pieces.reduce((sum, piece) => sum + piece.length, 0) > 2 ** 24)
    throw new FormatError("its Kotlin metadata is too large");
  const text = pieces.join("");
  if (!text.startsWith("\0"))
    throw new FormatError("its Kotlin metadata is stripped or damaged, perhaps by an obfuscator");
  const bytes = new Uint8Array(text.length - 1);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at + 1);
  return bytes;
}

/** Undefined for a class that is not Kotlin's. Lambdas and the facades of multi-file classes have no `unit`. */
export function metadataOf(file: ClassFile): { kind: number; unit?: Unit } | undefined {
  const values = annotationsOf(file.attributes).find(({ name }) => name === "kotlin/Metadata")?.values;
  if (!values) return undefined;
  const strings = (name: string): string[] => elementsOf(values.get(name)).map(String);
  checkVersion(elementsOf(values.get("mv")).map(Number));
  const kind = Number(elementsOf(values.get("k"))[0] ?? MetadataKind.class);
  if (!Object.values<number>(MetadataKind).includes(kind)) return { kind };
  const reader = new ByteReader(bytesOf(strings("d1")));
  const names = namesOf(new Message(reader.take(readVarint(reader))), strings("d2"));
  return {
    kind,
    unit: { message: new Message(reader.bytes.subarray(reader.at)), names, file, facade: strings("xs")[0] },
  };
}
