// Imports what a file uses and the project declares elsewhere.
import { addImport } from "../edit/imports.js";
import type * as K from "../klass/nodes.js";
import { qualifiedNameOf } from "../names/scopes/declarations.js";
import { importsFor } from "../names/project/missing-imports.js";
import { rootOf } from "../names/scopes/sites.js";
import { boundProject, type Project } from "../names/project/project.js";
import { type KotlinSymbol, symbolAt } from "../names/project/symbols.js";

export interface AddMissingImportsOptions {
  /** Hears of each name that several packages declare, or that a star import of a library may have as well. */
  readonly onAmbiguous?: ((node: K.KlassNode, candidates: KotlinSymbol[]) => void) | undefined;
}

/** Imports each name that the file cannot see, and that the project declares in exactly one visible place. */
export function addMissingImports(
  file: K.KlassFile,
  project: Project,
  { onAmbiguous }: AddMissingImportsOptions = {},
): K.KlassFile {
  const bound = boundProject(project);
  let result = file;
  for (const { site, targets, mayBeStarred } of importsFor(rootOf(bound.siteOf(file).file), bound)) {
    const names = new Set(targets.map((target) => qualifiedNameOf(target)!));
    if (names.size === 1 && !mayBeStarred) result = addImport(result, [...names][0]!);
    else onAmbiguous?.(site.node, targets.map(symbolAt));
  }
  return result;
}
