// A new link in a chain of calls gets a line of its own if the links beside it have one.
import { originOf } from "../../core/ast.js";
import type { Span } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { originalOf } from "../../klass/origins.js";
import { type Frame, shiftOf } from "../frame.js";
import { code, shiftIndent, type Step } from "../steps.js";
import { breaksBeforeNextToken, skipTrailingComments, visibleToken } from "./trivia.js";

/** How many new links in a row are looked through. */
const REACH = 50;

/** From the node's start to the `.` or `?.` after it in its source, if that is on another line. */
function lineBreakAfter(node: K.KlassNode): Span | undefined {
  const span = originOf(node);
  if (!span || !breaksBeforeNextToken(span.source, span.end)) return undefined;
  const end = span.source.tokenStarts[visibleToken(span.source, span.source.tokenAt(span.end))]!;
  return /^\??\.(?!\.)/.test(span.source.text.slice(end, end + 3)) ? { ...span, end } : undefined;
}

function nearestLineBreak(receiver: K.KlassNode, { home }: Frame): Span | undefined {
  let node = receiver;
  for (let links = 0; links < REACH; links++) {
    const isOld = originOf(node)?.source === home;
    const found = isOld && lineBreakAfter(node);
    if (found) return found;
    if (node.kind === "KlassNavigation" && isOld) return lineBreakAfter(originalOf(node).receiver);
    if (node.kind === "KlassNavigation") node = node.receiver;
    else if (node.kind === "KlassCall") node = node.callee;
    else if (node.kind === "KlassUnary" && node.postfix) node = node.operand;
    else break;
  }
  return undefined;
}

/** Undefined unless the node is such a link, and its author has not laid it out. */
export function newLinkSteps(node: K.KlassNavigation, frame: Frame): Step[] | undefined {
  const { receiver, operator, selector } = node;
  const isLaidOut =
    originOf(node) && (originOf(node)!.source === frame.home || lineBreakAfter(originalOf(node).receiver));
  const model = frame.home && !isLaidOut && nearestLineBreak(receiver, frame);
  if (!model) return undefined;
  const { source } = model;
  const steps: Step[] = [{ do: "node", node: receiver, parent: node, field: "receiver" }];
  const own = frame.changes.survey.vacated.has(originalOf(receiver)) && lineBreakAfter(receiver);
  if (own) {
    const { end } = originOf(receiver)!;
    steps.push({
      do: "copy",
      span: { ...own, start: end, end: skipTrailingComments(own.source, end, own.end) },
      shift: undefined,
      carries: "away",
    });
  }
  const indent = shiftIndent(source.indentationAt(model.end), shiftOf(source, model.start, frame.indent, frame));
  return [
    ...steps,
    { do: "line", indent, count: 1 },
    code(operator),
    { do: "node", node: selector, parent: node, field: "selector" },
  ];
}
