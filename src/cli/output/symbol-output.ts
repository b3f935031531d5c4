// Declarations as a line of text, and as a JSON record.
import { escapeControls } from "../../core/escape.js";
import type { Site } from "../../names/model.js";
import { signatureOf } from "../../names/project/signature-text.js";
import { keywordOf, nameInfoOf, nameOf, qualifiedNameOf } from "../../names/scopes/declarations.js";
import { locate } from "../../parser/errors.js";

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
