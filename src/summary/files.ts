import { byDescription } from "../core/filters.js";
import { spanText } from "../core/source.js";
import type * as K from "../klass/nodes.js";
import { setExtra } from "../klass/shape.js";
import { shapes } from "../klass/shapes.js";
import type { RawRoot } from "../parser/parse-raw.js";
import {
  child,
  flattened,
  has,
  normalizeLineBreaks,
  ofKind,
  produce,
  results,
  rules,
  spanning,
  spanOf,
  textOf,
} from "./helpers.js";
import { onDemand } from "./on-demand.js";

const HEADER_KINDS = new Set(["KlassAnnotation", "PackageHeader", "KlassImportList", "Import"]);

/** A Gradle script may have imports below `plugins {}`. The list takes them in, and reaches to the last. */
function withLateImports(
  list: K.KlassImportList | undefined,
  late: readonly K.Import[],
): K.KlassImportList | undefined {
  if (late.length === 0) return list;
  const entries = [...(list?.entries ?? []), ...late];
  return shapes.importList.make(spanning(spanOf(entries[0]!), late.at(-1)!), { entries });
}

export const files = rules
  .convert(byDescription("kotlinFile", "script"), (node, context) => {
    const span = spanOf(node);
    const parts = flattened(node, context).get() as readonly K.KlassNode[];
    const importList = withLateImports(
      parts.find((part) => part.kind === "KlassImportList"),
      ofKind(parts, "Import"),
    );
    const packageHeader = parts.find((part) => part.kind === "PackageHeader");
    const shebang = child(node, "shebangLine");
    // A broken package line has become an error, and the empty header stands where the imports start.
    const { start } = spanOf(child(node, "importList") ?? node);
    const nowhere = { ...span, start, end: start };
    const file = shapes.file.make(span, {
      filename: span.source.filename,
      shebang: shebang && textOf(shebang),
      annotations: parts.filter((part) => part.kind === "KlassAnnotation"),
      packageHeader: packageHeader ?? shapes.packageHeader.make(nowhere, {}),
      importList: importList ?? shapes.importList.make(nowhere, {}),
      statements: parts.filter((part): part is K.KlassStatement => !HEADER_KINDS.has(part.kind)),
    });
    setExtra(file, "diagnostics", (node as Partial<RawRoot>).diagnostics ?? []);
    return results([file]);
  })
  .convert(byDescription("shebangLine", "semi", "semis"), () => results([]))
  .convert(byDescription("packageHeader"), (node, { all }) =>
    produce(shapes.packageHeader, node, { path: all(node, "identifier") }),
  )
  .convert(byDescription("importList"), (node, context) =>
    produce(shapes.importList, node, {
      entries: onDemand(node, context, () => flattened(node, context).get() as readonly K.Import[]),
    }),
  )
  .convert(byDescription("importHeader"), (node, { all, optional }) =>
    produce(shapes.import, node, {
      path: all(node, "identifier"),
      star: has(node, "MULT"),
      alias: optional(node, "importAlias"),
    }),
  )
  .convert(byDescription("identifier", "importAlias", "topLevelObject"), flattened)
  .convert(byDescription("unparsed"), (node) => {
    return produce(shapes.error, node, { text: normalizeLineBreaks(spanText(spanOf(node))) });
  })
  .unwrap("topLevelObject");
