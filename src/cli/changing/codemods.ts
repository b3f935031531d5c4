// Loads what `-t` names.
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { replaceDeprecated } from "../../codemods/replace-deprecated.js";
import { suggestion } from "../../core/suggest.js";
import * as api from "../../index.js";
import { boundProject } from "../../names/project/project.js";
import { messageOf, UsageError } from "../errors.js";
import { guarded, scriptPlace } from "../running/guard.js";
import type { Flags } from "../call/options.js";

export type Rewrite = (file: api.KlassFile, context: api.CodemodContext) => api.KlassFile | Promise<api.KlassFile>;

const addMissingImports: Rewrite = (file, context) =>
  api.addMissingImports(file, context.project, {
    onAmbiguous(node, candidates) {
      const names = [...new Set(candidates.map(({ qualifiedName }) => qualifiedName))];
      context.warn(
        node,
        `${candidates[0]!.name} is not imported: it may be ${names.join(" or ")}${names.length > 1 ? "" : ", or come from a star import"}`,
      );
    },
  });

const deprecatedReplacer =
  ({ only }: Flags): Rewrite =>
  (file, context) =>
    replaceDeprecated(file, boundProject(context.project), {
      only,
      onNote: (node, message) => context.warn(node, message),
    });

const builtIn = new Map<string, (flags: Flags) => Rewrite>([
  ["add-missing-imports", () => addMissingImports],
  ["organize-imports", () => api.organizeImports],
  ["remove-explicit-type", () => (file) => api.removeExplicitType(file)],
  ["replace-deprecated", deprecatedReplacer],
]);

export const BUILT_IN_NAMES = [...builtIn.keys()].join(", ");

export const isBuiltIn = (name: string): boolean => builtIn.has(name);

type Module = { default?: { default?: unknown } };

/** Where Node cannot strip types itself, the user's own `tsx` does. */
async function importTypeScript(path: string): Promise<Module> {
  let loader: string;
  try {
    loader = createRequire(resolve(path)).resolve("tsx");
  } catch {
    throw new Error(
      "this Node cannot read TypeScript by itself; run `npm install --save-dev tsx` beside the script, or use Node 22.18 or later",
    );
  }
  await import(pathToFileURL(loader).href);
  // Node remembers the attempt that failed by its address.
  return (await import(`${pathToFileURL(path).href}?typescript`)) as Module;
}

async function importModule(path: string): Promise<Module> {
  try {
    return (await import(pathToFileURL(path).href)) as Module;
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (/\.[cm]?ts$/.test(path) && /^ERR_UNKNOWN_FILE_EXTENSION|TYPESCRIPT_SYNTAX/.test(code))
      return importTypeScript(path);
    throw error;
  }
}

async function defaultExport(path: string): Promise<unknown> {
  try {
    const { default: exported } = await guarded(() => importModule(path));
    // A module that was compiled to CommonJS has its default export one level down.
    return exported?.default ?? exported;
  } catch (error) {
    const advice =
      error instanceof SyntaxError && scriptPlace(error) === "" ? `; node --check ${path} shows where` : "";
    throw new UsageError(`cannot load ${path}${scriptPlace(error)}: ${messageOf(error)}${advice}`, { cause: error });
  }
}

export async function loadCodemod(name: string, flags: Flags): Promise<Rewrite> {
  const known = builtIn.get(name);
  if (known) return known(flags);
  if (!existsSync(name)) {
    const advice = /[./\\]/.test(name) ? "" : suggestion(name, [...builtIn.keys()]);
    throw new UsageError(`${name} is no file, and the built-in codemods are ${BUILT_IN_NAMES}${advice}`);
  }
  const exported = await defaultExport(name);
  if (typeof exported === "object" && exported !== null && Object.keys(exported).length > 0)
    return (file) => api.transform(file, exported);
  if (typeof exported !== "function")
    throw new UsageError(`${name} needs a default export: a function of the file, or the callbacks for transform`);
  return async (file, context) => {
    const result = (await guarded(() => (exported as (...args: unknown[]) => unknown)(file, api, context))) ?? file;
    if ((result as Partial<api.KlassFile>).kind !== "KlassFile")
      throw new TypeError("it must return the changed KlassFile, or nothing");
    return result as api.KlassFile;
  };
}
