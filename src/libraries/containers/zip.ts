// Random access to a zip file: its central directory, and then only the entries that are asked for.
import { FormatError, utf8, viewOf } from "../bytes.js";
import { type ByteSource, checkSize, type Inflate, inflated, MAX_ARCHIVE_SIZE, readRange } from "./container.js";

const END = 0x06054b50;
const END_64 = 0x06064b50;
const END_64_LOCATOR = 0x07064b50;
const CENTRAL_HEADER = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const IN_ZIP_64_FIELD = 0xffffffff;

const CRC_TABLE = /* @__PURE__ */ Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

export function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]!) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}

const u8 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** `shift` is the length of what stands before the archive, such as the script of an executable jar. */
function findDirectory(source: ByteSource): { start: number; size: number; shift: number } {
  // Few archives end in a comment, so a short tail is tried first.
  for (const wanted of [128, 0x10000 + 128]) {
    const tailStart = Math.max(source.size - wanted, 0);
    const tail = viewOf(readRange(source, tailStart, source.size - tailStart));
    for (let at = tail.byteLength - 22; at >= (tailStart > 0 ? 76 : 0); at--) {
      if (tail.getUint32(at, true) !== END || at + 22 + tail.getUint16(at + 20, true) > tail.byteLength) continue;
      const is64 =
        at >= 76 && tail.getUint32(at - 20, true) === END_64_LOCATOR && tail.getUint32(at - 76, true) === END_64;
      const size = is64 ? u8(tail, at - 36) : tail.getUint32(at + 12, true);
      const offset = is64 ? u8(tail, at - 28) : tail.getUint32(at + 16, true);
      const start = tailStart + at - (is64 ? 76 : 0) - size;
      return { start, size, shift: start - offset };
    }
  }
  throw new FormatError("it is cut short, or is no zip file");
}

export class Zip {
  /** For each path, where its header is in the central directory. */
  readonly entries = new Map<string, number>();
  readonly #directory: DataView;
  readonly #shift: number;

  constructor(
    private readonly source: ByteSource,
    private readonly inflate: Inflate,
  ) {
    const { start, size, shift } = findDirectory(source);
    checkSize(size, MAX_ARCHIVE_SIZE);
    const bytes = readRange(source, start, size);
    const view = (this.#directory = viewOf(bytes));
    this.#shift = shift;
    // One decoding for all names is many times as fast as one for each.
    const text = new TextDecoder("latin1").decode(bytes);
    for (let at = 0; at < size;) {
      if (at + 46 > size || view.getUint32(at, true) !== CENTRAL_HEADER)
        throw new FormatError("its list of entries is damaged");
      const nameEnd = at + 46 + view.getUint16(at + 28, true);
      const name = text.slice(at + 46, nameEnd);
      this.entries.set(/[^ -~]/.test(name) ? utf8(bytes.subarray(at + 46, nameEnd)) : name, at);
      at = nameEnd + view.getUint16(at + 30, true) + view.getUint16(at + 32, true);
      if (at > size) throw new FormatError("its list of entries is damaged");
    }
  }

  /** The size, the compressed size and the offset. Those that need more than 32 bits are in an extra field. */
  #extent(header: number): [number, number, number] {
    const view = this.#directory;
    let at = header + 46 + view.getUint16(header + 28, true);
    const end = at + view.getUint16(header + 30, true);
    while (at + 4 <= end && view.getUint16(at, true) !== 1) at += 4 + view.getUint16(at + 2, true);
    at += 4;
    const field = (offset: number): number => {
      const value = view.getUint32(header + offset, true);
      return value === IN_ZIP_64_FIELD && at + 8 <= end ? u8(view, (at += 8) - 8) : value;
    };
    return [field(24), field(20), field(42)];
  }

  read(header: number, limit: number): Uint8Array {
    const [size, compressedSize, offset] = this.#extent(header);
    checkSize(Math.max(size, compressedSize), limit);
    const method = this.#directory.getUint16(header + 10, true);
    if (this.#directory.getUint16(header + 8, true) & 1) throw new FormatError("it is encrypted");
    if (method !== 0 && method !== 8) throw new FormatError(`it is compressed by method ${method}, not DEFLATE`);
    const local = viewOf(readRange(this.source, offset + this.#shift, 30));
    if (local.getUint32(0, true) !== LOCAL_HEADER) throw new FormatError("an entry is not where the list says");
    const start = offset + this.#shift + 30 + local.getUint16(26, true) + local.getUint16(28, true);
    const stored = readRange(this.source, start, compressedSize);
    const bytes = method === 0 ? stored : inflated(this.inflate, stored, size);
    if (crc32(bytes) !== this.#directory.getUint32(header + 16, true)) throw new FormatError("its checksum is wrong");
    return bytes;
  }
}
