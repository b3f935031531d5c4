// ESLint's selectors only look into nodes whose `type` is a string, and ours is a child. So they run on a mirror of
// the tree, in which that child is `typeNode`. Rules get the real nodes.
import type { KlassNode } from "../klass/nodes.js";
import { fieldsOf, type Shape, shapeOf } from "../klass/shape.js";
import { shapes } from "../klass/shapes.js";
import { selectorClasses } from "../select/classes.js";
import { shapesNamed } from "../select/fit.js";

export interface Mirror {
  readonly type: string;
  readonly node: KlassNode;
}

const keyFor = (field: string): string => (field === "type" ? "typeNode" : field);

/** With the real fields, and not `children`, `:first-child` means the first of its own list. */
export const visitorKeys: Record<string, string[]> = {};
for (const { kind, childFields } of Object.values(shapes))
  visitorKeys[kind] = [...new Set([...(visitorKeys[kind] ?? []), ...childFields.map(keyFor)])];

/** Gives the mirror of any node of the file. */
export type MirrorOf = (node: KlassNode) => Mirror;

const MIRROR_OF = Symbol("mirrorOf");
const LISTS = Symbol("lists");

/** Its fields are getters, so only a selector that looks at one pays for it. */
interface LazyMirror {
  type: string;
  node: KlassNode;
  [MIRROR_OF]: MirrorOf;
  [LISTS]?: Record<string, Mirror[]>;
}

const prototypes = new Map<Shape, object>();

function prototypeFor(shape: Shape): object {
  const read = (name: string): PropertyDescriptor => ({
    get(this: Mirror) {
      return fieldsOf(this.node)[name];
    },
  });
  const readChild = (name: string): PropertyDescriptor => ({
    get(this: LazyMirror) {
      const value = fieldsOf(this.node)[name] as KlassNode | KlassNode[] | undefined;
      if (!Array.isArray(value)) return value && this[MIRROR_OF](value);
      return ((this[LISTS] ??= {})[name] ??= value.map(this[MIRROR_OF]));
    },
  });
  const values = [...shape.names, ...Object.keys(shape.shorthands), "kind", "description", "comments", "info"];
  return Object.create(null, {
    ...Object.fromEntries(values.filter((name) => name !== "type").map((name) => [name, read(name)])),
    ...Object.fromEntries(shape.childFields.map((name) => [keyFor(name), readChild(name)])),
  }) as object;
}

export function newMirror(node: KlassNode, shape: Shape, mirrorOf: MirrorOf): Mirror {
  const prototype = prototypes.get(shape) ?? prototypes.set(shape, prototypeFor(shape)).get(shape)!;
  const mirror = Object.create(prototype) as LazyMirror;
  mirror.type = node.kind;
  mirror.node = node;
  mirror[MIRROR_OF] = mirrorOf;
  return mirror;
}

/** As in our own selectors. ESLint knows only the kinds, so a type's name is a class here: `:KlassFunction`. */
export function matchesSelectorClass(name: string, { node }: Mirror, ancestry: readonly Mirror[]): boolean {
  const test = selectorClasses.get(name.toLowerCase());
  if (test) return test(node, ancestry[0]?.node);
  if (shapesNamed(name).length === 0)
    throw new Error(
      `a Kotlin selector has no :${name}, only :declaration, :function, :statement and the types of nodes`,
    );
  return shapesNamed(name).includes(shapeOf(node)!);
}
