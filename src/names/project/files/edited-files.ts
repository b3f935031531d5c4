// Binds a file beside the rest of a project, as it is and after an edit.
import type * as K from "../../../klass/nodes.js";
import type { Site } from "../../model.js";
import type { ProjectBinder } from "../binder.js";
import { rootAmong } from "./loose-files.js";
import type { BoundProject } from "../project.js";
import { unitOf } from "./units.js";

/** The root of `edited`, which takes the place of the file of `root`. */
export function rootAfter({ file }: Site, edited: K.KlassFile): Site<K.KlassFile> {
  const unit = unitOf(edited, file.unit!.sourceSet);
  return (file.binder as ProjectBinder).after(new Map([[file.unit!, unit]])).rootOf(unit);
}

/** A tree that is not the project's own takes the place of its file of that name, as the result of an earlier edit does. */
export function rootIn(file: K.KlassFile, project: BoundProject | undefined): Site<K.KlassFile> {
  if (!project) return rootAmong(file);
  const named = project.unitsNamed(file.filename);
  const own = named.find((unit) => project.rootOf(unit).node === file);
  if (own) return project.rootOf(own);
  if (named.length !== 1 || file.filename === undefined)
    throw new TypeError(`${file.filename ?? "a file without a name"} is none of the project's files`);
  return rootAfter(project.rootOf(named[0]!), file);
}
