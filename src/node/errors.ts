import { shareAcrossCopies } from "../core/shared-errors.js";
import { locate } from "../parser/errors.js";

/** Stable across releases, unlike the wording of messages. */
export type FileErrorCode =
  "binary" | "changed" | "encoding" | "link-loop" | "no-match" | "not-found" | "unreadable" | "unwritable";

/** A file cannot be found, read, decoded or written. */
export class KotlinFileError extends Error {
  static {
    shareAcrossCopies(this, "KotlinFileError");
  }

  override readonly name = "KotlinFileError";

  constructor(
    readonly code: FileErrorCode,
    /** The message without the file. */
    readonly reason: string,
    readonly filename?: string,
    options?: ErrorOptions,
  ) {
    super(locate(filename, undefined, reason), options);
  }
}

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EBUSY: "it is in use, or a mount point",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  EISDIR: "it is a folder",
  ENAMETOOLONG: "the name is too long",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

export function fileError(cause: unknown, filename: string, action: "read" | "write" = "read"): KotlinFileError {
  const { code = "", message } = cause as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR")
    return new KotlinFileError("not-found", "no such file or folder", filename, { cause });
  if (code === "ELOOP")
    return new KotlinFileError("link-loop", "the symbolic link leads in a loop", filename, { cause });
  return new KotlinFileError(
    action === "read" ? "unreadable" : "unwritable",
    `cannot ${action} it: ${REASONS[code] ?? message}`,
    filename,
    { cause },
  );
}

export const changedSinceRead = (filename: string): KotlinFileError =>
  new KotlinFileError("changed", "it has changed since it was read, and was not written", filename);

/** Whatever goes wrong in `work` is thrown as a failure to write the file. */
export function writing<Result>(filename: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof KotlinFileError ? error : fileError(error, filename, "write");
  }
}
