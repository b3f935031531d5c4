// The libraries of a project: those on a classpath, or else those that are found on this machine.
import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Library } from "../../signatures/signatures.js";
import { fileError } from "../errors.js";
import { findBuildFiles } from "./build-files.js";
import { CacheIndex } from "./cache-index.js";
import { buildOf } from "./dependencies.js";
import { entriesOf } from "./disk.js";
import { FoundLibraries } from "./found-libraries.js";
import { storedListings } from "./listings.js";
import {
  findAndroid,
  findJdk,
  gradleCache,
  indexFolder,
  type Machine,
  mavenCache,
  type Platform,
  thisMachine,
} from "./locations.js";
import { isJdk } from "./open-archive.js";
import { type Description, type LibraryWarning, Shelf } from "./shelf.js";
import { Store } from "./store.js";

export interface LibraryOptions {
  /** Jars, AARs, folders and `folder/*`. With it nothing is searched for but the JDK, unless it has a JDK's folder. */
  readonly classpath?: readonly string[] | undefined;
  /** Files or folders of the project, which lead to its build files. */
  readonly roots: readonly string[];
  /** Called at most once, and only if a library may have to be guessed or a report is made. */
  readonly importedPackages: () => Iterable<string>;
  /** Called at most once for each library, perhaps long after opening. */
  readonly onWarning: (warning: LibraryWarning) => void;
  readonly machine?: Machine;
}

export interface LibraryRecord extends Description {
  readonly path: string;
  /** Those of the imported packages that it has. */
  readonly packages: readonly string[];
  /** Why it counts as missing. */
  readonly fault?: string | undefined;
}

export interface LibraryReport {
  readonly libraries: readonly LibraryRecord[];
  readonly missing: readonly { readonly package: string; readonly advice: string }[];
}

export type Libraries = Library & { report(): LibraryReport };

const isAndroid = (packageName: string): boolean => /^(?:android|dalvik)(?:\.|$)/.test(packageName);

function adviceFor(packageName: string, hasClasspath: boolean, hasJdk: boolean): string {
  if (!hasJdk && /^(?:java|javax|jdk)\./.test(packageName))
    return "install a JDK, 17 or later, or set JAVA_HOME to one";
  if (hasClasspath) return "add their jars to --classpath";
  if (isAndroid(packageName)) return "install the Android SDK with a platform, or set ANDROID_HOME to it";
  return "build the project once, so that Gradle or Maven downloads them, or give --classpath";
}

/** As for `java`, `lib/*` stands for the jars in a folder, and an empty entry for nothing. */
function pathsOf(entry: string): string[] {
  if (entry === "") return [];
  const isWildcard = basename(entry) === "*";
  const path = isWildcard ? dirname(entry) : entry;
  try {
    statSync(path);
  } catch (cause) {
    throw fileError(cause, path);
  }
  if (!isWildcard) return [resolve(path)];
  return entriesOf(path).flatMap(({ name }) => (/\.[ja]ar$/i.test(name) ? resolve(join(path, name)) : []));
}

/** Throws a `KotlinFileError` for one that does not exist. */
export const classpathEntries = (classpath: readonly string[]): string[] => [...new Set(classpath.flatMap(pathsOf))];

function addPlatform(shelf: Shelf, store: Store, name: string, platform: Platform | undefined): void {
  if (platform)
    shelf.add(storedListings([platform.path], store)[0]!, { name, version: platform.version, reason: platform.reason });
}

function openClasspath(entries: readonly string[], shelf: Shelf, store: Store, machine: Machine): Library {
  const paths = classpathEntries(entries);
  const isGivenJdk = (path: string): boolean => !/\.[ja]ar$/.test(path) && isJdk(path);
  if (!paths.some(isGivenJdk)) addPlatform(shelf, store, "JDK", findJdk(machine));
  for (const listing of storedListings(paths, store))
    shelf.add(listing, { name: isGivenJdk(listing.path) ? "JDK" : basename(listing.path), reason: "on the classpath" });
  return shelf.classpath;
}

/** Throws a `KotlinFileError` for an entry of the classpath that does not exist. */
export function openLibraries(options: LibraryOptions): Libraries {
  const { classpath, roots, machine = thisMachine() } = options;
  const shelf = new Shelf(options.onWarning);
  const store = new Store(indexFolder(machine));
  let importedPackages: ReadonlySet<string> | undefined;
  const imported = (): ReadonlySet<string> => (importedPackages ??= new Set(options.importedPackages()));

  function find(): Library {
    const index = new CacheIndex({ gradle: gradleCache(machine), maven: mavenCache(machine) }, store);
    const build = buildOf(findBuildFiles(roots), index, store);
    addPlatform(shelf, store, "JDK", findJdk(machine, build.toolchain));
    const android = findAndroid(machine, build);
    if (android && (build.compileSdk !== undefined || [...imported()].some(isAndroid)))
      addPlatform(shelf, store, "Android", android);
    return new FoundLibraries(shelf, index, build, imported);
  }

  const library = classpath ? openClasspath(classpath, shelf, store, machine) : find();

  function report(): LibraryReport {
    const names = [...imported()].sort();
    const lacking = names.filter((name) => !library.hasPackage(name, true));
    const libraries = [...shelf.entries].map(([path, { archive, ...description }]) => ({
      ...description,
      path,
      packages: names.filter((name) => shelf.classpath.archivesWith(name).includes(archive)),
      fault: archive.fault,
    }));
    const hasJdk = shelf.classpath.hasPackage("java.lang", true);
    return {
      libraries,
      missing: lacking.map((name) => ({ package: name, advice: adviceFor(name, classpath !== undefined, hasJdk) })),
    };
  }

  return {
    signatures: (packageName, name) => library.signatures(packageName, name),
    hasPackage: (name, exactly) => library.hasPackage(name, exactly),
    namesIn: (packageName) => library.namesIn(packageName),
    packages: () => library.packages(),
    report,
  };
}
