// A construction is a call of a constructor that is no expression: `: Base(1)`, `@Note(1)`, `this(1)`, `super(1)` or an
// enum entry. Only another call of a constructor can take its place.
import { withFields } from "../../edit/site-edits.js";
import type * as K from "../../klass/nodes.js";
import { buildNode } from "../../klass/shape.js";
import { tried } from "../../names/calls/applicability.js";
import { mostSpecific } from "../../names/calls/most-specific.js";
import { constructorSignatures } from "../../names/calls/signatures.js";
import { useOf } from "../../names/expressions/uses.js";
import type { Candidate, Site } from "../../names/model.js";
import { isFinal } from "../../names/scopes/class-types.js";
import { classifierNamed } from "../../names/scopes/classifiers.js";
import { has, isClassifier, keywordOf, nameOf, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { atPath } from "../../names/scopes/packages.js";
import { isVisible } from "../../names/scopes/visibility.js";
import { functionTypeOf } from "../../names/types/function-types.js";
import { identifier, withDottedName } from "../../patterns/dotted.js";
import { dottedParts } from "../../patterns/equivalences.js";
import { Skip } from "../../patterns/fitting.js";
import type { NeededImports } from "./imports.js";
import { argumentsAt, candidateAt, namePathOf, type ReplaceWith, rootPath } from "./replace-with.js";

type Node = K.KlassNode;

/** Its constructors call no other. */
function isInExpectClass(site: Site): boolean {
  for (let at: Site | undefined = site; at; at = at.parent) if (has(at, "expect")) return true;
  return false;
}

/** A construction goes by its type's or its entry's name, by `this` or `super`, or by a constructor that has neither. */
export function constructionNamedBy(name: Site): Site | undefined {
  const { node, field, parent } = name;
  if (field === "callee") return parent!.field === "delegation" ? parent : undefined;
  if (field === "members" && keywordOf(name) === "constructor")
    return (node as K.KlassConstructor).delegation || isInExpectClass(name) ? undefined : name;
  if (field !== "identifier") return undefined;
  if (keywordOf(parent!) === "enum entry") return parent;
  const holder = parent!.field === "type" ? parent!.parent! : undefined;
  const isCall = holder?.node.kind === "KlassInheritance" && holder.node.callsConstructor;
  return isCall || holder?.node.kind === "KlassAnnotation" ? holder : undefined;
}

/** The class whose constructor the code calls. `this(...)` calls one of `own`. */
function classCalledBy(
  code: K.KlassCall,
  own: Site,
  { declaration }: ReplaceWith,
  imports: NeededImports,
): Site | undefined {
  if (code.callee.kind === "KlassThis") return own;
  const name = namePathOf(rootPath(code));
  const found = name && candidateAt(name, declaration)?.target;
  if (found) return isClassifier(found) ? found : undefined;
  // No expression can call the constructor of an abstract class, so its name is read as a type.
  const [first, ...rest] = dottedParts(code.callee)?.map((part) => part.name) ?? [];
  if (first === undefined) return undefined;
  const meaning = classifierNamed(first, declaration);
  const outer = meaning.status === "declared" ? meaning.target : undefined;
  const start = imports.listed(first) ?? (outer && qualifiedNameOf(outer)) ?? first;
  return atPath([...start.split("."), ...rest], declaration).find(isClassifier) ?? (rest[0] ? undefined : outer);
}

/** Those that the code may call in the place of a construction of `own`. Throws a `Skip` if none fits there. */
export function constructorsCalledBy(
  code: Node,
  own: Site,
  replaceWith: ReplaceWith,
  imports: NeededImports,
): readonly Candidate[] {
  const { declaration } = replaceWith;
  const target = code.kind === "KlassCall" ? classCalledBy(code, own, replaceWith, imports) : undefined;
  if (!target) throw new Skip("only a constructor can be called here, and its replacement is none");
  const title = nameOf(target.node)!;
  // Only a class that is deprecated as a whole says what to extend in its place.
  if (target !== own && declaration !== own)
    throw new Skip(`its replacement makes a \`${title}\`, and a \`${nameOf(own.node)}\` has to be made here`);
  const isOfSameKind = has(own, "annotation")
    ? has(target, "annotation")
    : keywordOf(target) === "class" && !isFinal(target) && !has(target, "sealed");
  if (target !== own && !isOfSameKind) throw new Skip(`its replacement \`${title}\` cannot stand here`);
  const use = useOf(title, declaration, "call", argumentsAt(rootPath(code), declaration));
  const takesItsLambda = ({ parameters }: Candidate): boolean =>
    (code as K.KlassCall).lambdas.length === 0 || functionTypeOf(parameters.at(-1)!.type) !== undefined;
  const all = constructorSignatures(target, true)
    .flatMap((signature) => tried(use, target, signature))
    .filter(takesItsLambda);
  const visible = mostSpecific(all).filter(({ signature }) => isVisible(signature!.declaration ?? target, imports.use));
  if (visible.length === 0) throw new Skip(`no constructor of \`${title}\` is known that applies here`);
  return visible;
}

/** A construction has no trailing lambda. */
function argumentsIn({ arguments: args, lambdas }: K.KlassCall, callee: Candidate | undefined): Node[] {
  const parameters = callee?.signature?.parameters ?? [];
  const isNext =
    args.length === parameters.length - 1 &&
    args.every(({ name }) => name === undefined) &&
    parameters.every(({ isVararg }) => !isVararg);
  const last = parameters.at(-1)?.site;
  const name = last && !last.file.isJava ? nameOf(last.node) : undefined;
  if (lambdas.length > 0 && !isNext && name === undefined)
    throw new Skip("it is not known which parameter takes the replacement's lambda");
  const moved = lambdas.map((value) =>
    buildNode("KlassArgument", { identifier: isNext ? undefined : identifier(name!), value }),
  );
  return [...args, ...moved];
}

/** The construction with the arguments of `call`, and with its class if that is another. */
export function withCall(node: Node, call: K.KlassCall, callee: Candidate | undefined, isOfOther: boolean): Node {
  const fields = { arguments: argumentsIn(call, callee) };
  if (node.kind === "KlassDeclaration" && node.keyword === "constructor")
    return withFields(node, { delegation: buildNode("KlassCall", { callee: buildNode("KlassSuper", {}), ...fields }) });
  if (!isOfOther) return withFields(node, fields);
  const path = dottedParts(call.callee)!.map(({ name }) => name);
  const type = withFields(withDottedName((node as K.KlassInheritance).type, path), {
    typeArguments: call.typeArguments,
  });
  return withFields(node, { ...fields, type });
}
