// Makes the site of a node from that of its parent, with the scope that Kotlin gives it there.
import type * as K from "../../klass/nodes.js";
import { isClass } from "../../klass/predicates.js";
import { fieldsOf, shapeOf } from "../../klass/shape.js";
import { has, isStatic, keywordOf, nameOf } from "./declarations.js";
import { addTo, remembered } from "../memo.js";
import { type BoundFile, type Scope, Site } from "../model.js";

const NONE: readonly Site[] = [];

export function rootOf(file: BoundFile): Site<K.KlassFile> {
  if (!file.sites.has(file.tree)) file.sites.set(file.tree, new Site(file.tree, undefined, "", undefined, file));
  return file.sites.get(file.tree) as Site<K.KlassFile>;
}

export function childSite<Node extends K.KlassNode>(parent: Site, field: string, node: Node): Site<Node> {
  const { file } = parent;
  let site = file.sites.get(node);
  if (site?.parent !== parent)
    file.sites.set(node, (site = new Site(node, parent, field, scopeOf(parent, field, node), file)));
  return site as Site<Node>;
}

/** The site of the node in a field that holds one. */
export function child(parent: Site, field: string): Site | undefined {
  const node = fieldsOf(parent.node)[field] as K.KlassNode | undefined;
  return node && childSite(parent, field, node);
}

export const children = (parent: Site | undefined, field: string): Site[] =>
  parent ? ((fieldsOf(parent.node)[field] ?? []) as K.KlassNode[]).map((node) => childSite(parent, field, node)) : [];

/** In the order of the fields. `isWanted` spares making the sites of the others. */
function allChildren(parent: Site, isWanted?: (node: K.KlassNode) => boolean): Site[] {
  const sites: Site[] = [];
  for (const field of shapeOf(parent.node)?.childFields ?? []) {
    const value = fieldsOf(parent.node)[field] as K.KlassNode | K.KlassNode[] | undefined;
    for (const node of Array.isArray(value) ? value : value ? [value] : [])
      if (isWanted?.(node) ?? true) sites.push(childSite(parent, field, node));
  }
  return sites;
}

/** The site and all below it, parents first. */
export function* sitesBelow(root: Site, isWanted?: (node: K.KlassNode) => boolean): Generator<Site, void, undefined> {
  for (const pending = [root]; pending.length > 0;) {
    const site = pending.pop()!;
    yield site;
    for (const next of allChildren(site, isWanted).reverse()) pending.push(next);
  }
}

/** The variables that a statement or a parameter declares: itself, or the entries of its destructuring. */
export function declaredBy(site: Site): Site[] {
  const { node } = site;
  if (node.kind === "KlassDestructuring") return children(site, "entries");
  if (node.kind === "KlassLabeled" || node.kind === "KlassAnnotated") return declaredBy(child(site, "body")!);
  if (node.kind !== "KlassDeclaration" && node.kind !== "KlassTypeParameter") return [];
  return "destructuring" in node && node.destructuring ? declaredBy(child(site, "destructuring")!) : [site];
}

/** `declarations` is asked once, when the first name is looked up. */
function locals(parent: Scope | undefined, declarations: () => readonly (Site | undefined)[]): Scope {
  let known: Map<string, Site[]> | undefined;
  const byName = (): Map<string, Site[]> => {
    if (known) return known;
    const sites = declarations().flatMap((site) => (site ? declaredBy(site) : []));
    return (known = new Map(sites.reverse().map((site) => [nameOf(site.node) ?? "", [site]])));
  };
  return { is: "locals", parent, find: (name) => byName().get(name) ?? NONE, names: () => byName().keys() };
}

const withFields = (parent: Scope | undefined, site: Site, ...fields: string[]): Scope | undefined =>
  fields.some((field) => (fieldsOf(site.node)[field] as unknown[] | undefined)?.length)
    ? locals(parent, () => fields.flatMap((field) => children(site, field)))
    : parent;

type Statements = K.KlassBlock | K.KlassLambda;

/** The names that a statement declares, without making its site. */
function namesIn(node: K.KlassNode): string[] {
  if (node.kind === "KlassDestructuring") return node.entries.flatMap(namesIn);
  if (node.kind === "KlassLabeled" || node.kind === "KlassAnnotated") return namesIn(node.body);
  return node.kind === "KlassDeclaration" && node.name !== undefined ? [node.name] : [];
}

const tableOf = remembered(({ node }: Site<Statements>) => {
  const places = new Map<K.KlassNode, number>();
  const declaring = new Map<string, number[]>();
  node.statements.forEach((statement, place) => {
    places.set(statement, place);
    for (const name of namesIn(statement)) addTo(declaring, name, place);
  });
  return { places, declaring };
});

/** A statement sees those before it. A function or a class also sees itself. */
function beforeStatement(
  outer: Scope | undefined,
  block: Site<Statements>,
  statement: K.KlassNode | undefined,
): Scope | undefined {
  const { places, declaring } = tableOf(block);
  if (declaring.size === 0) return outer;
  const { statements } = block.node;
  const place = statement ? (places.get(statement) ?? statements.length) : statements.length;
  const seesItself = statement?.kind === "KlassDeclaration" && !/^va[lr]$/.test(statement.keyword);
  const siteAt = (at: number): Site => childSite(block, "statements", statements[at]!);
  const find = (name: string): readonly Site[] =>
    declaring
      .get(name)
      ?.filter((at) => at < place || (at === place && seesItself))
      .reverse()
      .flatMap((at) => declaredBy(siteAt(at)).filter((site) => nameOf(site.node) === name)) ?? NONE;
  return { is: "locals", parent: outer, find, names: () => declaring.keys() };
}

const classScopes = remembered((site: Site) => {
  const isNested = site.field === "members" && isClass(site.node) && !has(site, "inner");
  const header = withFields(isNested ? { is: "barrier", parent: site.scope } : site.scope, site, "typeParameters");
  const statics: Scope = { is: "static", parent: header, owner: site, seesCompanion: true };
  // A type parameter wins over a nested class of its name.
  const inside = withFields(statics, site, "typeParameters");
  const members: Scope = { is: "receiver", parent: inside, owner: site };
  const parameters = (): Site[] => children(child(site, "primaryConstructor"), "parameters");
  // Once there is an instance, one with `val` is its property, which a nearer receiver can hide.
  const plainParameters = (): Site[] => parameters().filter((each) => keywordOf(each) === "parameter");
  return {
    header,
    statics,
    members,
    beforeInstance: locals(inside, parameters),
    inside,
    initializers: locals(members, plainParameters),
  };
});

const callableScopes = remembered((site: Site) => {
  const node = site.node as K.KlassFunction;
  const header = withFields(site.scope, site, "typeParameters");
  // A context parameter without a name is a receiver.
  const contexts = node.contextParameters.filter(({ name }) => name === undefined).length;
  let body = header;
  const withReceiver = (): Scope | undefined => {
    for (const owner of contexts > 0 ? children(site, "contextParameters") : [])
      if (nameOf(owner.node) === undefined) body = { is: "receiver", parent: body, owner };
    return withFields(
      node.receiverType ? { is: "receiver", parent: body, owner: site } : body,
      site,
      "contextParameters",
      "parameters",
    );
  };
  let known: { scope: Scope | undefined } | undefined;
  return { header, body: () => (known ??= { scope: withReceiver() }).scope };
});

function inClass(site: Site, field: string): Scope | undefined {
  const scopes = classScopes(site);
  if (field === "body") return scopes.members;
  return field === "primaryConstructor" ? scopes.beforeInstance : scopes.header;
}

/** The constructor's parameters are there while an instance is made, and gone in its functions and accessors. */
const whileConstructing = (member: Site): Scope | undefined =>
  member.field === "members" && isClass(member.parent!.parent!.node)
    ? classScopes(member.parent!.parent!).initializers
    : member.scope;

function inDeclaration(site: Site<K.KlassDeclaration>, field: string): Scope | undefined {
  const { node, scope } = site;
  if (field === "annotations" || field === "modifiers" || field === "identifier") return scope;
  switch (node.keyword) {
    case "fun":
    case "get":
    case "set":
    case "typealias":
      return field === "body" || field === "parameters" || field === "contract"
        ? callableScopes(site).body()
        : callableScopes(site).header;
    case "val":
    case "var":
      if (field === "accessors") return callableScopes(site).body();
      return (field === "initializer" || field === "delegate") && site.field === "members" && !isStatic(site)
        ? whileConstructing(site)
        : callableScopes(site).header;
    case "constructor": {
      if (site.field !== "members") return scope;
      return withFields(field === "body" ? scope : classScopes(site.parent!.parent!).inside, site, "parameters");
    }
    case "init":
      return whileConstructing(site);
    case "field":
      return whileConstructing(site.parent!);
    case "enum entry":
      return field === "body" ? classScopes(site).members : scope;
    default:
      return isClass(node) ? inClass(site, field) : scope;
  }
}

function inClassBody(body: Site, member: K.KlassNode): Scope | undefined {
  const owner = body.parent!;
  if (keywordOf(owner) === "companion" || !("keyword" in member)) return body.scope;
  // These exist without an instance.
  return member.keyword === "enum entry" || member.keyword === "companion" ? classScopes(owner).statics : body.scope;
}

const lambdaScope = remembered((site: Site) =>
  withFields({ is: "receiver", parent: site.scope, owner: site }, site, "parameters"),
);

function scopeOf(parent: Site, field: string, node: K.KlassNode): Scope | undefined {
  const { node: holder, scope } = parent;
  switch (holder.kind) {
    case "KlassDeclaration":
      if (holder.keyword === "companion object" && field === "annotations")
        return {
          is: "static",
          parent: classScopes(parent.parent!.parent!).header,
          owner: parent.parent!.parent!,
          seesCompanion: false,
        };
      return inDeclaration(parent as Site<K.KlassDeclaration>, field);
    case "KlassClassBody":
      return inClassBody(parent, node);
    case "KlassObjectLiteral":
      return field === "body" ? classScopes(parent).members : scope;
    case "KlassInheritance":
      return (field === "arguments" || field === "delegate") && isClass(parent.parent!.node)
        ? classScopes(parent.parent!).beforeInstance
        : scope;
    case "KlassBlock":
      return beforeStatement(scope, parent as Site<Statements>, node);
    case "KlassLambda":
      return field === "statements" ? beforeStatement(lambdaScope(parent), parent as Site<Statements>, node) : scope;
    case "KlassLoopStatement":
      if (holder.loopType === "for") return field === "body" ? locals(scope, () => [child(parent, "variable")]) : scope;
      if (holder.loopType === "while") return scope;
      return field === "condition" && holder.body?.kind === "KlassBlock"
        ? beforeStatement(scope, child(parent, "body") as Site<Statements>, undefined)
        : scope;
    case "KlassCatch":
      return field === "body" ? locals(scope, () => [child(parent, "parameter")]) : scope;
    case "KlassWhen":
      return field === "entries" && holder.subject?.kind === "KlassDeclaration"
        ? locals(scope, () => [child(parent, "subject")])
        : scope;
    default:
      return scope;
  }
}

/** Whether a local, a parameter or a type parameter of this name is in scope. It costs far less than resolving the name. */
export function seesLocal(site: Site, name: string): boolean {
  for (let scope = site.scope; scope; scope = scope.parent)
    if (scope.is === "locals" ? scope.find(name).length > 0 : name === "it") return true;
  return false;
}

/** What the KDoc of a declaration sees: its own parameters, receiver and members too. */
export function scopeInside(site: Site): Scope | undefined {
  if (isClass(site.node)) return classScopes(site).initializers;
  if (site.node.kind !== "KlassDeclaration") return site.scope;
  return site.node.keyword === "constructor" ? withFields(site.scope, site, "parameters") : callableScopes(site).body();
}
