// The packages of an archive, kept so that a later run need not open it.
import { Archive } from "../../libraries/archive.js";
import { stampOf, statsOf } from "./disk.js";
import { imageOf, isJdk, openContainer } from "./open-archive.js";
import type { Store } from "./store.js";

export interface Listing {
  readonly path: string;
  readonly stamp: string;
  /** Each is followed by a line break. One string is far quicker to load than many. */
  readonly packages: string;
  readonly fault?: string | undefined;
}

export const packagesOf = ({ packages }: Listing): string[] => packages.split("\n").slice(0, -1);

/** Empty for a folder of classes, which does not show whether anything below it has changed. */
export function archiveStamp(path: string): string {
  const stats = statsOf(path);
  if (!stats?.isDirectory()) return stampOf(stats);
  return isJdk(path) ? stampOf(statsOf(imageOf(path))) : "";
}

/** `known` is used if it still holds. A fault is looked at anew, as it may have been one of permissions. */
export function listingOf(path: string, known?: Listing): Listing {
  const stamp = archiveStamp(path);
  if (stamp !== "" && known?.stamp === stamp && known.fault === undefined) return known;
  const archive = new Archive(
    path,
    () => openContainer(path),
    () => undefined,
  );
  const packages = archive.packages().map((name) => (name.includes("\n") ? "" : `${name}\n`));
  return { path, stamp, packages: packages.join(""), fault: archive.fault };
}

export function storedListings(paths: readonly string[], store: Store): Listing[] {
  const key = `listings\n${paths.join("\n")}`;
  const known = store.read<Listing[]>(key) ?? [];
  const listings = paths.map((path, index) => listingOf(path, known[index]));
  if (
    listings.some(({ stamp }, index) => stamp !== known[index]?.stamp || listings[index]!.fault !== known[index].fault)
  )
    store.write(key, listings);
  return listings;
}
