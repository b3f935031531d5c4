import type { Selector } from "./selector-syntax.js";

/** Words that the text of each node which the selector picks has to hold. */
export function wordsNeeded(selector: Selector): string[] {
  if (selector.type === "compound") return selector.selectors.flatMap(wordsNeeded);
  if ("right" in selector) return wordsNeeded(selector.right);
  if (selector.type === "has" || selector.type === "matches") {
    const [only, second] = selector.selectors;
    return second || /^(?:sibling|adjacent)$/.test(only!.type) ? [] : wordsNeeded(only!);
  }
  const isName =
    selector.type === "attribute" &&
    selector.operator === "=" &&
    /^(?:(?!comments|doc|constructor)\w+\.)*name$/.test(selector.name);
  const { type, value } = (isName && selector.value) || {};
  return type === "literal" && value !== "undefined" ? (String(value).match(/\w+/g) ?? []) : [];
}
