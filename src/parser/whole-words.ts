// Finds a word where it can be a token, and not where it is a part of a longer name.

const MOST_KEPT = 1000;
const expressions = /* @__PURE__ */ new Map<string, RegExp>();

/** A name may follow a number at once, as in `1shl 9`, so only a name before the word rules it out. */
function expressionFor(word: string): RegExp {
  const literal = word.replace(/[^\w]/g, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  if (!/^[A-Za-z_]\w*$/.test(word)) return new RegExp(literal, "g");
  return new RegExp(String.raw`${word}(?!\w)(?<!\b[A-Za-z_]\w*${word})`, "g");
}

/** Like `indexOf`. */
export function indexOfWord(text: string, word: string, from = 0): number {
  if (expressions.size > MOST_KEPT) expressions.clear();
  let expression = expressions.get(word);
  if (!expression) expressions.set(word, (expression = expressionFor(word)));
  expression.lastIndex = from;
  return expression.test(text) ? expression.lastIndex - word.length : -1;
}
