// Declarations as a line of text, and as a JSON record.
import { originOf } from "../core/ast.js";
import { escapeControls } from "../core/escape.js";
import type * as K from "../klass/nodes.js";
import { fieldsOf } from "../klass/shape.js";
import { has, keywordOf, nameInfoOf, nameOf, qualifiedNameOf } from "../names/scopes/declarations.js";
import type { Site } from "../names/model.js";
import { locate } from "../parser/errors.js";
import { isHidden } from "../parser/scanner.js";

/** The header on one line, without annotations and comments. A constant keeps its value. */
export function signatureOf(site: Site): string {
  const { node } = site;
  if (node.kind === "KlassLambda") return "it";
  const { source, start, end } = originOf(node)!;
  const fields = fieldsOf(node) as Partial<K.KlassProperty> & Partial<Pick<K.KlassFunction, "body">>;
  const rest = [
    has(site, "const") ? undefined : fields.initializer,
    fields.delegate,
    fields.accessors?.[0],
    fields.body,
  ].find(Boolean);
  const skipped = [node, ...("parameters" in node ? node.parameters : [])]
    .flatMap((each) => ("annotations" in each ? each.annotations : []))
    .map((each) => originOf(each)!);
  const stop = rest ? originOf(rest)!.start : end;
  let text = "";
  for (let token = source.tokenAt(start), at = start; at < stop; at = source.tokenEnd(token++)) {
    const isLeftOut =
      isHidden[source.tokenTypes[token]!] === 1 || skipped.some((span) => span.start <= at && at < span.end);
    text += isLeftOut ? " " : source.text.slice(at, source.tokenEnd(token));
  }
  const line = text.replace(/\s+/g, " ").replaceAll("( ", "(").replace(/,? \)/g, ")").trim();
  return rest ? line.replace(/ ?(?:=| by|;)$/, "") : line;
}

export const symbolLine = (site: Site): string =>
  escapeControls(locate(site.file.tree.filename, nameInfoOf(site).start, signatureOf(site)));

export function symbolRecord(site: Site): object {
  const { node, file } = site;
  const { start, stop } = nameInfoOf(site);
  return {
    ...{ file: file.tree.filename, line: start.line, column: start.column },
    keyword: keywordOf(site) ?? (node.kind === "KlassLambda" ? "parameter" : "type parameter"),
    ...{ name: nameOf(node), qualifiedName: qualifiedNameOf(site), signature: signatureOf(site) },
    ...{ doc: node.kind === "KlassDeclaration" ? node.doc?.text : undefined, start, stop },
  };
}
