import type { Diagnostic } from "../core/diagnostic.js";
import type { KlassBase, KlassComment, KlassError, KlassIdentifier } from "./base.js";
import type { KlassArgument, KlassCall, KlassExpression } from "./expressions.js";
import type { KlassBlock, KlassStatement } from "./statements.js";
import type { KlassNamedType, KlassType } from "./types.js";

export interface KlassFile extends KlassBase {
  readonly kind: "KlassFile";
  /** The `#!` line, if there is one. */
  readonly shebang: string | undefined;
  readonly annotations: readonly KlassAnnotation[];
  /** Always there. Without a `package` line its name is empty. */
  readonly packageHeader: PackageHeader;
  readonly importList: KlassImportList;
  /** All that follows the imports. Outside scripts, only declarations. */
  readonly statements: readonly KlassStatement[];
  /** The declarations among `statements`. */
  readonly declarations: readonly KlassDeclaration[];
  /** Short for `importList.imports`. */
  readonly imports: readonly Import[];
  readonly filename: string | undefined;
  /** Empty unless the text was parsed with `tolerant`. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface PackageHeader extends KlassBase {
  readonly kind: "PackageHeader";
  readonly path: readonly KlassIdentifier[];
  /** `path`, joined with dots. */
  readonly name: string;
}

export interface KlassImportList extends KlassBase {
  readonly kind: "KlassImportList";
  /** In tolerant mode, a broken import is a `KlassError` here. */
  readonly entries: readonly (Import | KlassError)[];
  readonly imports: readonly Import[];
}

export interface Import extends KlassBase {
  readonly kind: "Import";
  readonly path: readonly KlassIdentifier[];
  /** Ends in `.*`. */
  readonly star: boolean;
  readonly alias: KlassIdentifier | undefined;
  /** `path`, joined with dots. */
  readonly name: string;
}

export type ModifierGroup =
  | "classModifier"
  | "companionModifier"
  | "functionModifier"
  | "inheritanceModifier"
  | "memberModifier"
  | "parameterModifier"
  | "platformModifier"
  | "propertyModifier"
  | "reificationModifier"
  | "varianceModifier"
  | "visibilityModifier";

export interface KlassModifier extends KlassBase {
  readonly kind: "KlassModifier";
  /** The keyword. The `fun` of `fun interface` is a class modifier. */
  readonly name: string;
  readonly group: ModifierGroup;
}

/** `@target:Name(arguments)`. Each entry of `@[A B]` is one of these. */
export interface KlassAnnotation extends KlassBase {
  readonly kind: "KlassAnnotation";
  /** The use-site target: `file`, `get`, `field`, ... */
  readonly target: string | undefined;
  readonly type: KlassNamedType;
  readonly arguments: readonly KlassArgument[];
  /** As written: `Name` or `a.b.Name`. */
  readonly name: string;
}

interface KlassDeclarationBase extends KlassBase {
  readonly kind: "KlassDeclaration";
  readonly annotations: readonly KlassAnnotation[];
  /** An older context receiver is a parameter without a name. */
  readonly contextParameters: readonly KlassParameter[];
  readonly modifiers: readonly KlassModifier[];
  readonly identifier: KlassIdentifier | undefined;
  /** The identifier's name, without backticks. */
  readonly name: string | undefined;
  /** The KDoc comment before the declaration. */
  readonly doc: KlassComment | undefined;
}

export interface KlassClass extends KlassDeclarationBase {
  readonly keyword: "class" | "interface" | "object" | "companion object";
  readonly typeParameters: readonly KlassTypeParameter[];
  readonly primaryConstructor: KlassConstructor | undefined;
  readonly inheritance: readonly KlassInheritance[];
  readonly typeConstraints: readonly KlassTypeConstraint[];
  readonly body: KlassClassBody | undefined;
  /** Short for `primaryConstructor.parameters`. */
  readonly parameters: readonly (KlassParameter | KlassProperty)[];
  /** Short for `body.members`. */
  readonly members: readonly KlassMember[];
}

/** `companion { ... }` */
export interface KlassCompanionBlock extends KlassDeclarationBase {
  readonly keyword: "companion";
  readonly body: KlassClassBody;
  readonly members: readonly KlassMember[];
}

export interface KlassEnumEntry extends KlassDeclarationBase {
  readonly keyword: "enum entry";
  readonly arguments: readonly KlassArgument[];
  readonly body: KlassClassBody | undefined;
  readonly members: readonly KlassMember[];
}

/** Without a name, an anonymous function. */
export interface KlassFunction extends KlassDeclarationBase {
  readonly keyword: "fun";
  readonly typeParameters: readonly KlassTypeParameter[];
  readonly receiverType: KlassType | undefined;
  readonly parameters: readonly (KlassParameter | KlassProperty)[];
  /** The return type. */
  readonly type: KlassType | undefined;
  /** The effects of `contract [...]`. */
  readonly contract: readonly KlassExpression[];
  readonly typeConstraints: readonly KlassTypeConstraint[];
  readonly body: KlassBlock | undefined;
}

/** A property, a local variable, or a constructor parameter that declares a property. */
export interface KlassProperty extends KlassDeclarationBase {
  readonly keyword: "val" | "var";
  readonly typeParameters: readonly KlassTypeParameter[];
  readonly receiverType: KlassType | undefined;
  /** Only in `for (val (a, b) in ...)`. */
  readonly destructuring: KlassDestructuring | undefined;
  readonly type: KlassType | undefined;
  readonly typeConstraints: readonly KlassTypeConstraint[];
  /** Of a parameter, the default value. */
  readonly initializer: KlassExpression | undefined;
  /** What follows `by`. */
  readonly delegate: KlassExpression | undefined;
  readonly accessors: readonly (KlassAccessor | KlassBackingField)[];
  readonly getter: KlassAccessor | undefined;
  readonly setter: KlassAccessor | undefined;
}

export interface KlassAccessor extends KlassDeclarationBase {
  readonly keyword: "get" | "set";
  readonly parameters: readonly (KlassParameter | KlassProperty)[];
  readonly type: KlassType | undefined;
  readonly contract: readonly KlassExpression[];
  readonly body: KlassBlock | undefined;
}

export interface KlassBackingField extends KlassDeclarationBase {
  readonly keyword: "field";
  readonly type: KlassType | undefined;
  readonly initializer: KlassExpression | undefined;
}

export interface KlassConstructor extends KlassDeclarationBase {
  readonly keyword: "constructor";
  readonly parameters: readonly (KlassParameter | KlassProperty)[];
  /** `this(...)` or `super(...)`. */
  readonly delegation: KlassCall | undefined;
  readonly body: KlassBlock | undefined;
}

export interface KlassInitializer extends KlassDeclarationBase {
  readonly keyword: "init";
  readonly body: KlassBlock;
}

/** Of a function, lambda, `for`, `catch` or function type, or an entry of a destructuring. */
export interface KlassParameter extends KlassDeclarationBase {
  readonly keyword: "parameter";
  /** In place of a name: `{ (a, b) -> }`. */
  readonly destructuring: KlassDestructuring | undefined;
  readonly type: KlassType | undefined;
  /** The default value. In a destructuring by name, the property to read. */
  readonly initializer: KlassExpression | undefined;
}

export interface KlassTypeAlias extends KlassDeclarationBase {
  readonly keyword: "typealias";
  readonly typeParameters: readonly KlassTypeParameter[];
  /** The type that the alias stands for. */
  readonly type: KlassType;
}

export type KlassDeclaration =
  | KlassClass
  | KlassCompanionBlock
  | KlassEnumEntry
  | KlassFunction
  | KlassProperty
  | KlassAccessor
  | KlassBackingField
  | KlassConstructor
  | KlassInitializer
  | KlassParameter
  | KlassTypeAlias;

export type KlassMember = KlassDeclaration | KlassError;

export interface KlassClassBody extends KlassBase {
  readonly kind: "KlassClassBody";
  /** Enum entries come first. */
  readonly members: readonly KlassMember[];
}

/** One supertype. */
export interface KlassInheritance extends KlassBase {
  readonly kind: "KlassInheritance";
  readonly annotations: readonly KlassAnnotation[];
  readonly type: KlassType;
  /** Written with parentheses, as a superclass is. */
  readonly callsConstructor: boolean;
  readonly arguments: readonly KlassArgument[];
  /** What follows `by`. */
  readonly delegate: KlassExpression | undefined;
}

export interface KlassTypeParameter extends KlassBase {
  readonly kind: "KlassTypeParameter";
  readonly annotations: readonly KlassAnnotation[];
  readonly modifiers: readonly KlassModifier[];
  readonly identifier: KlassIdentifier;
  /** The upper bound. */
  readonly type: KlassType | undefined;
  readonly name: string;
}

/** One `T : Bound` after `where`. */
export interface KlassTypeConstraint extends KlassBase {
  readonly kind: "KlassTypeConstraint";
  readonly annotations: readonly KlassAnnotation[];
  readonly identifier: KlassIdentifier;
  readonly type: KlassType;
  readonly name: string;
}

/** The statement `val (a, b) = pair`, or the `(a, b)` of a parameter. */
export interface KlassDestructuring extends KlassBase {
  readonly kind: "KlassDestructuring";
  readonly annotations: readonly KlassAnnotation[];
  readonly modifiers: readonly KlassModifier[];
  /** The keyword before the brackets. */
  readonly binding: "val" | "var" | undefined;
  /** Written in square brackets. */
  readonly positional: boolean;
  readonly entries: readonly (KlassParameter | KlassProperty)[];
  readonly initializer: KlassExpression | undefined;
  readonly delegate: KlassExpression | undefined;
}
