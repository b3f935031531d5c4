// From a file's path to its module and source set. A build file is only read when a tie has to be broken.
import { existsSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { BUILD_FILE, BUILD_LOGIC, MODULE_FILES, SETTINGS_FILES } from "../libraries/build-files.js";
import { BuildModule } from "./modules.js";
import { NamedSourceSet, type Role, roleOf } from "./source-sets.js";

/** After a change to such a file, a project has to be opened anew. */
export const isBuildFile = (path: string): boolean => BUILD_FILE.test(basename(path));

/** The nearest folders, at or above a folder, that are the root of something. */
export interface Roots {
  readonly module?: string | undefined;
  /** That of the settings file, or else the highest module. */
  readonly build?: string | undefined;
  readonly repository?: string | undefined;
}

/** The last `src/<set>/kotlin` in a path, with what is before it. */
const SOURCE_FOLDER = /^(.*)[\\/]src[\\/]([^\\/]+)[\\/](?:kotlin|java)(?=[\\/]|$)/;
const RESOURCES = /^.*?(?:^|\/)src\/[^/]+\/resources(?=\/|$)/;

/** For the layouts `src`, `test`, `<platform>/src` and `<platform>/test`. `folders` lead from the module to the file. */
function setNameOf([first = "src", second = ""]: readonly string[]): string {
  if (first === "src") return /^(?:test|\w+(?:Main|Test))$/.test(second) ? second : "main";
  if (second === "src") return roleOf(first) === "main" ? `${first}Main` : first;
  return /^tests?$/.test(second) ? `${first}Test` : first;
}

export class Layout {
  readonly #roots = new Map<string, Roots>();
  readonly #modules = new Map<string, BuildModule>();
  readonly #sets = new Map<string, NamedSourceSet>();
  readonly #byFolder = new Map<string, NamedSourceSet | undefined>();

  /** Takes an absolute path. Nothing above a repository's root counts. */
  rootsOf(folder: string): Roots {
    const known = this.#roots.get(folder);
    if (known) return known;
    const has = (name: string): boolean => existsSync(join(folder, name));
    const isTop = dirname(folder) === folder;
    const above: Roots = has(".git") ? { repository: folder } : isTop ? {} : this.rootsOf(dirname(folder));
    const isBuild = SETTINGS_FILES.some(has);
    const isModule = isBuild || MODULE_FILES.some(has);
    const roots = isModule ? { ...above, module: folder, build: isBuild ? folder : (above.build ?? folder) } : above;
    this.#roots.set(folder, roots);
    return roots;
  }

  #set(folder: string, name: string, role: Role): NamedSourceSet {
    if (!this.#modules.has(folder)) {
      const { build = folder, repository = dirname(build) } = this.rootsOf(folder);
      const isBuildLogic = relative(repository, folder)
        .split(/[\\/]/)
        .some((part) => BUILD_LOGIC.test(part));
      this.#modules.set(folder, new BuildModule(folder, build, isBuildLogic, this.#modules));
    }
    const key = [folder, name, role].join("\0");
    if (!this.#sets.has(key)) this.#sets.set(key, new NamedSourceSet(this.#modules.get(folder)!, name, role));
    return this.#sets.get(key)!;
  }

  #place(folder: string): NamedSourceSet | undefined {
    const [, aboveSources, setName] = SOURCE_FOLDER.exec(folder) ?? [];
    const { module, build, repository } = this.rootsOf(aboveSources ?? folder);
    if (module === undefined) return undefined;
    const top = repository ?? build!;
    const resources = RESOURCES.exec(relative(top, folder).replaceAll(sep, "/"));
    // A sample project among resources is a world of its own.
    if (resources)
      return this.#set(
        module.length > join(top, resources[0]).length ? module : join(top, resources[0]),
        "resources",
        "data",
      );
    // A module needs no build file if the build's root configures it.
    if (aboveSources !== undefined) return this.#set(aboveSources, setName!, roleOf(setName!));
    const name = setNameOf(relative(module, folder).split(sep).filter(Boolean));
    return this.#set(module, name, roleOf(name));
  }

  /** Undefined for a file that is in no build. */
  sourceSetOf(filename: string): NamedSourceSet | undefined {
    const folder = dirname(filename);
    if (!this.#byFolder.has(folder)) this.#byFolder.set(folder, this.#place(resolve(folder)));
    const set = this.#byFolder.get(folder);
    const isBuildScript = set && filename.endsWith(".gradle.kts") && !SOURCE_FOLDER.test(resolve(folder));
    return isBuildScript && set.role !== "data"
      ? this.#set((set.module as BuildModule).folder, "script", "script")
      : set;
  }
}
