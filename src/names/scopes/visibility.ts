// Who may see a declaration: by its modifiers, and by the source sets of the two files.
import { type BoundFile, FAR, type Outline, type Site, type Unit } from "../model.js";
import { has, isTopLevel, isWithin, keywordOf, ownerOf, qualifiedNameOf } from "./declarations.js";
import { inheritsFrom } from "./supertypes.js";

export const isScript = ({ file }: Site): boolean => /\.kts$/i.test(file.tree.filename ?? "");

/** As `SourceSet.distanceTo`. Files that no build places see each other. */
export function distanceBetween(from: BoundFile, to: BoundFile): number {
  const [own, other] = [from.unit?.sourceSet, to.unit?.sourceSet];
  if (own === other) return 0;
  if (own && other) return own.distanceTo(other);
  return to.isLibrary ? 0 : FAR - 1;
}

/** The files whose outline has the name in that list, less those where `from` surely cannot see it. None is loaded. */
export const unitsOffering = (list: keyof Outline, name: string, from: BoundFile): Unit[] =>
  from.binder
    .unitsListing(list, name, from)
    .filter((unit) => unit === from.unit || !unit.outline().onlyPrivate.includes(name));

/** At least one of the two may see the other. */
export const mayMeet = (a: BoundFile, b: BoundFile): boolean =>
  Math.min(distanceBetween(a, b), distanceBetween(b, a)) < Infinity;

export const areOfOneModule = (a: BoundFile, b: BoundFile): boolean =>
  a.isLibrary || b.isLibrary
    ? a.isLibrary === b.isLibrary
    : !a.unit?.sourceSet || !b.unit?.sourceSet || a.unit.sourceSet.module === b.unit.sourceSet.module;

function isInSubclass(from: Site, owner: Site, outer: Site): boolean {
  for (let at: Site | undefined = from; at; at = at.parent) {
    if (at === owner || at === outer) return true;
    if ("inheritance" in at.node && (inheritsFrom(at, owner) || inheritsFrom(at, outer))) return true;
  }
  return false;
}

/** For a top-level declaration, a member or a constructor. */
export function isVisible(declaration: Site, from: Site): boolean {
  const { node, file } = declaration;
  if (!("modifiers" in node) || node.modifiers.length === 0) return true;
  const sharesJavaPackage = file.isJava && file.packageName === from.file.packageName;
  if (has(declaration, "internal")) return file.isJava ? sharesJavaPackage : areOfOneModule(file, from.file);
  const [isPrivate, isProtected] = [has(declaration, "private"), has(declaration, "protected")];
  if (!isPrivate && !isProtected) return true;
  if (isTopLevel(declaration)) return file === from.file;
  const owner = declaration.field === "primaryConstructor" ? declaration.parent : ownerOf(declaration);
  if (!owner) return true;
  const outer = keywordOf(owner) === "companion object" ? ownerOf(owner)! : owner;
  if (isProtected) return sharesJavaPackage || isInSubclass(from, owner, outer);
  return file === from.file && (file.isJava || isWithin(from, outer) || qualifiedNameOf(owner) === undefined);
}
