import {
  evaluate,
  type KlassDeclaration,
  type KlassExpression,
  type KlassFile,
  type KlassFunction,
  type KlassLiteral,
  type KlassNode,
  nodeAt,
  type NodePath,
  transform,
  visit,
  write,
} from "../api.js";
import { typeOfWritten } from "../names/scopes/written-types.js";
import { classNameMeant, classifierAt } from "../names/expressions/dotted-names.js";
import { isClassifier, nameOf } from "../names/scopes/declarations.js";
import { importLevels } from "../names/scopes/imports.js";
import { siteOfNode } from "../names/project/references/mentions.js";
import { type Site, YES } from "../names/model.js";
import { variablesOf } from "../names/scopes/class-types.js";
import { isSameType } from "../names/type-terms.js";
import { rootAmong } from "../names/project/files/loose-files.js";

type Path = NodePath<KlassNode, KlassNode>;
type Typed = Extract<KlassDeclaration, { keyword: "fun" | "val" | "var" | "parameter" }>;

const isTyped = (node: KlassNode): node is Typed =>
  node.kind === "KlassDeclaration" &&
  ["fun", "val", "var", "parameter"].includes(node.keyword) &&
  (node as Typed).type !== undefined;

/** The expression that Kotlin would infer the declaration's type from. */
function inferredFrom(node: Typed, parent: KlassNode | undefined): KlassNode | undefined {
  if (parent?.kind === "KlassLoopStatement" && parent.loopType === "for" && parent.variable === node)
    return parent.iterable;
  if (node.keyword === "fun") return node.body?.expressionBody ? node.body.statements[0] : undefined;
  // A parameter needs its type, also one that declares a property. So does a property with a field of another type.
  if (node.keyword === "parameter" || parent?.kind === "KlassDeclaration" || parent?.kind === "KlassCatch")
    return undefined;
  if (parent?.kind === "KlassDestructuring" || node.accessors.some(({ keyword }) => keyword === "field"))
    return undefined;
  return (
    node.initializer ??
    node.delegate ??
    (node.getter?.body?.expressionBody ? node.getter.body.statements[0] : undefined)
  );
}

function literalType(literal: KlassLiteral): string | undefined {
  const value = evaluate(literal);
  if (literal.literalType === "integer") return typeof value === "number" && value < 2 ** 31 ? "Int" : undefined;
  if (literal.literalType === "unsigned") {
    return literal.text.endsWith("L") ? "ULong" : typeof value === "number" && value < 2 ** 32 ? "UInt" : undefined;
  }
  return { long: "Long", float: "Float", double: "Double", character: "Char", boolean: "Boolean", null: undefined }[
    literal.literalType
  ];
}

/** The built-in type that an expression has whatever is expected of it. */
function builtInType(expression: KlassNode): string | undefined {
  let node = expression;
  while (node.kind === "KlassParenthesized") node = node.expression;
  if (node.kind === "KlassString") return "String";
  if (node.kind === "KlassLiteral") return literalType(node);
  if (node.kind === "KlassTypeOperation") return node.operator.endsWith("is") ? "Boolean" : undefined;
  if (
    node.kind !== "KlassUnary" ||
    node.operand.kind !== "KlassLiteral" ||
    (node.operator !== "-" && node.operator !== "+")
  )
    return undefined;
  const type = literalType(node.operand);
  return ["Int", "Long", "Float", "Double"].includes(type ?? "") ? type : undefined;
}

/** `Name()` calls a constructor of the class that is written as the type, and that has no type parameters. */
function constructs(call: Site, type: Site): boolean {
  const written = typeOfWritten(type);
  // Most types are of other files, and then nothing has to be resolved.
  if (written.is !== "class" || written.site.file.isLibrary) return false;
  const [meaning, made] = [call.file.binder.meaningOf(call), call.file.binder.typeOf(call)];
  if (meaning?.status !== "declared" || meaning.target !== written.site) return false;
  const [only, ...others] = meaning.candidates ?? [];
  // A function of that name in another file of the package could take the call, unless the constructor surely does.
  const isSure = others.length === 0 && only?.verdict === YES && only.parameters.length === 0;
  const hasFactory = importLevels(call, nameOf(written.site.node)!).some(({ sites }) => !sites.every(isClassifier));
  return isSure && !hasFactory && variablesOf(written.site).length === 0 && isSameType(made, written) && !made.nullable;
}

function keepsItsType(node: Typed, parent: KlassNode | undefined, file: KlassFile): boolean {
  const type = node.type!;
  const value = inferredFrom(node, parent) as KlassExpression | undefined;
  if (!value || parent?.kind === "KlassLoopStatement" || ("delegate" in node && node.delegate)) return false;
  if (value.kind === "KlassTypeOperation" && value.operator === "as") {
    // A cast may leave out type arguments that are then inferred, so only an identical type will do.
    return write(value.type, { reuseSource: false }) === write(type, { reuseSource: false });
  }
  if (type.form !== "named" || type.annotations.length + type.typeArguments.length > 0) return false;
  const builtIn = builtInType(value);
  if (builtIn === undefined && value.kind !== "KlassCall") return false;
  const written = siteOfNode(rootAmong(file), type)!;
  if (builtIn === undefined) return constructs(siteOfNode(rootAmong(file), value)!, written);
  return classNameMeant(classifierAt(type.name.split("."), written)) === `kotlin.${builtIn}`;
}

/** Without its type, a declaration whose value names it would make inference recursive. */
function mentionsItself(node: Typed): boolean {
  let mentions = false;
  visit(node, {
    KlassIdentifier: (identifier) => (mentions ||= identifier !== node.identifier && identifier.name === node.name),
  });
  return mentions;
}

function isLocalOrPrivate({ modifiers }: Typed, parent: KlassNode | undefined): boolean {
  return (
    parent?.kind === "KlassBlock" ||
    parent?.kind === "KlassLambda" ||
    parent?.kind === "KlassWhen" ||
    modifiers.some(({ name }) => name === "private")
  );
}

/** The innermost declaration whose header holds the offset. */
function declarationAt(file: KlassFile, offset: number): KlassNode | undefined {
  for (let path: Path | undefined = nodeAt(file, offset); path; path = path.parentPath) {
    const { node, parent } = path;
    if (isTyped(node) && parent?.kind !== "KlassType")
      return offset <= node.type!.info.stop.index && inferredFrom(node, parent) ? node : undefined;
  }
  return undefined;
}

/** Whether it is a local or private declaration whose type provably stays the same without being written. */
export const hasRedundantType = (node: KlassNode, parent: KlassNode | undefined, file: KlassFile): node is Typed =>
  isTyped(node) && isLocalOrPrivate(node, parent) && keepsItsType(node, parent, file) && !mentionsItself(node);

export function withRedundantTypes(file: KlassFile): Typed[] {
  const found: Typed[] = [];
  visit(file, { KlassDeclaration: (node, { parent }) => hasRedundantType(node, parent, file) && found.push(node) });
  return found;
}

/**
 * With an offset: removes the type of the property, function or loop variable there, if it has a value to
 * infer one from. Without: removes it from all local and private declarations whose type provably stays the same.
 */
export function removeExplicitType(file: KlassFile, offset?: number): KlassFile {
  const targets = new Set(offset === undefined ? withRedundantTypes(file) : [declarationAt(file, offset)]);
  return transform(file, {
    KlassDeclaration: (node) => targets.has(node) && (node as KlassFunction).copy({ type: undefined }),
  });
}
