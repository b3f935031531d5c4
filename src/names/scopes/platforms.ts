// Common code sees an `expect` class and a platform's code its `actual` one, and values pass between the two.
import { remembered } from "../memo.js";
import type { ClassType, Site, Type } from "../model.js";
import { has, isClassifier, isTopLevel, keywordOf, nameOf, ownerOf, qualifiedNameOf } from "./declarations.js";
import { atPath } from "./packages.js";
import { instanceOf } from "./written-types.js";

const isExpected = (site: Site | undefined): boolean =>
  site !== undefined && (has(site, "expect") || isExpected(ownerOf(site)));

/** Another class may be the same type, so its site alone rules nothing out. */
export const hasOtherForms = (site: Site): boolean => !site.file.isLibrary && (has(site, "actual") || isExpected(site));

/** The type as the code at `from` knows it: with the `actual` class, if it sees just one. */
export function onPlatformOf(type: ClassType & Type, from: Site): Type {
  if (!from.file.unit?.sourceSet || type.site.file.isLibrary || !isExpected(type.site)) return type;
  const [actual, other] = atPath((qualifiedNameOf(type.site) ?? "").split("."), from).filter(isClassifier);
  const own = actual && !other && has(actual, "actual") ? instanceOf(actual, type.args) : type;
  return own.is === "class" ? own : type;
}

const aliasesOf = remembered((site: Site): readonly Site[] => {
  if (!has(site, "expect") || !isTopLevel(site)) return [];
  const namesakes = site.file.binder.topLevel(site.file.packageName, nameOf(site.node)!, site.file);
  return namesakes.filter((each) => keywordOf(each) === "typealias" && has(each, "actual"));
}, []);

/** The types that an `expect` class is on the platforms where an alias stands for it. */
export const aliasedTypesOf = (type: Type): Type[] =>
  type.is === "class" && type.site.file.unit?.sourceSet
    ? aliasesOf(type.site).map((alias) => instanceOf(alias, type.args))
    : [];
