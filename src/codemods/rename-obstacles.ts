// What stands in the way of a rename, whatever the new name.
import type * as K from "../klass/nodes.js";
import { has, isTopLevel, keywordOf, nameOf, ownerOf } from "../names/scopes/declarations.js";
import { directlyOverridden, overriddenBy } from "../names/scopes/inheritance.js";
import { ownMembersNamed } from "../names/scopes/members.js";
import { ancestryOf, inheritsFrom } from "../names/scopes/supertypes.js";
import { getterNameOf } from "../names/project/jvm-names.js";
import { sitesSpelling } from "../names/project/references/mentions.js";
import type { Site } from "../names/model.js";
import { twinsOf } from "../names/project/references/families.js";
import type { BoundProject } from "../names/project/project.js";

/** Without its backticks, if it has any. */
export function checkName(text: string): string {
  const name = typeof text === "string" ? text.replace(/^`(.+)`$/s, "$1") : "";
  // eslint-disable-next-line no-control-regex
  if (/^_*$|[.;[\]/<>:\\`\x00-\x1f]|^\s|\s$/.test(name))
    throw new TypeError(`${JSON.stringify(text)} cannot be the name of a declaration`);
  return name;
}

/** In `(val a, val b) = pair`, a variable's name is also that of the property which it reads. */
const readsByName = (site: Site): boolean =>
  site.field === "entries" &&
  /^va[lr]$/.test(keywordOf(site) ?? "") &&
  site.parent!.node.kind === "KlassDestructuring" &&
  !(site.node as K.KlassProperty).initializer &&
  site.parent!.node.binding === undefined;

function whyFixed(site: Site, project: BoundProject): string | undefined {
  const owner = ownerOf(site);
  if (site.node.kind === "KlassLambda") return "`it` has no declaration; give the lambda a parameter";
  if (has(site, "operator")) return "an operator is found by its name";
  if (has(site, "external") || (owner && has(owner, "external"))) return "an external declaration is found by its name";
  if (isTopLevel(site) && keywordOf(site) === "fun" && nameOf(site.node) === "main")
    return "a program starts at the function of this name";
  if (owner && twinsOf(owner, project).some((twin) => keywordOf(twin) === "typealias"))
    return "its class is another one on some platform";
  return readsByName(site) ? "it also names the property that it reads" : undefined;
}

/** The getter's own class knows nothing of the property, so it cannot be renamed with it. */
function isImplementedByInheritedGetter(site: Site, project: BoundProject): boolean {
  const owner = ownerOf(site);
  if (!project.surroundings || !owner || keywordOf(owner) !== "interface" || !/^va[lr]$/.test(keywordOf(site) ?? ""))
    return false;
  const getter = getterNameOf(nameOf(site.node)!);
  const hasIt = (above: Site): boolean =>
    above.file.isJava && !inheritsFrom(above, owner) && ownMembersNamed(above, getter).length > 0;
  return project
    .classesBelow(owner)
    .some((below) => below.file.isJava && [...ancestryOf(below).classes.keys()].some(hasIt));
}

export function obstacleTo(
  site: Site,
  project: BoundProject,
): { code: "library-override" | "fixed-name"; why: string } | undefined {
  if (site.file.isJava)
    return overriddenBy(site).some(({ file }) => !file.isJava)
      ? undefined
      : { code: "library-override", why: "it overrides a member that is declared in Java" };
  const overridesLibrary = has(site, "override") && directlyOverridden(site).length === 0;
  if (overridesLibrary) return { code: "library-override", why: "it overrides a member of a library" };
  if (isImplementedByInheritedGetter(site, project))
    return { code: "library-override", why: "a Java class implements it with a getter that it inherits" };
  const why = whyFixed(site, project);
  return why === undefined ? undefined : { code: "fixed-name", why };
}

/** The places that may use the name, and are no references that could be changed. */
export function unclearUses(root: Site, family: ReadonlySet<Site>, name: string): [Site, string][] {
  const isProperty = [...family].some((site) => /^va[lr]$/.test(keywordOf(site) ?? "") && ownerOf(site));
  return [...sitesSpelling(root, [name])].flatMap((site): [Site, string][] => {
    if (site.node.kind === "KlassError" && site.node.text.split(/[^\p{L}\p{Nd}_]+/u).includes(name))
      return [[site, "this does not parse"]];
    return isProperty && readsByName(site) && nameOf(site.node) === name
      ? [[site, "this reads a property by its name"]]
      : [];
  });
}
