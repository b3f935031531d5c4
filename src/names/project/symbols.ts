// What the public API says of declarations, names and types.
import type { AstInfo } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { targetsOf } from "../calls/namesakes.js";
import { remembered } from "../memo.js";
import type { Meaning, Site, Type } from "../model.js";
import { ownVariablesOf } from "../scopes/class-types.js";
import { externalNameOf, nameInfoOf, nameOf, qualifiedNameOf } from "../scopes/declarations.js";
import { directSupertypes } from "../scopes/supertypes.js";
import { inputsOf, partsOf } from "../type-terms.js";

/** One object for each declaration. */
export interface KotlinSymbol {
  readonly name: string;
  /** Undefined for a local, a parameter and a type parameter. */
  readonly qualifiedName: string | undefined;
  readonly filename: string | undefined;
  /** For `it`, the lambda. For a declaration in Java, its signature in Kotlin. */
  readonly node: K.KlassDeclaration | K.KlassTypeParameter | K.KlassLambda;
  /** Spans the name in its own file, be that Kotlin or Java. */
  readonly info: AstInfo;
}

/** `open` says that the files and libraries at hand do not tell. */
export type Resolution =
  | { readonly status: "declared"; readonly symbol: KotlinSymbol }
  | { readonly status: "external"; readonly qualifiedName: string }
  | { readonly status: "open"; readonly candidates: KotlinSymbol[] };

export interface KotlinType {
  /** A function type is a `kotlin.FunctionN`. A type parameter and a local class have their simple name. */
  readonly qualifiedName: string;
  /** Undefined for a `*`, and for one that we cannot know. */
  readonly arguments: readonly (KotlinType | undefined)[];
  /** A type from Java is nullable only if an annotation says so. */
  readonly nullable: boolean;
}

const SITE = Symbol("site");

export const symbolAt = remembered((site: Site): KotlinSymbol => {
  const symbol = {
    name: nameOf(site.node)!,
    qualifiedName: qualifiedNameOf(site),
    filename: site.file.tree.filename,
    node: site.node as KotlinSymbol["node"],
    info: nameInfoOf(site),
  };
  return Object.defineProperty(symbol, SITE, { value: site });
});

export const siteBehind = (symbol: KotlinSymbol): Site | undefined => (symbol as { [SITE]?: Site } | undefined)?.[SITE];

export function resolutionOf(meaning: Meaning): Resolution | undefined {
  if (meaning.status === "none" || meaning.status === "package") return undefined;
  if (meaning.status === "external") return { status: "external", qualifiedName: meaning.name };
  const targets = targetsOf(meaning);
  const names = new Set(targets.map((target) => target.file.isLibrary && externalNameOf(target)));
  const [name] = names;
  // Which of its overloads is meant makes no difference to a library's name.
  if (names.size === 1 && name && (meaning.status !== "open" || !meaning.mayBeElsewhere))
    return { status: "external", qualifiedName: name };
  const symbols = targets.filter(({ file }) => !file.isLibrary).map(symbolAt);
  return meaning.status === "declared" && symbols[0]
    ? { status: "declared", symbol: symbols[0] }
    : { status: "open", candidates: symbols };
}

export function publicType(type: Type): KotlinType | undefined {
  const named = (qualifiedName: string, args: readonly Type[] = []): KotlinType => ({
    qualifiedName,
    arguments: args.map(publicType),
    nullable: type.nullable === true,
  });
  const as = (other: Type): KotlinType | undefined => publicType({ ...other, nullable: type.nullable ?? false });
  switch (type.is) {
    case "class": {
      const name = qualifiedNameOf(type.site) ?? nameOf(type.site.node);
      if (name === undefined) return as(directSupertypes(type.site)[0]!);
      return named(
        name,
        ownVariablesOf(type.site).map((_, at) => type.args[at] ?? { is: "unknown" }),
      );
    }
    case "function":
      return named(
        `kotlin.${type.isSuspend ? "coroutines.Suspend" : ""}Function${inputsOf(type).length}`,
        partsOf(type),
      );
    case "missing":
      return /^\p{Ll}.*\.[^.]+$/u.test(type.name) ? named(type.name, type.args) : undefined;
    case "variable":
      return named(nameOf(type.site.node)!);
    case "intersection":
      return type.perhaps.length > 0 && !type.beforeCasts ? undefined : as(type.types[0]!);
    case "nothing":
      return named("kotlin.Nothing");
    default:
      return undefined;
  }
}
