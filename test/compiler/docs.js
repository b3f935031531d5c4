// Compares which declaration has which KDoc, and the names and subjects of its tags.
import { descendants } from "../helpers/trees.js";

/** The compiler's declarations that are no `KlassDeclaration`. */
const NO_DECLARATIONS = /^(?:SCRIPT|FUNCTION_LITERAL|TYPE_PARAMETER|DESTRUCTURING_DECLARATION)/;

// To the compiler, backticks and a full stop are part of a subject.
export function findDocProblem({ source, docs }, tree) {
  const declarations = descendants(tree).filter(({ kind }) => kind === "KlassDeclaration");
  const starts = new Set(declarations.map(({ info }) => info.start.index));
  const ours = declarations
    .filter(({ doc }) => doc)
    .map(({ info, doc }) => [
      info.start.index,
      doc.info.start.index,
      doc.tags.map(({ name, subject }) => [name, subject ?? null]),
    ]);
  const theirs = docs
    .filter(([kind, start]) => !NO_DECLARATIONS.test(kind) && (kind !== "OBJECT_DECLARATION" || starts.has(start)))
    .map(([, start, at, tags]) => [
      start,
      at,
      tags.map(([name, subject]) => [name, subject?.replace(/`|\.$/g, "") ?? null]),
    ]);
  const onlyIn = (some, others) => {
    const known = new Set(others.map((doc) => JSON.stringify(doc)));
    return some.find((doc) => !known.has(JSON.stringify(doc)));
  };
  const [missing, extra] = [onlyIn(theirs, ours), onlyIn(ours, theirs)];
  const at = (missing ?? extra)?.[1];
  if (at === undefined) return undefined;
  return `line ${source.slice(0, at).split("\n").length}: the compiler has ${JSON.stringify(missing)}, and we ${JSON.stringify(extra)}`;
}
