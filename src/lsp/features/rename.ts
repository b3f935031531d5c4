// Renames the declaration under the cursor, in files of any kind.
import { checkName } from "../../codemods/rename-obstacles.js";
import { type RenameEdits, renameEdits } from "../../codemods/rename-edits.js";
import type { Site } from "../../names/model.js";
import { anchorOf } from "../../names/project/files/anchors.js";
import { twinsOf } from "../../names/project/references/families.js";
import { spelled } from "../../names/project/references/mentions.js";
import { mentionsOf } from "../../names/project/project.js";
import { symbolAt } from "../../names/project/symbols.js";
import { externalNameOf, nameOf } from "../../names/scopes/declarations.js";
import { type Cursor, declarationsAt, nameAt, type Range, type Steps } from "./places.js";

/** Throws an error that says why, where there is nothing that could be renamed. */
export function renameTargetAt(cursor: Cursor): {
  readonly declaration: Site;
  readonly range: Range;
  readonly name: string;
} {
  const name = nameAt(cursor);
  if (!name) throw new Error("there is no name to rename here");
  const { meaning, range } = name;
  const [declaration, ...others] = declarationsAt(cursor);
  if (meaning.status === "external") throw new Error(`${meaning.name} is not declared in the project`);
  if (declaration?.file.isLibrary) throw new Error(`${externalNameOf(declaration)} is declared in a library`);
  const isOne = declaration && others.every((other) => twinsOf(declaration, cursor.project).includes(other));
  if (!isOne || meaning.status === "open")
    throw new Error("it is open which declaration this name means; rename it where it is declared");
  const [declared, written] = [nameOf(declaration.node)!, spelled(name.site)];
  if (written !== undefined && written !== declared)
    throw new Error(`${written} stands for ${declared} here; to rename that, go to its declaration`);
  return { declaration, range, name: declared };
}

/** Throws a `KotlinRenameError` with its places if the code might no longer mean the same. */
export function* renaming(cursor: Cursor, newName: string, renameFile: boolean): Steps<RenameEdits> {
  const { project } = cursor;
  const { declaration, name } = renameTargetAt(cursor);
  const [anchor, units] = [anchorOf(declaration), project.unitsSeeing(declaration, [name, checkName(newName)])];
  // Most of the work is resolving these names, and here it can be paused.
  for (const [index, unit] of units.entries()) {
    mentionsOf(project.rootOf(unit), name);
    yield index / units.length;
  }
  return renameEdits(project, symbolAt(anchor(project.binder)), newName, { renameFile });
}
