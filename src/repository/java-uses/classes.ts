// What the names of types mean in one Java file.
import { primitiveName } from "../../java/type-text.js";
import {
  BODY,
  CLASS,
  definitionOf,
  FIELD,
  importNamed,
  importsIn,
  isVariadic,
  type JavaImport,
  type JavaNode,
  membersIn,
  parametersIn,
  supertypesIn,
  TYPE,
  typeArgumentsIn,
} from "../../java/syntax.js";
import { isClass } from "../../klass/predicates.js";
import { FAR, type Site, STAR, type Type, UNKNOWN } from "../../names/model.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import { arrayOf, builtInType, ownType } from "../../names/scopes/class-types.js";
import { classifierNamed } from "../../names/scopes/classifiers.js";
import { has, joinName, qualifiedNameOf, startsLikeAClass } from "../../names/scopes/declarations.js";
import { mappedClass } from "../../names/scopes/java-types.js";
import { ownMembersNamed } from "../../names/scopes/members.js";
import { inPackage } from "../../names/scopes/packages.js";
import { distanceBetween } from "../../names/scopes/visibility.js";
import type { JavaUnit } from "../java-unit.js";
import { facadeOfUnit } from "../facades.js";
import type { JavaMember } from "./members.js";
import { type JavaType, lineageOf, type LocalClass, membersDeclared, plain } from "./types.js";

/** What stands before a dot and is no value. */
export type Qualifier = JavaType | { readonly is: "package"; readonly name: string };

const missing = (name: string): Type => ({ is: "missing", name, args: [] });

/** It has the methods of a Kotlin interface as static ones, which take the instance first. */
const defaultImplsOf = (owner: Type): LocalClass => ({
  is: "local",
  body: undefined,
  supertypes: () => [],
  members: (name) =>
    membersDeclared(owner, name).map((each) => ({ ...each, parameters: () => [owner, ...each.parameters()] })),
});

export class JavaClasses {
  readonly root: Site;
  readonly imports: readonly JavaImport[];
  /** The classes whose supertypes are being looked for. Broken code may have them in a circle. */
  readonly #pending = new Set<JavaNode>();

  constructor(
    private readonly unit: JavaUnit,
    private readonly binder: ProjectBinder,
  ) {
    this.root = binder.rootOf(unit);
    this.imports = importsIn(unit.syntax);
  }

  #raw(site: Site): Type {
    const name = site.file.isLibrary ? qualifiedNameOf(site) : undefined;
    return { is: "class", site: (name && mappedClass(name, this.root)) || site, args: [], isPlatform: true };
  }

  #facade(packageName: string, name: string): JavaType | undefined {
    const own = this.unit.sourceSet;
    const units = this.binder.declaresPackage(packageName, true) ? this.binder.units : [];
    const roots = units
      .filter((unit) => unit.packageName === packageName && !unit.inJava)
      .filter(({ sourceSet }) => !own || !sourceSet || own.distanceTo(sourceSet) < Infinity)
      .filter((unit) => facadeOfUnit(unit, this.binder) === name)
      .map((unit) => this.binder.rootOf(unit));
    return roots.length > 0 ? { is: "facade", roots } : undefined;
  }

  #nested(owner: JavaType, name: string): JavaType | undefined {
    for (const holder of lineageOf(owner)) {
      const site = holder.is === "class" && ownMembersNamed(holder.site, name).find(({ node }) => isClass(node));
      const local = holder.is === "local" && this.#declaredIn(membersIn(holder.body), name);
      if (site || local) return local || this.#raw(site as Site);
    }
    return undefined;
  }

  #declaredIn(nodes: readonly JavaNode[], name: string): JavaType | undefined {
    const node = nodes.find((each) => each.is(CLASS) && definitionOf(each)?.text === name);
    return node && this.classOf(node);
  }

  /** A class that is private to its Kotlin file is there for all of its package in Java. */
  #privateIn(packageName: string, name: string): Site[] {
    const sites = packageName === this.unit.packageName ? this.binder.topLevel(packageName, name, this.root.file) : [];
    return sites.filter(
      (site) => isClass(site.node) && has(site, "private") && distanceBetween(this.root.file, site.file) < FAR,
    );
  }

  /** `qualifier.name`, where that is no field. */
  after(qualifier: Qualifier, name: string): Qualifier {
    if (qualifier.is === "missing") return missing(`${qualifier.name}.${name}`);
    if (qualifier.is === "class" && name === "DefaultImpls") return defaultImplsOf(qualifier);
    if (qualifier.is !== "package")
      return this.#nested(qualifier, name) ?? (qualifier.is === "unknown" ? UNKNOWN : missing(name));
    const path = joinName(qualifier.name, name);
    const site =
      mappedClass(path, this.root) ??
      inPackage(qualifier.name, name, this.root).find(({ node }) => isClass(node)) ??
      this.#privateIn(qualifier.name, name)[0];
    if (site) return this.#raw(site);
    return (
      this.#facade(qualifier.name, name) ?? (startsLikeAClass(name) ? missing(path) : { is: "package", name: path })
    );
  }

  atPath(path: readonly string[]): Qualifier {
    return path.reduce<Qualifier>((qualifier, name) => this.after(qualifier, name), { is: "package", name: "" });
  }

  /** The classes that the imports and the package give this name. Two modules may each have one. */
  importedAs(name: string): Site[] {
    const meaning = classifierNamed(name, this.root);
    const sites = meaning.status === "declared" ? [meaning.target] : meaning.status === "open" ? meaning.targets : [];
    const classes = sites.filter(({ node }) => isClass(node));
    const isImported = importNamed(this.imports, name) !== undefined;
    return classes.length > 0 || isImported ? classes : this.#privateIn(this.unit.packageName, name);
  }

  #imported(name: string): Qualifier {
    const sites = this.importedAs(name);
    if (sites.length > 0) return sites.length === 1 ? this.#raw(sites[0]!) : UNKNOWN;
    const named = importNamed(this.imports, name);
    if (named) return this.atPath(named.path);
    const packages = [
      this.unit.packageName,
      ...this.imports.flatMap(({ path, isStar }) => (isStar ? path.join(".") : [])),
    ];
    const facade = packages.map((each) => this.#facade(each, name)).find(Boolean);
    if (facade || !startsLikeAClass(name)) return facade ?? { is: "package", name };
    const builtIn = ["java.lang", ...packages].map((each) => mappedClass(`${each}.${name}`, this.root)).find(Boolean);
    return builtIn ? this.#raw(builtIn) : missing(name);
  }

  /** The first name of a type, or of a chain of names that starts with no variable. */
  named(name: string, from: JavaNode): Qualifier {
    for (let at = from.parent; at; at = at.parent) {
      const variable = at.child("TypeParameters")?.children.find((each) => definitionOf(each)?.text === name);
      if (variable) return this.#bound(variable);
      const found = at.is(BODY) ? this.#nested(this.classOf(at.parent!), name) : this.#declaredIn(at.children, name);
      if (found) return found;
    }
    return this.#imported(name);
  }

  /** A type parameter counts as its bound, under no name that could be taken for a use of that. */
  #bound(variable: JavaNode): Type {
    const bounds = this.#guarded(
      variable,
      () =>
        variable
          .child("TypeBound")
          ?.all(TYPE)
          .map((each) => plain(this.written(each))) ?? [],
    );
    return { is: "intersection", types: bounds.length > 0 ? bounds : [builtInType(this.root, "Any")], perhaps: [] };
  }

  #guarded<Item>(node: JavaNode, find: () => Item[]): Item[] {
    if (this.#pending.has(node)) return [];
    this.#pending.add(node);
    try {
      return find();
    } finally {
      this.#pending.delete(node);
    }
  }

  /** For a type or a name, either of which may have dots. */
  qualifier(node: JavaNode): Qualifier {
    if (node.is(/^(?:TypeName|Identifier)$/)) return this.named(node.text, node);
    if (!node.kind.startsWith("Scoped")) return this.written(node);
    return this.after(this.qualifier(node.children[0]!), node.children.at(-1)!.text);
  }

  written(node: JavaNode | undefined): JavaType {
    if (!node) return UNKNOWN;
    if (node.is(/^(?:void|PrimitiveType)$/)) return builtInType(this.root, primitiveName(node.text));
    if (node.is(/^(?:Scoped)?(?:TypeName|Identifier)$/)) {
      const found = this.qualifier(node);
      return found.is === "package" ? UNKNOWN : found;
    }
    const inner = this.written(node.child(TYPE));
    if (node.is("ArrayType")) return this.withDimensions(inner, node);
    if (node.is("Wildcard")) return node.child(TYPE) ? inner : STAR;
    const args = typeArgumentsIn(node);
    return inner.is === "class" && args.length > 0
      ? { ...inner, args: args.map((each) => plain(this.written(each))) }
      : inner;
  }

  withDimensions(element: JavaType, node: JavaNode): JavaType {
    return node.all("Dimension").reduce((type) => arrayOf(plain(type), this.root), element);
  }

  /** A method of the file, by its own text. */
  method(node: JavaNode): JavaMember {
    const parameters = parametersIn(node);
    const typeOf = (each: JavaNode): Type => plain(this.withDimensions(this.written(each.child(TYPE)), each));
    return {
      site: undefined,
      name: definitionOf(node)?.text ?? "",
      isMethod: true,
      isVariadic: parameters.some(isVariadic),
      parameters: () => parameters.map(typeOf),
      type: () => typeOf(node),
    };
  }

  #localMembers(body: JavaNode | undefined, name: string): JavaMember[] {
    const isNamed = (node: JavaNode): boolean => definitionOf(node)?.text === name;
    return membersIn(body).flatMap((node): JavaMember[] => {
      if (node.is("MethodDeclaration")) return isNamed(node) ? [this.method(node)] : [];
      const declarator = node.is(FIELD) ? node.all("VariableDeclarator").find(isNamed) : undefined;
      const type = (): Type => plain(this.withDimensions(this.written(node.child(TYPE)), declarator!));
      return declarator ? [{ site: undefined, name, isMethod: false, parameters: () => [], type }] : [];
    });
  }

  #siteOf(node: JavaNode): Site | undefined {
    if (!node.is(CLASS)) return undefined;
    const body = node.parent!.is("EnumBodyDeclarations") ? node.parent!.parent! : node.parent!;
    const owner = body.is("Program") ? this.root : body.is(BODY) ? this.#siteOf(body.parent!) : undefined;
    return owner && ownMembersNamed(owner, definitionOf(node)?.text ?? "").find((each) => isClass(each.node));
  }

  /** For the declaration of a class, and for a `new` or an enum's constant that has a body. */
  classOf(node: JavaNode): Type | LocalClass {
    const site = this.#siteOf(node);
    if (site) return ownType(site);
    const body = node.child(BODY);
    const supertypes = (): JavaType[] => {
      if (node.is("EnumConstant")) return [this.classOf(node.parent!.parent!)];
      return (node.is(CLASS) ? supertypesIn(node) : node.all(TYPE)).map((each) => this.written(each));
    };
    const members = (name: string): JavaMember[] => this.#localMembers(body, name);
    return { is: "local", body, members, supertypes: () => this.#guarded(node, supertypes) };
  }

  /** The innermost first. */
  around(from: JavaNode): JavaType[] {
    const classes: JavaType[] = [];
    for (let at = from.parent; at; at = at.parent) if (at.is(BODY)) classes.push(this.classOf(at.parent!));
    return classes;
  }
}
