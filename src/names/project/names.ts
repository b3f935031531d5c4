// Qualified names for a path of a walk, without a project at hand.
import type { NodePath } from "../../core/walk.js";
import type { Ast, KlassFile, KlassNode } from "../../klass/nodes.js";
import { buildNode } from "../../klass/shape.js";
import { guardStack } from "../../parser/limits.js";
import { qualifiedNameOf } from "../scopes/declarations.js";
import { nameMeant, classifierAt, valueAt } from "../expressions/dotted-names.js";
import { siteOfPath } from "./references/mentions.js";
import { type Meaning, Site } from "../model.js";
import { rootAmong } from "./files/loose-files.js";

export interface ResolveOptions {
  /** Other files whose declarations and constants may be meant. */
  readonly files?: readonly KlassFile[] | undefined;
}

type KlassPath = NodePath<KlassNode, KlassNode>;

function topOf(path: NodePath<Ast, Ast>): Ast {
  let at = path;
  while (at.parentPath) at = at.parentPath;
  return at.node;
}

/** `package.Outer.name` for the declaration at `path`. Locals, parameters and nameless declarations have none. */
export function qualifiedName(path: NodePath<Ast, Ast>): string | undefined {
  if (path.node.kind !== "KlassDeclaration") return undefined;
  const top = topOf(path) as KlassNode;
  if (top.kind === "KlassFile") return qualifiedNameOf(siteOfPath(rootAmong(top), path as KlassPath));
  // A walk that starts at a declaration takes it for one at the top of a file with no package.
  const file = rootAmong(buildNode("KlassFile", {}) as KlassFile);
  return qualifiedNameOf(siteOfPath(new Site(top, file, "statements", undefined, file.file), path as KlassPath));
}

const isFound = (meaning: Meaning): boolean =>
  meaning.status === "declared" ||
  (meaning.status === "external" && !meaning.isAssumed) ||
  ("targets" in meaning && meaning.targets.length > 0);

function meaningOfAny(parts: readonly string[], site: Site): Meaning {
  const type = classifierAt(parts, site);
  if (isFound(type)) return type;
  const value = valueAt(parts, site);
  if (isFound(value)) return value;
  const callable = valueAt(parts, site, "reference");
  return isFound(callable) ? callable : type;
}

/**
 * The qualified name of what `name`, simple or dotted, means at `path`: a type, or else a property, or else a
 * function. Undefined for a local, and wherever the files leave it open. `bind` also knows members and overloads.
 */
export function resolveName(
  name: string,
  path: NodePath<Ast, Ast>,
  { files }: ResolveOptions = {},
): string | undefined {
  const root = topOf(path);
  if (root.kind !== "KlassFile") throw new TypeError("resolveName needs a path that starts at a KlassFile");
  return guardStack(root.filename, () =>
    nameMeant(meaningOfAny(name.split("."), siteOfPath(rootAmong(root, files), path as KlassPath))),
  );
}
