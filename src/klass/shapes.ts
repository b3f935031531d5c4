// The one table of summary nodes. Children, copying, JSON, printing, visiting and selectors all read it.
import { NO_NODES } from "../core/ast.js";
import { describeDeclaration, describeImport, excerpt, typeText } from "./describe.js";
import { FLAG, LIST, matching, NODE, oneOf, optional, OPTIONAL_NODE, OPTIONAL_TEXT, TEXT } from "./fields.js";
import { commentTypeOf, isOneComment, readComment } from "./kdoc.js";
import type * as K from "./nodes.js";
import { buildNode, Shape, type ShapeDefinition } from "./shape.js";
import * as short from "./shorthands.js";
import { assignmentFunctions, binaryFunctions, literalTypeOf, modifierGroups, unaryFunctions } from "./vocabulary.js";

/** Anything that fits between backticks. */
const NAME = matching(/^[^`\r\n]+$/);
const LABEL = optional(NAME);
const LITERAL =
  /^(?:null|true|false|'(?:[^'\\\r\n]|\\.)*'|0[xb][\da-f_]*u?l?|\d[\d_]*u?l?|(?:\d[\d_]*)?\.?\d[\d_]*(?:e[+-]?[\d_]*)?f?)$/i;
const TARGETS = ["all", "delegate", "field", "file", "get", "param", "property", "receiver", "set", "setparam"];

/** A shape that is described as `Kind(detail)`, or by its kind alone where there is no detail. */
function shape<Node extends K.KlassNode>(
  kind: Node["kind"],
  fields: ShapeDefinition<Node>["fields"],
  detail?: (node: Node) => string | undefined | false,
  more?: Omit<ShapeDefinition<Node>, "fields">,
): Shape<Node> {
  const describe = (node: Node): string => {
    const text = detail?.(node);
    return text ? `${kind}(${text})` : kind;
  };
  return new Shape<Node>(kind, { fields, describe, ...more });
}

function declaration<Node extends K.KlassDeclaration>(
  keywords: Node["keyword"][],
  fields: ShapeDefinition<Node>["fields"],
  shorthands?: ShapeDefinition<Node>["shorthands"],
): Shape<Node> {
  const prefix = { keyword: oneOf(...keywords), annotations: LIST, contextParameters: LIST, modifiers: LIST };
  return new Shape("KlassDeclaration", {
    fields: { ...prefix, ...fields },
    shorthands: { name: short.nameIn<K.KlassDeclaration>("identifier"), doc: short.doc, ...shorthands },
    describe: describeDeclaration,
    spelled: ["identifier", "receiverType", "type"],
    anyOrder: true,
  } as ShapeDefinition<Node>);
}

function type<Node extends K.KlassType>(
  form: Node["form"],
  fields: ShapeDefinition<Node>["fields"],
  shorthands?: ShapeDefinition<Node>["shorthands"],
): Shape<Node> {
  return new Shape("KlassType", {
    fields: { form: oneOf(form), annotations: LIST, modifiers: LIST, ...fields },
    shorthands: { variance: short.variance, ...shorthands },
    describe: (node: Node) => `KlassType(${typeText(node)})`,
    spelled: ["modifiers", ...Object.keys(fields)],
    anyOrder: true,
  } as ShapeDefinition<Node>);
}

const loop = <Node extends K.KlassLoopStatement>(fields: ShapeDefinition<Node>["fields"]): Shape<Node> =>
  shape<Node>("KlassLoopStatement", fields, ({ loopType }) => loopType);

const operator = (node: { readonly operator: string }): string => node.operator;
const atLabel = ({ label }: { readonly label: string | undefined }): string => (label === undefined ? "" : `@${label}`);
const empty = (kind: K.KlassKind): typeof NODE => ({ ...NODE, create: () => buildNode(kind, {}) });

export const shapes = {
  file: shape<K.KlassFile>(
    "KlassFile",
    {
      filename: OPTIONAL_TEXT,
      shebang: optional(matching(/^#![^\r\n]*$/)),
      annotations: LIST,
      packageHeader: empty("PackageHeader"),
      importList: empty("KlassImportList"),
      statements: LIST,
    },
    undefined,
    {
      shorthands: {
        declarations: short.only("KlassDeclaration", "statements"),
        imports: short.fileImports,
        diagnostics: { get: () => NO_NODES },
      },
      anyOrder: true,
    },
  ),
  packageHeader: shape<K.PackageHeader>("PackageHeader", { path: LIST }, undefined, {
    describe: ({ name }) => `PackageHeader(${name})`,
    shorthands: { name: short.dottedPath },
    spelled: ["path"],
  }),
  importList: shape<K.KlassImportList>("KlassImportList", { entries: LIST }, undefined, {
    describe: () => "importList",
    shorthands: { imports: short.only("Import", "entries") },
  }),
  import: shape<K.Import>("Import", { path: LIST, star: FLAG, alias: OPTIONAL_NODE }, undefined, {
    describe: describeImport,
    shorthands: { name: short.importedName },
    spelled: ["path", "alias"],
  }),

  identifier: shape<K.KlassIdentifier>("KlassIdentifier", { name: NAME }, ({ name }) => name),
  error: shape<K.KlassError>("KlassError", { text: TEXT }, ({ text }) => excerpt(text)),
  comment: shape<K.KlassComment>(
    "KlassComment",
    { text: matching({ test: isOneComment }), placement: optional(oneOf("before", "inside", "after"), "before") },
    ({ text }) => excerpt(text),
    {
      shorthands: {
        commentType: { get: ({ text }) => commentTypeOf(text), inJson: true },
        content: { get: ({ text }) => readComment(text).content },
        tags: { get: ({ text }) => readComment(text).tags },
      },
    },
  ),
  modifier: shape<K.KlassModifier>(
    "KlassModifier",
    { name: oneOf(...modifierGroups.keys()) },
    ({ name, group }) => `${name}, ${group}`,
    { shorthands: { group: { get: ({ name }) => modifierGroups.get(name), inJson: true } } },
  ),
  annotation: shape<K.KlassAnnotation>(
    "KlassAnnotation",
    { target: optional(oneOf(...TARGETS)), type: NODE, arguments: LIST },
    (node) => typeText(node.type),
    { shorthands: { name: short.annotationName }, spelled: ["type"] },
  ),

  classDeclaration: declaration<K.KlassClass>(
    ["class", "interface", "object", "companion object"],
    {
      identifier: OPTIONAL_NODE,
      typeParameters: LIST,
      primaryConstructor: OPTIONAL_NODE,
      inheritance: LIST,
      typeConstraints: LIST,
      body: OPTIONAL_NODE,
    },
    { members: short.members, parameters: short.constructorParameters },
  ),
  companionBlock: declaration<K.KlassCompanionBlock>(
    ["companion"],
    { body: empty("KlassClassBody") },
    { members: short.members },
  ),
  enumEntry: declaration<K.KlassEnumEntry>(
    ["enum entry"],
    { identifier: NODE, arguments: LIST, body: OPTIONAL_NODE },
    { members: short.members },
  ),
  function: declaration<K.KlassFunction>(["fun"], {
    typeParameters: LIST,
    receiverType: OPTIONAL_NODE,
    identifier: OPTIONAL_NODE,
    parameters: LIST,
    type: OPTIONAL_NODE,
    contract: LIST,
    typeConstraints: LIST,
    body: OPTIONAL_NODE,
  }),
  property: declaration<K.KlassProperty>(
    ["val", "var"],
    {
      typeParameters: LIST,
      receiverType: OPTIONAL_NODE,
      identifier: OPTIONAL_NODE,
      destructuring: OPTIONAL_NODE,
      type: OPTIONAL_NODE,
      typeConstraints: LIST,
      initializer: OPTIONAL_NODE,
      delegate: OPTIONAL_NODE,
      accessors: LIST,
    },
    { getter: short.accessor("get"), setter: short.accessor("set") },
  ),
  accessor: declaration<K.KlassAccessor>(["get", "set"], {
    parameters: LIST,
    type: OPTIONAL_NODE,
    contract: LIST,
    body: OPTIONAL_NODE,
  }),
  backingField: declaration<K.KlassBackingField>(["field"], { type: OPTIONAL_NODE, initializer: OPTIONAL_NODE }),
  constructorDeclaration: declaration<K.KlassConstructor>(["constructor"], {
    parameters: LIST,
    delegation: OPTIONAL_NODE,
    body: OPTIONAL_NODE,
  }),
  initializer: declaration<K.KlassInitializer>(["init"], { body: empty("KlassBlock") }),
  parameter: declaration<K.KlassParameter>(["parameter"], {
    identifier: OPTIONAL_NODE,
    destructuring: OPTIONAL_NODE,
    type: OPTIONAL_NODE,
    initializer: OPTIONAL_NODE,
  }),
  typeAlias: declaration<K.KlassTypeAlias>(["typealias"], { identifier: NODE, typeParameters: LIST, type: NODE }),

  classBody: shape<K.KlassClassBody>("KlassClassBody", { members: LIST }, undefined, { describe: () => "classBody" }),
  inheritance: shape<K.KlassInheritance>(
    "KlassInheritance",
    { annotations: LIST, type: NODE, callsConstructor: FLAG, arguments: LIST, delegate: OPTIONAL_NODE },
    (node) => typeText(node.type) + (node.callsConstructor || node.arguments.length > 0 ? "()" : ""),
    { spelled: ["type"] },
  ),
  typeParameter: shape<K.KlassTypeParameter>(
    "KlassTypeParameter",
    { annotations: LIST, modifiers: LIST, identifier: NODE, type: OPTIONAL_NODE },
    (node) => (node.type ? `${node.name} : ${typeText(node.type)}` : node.name),
    { shorthands: { name: short.nameIn("identifier") }, spelled: ["identifier", "type"], anyOrder: true },
  ),
  typeConstraint: shape<K.KlassTypeConstraint>(
    "KlassTypeConstraint",
    { annotations: LIST, identifier: NODE, type: NODE },
    (node) => `${node.name} : ${typeText(node.type)}`,
    { shorthands: { name: short.nameIn("identifier") }, spelled: ["identifier", "type"] },
  ),
  destructuring: shape<K.KlassDestructuring>(
    "KlassDestructuring",
    {
      annotations: LIST,
      modifiers: LIST,
      binding: optional(oneOf("val", "var")),
      positional: FLAG,
      entries: LIST,
      initializer: OPTIONAL_NODE,
      delegate: OPTIONAL_NODE,
    },
    ({ binding, positional }) => [binding, positional && "positional"].filter(Boolean).join(" "),
    { anyOrder: true },
  ),

  namedType: type<K.KlassNamedType>(
    "named",
    { qualifier: OPTIONAL_NODE, identifier: NODE, typeArguments: LIST },
    { name: short.dottedType },
  ),
  functionType: type<K.KlassFunctionType>("function", {
    contextParameters: LIST,
    receiverType: OPTIONAL_NODE,
    parameters: LIST,
    returnType: NODE,
  }),
  nullableType: type<K.KlassNullableType>("nullable", { type: NODE }),
  parenthesizedType: type<K.KlassParenthesizedType>("parenthesized", { type: NODE }),
  intersectionType: type<K.KlassIntersectionType>("intersection", { left: NODE, right: NODE }),
  dynamicType: type<K.KlassDynamicType>("dynamic", {}),
  starProjection: type<K.KlassStarProjection>("star", {}),

  block: shape<K.KlassBlock>(
    "KlassBlock",
    { expressionBody: FLAG, statements: LIST },
    (node) => node.expressionBody && "=",
  ),
  forLoop: loop<K.KlassForLoop>({ loopType: oneOf("for"), variable: NODE, iterable: NODE, body: OPTIONAL_NODE }),
  whileLoop: loop<K.KlassWhileLoop>({ loopType: oneOf("while"), condition: NODE, body: OPTIONAL_NODE }),
  doWhileLoop: loop<K.KlassWhileLoop>({ loopType: oneOf("doWhile"), body: OPTIONAL_NODE, condition: NODE }),
  assignment: shape<K.KlassAssignment>(
    "KlassAssignment",
    { left: NODE, operator: optional(oneOf(...assignmentFunctions.keys()), "="), right: NODE },
    operator,
    {
      shorthands: {
        operatorFunction: {
          get: (node) =>
            assignmentFunctions.get(node.operator) ?? (node.left.kind === "KlassIndex" ? "set" : undefined),
        },
      },
    },
  ),
  jump: shape<K.KlassJump>(
    "KlassJump",
    { jumpType: oneOf("return", "throw", "break", "continue"), label: LABEL, value: OPTIONAL_NODE },
    (node) => node.jumpType + atLabel(node),
  ),
  if: shape<K.KlassIf>("KlassIf", { condition: NODE, thenBranch: OPTIONAL_NODE, elseBranch: OPTIONAL_NODE }),
  when: shape<K.KlassWhen>("KlassWhen", { subject: OPTIONAL_NODE, entries: LIST }),
  whenEntry: shape<K.KlassWhenEntry>(
    "KlassWhenEntry",
    { conditions: LIST, guard: OPTIONAL_NODE, body: NODE },
    ({ conditions, guard }) => [conditions.length === 0 && "else", guard && "if"].filter(Boolean).join(" "),
  ),
  whenCondition: shape<K.KlassWhenCondition>(
    "KlassWhenCondition",
    { operator: oneOf("in", "!in", "is", "!is"), operand: OPTIONAL_NODE, type: OPTIONAL_NODE },
    operator,
    { shorthands: { operatorFunction: { get: (node) => binaryFunctions.get(node.operator) } } },
  ),
  try: shape<K.KlassTry>("KlassTry", { body: NODE, catches: LIST, finallyBody: OPTIONAL_NODE }),
  catch: shape<K.KlassCatch>("KlassCatch", { parameter: NODE, body: NODE }),
  labeled: shape<K.KlassLabeled>("KlassLabeled", { label: NAME, body: NODE }, ({ label }) => label),
  annotated: shape<K.KlassAnnotated>("KlassAnnotated", { annotations: LIST, body: NODE }),

  binary: shape<K.KlassBinary>("KlassBinary", { left: NODE, operator: NAME, infix: FLAG, right: NODE }, operator, {
    shorthands: {
      operatorFunction: { get: (node) => (node.infix ? node.operator : binaryFunctions.get(node.operator)) },
    },
  }),
  unary: shape<K.KlassUnary>(
    "KlassUnary",
    { operator: oneOf(...unaryFunctions.keys()), postfix: FLAG, operand: NODE },
    (node) => (node.postfix && node.operator !== "!!" ? `postfix ${node.operator}` : node.operator),
    { shorthands: { operatorFunction: { get: (node) => unaryFunctions.get(node.operator) } } },
  ),
  typeOperation: shape<K.KlassTypeOperation>(
    "KlassTypeOperation",
    { operand: NODE, operator: oneOf("is", "!is", "as", "as?"), type: NODE },
    operator,
  ),
  call: shape<K.KlassCall>(
    "KlassCall",
    { callee: NODE, typeArguments: LIST, arguments: LIST, lambdas: LIST },
    ({ name }) => name,
    {
      shorthands: { name: short.calleeName },
      spelled: ["callee"],
    },
  ),
  argument: shape<K.KlassArgument>(
    "KlassArgument",
    { identifier: OPTIONAL_NODE, spread: FLAG, value: NODE },
    ({ name, spread }) => [name, spread && "*"].filter(Boolean).join(" "),
    { shorthands: { name: short.nameIn("identifier") }, spelled: ["identifier"] },
  ),
  typeApplication: shape<K.KlassTypeApplication>("KlassTypeApplication", { operand: NODE, typeArguments: LIST }),
  navigation: shape<K.KlassNavigation>(
    "KlassNavigation",
    { receiver: NODE, operator: optional(oneOf(".", "?."), "."), selector: NODE },
    (node) => node.operator + (node.name ?? ""),
    { shorthands: { name: short.nameIn("selector") }, spelled: ["selector"] },
  ),
  index: shape<K.KlassIndex>("KlassIndex", { receiver: NODE, indices: LIST }, undefined, {
    shorthands: { operatorFunction: { get: () => "get" } },
  }),
  callableReference: shape<K.KlassCallableReference>(
    "KlassCallableReference",
    { receiver: OPTIONAL_NODE, nullableReceiver: FLAG, identifier: OPTIONAL_NODE },
    ({ nullableReceiver, name }) => `${nullableReceiver ? "?" : ""}::${name ?? "class"}`,
    { shorthands: { name: short.nameIn("identifier") }, spelled: ["identifier"] },
  ),
  string: shape<K.KlassString>(
    "KlassString",
    { raw: FLAG, dollars: optional(matching(/^[1-9]\d*$/), 1), components: LIST },
    ({ raw, dollars }) => [raw && "raw", dollars > 1 && "$".repeat(dollars)].filter(Boolean).join(" "),
  ),
  stringText: shape<K.KlassStringText>("KlassStringText", { text: TEXT }, ({ text }) => JSON.stringify(text)),
  stringEscape: shape<K.KlassStringEscape>(
    "KlassStringEscape",
    { text: matching(/^\\(?:u[\da-fA-F]{4}|.)$/u) },
    ({ text }) => text,
  ),
  stringExpression: shape<K.KlassStringExpression>("KlassStringExpression", { braces: FLAG, expression: NODE }),
  literal: shape<K.KlassLiteral>("KlassLiteral", { text: matching(LITERAL) }, ({ text }) => text, {
    shorthands: { literalType: { get: ({ text }) => literalTypeOf(text), inJson: true } },
  }),
  collectionLiteral: shape<K.KlassCollectionLiteral>("KlassCollectionLiteral", { elements: LIST }),
  lambda: shape<K.KlassLambda>(
    "KlassLambda",
    { parameters: LIST, emptyArrow: FLAG, statements: LIST },
    ({ emptyArrow, parameters }) => emptyArrow && parameters.length === 0 && "->",
  ),
  objectLiteral: shape<K.KlassObjectLiteral>(
    "KlassObjectLiteral",
    { inheritance: LIST, body: empty("KlassClassBody") },
    undefined,
    {
      shorthands: { members: short.members },
    },
  ),
  parenthesized: shape<K.KlassParenthesized>("KlassParenthesized", { expression: NODE }),
  this: shape<K.KlassThis>("KlassThis", { label: LABEL }, atLabel),
  super: shape<K.KlassSuper>("KlassSuper", { type: OPTIONAL_NODE, label: LABEL }, atLabel),
};
