// Opens brackets that stand on one line, where what now goes between them needs lines.
import { originOf } from "../../core/ast.js";
import { SKIP, STOP, walk } from "../../core/walk.js";
import type * as K from "../../klass/nodes.js";
import { isParsed } from "../../klass/origins.js";
import { type Frame, isLineLead } from "../frame.js";
import { type ListPiece, needsLines, type Piece } from "../layout/pieces.js";
import type { Located } from "./locate.js";
import { lineBreaksIn, startsLine } from "./trivia.js";

function isTall(nodes: readonly K.KlassNode[], { home }: Frame): boolean {
  let found = false;
  walk(nodes, (each) => {
    const node = each as K.KlassNode;
    const span = originOf(node);
    const bringsLineComment = span?.source !== home && node.comments.some(({ commentType }) => commentType === "line");
    found = bringsLineComment || (span ? lineBreaksIn(span) > 0 : needsLines(node));
    return found ? STOP : isParsed(node) ? SKIP : undefined;
  });
  return found;
}

function needsRoom(list: ListPiece, old: Located | undefined, inside: Located | undefined, frame: Frame): boolean {
  if (!old && isLineLead(list.lead)) return false;
  // Brackets that were empty and open stay open.
  if (!old && inside && lineBreaksIn(inside) > 0) return true;
  if (old && startsLine(old)) return false;
  const isOwnText = originOf(frame.node)?.source === frame.home;
  if (list.separator === ",") {
    const hadOwnLine = (item: K.KlassNode): boolean =>
      originOf(item)?.source === frame.home && startsLine(originOf(item)!);
    return !(isOwnText && old) && frame.home !== undefined && list.items.filter(hadOwnLine).length > 1;
  }
  if (isOwnText && inside && lineBreaksIn(inside) > 0) return false;
  return (old?.seats.some(startsLine) ?? false) || isTall(list.items, frame);
}

/** `located` has the pieces of the node's source, if that is used. */
export function withRoom(pieces: readonly Piece[], located: readonly Located[], frame: Frame): readonly Piece[] {
  if (!frame.reuse) return pieces;
  const result = [...pieces];
  pieces.forEach((list, index) => {
    const closer = pieces[index + 1];
    if (!("items" in list) || !closer || !("text" in closer) || !/^[)}\]]$/.test(closer.text)) return;
    const old = located.find(({ piece }) => piece.key === list.key);
    const at = located.findIndex(({ piece }) => piece.key === closer.key);
    const opener = located[at - (old ? 2 : 1)];
    const inside = opener && { ...opener, start: opener.end, end: located[at]!.start };
    if (!needsRoom(list, old, inside, frame)) return;
    const between = list.separator === "," ? (): "line" => "line" : list.between;
    result[index] = { ...list, lead: "line", indented: true, mustBreak: true, opened: true, between };
    result[index + 1] = { ...closer, lead: "line", mustBreak: true };
  });
  return result;
}
