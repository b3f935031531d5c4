// What a project knows beyond its Kotlin files. One from `bind` has none of it, and so none of the code behind it.
import type { AstInfo } from "../../core/source.js";
import type { Site, Unit } from "../model.js";
import type { Certainty } from "./references/references.js";

/** A use in Java, XML, ProGuard rules or `META-INF/services`. */
export interface OutsideReference {
  readonly filename: string;
  /** Spans the name as it is written there, such as `getWatts` for `watts`. */
  readonly info: AstInfo;
  readonly status: Certainty;
}

export interface OutsideUse extends OutsideReference {
  /** What is to stand there when the declaration has another name. */
  readonly respell: (newName: string) => string;
}

export interface Place {
  readonly filename: string | undefined;
  readonly info: AstInfo;
  readonly message: string;
}

/** A file's root among the `targets` stands for its facade class, such as `LampKt`. */
export interface Surroundings<Project> {
  /** By file, in source order. */
  usesOf(targets: ReadonlySet<Site>, project: Project): OutsideUse[];
  /** The uses in the files of the repository that are not among the project's. */
  usesBeyond(targets: ReadonlySet<Site>, project: Project): Place[];
  /** Where a file that is not Kotlin may have the name as data. */
  mentionsOf(targets: ReadonlySet<Site>, project: Project): Place[];
  /** The files of `META-INF/services` that are named after a target, with their new names. */
  movesFor(targets: ReadonlySet<Site>, newName: string, project: Project): Map<string, string>;
  /** Of a file that `usesOf` or `movesFor` has named. */
  textOf(filename: string, project: Project): string;
  /** A Java file of the project after an edit. */
  edited(unit: Unit, text: string): Unit;
}
