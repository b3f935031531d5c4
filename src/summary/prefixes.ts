// Labels, annotations and prefix operators, which the grammar lists flat and the summary nests.
import type { AstLike, Origin } from "../core/ast.js";
import type * as K from "../klass/nodes.js";
import { shapes } from "../klass/shapes.js";
import { type Context, spanning, spanOf, textOf, unquote, widen } from "./helpers.js";

type Operation = K.KlassBinary | K.KlassAssignment | K.KlassTypeOperation;

function annotate(span: Origin, annotations: readonly K.KlassAnnotation[], body: K.KlassBody): K.KlassExpression {
  if (body.kind === "KlassDeclaration" || body.kind === "KlassDestructuring") {
    return widen(body, span, { annotations: [...annotations, ...body.annotations] });
  }
  return shapes.annotated.make(span, { annotations, body });
}

/** Wraps `operand`, which ends at `end`, in the raw `label`, `annotation` and `prefixUnaryOperator` nodes before it. */
export function applyPrefixes(
  prefixes: readonly AstLike[],
  operand: K.KlassBody,
  end: number,
  context: Context,
): K.KlassExpression {
  let body = operand;
  for (let index = prefixes.length - 1; index >= 0; index--) {
    const { description } = prefixes[index]!;
    const last = index;
    if (description === "annotation") while (prefixes[index - 1]?.description === "annotation") index--;
    const prefix = prefixes[index]!;
    const span = { ...spanOf(prefix), end };
    if (description === "annotation") {
      const annotations = prefixes.slice(index, last + 1).flatMap((raw) => context.map<K.KlassAnnotation>(raw));
      if (annotations.length > 0) body = annotate(span, annotations, body);
    } else if (description === "label") {
      body = shapes.labeled.make(span, { label: unquote(textOf(prefix.children[0]!)), body });
    } else {
      body = shapes.unary.make(span, {
        operator: textOf(prefix) as K.KlassUnary["operator"],
        operand: body as K.KlassExpression,
      });
    }
  }
  return body as K.KlassExpression;
}

const isOperation = (node: K.KlassBody): node is Operation =>
  node.kind === "KlassBinary" || node.kind === "KlassAssignment" || node.kind === "KlassTypeOperation";

/** The official grammar hangs the prefixes of `@A x + y` on all of it. To the compiler they belong to `x`. */
export function prefixFirstOperand(
  prefixes: readonly AstLike[],
  whole: K.KlassBody,
  raw: AstLike,
  context: Context,
): K.KlassBody {
  if (prefixes.length === 0) return whole;
  const operations: Operation[] = [];
  let operand = whole;
  while (isOperation(operand) && (spanOf(operand) as Origin | undefined)) {
    operations.push(operand);
    operand = operand.kind === "KlassTypeOperation" ? operand.operand : operand.left;
  }
  const end = ((spanOf(operand) as Origin | undefined) ?? spanOf(raw)).end;
  return operations.reduceRight<K.KlassExpression>(
    (left, operation) => {
      const span = spanning(spanOf(prefixes[0]!), operation);
      return operation.kind === "KlassTypeOperation"
        ? widen(operation, span, { operand: left })
        : widen(operation, span, { left });
    },
    applyPrefixes(prefixes, operand, end, context),
  );
}

/** An annotation on a line of its own covers all of the statement. */
export function prefixStatement(node: AstLike, context: Context): readonly K.KlassBody[] {
  const { children } = node;
  const raw = children[children.length - 1]!;
  const prefixes = children.filter((part) => part !== raw && part.kind === "AstNode");
  let leading = prefixes.findIndex(({ description }) => description !== "annotation");
  if (leading < 0) leading = prefixes.length;
  const gap =
    leading === 0
      ? []
      : children.slice(children.indexOf(prefixes[leading - 1]!), children.indexOf(prefixes[leading] ?? raw));
  if (!gap.some(({ description }) => description === "NL")) leading = 0;
  return context.map<K.KlassBody>(raw).map((body) => {
    const inner = prefixFirstOperand(prefixes.slice(leading), body, raw, context);
    return applyPrefixes(prefixes.slice(0, leading), inner, spanOf(node).end, context);
  });
}
