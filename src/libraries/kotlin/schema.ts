// The field numbers and flag bits of the compiler's metadata.proto, jvm_metadata.proto and builtins.proto.

/** A type is either in place, or an index into the type table. */
export type TypeField = readonly [inPlace: number, byIndex: number];

export const TYPE_TABLE = 30;
/** On every declaration in a `.kotlin_builtins` file. */
export const BUILT_IN_ANNOTATIONS = 150;
/** On a function, a constructor or a property in a class file. */
export const JVM_SIGNATURE = 100;

export const Class = {
  flags: 1,
  name: 3,
  typeParameters: 5,
  supertypes: [6, 2],
  nestedNames: 7,
  constructors: 8,
  functions: 9,
  properties: 10,
  typeAliases: 11,
  entries: 13,
  annotations: 25,
} as const;

export const Package = { functions: 3, properties: 4, typeAliases: 5 } as const;

/** A function, a property and a type alias have their names in the same field. */
export const NAME = 2;

export const Function = {
  flags: 9,
  typeParameters: 4,
  returnType: [3, 7],
  receiver: [5, 8],
  contextReceivers: [10, 11],
  contextParameters: 13,
  parameters: 6,
  annotations: 12,
  contract: 32,
} as const;

export const Property = {
  flags: 11,
  typeParameters: 4,
  returnType: [3, 9],
  receiver: [5, 10],
  contextReceivers: [12, 13],
  contextParameters: 17,
  setterFlags: 8,
  annotations: 14,
  builtInValue: 151,
} as const;

export const Constructor = { flags: 1, parameters: 2, annotations: 3 } as const;
export const Parameter = { flags: 1, type: [3, 5], varargElement: [4, 6] } as const;
export const TypeAlias = { flags: 1, typeParameters: 3, expanded: [6, 7], annotations: 8 } as const;
export const EnumEntry = { name: 1, annotations: 2 } as const;
export const TypeParameter = { id: 1, reified: 3, variance: 4, bounds: [5, 6] } as const;
export const TypeArgument = { projection: 1, type: [2, 3] } as const;
export const TypeTable = { types: 1, firstNullable: 2 } as const;

export const Type = {
  flags: 1,
  arguments: 2,
  nullable: 3,
  className: 6,
  parameterId: 7,
  parameterName: 9,
  outer: [10, 11],
  aliasName: 12,
  annotations: [100, BUILT_IN_ANNOTATIONS],
} as const;

export const Effect = { type: 1, arguments: 2, condition: 3, conditionKind: 5 } as const;
export const Expression = { flags: 1, parameter: 2, constant: 3, isType: [4, 5], and: 6, or: 7 } as const;
export const PropertySignature = { field: 1, annotationsMethod: 2, getter: 3, setter: 4 } as const;

/** Public and final. */
export const DEFAULT_FLAGS = 6;

/** Each modifier's bit, in the order that source has them. */
export const MODIFIER_BITS = {
  class: { inner: 9, value: 13, data: 10, fun: 14 },
  function: { external: 12, tailrec: 11, suspend: 13, inline: 10, infix: 9, operator: 8 },
  property: { const: 11, lateinit: 12 },
  parameter: { crossinline: 2, noinline: 3 },
} as const;

export const Bit = {
  suspendType: 0,
  definitelyNotNull: 1,
  hasDefault: 1,
  secondary: 4,
  mutable: 8,
  constant: 11,
  staticFunction: 18,
  staticProperty: 19,
} as const;

export const hasBit = (flags: number, bit: number): boolean => ((flags >>> bit) & 1) === 1;

export const modifiersOf = (flags: number, bits: Readonly<Record<string, number>>): string =>
  Object.entries(bits).reduce((text, [modifier, bit]) => (hasBit(flags, bit) ? `${text}${modifier} ` : text), "");

export const visibilityOf = (flags: number): string =>
  ["internal ", "private ", "protected ", ""][(flags >>> 1) & 7] ?? "private ";

export const isPrivate = (flags: number): boolean => visibilityOf(flags) === "private ";

export const modalityOf = (flags: number): string => ["", "open ", "abstract ", "sealed "][(flags >>> 4) & 3]!;

const CLASS_KINDS = ["class", "interface", "enum class", undefined, "annotation class", "object", "companion object"];

/** Undefined for the body of an enum entry. */
export const classKindOf = (flags: number): string | undefined => CLASS_KINDS[(flags >>> 6) & 7];
