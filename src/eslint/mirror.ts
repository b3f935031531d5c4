// ESLint's selectors only look into nodes whose `type` is a string, and ours is a child. So they run on a mirror of
// the tree, in which that child is `typeNode`. Rules get the real nodes.
import type { KlassNode } from "../klass/nodes.js";
import { fieldsOf, type Shape, shapeOf } from "../klass/shape.js";
import { shapes } from "../klass/shapes.js";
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

const prototypes = new Map<Shape, object>();

/** All that is no child is read from the real node. */
function prototypeFor(shape: Shape): object {
  if (prototypes.has(shape)) return prototypes.get(shape)!;
  const names = [
    ...shape.names.filter((name) => !shape.childFields.includes(name)),
    ...Object.keys(shape.shorthands),
    "kind",
    "description",
    "comments",
    "info",
  ];
  const read = (name: string): PropertyDescriptor => ({
    get(this: Mirror) {
      return fieldsOf(this.node)[name];
    },
  });
  prototypes.set(shape, Object.create(null, Object.fromEntries(names.map((name) => [name, read(name)]))) as object);
  return prototypes.get(shape)!;
}

/** `mirrors` has those of the node's children. */
export function mirrorOf(node: KlassNode, mirrors: ReadonlyMap<unknown, Mirror>): Mirror {
  const shape = shapeOf(node)!;
  const mirror = Object.assign(Object.create(prototypeFor(shape)) as Record<string, unknown>, {
    type: node.kind,
    node,
  });
  for (const field of shape.childFields) {
    const value = fieldsOf(node)[field];
    mirror[keyFor(field)] = Array.isArray(value) ? value.map((child) => mirrors.get(child)) : mirrors.get(value);
  }
  return mirror;
}

const holdsStatement = (parent: Mirror | undefined, { node }: Mirror): boolean =>
  parent !== undefined && "statements" in parent.node && parent.node.statements.includes(node as never);

/** As in our own selectors. ESLint knows only the kinds, so a type's name is a class here: `:KlassFunction`. */
export function matchesSelectorClass(name: string, mirror: Mirror, ancestry: readonly Mirror[]): boolean {
  const { node } = mirror;
  switch (name.toLowerCase()) {
    case "declaration":
      return node.kind === "KlassDeclaration";
    case "function":
      return node.kind === "KlassLambda" || (node.kind === "KlassDeclaration" && node.keyword === "fun");
    case "statement":
      return holdsStatement(ancestry[0], mirror);
    default:
      if (shapesNamed(name).length === 0)
        throw new Error(
          `a Kotlin selector has no :${name}, only :declaration, :function, :statement and the types of nodes`,
        );
      return shapesNamed(name).includes(shapeOf(node)!);
  }
}
