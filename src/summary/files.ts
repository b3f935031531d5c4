import { byDescription } from "../core/filters.js";
import { spanText } from "../core/source.js";
import type * as K from "../klass/nodes.js";
import { setExtra } from "../klass/shape.js";
import { shapes } from "../klass/shapes.js";
import type { RawRoot } from "../parser/parse-raw.js";
import { child, flattened, has, normalizeLineBreaks, produce, results, rules, spanOf, textOf } from "./helpers.js";

export const files = rules
  .convert(byDescription("kotlinFile", "script"), (node, context) => {
    const span = spanOf(node);
    const parts = flattened(node, context).get() as readonly K.KlassNode[];
    const importList = parts.find((part) => part.kind === "KlassImportList");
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
      statements: parts.filter(
        (part): part is K.KlassStatement =>
          part !== importList && part !== packageHeader && part.kind !== "KlassAnnotation",
      ),
    });
    setExtra(file, "diagnostics", (node as Partial<RawRoot>).diagnostics ?? []);
    return results([file]);
  })
  .convert(byDescription("shebangLine", "semi", "semis"), () => results([]))
  .convert(byDescription("packageHeader"), (node, { all }) =>
    produce(shapes.packageHeader, node, { path: all(node, "identifier") }),
  )
  .convert(byDescription("importList"), (node, context) =>
    produce(shapes.importList, node, { entries: flattened(node, context).get() as readonly K.Import[] }),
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
