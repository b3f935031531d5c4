import type { AstLike } from "../core/ast.js";
import { byDescription, visibleChildren } from "../core/filters.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import { bindingOf, variable } from "./functions.js";
import {
  child,
  type Context,
  flattened,
  has,
  labelOf,
  produce,
  results,
  rules,
  single,
  spanning,
  spanOf,
  textOf,
} from "./helpers.js";
import { statementsIn } from "./on-demand.js";
import { prefixStatement } from "./prefixes.js";

/** The variable of a `for`, `catch` or `when`, which the grammar spells out after the '(' and up to `last`. */
function inlineVariable(
  node: AstLike,
  last: AstLike,
  context: Context,
  initializer?: K.KlassExpression,
): K.KlassParameter | K.KlassProperty {
  const { all, optional } = context;
  const parts = visibleChildren(node);
  const first = parts[parts.findIndex(({ description }) => description === "LPAREN") + 1]!;
  const named = child(node, "variableDeclaration");
  const prefix = [...all(node, "modifiers"), ...all(node, "annotation"), ...(named ? all(named, "annotation") : [])];
  return variable(spanning(spanOf(first), last), bindingOf(node), prefix, {
    identifier: optional(named ?? node, "simpleIdentifier"),
    destructuring: optional(node, "multiVariableDeclaration"),
    type: optional(named ?? node, "type"),
    initializer,
  });
}

function ifExpression(node: AstLike, context: Context): K.KlassIf {
  const branches: (K.KlassBody | undefined)[] = [];
  let branch = 0;
  for (const part of node.children) {
    if (part.description === "ELSE") branch = 1;
    else if (part.description === "controlStructureBody") branches[branch] = context.map<K.KlassBody>(part)[0];
  }
  return shapes.if.make(spanOf(node), {
    condition: context.one(node, "expression"),
    thenBranch: branches[0],
    elseBranch: branches[1],
  });
}

export const statements = rules
  .convert(byDescription("statements", "loopStatement", "whenCondition", "whenGuard", "finallyBlock"), flattened)
  .convert(byDescription("statement", "controlStructureBody"), (node, context) =>
    results(prefixStatement(node, context)),
  )
  .convert(byDescription("block"), (node, context) =>
    produce(shapes.block, node, { statements: statementsIn(node, context) }),
  )
  .convert(byDescription("forStatement"), (node, context) => {
    const last = child(node, "type") ?? child(node, "variableDeclaration") ?? child(node, "multiVariableDeclaration")!;
    return produce(shapes.forLoop, node, {
      loopType: "for",
      variable: inlineVariable(node, last, context),
      iterable: context.one(node, "expression"),
      body: context.optional(node, "controlStructureBody"),
    });
  })
  .convert(byDescription("whileStatement"), (node, { one, optional }) =>
    produce(shapes.whileLoop, node, {
      loopType: "while",
      condition: one(node, "expression"),
      body: optional(node, "controlStructureBody"),
    }),
  )
  .convert(byDescription("doWhileStatement"), (node, { one, optional }) =>
    produce(shapes.doWhileLoop, node, {
      loopType: "doWhile",
      body: optional(node, "controlStructureBody"),
      condition: one(node, "expression"),
    }),
  )
  .convert(byDescription("ifExpression"), (node, context) => results([ifExpression(node, context)]))
  .convert(byDescription("whenExpression"), (node, context) =>
    produce(shapes.when, node, {
      subject: context.optional(node, "whenSubject"),
      entries: node.children.flatMap((part) =>
        part.description === "whenEntry" || part.description === "unparsed" ? context.map<K.KlassWhenEntry>(part) : [],
      ),
    }),
  )
  .convert(byDescription("whenSubject"), (node, context) => {
    const value = child(node, "expression")!;
    return results([
      has(node, "VAL") ? inlineVariable(node, value, context, single(value, context)) : single(value, context),
    ]);
  })
  .convert(byDescription("whenEntry"), (node, { all, one, optional }) =>
    produce(shapes.whenEntry, node, {
      conditions: all(node, "whenCondition"),
      guard: optional(node, "whenGuard"),
      body: one(node, "controlStructureBody"),
    }),
  )
  .convert(byDescription("rangeTest", "typeTest"), (node, { optional }) =>
    produce(shapes.whenCondition, node, {
      operator: textOf(node.children[0]!) as K.KlassWhenCondition["operator"],
      operand: optional(node, "expression"),
      type: optional(node, "type"),
    }),
  )
  .convert(byDescription("tryExpression"), (node, { all, one, optional }) =>
    produce(shapes.try, node, {
      body: one(node, "block"),
      catches: all(node, "catchBlock"),
      finallyBody: optional(node, "finallyBlock"),
    }),
  )
  .convert(byDescription("catchBlock"), (node, context) => {
    const last = child(node, "expression") ?? child(node, "type")!;
    return produce(shapes.catch, node, {
      parameter: inlineVariable(node, last, context, context.optional(node, "expression")),
      body: context.one(node, "block"),
    });
  })
  .convert(byDescription("jumpExpression"), (node, { optional }) => {
    const keyword = node.children[0]!;
    return produce(shapes.jump, node, {
      jumpType: textOf(keyword).split("@", 1)[0] as K.KlassJump["jumpType"],
      label: labelOf(keyword),
      value: optional(node, "expression"),
    });
  })
  .unwrap("statement", "controlStructureBody", "loopStatement", "whenCondition");
