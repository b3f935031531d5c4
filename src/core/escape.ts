const SHORT_ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

// Control characters drive a terminal, and the bidirectional ones reorder what it shows.
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u061C\u200E\u200F\u2028-\u202E\u2066-\u2069\uFEFF]/gu;

const hex = (code: number): string => code.toString(16).toUpperCase().padStart(4, "0");

export const unicodeEscape = (character: string): string => `\\u${hex(character.charCodeAt(0))}`;

/** Such as `U+00A0`. */
export const codePointName = (codePoint: number): string => `U+${hex(codePoint)}`;

/** Makes text safe to show on one line. */
export function escapeControls(text: string): string {
  // Nearly all text is plain ASCII, which is far quicker to test for.
  if (!/[^ -~]/.test(text)) return text;
  return text.replace(UNPRINTABLE, (character) => SHORT_ESCAPES[character] ?? unicodeEscape(character));
}
