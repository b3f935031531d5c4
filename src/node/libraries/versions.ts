// Maven coordinates, and the order of versions.

export interface Coordinates {
  /** `group:name`. */
  readonly artifact: string;
  readonly version: string;
}

export const groupOf = (artifact: string): string => artifact.slice(0, artifact.indexOf(":"));

/** Before a release come these, in this order. Any other word, such as `jre`, is a kind of release. */
const PRE_RELEASES = [
  /^dev$/,
  /^(?:alpha|a)$/,
  /^(?:beta|b|eap|preview)$/,
  /^(?:milestone|m)$/,
  /^(?:rc|cr)$/,
  /^snapshot$/,
];

/** A number is itself. The end of a version is 0, so `1.0` is `1.0.0`, and above `1.0-rc1`. */
function rankOf(part = "0"): number {
  if (/^\d/.test(part)) return Number(part);
  const index = PRE_RELEASES.findIndex((pattern) => pattern.test(part));
  return index < 0 ? 0 : index - PRE_RELEASES.length;
}

export function compareVersions(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((version) => version.toLowerCase().match(/\d+|[a-z]+/g) ?? []);
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const difference = rankOf(left[at]) - rankOf(right[at]);
    if (difference !== 0) return difference;
  }
  return a < b ? -1 : Number(a > b);
}

export const newest = <Item>(items: readonly Item[], versionOf: (item: Item) => string): Item | undefined =>
  items.toSorted((a, b) => compareVersions(versionOf(a), versionOf(b))).at(-1);

/** `wanted` is a version, a prefix such as `1.+`, or a range such as `[1.0,2.0)`. */
export function satisfies(version: string, wanted: string): boolean {
  if (wanted.endsWith("+")) return version.startsWith(wanted.slice(0, -1));
  const range = /^([[(\]])([^,]*),([^,]*)([\])[])$/.exec(wanted.replaceAll(" ", ""));
  if (!range) return version === wanted.replace(/^\[(.*)\]$|!!$/, "$1");
  const [, opening, low, high, closing] = range;
  const isAbove = !low || compareVersions(version, low) > 0 || (opening === "[" && version === low);
  return isAbove && (!high || compareVersions(version, high) < 0 || (closing === "]" && version === high));
}
