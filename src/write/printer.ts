// Turns pieces that have no source into steps.
import { type Frame, leadOf } from "./frame.js";
import { isPrinted, type Piece } from "./layout/pieces.js";
import { listSteps } from "./lists/lists.js";
import { code, type Step } from "./steps.js";

/** Without the first piece's lead. */
export function printPieces(pieces: readonly Piece[], frame: Frame): Step[] {
  return pieces.filter(isPrinted).flatMap((piece, index): Step[] => {
    const lead = index === 0 ? [] : leadOf(piece, frame);
    if ("text" in piece) return [...lead, code(piece.text, piece.once)];
    return "items" in piece
      ? lead.concat(listSteps(piece, [], frame))
      : [...lead, { do: "node", node: piece.node, parent: frame.node, field: piece.field }];
  });
}
