// The `ReplaceWith` of a deprecated declaration, and what the names in its code mean.
import { listOf } from "../../core/ast.js";
import { NodePath } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { resultOf } from "../../names/calls/inference.js";
import { Search } from "../../names/calls/search.js";
import { literalType } from "../../names/expressions/expression-types.js";
import { afterQualifier } from "../../names/expressions/qualifiers.js";
import { useOf } from "../../names/expressions/uses.js";
import { remembered } from "../../names/memo.js";
import {
  type Argument,
  type Candidate,
  candidatesIn,
  type Site,
  type Type,
  UNKNOWN,
  type Use,
} from "../../names/model.js";
import { builtInType, ownType } from "../../names/scopes/class-types.js";
import { classifierNamed } from "../../names/scopes/classifiers.js";
import {
  isClassifier,
  isExtension,
  isLocal,
  isTopLevel,
  keywordOf,
  nameOf,
  ownerOf,
} from "../../names/scopes/declarations.js";
import { atPath } from "../../names/scopes/packages.js";
import { child, children, scopeInside } from "../../names/scopes/sites.js";
import { haveOneHead, nonNull } from "../../names/type-terms.js";
import { functionTypeOf } from "../../names/types/function-types.js";
import { type KotlinRule, parseRaw } from "../../parser/parse-raw.js";
import { fieldOf, type Path } from "../../patterns/places.js";
import { summary } from "../../summary/summary.js";
import { evaluate } from "../../values/evaluate.js";

type Node = K.KlassNode;

export interface ReplaceWith {
  readonly declaration: Site;
  readonly text: string;
  readonly imports: readonly string[];
  /** The strings of the text and of each import. */
  readonly strings: readonly Site[];
}

export interface Meant extends Candidate {
  /** It is used on the receiver of a lambda that the code itself has, as `emit` is in `onStart { emit(value) }`. */
  readonly isOnLambdaReceiver?: boolean;
}

function deprecationOf(site: Site): Site | undefined {
  const isDeprecation = ({ node }: Site): boolean =>
    node.kind === "KlassAnnotation" && node.type.identifier.name === "Deprecated" && node.target !== "set";
  const getter = children(site, "accessors").find((each) => keywordOf(each) === "get");
  return [...children(site, "annotations"), ...children(getter, "annotations")].find(isDeprecation);
}

/** The values of a call's arguments, with those of an array among them. */
function valuesIn(call: Site): Site[] {
  return children(call, "arguments").flatMap((argument) => {
    const value = child(argument, "value")!;
    if (value.node.kind === "KlassCollectionLiteral") return children(value, "elements");
    return value.node.kind === "KlassCall" && value.node.name === "arrayOf" ? valuesIn(value) : [value];
  });
}

/** Undefined where it is not deprecated, or does not say what to use. */
export const replaceWithOf = remembered((declaration: Site): ReplaceWith | undefined => {
  const deprecation = (declaration.node as Partial<K.KlassClass>).annotations && deprecationOf(declaration);
  const call =
    deprecation && valuesIn(deprecation).find(({ node }) => node.kind === "KlassCall" && node.name === "ReplaceWith");
  if (!call) return undefined;
  const isExpression = ({ parent }: Site): boolean => (parent!.node as K.KlassArgument).name === "expression";
  const strings = valuesIn(call).sort((a, b) => Number(isExpression(b)) - Number(isExpression(a)));
  const [text, ...imports] = strings.map(({ node }) =>
    evaluate(node as K.KlassExpression, { files: [declaration.file.tree] }),
  );
  if (typeof text !== "string" || text.trim() === "") return undefined;
  return { declaration, text, strings, imports: imports.filter((each) => typeof each === "string") };
});

/** Undefined if the text is not one such piece of code. */
export function parsedAs(text: string, rule: Extract<KotlinRule, "statements" | "type">): Node | undefined {
  const raw = parseRaw(text, { rule, tolerant: true });
  const nodes = raw.diagnostics.length === 0 ? listOf(summary(raw).get() as Node[]) : [];
  return nodes.length === 1 ? nodes[0] : undefined;
}

/** A lambda of the code itself declares it. */
export const isBoundWithin = (name: string, path: Path): boolean =>
  path.ancestors.some(
    (node) =>
      node.kind === "KlassLambda" &&
      (node.parameters.length === 0
        ? name === "it"
        : node.parameters.some((each) =>
            [each, ...(each.destructuring?.entries ?? [])].some((one) => one.name === name),
          )),
  );

export const isInLambda = (path: Path): boolean => path.ancestors.some(({ kind }) => kind === "KlassLambda");

/** Those of a class are its primary constructor's. */
export const parametersIn = (declaration: Site): Site[] =>
  children(child(declaration, "primaryConstructor") ?? declaration, "parameters");

export const parameterNamed = (declaration: Site, name: string): Site | undefined =>
  parametersIn(declaration).find((each) => nameOf(each.node) === name);

export const rootPath = (node: Node): Path => new NodePath(node, undefined, [node], 0);

export const pathTo = (node: Node, parent: Path): Path =>
  new NodePath(node, parent, parent.node.children, parent.node.children.indexOf(node));

/** What `this` is in the declaration. */
export function ownReceiverOf(declaration: Site): { readonly owner: Site; readonly type: Type } | undefined {
  if (isExtension(declaration))
    return { owner: declaration, type: declaration.file.binder.writtenType(child(declaration, "receiverType")!) };
  const owner = ownerOf(declaration);
  return owner && { owner, type: ownType(owner) };
}

export function typeAt(path: Path, declaration: Site): Type {
  if (path.node.kind === "KlassThis" && !isInLambda(path)) return ownReceiverOf(declaration)?.type ?? UNKNOWN;
  if (path.node.kind === "KlassLiteral") return literalType(path.node, declaration);
  if (path.node.kind === "KlassString") return builtInType(declaration, "String");
  const name = namePathOf(path);
  const candidate = name && candidateAt(name, declaration);
  return candidate ? resultOf(candidate) : UNKNOWN;
}

/** The identifier that a name, a navigation or a call goes by. */
export function namePathOf(path: Path): Path | undefined {
  const { node } = path;
  if (node.kind === "KlassIdentifier") return path;
  const inner = node.kind === "KlassCall" ? node.callee : node.kind === "KlassNavigation" ? node.selector : undefined;
  return inner && inner.kind !== "KlassCall" ? namePathOf(pathTo(inner, path)) : undefined;
}

export function argumentsAt(call: Path, declaration: Site): Argument[] {
  const { arguments: args, lambdas } = call.node as K.KlassCall;
  const isPlain = ({ value, spread }: K.KlassArgument): boolean =>
    !spread && /^Klass(?:Identifier|This|Literal|String)$/.test(value.kind);
  const valueOf = (argument: K.KlassArgument): Type =>
    isPlain(argument) ? typeAt(pathTo(argument.value, pathTo(argument, call)), declaration) : UNKNOWN;
  return [
    ...args.map((each) => ({ name: each.name, isSpread: each.spread, isTrailing: false, value: valueOf(each) })),
    ...lambdas.map(() => ({ name: undefined, isSpread: false, isTrailing: true, value: UNKNOWN })),
  ];
}

function among(sites: readonly Site[], use: Use, receiver: Type | undefined): readonly Candidate[] {
  const search = new Search(use);
  search.offerSites(sites, receiver);
  return candidatesIn(search.meaning());
}

/** What the annotation itself imports. The site of `use` is the declaration. */
const importedFor = ({ name, site }: Use): Site[] =>
  replaceWithOf(site)!.imports.flatMap((each) => (each.endsWith(`.${name}`) ? atPath(each.split("."), site) : []));

/**
 * A class file does not keep the imports of its source, and annotations often list none. So a name that nothing else
 * gives is looked for in the same jar's packages around the declaration's: `a.b` and then `a` for `a.b.c`.
 */
function inOuterPackage({ name, site }: Use): readonly Site[] {
  const { origin, packageName } = site.file;
  const parts = origin === undefined ? [] : packageName.split(".");
  while (parts.pop() !== undefined && parts.length > 0) {
    const sites = atPath([...parts, name], site).filter((each) => each.file.origin === origin);
    if (sites.length > 0) return sites;
  }
  return [];
}

/** What the receivers of the code's own lambdas give a name. Undefined where one of them is not known. */
function onLambdaReceivers(path: Path, use: Use): readonly Meant[] | undefined {
  for (let at = path.parentPath; at; at = at.parentPath) {
    if (at.node.kind !== "KlassLambda") continue;
    const name = fieldOf(at) === "lambdas" ? namePathOf(at.parentPath!) : undefined;
    const callees = name ? candidatesAt(name, use.site) : [];
    const types = callees.map(({ parameters }) => parameters.at(-1) && functionTypeOf(parameters.at(-1)!.type));
    if (types.length === 0 || types.includes(undefined)) return undefined;
    const receivers = types.flatMap((type) => type!.receiver ?? []);
    const [receiver] = receivers;
    if (!receiver) continue;
    const isOneClass = receivers.length === types.length && receivers.every((each) => haveOneHead(each, receiver));
    if (receiver.is !== "class" || !isOneClass) return undefined;
    // The type arguments of the call are not inferred.
    const found = candidatesIn(new Search(use).on({ ...receiver, args: [] }).meaning());
    if (found.length > 0) return found.map((each) => ({ ...each, isOnLambdaReceiver: true }));
  }
  return [];
}

const firstFound = (...lists: (readonly Candidate[])[]): readonly Candidate[] =>
  lists.find(({ length }) => length > 0) ?? [];

const isOwnOrMember = ([first]: readonly Candidate[]): boolean => !!first?.target && !isTopLevel(first.target);

function standingAlone(path: Path, use: Use): readonly Meant[] {
  const found = candidatesIn(new Search(use).everywhere().meaning());
  const inLambda = found[0]?.target && isLocal(found[0].target) ? [] : onLambdaReceivers(path, use);
  if (inLambda?.[0]) return inLambda;
  if (isOwnOrMember(found)) return found;
  const own = isInLambda(path) ? undefined : ownReceiverOf(use.site);
  const offered = (sites: readonly Site[]): readonly Candidate[] =>
    firstFound(
      own ? among(sites, use, own.type).map((each) => ({ ...each, implicitReceiver: own.owner })) : [],
      among(sites, use, undefined),
    );
  const known = firstFound(offered(importedFor(use)), found);
  return known.length > 0 || !inLambda ? known : offered(inOuterPackage(use));
}

function afterReceiver(receiver: Path, use: Use): readonly Candidate[] {
  const qualifier = receiver.node.kind === "KlassCall" ? undefined : namePathOf(receiver);
  const owner = qualifier && candidateAt(qualifier, use.site)?.target;
  if (owner && isClassifier(owner)) return candidatesIn(afterQualifier({ status: "declared", target: owner }, use));
  const type = nonNull(typeAt(receiver, use.site));
  if (type.is === "unknown") return [];
  const found = candidatesIn(new Search(use).on(type).meaning());
  if (isOwnOrMember(found)) return found;
  const known = firstFound(among(importedFor(use), use, type), found);
  return known.length > 0 ? known : among(inOuterPackage(use), use, type);
}

/** What an identifier of the code may mean in the body of the declaration. */
export function candidatesAt(path: Path, declaration: Site): readonly Meant[] {
  const { name } = path.node as K.KlassIdentifier;
  const isSelector = fieldOf(path) === "selector";
  if (!isSelector && isBoundWithin(name, path)) return [];
  const whole = isSelector ? path.parentPath! : path;
  const args = fieldOf(whole) === "callee" ? argumentsAt(whole.parentPath!, declaration) : undefined;
  const use = { ...useOf(name, declaration, args ? "call" : "value", args), scope: scopeInside(declaration) };
  return isSelector
    ? afterReceiver(pathTo((whole.node as K.KlassNavigation).receiver, whole), use)
    : standingAlone(path, use);
}

export const candidateAt = (path: Path, declaration: Site): Meant | undefined => candidatesAt(path, declaration)[0];

/** The declaration that an identifier of the code means, be it a value, a function, a type or the name of an argument. */
export function targetAt(path: Path, declaration: Site): Site | undefined {
  const { name } = path.node as K.KlassIdentifier;
  if (fieldOf(path) !== "identifier") return candidateAt(path, declaration)?.target;
  const parent = path.parent!;
  if (parent.kind === "KlassArgument") {
    const callee = namePathOf(path.parentPath!.parentPath!);
    const parameters = (callee && candidateAt(callee, declaration)?.signature?.parameters) ?? [];
    return parameters.find(({ site }) => site && nameOf(site.node) === name)?.site;
  }
  if (parent.kind !== "KlassType" || (parent as K.KlassNamedType).qualifier) return undefined;
  const own = children(declaration, "typeParameters").find((each) => nameOf(each.node) === name);
  const meaning = classifierNamed(name, declaration);
  return own ?? (meaning.status === "declared" ? meaning.target : undefined);
}
