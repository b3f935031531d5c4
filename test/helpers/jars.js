// Writes class files, jars and JDK images, so that tests need no compiler.
import { deflateRawSync, deflateSync, gzipSync } from "node:zlib";

const number = (method, size) => (value) => {
  const bytes = Buffer.alloc(size);
  bytes[method](value);
  return bytes;
};
export const [u2, u4] = [number("writeUInt16BE", 2), number("writeUInt32BE", 4)];
const [le2, le4] = [number("writeUInt16LE", 2), number("writeUInt32LE", 4)];
const le8 = (value) => number("writeBigUInt64LE", 8)(BigInt(value));
const bytesOf = (...parts) => Buffer.concat(parts.flat(Infinity).map((part) => Buffer.from(part)));
const counted = (items) => [u2(items.length), items];
const ABSTRACT_AND_PUBLIC = 0x401;

/** `methods` are pairs of a name and a descriptor. `exports` makes it a module's descriptor. */
export function classFile(
  name,
  { superclass = "java/lang/Object", methods = [], version = 61, metadata, exports } = {},
) {
  const pool = new Map();
  const constant = (...parts) => {
    const key = bytesOf(parts).toString("latin1");
    if (!pool.has(key)) pool.set(key, pool.size + 1);
    return u2(pool.get(key));
  };
  const text = (value) => constant("\x01", u2(Buffer.byteLength(value)), value);
  const attribute = (title, ...parts) => [text(title), u4(bytesOf(parts).length), parts];
  const element = (value) => {
    if (Array.isArray(value)) return ["[", counted(value.map(element))];
    return typeof value === "string" ? ["s", text(value)] : ["I", constant("\x03", u4(value))];
  };
  const attributes = [];
  if (metadata) {
    const values = Object.entries(metadata).map(([key, value]) => [text(key), element(value)]);
    attributes.push(attribute("RuntimeVisibleAnnotations", u2(1), text("Lkotlin/Metadata;"), counted(values)));
  }
  if (exports) {
    const entries = exports.map((folder) => [constant("\x14", text(folder)), u2(0), u2(0)]);
    attributes.push(attribute("Module", Buffer.alloc(8), counted(entries), Buffer.alloc(6)));
  }
  const body = [
    [u2(ABSTRACT_AND_PUBLIC), constant("\x07", text(name)), constant("\x07", text(superclass)), u2(0), u2(0)],
    counted(methods.map(([method, descriptor]) => [u2(ABSTRACT_AND_PUBLIC), text(method), text(descriptor), u2(0)])),
    counted(attributes),
  ];
  const constants = [...pool.keys()].map((key) => Buffer.from(key, "latin1"));
  return bytesOf(u4(0xcafebabe), u2(0), u2(version), u2(pool.size + 1), constants, body);
}

/** `claimedSize` is what each entry says of itself. */
export function zip(files, { stored = false, zip64 = false, comment = "", claimedSize } = {}) {
  const [contents, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const data = stored ? Buffer.from(content) : deflateRawSync(content);
    const crc = gzipSync(content, { level: 0 }).subarray(-8, -4);
    const extent = [claimedSize ?? Buffer.byteLength(content), data.length, offset];
    const [size, compressedSize, start] = extent.map((value) => le4(zip64 ? 0xffffffff : value));
    const shared = [
      le2(20),
      le2(0),
      le2(stored ? 0 : 8),
      le4(0),
      crc,
      compressedSize,
      size,
      le2(Buffer.byteLength(path)),
    ];
    const extra = zip64 ? bytesOf(le2(1), le2(24), extent.map(le8)) : "";
    contents.push(bytesOf("PK\x03\x04", shared, le2(0), path, data));
    directory.push(["PK\x01\x02", le2(20), shared, le2(extra.length), Buffer.alloc(10), start, path, extra]);
    offset += contents.at(-1).length;
  }
  const size = bytesOf(directory).length;
  const count = directory.length;
  const end64 = ["PK\x06\x06", le8(44), Buffer.alloc(12), [count, count, size, offset].map(le8)];
  const locator = ["PK\x06\x07", le4(0), le8(offset + size), le4(1)];
  const place = [size, offset].map((value) => le4(zip64 ? 0xffffffff : value));
  const end = ["PK\x05\x06", le4(0), le2(count), le2(count), place, le2(comment.length), comment];
  return bytesOf(contents, directory, zip64 ? [end64, locator] : [], end);
}

/** A jar of classes, each by its binary name. */
export const jar = (classes, options) =>
  zip(
    Object.fromEntries(Object.entries(classes).map(([name, parts]) => [`${name}.class`, classFile(name, parts)])),
    options,
  );

const hash = (name, seed) =>
  Buffer.from(name).reduce((value, byte) => Math.imul(value, 0x01000193) ^ byte, seed) & 0x7fffffff;

/** One seed that gives each name a slot of its own does for every redirection. */
function hashTables(names, offsets) {
  const slotsFor = (seed) => names.map((name) => hash(name, seed) % 7);
  let seed = 1;
  while (new Set(slotsFor(seed)).size < names.length) seed++;
  const slots = Array.from({ length: 7 }, (_, slot) => offsets.at(slotsFor(seed).indexOf(slot)));
  return [slots.map(() => le4(seed)), slots];
}

/** The `lib/modules` of a JDK that has one module, which exports `exports`. */
export function jimage(classNames, exports, { compressed = false } = {}) {
  let strings = "\0";
  const string = (text) => (text === "" ? 0 : (strings += `${text}\0`).length - text.length - 1);
  const known = new Map();
  const shared = (text) => known.get(text) ?? known.set(text, string(text)).get(text);
  const [offsets, locations, contents] = [[], [], []];
  for (const name of ["module-info", ...classNames]) {
    const plain = classFile(name, name === "module-info" ? { exports } : {});
    const header = [le4(0xcafefafa), le8(0), le8(plain.length), le4(shared("zip")), le4(0), "\x01"];
    const content = compressed ? bytesOf(header, deflateSync(plain)) : plain;
    const parts = name.split("/");
    const names = ["java.base", parts.slice(0, -1).join("/"), parts.at(-1), "class"].map(shared);
    const values = [...names, bytesOf(contents).length, compressed ? content.length : 0, plain.length];
    offsets.push(le4(bytesOf(locations).length));
    locations.push(
      values.map((value, index) => [Buffer.of(((index + 1) << 3) | 3), u4(value)]),
      "\0",
    );
    contents.push(content);
  }
  const tables = hashTables(
    ["module-info", ...classNames].map((name) => `/java.base/${name}.class`),
    offsets,
  );
  const header = [0xcafedada, 0x10000, 0, offsets.length, tables[0].length, bytesOf(locations).length, strings.length];
  return bytesOf(header.map(le4), tables, locations, strings, contents);
}
