// What callbacks for Kotlin trees can do beyond those of any tree: go by a type's name, see comments, and be misspelt.
import { type AstLike, listOf } from "../core/ast.js";
import { suggestion } from "../core/suggest.js";
import { callbacksByKind, keysOf, type Phase, stepsOf } from "../core/visit.js";
import { STOP, type Step, walk } from "../core/walk.js";
import { shapesByName, typeNameById } from "./node-names.js";
import { shapeOf } from "./shape.js";

const LIKE_A_KIND = /^(?:Klass|Ast[A-Z]|Import|PackageH)/;

/** A user's mapper may make kinds of its own. */
function hasKind(ast: AstLike | readonly AstLike[], kind: string): boolean {
  let found = false;
  walk(listOf(ast), (node) => (found = node.kind === kind) && STOP);
  return found;
}

export function checkCallbacks(ast: AstLike | readonly AstLike[], callbacks: object): void {
  if (typeof callbacks !== "object" || callbacks === null)
    throw new TypeError("the callbacks are an object, such as { KlassCall(node) {} } or { enter(node) {} }");
  for (const key of keysOf(callbacks)) {
    const entry = (callbacks as Record<string, unknown>)[key];
    if (!LIKE_A_KIND.test(key) || !entry || (typeof entry !== "function" && typeof entry !== "object")) continue;
    if (!shapesByName.has(key) && key !== "AstNode" && key !== "AstTerminal" && !hasKind(ast, key)) {
      const known = [...shapesByName.keys(), "AstNode", "AstTerminal"];
      throw new TypeError(`there is no kind of node ${JSON.stringify(key)} to call back for${suggestion(key, known)}`);
    }
    const [other] = typeof entry === "object" && !("enter" in entry || "exit" in entry) ? Object.keys(entry) : [];
    if (other)
      throw new TypeError(`${key} takes a function, or "enter" and "exit"${suggestion(other, ["enter", "exit"])}`);
  }
}

/** A type's callback is the most specific one, so it runs nearest to the children. */
export function kotlinSteps(callbacks: object, phase: Phase): Step[] {
  const byName = callbacksByKind(callbacks, phase);
  const steps = stepsOf(callbacks, phase);
  if (![...typeNameById.values()].some((name) => byName.has(name))) return steps;
  const byType: Step = (node, path) => byName.get(typeNameById.get(shapeOf(node)?.id ?? "") ?? "")?.(node, path);
  return phase === "enter" ? [...steps, byType] : [byType, ...steps];
}

/** Comments are no children, so only their own callback sees them. */
export const commentSteps = (callbacks: object): Step[] =>
  (["enter", "exit"] as const).flatMap((phase) => callbacksByKind(callbacks, phase).get("KlassComment") ?? []);
