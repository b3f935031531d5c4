// Parses a selector with esquery, and checks the names in it.
import esquery from "esquery";
import { closest } from "fastest-levenshtein";
import { ruleNames, tokenNames } from "../../generated/names.js";
import { shapesOfKind } from "../klass/shape.js";
import { shapes } from "../klass/shapes.js";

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

function checkName(what: string, name: string, known: readonly string[], prefix = ""): void {
  if (known.includes(name)) return;
  const suggestion = known.includes(prefix + name) ? prefix + name : closest(name, known);
  throw new SyntaxError(`there is no ${what} ${JSON.stringify(name)}; did you mean ${JSON.stringify(suggestion)}?`);
}

function knownNames(): { kinds: string[]; fields: string[] } {
  const all = Object.values(shapes);
  const common = ["kind", "description", "children", "info", "comments", "attachments", "text", "channel"];
  return {
    kinds: [
      ...all.map(({ kind }) => kind).filter((kind) => kind !== "KlassComment"),
      "AstNode",
      "AstTerminal",
      ...ruleNames,
      ...tokenNames,
    ],
    fields: [...common, ...all.flatMap(({ names, shorthands }) => [...names, ...Object.keys(shorthands)])],
  };
}

let known: ReturnType<typeof knownNames> | undefined;

function check(selector: Selector): void {
  known ??= knownNames();
  if (selector.subject) throw new SyntaxError("'!' is not supported in selectors; write A:has(> B) for !A > B");
  if ("left" in selector) [selector.left, selector.right].forEach(check);
  else if ("selectors" in selector) selector.selectors.forEach(check);
  else if (selector.type === "identifier") {
    if (selector.value === "KlassComment")
      throw new SyntaxError("comments are not children; select their holder, as in [comments.length>0]");
    checkName("kind of node", selector.value, known.kinds, "Klass");
  } else if (selector.type === "class") checkName("class", selector.name, ["declaration", "function", "statement"]);
  else if ("name" in selector) checkName("field", selector.name.split(".")[0]!, known.fields);
}

/** The selector names a rule or a token, and so is meant for a raw tree. */
export function picksRawNodes(selector: Selector): boolean {
  if ("left" in selector) return picksRawNodes(selector.left) || picksRawNodes(selector.right);
  if ("selectors" in selector) return selector.selectors.some(picksRawNodes);
  return selector.type === "identifier" && shapesOfKind(selector.value).length === 0;
}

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
  check(selector);
  return selector;
}
