// The classes of a jar or an AAR.
import { remembered, utf8 } from "../bytes.js";
import {
  type ByteSource,
  type Container,
  type Inflate,
  isReadable,
  MAX_ARCHIVE_SIZE,
  MAX_FILE_SIZE,
  sourceOf,
  splitPath,
  tableContainer,
} from "./container.js";
import { Zip } from "./zip.js";

const VERSIONED = /^META-INF\/versions\/(\d+)\/(.*)$/;

function isMultiRelease(zip: Zip): boolean {
  const manifest = zip.entries.get("META-INF/MANIFEST.MF");
  return manifest !== undefined && /^Multi-Release: *true\s*$/im.test(utf8(zip.read(manifest, MAX_FILE_SIZE)));
}

/** An AAR holds jars, which have to be inflated whole. */
function jarsIn(zip: Zip, inflate: Inflate): Zip[] {
  if (!zip.entries.has("classes.jar")) return [zip];
  let room = MAX_ARCHIVE_SIZE;
  const paths = ["classes.jar", ...[...zip.entries.keys()].filter((path) => /^libs\/[^/]+\.jar$/.test(path))];
  return paths.map((path) => {
    const bytes = zip.read(zip.entries.get(path)!, room);
    room -= bytes.length;
    return new Zip(sourceOf(bytes), inflate);
  });
}

export function jarContainer(source: ByteSource, inflate: Inflate): Container {
  const table = new Map<string, Map<string, readonly [Zip, number]>>();
  for (const zip of jarsIn(new Zip(source, inflate), inflate)) {
    const add = (path: string, header: number): void => {
      const [folder, file] = splitPath(path);
      const files = remembered(table, folder, () => new Map<string, readonly [Zip, number]>());
      if (!files.has(file)) files.set(file, [zip, header]);
    };
    const versioned: { release: number; path: string; header: number }[] = [];
    for (const [path, header] of zip.entries) {
      if (!isReadable(path) || path.endsWith("module-info.class")) continue;
      const match = VERSIONED.exec(path);
      if (match) versioned.push({ release: Number(match[1]), path: match[2]!, header });
      else add(path, header);
    }
    // Every release of a class must have the same API, so the oldest does for all.
    if (versioned.length > 0 && isMultiRelease(zip))
      for (const { path, header } of versioned.sort((a, b) => a.release - b.release)) add(path, header);
  }
  return tableContainer(table, ([zip, header]) => zip.read(header, MAX_FILE_SIZE));
}
