// Whether a selector can pick anything in a raw tree, in a summary, or in a tree that mixes the two.
import { ruleNames, tokenNames } from "../../generated/names.js";
import { suggestion } from "../core/suggest.js";
import { allShapes, kindsByPrintedName, shapesByName } from "../klass/node-names.js";
import type { Shape } from "../klass/shape.js";
import { attributeProblem, follow, nodesOf, RAW_NODE } from "./attributes.js";
import { selectorClasses } from "./classes.js";
import type { Selector } from "./selector-syntax.js";

export type Tree = "raw" | "summary" | "mixed";

let rawNames: ReadonlySet<string> | undefined;
const isRawName = (name: string): boolean =>
  (rawNames ??= new Set(["AstNode", "AstTerminal", ...ruleNames, ...tokenNames])).has(name);

export const shapesNamed = (name: string): readonly Shape[] =>
  shapesByName.get(kindsByPrintedName.get(name) ?? name) ?? [];

function nameProblem(name: string, tree: Tree): string | undefined {
  if (name === "KlassComment") return "comments are not children; select their holder, as in [comments.length>0]";
  const [inRaw, inSummary] = [isRawName(name), shapesNamed(name).length > 0];
  if (!inRaw && !inSummary)
    return `there is no kind of node ${JSON.stringify(name)}${suggestion(name, [...shapesByName.keys(), ...rawNames!])}`;
  if (tree === "raw" && !inRaw) return `${name} is a node of the summary, and not of the raw tree`;
  return tree === "summary" && !inSummary ? `${name} is a node of the raw tree, and not of the summary` : undefined;
}

/** `subject` is the kind that the other parts of a compound selector are about. */
export function problemIn(selector: Selector, tree: Tree, subject?: string): string | undefined {
  const first = (parts: readonly Selector[], about?: string): string | undefined =>
    parts.map((part) => problemIn(part, tree, about)).find(Boolean);
  if (selector.subject) return "'!' is not supported in selectors; write A:has(> B) for !A > B";
  if ("left" in selector) return first([selector.left, selector.right]);
  if (selector.type === "compound") {
    const names = selector.selectors.filter((part) => part.type === "identifier");
    return first(names) ?? first(selector.selectors, names[0]?.value ?? subject);
  }
  if ("selectors" in selector) return first(selector.selectors, selector.type === "has" ? undefined : subject);
  if (selector.type === "identifier") return nameProblem(selector.value, tree);
  if (selector.type === "class") {
    if (!selectorClasses.has(selector.name))
      return `there is no class ${JSON.stringify(selector.name)}${suggestion(selector.name, [...selectorClasses.keys()])}`;
    return tree === "raw" ? `:${selector.name} is for the summary, and not for the raw tree` : undefined;
  }
  const reachOf = (name: string | undefined): ReturnType<typeof nodesOf> => [
    ...(tree === "raw" ? [] : nodesOf(name === undefined ? allShapes : shapesNamed(name))),
    ...(tree !== "summary" && (name === undefined || isRawName(name)) ? RAW_NODE : []),
  ];
  const owner = tree === "raw" ? "a raw node" : undefined;
  if (selector.type === "attribute") return attributeProblem(selector, reachOf(subject), subject ?? owner);
  const reached = selector.type === "field" ? follow(selector.name, reachOf(undefined), owner) : [];
  return typeof reached === "string" ? reached : undefined;
}

/** A problem with what the selector picks. One with its surroundings may only mean that a test is false. */
export function problemWithSubject(selector: Selector, tree: Tree): string | undefined {
  if ("left" in selector) return problemWithSubject(selector.right, tree);
  if (!("selectors" in selector)) return problemIn(selector, tree);
  const problems = selector.selectors.map((part) => problemWithSubject(part, tree));
  return selector.type === "compound" || (selector.type === "matches" && problems.every(Boolean))
    ? problems.find(Boolean)
    : undefined;
}

function namesANode(selector: Selector): boolean {
  if ("left" in selector) return namesANode(selector.left) || namesANode(selector.right);
  return "selectors" in selector ? selector.selectors.some(namesANode) : selector.type === "identifier";
}

/** The tree that the `query` command searches. One that fits both is for the raw tree if it names a rule. */
export function treeFor(selector: Selector): "raw" | "summary" {
  const [inRaw, inSummary] = [problemIn(selector, "raw"), problemIn(selector, "summary")];
  if (inRaw && inSummary) throw new SyntaxError(`the selector fits neither tree: ${inSummary}; ${inRaw}`);
  return inSummary || (!inRaw && namesANode(selector)) ? "raw" : "summary";
}
