// What a name such as `a.b.C.member` would mean if it stood at a place.
import { classBehind, classifierAfter, firstOfPath } from "../scopes/classifiers.js";
import { isClassifier, isLocal, joinName, qualifiedNameOf, startsLikeAClass } from "../scopes/declarations.js";
import { importLevels, unknownStarsOf } from "../scopes/imports.js";
import { inPackage } from "../scopes/packages.js";
import { simpleMeaning } from "./meanings.js";
import { afterQualifier } from "./qualifiers.js";
import { useOf } from "./uses.js";
import { type Meaning, OPEN, type Site } from "../model.js";

export function classifierAt(parts: readonly string[], site: Site): Meaning {
  const goesOn = (index: number): boolean => index < parts.length - 1;
  return parts
    .slice(1)
    .reduce(
      (qualifier, name, index) => classifierAfter(qualifier, name, site, goesOn(index + 1)),
      firstOfPath(parts[0]!, site, goesOn(0)),
    );
}

function firstQualifier([name, next]: readonly string[], site: Site): Meaning {
  const meaning = simpleMeaning(useOf(name!, site, "value"));
  if (meaning.status !== "open" || meaning.targets.length > 0 || startsLikeAClass(name!)) return meaning;
  const { binder } = site.file;
  const isPackage =
    !meaning.mayBeElsewhere ||
    /^(?:javax?|kotlinx?|com|org|io|net)$/.test(name!) ||
    binder.hasPackage(`${name}.${next}`) ||
    inPackage(name!, next!, site).length > 0;
  return isPackage ? { status: "package", name: name! } : meaning;
}

/** With `reference`, the last part may also be a function. */
export function valueAt(parts: readonly string[], site: Site, mode: "value" | "reference" = "value"): Meaning {
  if (parts.length === 1) return simpleMeaning(useOf(parts[0]!, site, mode));
  return parts.slice(1).reduce(
    (qualifier: Meaning, name, index) => {
      const goesOn = index < parts.length - 2;
      const isValue =
        qualifier.status === "open" || (qualifier.status === "declared" && !isClassifier(qualifier.target));
      return isValue ? OPEN : afterQualifier(qualifier, useOf(name, site, goesOn ? "value" : mode), goesOn);
    },
    firstQualifier(parts, site),
  );
}

/** The one qualified name that it has whichever overload, or whichever module's declaration, is meant. */
export function nameMeant(meaning: Meaning): string | undefined {
  if (meaning.status === "external") return meaning.name;
  if (meaning.status === "declared") return qualifiedNameOf(meaning.target);
  if (
    meaning.status === "none" ||
    meaning.status === "package" ||
    (meaning.status === "open" && meaning.mayBeElsewhere)
  )
    return undefined;
  const [name, ...others] = meaning.targets.map(qualifiedNameOf);
  return others.every((other) => other === name) ? name : undefined;
}

/** For an alias among the files, that of the class behind it. A library's aliases keep their names. */
export function classNameMeant(meaning: Meaning): string | undefined {
  if (meaning.status !== "declared" || meaning.target.file.isLibrary) return nameMeant(meaning);
  const behind = classBehind(meaning);
  return typeof behind === "object" ? qualifiedNameOf(behind) : behind;
}

/** The qualified names that a simple one may have by the file's imports, aliases and package. */
export function namesGiven(name: string, site: Site, asType: boolean): string[] {
  const { binder, packageName } = site.file;
  const meaning = asType
    ? classifierAt([name], site)
    : site.node.kind === "KlassIdentifier"
      ? binder.meaningOf(site)
      : valueAt([name], site);
  const levels = importLevels(site, name);
  const imported = levels.flatMap(({ sites }) => sites);
  const ownNames = (sites: readonly Site[]): string[] =>
    sites.flatMap((each) => (imported.includes(each) || isClassifier(each) ? (qualifiedNameOf(each) ?? []) : []));
  if (meaning.status === "declared") return ownNames([meaning.target]);
  if (meaning.status === "open" && meaning.targets.some(isLocal)) return [];
  const byName = levels.filter(({ by }) => by !== "default").flatMap(({ externals }) => externals);
  if (byName.length > 0) return byName;
  const unknown =
    meaning.status === "external" && !meaning.isAssumed
      ? [meaning.name]
      : [...unknownStarsOf(site), packageName].map((owner) => joinName(owner, name));
  return [
    ...unknown,
    ...ownNames("targets" in meaning ? meaning.targets : []),
    ...levels.flatMap(({ externals }) => externals),
  ];
}
