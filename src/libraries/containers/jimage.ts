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

const HASH_MULTIPLIER = 0x01000193;

function hash(name: Uint8Array, seed = HASH_MULTIPLIER): number {
  return name.reduce((value, byte) => Math.imul(value, HASH_MULTIPLIER) ^ byte, seed) & 0x7fffffff;
}

/** A location is where the attributes of a resource start. */
class Image {
  readonly #count: number;
  /** The redirections of a perfect hash, and then the locations. */
  readonly #tables: DataView;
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
    this.#count = header.getUint32(16, little);
    const stringsStart = this.#count * 8 + header.getUint32(20, little);
    const indexSize = stringsStart + header.getUint32(24, little);
    checkSize(indexSize, MAX_ARCHIVE_SIZE);
    const index = readRange(source, HEADER_SIZE, indexSize);
    this.#tables = viewOf(index);
    this.#attributes = index.subarray(this.#count * 8, stringsStart);
    this.#strings = index.subarray(stringsStart);
    this.#resourcesStart = HEADER_SIZE + indexSize;
  }

  #locationAt(index: number): number {
    return this.#tables.getUint32((this.#count + index) * 4, this.#isLittleEndian);
  }

  find(module: string, folder: string, file: string): number | undefined {
    if (this.#count === 0) return undefined;
    const name = new TextEncoder().encode(`/${module}/${folder && `${folder}/`}${file}`);
    // Below zero it is the index itself, and above it the seed of a second hash.
    const redirection = this.#tables.getInt32((hash(name) % this.#count) * 4, this.#isLittleEndian);
    const index = redirection < 0 ? -1 - redirection : hash(name, redirection) % this.#count;
    if (redirection === 0 || index >= this.#count) return undefined;
    const location = this.#locationAt(index);
    const isIt =
      this.#text(location, MODULE) === module &&
      this.#text(location, PARENT) === folder &&
      this.fileName(location) === file;
    return isIt ? location : undefined;
  }

  /** The image lists them in `/packages/NAME`, each as flags and a string. */
  modulesWith(folder: string): string[] {
    const location = this.find("packages", "", folder.replaceAll("/", "."));
    if (location === undefined) return [];
    const list = viewOf(this.read(location));
    const count = Math.min(list.byteLength >>> 3, 1024);
    return Array.from({ length: count }, (_, index) =>
      this.string(list.getUint32(index * 8 + 4, this.#isLittleEndian)),
    );
  }

  /** The locations in each folder, of whatever module. */
  listFolders(): Map<string, number[]> {
    const byString = new Map<number, number[]>();
    for (let index = 0; index < this.#count; index++) {
      const location = this.#locationAt(index);
      remembered(byString, this.attribute(location, PARENT), () => []).push(location);
    }
    return new Map([...byString].map(([offset, locations]) => [this.string(offset), locations]));
  }

  #text(location: number, kind: number): string {
    return this.string(this.attribute(location, kind));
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
    const extension = this.#text(location, EXTENSION);
    return this.#text(location, BASE) + (extension && `.${extension}`);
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
  const exportsByModule = new Map<string, ReadonlySet<string>>();
  const exportsOf = (module: string): ReadonlySet<string> =>
    remembered(exportsByModule, module, () => {
      const location = image.find(module, "", "module-info.class");
      return location === undefined
        ? new Set()
        : exportedFolders(new ClassFile(image.read(location), { anyVersion: true }));
    });
  const exporters = new Map<string, string | undefined>();
  const exporterOf = (folder: string): string | undefined =>
    remembered(exporters, folder, () => {
      // Nearly every question is about java.base, whose descriptor is then the only one that is read.
      if (exportsOf("java.base").has(folder)) return "java.base";
      return image.modulesWith(folder).find((module) => exportsOf(module).has(folder));
    });
  // Listing takes a pass over all resources, which reading a class does not need.
  let listing: ReadonlyMap<string, readonly number[]> | undefined;
  const listed = (): ReadonlyMap<string, readonly number[]> => (listing ??= image.listFolders());
  return {
    folders: () => [...listed().keys()].filter((folder) => exporterOf(folder) !== undefined),
    filesIn: (folder) =>
      exporterOf(folder) === undefined ? [] : (listed().get(folder) ?? []).map((at) => image.fileName(at)),
    read(folder, file) {
      const module = exporterOf(folder);
      const location = module === undefined ? undefined : image.find(module, folder, file);
      return location === undefined ? undefined : image.read(location);
    },
  };
}
