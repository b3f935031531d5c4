// What a pattern finds in the text, and what its replacement would change.
import { structuredPatch } from "diff";
import * as api from "../../src/index.js";
import { textOf } from "../../src/patterns/match.js";
import type { Note, PatternResult, Question, Range } from "./messages.js";

const DIFF_TIMEOUT_MS = 1000;

const rangeOf = ({ nodes }: api.Match): Range => ({
  from: nodes[0]!.info.start.index,
  to: nodes.at(-1)!.info.stop.index,
});

function diffOf(before: string, after: string): string[] {
  const patch = structuredPatch("", "", before, after, "", "", { context: 1, timeout: DIFF_TIMEOUT_MS });
  return (
    patch?.hunks.flatMap(({ oldStart, lines }) => [
      `@ line ${oldStart + lines.findIndex((line) => line[0] !== " ")}`,
      ...lines.filter((line) => line[0] !== "\\"),
    ]) ?? ["@ too many changes to show"]
  );
}

export function patternResult(
  file: api.KlassFile,
  { text, pattern, replacement }: Question,
): PatternResult | undefined {
  if (pattern.trim() === "") return undefined;
  let matches: PatternResult["matches"] = [];
  const skipped: Note[] = [];
  try {
    matches = api.search(file, pattern).map((match) => ({
      ...rangeOf(match),
      captures: Object.entries(match.captures).map(
        ([name, nodes]) => `${Array.isArray(nodes) ? "$$$" : "$"}${name} = ${textOf(nodes)}`,
      ),
    }));
    if (replacement.trim() === "") return { matches, skipped };
    const note = (match: api.Match, message: string): number => skipped.push({ ...rangeOf(match), message });
    const changed = api.replace(file, pattern, replacement, {
      onSkip: (match, reason) => note(match, `skipped: ${reason}`),
      onWarning: note,
    });
    return { matches, skipped, diff: diffOf(text, api.write(changed)) };
  } catch (error) {
    return { matches, skipped, error: (error as Error).message };
  }
}
