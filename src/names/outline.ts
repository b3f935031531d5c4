// What name resolution needs to know of a file. It holds no tree, so a whole code base fits in memory.
import type * as K from "../klass/nodes.js";
import { hasModifier, isClass } from "../klass/predicates.js";

/** One level of nesting. Outside all of them are the file's imports and package. */
export interface Scope {
  readonly parent: Scope | undefined;
  /** The qualified name of the class or object whose members are visible here. */
  readonly container?: string;
  /** Names that are declared here and have no qualified name. They hide outer ones. */
  readonly localValues?: ReadonlySet<string>;
  readonly localTypes?: ReadonlySet<string>;
}

export interface TypeFacts {
  readonly isPrivate: boolean;
  readonly isAnnotation: boolean;
  /** As written, and so to be resolved in `scope`. */
  readonly supertypes: readonly string[];
  readonly companion: string | undefined;
  readonly scope: Scope | undefined;
}

/** An expression, or its text where the node must not be kept. */
export type Deferred = K.KlassExpression | string;

export interface ValueFacts {
  readonly isPrivate: boolean;
  /** Only for a `const val`. */
  readonly constant?: {
    readonly initializer: Deferred;
    readonly type: string | undefined;
    readonly scope: Scope | undefined;
  };
}

export interface Outline {
  readonly filename: string | undefined;
  readonly packageName: string;
  /** From the name that the file uses to the qualified one. */
  readonly imports: ReadonlyMap<string, string>;
  readonly starImports: readonly string[];
  // By qualified name.
  readonly types: ReadonlyMap<string, TypeFacts>;
  readonly values: ReadonlyMap<string, ValueFacts>;
  readonly functions: ReadonlyMap<string, ValueFacts>;
}

export const joinName = (owner: string, name: string): string => (owner === "" ? name : `${owner}.${name}`);

export const nameOf = (node: K.KlassDeclaration): string | undefined =>
  node.name ?? (node.keyword === "companion object" ? "Companion" : undefined);

const namesOf = (types: readonly K.KlassType[]): string[] =>
  types.flatMap((type) => (type.form === "named" ? [type.name] : []));

function typeFacts(node: K.KlassClass | K.KlassTypeAlias, name: string, scope: Scope | undefined): TypeFacts {
  const members = node.keyword === "typealias" ? [] : node.members;
  const companion = members.find((member) => isClass(member) && member.keyword === "companion object");
  return {
    isPrivate: !scope && hasModifier(node, "private"),
    isAnnotation: hasModifier(node, "annotation"),
    // An alias passes on its type's members, as a subclass does.
    supertypes: namesOf(node.keyword === "typealias" ? [node.type] : node.inheritance.map(({ type }) => type)),
    companion: companion && `${name}.${nameOf(companion as K.KlassClass)!}`,
    scope,
  };
}

export function outlineOf(file: K.KlassFile, defer: (node: K.KlassExpression) => Deferred = (node) => node): Outline {
  const imports = new Map<string, string>();
  const starImports: string[] = [];
  for (const { name, path, star, alias } of file.imports) {
    if (star) starImports.push(name);
    else if (path.length > 0) imports.set((alias ?? path.at(-1)!).name, name);
  }
  const types = new Map<string, TypeFacts>();
  const values = new Map<string, ValueFacts>();
  const functions = new Map<string, ValueFacts>();

  function declare(node: K.KlassNode, owner: string, scope: Scope | undefined): void {
    if (node.kind !== "KlassDeclaration" || node.keyword === "parameter") return;
    if (node.keyword === "companion") for (const member of node.members) declare(member, owner, scope);
    if (nameOf(node) === undefined) return;
    const name = joinName(owner, nameOf(node)!);
    const isPrivate = !scope && hasModifier(node, "private");
    if (node.keyword === "typealias" || isClass(node)) {
      types.set(name, typeFacts(node, name, scope));
      const inner = { parent: scope, container: name };
      if (isClass(node)) for (const member of [...node.parameters, ...node.members]) declare(member, name, inner);
    } else if (node.keyword === "fun") {
      functions.set(name, { isPrivate });
    } else if (node.keyword === "val" && node.initializer && hasModifier(node, "const")) {
      const [type] = namesOf(node.type ? [node.type] : []);
      values.set(name, { isPrivate, constant: { initializer: defer(node.initializer), type, scope } });
    } else if (!values.has(name)) {
      values.set(name, { isPrivate });
    }
  }

  const packageName = file.packageHeader.name;
  for (const statement of file.statements) declare(statement, packageName, undefined);
  return { filename: file.filename, packageName, imports, starImports, types, values, functions };
}
