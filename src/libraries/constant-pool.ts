// The constant pool of a class file (JVMS 4.4). Strings are decoded when they are asked for.
import { ByteReader, FormatError, utf8, viewOf } from "./bytes.js";

export type Constant = string | number | bigint;

const [UTF8, INTEGER, FLOAT, LONG, DOUBLE, CLASS, STRING, PACKAGE] = [1, 3, 4, 5, 6, 7, 8, 20];

/** By tag. Zero is for a tag that does not exist, and for a string, which says its own size. */
const SIZES = [0, 0, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2];

/** Unlike UTF-8, it has two bytes for NUL, and three for each half of a surrogate pair. */
function modifiedUtf8(bytes: Uint8Array): string {
  const plain = utf8(bytes);
  if (!/[\uFFFD]/.test(plain) && bytes[0] !== 0xef) return plain;
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const first = bytes[at++]!;
    let code = first;
    if (first >= 0xe0) code = ((first & 0x0f) << 12) | ((bytes[at++]! & 0x3f) << 6) | (bytes[at++]! & 0x3f);
    else if (first >= 0x80) code = ((first & 0x1f) << 6) | (bytes[at++]! & 0x3f);
    text += String.fromCharCode(code);
  }
  return text;
}

export class ConstantPool {
  readonly #bytes: Uint8Array;
  readonly #offsets: Uint32Array;
  readonly #strings = new Map<number, string>();

  constructor(reader: ByteReader) {
    this.#bytes = reader.bytes;
    this.#offsets = new Uint32Array(reader.u2());
    for (let index = 1; index < this.#offsets.length; index++) {
      this.#offsets[index] = reader.at;
      const tag = reader.u1();
      if (tag !== UTF8 && !SIZES[tag]) throw new FormatError(`it has a constant of the unknown kind ${tag}`);
      reader.skip(tag === UTF8 ? reader.u2() : SIZES[tag]!);
      if (tag === LONG || tag === DOUBLE) index++;
    }
  }

  #entry(index: number, ...tags: number[]): [tag: number, reader: ByteReader] {
    const offset = this.#offsets[index];
    const tag = offset ? this.#bytes[offset]! : 0;
    if (!tags.includes(tag)) throw new FormatError(`its constant ${index} is missing or of the wrong kind`);
    return [tag, new ByteReader(this.#bytes, offset! + 1)];
  }

  textAt(index: number): string {
    let text = this.#strings.get(index);
    if (text === undefined) {
      const [, reader] = this.#entry(index, UTF8);
      this.#strings.set(index, (text = modifiedUtf8(reader.take(reader.u2()))));
    }
    return text;
  }

  /** Of a class or a package, with slashes. */
  nameAt(index: number): string {
    return this.textAt(this.#entry(index, CLASS, PACKAGE)[1].u2());
  }

  constantAt(index: number): Constant {
    const [tag, reader] = this.#entry(index, INTEGER, FLOAT, LONG, DOUBLE, STRING, UTF8);
    if (tag === UTF8) return this.textAt(index);
    if (tag === STRING) return this.textAt(reader.u2());
    const view = viewOf(reader.take(SIZES[tag]!));
    if (tag === INTEGER) return view.getInt32(0);
    if (tag === FLOAT) return view.getFloat32(0);
    return tag === LONG ? view.getBigInt64(0) : view.getFloat64(0);
  }
}
