// The binder's view of the code. The questions that it asks depend on each other in circles, as they do in the
// language, so each file puts them to the `Binder` and not to the file that answers them.
import type * as K from "../klass/nodes.js";

/** A node in its place. A declaration's site stands for its symbol, and that of a lambda for its `it`. */
export class Site<Node extends K.KlassNode = K.KlassNode> {
  type: Type | undefined = undefined;
  meaning: Meaning | undefined = undefined;
  /** The member or top-level declaration around it, once that has been asked. */
  body: Site | undefined = undefined;
  /** What `remembered` functions have given for it. */
  memo: Map<unknown, unknown> | undefined = undefined;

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
  | {
      readonly is: "locals";
      readonly find: (name: string) => readonly Site[];
      readonly casts?: (() => readonly Cast[]) | undefined;
    }
  /** The `this` of a class, an extension or a lambda. */
  | { readonly is: "receiver"; readonly owner: Site }
  /** What a class has without an instance: nested classes, enum entries and companions. */
  | { readonly is: "static"; readonly owner: Site; readonly seesCompanion: boolean }
  /** The edge of a nested class, past which there is no `this` of a class. */
  | { readonly is: "barrier" }
);

/** A test that has shown a value, such as `a.b` or `this`, to have a type. */
export interface Cast {
  readonly subject: string;
  readonly type: Site;
}

export interface BoundFile {
  readonly tree: K.KlassFile;
  readonly packageName: string;
  /** It holds signatures of the standard library. */
  readonly isStandard: boolean;
  readonly sites: Map<K.KlassNode, Site>;
  readonly binder: Binder;
}

export interface ClassType {
  readonly is: "class";
  /** A class, an object, an object literal or an enum entry. */
  readonly site: Site;
  readonly args: readonly Type[];
}

export interface FunctionType {
  readonly is: "function";
  readonly receiver: Type | undefined;
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export type Type = { readonly nullable?: boolean; readonly isLiteral?: boolean } & (
  | ClassType
  | FunctionType
  /** A class that is not among the files. Nothing is known of it but that. */
  | { readonly is: "library"; readonly name: string; readonly args: readonly Type[] }
  | { readonly is: "variable"; readonly site: Site }
  /** After smart casts: all of `types`, and maybe some of `perhaps`. */
  | {
      readonly is: "all";
      readonly types: readonly Type[];
      readonly perhaps: readonly Type[];
      readonly beforeCasts?: Type;
    }
  | { readonly is: "nothing" }
  | { readonly is: "unknown" }
);

export const UNKNOWN: Type = { is: "unknown" };
export const NOTHING: Type = { is: "nothing" };

/** From type parameters to their types. */
export type Bindings = ReadonlyMap<Site, Type>;

export const NO = 0;
export const MAYBE = 1;
export const YES = 2;
export type Verdict = typeof NO | typeof MAYBE | typeof YES;

export interface Parameter {
  readonly site: Site | undefined;
  readonly type: Type;
  readonly isVararg: boolean;
  readonly hasDefault: boolean;
}

/** One way to use a name: read a property, or call a function, a constructor or a value. */
export interface Signature {
  readonly variables: readonly Site[];
  readonly receiver: Type | undefined;
  readonly parameters: readonly Parameter[];
  readonly result: () => Type;
}

export interface Argument {
  readonly name: string | undefined;
  readonly isSpread: boolean;
  readonly isTrailing: boolean;
  readonly value: Site;
}

/** A declaration that a use may mean, and how the use fits it. */
export interface Candidate {
  /** Undefined for what the compiler makes, such as `copy` and `values`. */
  readonly target: Site | undefined;
  /** Undefined for a value of which nothing says how it is called. */
  readonly signature: Signature | undefined;
  /** What an extension is used on. */
  readonly receiver: Type | undefined;
  readonly args: readonly Argument[];
  readonly typeArguments: readonly Type[];
  /** By argument. */
  readonly parameters: readonly Parameter[];
  readonly verdict: Verdict;
}

export type Meaning =
  | { readonly status: "none" }
  | { readonly status: "package"; readonly name: string }
  | { readonly status: "declared"; readonly target: Site; readonly fits?: readonly Candidate[] }
  /** With `isAssumed`, it was found nowhere, and only the file's own package is left to have it. */
  | { readonly status: "external"; readonly name: string; readonly isAssumed?: boolean }
  /** An import, or a link in KDoc, that stands for all of them. */
  | { readonly status: "several"; readonly targets: readonly Site[] }
  | {
      readonly status: "open";
      readonly targets: readonly Site[];
      readonly fits?: readonly Candidate[];
      /** A library, or code that is not understood, may have the name. */
      readonly mayBeElsewhere?: boolean;
      /** Nothing in scope fits, so the targets are only namesakes. */
      readonly isUnfound?: boolean;
      /** There are too many namesakes to list them all among the targets. */
      readonly more?: { includes(site: Site): boolean; all(): Site[] } | undefined;
    };

export const NO_MEANING: Meaning = { status: "none" };
export const OPEN: Meaning = { status: "open", targets: [], mayBeElsewhere: true };

/** What a lambda gets from the place where it stands. */
export interface LambdaShape {
  /** `library` is a receiver, or none, that a library's function decides on. */
  readonly receiver: Type | "library" | undefined;
  /** Undefined where their number is not known. */
  readonly parameters: readonly Type[] | undefined;
  readonly result: Type;
}

export interface Binder {
  /** The declarations at the top of a package, of the files or else of the standard library. */
  topLevel(packageName: string, name: string): readonly Site[];
  /** Those of that name in all the packages that every file imports. */
  defaultImports(name: string): readonly Site[];
  /** `exactly` leaves out a package that only has others below it. */
  hasPackage(name: string, exactly?: boolean): boolean;
  /** The members of all classes that have a qualified name. */
  membersNamed(name: string): Iterable<Site>;
  filesWithMember(name: string): number;
  /** Those that one class has by this name. */
  inheritedMembers(owner: Site, name: string): readonly Site[];
  typeOf(expression: Site): Type;
  /** The type of a variable, or the result of a function. */
  declaredType(declaration: Site): Type;
  /** For a name, or for a call, an annotation or another node with arguments. */
  meaningOf(site: Site): Meaning;
  shapeOf(lambda: Site): LambdaShape;
}

/** Works a fact out once for each site. A question that leads back to itself gets `whileBusy`. */
export function remembered<Fact, At extends Site = Site>(
  compute: (site: At) => Fact,
  whileBusy?: Fact,
): (site: At) => Fact {
  return (site) => {
    const memo = (site.memo ??= new Map());
    const known: unknown = memo.get(compute);
    if (known !== undefined || memo.has(compute)) return known as Fact;
    memo.set(compute, whileBusy);
    const fact = compute(site);
    memo.set(compute, fact);
    return fact;
  };
}

/** The same, for each site and name. */
export function rememberedByName<Fact>(
  compute: (site: Site, name: string) => Fact,
  whileBusy?: Fact,
): (site: Site, name: string) => Fact {
  const tableOf = remembered(() => new Map<string, Fact | undefined>());
  return (site, name) => {
    const table = tableOf(site);
    const known = table.get(name);
    if (known !== undefined || table.has(name)) return known!;
    table.set(name, whileBusy);
    const fact = compute(site, name);
    table.set(name, fact);
    return fact;
  };
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
