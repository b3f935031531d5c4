// Imports what a file uses and the project declares elsewhere.
import { addImport } from "../edit/imports.js";
import type * as K from "../klass/nodes.js";
import type { Site } from "../names/model.js";
import { nameOf, qualifiedNameOf } from "../names/scopes/declarations.js";
import { importsFor } from "../names/project/missing-imports.js";
import { rootOf } from "../names/scopes/sites.js";
import { boundProject, type BoundProject, type Project } from "../names/project/project.js";
import { type KotlinSymbol, symbolAt } from "../names/project/symbols.js";
import { rootAfter } from "../names/project/files/edited-files.js";
import { spelled } from "../names/project/references/mentions.js";
import { ownMembersNamed } from "../names/scopes/members.js";
import { quoted } from "../write/layout/pieces.js";

export interface AddMissingImportsOptions {
  /** Hears of each name that several packages declare, or that a star import of a library may have as well. */
  readonly onAmbiguous?: ((node: K.KlassNode, candidates: KotlinSymbol[]) => void) | undefined;
}

/** The project's own site for a top-level declaration that the binder of an edited file has found. */
function inProject(target: Site, project: BoundProject): Site {
  const [{ unit }, name] = [target.file, nameOf(target.node)!];
  if (!unit) return target;
  return ownMembersNamed(project.rootOf(unit), name)[ownMembersNamed(target.parent!, name).indexOf(target)] ?? target;
}

/** Imports each name that the file cannot see, and that the project declares in exactly one visible place. */
export function addMissingImports(
  file: K.KlassFile,
  project: Project,
  { onAmbiguous }: AddMissingImportsOptions = {},
): K.KlassFile {
  const bound = boundProject(project);
  const root = rootOf(bound.siteOf(file).file);
  const met = new Set<string>();
  let result = file;
  // An import gives types to other code, which may then be seen to lack imports too.
  for (let before: K.KlassFile | undefined; result !== before;) {
    before = result;
    for (const { site, targets, mayBeStarred } of importsFor(result === file ? root : rootAfter(root, result), bound)) {
      if (met.has(spelled(site)!)) continue;
      met.add(spelled(site)!);
      const names = [...new Set(targets.map((target) => qualifiedNameOf(target)!))];
      if (names.length === 1 && !mayBeStarred) result = addImport(result, names[0]!.split(".").map(quoted).join("."));
      else
        onAmbiguous?.(
          site.node,
          targets.map((target) => symbolAt(inProject(target, bound))),
        );
    }
  }
  return result;
}
