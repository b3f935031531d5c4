// All files of a call as one project, for a command that works on each in turn. Only their texts are read ahead.
import type { Unit } from "../names/model.js";
import { ProjectBinder } from "../names/project/binder.js";
import { UnitIndex } from "../names/project/unit-index.js";
import { StoredUnit } from "../names/project/units.js";
import { readSource } from "../node/source-files.js";
import type { Input } from "./command.js";
import type { Settings } from "./options.js";

export interface WholeProject {
  readonly binder: ProjectBinder;
  readonly units: ReadonlyMap<string, Unit>;
}

/** `first` is the file in hand, which may be standard input. A file that cannot be read is reported in its own turn. */
export function readWholeProject({ paths, flags, limits }: Settings, first: Input): WholeProject {
  const units = new Map<string, Unit>();
  for (const filename of paths) {
    try {
      const { text } = filename === first.path ? first : readSource(filename, { encoding: flags.encoding, limits });
      units.set(filename, new StoredUnit({ filename, text, script: flags.script }, undefined, limits ?? {}));
    } catch {
      continue;
    }
  }
  return { binder: new ProjectBinder([new UnitIndex([...units.values()])]), units };
}
