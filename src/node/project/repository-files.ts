// The files around a project's sources. They are listed and read when a search for uses first needs them.
import { realpathSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import type { Unit } from "../../names/model.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import { KotlinLimitError } from "../../parser/errors.js";
import { mayNameClasses, namesClasses, packageOfManifest } from "../../repository/class-names.js";
import type { FileSystem } from "../../repository/surroundings.js";
import { KotlinFileError } from "../errors.js";
import { findFiles, type FindOptions, isJava, isKotlin } from "../find-files.js";
import { attempt, textOf } from "../libraries/disk.js";
import type { Layout } from "./layout.js";
import type { BuildModule } from "./modules.js";
import { problemOf, type ProjectProblem } from "./problems.js";

/** What it needs of a `Workspace`. */
interface Reader {
  readonly paths: readonly string[];
  readonly layout: Layout;
  readonly options: FindOptions & { readonly onProblem: (problem: ProjectProblem) => void };
  read(path: string): { readonly text: string };
  unitFor(filename: string, text: string): Unit;
}

const isSource = (path: string): boolean => isKotlin(path) || isJava(path);

const isWanted = (name: string, folder: string): boolean =>
  isJava(name) ||
  mayNameClasses(name) ||
  namesClasses(name) ||
  (folder.includes("services") && namesClasses(join(folder, name)));

const realPathOf = (path: string): string => attempt(() => realpathSync.native(path)) ?? resolve(path);

export class RepositoryFiles implements FileSystem {
  #others: readonly string[] | undefined;
  #beyond: ReturnType<FileSystem["beyond"]> | undefined;
  readonly #texts = new Map<string, string>();

  constructor(
    private readonly workspace: Reader,
    private readonly binder: ProjectBinder,
  ) {}

  #find(paths: readonly string[]): string[] {
    const found = findFiles(paths, { exclude: this.workspace.options.exclude, also: isWanted });
    return found.filter((each) => typeof each === "string");
  }

  others(): readonly string[] {
    if (this.#others) return this.#others;
    // A file that is named by itself is Kotlin whatever its extension.
    const sources = new Set(this.binder.units.map(({ filename }) => filename));
    return (this.#others = this.#find(this.workspace.paths).filter((path) => !isSource(path) && !sources.has(path)));
  }

  /** The roots of the repositories, or else of the builds, that the paths have only a part of. */
  #roots(): string[] {
    const { paths, layout } = this.workspace;
    const folders = new Set(this.binder.units.flatMap(({ filename }) => (filename ? dirname(filename) : [])));
    const whole = new Set(paths.map((path) => resolve(path)));
    const isGiven = (folder: string): boolean =>
      whole.has(folder) || (dirname(folder) !== folder && isGiven(dirname(folder)));
    const roots = [...(paths.length > 0 ? folders : [])].flatMap((folder) => {
      const { repository, build } = layout.rootsOf(resolve(folder));
      return repository ?? build ?? [];
    });
    return [...new Set(roots)].filter((root) => !isGiven(root));
  }

  #findBeyond(): ReturnType<FileSystem["beyond"]> {
    const roots = this.#roots();
    if (roots.length === 0) return { units: [], others: [] };
    const own = new Set([...this.binder.units.map(({ filename }) => filename!), ...this.others()].map(realPathOf));
    const isAbsolute = this.workspace.paths.every((path) => resolve(path) === path);
    const paths = this.#find(roots.map((root) => (isAbsolute ? root : relative("", root) || "."))).filter(
      (path) => !own.has(realPathOf(path)),
    );
    const units = paths.filter(isSource).map((path): Unit => this.workspace.unitFor(path, this.textOf(path)));
    return { units, others: paths.filter((path) => !isSource(path)) };
  }

  beyond(): ReturnType<FileSystem["beyond"]> {
    return (this.#beyond ??= this.#findBeyond());
  }

  #read(filename: string): string {
    try {
      return this.workspace.read(filename).text;
    } catch (error) {
      if (!(error instanceof KotlinFileError || error instanceof KotlinLimitError)) throw error;
      // Compiled XML and huge data files name nothing that a rename could change.
      if (error instanceof KotlinLimitError || error.code === "binary") return "";
      // Such a file is beyond the paths and is never written, and its names can still be read.
      if (error.code === "encoding" && isKotlin(filename)) return textOf(filename);
      this.workspace.options.onProblem(problemOf(filename, error));
      return "";
    }
  }

  textOf(filename: string): string {
    if (!this.#texts.has(filename)) this.#texts.set(filename, this.#read(filename));
    return this.#texts.get(filename)!;
  }

  placeOf(filename: string): ReturnType<FileSystem["placeOf"]> {
    const [, setFolder] = /^(.*[\\/]src[\\/][^\\/]+)[\\/]/.exec(resolve(filename)) ?? [];
    const sourceSet = this.workspace.layout.sourceSetOf(setFolder ? join(setFolder, "kotlin", "_") : filename);
    const module = sourceSet?.module as BuildModule | undefined;
    const stated = /\bnamespace\s*[=(]?\s*["']([\w.]+)["']/.exec(module?.script ?? "")?.[1];
    const manifest = module && stated === undefined ? join(module.folder, "src", "main", "AndroidManifest.xml") : "";
    const inManifest = packageOfManifest(textOf(manifest));
    return { sourceSet, namespace: stated ?? inManifest };
  }
}
