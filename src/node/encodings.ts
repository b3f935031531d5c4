// Bytes to text and back. A byte order mark stays in the text, as U+FEFF, so that nothing is lost.
import { isUtf8 } from "node:buffer";
import { codePointName } from "../core/escape.js";
import { Source } from "../core/source.js";
import { KotlinFileError } from "./errors.js";
import { iconv } from "./lazy.js";

const MARKS: readonly (readonly [encoding: string, mark: string])[] = [
  ["utf-8", "efbbbf"],
  ["utf-32le", "fffe0000"],
  ["utf-32be", "0000feff"],
  ["utf-16le", "fffe"],
  ["utf-16be", "feff"],
];

const SAMPLE_SIZE = 4096;

/** Kotlin is mostly ASCII, which UTF-16 pads with a zero byte on one side. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (!sample.includes(0)) return undefined;
  let [little, big] = [0, 0];
  const isText = (byte: number): boolean => (byte >= 0x20 && byte < 0x7f) || (byte >= 0x09 && byte <= 0x0d);
  for (let at = 0; at + 1 < sample.length; at += 2) {
    if (sample[at + 1] === 0 && isText(sample[at]!)) little++;
    if (sample[at] === 0 && isText(sample[at + 1]!)) big++;
  }
  const isMost = (count: number, other: number): boolean => count > sample.length / 8 && count > 8 * other;
  return isMost(little, big) ? "utf-16le" : isMost(big, little) ? "utf-16be" : undefined;
}

/** A lone NUL in a string is legal, so it takes more than that. */
function isBinary(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  return sample.includes(0) && (!isUtf8(bytes) || sample.filter((byte) => byte < 0x09).length > sample.length / 20);
}

/** The name that we use for an encoding. An unknown one throws a `TypeError`. */
export function checkedEncoding(name: string): string {
  if (/^utf-?8$/i.test(name)) return "utf-8";
  // iconv-lite also has names that are no character sets.
  if (iconv().encodingExists(name) && !/^(?:base64|hex|binary|_.*)$/i.test(name)) return name.toLowerCase();
  throw new TypeError(`unknown encoding ${JSON.stringify(name)}; try a name such as windows-1252, gbk or shift_jis`);
}

const lenientlyDecoded = (bytes: Buffer, encoding: string): string =>
  encoding === "utf-8" ? bytes.toString("utf8") : iconv().decode(bytes, encoding, { stripBOM: false });

const lenientlyEncoded = (text: string, encoding: string): Buffer =>
  encoding === "utf-8" ? Buffer.from(text) : iconv().encode(text, encoding, { addBOM: false });

/** The offset in `text` of the first character that stands for invalid bytes, or -1. */
function firstInvalid(bytes: Buffer, text: string, encoding: string): number {
  if (encoding === "utf-8" && isUtf8(bytes)) return -1;
  const loneSurrogate = text.search(/\p{Cs}/u);
  if (loneSurrogate >= 0) return loneSurrogate;
  // A U+FFFD is fine where the file really has one.
  const real = lenientlyEncoded("\uFFFD", encoding);
  for (let from = 0, offset = 0, at = text.indexOf("\uFFFD"); at >= 0; from = at, at = text.indexOf("\uFFFD", at + 1)) {
    offset += lenientlyEncoded(text.slice(from, at), encoding).length;
    if (real.length === 1 || !bytes.subarray(offset, offset + real.length).equals(real)) return at;
  }
  return encoding.startsWith("utf-16") && bytes.length % 2 === 1 ? text.length : -1;
}

/** A byte order mark decides, then `requested`. With neither, the bytes are UTF-8 unless they are plainly UTF-16. */
export function decode(
  bytes: Buffer,
  requested: string | undefined,
  filename?: string,
): { text: string; encoding: string } {
  const start = bytes.toString("hex", 0, 4);
  const marked = MARKS.find(([, mark]) => start.startsWith(mark))?.[0];
  const stated = marked ?? (requested === undefined ? undefined : checkedEncoding(requested));
  const encoding = /^utf-?16$/.test(stated ?? "")
    ? (unmarkedUtf16(bytes) ?? "utf-16le")
    : (stated ?? unmarkedUtf16(bytes) ?? "utf-8");
  if (!/^(?:utf-?(?:16|32)|ucs)/.test(encoding) && isBinary(bytes))
    throw new KotlinFileError("binary", "this is a binary file, not Kotlin source", filename);
  const text = lenientlyDecoded(bytes, encoding);
  const invalid = firstInvalid(bytes, text, encoding);
  if (invalid < 0) return { text, encoding };
  const { line, column } = new Source(text, undefined).positionAt(invalid);
  const advice = marked
    ? "its byte order mark names that encoding, so --encoding cannot change it"
    : "name the file's encoding with --encoding, such as --encoding windows-1252";
  throw new KotlinFileError(
    "encoding",
    `the bytes at ${line}:${column} are not valid ${encoding.toUpperCase()}; ${advice}`,
    filename,
  );
}

export function encode(text: string, encoding: string, filename?: string): Buffer {
  const bytes = lenientlyEncoded(text, encoding);
  const back = lenientlyDecoded(bytes, encoding);
  if (back === text) return bytes;
  let at = 0;
  while (back[at] === text[at]) at++;
  const character = codePointName(text.codePointAt(at) ?? 0);
  throw new KotlinFileError(
    "encoding",
    `the new text has the character ${character}, which ${encoding.toUpperCase()} cannot hold`,
    filename,
  );
}
