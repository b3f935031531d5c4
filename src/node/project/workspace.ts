// How files become a project. `loadProject`, the commands and the language server all go through here.
import type { Unit } from "../../names/model.js";
import { ProjectBinder } from "../../names/project/binder.js";
import { BoundProject } from "../../names/project/project.js";
import { UnitIndex } from "../../names/project/files/unit-index.js";
import { type StoredFile, StoredUnit } from "../../names/project/files/units.js";
import { KotlinLimitError } from "../../parser/errors.js";
import { JavaUnit } from "../../repository/java-unit.js";
import { RepositorySurroundings } from "../../repository/surroundings.js";
import { KotlinFileError } from "../errors.js";
import { findFiles, type FindOptions, type Found, isJava, isKotlin } from "../find-files.js";
import { javaParser } from "../lazy.js";
import { classpathEntries } from "../libraries/open-libraries.js";
import { type ReadOptions, readSource, type SourceFile } from "../source-files.js";
import { Layout } from "./layout.js";
import { librariesOf } from "./libraries.js";
import { problemOf, type ProjectProblem } from "./problems.js";
import { RepositoryFiles } from "./repository-files.js";

export interface LoadProjectOptions extends ReadOptions, FindOptions {
  /** Jars, AARs and folders. By default the libraries are looked for on this machine. */
  readonly classpath?: readonly string[] | undefined;
  /** With `false`, no library is read, not even the JDK. */
  readonly libraries?: boolean | undefined;
}

export interface WorkspaceOptions extends LoadProjectOptions {
  /** It may be called long after the project was opened, since libraries are read on demand. */
  readonly onProblem: (problem: ProjectProblem) => void;
  /** The text of a file that an editor has not saved. */
  readonly unsaved?: ((filename: string) => string | undefined) | undefined;
}

export class Workspace {
  readonly layout = new Layout();
  /** Of the files that it has read. */
  readonly encodings = new Map<string, string>();

  /** `paths` are the files, folders and globs that were given. Throws a `KotlinFileError` for a classpath that is not there. */
  constructor(
    readonly paths: readonly string[],
    readonly options: WorkspaceOptions,
  ) {
    const { classpath, libraries } = options;
    if (classpath && libraries === false) throw new TypeError("give either a classpath or no libraries, not both");
    if (classpath && !Array.isArray(classpath))
      throw new TypeError("a classpath is an array of jars, AARs and folders");
    classpathEntries(classpath ?? []);
  }

  /** The Kotlin and Java files as they are now, with an error where a path stands for none. */
  list(): Found[] {
    return findFiles(this.paths, { exclude: this.options.exclude, also: isJava });
  }

  /** Throws as `readSource` does. */
  read(path: string): SourceFile {
    const source = this.#decoded(path);
    this.encodings.set(path, source.encoding);
    return source;
  }

  #decoded(path: string): SourceFile {
    const text = this.options.unsaved?.(path);
    if (text !== undefined) return { path, text, encoding: "utf-8" };
    try {
      return readSource(path, this.options);
    } catch (error) {
      if (isKotlin(path) || !(error instanceof KotlinFileError) || error.code !== "encoding") throw error;
      // Other files are often in a legacy encoding. This one has a character for each byte, so it keeps them all.
      return readSource(path, { ...this.options, encoding: "latin1" });
    }
  }

  /** Its name says whether it is Kotlin or Java. */
  unitFor(filename: string, text: string, known: Pick<StoredFile, "script" | "outline"> = {}): Unit {
    const sourceSet = this.layout.sourceSetOf(filename);
    if (isJava(filename)) return new JavaUnit(filename, text, sourceSet, javaParser);
    const { script, outline } = known;
    return new StoredUnit({ filename, text, script, outline }, sourceSet, this.options.limits ?? {});
  }

  /** A file that cannot be read is a problem, and is left out. */
  readUnits(files: readonly Found[]): Unit[] {
    return files.flatMap((file) => {
      try {
        if (file instanceof Error) throw file;
        return this.unitFor(file, this.read(file).text);
      } catch (error) {
        if (!(error instanceof KotlinFileError || error instanceof KotlinLimitError)) throw error;
        this.options.onProblem(problemOf(file instanceof Error ? file.filename! : file, error));
        return [];
      }
    });
  }

  /** The binder has one index, with the units in this order. */
  bind(units: readonly Unit[]): ProjectBinder {
    const { classpath, libraries, onProblem } = this.options;
    const index = new UnitIndex(units);
    const onWarning = ({ path, message }: { path: string; message: string }): void =>
      onProblem({ filename: path, code: "bad-library", message });
    const roots = units.map(({ filename }) => filename!);
    const library = libraries === false ? undefined : librariesOf(() => index.units, { classpath, roots, onWarning });
    return new ProjectBinder([index], { library });
  }

  /** Reads the files, and puts them in the order of their names, which `ProjectBinder.replace` keeps. */
  open(files: readonly Found[] = this.list()): ProjectBinder {
    return this.bind(this.readUnits(files).sort((a, b) => (a.filename! < b.filename! ? -1 : 1)));
  }

  /** Make a new one each time that the binder's files have changed. */
  projectOf(binder: ProjectBinder): BoundProject {
    return new BoundProject(binder, new RepositorySurroundings(new RepositoryFiles(this, binder)));
  }
}
