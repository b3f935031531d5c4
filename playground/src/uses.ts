// The declaration and the references of the name at a place.
import * as api from "../../src/index.js";
import type { Styled, Uses } from "./messages.js";
import { rangeOf } from "./rows.js";

export const NO_USES: Uses = { marks: [], summary: "" };

const declarationMark = ({ node }: api.KotlinSymbol): Styled[] =>
  "identifier" in node && node.identifier ? [{ ...rangeOf(node.identifier), style: "declaration" }] : [];

export function usesAt(file: api.KlassFile, project: api.Project, offset: number): Uses {
  const { node, parent } = api.nodeAt(file, offset);
  const isDeclared =
    (parent?.kind === "KlassDeclaration" || parent?.kind === "KlassTypeParameter") && parent.identifier === node;
  const resolution = isDeclared
    ? ({ status: "declared", symbol: project.symbolOf(parent) } as const)
    : project.resolveAt(file.filename!, offset);
  if (!resolution) return NO_USES;
  if (resolution.status === "external")
    return { marks: [], summary: `${resolution.qualifiedName} is declared in a library.` };
  if (resolution.status === "open")
    return {
      marks: resolution.candidates.flatMap(declarationMark),
      summary: "This file does not say what the name means.",
    };
  const { symbol } = resolution;
  const { certain, possible } = project.references(symbol);
  const marksOf = (references: readonly api.Reference[], style: string): Styled[] =>
    references.map(({ info }) => ({ from: info.start.index, to: info.stop.index, style }));
  return {
    marks: [...declarationMark(symbol), ...marksOf(certain, "reference"), ...marksOf(possible, "possible")],
    summary: `${symbol.qualifiedName ?? symbol.name} has ${certain.length} ${certain.length === 1 ? "reference" : "references"}${possible.length > 0 ? `, and ${possible.length} possible` : ""}.`,
  };
}
