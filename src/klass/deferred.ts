// A list of a node that is only made when it is first read. To a program it is a field like any other.
import type { KlassNode } from "./nodes.js";

/** It is hidden from comparisons, and apart from the node so that a frozen node can be read. */
const CELL = Symbol.for("kotlin-ast.deferred");

type Items = readonly KlassNode[];

/** A function, so that its state is out of reach of a deep Proxy or a deep freeze. */
interface Cell {
  (): Items;
  (request: "isDeferred"): boolean;
  (finish: () => void): void;
}

type Holder = { [CELL]?: Cell };

function cellOf(make: (() => Items) | undefined, items?: Items): Cell {
  let finish: (() => void) | undefined;
  return ((request?: "isDeferred" | (() => void)): unknown => {
    if (request === "isDeferred") return make !== undefined;
    if (request) return (finish = request);
    if (make) {
      const last = finish;
      items = make();
      make = finish = undefined;
      last?.();
    }
    return items;
  }) as Cell;
}

/** Does what assigning to a plain field would. `target` is the node, a Proxy of it, or an object that inherits from it. */
function assign(target: Holder, field: string, items: Items): void {
  let owner = target;
  while (!Object.hasOwn(owner, field)) owner = Object.getPrototypeOf(owner) as Holder;
  if (Object.isFrozen(owner)) throw new TypeError(`Cannot assign to read only property '${field}' of a frozen node`);
  if (owner !== target)
    Object.defineProperty(target, field, { value: items, writable: true, enumerable: true, configurable: true });
  // A new cell, since a copy that was made from the node's descriptors shares the old one.
  Object.defineProperty(target, CELL, { value: cellOf(undefined, items), writable: true });
}

function read(this: Holder): Items {
  return this[CELL]!();
}

/** One for all nodes with that field, so that the engine gives them one layout. */
const accessors: Record<string, PropertyDescriptor> = {};

const accessorFor = (field: string): PropertyDescriptor => ({
  enumerable: true,
  configurable: true,
  get: read,
  set(this: Holder, items: Items) {
    assign(this, field, items);
  },
});

export function defer(node: object, field: string, make: () => Items): void {
  Object.defineProperty(node, field, (accessors[field] ??= accessorFor(field)));
  // A Proxy may give something else for a property only if that is writable.
  Object.defineProperty(node, CELL, { value: cellOf(make), writable: true });
}

export const isDeferred = (node: object): boolean => (node as Holder)[CELL]?.("isDeferred") ?? false;

/** Runs `finish` once the list of a deferred node is there, before anyone sees it. */
export function whenMade(node: object, finish: () => void): void {
  (node as Holder)[CELL]!(finish);
}
