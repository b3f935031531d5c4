// Binds one file for a function that takes no project, such as `evaluate` and `search`, with any others that it is given.
import type * as K from "../../../klass/nodes.js";
import type { Site } from "../../model.js";
import { ProjectBinder } from "../binder.js";
import { UnitIndex } from "./unit-index.js";
import { unitOf } from "./units.js";

const NO_FILES: readonly K.KlassFile[] = [];

interface BoundList {
  readonly files: readonly K.KlassFile[];
  readonly members: ReadonlySet<K.KlassFile>;
  readonly binder: ProjectBinder;
  /** For each file that is not in the list: a binder of the list and that file. */
  readonly withOne: WeakMap<K.KlassFile, ProjectBinder>;
}

const lists = new WeakMap<readonly K.KlassFile[], BoundList>();

/** Callers pass one array again and again, and indexing a code base each time would be quadratic. */
function bound(files: readonly K.KlassFile[]): BoundList {
  const known = lists.get(files);
  if (known?.files.length === files.length && known.files.every((file, at) => file === files[at])) return known;
  const members = new Set(files);
  const binder = new ProjectBinder([new UnitIndex([...members].map((file) => unitOf(file)))]);
  const list = { files: [...files], members, binder, withOne: new WeakMap() };
  lists.set(files, list);
  return list;
}

/** The root of a file that sees `files`, whether or not it is one of them. */
export function rootAmong(file: K.KlassFile, files: readonly K.KlassFile[] = NO_FILES): Site<K.KlassFile> {
  const { members, binder, withOne } = bound(files);
  if (!members.has(file) && !withOne.has(file))
    withOne.set(file, new ProjectBinder([...binder.indexes, new UnitIndex([unitOf(file)])]));
  return (withOne.get(file) ?? binder).rootOf(unitOf(file));
}
