import { originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import { hasModifier } from "../../klass/predicates.js";
import { originalOf } from "../../klass/origins.js";
import { seatOf } from "../lists/seats.js";
import { lineBreaksAt } from "../reusing/trivia.js";
import {
  asPrefix,
  braced,
  bracketed,
  bracketedIfAny,
  child,
  COMMA_LINES,
  COMMAS,
  type Context,
  indented,
  introduced,
  isStatementPlace,
  LINES,
  list,
  optionalIf,
  type Pieces,
  token,
} from "./pieces.js";
import { withPrefix } from "./prefix.js";
import { beforeDot } from "./types.js";

/** Any declaration's fields, for the parts that several keywords share. */
type Any = K.KlassFunction & Omit<K.KlassProperty, "keyword">;

const typed = (node: K.KlassNode): Pieces => introduced("", ":", child(" ", node as Any, "type"));

/** On the same line as an expression, `where` would be an infix call. */
function constrained(node: K.KlassNode, afterExpression = false): Pieces {
  const constraints = list(" ", node as Any, "typeConstraints", COMMAS);
  return (
    constraints && [
      { ...token(afterExpression ? "line" : " ", "where"), indented: true, mustBreak: afterExpression },
      constraints,
    ]
  );
}

const contract = (node: K.KlassFunction | K.KlassAccessor): Pieces =>
  node.contract.length > 0 && [token(" ", "contract"), bracketed(" ", "[]", node, "contract")];

export const initialized = (node: K.KlassNode): Pieces => [
  introduced(" ", "=", child(" ", node as Any, "initializer")),
  introduced(" ", "by", child(" ", node as Any, "delegate")),
];

export const supertypes = (node: K.KlassClass | K.KlassObjectLiteral): Pieces =>
  introduced(" ", ":", list(" ", node, "inheritance", COMMAS));

function comesAfter(a: K.KlassNode | undefined, b: K.KlassNode | undefined): boolean {
  return a !== undefined && b !== undefined && (originOf(a)?.start ?? 0) > (originOf(b)?.start ?? Infinity);
}

function functionParts(node: K.KlassFunction): Pieces {
  // The compiler's parser also takes `fun f<T>()`, and a contract after `where`.
  const original: Partial<K.KlassFunction> = originOf(node) ? originalOf(node) : {};
  const late = comesAfter(original.typeParameters?.[0], original.identifier ?? original.receiverType);
  const clauses = [contract(node), constrained(node)];
  const typeParameters = node.typeParameters.length > 0 && bracketed(late ? "" : " ", "<>", node, "typeParameters");
  return [
    token(" ", "fun", "keyword"),
    !late && typeParameters,
    beforeDot(" ", node, "receiverType"),
    child(node.receiverType ? "" : " ", node, "identifier"),
    late && typeParameters,
    bracketed("", "()", node, "parameters"),
    typed(node),
    comesAfter(original.contract?.[0], original.typeConstraints?.[0]) ? clauses.reverse() : clauses,
    child(" ", node, "body"),
  ];
}

const hasPrefix = (node: K.KlassDeclaration): boolean =>
  node.annotations.length + node.modifiers.length + node.contextParameters.length > 0;

function parts(node: K.KlassDeclaration, { field }: Context): Pieces {
  const keyword = token(" ", node.keyword, "keyword");
  switch (node.keyword) {
    case "class":
    case "interface":
    case "object":
    case "companion object":
      return [
        node.keyword === "companion object"
          ? [asPrefix(token(" ", "companion")), { ...keyword, text: "object" }]
          : keyword,
        child(" ", node, "identifier"),
        bracketedIfAny("", "<>", node, "typeParameters"),
        child(node.primaryConstructor && hasPrefix(node.primaryConstructor) ? " " : "", node, "primaryConstructor"),
        [
          supertypes(node),
          constrained(node, node.inheritance.at(-1)?.delegate !== undefined),
          child(" ", node, "body"),
        ],
      ];
    case "companion":
    case "init":
      return [keyword, child(" ", node, "body")];
    case "enum entry":
      return [child(" ", node, "identifier"), bracketedIfAny("", "()", node, "arguments"), child(" ", node, "body")];
    case "fun":
      return functionParts(node);
    case "val":
    case "var":
      return [
        [keyword, bracketedIfAny(" ", "<>", node, "typeParameters"), beforeDot(" ", node, "receiverType")],
        [child(node.receiverType ? "" : " ", node, "identifier"), child(" ", node, "destructuring")],
        [typed(node), constrained(node), initialized(node), indented(list("line", node, "accessors", LINES))],
      ];
    case "get":
    case "set":
      return [
        keyword,
        node.body && [bracketed("", "()", node, "parameters"), typed(node), contract(node), child(" ", node, "body")],
      ];
    case "field":
      return [keyword, typed(node), initialized(node)];
    case "constructor":
      return [
        asPrefix(optionalIf(field === "primaryConstructor" && !hasPrefix(node), keyword)),
        [
          bracketed("", "()", node, "parameters"),
          introduced(" ", ":", child(" ", node, "delegation")),
          child(" ", node, "body"),
        ],
      ];
    case "parameter":
      if (!node.identifier && !node.destructuring) return child(" ", node, "type");
      return [child(" ", node, "identifier"), child(" ", node, "destructuring"), typed(node), initialized(node)];
    case "typealias":
      return [
        keyword,
        child(" ", node, "identifier"),
        bracketedIfAny("", "<>", node, "typeParameters"),
        introduced(" ", "=", child(" ", node, "type")),
      ];
  }
}

export function declarationLayout(node: K.KlassDeclaration, context: Context): Pieces {
  const { parent, field } = context;
  const ownLine = !parent || field === "members" || isStatementPlace(context);
  const opensParenthesis = node.keyword === "parameter" && node.destructuring !== undefined;
  return withPrefix(node, context, parts(node, context), { ownLine, opensParenthesis });
}

const isEnumEntry = (node: K.KlassMember): boolean => node.kind === "KlassDeclaration" && node.keyword === "enum entry";

/** After such entries, the `;` takes a line of its own. */
function endsLineInComma(body: K.KlassNode | undefined): boolean {
  const last = (body as K.KlassClassBody | undefined)?.members.findLast(isEnumEntry);
  const seat = last && seatOf(last, ",");
  return seat?.separator !== undefined && lineBreaksAt(seat.source, seat.end, 1) > 0;
}

export function classBodyLayout(node: K.KlassClassBody, { parent, original }: Context): Pieces {
  const entries = node.members.filter(isEnumEntry);
  const others = node.members.filter((member) => !isEnumEntry(member));
  const isEnum = entries.length > 0 || (parent?.kind === "KlassDeclaration" && hasModifier(parent, "enum"));
  return braced([
    entries.length > 0 && {
      key: "entries",
      lead: "line",
      field: "members",
      items: entries,
      ...COMMA_LINES,
      trailingComma: others.length === 0,
    },
    isEnum &&
      optionalIf(others.length === 0, token(entries.length > 0 && !endsLineInComma(original) ? "" : "line", ";")),
    others.length > 0 && { key: "members", lead: isEnum ? "blank" : "line", field: "members", items: others, ...LINES },
  ]);
}

/** Where a Gradle script has imports below `plugins {}`: all its imports and statements, with those blocks where they were. */
function withLateImports(node: K.KlassFile): K.KlassNode[] | undefined {
  const original = originalOf(node);
  const [imports, statements] = [[...node.importList.entries], [...node.statements]];
  if (!comesAfter(original.importList.entries.at(-1), original.statements[0])) return undefined;
  const isAboveAnImport = (statement: K.KlassNode | undefined): boolean =>
    statement !== undefined &&
    original.statements.includes(originalOf(statement) as K.KlassStatement) &&
    comesAfter(original.importList.entries.at(-1), statement);
  const items: K.KlassNode[] = [];
  while (isAboveAnImport(statements[0])) {
    const above = imports.findLastIndex((entry) => comesAfter(statements[0], entry)) + 1;
    items.push(...imports.splice(0, above), statements.shift()!);
  }
  return items.length + imports.length + statements.length > 0 ? [...items, ...imports, ...statements] : undefined;
}

export function fileLayout(node: K.KlassFile): Pieces {
  const { entries } = node.importList;
  const mixed = withLateImports(node);
  return [
    node.shebang !== undefined && token("", node.shebang, "shebang"),
    node.annotations.map((annotation) => ({
      key: originalOf(annotation),
      lead: "line",
      field: "annotations",
      node: annotation,
    })),
    node.packageHeader.path.length > 0 && child("blank", node, "packageHeader"),
    !mixed && entries.length > 0 && { key: "imports", lead: "blank", field: "entries", items: entries, ...LINES },
    mixed
      ? { key: "statements", lead: "blank", field: "statements", items: mixed, ...LINES }
      : list("blank", node, "statements", LINES),
    token("line", "", "end"),
  ];
}
