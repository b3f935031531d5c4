import ts from "typescript";

/** All below this line of docs/nodes.md is generated. */
const MARK = "<!-- Generated from the types by `npm run report`. -->";

const COMMON = new Set(["kind", "description", "children", "info", "attachments", "comments", "copy"]);

const cell = (text: string): string => text.replace(/\s+/g, " ").replaceAll("|", "\\|");

function section(checker: ts.TypeChecker, type: ts.Type): string {
  const docOf = (symbol: ts.Symbol): string => ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const typeOf = (symbol: ts.Symbol): string =>
    (symbol.valueDeclaration as ts.PropertySignature).type!.getText().replaceAll("readonly ", "");
  const kind = JSON.parse(typeOf(type.getProperty("kind")!)) as string;
  const rows = type
    .getProperties()
    .filter(({ name }) => !COMMON.has(name))
    .map((field) => `| \`${field.name}\` | \`${cell(typeOf(field))}\` | ${cell(docOf(field))} |`);
  const title = `### ${type.symbol.name}${kind === type.symbol.name ? "" : ` (kind \`${kind}\`)`}`;
  return [title, docOf(type.symbol), ["| Field | Type | Notes |", "| --- | --- | --- |", ...rows].join("\n")]
    .filter(Boolean)
    .join("\n\n");
}

export function nodeReference(checker: ts.TypeChecker, exported: readonly ts.Symbol[], page: string): string {
  const union = checker.getDeclaredTypeOfSymbol(
    checker.getAliasedSymbol(exported.find(({ name }) => name === "KlassNode")!),
  ) as ts.UnionType;
  const sections = union.types.map((type) => section(checker, type)).sort();
  return `${[page.slice(0, page.indexOf(MARK)) + MARK, ...sections].join("\n\n")}\n`;
}
