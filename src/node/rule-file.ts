// Reads a file of rules: JSON, or a module whose default export is the list.
import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type Check, checksOf } from "../patterns/restrictions.js";

async function contentOf(path: string): Promise<unknown> {
  // Reading it first gives a missing module the same plain error as missing JSON.
  const text = readFileSync(path, "utf8");
  if (!/\.[cm]?[jt]s$/.test(path)) return JSON.parse(text.replace(/^\uFEFF/, ""));
  const { default: exported } = (await import(pathToFileURL(path).href)) as { default?: { default?: unknown } };
  // A module that was compiled to CommonJS has its default export one level down.
  return exported?.default ?? exported;
}

/** A module is run. Throws an `Error` that names the file, and the rule that is wrong. */
export async function loadRuleFile(path: string): Promise<Check[]> {
  try {
    return checksOf(await contentOf(path));
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    const reason = isMissing ? "there is no such file" : error instanceof Error ? error.message : String(error);
    throw new Error(`${path}: ${reason}`, { cause: error });
  }
}
