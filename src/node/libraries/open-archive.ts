// Jars, AARs, folders and JDKs on the disk as containers.
import { closeSync, existsSync, fstatSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { inflateRawSync } from "node:zlib";
import { FormatError, remembered } from "../../libraries/bytes.js";
import {
  type ByteSource,
  checkSize,
  type Container,
  type Inflate,
  isReadable,
  MAX_FILE_SIZE,
} from "../../libraries/containers/container.js";
import { jarContainer } from "../../libraries/containers/jar.js";
import { jimageContainer } from "../../libraries/containers/jimage.js";
import { fileError } from "../errors.js";
import { stampOf } from "./disk.js";

const inflate: Inflate = (bytes, size) =>
  inflateRawSync(bytes, { maxOutputLength: Math.max(size, 1), chunkSize: Math.min(Math.max(size + 1, 64), 2 ** 20) });

/** What the file system refuses is the archive's fault, like damage. */
function reading<Result>(path: string, read: () => Result): Result {
  try {
    return read();
  } catch (cause) {
    if (cause instanceof FormatError) throw cause;
    throw new FormatError(fileError(cause, path).reason.replace(/^cannot read it: /, ""), { cause });
  }
}

/** Each read opens the file anew. That costs microseconds, holds no descriptor, and lets a build replace the jar. */
function fileSource(path: string): ByteSource {
  const stats = reading(path, () => statSync(path));
  if (!stats.isFile()) throw new FormatError("it is not a regular file");
  const read = (start: number, length: number): Uint8Array => {
    const descriptor = openSync(path, "r");
    try {
      if (stampOf(fstatSync(descriptor)) !== stampOf(stats))
        throw new FormatError("it changed while it was being read");
      const bytes = new Uint8Array(length);
      for (let done = 0; done < length;) {
        const count = readSync(descriptor, bytes, done, length - done, start + done);
        if (count === 0) throw new FormatError("it is cut short");
        done += count;
      }
      return bytes;
    } finally {
      closeSync(descriptor);
    }
  };
  return { size: stats.size, read: (start, length) => reading(path, () => read(start, length)) };
}

function folderContainer(root: string): Container {
  const table = new Map<string, Set<string>>();
  // A link to a folder is not followed, as it may lead in a circle.
  for (const pending = [""]; pending.length > 0;) {
    const folder = pending.pop()!;
    for (const entry of reading(root, () => readdirSync(join(root, folder), { withFileTypes: true }))) {
      if (entry.isDirectory()) pending.push(folder === "" ? entry.name : `${folder}/${entry.name}`);
      else if (isReadable(entry.name) && entry.name !== "module-info.class")
        remembered(table, folder, () => new Set<string>()).add(entry.name);
    }
  }
  return {
    folders: () => table.keys(),
    filesIn: (folder) => table.get(folder) ?? [],
    read(folder, file) {
      if (!table.get(folder)?.has(file)) return undefined;
      const source = fileSource(join(root, folder, file));
      checkSize(source.size, MAX_FILE_SIZE);
      return source.read(0, source.size);
    },
  };
}

export const imageOf = (jdk: string): string => join(jdk, "lib", "modules");

export const isJdk = (folder: string): boolean => existsSync(imageOf(folder)) && existsSync(join(folder, "release"));

/** A jar, an AAR, a folder of classes or the home folder of a JDK. */
export function openContainer(path: string): Container {
  if (!reading(path, () => statSync(path)).isDirectory()) return jarContainer(fileSource(path), inflate);
  return isJdk(path) ? jimageContainer(fileSource(imageOf(path)), inflate) : folderContainer(path);
}
