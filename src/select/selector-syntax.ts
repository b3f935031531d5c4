// Parses a selector with esquery.
import esquery from "esquery";

export type Combinator = "descendant" | "child" | "sibling" | "adjacent";

type AttributeValue =
  | { readonly type: "literal" | "type"; readonly value: string | number }
  | { readonly type: "regexp"; readonly value: RegExp };

/** esquery's syntax tree. Its own typings lack `exactNode`. */
export type Selector = { readonly subject?: boolean } & (
  | { readonly type: Combinator; readonly left: Selector; readonly right: Selector }
  | { readonly type: "compound" | "matches" | "not" | "has"; readonly selectors: readonly Selector[] }
  | { readonly type: "identifier"; readonly value: string }
  | { readonly type: "wildcard" | "exactNode" }
  | { readonly type: "field" | "class"; readonly name: string }
  | { readonly type: "attribute"; readonly name: string; readonly operator?: string; readonly value?: AttributeValue }
  | { readonly type: "nth-child" | "nth-last-child"; readonly index: { readonly value: number } }
);

export type Attribute = Selector & { readonly type: "attribute" };

/** Throws a `SyntaxError` that says what is wrong. */
export function parseSelector(text: string): Selector {
  let selector: Selector | undefined;
  try {
    selector = esquery.parse(text) as Selector | undefined;
  } catch (error) {
    const { location, found } = error as { location?: { start: { column: number } }; found?: string | null };
    if (!location) throw error;
    const problem = found
      ? `unexpected ${JSON.stringify(found)} at column ${location.start.column}`
      : "it ends too early";
    throw new SyntaxError(`cannot read the selector ${JSON.stringify(text)}: ${problem}`, { cause: error });
  }
  if (!selector) throw new SyntaxError("the selector is empty");
  return selector;
}
