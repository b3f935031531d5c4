import { parse } from "kotlin-ast";
import { descendants } from "../helpers/trees.js";
import { findSpanProblem } from "./spans.js";

const around = (text, offset) =>
  JSON.stringify(`${text.slice(Math.max(0, offset - 50), offset)}▶${text.slice(offset, offset + 30)}`);

export const rejection = ({ source, errors }) =>
  errors.length > 0 && `the compiler rejects ${around(source, errors[0])}`;

export function verdictProblem(answer, { diagnostics: [ours] }) {
  if (!ours) return answer.errors.length > 0 && `only ${rejection(answer)}`;
  return answer.errors.length === 0 && `only we reject (${ours.message}) ${around(answer.source, ours.start.index)}`;
}

/** How our verdict or our tree differs from one answer of the compiler, if it does. */
export function disagreement(answer) {
  const { source, options, errors, spans } = answer;
  const tree = parse(source, { ...options, tolerant: true });
  return verdictProblem(answer, tree) || (errors.length === 0 && findSpanProblem(source, spans, descendants(tree)));
}
