// What surrounds a node: the scope that its names are looked up in, and the declarations that own it.
import type { NodePath } from "../core/walk.js";
import type * as K from "../klass/nodes.js";
import { isClass } from "../klass/predicates.js";
import { joinName, nameOf, type Scope } from "./outline.js";

export type KlassPath = NodePath<K.KlassNode, K.KlassNode>;

export interface Surroundings {
  readonly scope: Scope | undefined;
  /** The names from the package down to this node, its own included. */
  readonly owner: string;
  /** Inside code, where declarations have no qualified name. */
  readonly local: boolean;
  readonly inAnnotation: boolean;
}

/** A local hides outer names in all of its block. That is more than it does, but it never gives a wrong value. */
function withLocals(parent: Scope | undefined, nodes: readonly (K.KlassNode | undefined)[]): Scope | undefined {
  const localValues = new Set<string>();
  const localTypes = new Set<string>();
  const add = (node: K.KlassNode | undefined): void => {
    if (node?.kind === "KlassDestructuring") node.entries.forEach(add);
    else if (node?.kind === "KlassTypeParameter") localTypes.add(node.name);
    else if (node?.kind === "KlassDeclaration") {
      if (node.name !== undefined)
        (isClass(node) || node.keyword === "typealias" ? localTypes : localValues).add(node.name);
      else if ("destructuring" in node) add(node.destructuring);
    }
  };
  nodes.forEach(add);
  return localValues.size + localTypes.size === 0 ? parent : { parent, localValues, localTypes };
}

/** The scope for the children of `node`, apart from its annotations. */
function innerScope(node: K.KlassNode, { scope, owner, local }: Surroundings): Scope | undefined {
  switch (node.kind) {
    case "KlassDeclaration":
      if (isClass(node) && !local) return withLocals({ parent: scope, container: owner }, node.typeParameters);
      return withLocals(scope, "typeParameters" in node ? node.typeParameters : []);
    case "KlassClassBody":
      return local ? withLocals(scope, node.members) : scope;
    case "KlassBlock":
      return withLocals(scope, node.statements);
    case "KlassLambda":
      return withLocals(scope, [...node.parameters, ...node.statements]);
    case "KlassLoopStatement":
      return node.loopType === "for" ? withLocals(scope, [node.variable]) : scope;
    case "KlassCatch":
      return withLocals(scope, [node.parameter]);
    case "KlassWhen":
      return withLocals(scope, [node.subject]);
    default:
      return scope;
  }
}

function isMemberOf(node: K.KlassNode, parent: K.KlassNode): boolean {
  if (node.kind === "KlassClassBody") return parent.kind === "KlassDeclaration" && parent.keyword !== "enum entry";
  if (node.kind !== "KlassDeclaration") return false;
  if (parent.kind !== "KlassDeclaration") return parent.kind === "KlassFile" || parent.kind === "KlassClassBody";
  return node.keyword === "constructor" || (parent.keyword === "constructor" && node.keyword !== "parameter");
}

/** Remembers each path that it has seen, so asking about every node of a file takes linear time. */
export class Surveyor {
  readonly #known = new Map<KlassPath, Surroundings>();
  readonly #innerScopes = new Map<KlassPath, Scope | undefined>();

  at(path: KlassPath): Surroundings {
    const unknown: KlassPath[] = [];
    for (let at: KlassPath | undefined = path; at && !this.#known.has(at); at = at.parentPath) unknown.push(at);
    for (const next of unknown.reverse()) this.#known.set(next, this.#stepInto(next));
    return this.#known.get(path)!;
  }

  #stepInto({ node, parentPath }: KlassPath): Surroundings {
    const name = node.kind === "KlassDeclaration" ? nameOf(node) : undefined;
    if (!parentPath) {
      const owner = node.kind === "KlassFile" ? node.packageHeader.name : (name ?? "");
      return { scope: undefined, owner, local: false, inAnnotation: node.kind === "KlassAnnotation" };
    }
    const outer = this.#known.get(parentPath)!;
    return {
      scope: this.#scopeOf(node, parentPath, outer),
      owner: name === undefined ? outer.owner : joinName(outer.owner, name),
      local: outer.local || !isMemberOf(node, parentPath.node),
      inAnnotation: outer.inAnnotation || node.kind === "KlassAnnotation",
    };
  }

  #scopeOf(node: K.KlassNode, parentPath: KlassPath, outer: Surroundings): Scope | undefined {
    // As in the compiler, a class's annotations do not see its companion's constants.
    if (node.kind === "KlassAnnotation") return outer.scope;
    const parent = parentPath.node;
    if (!this.#innerScopes.has(parentPath)) this.#innerScopes.set(parentPath, innerScope(parent, outer));
    const scope = this.#innerScopes.get(parentPath);
    if (parent.kind !== "KlassDeclaration" || node.kind !== "KlassBlock") return scope;
    return withLocals(scope, [...parent.contextParameters, ...("parameters" in parent ? parent.parameters : [])]);
  }
}
