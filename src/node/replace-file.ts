// Replaces a file in one step: it has all of its old bytes or all of its new ones, whatever goes wrong.
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";

/** New bytes that lie complete on the disk, beside the file that they are for. */
export interface Draft {
  commit(): void;
  discard(): void;
}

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

export function draftOf(target: string, bytes: Buffer): Draft {
  // The name is not made from the target's, which may be as long as a name can be.
  const path = join(dirname(target), `.kotlin-ast-${Math.random().toString(36).slice(2)}.tmp`);
  const discard = (): void => rmSync(path, { force: true });
  const orDiscard = (work: () => void): void => {
    try {
      work();
    } catch (error) {
      discard();
      throw error;
    }
  };
  const descriptor = openSync(path, "wx", 0o600);
  orDiscard(() => {
    try {
      // Unlike `writeSync`, this goes on after a short write, and so meets the error behind it.
      writeFileSync(descriptor, bytes);
      copyOwnerAndMode(descriptor, statSync(target));
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
  return { commit: () => orDiscard(() => renameSync(path, target)), discard };
}
