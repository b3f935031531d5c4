// Files in the user's cache folder. Each can be made again, so one that cannot be read or written is no error.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { gunzipSync, gzipSync } from "node:zlib";
import { crc32 } from "../../libraries/containers/zip.js";
import { attempt, entriesOf, statsOf } from "./disk.js";

/** Raise it when what is stored changes, or what the readers accept. */
const FORMAT = 1;
const MOST_FILES = 200;

export class Store {
  constructor(private readonly folder: string) {}

  #pathOf(key: string): string {
    return join(this.folder, `libraries-${FORMAT}-${crc32(Buffer.from(key)).toString(16)}.json.gz`);
  }

  /** gzip's checksum finds damage, and the key in the file finds two keys with one file name. */
  read<Value>(key: string): Value | undefined {
    return attempt(() => {
      const text = gunzipSync(readFileSync(this.#pathOf(key)), { chunkSize: 2 ** 18 }).toString();
      const stored = JSON.parse(text) as { key: string; value: Value };
      return stored.key === key ? stored.value : undefined;
    });
  }

  /** A rename puts the whole file in place, so another process reads the old one or the new one. */
  write(key: string, value: unknown): void {
    const temporary = `${this.#pathOf(key)}.${process.pid}-${threadId}-${Math.random().toString(36).slice(2)}`;
    attempt(() => {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(temporary, gzipSync(JSON.stringify({ key, value }), { level: 1 }));
      renameSync(temporary, this.#pathOf(key));
      this.#dropOldest();
    });
    attempt(() => rmSync(temporary, { force: true }));
  }

  #dropOldest(): void {
    const names = entriesOf(this.folder).filter(({ name }) => name.startsWith("libraries-"));
    if (names.length <= MOST_FILES) return;
    const files = names
      .map(({ name }) => join(this.folder, name))
      .map((path) => ({ path, time: statsOf(path)?.mtimeMs ?? 0 }));
    for (const { path } of files.sort((a, b) => b.time - a.time).slice(MOST_FILES / 2)) rmSync(path, { force: true });
  }
}
