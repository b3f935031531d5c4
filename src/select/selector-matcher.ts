// Compiles a selector to closures. They remember their answers, so deep chains and long lists take linear time.
import type { AstLike } from "../core/ast.js";
import { visibleChildren } from "../core/filters.js";
import { NodePath, SKIP, walk } from "../core/walk.js";
import type { KlassNode } from "../klass/nodes.js";
import { shapeOf, slotsOf } from "../klass/shape.js";
import { selectorClasses } from "./classes.js";
import { shapesNamed } from "./fit.js";
import type { Attribute, Combinator, Selector } from "./selector-syntax.js";

export type Matcher = (path: NodePath) => boolean;

const read = (value: unknown, key: string): unknown => (value as Record<string, unknown> | null | undefined)?.[key];

/** A key that a list lacks is read from its items, and one of them has to pass. */
function passes(value: unknown, keys: readonly string[], at: number, test: (value: number) => boolean): boolean {
  if (at === keys.length) return test(value as number);
  const key = keys[at]!;
  const isForItems = Array.isArray(value) && key !== "length" && !/^\d+$/.test(key);
  return isForItems ? value.some((item) => passes(item, keys, at, test)) : passes(read(value, key), keys, at + 1, test);
}

function attribute({ name, operator, value: wanted }: Attribute): Matcher {
  const keys = name.split(".");
  const equals = (value: unknown): boolean => {
    if (wanted!.type === "regexp") return typeof value === "string" && wanted!.value.test(value);
    return (wanted!.type === "type" ? typeof value : String(value)) === String(wanted!.value);
  };
  const limit = wanted?.value as number;
  const tests: Readonly<Record<string, (value: number) => boolean>> = {
    // A list or a flag is always there, so `[modifiers]` would say nothing unless it meant "has some".
    "": (value: unknown) => value !== undefined && value !== false && !(Array.isArray(value) && value.length === 0),
    "=": equals,
    "!=": equals,
    "<": (value) => value < limit,
    "<=": (value) => value <= limit,
    ">": (value) => value > limit,
    ">=": (value) => value >= limit,
  };
  const test = tests[operator ?? ""]!;
  return ({ node }) => passes(node, keys, 0, test) !== (operator === "!=");
}

function field(name: string): Matcher {
  const keys = name.split(".");
  const heldBy = new WeakMap<AstLike, Set<unknown>>();
  return (path) => {
    let owner: NodePath | undefined = path;
    for (let level = 0; level < keys.length; level++) owner = owner?.parentPath;
    const first = read(owner?.node, keys[0]!);
    if (!owner || first === undefined) return false;
    // Most lists are all of their owner's children, or the last of them.
    if (keys.length === 1 && Array.isArray(first) && first.at(path.index - path.siblings.length) === path.node)
      return true;
    if (!heldBy.has(owner.node)) {
      const held = keys.reduce<unknown[]>((values, key) => values.flatMap((value) => read(value, key)), [owner.node]);
      heldBy.set(owner.node, new Set(held));
    }
    return heldBy.get(owner.node)!.has(path.node);
  };
}

function named(name: string): Matcher {
  const ids = new Set(shapesNamed(name).map(({ id }) => id));
  return ({ node }) =>
    node.kind === name || (node.kind.startsWith("Ast") ? node.description === name : ids.has(shapeOf(node)?.id ?? ""));
}

/** A node's place among the others of its list: the same field of a summary node, or a raw node's visible children. */
interface Rank {
  readonly list: readonly NodePath[];
  readonly at: number;
}

const ranksBySiblings = new WeakMap<readonly AstLike[], (Rank | undefined)[]>();

function rankOf({ parentPath, siblings, index }: NodePath): Rank | undefined {
  if (!parentPath) return undefined;
  let ranks = ranksBySiblings.get(siblings);
  if (!ranks) {
    const { node } = parentPath;
    const visible = new Set(visibleChildren(node));
    const slots = shapeOf(node) && slotsOf(node as KlassNode);
    const lists = new Map<string, NodePath[]>();
    ranks = siblings.map((sibling, at) => {
      const name = slots?.[at]!.field ?? "children";
      if (!visible.has(sibling) || !Array.isArray(read(node, name))) return undefined;
      if (!lists.has(name)) lists.set(name, []);
      return { list: lists.get(name)!, at: lists.get(name)!.push(new NodePath(sibling, parentPath, siblings, at)) - 1 };
    });
    ranksBySiblings.set(siblings, ranks);
  }
  return ranks[index];
}

/** `direction` is -1 for the siblings before a node and 1 for those after it. */
function sibling(matches: Matcher, direction: -1 | 1, adjacent: boolean): Matcher {
  const farthest = new WeakMap<readonly NodePath[], number>();
  return (path) => {
    const { list, at } = rankOf(path) ?? { list: [], at: 0 };
    if (adjacent) return list[at + direction] !== undefined && matches(list[at + direction]!);
    if (!farthest.has(list)) farthest.set(list, direction < 0 ? list.findIndex(matches) : list.findLastIndex(matches));
    const found = farthest.get(list)!;
    return found >= 0 && Math.sign(found - at) === direction;
  };
}

function ancestor(matches: Matcher): Matcher {
  const atOrAbove = new WeakMap<NodePath, boolean>();
  return ({ parentPath }) => {
    const unknown: NodePath[] = [];
    let path = parentPath;
    for (; path && !atOrAbove.has(path); path = path.parentPath) unknown.push(path);
    let found = path !== undefined && atOrAbove.get(path)!;
    for (const next of unknown.reverse()) atOrAbove.set(next, (found ||= matches(next)));
    return found;
  };
}

function descendant(matches: Matcher): Matcher {
  const below = new Map<AstLike, boolean>();
  return (path) => {
    if (!below.has(path.node)) {
      const enter = (node: AstLike): unknown => (below.has(node) ? SKIP : below.set(node, false));
      const exit = (node: AstLike, inner: NodePath): void => {
        if (below.get(node)! || matches(inner)) below.set(inner.parent!, true);
      };
      below.set(path.node, false);
      walk(path.node.children, enter, exit, path);
    }
    return below.get(path.node)!;
  };
}

const child =
  (matches: Matcher): Matcher =>
  (path) =>
    path.node.children.some((node, index, siblings) => matches(new NodePath(node, path, siblings, index)));

function parent(matches: Matcher): Matcher {
  const answers = new WeakMap<NodePath, boolean>();
  return ({ parentPath }) => {
    if (parentPath && !answers.has(parentPath)) answers.set(parentPath, matches(parentPath));
    return parentPath !== undefined && answers.get(parentPath)!;
  };
}

function related(combinator: Combinator, matches: Matcher, direction: -1 | 1): Matcher {
  if (combinator === "descendant") return direction < 0 ? ancestor(matches) : descendant(matches);
  if (combinator === "child") return direction < 0 ? parent(matches) : child(matches);
  return sibling(matches, direction, combinator === "adjacent");
}

/** The inside of `:has`, matched forward from its subject. `rest` is what must hold at the selector's last node. */
function relative(selector: Selector, combinator: Combinator, rest: Matcher): Matcher {
  if ("left" in selector) {
    const right = relative(selector.right, selector.type, rest);
    return selector.left.type === "exactNode" ? right : relative(selector.left, combinator, right);
  }
  const matches = compile(selector);
  return related(combinator, (path) => matches(path) && rest(path), 1);
}

export function compile(selector: Selector): Matcher {
  if ("left" in selector) {
    const left = related(selector.type, compile(selector.left), -1);
    const right = compile(selector.right);
    return (path) => right(path) && left(path);
  }
  if ("selectors" in selector) {
    const { type, selectors } = selector;
    const parts = selectors.map((part) => (type === "has" ? relative(part, "descendant", () => true) : compile(part)));
    if (type === "compound") return (path) => parts.every((matches) => matches(path));
    return (path) => parts.some((matches) => matches(path)) !== (type === "not");
  }
  switch (selector.type) {
    case "identifier":
      return named(selector.value);
    case "attribute":
      return attribute(selector);
    case "field":
      return field(selector.name);
    case "class": {
      const test = selectorClasses.get(selector.name)!;
      return ({ node, parent }) => test(node, parent);
    }
    case "nth-child":
    case "nth-last-child":
      return (path) => {
        const rank = rankOf(path);
        return (
          rank !== undefined &&
          selector.index.value === (selector.type === "nth-child" ? rank.at + 1 : rank.list.length - rank.at)
        );
      };
    default:
      return () => true;
  }
}
