// ESLint reads and writes UTF-8. Any fix to a file in another encoding would save its other letters as U+FFFD.
import type { Processor } from "@eslint/core";
import manifest from "../../package.json" with { type: "json" };

/** The bytes are gone by the time we get the text, so a U+FFFD that the file really has counts too. */
export const isUndecodable = (text: string): boolean => text.includes("\uFFFD");

const WHY_NO_FIX = " No fix is offered, as the file is not UTF-8 or holds U+FFFD, and saving it could damage it.";

/** What to add to the message of a report that would have a fix. */
export const fixNoteFor = (text: string): string => (isUndecodable(text) ? WHY_NO_FIX : "");

const undecodable = new Set<string>();

/** Takes the fixes from other plugins' rules too, and from ESLint's own reports of unused comments. */
export const withholdFixes: Processor = {
  meta: { name: "kotlin/withhold-fixes", version: manifest.version },
  supportsAutofix: true,

  preprocess(text, filename) {
    if (isUndecodable(text)) undecodable.add(filename);
    else undecodable.delete(filename);
    return [text];
  },

  postprocess([messages = []], filename) {
    if (!undecodable.delete(filename)) return messages;
    return messages.map(({ fix, suggestions, ...rest }) =>
      (fix || suggestions) && !rest.message.endsWith(WHY_NO_FIX)
        ? { ...rest, message: rest.message + WHY_NO_FIX }
        : rest,
    );
  },
};
