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

function optionsIn(text: string): api.ReplaceOptions {
  const options: unknown = text.trim() === "" ? {} : JSON.parse(text);
  if (typeof options === "object" && options !== null && !Array.isArray(options)) return options;
  throw new TypeError('the options are a JSON object, such as { "anyReceiver": true }');
}

export function patternResult(
  file: api.KlassFile,
  { text, pattern, replacement, options }: Question,
): PatternResult | undefined {
  if (pattern.trim() === "") return undefined;
  let matches: PatternResult["matches"] = [];
  const skipped: Note[] = [];
  try {
    const { imports, ...narrowing } = optionsIn(options);
    const note = (match: api.Match, message: string): number => skipped.push({ ...rangeOf(match), message });
    const onSkip = (match: api.Match, reason: string): number => note(match, `skipped: ${reason}`);
    const isReplacing = replacement.trim() !== "";
    matches = api.search(file, pattern, { ...narrowing, onSkip: isReplacing ? undefined : onSkip }).map((match) => ({
      ...rangeOf(match),
      captures: Object.entries(match.captures).map(
        ([name, nodes]) => `${Array.isArray(nodes) ? "$$$" : "$"}${name} = ${textOf(nodes)}`,
      ),
    }));
    if (!isReplacing) return { matches, skipped };
    const changed = api.replace(file, pattern, replacement, { ...narrowing, imports, onSkip, onWarning: note });
    return { matches, skipped, diff: diffOf(text, api.write(changed)) };
  } catch (error) {
    return { matches, skipped, error: (error as Error).message };
  }
}
