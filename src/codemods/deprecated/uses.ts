// From one use of a deprecated declaration to its rewrite.
import { SKIP, walk } from "../../core/walk.js";
import { withFields } from "../../edit/site-edits.js";
import type * as K from "../../klass/nodes.js";
import { buildNode } from "../../klass/shape.js";
import { resultOf } from "../../names/calls/inference.js";
import { listedTargetsOf } from "../../names/calls/namesakes.js";
import { classifierAt } from "../../names/expressions/dotted-names.js";
import { qualifierOf } from "../../names/expressions/qualifiers.js";
import { addTo } from "../../names/memo.js";
import { type Candidate, NO, type Site, type Type } from "../../names/model.js";
import { builtInName } from "../../names/scopes/class-types.js";
import { classBehind, classifierNamed } from "../../names/scopes/classifiers.js";
import {
  has,
  isClassifier,
  isExtension,
  isProperty,
  keywordOf,
  nameOf,
  ownerOf,
  qualifiedNameOf,
  startsLikeAClass,
} from "../../names/scopes/declarations.js";
import { child, children, sitesBelow } from "../../names/scopes/sites.js";
import { isSubtype } from "../../names/types/subtyping.js";
import { dottedExpression, identifier, withDottedName } from "../../patterns/dotted.js";
import { dottedParts } from "../../patterns/equivalences.js";
import { quoted, Skip, valueOf } from "../../patterns/fitting.js";
import { fieldOf, isConditional, type Path } from "../../patterns/places.js";
import { onImplicitReceiver, substituted, timesIn, unlessNull, unwrittenReceiverOf } from "../../patterns/receivers.js";
import type { Warning } from "../../patterns/rewriting/draft.js";
import { hasEffect } from "../../patterns/rewriting/effects.js";
import { constructionNamedBy, constructorsCalledBy, withCall } from "./constructions.js";
import { Expansion, type Given } from "./expansion.js";
import type { NeededImports } from "./imports.js";
import {
  candidateAt,
  candidatesAt,
  isInLambda,
  namePathOf,
  parametersIn,
  parsedAs,
  type ReplaceWith,
  rootPath,
} from "./replace-with.js";

type Node = K.KlassNode;

export interface DeprecatedUse {
  /** An identifier, an operator, or what a construction goes by. */
  readonly name: Site;
  /** What is replaced: the name with its receiver and its arguments. */
  readonly whole: Site;
  readonly replaceWith: ReplaceWith;
  readonly candidate: Candidate | undefined;
}

export interface Expanded {
  readonly node: Node;
  readonly warnings: readonly Warning[];
}

/** A class is replaced by name, unless its replacement is a call for its constructor. */
export const isByName = ({ declaration, text }: ReplaceWith): boolean =>
  isClassifier(declaration) && !text.trim().endsWith(")");

export function wholeOf(name: Site, replaceWith: ReplaceWith): Site {
  const construction = isByName(replaceWith) ? undefined : constructionNamedBy(name);
  if (construction) return construction;
  const isPart = name.field === "selector" || name.field === "identifier";
  const named = name.node.kind === "KlassIdentifier" && isPart ? name.parent! : name;
  return named.field === "callee" && !isByName(replaceWith) && !isProperty(replaceWith.declaration)
    ? named.parent!
    : named;
}

/** `a.b.New` is imported and becomes `New`, and so is a class that only the declaration's file sees. */
function classPathOf(type: K.KlassNamedType, { declaration }: ReplaceWith, imports: NeededImports): string[] {
  const parts = type.name.split(".");
  const first = Math.max(0, parts.findIndex(startsLikeAClass));
  const meaning = classifierNamed(parts[0]!, declaration);
  const found =
    meaning.status === "declared"
      ? qualifiedNameOf(meaning.target)
      : meaning.status === "external"
        ? meaning.name
        : undefined;
  const qualifiedName = first > 0 ? parts.slice(0, first + 1).join(".") : (imports.listed(parts[0]!) ?? found);
  if (qualifiedName === undefined) throw new Skip(`its replacement names \`${parts[0]}\`, which is not known`);
  imports.add(qualifiedName);
  return parts.slice(first);
}

/** `outer.Inner()` and `outer::Inner` keep their receiver, so only another inner class of that outer one fits. */
function ofInnerClass(node: Node, type: K.KlassNamedType, declaration: Site): Node {
  const meaning = classifierAt(type.name.split("."), declaration);
  const isSibling =
    meaning.status === "declared" && has(meaning.target, "inner") && ownerOf(meaning.target) === ownerOf(declaration);
  if (!isSibling) throw new Skip("it is made on an instance of its outer class, and its replacement is not");
  const name = identifier(type.identifier.name);
  if (node.kind === "KlassIdentifier") return name;
  return withFields(node, node.kind === "KlassNavigation" ? { selector: name } : { identifier: name });
}

function ofClass({ whole, replaceWith }: DeprecatedUse, node: Node, imports: NeededImports): Node {
  const type = parsedAs(replaceWith.text, "type");
  if (type?.kind !== "KlassType" || type.form !== "named") throw new Skip("its replacement is not the name of a class");
  const variables = children(replaceWith.declaration, "typeParameters").map((each) => nameOf(each.node));
  const keepsArguments =
    type.typeArguments.length === 0 ||
    type.typeArguments.map((each) => "name" in each && each.name).join() === variables.join();
  if (node.kind !== "KlassType" && !keepsArguments) throw new Skip("its replacement has other type arguments");
  const isReference = node.kind === "KlassCallableReference";
  const isMade =
    isReference || (whole.parent!.node.kind === "KlassTypeApplication" ? whole.parent! : whole).field === "callee";
  const behind = classBehind({ status: "declared", target: replaceWith.declaration });
  if (isMade && typeof behind === "object" && has(behind, "inner")) return ofInnerClass(node, type, behind);
  const path = classPathOf(type, replaceWith, imports);
  if (isReference) {
    const receiver = path.length > 1 ? dottedExpression(path.slice(0, -1)) : undefined;
    return withFields(node, { receiver, identifier: identifier(path.at(-1)!) });
  }
  if (node.kind !== "KlassType") return dottedExpression(path);
  const { typeArguments: written } = node as K.KlassNamedType;
  const expansion = (): Expansion =>
    new Expansion(replaceWith.declaration, { receiver: undefined, args: new Map(), typeArguments: written }, imports);
  const typeArguments = keepsArguments ? written : (expansion().of(type) as K.KlassNamedType).typeArguments;
  return withFields(withDottedName(node, path), { typeArguments });
}

/** `::old` follows a replacement that only calls another name in the same way. */
function ofReference(
  node: K.KlassCallableReference,
  code: Node,
  { declaration }: ReplaceWith,
  imports: NeededImports,
): Node {
  const parameters = parametersIn(declaration).map((each) => nameOf(each.node));
  const callee = code.kind === "KlassCall" ? code.callee : code;
  const passed =
    code.kind === "KlassCall"
      ? [...code.arguments, ...code.lambdas].map((each) => dottedParts(valueOf(each))?.[0]?.name)
      : [];
  const name = callee.kind === "KlassNavigation" && callee.receiver.kind === "KlassThis" ? callee.selector : callee;
  if (name.kind !== "KlassIdentifier" || passed.join() !== parameters.join())
    throw new Skip("it is a reference, and its replacement is more than another name");
  const isOfOwnClass = keywordOf(declaration) === "constructor" && name.name === node.name;
  if (isOfOwnClass) throw new Skip("it is a reference, which cannot say that it means another constructor");
  imports.addLikely(name.name, isExtension(declaration));
  return withFields(node, { identifier: name.copy({}) });
}

const ARITHMETIC = /^(?:plus|minus|times|div|rem|rangeTo|rangeUntil)$/;

/** The receiver as it is written, and the arguments in the order of the use's. */
function partsOf(node: Node, { whole }: DeprecatedUse): { receiver?: Node; isSafe?: boolean; items: readonly Node[] } {
  if (node.kind === "KlassBinary" && (node.infix || ARITHMETIC.test(node.operatorFunction ?? "")))
    return { receiver: node.left, items: [node.right] };
  if (node.kind === "KlassIndex" && whole.field !== "left") return { receiver: node.receiver, items: node.indices };
  const named = node.kind === "KlassCall" ? node.callee : node;
  const items = node.kind === "KlassCall" ? [...node.arguments, ...node.lambdas] : [];
  if (named.kind === "KlassIdentifier") return { items };
  if (named.kind !== "KlassNavigation") throw new Skip("it is used in a form that has no place for its replacement");
  const written = child(node.kind === "KlassCall" ? child(whole, "callee")! : whole, "receiver")!;
  const isOfPackage = qualifierOf(written)?.status === "package";
  return isOfPackage ? { items } : { receiver: named.receiver, isSafe: named.operator === "?.", items };
}

function assigns(value: Node): boolean {
  let found = false;
  walk(
    value,
    (each) => (found ||= each.kind === "KlassUnary" && /^(?:\+\+|--)$/.test((each as K.KlassUnary).operator)),
  );
  return found;
}

function mayNotRun(path: Path): boolean {
  for (let at: Path | undefined = path; at?.parent; at = at.parentPath)
    if (at.parent.kind === "KlassLambda" || isConditional(at.parent, fieldOf(at)!)) return true;
  return false;
}

/** Code that does something has to run once, and should run when it did. */
function checkEffects(result: Node, values: readonly Node[]): Warning[] {
  const acting = values.filter((value) => hasEffect(value));
  // Beside `++i`, it also matters when `i` is read.
  const ordered = acting.some(assigns) ? values.filter((value) => timesIn([result], value) === 1) : acting;
  const misused = acting.find((value) => timesIn([result], value) !== 1);
  if (misused)
    throw new Skip(`the replacement would ${timesIn([result], misused) === 0 ? "drop" : "repeat"} ${quoted(misused)}`);
  const inOrder: Node[] = [];
  let deferred: Node | undefined;
  walk(result, (each, path) => {
    if (!ordered.includes(each as Node)) return undefined;
    if (acting.includes(each as Node) && mayNotRun(path as Path)) deferred ??= each as Node;
    return inOrder.push(each as Node) && SKIP;
  });
  const moved = deferred ?? ordered.find((value, at) => value !== inOrder[at]);
  return moved
    ? [{ code: "may-change-meaning", message: `the replacement runs ${quoted(moved)} at another time` }]
    : [];
}

/** A `var` among the values that the replacement reads in a lambda of its own, which may run after it has changed. */
function readLater(result: Node, values: readonly Node[], { whole }: DeprecatedUse): Warning[] {
  const deferred = new Set<unknown>();
  walk(result, (each, path) => {
    if (!values.includes(each as Node)) return undefined;
    // What a lambda of the use reads was read later before, too.
    if (isInLambda(path as Path)) walk(each, (node) => (node.kind === "KlassLambda" ? SKIP : deferred.add(node)));
    return SKIP;
  });
  const isVariable = (site: Site): boolean =>
    site.node.kind === "KlassIdentifier" &&
    deferred.has(site.node) &&
    listedTargetsOf(site.file.binder.meaningOf(site)).some((target) => keywordOf(target) === "var");
  const variable = deferred.size > 0 ? [...sitesBelow(whole)].find(isVariable) : undefined;
  return variable
    ? [{ code: "may-change-meaning", message: `the replacement reads ${quoted(variable.node)} at another time` }]
    : [];
}

/** The replacement may be of another class than the declaration, as a `SharedFlow` is for a `BroadcastChannel`. */
function checkResult(code: Node, { whole, replaceWith, candidate }: DeprecatedUse): void {
  const name = namePathOf(rootPath(code));
  const results = (name ? candidatesAt(name, replaceWith.declaration) : []).map((each) => resultOf(each));
  const old = candidate && resultOf(candidate);
  const isOutside = (type: Type, other: Type): boolean =>
    type.is === "class" && other.is === "class" && isSubtype({ ...type, args: [] }, { ...other, args: [] }) === NO;
  if (!old || results.length === 0 || !results.every((type) => isOutside(type, old))) return;
  const expected = whole.file.binder.expectedType(whole, true);
  // A lambda that gives `Unit` may end in any value.
  if (expected?.is !== "class" || builtInName(expected) === "Unit" || isOutside(old, expected)) return;
  if (results.every((type) => isOutside(type, expected)))
    throw new Skip(`the replacement does not give the \`${nameOf(expected.site.node)}\` that is expected here`);
}

function spells(node: Node, name: string): boolean {
  let found = false;
  walk(node, (each) => (found ||= each.kind === "KlassIdentifier" && (each as K.KlassIdentifier).name === name));
  return found;
}

function argumentsByParameter(items: readonly Node[], candidate: Candidate | undefined): Given["args"] {
  const args = new Map<Site | undefined, Node[]>();
  items.forEach((item, index) => addTo(args, candidate?.parameters[index]?.site, item));
  return args;
}

function ofConstruction(use: DeprecatedUse, node: Node, code: Node, imports: NeededImports): Expanded {
  const { candidate, replaceWith } = use;
  const { arguments: items = [], type } = node as Partial<K.KlassAnnotation>;
  if (!candidate?.target || candidate.parameters.length !== items.length)
    throw new Skip("it is not known which parameters take its arguments");
  const own = candidate.target;
  const callees = constructorsCalledBy(code, own, replaceWith, imports);
  const callee = callees.length === 1 ? callees[0] : undefined;
  const isOfOther = callees[0]!.target !== own;
  // The type arguments of an alias are not those of its class.
  const typeArguments = type && type.identifier.name === nameOf(own.node) ? type.typeArguments : [];
  const given: Given = { receiver: undefined, args: argumentsByParameter(items, candidate), typeArguments };
  const expansion = new Expansion(replaceWith.declaration, given, imports);
  const call = expansion.ofConstructorCall(code as K.KlassCall, callee, isOfOther);
  if (isOfOther && call.typeArguments.length !== callees[0]!.signature!.variables.length)
    throw new Skip("the replacement does not give the type arguments that a supertype needs");
  for (const { signature } of callees) if (signature!.declaration) imports.constructors.add(signature!.declaration);
  const values = items.map(valueOf);
  const warnings = [...expansion.warnings, ...checkEffects(call, values), ...readLater(call, values, use)];
  return { node: withCall(node, call, callee, isOfOther), warnings };
}

/** `node` is the use's `whole`, with the uses within it replaced. Throws a `Skip` where that cannot be done. */
export function expand(use: DeprecatedUse, node: Node, imports: NeededImports): Expanded {
  const { name, candidate, replaceWith } = use;
  if (isByName(replaceWith)) return { node: ofClass(use, node, imports), warnings: [] };
  const code = parsedAs(replaceWith.text, "statements");
  if (!code) throw new Skip("its replacement is not one expression");
  if (use.whole === constructionNamedBy(name)) return ofConstruction(use, node, code, imports);
  if (node.kind === "KlassCallableReference")
    return { node: ofReference(node, code, replaceWith, imports), warnings: [] };
  const { field, parent } = use.whole;
  const isAssigned = field === "left" && parent!.node.kind === "KlassAssignment" && parent!.node.operator === "=";
  const newName = isAssigned ? namePathOf(rootPath(code)) : undefined;
  const newTarget = newName && candidateAt(newName, replaceWith.declaration)?.target;
  if (newTarget && keywordOf(newTarget) === "val") throw new Skip("it is assigned to, and its replacement is a `val`");
  checkResult(code, use);
  const { receiver: written, isSafe, items } = partsOf(node, use);
  const unwritten =
    written || name.node.kind !== "KlassIdentifier" || name.field === "selector"
      ? undefined
      : unwrittenReceiverOf(name);
  // It stands in for the receiver until the form of that is settled.
  const marker = buildNode("KlassThis", {});
  const args = argumentsByParameter(items, candidate);
  const typeArguments = node.kind === "KlassCall" ? node.typeArguments : [];
  const given: Given = { receiver: (written ?? unwritten) && marker, args, typeArguments };
  const expansion = new Expansion(replaceWith.declaration, given, imports);
  const plain = expansion.of(code);
  const onWritten = (inner: Node): Node => substituted([inner], (each) => (each === marker ? written : undefined))[0]!;
  // After `?.`, the receiver is run once and first, whatever the replacement does with it.
  const values = [...(written && !isSafe ? [written] : []), ...items.map(valueOf)];
  const result = isSafe ? plain : onWritten(plain);
  const warnings = [...expansion.warnings, ...checkEffects(result, values), ...readLater(result, values, use)];
  if (unwritten) return { node: onImplicitReceiver([plain], marker, unwritten)[0]!, warnings };
  return {
    node: onWritten(
      isSafe ? unlessNull(plain, marker, spells(plain, "it") ? "receiver" : "it", expansion.takesNull) : plain,
    ),
    warnings,
  };
}
