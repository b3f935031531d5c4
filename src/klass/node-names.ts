// The names that a summary node goes by: its kind, its type in docs/nodes.md, and what `print` shows.
import type * as K from "./nodes.js";
import type { Shape } from "./shape.js";
import { shapes } from "./shapes.js";

/** The types that share their kind with others. */
export interface NodesByTypeName {
  KlassAccessor: K.KlassAccessor;
  KlassBackingField: K.KlassBackingField;
  KlassClass: K.KlassClass;
  KlassCompanionBlock: K.KlassCompanionBlock;
  KlassConstructor: K.KlassConstructor;
  KlassEnumEntry: K.KlassEnumEntry;
  KlassFunction: K.KlassFunction;
  KlassInitializer: K.KlassInitializer;
  KlassParameter: K.KlassParameter;
  KlassProperty: K.KlassProperty;
  KlassTypeAlias: K.KlassTypeAlias;
  KlassDynamicType: K.KlassDynamicType;
  KlassFunctionType: K.KlassFunctionType;
  KlassIntersectionType: K.KlassIntersectionType;
  KlassNamedType: K.KlassNamedType;
  KlassNullableType: K.KlassNullableType;
  KlassParenthesizedType: K.KlassParenthesizedType;
  KlassStarProjection: K.KlassStarProjection;
  KlassForLoop: K.KlassForLoop;
  KlassWhileLoop: K.KlassWhileLoop;
}

const shapesByTypeName: { readonly [Name in keyof NodesByTypeName]: readonly Shape<NodesByTypeName[Name]>[] } = {
  KlassAccessor: [shapes.accessor],
  KlassBackingField: [shapes.backingField],
  KlassClass: [shapes.classDeclaration],
  KlassCompanionBlock: [shapes.companionBlock],
  KlassConstructor: [shapes.constructorDeclaration],
  KlassEnumEntry: [shapes.enumEntry],
  KlassFunction: [shapes.function],
  KlassInitializer: [shapes.initializer],
  KlassParameter: [shapes.parameter],
  KlassProperty: [shapes.property],
  KlassTypeAlias: [shapes.typeAlias],
  KlassDynamicType: [shapes.dynamicType],
  KlassFunctionType: [shapes.functionType],
  KlassIntersectionType: [shapes.intersectionType],
  KlassNamedType: [shapes.namedType],
  KlassNullableType: [shapes.nullableType],
  KlassParenthesizedType: [shapes.parenthesizedType],
  KlassStarProjection: [shapes.starProjection],
  KlassForLoop: [shapes.forLoop],
  KlassWhileLoop: [shapes.whileLoop, shapes.doWhileLoop],
};

export const allShapes = Object.values(shapes) as unknown as readonly Shape[];

const typeNames = Object.entries(shapesByTypeName) as unknown as [string, readonly Shape[]][];

/** By shape id, which also holds for the nodes of another copy of the library. */
export const typeNameById: ReadonlyMap<string, string> = new Map(
  typeNames.flatMap(([name, some]) => some.map(({ id }) => [id, name] as const)),
);

/** By kind and by type name. */
export const shapesByName: ReadonlyMap<string, readonly Shape[]> = new Map([
  ...allShapes.map(({ kind }) => [kind, allShapes.filter((shape) => shape.kind === kind)] as const),
  ...typeNames,
]);

/** `print` shows these two under the name of their grammar rule. */
export const kindsByPrintedName: ReadonlyMap<string, K.KlassKind> = new Map([
  ["classBody", "KlassClassBody"],
  ["importList", "KlassImportList"],
]);
