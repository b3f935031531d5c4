import type { KlassBase, KlassIdentifier } from "./base.js";
import type { KlassAnnotation, KlassModifier, KlassParameter } from "./declarations.js";

interface KlassTypeBase extends KlassBase {
  readonly kind: "KlassType";
  readonly annotations: readonly KlassAnnotation[];
  /** `suspend`, or in type arguments `in` and `out`. */
  readonly modifiers: readonly KlassModifier[];
  /** Of a type argument. */
  readonly variance: "in" | "out" | undefined;
}

/** `a.b.C<D>` */
export interface KlassNamedType extends KlassTypeBase {
  readonly form: "named";
  /** What stands before the last dot. */
  readonly qualifier: KlassNamedType | undefined;
  readonly identifier: KlassIdentifier;
  readonly typeArguments: readonly KlassType[];
  /** As written, with its qualifier and without type arguments: `a.b.C`. */
  readonly name: string;
}

/** `context(C) A.(b: B) -> R` */
export interface KlassFunctionType extends KlassTypeBase {
  readonly form: "function";
  readonly contextParameters: readonly KlassParameter[];
  readonly receiverType: KlassType | undefined;
  readonly parameters: readonly KlassParameter[];
  readonly returnType: KlassType;
}

export interface KlassNullableType extends KlassTypeBase {
  readonly form: "nullable";
  readonly type: KlassType;
}

export interface KlassParenthesizedType extends KlassTypeBase {
  readonly form: "parenthesized";
  readonly type: KlassType;
}

/** `T & Any` */
export interface KlassIntersectionType extends KlassTypeBase {
  readonly form: "intersection";
  readonly left: KlassType;
  readonly right: KlassType;
}

export interface KlassDynamicType extends KlassTypeBase {
  readonly form: "dynamic";
}

/** The `*` in `List<*>`. */
export interface KlassStarProjection extends KlassTypeBase {
  readonly form: "star";
}

export type KlassType =
  | KlassNamedType
  | KlassFunctionType
  | KlassNullableType
  | KlassParenthesizedType
  | KlassIntersectionType
  | KlassDynamicType
  | KlassStarProjection;
