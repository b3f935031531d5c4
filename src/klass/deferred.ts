// A list of a node that is only made when it is first read. To a program it is a field like any other.
import type { KlassNode } from "./nodes.js";

/** It is hidden from comparisons, and apart from the node so that a frozen node can be read. */
const CELL = Symbol.for("kotlin-ast.deferred");

interface Cell {
  items: readonly KlassNode[] | undefined;
  make: (() => readonly KlassNode[]) | undefined;
  finish: (() => void) | undefined;
}

type Holder = { readonly [CELL]?: Cell };

/** One for all nodes, so that the engine gives them one layout. */
const accessor: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: Holder) {
    const cell = this[CELL]!;
    if (cell.make) {
      const { finish } = cell;
      cell.items = cell.make();
      cell.make = cell.finish = undefined;
      finish?.();
    }
    return cell.items;
  },
  set(this: Holder, items: Cell["items"]) {
    Object.assign(this[CELL]!, { items, make: undefined, finish: undefined });
  },
};

export function defer(node: object, field: string, make: Cell["make"]): void {
  Object.defineProperty(node, field, accessor);
  Object.defineProperty(node, CELL, { value: { items: undefined, make, finish: undefined } satisfies Cell });
}

export const isDeferred = (node: object): boolean => (node as Holder)[CELL]?.make !== undefined;

/** Runs `finish` once the list of a deferred node is there, before anyone sees it. */
export function whenMade(node: object, finish: () => void): void {
  (node as Holder)[CELL]!.finish = finish;
}
