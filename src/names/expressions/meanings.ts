// What a name means, by the place where it stands.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { invoked, tried, type Use } from "../calls/candidates.js";
import {
  classBehind,
  classifierNamed,
  directSupertypes,
  instanceOf,
  meaningAmong,
  meaningOfNamedType,
  typeOfWritten,
} from "../scopes/classifiers.js";
import { has, isClassifier, keywordOf, nameOf, ownerOf } from "../scopes/declarations.js";
import { atPath, inPackage } from "../scopes/imports.js";
import { constructorsOf } from "../scopes/members.js";
import { type Candidate, type Meaning, NO_MEANING, OPEN, type Site, type Type, UNKNOWN, YES } from "../model.js";
import { targetsOf } from "../calls/namesakes.js";
import { argumentsOf, bare, plainArgument, unbeaten } from "../calls/overloads.js";
import { Search } from "../calls/search.js";
import { constructorSignatures, valueOfClassifier } from "../calls/signatures.js";
import { child, children } from "../scopes/sites.js";
import { nonNull } from "../scopes/type-terms.js";

export const useOf = (
  name: string,
  site: Site,
  mode: Use["mode"],
  args: Use["args"] = [],
  typeArguments: Use["typeArguments"] = [],
): Use => ({
  name,
  site,
  scope: site.scope,
  mode,
  args,
  typeArguments,
});

/** `whole` is the name with its receiver, if it has one. */
export function useAt(name: string, whole: Site): Use {
  if (whole.field !== "callee") return useOf(name, whole, "value");
  const call = whole.parent!;
  return useOf(name, whole, "call", argumentsOf(call), children(call, "typeArguments").map(typeOfWritten));
}

const NAME_FIELDS: Partial<Record<K.KlassKind, string>> = {
  KlassCall: "callee",
  KlassNavigation: "selector",
  KlassTypeApplication: "operand",
  KlassStringExpression: "expression",
  KlassAnnotation: "type",
  KlassInheritance: "type",
  KlassType: "identifier",
  KlassArgument: "identifier",
  KlassCallableReference: "identifier",
  KlassTypeConstraint: "identifier",
};

/** The identifier that names what a node refers to. */
export function nameSiteOf(site: Site): Site | undefined {
  const { node } = site;
  if (node.kind === "KlassIdentifier" || (node.kind === "KlassBinary" && node.infix)) return site;
  if (node.kind === "Import") return children(site, "path").at(-1);
  const field = NAME_FIELDS[node.kind];
  const inner =
    field === undefined || (node.kind === "KlassCall" && node.callee.kind === "KlassCall")
      ? undefined
      : child(site, field);
  return inner && nameSiteOf(inner);
}

/** What a receiver means if it is no value: a package, a class, or a name of a library that starts like a class. */
export function qualifierOf(receiver: Site): Meaning | undefined {
  const { kind } = receiver.node;
  const name =
    kind === "KlassIdentifier" || kind === "KlassNavigation" || kind === "KlassTypeApplication"
      ? nameSiteOf(receiver)
      : undefined;
  const meaning = name?.node.kind === "KlassIdentifier" ? receiver.file.binder.meaningOf(name) : undefined;
  if (meaning?.status === "package" || (meaning?.status === "declared" && isClassifier(meaning.target))) return meaning;
  if (meaning?.status === "external")
    return /\.\p{Lu}[^.]*\p{Ll}[^.]*$/u.test(meaning.name) ||
      /^\p{Lu}/u.test(meaning.name) ||
      /\.\p{Lu}+$/u.test(meaning.name)
      ? meaning
      : undefined;
  const [only, other] = meaning?.status === "open" ? meaning.targets : [];
  // A default import that a library may hide.
  return only?.file.isStandard && !other && isClassifier(only) ? OPEN : undefined;
}

function inPackageNamed(packageName: string, use: Use, goesOn: boolean): Meaning {
  const search = new Search(use);
  search.offerSites(inPackage(packageName, use.name, use.site));
  const name = `${packageName}.${use.name}`;
  if (search.hasFound) return search.meaning();
  return goesOn && !/^\p{Lu}/u.test(use.name) ? { status: "package", name } : { status: "external", name };
}

export function afterQualifier(qualifier: Meaning, use: Use, goesOn = false): Meaning {
  if (qualifier.status === "package") return inPackageNamed(qualifier.name, use, goesOn);
  const owner = classBehind(qualifier);
  const search = new Search(use);
  if (typeof owner !== "object") {
    // The name of a library's class, or of its object or enum entry.
    const on = (name: string): Meaning => new Search(use).on({ is: "library", name, args: [] }).meaning();
    const extended = on(`${owner ?? ""}.Companion`);
    const isOwnMember = extended.status === "open" && extended.targets.every(({ file }) => file.isStandard);
    if (owner !== undefined && isOwnMember && (use.mode === "value" || extended.targets.length === 0))
      return { status: "external", name: `${owner}.${use.name}` };
    // Most such names have no value behind them, so an extension has to be declared for this very one.
    const isFor = ({ signature }: Candidate): boolean =>
      signature?.receiver?.is === "library" && [owner, `${owner}.Companion`].includes(signature.receiver.name);
    const mayBeStatic = extended.status === "declared" && use.mode === "call" && !fitsOf(extended).some(isFor);
    return mayBeStatic
      ? { status: "open", targets: [extended.target], fits: fitsOf(extended), mayBeElsewhere: true }
      : extended;
  }
  search.statics(owner);
  if (use.mode === "reference" || use.mode === "link") search.on(instanceOf(owner, []));
  const value = isClass(owner.node) ? valueOfClassifier(owner) : UNKNOWN;
  if (value.is !== "unknown" && (!search.hasFound || use.mode === "call")) search.on(value);
  return search.meaning();
}

function superTypesAt(site: Site<K.KlassSuper>): Type {
  const written = child(site, "type");
  if (written) return typeOfWritten(written);
  for (let scope = site.scope; scope; scope = scope.parent) {
    if (scope.is !== "receiver" || !("members" in scope.owner.node)) continue;
    if (site.node.label === undefined || site.node.label === nameOf(scope.owner.node))
      return { is: "all", types: directSupertypes(scope.owner), perhaps: [] };
  }
  return UNKNOWN;
}

function afterReceiver(receiver: Site, use: Use, isSafe: boolean, goesOn: boolean): Meaning {
  const qualifier = qualifierOf(receiver);
  if (qualifier) return afterQualifier(qualifier, use, goesOn);
  const type =
    receiver.node.kind === "KlassSuper"
      ? superTypesAt(receiver as Site<K.KlassSuper>)
      : receiver.file.binder.typeOf(receiver);
  return new Search(use).on(isSafe ? nonNull(type) : type).meaning();
}

const goesOnFrom = ({ field, parent }: Site): boolean =>
  field === "receiver" && parent!.node.kind === "KlassNavigation";

/** `a.b.C`, where `a` starts like a package and is one that any Kotlin code can see, or one of the files. */
function startsPackage(site: Site<K.KlassIdentifier>): boolean {
  const { name } = site.node;
  if (!goesOnFrom(site)) return false;
  const next = `${name}.${(site.parent!.node as K.KlassNavigation).name}`;
  const { binder } = site.file;
  return (
    /^(?:java|javax|kotlin|kotlinx)$/.test(name) ||
    binder.hasPackage(next) ||
    binder.topLevel(name, next.slice(name.length + 1)).length > 0
  );
}

function propertyOfField(site: Site): Site | undefined {
  for (let at: Site | undefined = site; at; at = at.parent) if (at.field === "accessors") return at.parent;
  return undefined;
}

export function simpleMeaning(use: Use): Meaning {
  const search = new Search(use).everywhere();
  const meaning = search.meaning();
  if (search.hasFound || meaning.status !== "open" || meaning.mayBeElsewhere || !/^\p{Lu}/u.test(use.name))
    return meaning;
  // Nothing else is left to have the name, so it is the file's own package that has more than these files.
  const asType = classifierNamed(use.name, use.site);
  return asType.status === "external" && meaning.targets.length === 0 && /\p{Ll}/u.test(use.name) ? asType : meaning;
}

function standingAlone(site: Site<K.KlassIdentifier>): Meaning {
  const { name } = site.node;
  const use = useAt(name, site);
  const meaning = simpleMeaning(use);
  const isLocal = meaning.status === "declared" && !ownerOf(meaning.target) && meaning.target.parent?.parent;
  const property = name === "field" && !isLocal && propertyOfField(site);
  if (property) return { status: "declared", target: property };
  const isNowhere = meaning.status === "open" && (meaning.fits ?? []).every(({ verdict }) => verdict !== YES);
  return isNowhere && startsPackage(site) ? { status: "package", name } : meaning;
}

function importMeaning(site: Site): Meaning {
  const node = site.parent!.node as K.Import;
  const length = site.field === "alias" ? node.path.length : node.path.indexOf(site.node as K.KlassIdentifier) + 1;
  const path = node.path.slice(0, length).flatMap(({ name }) => name.split("."));
  const isLast = length === node.path.length && !node.star;
  const sites = atPath(path, site).filter((each) => isLast || isClassifier(each));
  if (sites.length > 1) return { status: "several", targets: sites };
  return sites.length === 0 && !isLast && !/^\p{Lu}/u.test(path.at(-1)!)
    ? NO_MEANING
    : meaningAmong(sites, [path.join(".")]);
}

const fitsOf = (meaning: Meaning): readonly Candidate[] => ("fits" in meaning && meaning.fits) || [];

/** Of a call that is open: those of what it may mean although it does not seem to fit, and of any `copy`. */
function likelyParameters(argument: Site<K.KlassIdentifier>, call: Extract<Meaning, { status: "open" }>): Site[] {
  const { name } = argument.node;
  const { node } = argument.parent!.parent!;
  const unfit = targetsOf(call).filter((target) => !fitsOf(call).some((each) => each.target === target));
  const declared = unfit
    .flatMap((target) => (isClass(target.node) ? constructorsOf(target) : [target]))
    .flatMap((each) => children(each, "parameters"));
  const mayCopy = node.kind === "KlassCall" && node.name === "copy" && call.mayBeElsewhere;
  const copied = mayCopy
    ? [...argument.file.binder.membersNamed(name)].filter(
        (each) => each.field === "parameters" && has(ownerOf(each)!, "data"),
      )
    : [];
  return [...declared.filter((each) => nameOf(each.node) === name), ...copied];
}

function namedArgument(site: Site<K.KlassIdentifier>): Meaning {
  const meaning = site.file.binder.meaningOf(site.parent!.parent!);
  const parameters = fitsOf(meaning).map(
    ({ signature }) =>
      signature?.parameters.find((each) => each.site && nameOf(each.site.node) === site.node.name)?.site,
  );
  const fitting = parameters.filter((each) => each !== undefined);
  const targets = [...new Set([...fitting, ...(meaning.status === "open" ? likelyParameters(site, meaning) : [])])];
  const isSure =
    targets.length === 1 &&
    fitting.length > 0 &&
    (meaning.status === "declared" ||
      (meaning.status === "open" && !meaning.mayBeElsewhere && meaning.targets.length === 0));
  return isSure ? { status: "declared", target: targets[0]! } : { status: "open", targets, mayBeElsewhere: true };
}

function identifierMeaning(site: Site<K.KlassIdentifier>): Meaning {
  const { parent, field, node } = site;
  if (field === "path" || field === "alias") return parent!.node.kind === "Import" ? importMeaning(site) : NO_MEANING;
  if (field === "selector") {
    const isSafe = (parent!.node as K.KlassNavigation).operator === "?.";
    return afterReceiver(child(parent!, "receiver")!, useAt(node.name, parent!), isSafe, goesOnFrom(parent!));
  }
  // In a destructuring by name, it is the property to read.
  if (field === "initializer" && parent!.field === "entries")
    return new Search(useOf(node.name, site, "value")).on(UNKNOWN).meaning();
  if (field !== "identifier") return standingAlone(site);
  switch (parent!.node.kind) {
    case "KlassType":
      return meaningOfNamedType(parent as Site<K.KlassNamedType>);
    case "KlassTypeConstraint":
      return classifierNamed(node.name, site);
    case "KlassArgument":
      return namedArgument(site);
    case "KlassCallableReference": {
      const receiver = child(parent!, "receiver");
      const use = useOf(node.name, parent!, "reference");
      return receiver ? afterReceiver(receiver, use, true, false) : simpleMeaning(use);
    }
    default:
      return NO_MEANING;
  }
}

function among(fits: readonly Candidate[], target: Site | undefined): Meaning {
  const best = unbeaten(fits);
  return target && best.length > 0
    ? { status: "declared", target, fits: best }
    : { status: "open", targets: target ? [target] : [], fits: best, mayBeElsewhere: best.length === 0 };
}

/** The call of a constructor by a supertype, an annotation, an enum entry, or `this` and `super`. */
function constructed(site: Site, type: Type): Meaning {
  if (type.is !== "class") return OPEN;
  const use = { ...useOf("", site, "call", argumentsOf(site)), typeArguments: type.args };
  return among(
    constructorSignatures(type.site, true).flatMap((signature) => tried(use, type.site, signature)),
    type.site,
  );
}

function callMeaning(site: Site<K.KlassCall>): Meaning {
  const callee = child(site, "callee")!;
  if (site.field === "delegation") {
    const owner = ownerOf(site.parent!)!;
    const superclass = directSupertypes(owner).find((type) => type.is !== "class" || keywordOf(type.site) === "class");
    return constructed(site, callee.node.kind === "KlassThis" ? instanceOf(owner, []) : (superclass ?? UNKNOWN));
  }
  const { binder } = site.file;
  const name = callee.node.kind === "KlassNavigation" ? child(callee, "selector")! : callee;
  if (name.node.kind === "KlassIdentifier") return binder.meaningOf(name);
  return among(
    invoked(useOf("invoke", site, "call", argumentsOf(site)), undefined, binder.typeOf(bare(callee))),
    undefined,
  );
}

/** The function behind an operator, or an infix call. */
export const operatorMeaning = (name: string, site: Site, receiver: Type, operands: readonly Site[]): Meaning =>
  new Search(useOf(name, site, "call", operands.map(plainArgument))).on(receiver).meaning();

export function meaningAt(site: Site): Meaning {
  const { node, file } = site;
  switch (node.kind) {
    case "KlassIdentifier":
      return identifierMeaning(site as Site<K.KlassIdentifier>);
    case "KlassCall":
      return callMeaning(site as Site<K.KlassCall>);
    case "KlassBinary":
      return node.operatorFunction === undefined
        ? NO_MEANING
        : operatorMeaning(node.operatorFunction, site, file.binder.typeOf(child(site, "left")!), [
            child(site, "right")!,
          ]);
    case "KlassAnnotation":
    case "KlassInheritance":
      return constructed(site, typeOfWritten(child(site, "type")!));
    default:
      return keywordOf(site) === "enum entry" ? constructed(site, instanceOf(ownerOf(site)!, [])) : NO_MEANING;
  }
}
