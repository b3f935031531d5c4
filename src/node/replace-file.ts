// Replaces a file in one step: it has all of its old bytes or all of its new ones, whatever goes wrong.
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { newRun, temporaryFile } from "./temporary-files.js";

function copyOwnerAndMode(descriptor: number, { uid, gid, mode }: Stats): void {
  const own = fstatSync(descriptor);
  try {
    if (own.uid !== uid || own.gid !== gid) fchownSync(descriptor, uid, gid);
  } catch (cause) {
    throw new Error("it belongs to another user or group, and replacing it would change that", { cause });
  }
  // A change of owner clears the set-id bits, so the mode comes second.
  fchmodSync(descriptor, mode & 0o7777);
}

/** The file behind any symbolic links. Throws if it is not ours to replace. */
export function replaceable(path: string): string {
  const target = realpathSync(path);
  if (!statSync(target).isFile()) throw new Error("it is no regular file");
  // Renaming over a read-only file would succeed.
  accessSync(target, constants.W_OK);
  return target;
}

/** Makes a new file that lies complete on the disk, or none. It gets the owner and mode of the file `like`. */
export function createFile(path: string, bytes: Uint8Array | string, like?: string): void {
  const descriptor = openSync(path, "wx", 0o600);
  try {
    try {
      // Unlike `writeSync`, this goes on after a short write, and so meets the error behind it.
      writeFileSync(descriptor, bytes);
      if (like !== undefined) copyOwnerAndMode(descriptor, statSync(like));
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    rmSync(path, { force: true });
    throw error;
  }
}

/** `check` runs at the last moment, and throws to keep the file. */
export function replaceFile(target: string, bytes: Uint8Array, check: () => void): void {
  const draft = temporaryFile(dirname(target), newRun(), "new");
  createFile(draft, bytes, target);
  try {
    check();
    renameSync(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}
