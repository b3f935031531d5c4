// Which lines two texts share, in time that grows with their length and not with its square.
import { diffArrays } from "diff";
import { lastAtMost } from "../../core/source.js";

/** A line's number in the old text and in the new, from 0. */
export type Pair = readonly [before: number, after: number];

/** The shortest diff costs the square of its length, so it is only tried up to here. */
const MOST_EDITS = 100;

function shortest(before: string[], after: string[]): Pair[] | undefined {
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS });
  const pairs: Pair[] = [];
  let [old, now] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    if (added) now += count;
    else if (removed) old += count;
    else for (let line = 0; line < count; line++) pairs.push([old++, now++]);
  }
  return changes && pairs;
}

function placesOf(lines: readonly string[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  lines.forEach((line, at) => places.get(line)?.push(at) ?? places.set(line, [at]));
  return places;
}

/** A line that both texts have equally often is paired off in order. Of those pairs, the longest run that does not cross. */
function anchors(before: readonly string[], after: readonly string[]): Pair[] {
  const inAfter = placesOf(after);
  const partners: number[] = new Array<number>(before.length).fill(-1);
  for (const [line, places] of placesOf(before)) {
    if (inAfter.get(line)?.length === places.length)
      places.forEach((at, nth) => (partners[at] = inAfter.get(line)![nth]!));
  }
  // For each length, the run that ends earliest in the new text.
  const ends = [-1];
  const lasts = [-1];
  const previous = new Int32Array(before.length);
  partners.forEach((partner, at) => {
    if (partner < 0) return;
    const length = lastAtMost(ends, partner);
    [previous[at], ends[length + 1], lasts[length + 1]] = [lasts[length]!, partner, at];
  });
  const run: Pair[] = [];
  for (let at = lasts.at(-1)!; at >= 0; at = previous[at]!) run.push([at, partners[at]!]);
  return run.reverse();
}

export function commonLines(before: string[], after: string[]): Pair[] {
  const best = shortest(before, after);
  if (best) return best;
  const pairs: Pair[] = [];
  let [old, now] = [0, 0];
  for (const anchor of [...anchors(before, after), [before.length, after.length] as const]) {
    const between =
      anchor[0] > old && anchor[1] > now && shortest(before.slice(old, anchor[0]), after.slice(now, anchor[1]));
    for (const [left, right] of between || []) pairs.push([old + left, now + right]);
    pairs.push(anchor);
    [old, now] = [anchor[0] + 1, anchor[1] + 1];
  }
  return pairs.slice(0, -1);
}
