// What a name means, by the place where it stands.
import type * as K from "../../klass/nodes.js";
import { tried } from "../calls/applicability.js";
import { argumentsOf, bare } from "../calls/arguments.js";
import { invoked } from "../calls/candidates.js";
import { mostSpecific } from "../calls/most-specific.js";
import { Search } from "../calls/search.js";
import { constructorSignatures, withBindings } from "../calls/signatures.js";
import {
  type Candidate,
  MAYBE,
  type Meaning,
  NO_MEANING,
  OPEN,
  type Site,
  type Type,
  UNKNOWN,
  UNLIKELY,
  type Use,
  YES,
} from "../model.js";
import { bindingsOf, ownType, ownVariablesOf } from "../scopes/class-types.js";
import { classifierNamed, meaningAmong, meaningOfNamedType } from "../scopes/classifiers.js";
import {
  has,
  isClassifier,
  isWithin,
  keywordOf,
  nameOf,
  ownerOf,
  qualifiedNameOf,
  startsLikeAClass,
} from "../scopes/declarations.js";
import { atPath } from "../scopes/packages.js";
import { child } from "../scopes/sites.js";
import { directSupertypes, superclassOf } from "../scopes/supertypes.js";
import { typeOfWritten } from "../scopes/written-types.js";
import { nonNull, settled } from "../type-terms.js";
import { referenceMeaning } from "./callable-references.js";
import { namedArgumentMeaning } from "./named-arguments.js";
import { componentMeaning, meaningOfOperator } from "./operators.js";
import { afterQualifier, goesOnFrom, qualifierOf, startsPackage } from "./qualifiers.js";
import { useAt, useOf } from "./uses.js";

function superTypesAt(site: Site<K.KlassSuper>): Type {
  const written = child(site, "type");
  for (let scope = site.scope; scope; scope = scope.parent) {
    if (scope.is !== "receiver" || !("members" in scope.owner.node)) continue;
    if (site.node.label !== undefined && site.node.label !== nameOf(scope.owner.node)) continue;
    const types = directSupertypes(scope.owner);
    const named = written && typeOfWritten(written);
    if (!named) return { is: "intersection", types, perhaps: [] };
    return types.find((type) => type.is === "class" && named.is === "class" && type.site === named.site) ?? named;
  }
  return UNKNOWN;
}

/** The type of what stands before a dot, which is a value. */
export function receiverTypeOf(navigation: Site<K.KlassNavigation>): Type {
  const receiver = child(navigation, "receiver")!;
  if (receiver.node.kind === "KlassSuper") return superTypesAt(receiver as Site<K.KlassSuper>);
  const type = settled(receiver.file.binder.typeOf(receiver));
  return navigation.node.operator === "?." ? nonNull(type) : type;
}

function selectorMeaning(name: string, navigation: Site<K.KlassNavigation>): Meaning {
  const qualifier = qualifierOf(child(navigation, "receiver")!);
  const use = useAt(name, navigation);
  return qualifier
    ? afterQualifier(qualifier, use, goesOnFrom(navigation))
    : new Search(use).on(receiverTypeOf(navigation)).meaning();
}

export function simpleMeaning(use: Use): Meaning {
  const search = new Search(use).everywhere();
  const meaning = search.meaning();
  if (search.hasFound || meaning.status !== "open" || meaning.mayBeElsewhere || !startsLikeAClass(use.name))
    return meaning;
  // Nothing else is left to have the name, so it is the file's own package that has more than these files.
  const asType = classifierNamed(use.name, use.site);
  return asType.status === "external" && meaning.targets.length === 0 && /\p{Ll}/u.test(use.name) ? asType : meaning;
}

/** In an accessor, `field` is the property unless the accessor declares another. */
function backingField(site: Site, found: Meaning): Meaning | undefined {
  let accessor: Site | undefined = site;
  while (accessor && accessor.field !== "accessors") accessor = accessor.parent;
  if (!accessor || (found.status === "declared" && isWithin(found.target, accessor))) return undefined;
  return { status: "declared", target: accessor.parent! };
}

function standingAlone(site: Site<K.KlassIdentifier>): Meaning {
  const { name } = site.node;
  const meaning = simpleMeaning(useAt(name, site));
  if (name === "field") return backingField(site, meaning) ?? meaning;
  const isNowhere = meaning.status === "open" && (meaning.candidates ?? []).every(({ verdict }) => verdict !== YES);
  return isNowhere && startsPackage(site) ? { status: "package", name } : meaning;
}

function importMeaning(site: Site): Meaning {
  const node = site.parent!.node as K.Import;
  const length = site.field === "alias" ? node.path.length : node.path.indexOf(site.node as K.KlassIdentifier) + 1;
  const path = node.path.slice(0, length).flatMap(({ name }) => name.split("."));
  const isLast = length === node.path.length && !node.star;
  const isPackage = !isLast && site.file.binder.hasPackage(path.join("."));
  const sites = isPackage ? [] : atPath(path, site).filter((each) => isLast || isClassifier(each));
  if (sites.length > 1) return { status: "several", targets: sites };
  return isPackage || (sites.length === 0 && !isLast && !startsLikeAClass(path.at(-1)!))
    ? NO_MEANING
    : meaningAmong(sites, [path.join(".")]);
}

function identifierMeaning(site: Site<K.KlassIdentifier>): Meaning {
  const { parent, field, node } = site;
  if (field === "path" || field === "alias") return parent!.node.kind === "Import" ? importMeaning(site) : NO_MEANING;
  if (field === "selector") return selectorMeaning(node.name, parent as Site<K.KlassNavigation>);
  // In a destructuring by name, it is the property to read.
  if (field === "initializer" && parent!.field === "entries") return componentMeaning(parent!);
  if (field !== "identifier") return standingAlone(site);
  switch (parent!.node.kind) {
    case "KlassType":
      return meaningOfNamedType(parent as Site<K.KlassNamedType>);
    case "KlassTypeConstraint":
      return classifierNamed(node.name, site);
    case "KlassArgument":
      return namedArgumentMeaning(site);
    case "KlassCallableReference":
      return referenceMeaning(parent as Site<K.KlassCallableReference>);
    default:
      return NO_MEANING;
  }
}

function among(all: readonly Candidate[], target: Site | undefined): Meaning {
  const likely = all.filter(({ verdict }) => verdict > UNLIKELY);
  const candidates = mostSpecific(likely.length > 0 ? likely : all);
  return target && candidates.length > 0
    ? { status: "declared", target, candidates }
    : { status: "open", targets: target ? [target] : [], candidates, mayBeElsewhere: candidates.length === 0 };
}

/** The call of a constructor by a supertype, an annotation, an enum entry, or `this` and `super`. */
function constructed(site: Site, type: Type | undefined): Meaning {
  if (type?.is !== "class") return OPEN;
  const use = useOf(qualifiedNameOf(type.site) ?? "", site, "call", argumentsOf(site));
  const isInferred = type.args.length < ownVariablesOf(type.site).length;
  const signatures = constructorSignatures(type.site, true).map((each) =>
    isInferred
      ? each
      : { ...withBindings(each, bindingsOf(type)), variables: each.variables.slice(ownVariablesOf(type.site).length) },
  );
  const candidates = signatures.flatMap((signature) => tried(use, type.site, signature));
  // An annotation has one constructor, and ways of its own to pass an array.
  const [only] = candidates.length === 0 && has(type.site, "annotation") ? signatures : [];
  return among(
    only
      ? [{ use, target: type.site, signature: only, receiver: undefined, parameters: [], verdict: MAYBE }]
      : candidates,
    type.site,
  );
}

function callMeaning(site: Site<K.KlassCall>): Meaning {
  const callee = child(site, "callee")!;
  if (site.field === "delegation") {
    const owner = ownerOf(site.parent!)!;
    return constructed(site, callee.node.kind === "KlassThis" ? ownType(owner) : superclassOf(owner));
  }
  const { binder } = site.file;
  const name = callee.node.kind === "KlassNavigation" ? child(callee, "selector")! : callee;
  if (name.node.kind === "KlassIdentifier") return binder.meaningOf(name);
  // In `a.(f)()`, `a` is the receiver that `f` takes.
  const receiver = name === callee ? undefined : receiverTypeOf(callee as Site<K.KlassNavigation>);
  return among(invoked(useAt("invoke", callee), undefined, binder.typeOf(bare(name)), receiver), undefined);
}

export function meaningAt(site: Site): Meaning {
  const { node } = site;
  switch (node.kind) {
    case "KlassIdentifier":
      return identifierMeaning(site as Site<K.KlassIdentifier>);
    case "KlassCall":
      return callMeaning(site as Site<K.KlassCall>);
    case "KlassAnnotation":
    case "KlassInheritance":
      return constructed(site, typeOfWritten(child(site, "type")!));
    default:
      // A secondary constructor that has no `this(...)` or `super(...)` calls `super()`.
      if (site.field === "members" && keywordOf(site) === "constructor" && !child(site, "delegation"))
        return constructed(site, superclassOf(ownerOf(site)!));
      return keywordOf(site) === "enum entry" ? constructed(site, ownType(ownerOf(site)!)) : meaningOfOperator(site);
  }
}
