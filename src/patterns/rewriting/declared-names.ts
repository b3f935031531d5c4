// Whether anything among the files may have a name, told without binding.
import type { Site, Unit } from "../../names/model.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import { spells } from "../../names/project/files/units.js";

const declaredNames = new WeakMap<object, Map<string, boolean>>();

/** As a local, or as a member. The site is in an edited file. */
export function mayBeDeclared(name: string, site: Site): boolean {
  for (let scope = site.scope; scope; scope = scope.parent)
    if (scope.is === "locals" && scope.find(name).length > 0) return true;
  const word = name.replace(/\W/g, ".");
  const declaration = new RegExp(`\\b(?:fun|va[lr]|class|object|interface)\\s[^\\n(=]*\\b${word}\\b`);
  const mayDeclare = (unit: Unit): boolean =>
    spells(unit, name) && (unit.text === undefined || unit.inJava !== undefined || declaration.test(unit.text));
  // The last index holds only the edited file, and the first is the same for each file of a project.
  return (site.file.binder as ProjectBinder).indexes.slice(0, -1).some((index) => {
    const known = declaredNames.get(index) ?? new Map<string, boolean>();
    if (!known.has(name)) declaredNames.set(index, known.set(name, index.units.some(mayDeclare)));
    return known.get(name);
  });
}
