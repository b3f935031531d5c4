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
import { isClassifier, isExtension, isTopLevel, keywordOf, nameOf, ownerOf } from "../../names/scopes/declarations.js";
import { atPath } from "../../names/scopes/packages.js";
import { child, children, scopeInside } from "../../names/scopes/sites.js";
import { nonNull } from "../../names/type-terms.js";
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

/** Among what the annotation itself imports. The site of `use` is the declaration. */
function imported(use: Use, receiver: Type | undefined): Candidate | undefined {
  const names = replaceWithOf(use.site)!.imports.filter((each) => each.endsWith(`.${use.name}`));
  const search = new Search(use);
  search.offerSites(
    names.flatMap((each) => atPath(each.split("."), use.site)),
    receiver,
  );
  return candidatesIn(search.meaning())[0];
}

/** What an identifier of the code would mean in the body of the declaration, if that had no lambdas with receivers. */
export function candidateAt(path: Path, declaration: Site): Candidate | undefined {
  const { name } = path.node as K.KlassIdentifier;
  const isSelector = fieldOf(path) === "selector";
  if (!isSelector && isBoundWithin(name, path)) return undefined;
  const whole = isSelector ? path.parentPath! : path;
  const args = fieldOf(whole) === "callee" ? argumentsAt(whole.parentPath!, declaration) : undefined;
  const use = { ...useOf(name, declaration, args ? "call" : "value", args), scope: scopeInside(declaration) };
  if (!isSelector) {
    const found = candidatesIn(new Search(use).everywhere().meaning())[0];
    if (found?.target && !isTopLevel(found.target)) return found;
    const receiver = ownReceiverOf(declaration);
    const extension = receiver && !isInLambda(path) ? imported(use, receiver.type) : undefined;
    return extension ? { ...extension, implicitReceiver: receiver!.owner } : (imported(use, undefined) ?? found);
  }
  const receiver = pathTo((whole.node as K.KlassNavigation).receiver, whole);
  const qualifier = receiver.node.kind === "KlassCall" ? undefined : namePathOf(receiver);
  const owner = qualifier && candidateAt(qualifier, declaration)?.target;
  if (owner && isClassifier(owner)) return candidatesIn(afterQualifier({ status: "declared", target: owner }, use))[0];
  const type = typeAt(receiver, declaration);
  if (type.is === "unknown") return undefined;
  const found = candidatesIn(new Search(use).on(nonNull(type)).meaning())[0];
  return found?.target && !isTopLevel(found.target) ? found : (imported(use, nonNull(type)) ?? found);
}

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
