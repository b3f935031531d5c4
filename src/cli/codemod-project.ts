// The project that a codemod may ask for. No file is read for it before that.
import type { KlassFile } from "../klass/nodes.js";
import { ProjectBinder } from "../names/project/binder.js";
import { Index, type Unit } from "../names/project/outline.js";
import { BoundProject } from "../names/project/project.js";
import { stored, storedUnit, unitOf } from "../names/project/units.js";
import { readSource } from "../node/source-files.js";
import { parse } from "../summary/summary.js";
import type { Input } from "./command.js";
import type { Settings } from "./options.js";

export class CodemodProject {
  #units: Map<string, Unit> | undefined;
  #project: BoundProject | undefined;

  constructor(private readonly settings: Settings) {}

  /** A file that cannot be read is reported when its own turn comes. */
  #read(path: string): Unit[] {
    const { flags, limits } = this.settings;
    try {
      const { text } = readSource(path, { encoding: flags.encoding, limits });
      return [storedUnit(stored(parse(text, { filename: path, script: flags.script, tolerant: true, limits })))];
    } catch {
      return [];
    }
  }

  /** The project's own tree where there is one, since it only knows the nodes of those. */
  treeOf(text: string, { path, syntax }: Input): KlassFile {
    const unit = this.#units?.get(path);
    if (unit?.text !== text) return parse(text, syntax);
    const tree = this.#project!.binder.rootOf(unit).node;
    return tree.diagnostics.length === 0 ? tree : parse(text, syntax);
  }

  /** `file` is the tree that the codemod has in hand. */
  around(file: KlassFile): BoundProject {
    const bound = (units: Iterable<Unit>): BoundProject => new BoundProject(new ProjectBinder([new Index([...units])]));
    const path = file.filename!;
    if (!this.#units) {
      this.#units = new Map(
        this.settings.paths.flatMap((each) =>
          (each === path ? [unitOf(file)] : this.#read(each)).map((unit) => [each, unit]),
        ),
      );
      this.#project = bound(this.#units.values());
    }
    const unit = this.#units.get(path);
    // After an earlier codemod, the file is no longer the one that the project has.
    return unit && this.#project!.binder.rootOf(unit).node === file
      ? this.#project!
      : bound(new Map(this.#units).set(path, unitOf(file)).values());
  }
}
