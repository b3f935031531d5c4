// The JDK's `lib/modules`: a header, two tables, the attributes of each resource, strings, and then the resources.
import { ByteReader, FormatError, remembered, utf8, viewOf } from "../bytes.js";
import { ClassFile } from "../class-file.js";
import {
  type ByteSource,
  checkSize,
  type Container,
  type Inflate,
  inflated,
  MAX_ARCHIVE_SIZE,
  MAX_FILE_SIZE,
  readRange,
} from "./container.js";

const MAGIC = 0xcafedada;
const HEADER_SIZE = 28;
const COMPRESSION_HEADER_SIZE = 29;
const [MODULE, PARENT, BASE, EXTENSION, OFFSET, COMPRESSED_SIZE, SIZE] = [1, 2, 3, 4, 5, 6, 7];

class Image {
  /** For the strings of a module and a folder, where the attributes of each of its resources start. */
  readonly modules = new Map<number, Map<number, number[]>>();
  readonly #attributes: Uint8Array;
  readonly #strings: Uint8Array;
  readonly #resourcesStart: number;
  readonly #isLittleEndian: boolean;

  constructor(
    private readonly source: ByteSource,
    private readonly inflate: Inflate,
  ) {
    const header = viewOf(readRange(source, 0, HEADER_SIZE));
    const little = (this.#isLittleEndian = header.getUint32(0, true) === MAGIC);
    if (header.getUint32(0, little) !== MAGIC) throw new FormatError("it is no image of a JDK's modules");
    if (header.getUint32(4, little) >>> 16 !== 1) throw new FormatError("its format is newer than this release reads");
    const [tableSize, attributesSize] = [header.getUint32(16, little) * 4, header.getUint32(20, little)];
    const indexSize = tableSize + attributesSize + header.getUint32(24, little);
    checkSize(indexSize, MAX_ARCHIVE_SIZE);
    // The first table is for hashing, which listing a folder has no use for.
    const index = readRange(source, HEADER_SIZE + tableSize, indexSize);
    this.#attributes = index.subarray(tableSize, tableSize + attributesSize);
    this.#strings = index.subarray(tableSize + attributesSize);
    this.#resourcesStart = HEADER_SIZE + tableSize + indexSize;
    const table = viewOf(index);
    for (let at = 0; at < tableSize; at += 4) {
      const location = table.getUint32(at, little);
      const [module, parent] = [this.attribute(location, MODULE), this.attribute(location, PARENT)];
      let folders = this.modules.get(module);
      if (!folders) this.modules.set(module, (folders = new Map<number, number[]>()));
      const locations = folders.get(parent);
      if (locations) locations.push(location);
      else folders.set(parent, [location]);
    }
  }

  /** Each attribute is a byte with its kind and length, and then its value. Kind 0 ends them. */
  attribute(location: number, kind: number): number {
    const bytes = this.#attributes;
    for (let at = location, count = 0; count < 32 && bytes[at]! >= 8; count++) {
      const end = at + 2 + (bytes[at]! & 7);
      if (bytes[at]! >>> 3 === kind) {
        let value = 0;
        while (++at < end) value = value * 256 + (bytes[at] ?? 0);
        return value;
      }
      at = end;
    }
    return 0;
  }

  string(offset: number): string {
    const rest = this.#strings.subarray(offset, offset + 1024);
    return utf8(rest.subarray(0, Math.max(rest.indexOf(0), 0)));
  }

  fileName(location: number): string {
    return `${this.string(this.attribute(location, BASE))}.${this.string(this.attribute(location, EXTENSION))}`;
  }

  read(location: number): Uint8Array {
    const [size, compressedSize] = [this.attribute(location, SIZE), this.attribute(location, COMPRESSED_SIZE)];
    checkSize(Math.max(size, compressedSize), MAX_FILE_SIZE);
    const bytes = readRange(
      this.source,
      this.#resourcesStart + this.attribute(location, OFFSET),
      compressedSize || size,
    );
    if (compressedSize === 0) return bytes;
    const header = viewOf(new ByteReader(bytes).take(COMPRESSION_HEADER_SIZE));
    if (this.string(header.getUint32(20, this.#isLittleEndian)) !== "zip")
      throw new FormatError("jlink has compressed it by another method than zip");
    const zlibHeaderSize = 2;
    return inflated(this.inflate, bytes.subarray(COMPRESSION_HEADER_SIZE + zlibHeaderSize), size);
  }
}

/** The folders that a module exports to all others (JVMS 4.7.25). */
function exportedFolders(moduleInfo: ClassFile): Set<string> {
  const reader = moduleInfo.attributes.get("Module");
  if (!reader) throw new FormatError("a module has no descriptor");
  reader.skip(6);
  reader.skip(reader.u2() * 6);
  const exported = reader.list(() => {
    const folder = moduleInfo.pool.nameAt(reader.u2());
    reader.skip(2);
    const friends = reader.list(() => reader.u2());
    return friends.length === 0 ? [folder] : [];
  });
  return new Set(exported.flat());
}

/** Only what the modules export, as code on the classpath sees nothing else. */
export function jimageContainer(source: ByteSource, inflate: Inflate): Container {
  const image = new Image(source, inflate);
  const exported = new Map<string, readonly number[]>();
  for (const [module, folders] of image.modules) {
    // These two hold the image's own listings.
    if (["", "modules", "packages"].includes(image.string(module))) continue;
    const named = new Map([...folders].map(([folder, locations]) => [image.string(folder), locations]));
    const moduleInfo = named.get("")?.find((location) => image.fileName(location) === "module-info.class");
    if (moduleInfo === undefined) continue;
    for (const folder of exportedFolders(new ClassFile(image.read(moduleInfo), { anyVersion: true })))
      exported.set(folder, named.get(folder) ?? []);
  }
  const listings = new Map<string, ReadonlyMap<string, number>>();
  const listing = (folder: string): ReadonlyMap<string, number> =>
    remembered(listings, folder, () => new Map(exported.get(folder)?.map((at) => [image.fileName(at), at])));
  return {
    folders: () => exported.keys(),
    filesIn: (folder) => listing(folder).keys(),
    read(folder, file) {
      const location = listing(folder).get(file);
      return location === undefined ? undefined : image.read(location);
    },
  };
}
