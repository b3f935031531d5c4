// From a class to those that extend it. Only files that spell the name of one of them are read.
import type * as K from "../../../klass/nodes.js";
import { addTo, remembered } from "../../memo.js";
import type { Site, Unit } from "../../model.js";
import { classBehind } from "../../scopes/classifiers.js";
import { keywordOf, nameOf } from "../../scopes/declarations.js";
import { allClassesIn, ownMembers } from "../../scopes/members.js";
import { directSupertypes } from "../../scopes/supertypes.js";

export interface Files {
  /** Java's too. */
  unitsSpelling(name: string): readonly Unit[];
  rootOf(unit: Unit): Site<K.KlassFile>;
}

const lastName = (type: K.KlassType): string => (type.form === "named" ? type.identifier.name : "");

/** The classes and type aliases of a file, by each name that is written for their supertypes, or that an import hides. */
const heirsByName = remembered((root: Site): ReadonlyMap<string, readonly Site[]> => {
  const heirs = new Map<string, Site[]>();
  const originals = new Map(
    root.file.tree.imports.flatMap(({ alias, path }) => (alias ? [[alias.name, path.at(-1)!.name] as const] : [])),
  );
  const classes = allClassesIn(root);
  const aliases = [root, ...classes].flatMap(ownMembers).filter((site) => keywordOf(site) === "typealias");
  for (const site of [...classes, ...aliases]) {
    const node = site.node as K.KlassClass | K.KlassTypeAlias | K.KlassEnumEntry;
    const types =
      node.keyword === "typealias"
        ? [node.type]
        : "inheritance" in node
          ? node.inheritance.map(({ type }) => type)
          : [];
    const names = node.keyword === "enum entry" ? [nameOf(site.parent!.parent!.node) ?? ""] : types.map(lastName);
    for (const name of new Set(names.flatMap((each) => [each, originals.get(each) ?? each]))) addTo(heirs, name, site);
  }
  return heirs;
});

/** Local classes, object literals and enum entries too. */
export function directSubclasses(target: Site, files: Files): Site[] {
  const found = new Set<Site>();
  const spellings = new Set([target]);
  for (const spelling of spellings) {
    const name = nameOf(spelling.node);
    for (const unit of name === undefined ? [] : files.unitsSpelling(name)) {
      for (const site of heirsByName(files.rootOf(unit)).get(name!) ?? []) {
        if (keywordOf(site) !== "typealias") {
          if (directSupertypes(site).some((type) => type.is === "class" && type.site === target)) found.add(site);
        } else if (classBehind({ status: "declared", target: site }) === target) spellings.add(site);
      }
    }
  }
  return [...found];
}
