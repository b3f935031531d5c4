// What jars, AARs, folders and the JDK's image have in common.
import { FormatError } from "../bytes.js";

/** Paths have `/` between their parts and none at either end. The top folder is "". */
export interface Container {
  /** Those that hold classes or Kotlin's own files. */
  folders(): Iterable<string>;
  filesIn(folder: string): Iterable<string>;
  read(folder: string, file: string): Uint8Array | undefined;
}

/** A file that is read in pieces. */
export interface ByteSource {
  readonly size: number;
  /** The range is within `size`. */
  read(start: number, length: number): Uint8Array;
}

/** Inflates raw DEFLATE data. It throws if that is damaged, and before it has made more than `size` bytes. */
export type Inflate = (bytes: Uint8Array, size: number) => Uint8Array;

/** The largest class that we have met has under 2 MB. */
export const MAX_FILE_SIZE = 32 * 2 ** 20;

/** Of a jar within an AAR, and of an archive's list of entries. */
export const MAX_ARCHIVE_SIZE = 256 * 2 ** 20;

export const isReadable = (file: string): boolean => /\.(?:class|kotlin_module|kotlin_builtins)$/.test(file);

export const sourceOf = (bytes: Uint8Array): ByteSource => ({
  size: bytes.length,
  read: (start, length) => bytes.subarray(start, start + length),
});

export function readRange(source: ByteSource, start: number, length: number): Uint8Array {
  if (start < 0 || length < 0 || start + length > source.size) throw new FormatError("it is cut short");
  return source.read(start, length);
}

export function checkSize(size: number, limit: number): void {
  if (size > limit) throw new FormatError(`it holds an entry of ${Math.ceil(size / 2 ** 20)} MB, which is too large`);
}

export function inflated(inflate: Inflate, bytes: Uint8Array, size: number): Uint8Array {
  try {
    return inflate(bytes, size);
  } catch (cause) {
    throw new FormatError("its compressed data is damaged, or larger than it says", { cause });
  }
}

export function splitPath(path: string): [folder: string, file: string] {
  const slash = path.lastIndexOf("/");
  return [path.slice(0, Math.max(slash, 0)), path.slice(slash + 1)];
}

/** A container from a table of folders, their files, and what it takes to read each. */
export function tableContainer<Entry>(
  table: ReadonlyMap<string, ReadonlyMap<string, Entry>>,
  read: (entry: Entry) => Uint8Array,
): Container {
  return {
    folders: () => table.keys(),
    filesIn: (folder) => table.get(folder)?.keys() ?? [],
    read(folder, file) {
      const entry = table.get(folder)?.get(file);
      return entry === undefined ? undefined : read(entry);
    },
  };
}
