// Names after something that is no value: a package, or a class.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { Search } from "../calls/search.js";
import { valueOfClassifier } from "../calls/signatures.js";
import { type Candidate, candidatesIn, type Meaning, OPEN, type Site, UNKNOWN, type Use } from "../model.js";
import { starProjected } from "../scopes/class-types.js";
import { classBehind } from "../scopes/classifiers.js";
import { isClassifier, startsLikeAClass } from "../scopes/declarations.js";
import { inPackage } from "../scopes/packages.js";
import { nameSiteOf } from "./uses.js";

const looksLikeAClass = (name: string): boolean => /\.\p{Lu}[^.]*\p{Ll}[^.]*$|^\p{Lu}|\.\p{Lu}+$/u.test(name);

/** What a receiver means if it is no value: a package, a class, or a name of a missing library that starts like a class. */
export function qualifierOf(receiver: Site): Meaning | undefined {
  const { kind } = receiver.node;
  const isName = kind === "KlassIdentifier" || kind === "KlassNavigation" || kind === "KlassTypeApplication";
  const name = isName ? nameSiteOf(receiver) : undefined;
  const meaning = name?.node.kind === "KlassIdentifier" ? receiver.file.binder.meaningOf(name) : undefined;
  if (meaning?.status === "package" || (meaning?.status === "declared" && isClassifier(meaning.target))) return meaning;
  if (meaning?.status === "external")
    return !meaning.candidates?.length && looksLikeAClass(meaning.name) ? meaning : undefined;
  const [only, other] = meaning?.status === "open" ? meaning.targets : [];
  // A default import that a missing library may hide.
  return only?.file.isLibrary && !other && isClassifier(only) ? OPEN : undefined;
}

function inPackageNamed(packageName: string, use: Use, goesOn: boolean): Meaning {
  const search = new Search(use);
  search.offerSites(inPackage(packageName, use.name, use.site));
  const name = `${packageName}.${use.name}`;
  const meaning = search.meaning();
  if (meaning.status !== "open" || meaning.targets.length > 0) return meaning;
  const isPackage = goesOn && (!startsLikeAClass(use.name) || use.site.file.binder.hasPackage(name));
  return isPackage ? { status: "package", name } : { status: "external", name };
}

/** After the name of a missing class, or of its object or enum entry. */
function afterMissingClass(owner: string | undefined, use: Use): Meaning {
  const extended = new Search(use).on({ is: "missing", name: `${owner ?? ""}.Companion`, args: [] }).meaning();
  const isOwnMember = extended.status === "open" && extended.targets.every(({ file }) => file.isLibrary);
  if (owner !== undefined && isOwnMember && (use.mode === "value" || extended.targets.length === 0))
    return { status: "external", name: `${owner}.${use.name}` };
  // Most such names have no value behind them, so an extension has to be declared for this very one.
  const isFor = ({ signature }: Candidate): boolean =>
    signature?.receiver?.is === "missing" && [owner, `${owner}.Companion`].includes(signature.receiver.name);
  const candidates = candidatesIn(extended);
  const mayBeStatic = extended.status === "declared" && use.mode === "call" && !candidates.some(isFor);
  return mayBeStatic ? { status: "open", targets: [extended.target], candidates, mayBeElsewhere: true } : extended;
}

/** `goesOn` says that another name follows, so that this one may be a package. */
export function afterQualifier(qualifier: Meaning, use: Use, goesOn = false): Meaning {
  if (qualifier.status === "package") return inPackageNamed(qualifier.name, use, goesOn);
  const owner = classBehind(qualifier);
  if (typeof owner !== "object") return afterMissingClass(owner, use);
  const search = new Search(use);
  search.statics(owner);
  if (use.mode === "link") search.on(isClass(owner.node) ? starProjected(owner) : { is: "variable", site: owner });
  const value = isClass(owner.node) ? valueOfClassifier(owner) : UNKNOWN;
  if (value.is !== "unknown" && (!search.hasFound || use.mode === "call")) search.on(value);
  return search.meaning();
}

export const goesOnFrom = ({ field, parent }: Site): boolean =>
  field === "receiver" && parent!.node.kind === "KlassNavigation";

/** `a.b.C`, where `a` starts like a package and is one that any Kotlin code can see, or one that we know. */
export function startsPackage(site: Site<K.KlassIdentifier>): boolean {
  const { name } = site.node;
  const next = goesOnFrom(site) ? (site.parent!.node as K.KlassNavigation).name : undefined;
  if (next === undefined) return false;
  return (
    /^(?:java|javax|kotlin|kotlinx)$/.test(name) ||
    site.file.binder.hasPackage(`${name}.${next}`) ||
    inPackage(name, next, site).length > 0
  );
}
