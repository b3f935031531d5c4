// What can follow a dot: the members and extensions of a value, what a class has without an instance, a package's names.
import { candidatesOf, functionTypesOf } from "../../../names/calls/candidates.js";
import { gettersIn, memberScopesOf, membersIn } from "../../../names/calls/member-lookup.js";
import { valueOfClassifier } from "../../../names/calls/signatures.js";
import { useOf } from "../../../names/expressions/uses.js";
import { type Site, type Type, UNLIKELY } from "../../../names/model.js";
import type { ProjectBinder } from "../../../names/project/binder.js";
import { builtInName, ownType } from "../../../names/scopes/class-types.js";
import {
  has,
  isExtension,
  isProperty,
  keywordOf,
  ownerOf,
  startsLikeAClass,
} from "../../../names/scopes/declarations.js";
import { implicitScopesAt } from "../../../names/scopes/implicit-receivers.js";
import { importedNames, importLevels, starImportsOf } from "../../../names/scopes/imports.js";
import { isAbstract, membersOfSupertypes, overriddenBy, staticsNamed } from "../../../names/scopes/inheritance.js";
import { javaClassesOf, propertyOfGetter } from "../../../names/scopes/java-types.js";
import { ownMemberNames, ownMembersNamed } from "../../../names/scopes/members.js";
import { importableFrom, inNearModules, inPackage } from "../../../names/scopes/packages.js";
import { DEFAULT_PACKAGES, standardLibrary } from "../../../names/scopes/standard-library.js";
import { ancestryOf } from "../../../names/scopes/supertypes.js";
import { Distance, type Offers } from "./offers.js";

export function memberNamesOf(site: Site): Set<string> {
  const classes = [...ancestryOf(site).classes.keys()];
  return new Set([...classes, ...classes.flatMap(javaClassesOf)].flatMap(ownMemberNames));
}

function scopesOf(type: Type, from: Site): Type[] {
  const perhaps = type.is === "intersection" ? type.perhaps : [];
  return [type, ...perhaps].flatMap((each) => memberScopesOf(each, from));
}

const namesIn = (scopes: readonly Type[]): Set<string> =>
  new Set(scopes.flatMap((scope) => (scope.is === "class" ? [...memberNamesOf(scope.site)] : [])));

export function offerMembers(type: Type, offers: Offers): void {
  const scopes = scopesOf(type, offers.from);
  const distanceOf = (member: Site): Distance => {
    const owner = ownerOf(member)!;
    if (builtInName(ownType(owner)) === "Any") return Distance.OfAny;
    return scopes.some((scope) => scope.is === "class" && scope.site === owner) ? Distance.Member : Distance.Inherited;
  };
  for (const name of namesIn(scopes)) {
    const property = propertyOfGetter(name) ?? name;
    for (const { site } of offers.fits(property) ? gettersIn(scopes, property) : [])
      offers.declaration(property, site, distanceOf(site), { kind: "property" });
    for (const { site } of offers.fits(name) ? membersIn(scopes, name) : [])
      if (!isExtension(site)) offers.declaration(name, site, distanceOf(site));
  }
  if (scopes.some((scope) => scope.is === "class" && has(scope.site, "data")))
    offers.plain("copy", "method", Distance.Inherited);
  if (functionTypesOf(type).length > 0) offers.plain("invoke", "method", Distance.Inherited);
}

/** Calls `take` for each declaration at the top of the file whose name fits: by import, package, star or default. */
export function eachTopLevel(offers: Offers, take: (name: string, site: Site, distance: Distance) => void): void {
  const { from } = offers;
  const { binder, packageName } = from.file;
  const fitting = (names: Iterable<string>): string[] => [...names].filter((name) => offers.fits(name));
  for (const name of fitting(importedNames(from)))
    for (const site of importLevels(from, name)[0]?.sites ?? []) take(name, site, Distance.Imported);
  const { packages, classes } = starImportsOf(from);
  for (const each of [packageName, ...packages])
    for (const name of fitting(binder.namesIn(each, from.file)))
      for (const site of inNearModules(each, name, from)) take(name, site, Distance.Package);
  for (const owner of classes)
    for (const name of fitting(memberNamesOf(owner)))
      for (const site of importableFrom(owner, name)) take(name, site, Distance.Package);
  for (const each of DEFAULT_PACKAGES)
    for (const name of fitting(standardLibrary.namesIn(each)))
      for (const site of binder.inLibraries(each, name, from.file)) take(name, site, Distance.Library);
}

export const isExtensionOf = (site: Site, receiver: Type, from: Site): boolean =>
  isExtension(site) &&
  candidatesOf(useOf("", from, "reference"), { site }, receiver).some(({ verdict }) => verdict > UNLIKELY);

/** Those that are declared by locals and by the classes around the place. */
export function offerNearExtensions(receiver: Type, offers: Offers): void {
  const { from } = offers;
  const takesReceiver = (site: Site): boolean =>
    !isExtension(site) &&
    site.node.kind === "KlassDeclaration" &&
    site.node.keyword !== "fun" &&
    functionTypesOf(from.file.binder.declaredType(site)).some((type) => type.receiver);
  for (let scope = from.scope; scope; scope = scope.parent) {
    for (const name of scope.is === "locals" ? scope.names() : [])
      for (const site of scope.is === "locals" && offers.fits(name) ? scope.find(name) : [])
        if (isExtensionOf(site, receiver, from) || takesReceiver(site))
          offers.declaration(name, site, Distance.Inherited);
  }
  for (const scope of implicitScopesAt(from, from.scope)) {
    const scopes = "type" in scope && scope.type !== "missing" ? scopesOf(scope.type, from) : [];
    for (const name of namesIn(scopes)) {
      for (const found of offers.fits(name) ? membersIn(scopes, name) : []) {
        const isFor = isExtension(found.site)
          ? candidatesOf(useOf(name, from, "reference"), found, receiver).length > 0
          : !found.site.file.isLibrary && takesReceiver(found.site);
        if (isFor) offers.declaration(name, found.site, Distance.Inherited);
      }
    }
  }
}

export function offerOnValue(type: Type, offers: Offers): void {
  offerMembers(type, offers);
  offerNearExtensions(type, offers);
  eachTopLevel(offers, (name, site, distance) => {
    if (!offers.has(name) && isExtensionOf(site, type, offers.from)) offers.declaration(name, site, distance);
  });
}

/** After `override fun` or `override val`: what the supertypes have of that sort. */
export function offerOverridable(declaration: Site, offers: Offers): void {
  const owner = ownerOf(declaration);
  const isOpen = (site: Site): boolean =>
    !has(site, "final") &&
    (isAbstract(site) || has(site, "open") || has(site, "override") || keywordOf(ownerOf(site)!) === "interface");
  for (const name of owner ? memberNamesOf(owner) : []) {
    const done = new Set(
      ownMembersNamed(owner!, name).flatMap((site) => (site === declaration ? [] : overriddenBy(site))),
    );
    for (const { site } of offers.fits(name) ? membersOfSupertypes(owner!, name).flat() : [])
      if (isOpen(site) && !done.has(site) && isProperty(site) === isProperty(declaration))
        offers.declaration(name, site, isAbstract(site) ? Distance.Member : Distance.Inherited);
  }
}

export function offerStatics(owner: Site, offers: Offers): void {
  for (const name of owner.file.isJava ? memberNamesOf(owner) : ownMemberNames(owner))
    for (const site of offers.fits(name) ? staticsNamed(owner, name) : [])
      offers.declaration(name, site, Distance.Member);
  if (has(owner, "enum"))
    for (const name of ["entries", "valueOf", "values"])
      offers.plain(name, name === "entries" ? "property" : "method", Distance.Inherited);
}

export function offerOnClass(owner: Site, offers: Offers): void {
  offerStatics(owner, offers);
  const value = "inheritance" in owner.node ? valueOfClassifier(owner) : undefined;
  if (value && value.is !== "unknown") offerOnValue(value, offers);
}

/** Its declarations, and the next part of each package below it. */
export function offerInPackage(packageName: string, offers: Offers): void {
  const { from } = offers;
  const binder = from.file.binder as ProjectBinder;
  const prefix = packageName === "" ? "" : `${packageName}.`;
  const libraries = [standardLibrary, ...(binder.options.library ? [binder.options.library] : [])];
  for (const source of [...binder.indexes, ...libraries]) {
    for (const each of source.packages())
      if (each.startsWith(prefix))
        offers.plain(
          each.slice(prefix.length).split(".")[0]!,
          "package",
          "units" in source ? Distance.Package : Distance.Library,
        );
  }
  for (const name of packageName === "" ? [] : binder.namesIn(packageName, from.file)) {
    // Reading each class of a library's package would take seconds.
    if (!offers.fits(name)) continue;
    if (!binder.declaresPackage(packageName, true))
      offers.plain(name, startsLikeAClass(name) ? "class" : "function", Distance.Member);
    else for (const site of inPackage(packageName, name, from)) offers.declaration(name, site, Distance.Member);
  }
}
