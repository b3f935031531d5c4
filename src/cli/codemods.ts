// Loads what `-t` names.
import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import * as api from "../index.js";
import { UsageError } from "./command.js";

export type Codemod = (file: api.KlassFile) => api.KlassFile | Promise<api.KlassFile>;

const builtIn = new Map<string, Codemod>([
  ["organize-imports", api.organizeImports],
  ["remove-explicit-type", (file) => api.removeExplicitType(file)],
]);

async function defaultExport(path: string): Promise<unknown> {
  try {
    const { default: exported } = (await import(pathToFileURL(path).href)) as { default?: { default?: unknown } };
    // A module that was compiled to CommonJS has its default export one level down.
    return exported?.default ?? exported;
  } catch (error) {
    throw new UsageError(`cannot load ${path}: ${error instanceof Error ? error.message : String(error)}`, {
      cause: error,
    });
  }
}

export async function loadCodemod(name: string): Promise<Codemod> {
  const known = builtIn.get(name);
  if (known) return known;
  if (!existsSync(name))
    throw new UsageError(`${name} is no file, and the built-in codemods are ${[...builtIn.keys()].join(" and ")}`);
  const exported = await defaultExport(name);
  if (typeof exported === "object" && exported !== null && Object.keys(exported).length > 0)
    return (file) => api.transform(file, exported);
  if (typeof exported !== "function")
    throw new UsageError(`${name} needs a default export: a function of the file, or the callbacks for transform`);
  return async (file) => {
    const result = (await (exported as (file: api.KlassFile, library: typeof api) => unknown)(file, api)) ?? file;
    if ((result as Partial<api.KlassFile>).kind !== "KlassFile")
      throw new TypeError("it must return the changed KlassFile, or nothing");
    return result as api.KlassFile;
  };
}
