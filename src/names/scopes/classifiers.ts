// From a type as it is written to what it means, and from a class to its supertypes.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { has, isClassifier, isWithin, joinName, keywordOf, ownerOf, qualifiedNameOf } from "./declarations.js";
import { fileLevels, inPackage, isScript, unknownStarsOf } from "./imports.js";
import { companionOf, namesInErrors, ownMembersNamed } from "./members.js";
import {
  type ClassType,
  type Meaning,
  NOTHING,
  OPEN,
  remembered,
  type Scope,
  type Site,
  type Type,
  UNKNOWN,
} from "../model.js";
import { child, children, rootOf } from "./sites.js";
import { NEVER_REDEFINED } from "./standard-library.js";
import { bind, bindingsOf, builtInName, orNull, ownType, standardType, substitute, variablesOf } from "./type-terms.js";

export interface Ancestry {
  /** The class itself first, in terms of its own type parameters. */
  readonly classes: readonly ClassType[];
  /** Function types, and those that are not among the files. */
  readonly others: readonly Type[];
}

/** Past this many supertypes, a class counts as one whose ancestry is not known. */
const MOST_ANCESTORS = 500;

export const directSupertypes = remembered((site: Site): readonly Type[] => {
  if (keywordOf(site) === "enum entry") return [ownType(ownerOf(site) ?? site)];
  const written = children(site, "inheritance").map((each) => typeOfWritten(child(each, "type")!));
  if (has(site, "annotation")) return [standardType(site, "Annotation")];
  if (has(site, "enum")) return [standardType(site, "Enum", [ownType(site)]), ...written];
  return builtInName(ownType(site)) === "Any" ? written : [...written, standardType(site, "Any")];
}, []);

export const ancestryOf = remembered(
  (site: Site): Ancestry => {
    const classes = [ownType(site)];
    const others: Type[] = [];
    const seen = new Set([site]);
    for (const type of classes) {
      for (const written of directSupertypes(type.site)) {
        const supertype = substitute(written, bindingsOf(type));
        if (supertype.is !== "class" || classes.length === MOST_ANCESTORS)
          others.push(supertype.is === "class" ? UNKNOWN : supertype);
        else if (!seen.has(supertype.site) && seen.add(supertype.site)) classes.push(supertype);
      }
    }
    return { classes, others };
  },
  { classes: [], others: [UNKNOWN] },
);

/** A supertype may have members of which nothing is known. */
export const hasUnknownSupertype = (site: Site): boolean => ancestryOf(site).others.some(({ is }) => is !== "function");

/** The class and its superclasses. What is nested in an interface is not inherited. */
export const superclassesOf = (site: Site): Site[] => [
  site,
  ...ancestryOf(site)
    .classes.slice(1)
    .map((type) => type.site)
    .filter((each) => keywordOf(each) !== "interface"),
];

export function isVisible(member: Site, from: Site): boolean {
  const owner = ownerOf(member);
  if (!owner || !("modifiers" in member.node) || member.node.modifiers.length === 0) return true;
  const outer = keywordOf(owner) === "companion object" ? ownerOf(owner)! : owner;
  if (has(member, "private"))
    return member.file === from.file && (isWithin(from, outer) || qualifiedNameOf(owner) === undefined);
  if (!has(member, "protected")) return true;
  for (let at: Site | undefined = from; at; at = at.parent) {
    if ("inheritance" in at.node && ancestryOf(at).classes.some(({ site }) => site === owner || site === outer))
      return true;
  }
  return false;
}

export function meaningAmong(sites: readonly Site[], externals: readonly string[] = []): Meaning {
  if (sites.length === 0 && externals.length === 1) return { status: "external", name: externals[0]! };
  return sites.length === 1
    ? { status: "declared", target: sites[0]! }
    : { status: "open", targets: sites, mayBeElsewhere: sites.length === 0 || externals.length > 1 };
}

const nestedIn = (owner: Site | undefined, name: string): Site[] =>
  owner ? ownMembersNamed(owner, name).filter(isClassifier) : [];

function nestedOrInherited(owner: Site, name: string, from: Site, seesCompanion: boolean): Site[] {
  for (const holder of superclassesOf(owner)) {
    const found = [...nestedIn(holder, name), ...(seesCompanion ? nestedIn(companionOf(holder), name) : [])].filter(
      (site) => isVisible(site, from),
    );
    if (found.length > 0) return found.slice(0, 1);
  }
  return [];
}

/** What a simple name means as a type. */
export function classifierNamed(name: string, from: Site, innermost: Scope | undefined = from.scope): Meaning {
  let mayBeHidden = unknownStarsOf(from).length > 0 || isScript(from);
  for (let scope = innermost; scope; scope = scope.parent) {
    const found =
      scope.is === "locals"
        ? scope.find(name).filter(isClassifier)
        : scope.is === "static"
          ? nestedOrInherited(scope.owner, name, from, scope.seesCompanion)
          : [];
    if (found.length > 0) return { status: "declared", target: found[0]! };
    mayBeHidden ||= scope.is === "static" && !from.file.isStandard && hasUnknownSupertype(scope.owner);
  }
  const isBroken = namesInErrors(rootOf(from.file)).has(name);
  for (const { sites, externals, isDefault } of fileLevels(from, name)) {
    const found = sites.filter(isClassifier);
    if (found.length + externals.length === 0) continue;
    if (isBroken || (isDefault && mayBeHidden && !NEVER_REDEFINED.has(name)))
      return { status: "open", targets: found, mayBeElsewhere: true };
    // Of two imports of one name, the other is a function. Which is the type, only the standard library's names tell.
    const types = externals.length > 1 ? externals.filter((each) => !each.startsWith("kotlin.")) : externals;
    return meaningAmong(found, types);
  }
  const { packageName, isStandard } = from.file;
  if (mayBeHidden || isBroken || isStandard || !/^\p{Lu}/u.test(name)) return OPEN;
  return packageName === ""
    ? { status: "open", targets: [] }
    : { status: "external", name: joinName(packageName, name), isAssumed: true };
}

/** The class behind any aliases, or the name of one that is not among the files. */
export function classBehind(meaning: Meaning): Site | string | undefined {
  if (meaning.status !== "declared") return meaning.status === "external" ? meaning.name : undefined;
  const type = keywordOf(meaning.target) === "typealias" ? expansionOf(meaning.target) : undefined;
  if (!type) return meaning.target;
  return type.is === "class" ? type.site : type.is === "library" && type.name.includes(".") ? type.name : undefined;
}

/** What `qualifier.name` means as a type. `goesOn` says that another name follows, so that it may be a package. */
export function classifierAfter(qualifier: Meaning, name: string, from: Site, goesOn: boolean): Meaning {
  if (qualifier.status === "package") {
    const found = inPackage(qualifier.name, name, from).filter(isClassifier);
    const path = `${qualifier.name}.${name}`;
    // By convention packages start in lower case and types do not.
    return found.length === 0 && goesOn && !/^\p{Lu}/u.test(name)
      ? { status: "package", name: path }
      : meaningAmong(found, [path]);
  }
  const owner = classBehind(qualifier);
  if (typeof owner === "string") return { status: "external", name: `${owner}.${name}` };
  const owners = owner ? superclassesOf(owner) : qualifier.status === "open" ? qualifier.targets : [];
  const found = owners.flatMap((each) => nestedIn(each, name));
  return owner && found.length > 0
    ? { status: "declared", target: found[0]! }
    : { status: "open", targets: found, mayBeElsewhere: true };
}

export function firstOfPath(name: string, from: Site, goesOn: boolean): Meaning {
  const meaning = classifierNamed(name, from);
  const isPackage =
    goesOn &&
    meaning.status === "open" &&
    meaning.targets.length === 0 &&
    (!/^\p{Lu}/u.test(name) || from.file.binder.hasPackage(name));
  return isPackage ? { status: "package", name } : meaning;
}

export function meaningOfNamedType(site: Site<K.KlassNamedType>): Meaning {
  const { name } = site.node.identifier;
  const goesOn = site.field === "qualifier";
  const qualifier = child(site, "qualifier") as Site<K.KlassNamedType> | undefined;
  return (site.meaning ??= qualifier
    ? classifierAfter(meaningOfNamedType(qualifier), name, site, goesOn)
    : firstOfPath(name, site, goesOn));
}

const expansionOf = remembered((alias: Site) => typeOfWritten(child(alias, "type")!), UNKNOWN);

/** The type that a classifier stands for with these arguments. */
export function instanceOf(site: Site, args: readonly Type[]): Type {
  if (site.node.kind === "KlassTypeParameter") return { is: "variable", site };
  if (!isClass(site.node)) return substitute(expansionOf(site), bind(variablesOf(site), args));
  const type: Type = { is: "class", site, args };
  return builtInName(type) === "Nothing" ? NOTHING : type;
}

function namedType(site: Site<K.KlassNamedType>): Type {
  const meaning = meaningOfNamedType(site);
  const args = children(site, "typeArguments").map(typeOfWritten);
  if (meaning.status === "declared") return instanceOf(meaning.target, args);
  if (meaning.status === "external") return { is: "library", name: meaning.name, args };
  const targets = meaning.status === "open" ? meaning.targets : [];
  // A default import that a library may hide is either way no class of the files.
  if (targets.length === 1 && targets[0]!.file.isStandard) return instanceOf(targets[0]!, args);
  return targets.length === 0 ? { is: "library", name: site.node.identifier.name, args } : UNKNOWN;
}

function writtenType(site: Site): Type {
  const { node } = site;
  if (node.kind !== "KlassType") return UNKNOWN;
  const part = (field: string): Type => typeOfWritten(child(site, field)!);
  switch (node.form) {
    case "named":
      return namedType(site as Site<K.KlassNamedType>);
    case "function": {
      const parameters = children(site, "parameters").map((each) => typeOfWritten(child(each, "type") ?? each));
      return {
        is: "function",
        receiver: node.receiverType && part("receiverType"),
        parameters,
        result: part("returnType"),
      };
    }
    case "nullable":
      return orNull(part("type"));
    case "parenthesized":
      return part("type");
    case "intersection":
      return part("left");
    default:
      return UNKNOWN;
  }
}

export const typeOfWritten = (site: Site): Type => (site.type ??= writtenType(site));

export const boundsOf = remembered((variable: Site): readonly Type[] => {
  const { name } = variable.node as K.KlassTypeParameter;
  const constraints = children(variable.parent, "typeConstraints").filter(
    ({ node }) => (node as K.KlassTypeConstraint).name === name,
  );
  const bounds = [variable, ...constraints].flatMap((each) => child(each, "type") ?? []).map(typeOfWritten);
  return bounds.flatMap((bound) => (bound.is === "variable" ? boundsOf(bound.site) : [bound]));
}, []);
