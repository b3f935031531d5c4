// The libraries of a project, opened when the binder first asks for one.
import type { Unit } from "../../names/model.js";
import { DEFAULT_PACKAGES } from "../../names/scopes/standard-library.js";
import type { Library } from "../../signatures/signatures.js";
import { packageOfPath } from "../libraries/imported-packages.js";
import { type LibraryOptions, openLibraries } from "../libraries/open-libraries.js";

const IMPORT = /^[ \t]*import[ \t]+(?:static[ \t]+)?(\w+(?:\.\w+)*)(\.\*)?/gm;

function importedPackages(units: readonly Unit[]): string[] {
  const known = new Set(["", ...DEFAULT_PACKAGES, ...units.map(({ packageName }) => packageName)]);
  const imported = new Set<string>();
  // Gradle gives a build script its own classpath.
  for (const { text = "" } of units.filter(({ filename }) => !filename?.endsWith(".gradle.kts")))
    for (const [, path, star] of text.matchAll(IMPORT))
      imported.add(packageOfPath(path!.split("."), star !== undefined));
  return [...imported].filter((name) => !known.has(name));
}

export function librariesOf(units: () => readonly Unit[], options: Omit<LibraryOptions, "importedPackages">): Library {
  let library: Library | undefined;
  const opened = (): Library =>
    (library ??= openLibraries({ ...options, importedPackages: () => importedPackages(units()) }));
  return {
    signatures: (packageName, name) => opened().signatures(packageName, name),
    hasPackage: (name, exactly) => opened().hasPackage(name, exactly),
    namesIn: (packageName) => opened().namesIn(packageName),
    packages: () => opened().packages(),
  };
}
