import type { NodePath } from "../core/walk.js";
import type { Ast, KlassFile } from "../klass/nodes.js";
import { guardStack } from "../parser/limits.js";
import { nameOf, type Outline, outlineOf } from "./outline.js";
import { Resolver } from "./resolver.js";
import { type KlassPath, Surveyor } from "./scopes.js";

export interface ResolveOptions {
  /** Other files whose declarations and constants may be meant. */
  readonly files?: readonly KlassFile[] | undefined;
}

const outlines = new WeakMap<KlassFile, Outline>();
const resolvers = new WeakMap<readonly KlassFile[], { files: readonly KlassFile[]; resolver: Resolver }>();

export function cachedOutline(file: KlassFile): Outline {
  if (!outlines.has(file)) outlines.set(file, outlineOf(file));
  return outlines.get(file)!;
}

/** Callers pass one array again and again, and indexing a code base each time would be quadratic. */
export function resolverFor(files: readonly KlassFile[] = []): Resolver {
  const known = resolvers.get(files);
  if (known?.files.length === files.length && known.files.every((file, index) => file === files[index]))
    return known.resolver;
  const resolver = new Resolver(files.map(cachedOutline));
  resolvers.set(files, { files: [...files], resolver });
  return resolver;
}

/** `package.Outer.name` for the declaration at `path`. Locals, parameters and nameless declarations have none. */
export function qualifiedName(path: NodePath<Ast, Ast>): string | undefined {
  const { node } = path;
  if (node.kind !== "KlassDeclaration" || nameOf(node) === undefined) return undefined;
  const { owner, local } = new Surveyor().at(path as KlassPath);
  return local ? undefined : owner;
}

/**
 * The qualified name of what `name`, simple or dotted, means at `path`: a type, or else a property, or else a
 * function. Undefined for a local, and wherever the files leave it open. There is no type inference.
 */
export function resolveName(
  name: string,
  path: NodePath<Ast, Ast>,
  { files }: ResolveOptions = {},
): string | undefined {
  const root = path.ancestors.at(-1) ?? path.node;
  if (root.kind !== "KlassFile") throw new TypeError("resolveName needs a path that starts at a KlassFile");
  const site = { file: cachedOutline(root), scope: new Surveyor().at(path as KlassPath).scope };
  return guardStack(root.filename, () => resolverFor(files).resolveAny(name.split("."), site));
}
