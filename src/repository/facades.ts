// The classes that hold the top-level functions and properties of Kotlin files, such as `LampKt`.
import type { Unit } from "../names/model.js";
import type { ProjectBinder } from "../names/project/binder.js";
import { facadeNameFor, facadeNameOf } from "../names/project/jvm-names.js";

/** That of a file with this name before its extension. */
export const facadeOfFile = (base: string): string => facadeNameFor(`${base}.kt`)!;

/** Only a file that may state the name is parsed for it. Empty for a script. */
export function facadeOfUnit(unit: Unit, binder: ProjectBinder): string {
  const mayStateIt = unit.text === undefined || (unit.text.includes("@file") && unit.text.includes("JvmName"));
  return (mayStateIt ? facadeNameOf(binder.rootOf(unit).file) : facadeNameFor(unit.filename)) ?? "";
}
