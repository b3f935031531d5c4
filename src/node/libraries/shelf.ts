// The libraries that are in use, each with why it is, and the warnings about them.
import { Archive } from "../../libraries/archive.js";
import { Classpath } from "../../libraries/classpath.js";
import { type Listing, packagesOf } from "./listings.js";
import { openContainer } from "./open-archive.js";

export interface LibraryWarning {
  readonly path: string;
  /** Without the path. */
  readonly message: string;
}

export interface Description {
  /** `JDK`, `Android`, Maven's `group:name`, or the file's name. */
  readonly name: string;
  readonly version?: string | undefined;
  readonly reason: string;
}

export interface Entry extends Description {
  readonly archive: Archive;
}

export class Shelf {
  readonly classpath = new Classpath();
  /** By path. */
  readonly entries = new Map<string, Entry>();

  constructor(private readonly onWarning: (warning: LibraryWarning) => void) {}

  /** Gives the archive the packages, or all of its own. */
  add(listing: Listing, description: Description, packages?: readonly string[]): void {
    const { path, fault } = listing;
    let archive = this.entries.get(path)?.archive;
    if (!archive) {
      const warn = (reason: string, isWhole: boolean): void =>
        this.onWarning({
          path,
          message: `${isWhole ? "this library counts as missing" : "some of this library counts as missing"}: ${reason}`,
        });
      archive = new Archive(path, () => openContainer(path), warn);
      this.entries.set(path, { ...description, archive });
      archive.fault = fault;
      if (fault !== undefined) warn(fault, true);
    }
    this.classpath.add(archive, packages ?? packagesOf(listing));
  }
}
