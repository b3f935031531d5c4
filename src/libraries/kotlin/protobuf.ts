// Protocol Buffers' wire format, with no schema. A nested message is decoded when it is asked for.
import { ByteReader, FormatError, utf8 } from "../bytes.js";

const [VARINT, FIXED_64, DELIMITED, FIXED_32] = [0, 1, 2, 5];

/** The lower 32 bits, with a sign. */
export function readVarint(reader: ByteReader): number {
  let value = 0;
  for (let shift = 0; shift < 70; shift += 7) {
    const byte = reader.u1();
    if (shift < 32) value |= (byte & 0x7f) << shift;
    if (byte < 0x80) return value;
  }
  throw new FormatError("its Kotlin metadata is damaged");
}

export class Message {
  /** Three numbers for each field: its tag, and where its value starts and ends. */
  readonly #fields: number[] = [];

  constructor(private readonly content: Uint8Array) {
    const reader = new ByteReader(content);
    while (reader.at < content.length) {
      const tag = readVarint(reader);
      const type = tag & 7;
      let start = reader.at;
      if (type === VARINT) readVarint(reader);
      else if (type === DELIMITED) start = reader.skip(readVarint(reader));
      else if (type === FIXED_32 || type === FIXED_64) reader.skip(type === FIXED_32 ? 4 : 8);
      else throw new FormatError("its Kotlin metadata is damaged");
      this.#fields.push(tag, start, reader.at);
    }
  }

  /** The bytes of each value of a field. */
  values(field: number): Uint8Array[] {
    const fields = this.#fields;
    const found: Uint8Array[] = [];
    for (let at = 0; at < fields.length; at += 3)
      if (fields[at]! >>> 3 === field) found.push(this.content.subarray(fields[at + 1], fields[at + 2]));
    return found;
  }

  /** Packed or not. */
  numbers(field: number): number[] {
    const found: number[] = [];
    for (const bytes of this.values(field))
      for (const reader = new ByteReader(bytes); reader.at < bytes.length;) found.push(readVarint(reader));
    return found;
  }

  number(field: number): number | undefined {
    const fields = this.#fields;
    for (let at = fields.length - 3; at >= 0; at -= 3)
      if (fields[at] === field << 3) return readVarint(new ByteReader(this.content, fields[at + 1]));
    return undefined;
  }

  /** An `sint64`, which has its sign in the lowest bit. */
  signed(field: number): bigint {
    const bytes = this.values(field).at(-1)?.subarray(0, 10) ?? new Uint8Array();
    const value = bytes.reduceRight((sum, byte) => (sum << 7n) | BigInt(byte & 0x7f), 0n);
    return BigInt.asIntN(64, (value >> 1n) ^ -(value & 1n));
  }

  strings(field: number): string[] {
    return this.values(field).map(utf8);
  }

  messages(field: number): Message[] {
    return this.values(field).map((bytes) => new Message(bytes));
  }

  message(field: number): Message | undefined {
    const bytes = this.values(field).at(-1);
    return bytes && new Message(bytes);
  }
}
