// The binder's view of the code. The questions that it asks depend on each other in circles, as they do in the
// language, so a file puts those that a later part answers to the `Binder`.
import type { AstInfo } from "../core/source.js";
import type * as K from "../klass/nodes.js";

/** A node in its place. A declaration's site stands for its symbol, and that of a lambda for its `it`. */
export class Site<Node extends K.KlassNode = K.KlassNode> {
  /** Its place in the order of evaluation, once smart casts have been looked for in the code around it. */
  order = -1;

  constructor(
    readonly node: Node,
    readonly parent: Site | undefined,
    /** The parent's field that holds it. */
    readonly field: string,
    /** What its own names see. Undefined at the top of a file. */
    readonly scope: Scope | undefined,
    readonly file: BoundFile,
  ) {}
}

/** One level of nesting. */
export type Scope = { readonly parent: Scope | undefined } & (
  | { readonly is: "locals"; readonly find: (name: string) => readonly Site[]; readonly names: () => Iterable<string> }
  /** The `this` of a class, an extension or a lambda. */
  | { readonly is: "receiver"; readonly owner: Site }
  /** What a class has without an instance: nested classes, enum entries and companions. */
  | { readonly is: "static"; readonly owner: Site; readonly seesCompanion: boolean }
  /** The edge of a nested class, past which there is no `this` of a class. */
  | { readonly is: "barrier" }
);

/** The files that are compiled together, such as a module's `main` or `test`. */
export interface SourceSet {
  /** The same object for all source sets of a module. `internal` ends where it changes. */
  readonly module: object;
  /**
   * How near the declarations of another set are: 0 for its own, below `FAR` for those that it surely sees, `FAR`
   * and more for those that it may see by a dependency that we could not read, and `Infinity` for those it cannot.
   */
  distanceTo(other: SourceSet): number;
}

export const FAR = 100;

/** The names that a file declares. It may list too many, as the file's tree has the last word. */
export interface Outline {
  readonly topLevel: readonly string[];
  /** Those of its classes, at any depth. */
  readonly members: readonly string[];
  /** Those that no other file can see. This list alone may have too few, and never too many. */
  readonly onlyPrivate: readonly string[];
  /** The extensions, at its top and in its classes. */
  readonly extensions: readonly string[];
  /** The functions that may have a contract. */
  readonly withContract: readonly string[];
}

/** A file of a project. Nothing but its package has to be known of it until a name leads there. */
export interface Unit {
  readonly filename: string | undefined;
  readonly packageName: string;
  /** Undefined for a tree that was edited. */
  readonly text: string | undefined;
  readonly sourceSet?: SourceSet | undefined;
  /** Nobody else has its tree: each `load` parses the text. */
  readonly isStored?: boolean;
  /** For a Java source, whose tree holds its signatures: where the name at an offset of those is in `text`. */
  readonly inJava?: (offset: number) => AstInfo;
  topLevelNames(): readonly string[];
  outline(): Outline;
  load(): K.KlassFile;
}

export interface BoundFile {
  readonly tree: K.KlassFile;
  readonly packageName: string;
  /** Undefined for a library's signatures. */
  readonly unit: Unit | undefined;
  /** For a library's signatures, the jar or JDK that they are from. */
  readonly origin: string | undefined;
  /** Its declarations are not among the files. */
  readonly isLibrary: boolean;
  /** It is from the built-in table of the standard library. */
  readonly isStandard: boolean;
  /** It holds the signatures of a Java source or class file. */
  readonly isJava: boolean;
  readonly sites: Map<K.KlassNode, Site>;
  /** What `remembered` functions have given for its sites. */
  readonly facts: (Map<unknown, unknown> | undefined)[];
  readonly binder: Binder;
}

export interface ClassType {
  readonly is: "class";
  /** A class, an object, an object literal or an enum entry. */
  readonly site: Site;
  /** Those of an inner class are followed by those of the class around it. */
  readonly args: readonly Type[];
}

export interface FunctionType {
  readonly is: "function";
  readonly contexts: readonly Type[];
  readonly receiver: Type | undefined;
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly isSuspend: boolean;
}

/** A type parameter of the function that is being called, with the constraints that have been found for it. */
export interface InferenceVariable {
  readonly site: Site;
  readonly lower: Type[];
  readonly exact: Type[];
  readonly upper: Type[];
  /** The bounds that it is declared with. */
  declared: readonly Type[];
}

export interface TypeMarks {
  readonly nullable?: boolean;
  /** A smart cast that we could not follow may have shown that it is not null. */
  readonly mayBeNonNull?: boolean;
  /** `T & Any` */
  readonly isNonNull?: boolean;
  /** From Java: it may be taken for nullable or not, and a collection for mutable or not. */
  readonly isPlatform?: boolean;
  /** Of a type argument. */
  readonly projection?: "in" | "out" | undefined;
  /** Of a whole-number literal: the other types that it can have. */
  readonly adaptsTo?: readonly string[] | undefined;
  /** Of a type argument that was inferred, as in `mutableListOf(dog)`: the place of the call may ask for a wider one. */
  readonly isWidenable?: boolean;
}

export type Type = TypeMarks &
  (
    | ClassType
    | FunctionType
    /** A class that is neither among the files nor in a known library. Nothing is known of it but its name. */
    | { readonly is: "missing"; readonly name: string; readonly args: readonly Type[] }
    | { readonly is: "variable"; readonly site: Site }
    /** All of `types`, and after smart casts that we could not follow maybe some of `perhaps`. */
    | {
        readonly is: "intersection";
        readonly types: readonly Type[];
        readonly perhaps: readonly Type[];
        readonly beforeCasts?: Type;
      }
    | { readonly is: "inferring"; readonly variable: InferenceVariable }
    /** A type parameter that the call's arguments leave free, as in `emptyList()`. It becomes whatever is expected. */
    | { readonly is: "free"; readonly site: Site | undefined }
    | { readonly is: "star" }
    | { readonly is: "nothing" }
    | { readonly is: "unknown" }
  );

export const UNKNOWN: Type = { is: "unknown" };
export const NOTHING: Type = { is: "nothing" };
export const STAR: Type = { is: "star" };
export const FREE: Type = { is: "free", site: undefined };

/** From type parameters to their types. */
export type Bindings = ReadonlyMap<Site, Type>;

export const NO = 0;
/** The classes agree, and nullability or type arguments do not. It counts only where nothing else is applicable. */
export const UNLIKELY = 1;
export const MAYBE = 2;
export const YES = 3;
export type Verdict = typeof NO | typeof UNLIKELY | typeof MAYBE | typeof YES;

export const worst = (a: Verdict, b: Verdict): Verdict => (a < b ? a : b);
export const best = (a: Verdict, b: Verdict): Verdict => (a > b ? a : b);

export interface Parameter {
  readonly site: Site | undefined;
  readonly type: Type;
  readonly isVararg: boolean;
  readonly hasDefault: boolean;
}

/** One way to use a name: read a property, or call a function, a constructor or a value. */
export interface Signature {
  /** The function, property or constructor, unless the compiler makes it. */
  readonly declaration: Site | undefined;
  readonly variables: readonly Site[];
  /** The type arguments of its class, which the bounds of `variables` may name. */
  readonly outer: Bindings | undefined;
  readonly contexts: readonly Type[];
  readonly receiver: Type | undefined;
  readonly parameters: readonly Parameter[];
  readonly result: () => Type;
}

export interface Argument {
  readonly name: string | undefined;
  readonly isSpread: boolean;
  readonly isTrailing: boolean;
  /** Just a type, for an argument that the compiler supplies. */
  readonly value: Site | Type;
}

/** A name and what is done with it. A `reference` is after `::`, and a `link` in KDoc. */
export interface Use {
  readonly name: string;
  readonly site: Site;
  readonly scope: Scope | undefined;
  readonly mode: "value" | "call" | "reference" | "link";
  /** The modifier that the function must have. */
  readonly convention: "infix" | "operator" | undefined;
  /** Undefined for a reference of which nothing says what it will be called with. */
  readonly args: readonly Argument[] | undefined;
  readonly typeArguments: readonly Type[];
}

/** A declaration that a use may mean, and whether it is applicable. */
export interface Candidate {
  readonly use: Use;
  /** Undefined for what the compiler makes, such as `copy` and `values`. */
  readonly target: Site | undefined;
  /** Undefined for a value of which nothing says how it is called. */
  readonly signature: Signature | undefined;
  /** What an extension is used on. */
  readonly receiver: Type | undefined;
  /** By argument. */
  readonly parameters: readonly Parameter[];
  readonly verdict: Verdict;
  /** It is a value that is called through `invoke`. */
  readonly isInvoked?: boolean;
  /** The class, extension or lambda whose `this` it is used on, where no receiver is written. */
  implicitReceiver?: Site | undefined;
}

/** The members of the files that a use may mean because they have its name. They are loaded when they are asked for. */
export interface Namesakes {
  includes(site: Site): boolean;
  all(): Site[];
  /** Undefined where there are more than `most`. */
  candidates(most: number): Candidate[] | undefined;
}

export type Meaning =
  | { readonly status: "none" }
  | { readonly status: "package"; readonly name: string }
  | { readonly status: "declared"; readonly target: Site; readonly candidates?: readonly Candidate[] }
  /** It has no declaration that we can read. With `isAssumed`, only the file's own package is left to have it. */
  | {
      readonly status: "external";
      readonly name: string;
      readonly isAssumed?: boolean;
      readonly candidates?: readonly Candidate[];
    }
  /** An import, or a link in KDoc, that stands for all of them. */
  | { readonly status: "several"; readonly targets: readonly Site[] }
  | {
      readonly status: "open";
      readonly targets: readonly Site[];
      readonly candidates?: readonly Candidate[];
      /** A missing library, or code that is not understood, may have the name. */
      readonly mayBeElsewhere?: boolean;
      /** Nothing in scope is applicable, so the targets are only namesakes. */
      readonly isUnfound?: boolean;
      readonly namesakes?: Namesakes | undefined;
    };

export const NO_MEANING: Meaning = { status: "none" };
export const OPEN: Meaning = { status: "open", targets: [], mayBeElsewhere: true };

const NO_CANDIDATES: readonly Candidate[] = [];

export const candidatesIn = (meaning: Meaning): readonly Candidate[] =>
  (meaning as { candidates?: readonly Candidate[] }).candidates ?? NO_CANDIDATES;

/** What a lambda gets from the place where it stands. */
export interface LambdaShape {
  /** `missing` is a receiver, or none, that a function of a missing library decides on. */
  readonly receiver: Type | "missing" | undefined;
  readonly contexts: readonly Type[];
  /** Undefined where their number is not known. */
  readonly parameters: readonly Type[] | undefined;
  readonly result: Type;
}

/** `from` is the file that asks. The binder notes what it was told, to know which answers an edit outdates. */
export interface Binder {
  /** The files' own declarations at the top of a package, whoever may see them. */
  topLevel(packageName: string, name: string, from: BoundFile): readonly Site[];
  /** Those of the standard library, or else of the other libraries. */
  inLibraries(packageName: string, name: string, from: BoundFile): readonly Site[];
  /** All names at the top of a package, of the files and the libraries. */
  namesIn(packageName: string, from: BoundFile): Iterable<string>;
  /** `exactly` leaves out a package that only has others below it. */
  hasPackage(name: string, exactly?: boolean): boolean;
  /** The same for the files alone. */
  declaresPackage(name: string, exactly?: boolean): boolean;
  /** The files whose outline has the name in that list, less those that `from` cannot see. None is loaded. */
  unitsListing(list: keyof Outline, name: string, from?: BoundFile): readonly Unit[];
  /** Of the files, or only of `units`: the members of all classes that have a qualified name. A file is loaded when its turn comes. */
  membersNamed(name: string, from: BoundFile, units?: readonly Unit[]): Iterable<Site>;
  /** A function of the files that has this name may have a contract. */
  mayHaveContract(name: string, from: BoundFile): boolean;
  writtenType(type: Site): Type;
  typeOf(expression: Site): Type;
  /** The type of a variable, or the result of a function. */
  declaredType(declaration: Site): Type;
  /** The type of the `this` of `owner` at a place, after smart casts. */
  receiverTypeAt(site: Site, owner: Site, declared: Type): Type;
  /** The same for a variable or a property that is called at a site. */
  valueTypeAt(site: Site, declaration: Site, declared: Type): Type;
  /** What the place of an expression asks of it. An argument's call is only asked with `asksCall`. */
  expectedType(expression: Site, asksCall: boolean): Type | undefined;
  /** The type of a callable reference, if that does not depend on what is expected of it. */
  plainReferenceType(reference: Site): Type | undefined;
  /** For a name, or for a call, an annotation or another node with arguments. */
  meaningOf(site: Site): Meaning;
  /** The meaning of a name after a receiver of this type. */
  memberMeaning(use: Use, receiver: Type): Meaning;
  shapeOf(lambda: Site): LambdaShape;
}
