// Reading bytes that may be damaged, or made to do harm.

/** The bytes are not what their format says, or are more than we read. The message completes "cannot read it: ". */
export class FormatError extends Error {}

/** Of types, annotations and conditions. The compilers write nothing near it. */
export function checkDepth(depth: number): void {
  if (depth > 64) throw new FormatError("it is nested too deeply");
}

/** Bounds the text of one name's signatures. Tables let a few bytes repeat a long name or type without end. */
export class Budget {
  #left = 8_000_000;

  spend(text: string): string {
    this.#left -= text.length + 8;
    if (this.#left < 0) throw new FormatError("its signatures are too long");
    return text;
  }
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export const utf8 = (bytes: Uint8Array): string => decoder.decode(bytes);
const decoder = /* @__PURE__ */ new TextDecoder();

/** Big-endian, as class files are. */
export class ByteReader {
  constructor(
    readonly bytes: Uint8Array,
    public at = 0,
  ) {}

  /** Returns where the skipped bytes start. */
  skip(length: number): number {
    if (length < 0 || this.at + length > this.bytes.length) throw new FormatError("it is cut short");
    return (this.at += length) - length;
  }

  u1(): number {
    return this.bytes[this.skip(1)]!;
  }

  u2(): number {
    const at = this.skip(2);
    return (this.bytes[at]! << 8) | this.bytes[at + 1]!;
  }

  u4(): number {
    return this.u2() * 0x10000 + this.u2();
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.skip(length), this.at);
  }

  list<Item>(item: () => Item, count = this.u2()): Item[] {
    const items: Item[] = [];
    while (items.length < count) items.push(item());
    return items;
  }
}

export function remembered<Key, Value>(known: Map<Key, Value>, key: Key, compute: () => Value): Value {
  if (!known.has(key)) known.set(key, compute());
  return known.get(key) as Value;
}
