// From a type as it is written to the type that it means.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { remembered } from "../memo.js";
import { type Meaning, NOTHING, type Site, STAR, type Type, UNKNOWN } from "../model.js";
import { functionType, NO_TYPES, nonNull, orNull, substitute, truncated, unprojected } from "../type-terms.js";
import { bind, builtInName, builtInType, ownType, ownVariablesOf, variablesOf } from "./class-types.js";
import { meaningOfNamedType } from "./classifiers.js";
import { annotationOf, has, isWithin, ownerOf, qualifiedNameOf } from "./declarations.js";
import { mappedClass } from "./java-types.js";
import { child, children } from "./sites.js";
import { asSupertype } from "./supertypes.js";

const expansionOf = remembered((alias: Site) => truncated(typeOfWritten(child(alias, "type")!)), UNKNOWN);

/** The type that a classifier stands for with these arguments. */
export function instanceOf(site: Site, args: readonly Type[]): Type {
  if (site.node.kind === "KlassTypeParameter") return { is: "variable", site };
  if (!isClass(site.node)) return substitute(expansionOf(site), bind(variablesOf(site), args));
  const type: Type = args.length === 0 && variablesOf(site).length === 0 ? ownType(site) : { is: "class", site, args };
  return builtInName(type) === "Nothing" ? NOTHING : type;
}

/** Those that an inner class takes from the class around it: written before its name, or else those of `this`. */
function outerArguments(inner: Site, site: Site): readonly Type[] {
  const [outer, qualifier] = [ownerOf(inner)!, child(site, "qualifier")];
  if (variablesOf(outer).length === 0) return NO_TYPES;
  const holders: Type[] = qualifier ? [typeOfWritten(qualifier)] : [];
  for (let at = site.parent; at && !qualifier; at = at.parent)
    if (at === outer || (isClass(at.node) && isWithin(site, child(at, "body") ?? inner))) holders.push(ownType(at));
  for (const holder of holders) {
    const found = holder.is === "class" && asSupertype(holder, outer);
    if (found) return found.args;
  }
  return NO_TYPES;
}

const FUNCTION_CLASS = /^kotlin\.(?:jvm\.functions\.|coroutines\.(Suspend))?Function\d+$/;

const qualifiedNameIn = (meaning: Meaning): string | undefined =>
  meaning.status === "external"
    ? meaning.name
    : meaning.status === "declared"
      ? qualifiedNameOf(meaning.target)
      : undefined;

function namedType(site: Site<K.KlassNamedType>): Type {
  const meaning = meaningOfNamedType(site);
  const { isJava } = site.file;
  const written = site.node.typeArguments.length === 0 ? NO_TYPES : children(site, "typeArguments").map(typeOfWritten);
  const name = isJava || site.node.identifier.name.includes("Function") ? (qualifiedNameIn(meaning) ?? "") : "";
  const asFunction = written.length > 0 && FUNCTION_CLASS.exec(name);
  if (asFunction) {
    const parts = written.map((part) => (part.is === "star" ? UNKNOWN : unprojected(part)));
    return { ...functionType(parts.slice(0, -1), parts.at(-1)!), isSuspend: asFunction[1] !== undefined };
  }
  const targets = meaning.status === "declared" ? [meaning.target] : meaning.status === "open" ? meaning.targets : [];
  // A default import that a library may hide is either way no class of the files.
  const isSure = meaning.status === "declared" || (targets.length === 1 && targets[0]!.file.isLibrary);
  const target = (isJava && mappedClass(name, site)) || (isSure ? targets[0] : undefined);
  if (!target) {
    if (targets.length > 0) return UNKNOWN;
    return { is: "missing", name: meaning.status === "external" ? meaning.name : site.node.name, args: written };
  }
  // Java's raw types fit any arguments.
  const isRaw = isJava && written.length === 0;
  const own = isRaw ? ownVariablesOf(target).map((): Type => ({ is: "star", isPlatform: true })) : written;
  return instanceOf(target, has(target, "inner") ? [...own, ...outerArguments(target, site)] : own);
}

function functionTypeAt(site: Site<K.KlassFunctionType>): Type {
  const typesIn = (field: string): Type[] =>
    children(site, field).map((each) => typeOfWritten(child(each, "type") ?? each));
  return {
    is: "function",
    contexts: typesIn("contextParameters"),
    receiver: site.node.receiverType && typeOfWritten(child(site, "receiverType")!),
    parameters: typesIn("parameters"),
    result: typeOfWritten(child(site, "returnType")!),
    isSuspend: has(site, "suspend"),
  };
}

const JAVA_PRIMITIVE = /^kotlin\.(?:Boolean|Byte|Char|Double|Float|Int|Long|Short|Unit)$/;

function ofJava(site: Site<K.KlassNamedType>): Type {
  if (JAVA_PRIMITIVE.test(site.node.name)) return builtInType(site, site.node.identifier.name);
  const type = namedType(site);
  if (type.is === "unknown") return type;
  // A collection that is not null may still be mutable or not.
  return { ...(annotationOf(site, "NotNull") ? { ...type, isNonNull: true } : type), isPlatform: true };
}

function plainType(site: Site<K.KlassType>): Type {
  const part = (field: string): Type => typeOfWritten(child(site, field)!);
  switch (site.node.form) {
    case "named":
      return (site.file.isJava ? ofJava : namedType)(site as Site<K.KlassNamedType>);
    case "function":
      return functionTypeAt(site as Site<K.KlassFunctionType>);
    case "nullable":
      return orNull(part("type"));
    case "parenthesized":
      return part("type");
    case "intersection":
      return nonNull(part("left"));
    case "star":
      return STAR;
    default:
      return UNKNOWN;
  }
}

export const typeOfWritten = remembered((site: Site): Type => {
  if (site.node.kind !== "KlassType") return UNKNOWN;
  const type = plainType(site as Site<K.KlassType>);
  const marked = type.is === "function" && has(site, "suspend") ? { ...type, isSuspend: true } : type;
  return site.node.variance ? { ...marked, projection: site.node.variance } : marked;
}, UNKNOWN);
