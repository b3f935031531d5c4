// Whether a declaration that a rewrite makes or edits comes to clash with another, or starts or stops overriding.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { isSameCode } from "../../klass/same-code.js";
import { fieldsOf } from "../../klass/shape.js";
import { listOf } from "../../core/ast.js";
import type { Site } from "../../names/model.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import { conflictsOf } from "../../names/project/edit-checks/conflicts.js";
import { overridersOf } from "../../names/project/references/families.js";
import { BoundProject } from "../../names/project/project.js";
import { has, nameOf, ownerOf, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { directlyOverridden } from "../../names/scopes/inheritance.js";
import { ownMembers } from "../../names/scopes/members.js";
import { unreadSupertype } from "../../names/scopes/supertypes.js";
import type { Draft } from "./draft.js";
import type { Comparison, Problem } from "./findings.js";

const projects = new WeakMap<object, BoundProject>();

function projectOf({ file: { binder } }: Site): BoundProject {
  if (!projects.has(binder)) projects.set(binder, new BoundProject(binder as ProjectBinder));
  return projects.get(binder)!;
}

/** What decides whether it clashes or overrides. */
const HEADER = [
  "identifier",
  "modifiers",
  "annotations",
  "receiverType",
  "contextParameters",
  "parameters",
  "inheritance",
];

function hasSameHeader(before: K.KlassNode, after: K.KlassNode): boolean {
  const nodesIn = (node: K.KlassNode, field: string): readonly K.KlassNode[] =>
    listOf((fieldsOf(node)[field] ?? []) as K.KlassNode | K.KlassNode[]);
  const isSame = (field: string): boolean => {
    const [olds, news] = [nodesIn(before, field), nodesIn(after, field)];
    return olds.length === news.length && olds.every((old, at) => old === news[at] || isSameCode(old, news[at]!));
  };
  return fieldsOf(before)["keyword"] === fieldsOf(after)["keyword"] && HEADER.every(isSame);
}

const titleOf = (site: Site): string => qualifiedNameOf(site) ?? nameOf(site.node) ?? "the file's own class";

/** Another file may be rewritten in the same way, in its own turn. */
const isInSameFile = (a: Site, b: Site): boolean => a.file === b.file || b.file.isLibrary;

export function clashOf(after: Site, before: Site | undefined, { check, draft }: Comparison): Problem | undefined {
  if ((nameOf(after.node) ?? "_") === "_") return undefined;
  const isFamily = (other: Site): boolean =>
    directlyOverridden(after).includes(other) || directlyOverridden(other).includes(after);
  const found = conflictsOf(new Set([after]), projectOf(after)).filter((other) => !isFamily(other));
  const known = found.length > 0 && before ? conflictsOf(new Set([before]), projectOf(before)) : [];
  const rival = found.find((other) => !known.some((old) => check.isSame(other, old)));
  // Of two new ones that clash, the first can stay.
  const yields = rival && draft.owners.has(rival.node) && rival.node.info.start.index > after.node.info.start.index;
  if (!rival || yields) return undefined;
  return {
    message: `${titleOf(after)} would clash with another ${titleOf(rival)}`,
    isSure: isInSameFile(after, rival),
  };
}

function lostOverride(after: Site, before: Site, { check }: Comparison): Problem | undefined {
  const [above] = directlyOverridden(before);
  if (above && directlyOverridden(after).length === 0) {
    const isSure = isInSameFile(before, above) && !unreadSupertype(ownerOf(after) ?? after);
    return { message: `${titleOf(after)} would no longer override ${titleOf(above)}`, isSure };
  }
  const below = has(before, "private") ? [] : overridersOf(before, projectOf(before));
  const left = below.length > 0 ? overridersOf(after, projectOf(after)) : [];
  const lost = below.find((old) => !left.some((each) => check.isSame(each, old)));
  return lost && { message: `${titleOf(lost)} would no longer override it`, isSure: lost.file === before.file };
}

/** For a declaration of a rewrite's own text, or one whose parameter or supertype is. */
export function problemOfDeclaration(after: Site, comparison: Comparison): Problem | undefined {
  const before = comparison.earlier(after);
  const name = nameOf(after.node);
  if (name === undefined || name === "_" || (before && hasSameHeader(before.node, after.node))) return undefined;
  const members = isClass(after.node) ? ownMembers(after) : [];
  const problems = [after, ...members].flatMap((site) => {
    const old = ownerOf(site) && comparison.earlier(site);
    return (old && lostOverride(site, old, comparison)) ?? [];
  });
  return problems[0] ?? clashOf(after, before, comparison);
}

/** The file of a use of a declaration that is gone from this one. */
export function otherFileUsing(before: Site): string | undefined {
  if (qualifiedNameOf(before) === undefined) return undefined;
  const project = projectOf(before);
  const { certain } = project.references(project.symbolOf(before.node as K.KlassDeclaration));
  return certain.find(({ filename }) => filename !== before.file.tree.filename)?.filename;
}

/** The declaration that a new node is, and the one whose header a rewrite has changed with it. */
export function declarationsHeadedBy(site: Site, { tops }: Draft): Site[] {
  const found = site.node.kind === "KlassDeclaration" ? [site] : [];
  let at = site;
  while (tops.has(site.node) && at.parent && /^Klass(?:Type|Inheritance)$/.test(at.parent.node.kind)) at = at.parent;
  const isHeader = /^(?:type|receiverType|parameters|inheritance|annotations)$/.test(at.field);
  if (!tops.has(site.node) || !isHeader || at.parent!.node.kind !== "KlassDeclaration") return found;
  return [...found, at.parent!, ...(at.parent!.field === "parameters" ? [at.parent!.parent!] : [])].filter(
    ({ node }) => node.kind === "KlassDeclaration",
  );
}
