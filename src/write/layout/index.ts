import { originOf } from "../../core/ast.js";
import type * as K from "../../klass/nodes.js";
import { slotsOf } from "../../klass/shape.js";
import { originalOf } from "../../klass/origins.js";
import { isPostfix, leftEdge } from "../guards/edges.js";
import { bracketsFor, isInfixCall, isOperation, PARENTHESES } from "../guards/precedence.js";
import { lineBreaksAt } from "../reusing/trivia.js";
import { identifierLayout } from "./identifiers.js";
import { classBodyLayout, declarationLayout, fileLayout, initialized, supertypes } from "./declarations.js";
import {
  asPrefix,
  braced,
  bracketed,
  bracketedIfAny,
  child,
  COMMAS,
  type Context,
  DOTS,
  fitsOnLine,
  flat,
  indented,
  introduced,
  isStatementPlace,
  LINES,
  list,
  optionalIf,
  type Piece,
  type Pieces,
  quoted,
  SPACES,
  token,
} from "./pieces.js";
import { withPrefix } from "./prefix.js";
import { typeLayout, typeOpensParenthesis } from "./types.js";

type Layouts = {
  readonly [Kind in Exclude<K.KlassKind, "KlassString">]: (node: K.NodeOfKind<Kind>, context: Context) => Pieces;
};

const at = (label: string | undefined): string => (label === undefined ? "" : `@${quoted(label)}`);

const parenthesized = (lead: "" | " ", content: Pieces): Pieces => [token(lead, "("), content, token("", ")")];

function lambda(node: K.KlassLambda): Pieces {
  const inline = node.statements.length < 2 && fitsOnLine(node.statements);
  return [
    token("", "{"),
    list(" ", node, "parameters", COMMAS),
    (node.parameters.length > 0 || node.emptyArrow) && token(" ", "->"),
    indented(list(inline ? " " : "line", node, "statements", LINES)),
    token(inline ? " " : "line", "}"),
  ];
}

function block(node: K.KlassBlock): Pieces {
  if (!node.expressionBody) return braced(list("line", node, "statements", LINES));
  if (node.statements.length !== 1)
    throw new TypeError(`an expression body holds one expression, not ${node.statements.length}`);
  return [token("", "="), { key: "expression", lead: " ", field: "statements", node: node.statements[0]! }];
}

function loop(node: K.KlassLoopStatement): Pieces {
  const body = child(" ", node, "body");
  if (node.loopType === "for") {
    return [
      token("", "for"),
      parenthesized(" ", [child("", node, "variable"), token(" ", "in"), child(" ", node, "iterable")]),
      body,
    ];
  }
  const test = [token(" ", "while"), parenthesized(" ", child("", node, "condition"))];
  return node.loopType === "while" ? [test, body] : [token("", "do"), body, test];
}

function annotated(node: K.KlassAnnotated, context: Context): Pieces {
  const wasOperation = originOf(node) !== undefined && isOperation(originalOf(node).body);
  const getsParentheses = (part: K.KlassNode, owner: K.KlassNode | undefined): boolean =>
    owner ? bracketsFor(owner, slotsOf(owner)[0]!.field, part) === PARENTHESES : isOperation(part) && !wasOperation;
  const edge = leftEdge(node.body);
  const opensParenthesis = edge.some(
    (part, index) => part.kind === "KlassParenthesized" || getsParentheses(part, edge[index - 1]),
  );
  // A `!` cannot follow the annotation's name either.
  const first = edge.at(-1)!;
  return withPrefix(node, context, child(" ", node, "body"), {
    ownLine: isStatementPlace(context) || wasOperation,
    opensParenthesis: opensParenthesis || (first.kind === "KlassUnary" && first.operator === "!"),
  });
}

function call(node: K.KlassCall, context: Context): Pieces {
  // Without parentheses, a lambda after another call would be that call's, and one on the next line nobody's.
  const original = context.original as K.KlassCall | undefined;
  const firstLambda = original?.arguments[0] && original.lambdas[0] && originOf(original.lambdas[0]);
  const isAmbiguous =
    (node.callee.kind === "KlassCall" && node.typeArguments.length === 0) ||
    (firstLambda !== undefined && lineBreaksAt(firstLambda.source, firstLambda.start, -1) > 0);
  return [
    child("", node, "callee"),
    bracketedIfAny("", "<>", node, "typeArguments"),
    optionalIf(
      node.arguments.length === 0 && node.lambdas.length > 0 && !isAmbiguous,
      bracketed("", "()", node, "arguments"),
    ),
    list(" ", node, "lambdas", SPACES),
  ];
}

const boundedName = (node: K.KlassTypeParameter | K.KlassTypeConstraint, context: Context): Pieces =>
  withPrefix(node, context, [child("", node, "identifier"), introduced(" ", ":", child(" ", node, "type"))]);

const layouts: Layouts = {
  KlassFile: fileLayout,
  PackageHeader: (node) => introduced("", "package", list(" ", node, "path", DOTS)),
  KlassImportList: (node) => list("", node, "entries", LINES),
  Import: (node) => [
    token("", "import"),
    list(" ", node, "path", DOTS),
    node.star && token("", ".*"),
    introduced(" ", "as", child(" ", node, "alias")),
  ],

  KlassIdentifier: identifierLayout,
  KlassError: ({ text }) => token("", text),
  KlassComment: ({ text }) => token("", text),
  KlassLiteral: ({ text }) => token("", text),
  KlassModifier: ({ name }) => token("", name),
  KlassAnnotation: (node) => [
    token("", node.target === undefined ? "@" : `@${node.target}:`, "@"),
    child("", node, "type"),
    bracketedIfAny("", "()", node, "arguments"),
  ],

  KlassDeclaration: declarationLayout,
  KlassClassBody: classBodyLayout,
  KlassType: typeLayout,
  KlassInheritance: (node, context) =>
    withPrefix(
      node,
      context,
      [
        child("", node, "type"),
        (node.callsConstructor || node.arguments.length > 0) && bracketed("", "()", node, "arguments"),
        initialized(node),
      ],
      { opensParenthesis: typeOpensParenthesis(node.type) },
    ),
  KlassTypeParameter: boundedName,
  KlassTypeConstraint: boundedName,
  KlassDestructuring: (node, context) =>
    withPrefix(node, context, [
      node.binding && asPrefix(token(" ", node.binding, "binding")),
      bracketed(" ", node.positional ? "[]" : "()", node, "entries"),
      initialized(node),
    ]),

  KlassBlock: block,
  KlassLoopStatement: loop,
  KlassAssignment: (node) => [
    child("", node, "left"),
    token(" ", node.operator, "operator"),
    child(" ", node, "right"),
  ],
  KlassJump: (node) => [token("", node.jumpType + at(node.label), "keyword"), child(" ", node, "value")],
  KlassIf: (node) => [
    token("", "if"),
    parenthesized(" ", child("", node, "condition")),
    child(" ", node, "thenBranch"),
    introduced(" ", "else", child(" ", node, "elseBranch")),
  ],
  KlassWhen: (node) => [
    token("", "when"),
    node.subject && parenthesized(" ", child("", node, "subject")),
    braced(list("line", node, "entries", LINES)),
  ],
  KlassWhenEntry: (node) => [
    list("", node, "conditions", COMMAS) ?? token("", "else"),
    introduced(" ", "if", child(" ", node, "guard")),
    introduced(" ", "->", child(" ", node, "body")),
  ],
  KlassWhenCondition: (node) => [
    token("", node.operator, "operator"),
    child(" ", node, "operand"),
    child(" ", node, "type"),
  ],
  KlassTry: (node) => [
    token("", "try"),
    child(" ", node, "body"),
    list(" ", node, "catches", SPACES),
    introduced(" ", "finally", child(" ", node, "finallyBody")),
  ],
  KlassCatch: (node) => [
    token("", "catch"),
    parenthesized(" ", child("", node, "parameter")),
    child(" ", node, "body"),
  ],
  KlassLabeled: (node) => [
    token("", `${quoted(node.label)}@`, "label"),
    child(node.body.kind === "KlassLambda" ? "" : " ", node, "body"),
  ],
  KlassAnnotated: annotated,

  KlassBinary: (node) => {
    const lead = node.operator.startsWith("..") && !isInfixCall(node) ? "" : " ";
    return [
      child("", node, "left"),
      token(lead, isInfixCall(node) ? quoted(node.operator) : node.operator, "operator"),
      child(lead, node, "right"),
    ];
  },
  KlassUnary: (node) =>
    isPostfix(node)
      ? [child("", node, "operand"), token("", node.operator, "postfix")]
      : [asPrefix(token("", node.operator, "prefix")), child("", node, "operand")],
  KlassTypeOperation: (node) => [
    child("", node, "operand"),
    token(" ", node.operator, "operator"),
    child(" ", node, "type"),
  ],
  KlassCall: call,
  KlassArgument: (node) => [
    asPrefix([node.identifier && [child("", node, "identifier"), token(" ", "=")], node.spread && token(" ", "*")]),
    child(node.spread ? "" : " ", node, "value"),
  ],
  KlassTypeApplication: (node) => [child("", node, "operand"), bracketed("", "<>", node, "typeArguments")],
  KlassNavigation: (node) => [
    child("", node, "receiver"),
    token("", node.operator, "operator"),
    child("", node, "selector"),
  ],
  KlassIndex: (node) => [child("", node, "receiver"), bracketed("", "[]", node, "indices")],
  KlassCallableReference: (node) => [
    asPrefix([child("", node, "receiver"), node.nullableReceiver && token("", "?")]),
    token("", "::"),
    child("", node, "identifier") ?? token("", "class"),
  ],
  KlassStringText: ({ text }) => token("", text),
  KlassStringEscape: ({ text }) => token("", text),
  KlassStringExpression: (node, { parent }) => [
    token("", "$".repeat(parent?.kind === "KlassString" ? parent.dollars : 1) + (node.braces ? "{" : ""), "$"),
    child("", node, "expression"),
    node.braces && token("", "}"),
  ],
  KlassCollectionLiteral: (node) => bracketed("", "[]", node, "elements"),
  KlassLambda: lambda,
  KlassObjectLiteral: (node) => [token("", "object"), supertypes(node), child(" ", node, "body")],
  KlassParenthesized: (node) => parenthesized("", child("", node, "expression")),
  KlassThis: ({ label }) => token("", `this${at(label)}`),
  KlassSuper: (node) =>
    node.type
      ? [token("", "super", "keyword"), token("", "<"), child("", node, "type"), token("", `>${at(node.label)}`, ">")]
      : token("", `super${at(node.label)}`, "keyword"),
};

export function layoutOf(node: Exclude<K.KlassNode, K.KlassString>, context: Context): Piece[] {
  return flat((layouts[node.kind] as (node: K.KlassNode, context: Context) => Pieces)(node, context));
}
