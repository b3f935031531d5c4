// A node's own text: its source, its source patched, or its layout printed.
import { originOf } from "../core/ast.js";
import { type Span, spanText } from "../core/source.js";
import type * as K from "../klass/nodes.js";
import { originalOf } from "../klass/origins.js";
import { shapeOf } from "../klass/shape.js";
import { newLinkSteps } from "./reusing/chains.js";
import type { CommentPrinter } from "./comments/comments.js";
import { type Frame, leadOf, shiftOf } from "./frame.js";
import { layoutOf } from "./layout/index.js";
import type { Piece } from "./layout/pieces.js";
import { isBracketedAnnotation, locate } from "./reusing/locate.js";
import type { Output } from "./output.js";
import { Patch } from "./reusing/patch.js";
import { printPieces } from "./printer.js";
import { withRoom } from "./reusing/room.js";
import { code, type NodeStep, shiftIndent, type Step } from "./steps.js";
import { stringSteps } from "./guards/strings.js";
import { startsLine } from "./reusing/trivia.js";

/** What all the nodes of one writing share. */
export interface Writing extends Omit<Frame, "node" | "indent" | "shift"> {
  readonly output: Output;
  readonly comments: CommentPrinter;
}

/** Some text is right in one place only, such as an entry of `@[A B]`, which has no `@`. */
function sourceFits({ node, parent, home, field, reprint }: NodeStep): boolean {
  if (reprint) return false;
  if (node.kind === "KlassBlock") return node.expressionBody === originalOf(node).expressionBody;
  const isConstructor = node.kind === "KlassDeclaration" && node.keyword === "constructor";
  if (isConstructor && !home) return field !== "members" || !spanText(originOf(node)!).startsWith("(");
  return (home !== undefined && parent !== undefined) || !isBracketedAnnotation(node);
}

/** A `{` can stand on a wrapped line, so a `}` that starts its line says better how deep the block is. */
function closerOnItsLine({ source, start, end }: Span): number | undefined {
  const isBlock = source.text[start] === "{" && source.text[end - 1] === "}";
  return isBlock && startsLine({ source, start: end - 1 }) ? end - 1 : undefined;
}

function frameFor({ node, home, parent }: NodeStep, origin: Span | undefined, writing: Writing): Frame {
  const { indent } = writing.output;
  if (!origin) return { ...writing, node, indent, shift: undefined };
  const { source } = origin;
  const closer = closerOnItsLine(origin);
  // The lines of a template hang on wherever the values in it have taken the line in hand.
  const staysInPlace = home && (source === writing.home || !parent);
  const shift = staysInPlace ? home.shift : shiftOf(source, closer ?? origin.start, indent, writing);
  return {
    ...writing,
    node,
    shift,
    indent: closer === undefined ? indent : shiftIndent(source.indentationAt(closer), shift),
  };
}

/** Without source, the comments that end a block or a file have to be printed before its closer. */
function printWithLastComments(pieces: readonly Piece[], frame: Frame, { comments }: Writing): Step[] {
  const { node, indent, style } = frame;
  const closer = pieces.at(-1);
  const isFile = node.kind === "KlassFile";
  if (!closer || !("text" in closer) || !(isFile || (closer.text === "}" && node.kind !== "KlassStringExpression")))
    return printPieces(pieces, frame);
  const close = (): Step[] => {
    const commented = comments.closeBraces(node, isFile ? indent : indent + style.indentUnit);
    return [
      ...(commented || pieces.length > 1 ? leadOf(commented ? { ...closer, lead: "line" } : closer, frame) : []),
      code(closer.text),
    ];
  };
  return [...printPieces(pieces.slice(0, -1), frame), { do: "expand", steps: close }];
}

export function contentOf(step: NodeStep, writing: Writing): Step[] {
  const { node, parent, field } = step;
  const origin = writing.reuse && originOf(node) && sourceFits(step) ? originOf(node) : undefined;
  const frame = frameFor(step, origin, writing);
  if (origin && writing.changes.isUnchanged(node)) return [{ do: "copy", span: origin, shift: frame.shift }];
  if (node.kind === "KlassString") return stringSteps(node, frame, writing.output);
  const link = node.kind === "KlassNavigation" && newLinkSteps(node, frame);
  if (link) return link;

  const original = originalOf(node);
  const located =
    (origin &&
      shapeOf(node)!.childFields.length > 0 &&
      locate(layoutOf(original, { parent, field, original }), origin)) ||
    undefined;
  const pieces = withRoom(layoutOf(node, { parent, field, original: located && original }), located ?? [], frame);
  if (!writing.reuse) return printWithLastComments(pieces, frame, writing);
  if (node.kind !== "KlassCall")
    return located ? new Patch(frame).steps(origin!, located, pieces) : printPieces(pieces, frame);

  // The lines of a call's arguments hang on the line where its callee ends, which may be far down a chain.
  const afterCallee = (): Step[] => {
    const { indent } = writing.output;
    const [callee, ...rest] = located ?? [];
    if (!callee) return printPieces([{ key: "callee", lead: "", text: "" }, ...pieces.slice(1)], { ...frame, indent });
    const shift = shiftOf(callee.source, callee.end, indent, writing);
    return new Patch({ ...frame, indent, shift }).steps(origin!, rest, pieces.slice(1), callee);
  };
  const isAtHome = located && originalOf(node.callee) === (original as K.KlassCall).callee;
  return [
    {
      do: "node",
      node: node.callee,
      parent: node,
      field: "callee",
      home: isAtHome ? { shift: frame.shift } : undefined,
    },
    { do: "expand", steps: afterCallee },
  ];
}
