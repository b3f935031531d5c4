// The project that a codemod may ask for. No file is read for it before that.
import { originOf } from "../../core/ast.js";
import type { KlassFile } from "../../klass/nodes.js";
import type { BoundProject } from "../../names/project/project.js";
import { Turns } from "../../names/project/files/turns.js";
import { unitOf } from "../../names/project/files/units.js";
import { parse } from "../../summary/summary.js";
import type { Input } from "../command.js";
import type { Settings } from "../call/options.js";
import { readWholeProject, type WholeProject } from "./whole-project.js";

export class CodemodProject {
  #whole: (WholeProject & { readonly project: BoundProject; readonly turns: Turns }) | undefined;

  /** A user's codemod may keep symbols and nodes from file to file, so only built-in ones let trees go. */
  constructor(
    private readonly settings: Settings,
    private readonly keepsTrees: boolean,
  ) {}

  /** The project's own tree where there is one, since it only knows the nodes of those. */
  treeOf(text: string, { path, syntax }: Input): KlassFile {
    const unit = this.#whole?.units.get(path);
    if (unit?.text !== text || !this.#whole!.binder.isLoaded(unit)) return parse(text, syntax);
    const tree = this.#whole!.binder.rootOf(unit).node;
    return tree.diagnostics.length === 0 ? tree : parse(text, syntax);
  }

  /** `input` is the file in hand, which may be standard input. */
  whole(input?: Input): BoundProject {
    if (!this.#whole) {
      const whole = readWholeProject(this.settings, input);
      this.#whole = { ...whole, project: whole.workspace.projectOf(whole.binder), turns: new Turns(whole.binder) };
    }
    return this.#whole.project;
  }

  /** `file` is the tree that the codemod has in hand. */
  around(file: KlassFile, input: Input): BoundProject {
    const project = this.whole(input);
    const { workspace, binder, units, turns } = this.#whole!;
    const unit = units.get(input.path)!;
    if (unit.text === originOf(file)!.source.text) {
      const tree = this.keepsTrees ? binder.rootOf(unit, file).node : turns.take(unit, ({ node }) => node, file);
      if (tree === file) return project;
    }
    // After an earlier codemod, the file is no longer the one that the project has.
    return workspace.projectOf(binder.after(new Map([[unit, unitOf(file, unit.sourceSet)]])));
  }
}
