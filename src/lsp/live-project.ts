// The project as the editor has it: the files on the disk, and over them those that are open. It catches up with the
// changes when it is next asked, and then forgets only what they outdate.
import type * as K from "../klass/nodes.js";
import type { Site, Unit } from "../names/model.js";
import { ProjectBinder } from "../names/project/binder.js";
import type { BoundProject } from "../names/project/project.js";
import { unitOf } from "../names/project/files/units.js";
import { isJava, isKotlin } from "../node/find-files.js";
import { isBuildFile } from "../node/project/layout.js";
import { Workspace, type WorkspaceOptions } from "../node/project/workspace.js";
import { DiskWatch } from "./disk-watch.js";
import type { OpenFile } from "./open-file.js";
import { MOST_LOADED } from "../names/project/files/turns.js";

/** Past this many changes, as after a checkout, opening the project anew costs less than following each. */
const MOST_CHANGES = 100;

/** The trees that were used last, so that a file need not be parsed again when only its answers are outdated. */
class RecentTrees {
  readonly #trees = new Map<Unit, K.KlassFile>();
  #characters = 0;

  readonly of = (unit: Unit): K.KlassFile => {
    const tree = this.#trees.get(unit) ?? unit.load();
    this.forget(unit);
    this.#trees.set(unit, tree);
    this.#characters += unit.text!.length;
    for (const oldest of this.#trees.keys()) {
      if (this.#characters <= MOST_LOADED / 3) break;
      this.forget(oldest);
    }
    return tree;
  };

  forget(unit: Unit): void {
    if (this.#trees.delete(unit)) this.#characters -= unit.text!.length;
  }
}

interface State {
  readonly workspace: Workspace;
  readonly binder: ProjectBinder;
  readonly units: Map<string, Unit>;
  readonly trees: RecentTrees;
}

export class LiveProject {
  readonly disk: DiskWatch;
  /** It grows when a text changes, so that a long request can tell that its answer would be stale. */
  version = 0;
  readonly #open = new Map<string, OpenFile>();
  /** Open files that are no source, in which a class may be named. */
  readonly #others = new Map<string, OpenFile>();
  readonly #edited = new Set<string>();
  #state: State | undefined;
  #project: BoundProject | undefined;

  constructor(
    private readonly roots: readonly string[],
    private readonly options: WorkspaceOptions,
  ) {
    this.disk = new DiskWatch(roots, options.exclude);
  }

  /** Without `file`, it is closed, and the disk counts again. */
  edit(filename: string, file: OpenFile | undefined): void {
    const isSource = file?.isSource ?? this.#open.has(filename);
    const files = isSource ? this.#open : this.#others;
    if (file) files.set(filename, file);
    else files.delete(filename);
    if (isSource) this.#edited.add(filename);
  }

  /** `old` is kept if it says the same. */
  #unitFor(filename: string, { workspace }: Pick<State, "workspace">, old?: Unit): Unit | undefined {
    const open = this.#open.get(filename);
    if (open && !isJava(filename) && !open.soundTree)
      return unitOf(open.tree(), workspace.layout.sourceSetOf(filename));
    const [fresh] = open
      ? [workspace.unitFor(filename, open.text)]
      : this.disk.has(filename)
        ? workspace.readUnits([filename])
        : [];
    return (old?.isStored || old?.inJava) && old.text === fresh?.text ? old : fresh;
  }

  #load(): State {
    const workspace = new Workspace(this.roots, {
      ...this.options,
      unsaved: (filename) => (this.#open.get(filename) ?? this.#others.get(filename))?.text,
    });
    const filenames = [...new Set([...this.disk.sources, ...this.#open.keys()])].sort();
    const units = new Map<string, Unit>();
    for (const filename of filenames) {
      const unit = this.#unitFor(filename, { workspace });
      if (unit) units.set(filename, unit);
    }
    const [{ indexes, options }, trees] = [workspace.bind([...units.values()]), new RecentTrees()];
    const treeOf = (unit: Unit): K.KlassFile => {
      const open = this.#open.get(unit.filename!);
      return (open && open.text === unit.text && open.soundTree) || trees.of(unit);
    };
    return { workspace, binder: new ProjectBinder(indexes, { ...options, treeOf }), units, trees };
  }

  #put(filename: string, fresh: Unit | undefined): void {
    const { binder, units, trees } = this.#state!;
    const old = units.get(filename);
    if (old === fresh) return;
    binder.replace(old, fresh);
    if (old) trees.forget(old);
    if (fresh) units.set(filename, fresh);
    else units.delete(filename);
    this.#project = undefined;
    if (old?.text !== fresh?.text) this.version++;
  }

  #catchUp(): State {
    const onDisk = this.disk.changes();
    const edited = [...this.#edited];
    this.#edited.clear();
    if (!this.#state || onDisk.length > MOST_CHANGES || onDisk.some(isBuildFile)) {
      // The old one goes first, so that the two are never in memory together.
      this.#state = this.#project = undefined;
      this.version++;
      return (this.#state = this.#load());
    }
    const sources = onDisk.filter((path) => (isKotlin(path) || isJava(path)) && !this.#open.has(path));
    for (const filename of new Set([...sources, ...edited]))
      this.#put(filename, this.#unitFor(filename, this.#state, this.#state.units.get(filename)));
    return this.#state;
  }

  current(): BoundProject {
    const { workspace, binder } = this.#catchUp();
    if (binder.loadedCharacters > MOST_LOADED) binder.release(binder.units.filter(({ isStored }) => isStored));
    return (this.#project ??= workspace.projectOf(binder));
  }

  /** The files that are no source are not watched, so a search for uses in them needs a project that has not read them yet. */
  forgetOtherFiles(): void {
    this.#project = undefined;
  }

  /** Undefined for a file that is neither open nor in the project. With `cursor`, an open file has a name to complete there. */
  rootOf(filename: string, cursor?: number): { project: BoundProject; root: Site<K.KlassFile> } | undefined {
    const open = cursor === undefined ? undefined : this.#open.get(filename);
    if (open && this.#state) this.#edited.delete(filename);
    this.current();
    const { workspace, binder, units } = this.#state!;
    if (open) {
      this.#put(filename, unitOf(open.tree(cursor), workspace.layout.sourceSetOf(filename)));
      // The next request gets the file without that name again.
      this.#edited.add(filename);
    }
    const unit = units.get(filename);
    return unit && { project: (this.#project ??= workspace.projectOf(binder)), root: binder.rootOf(unit) };
  }
}
