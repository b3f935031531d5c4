import ts from "typescript";
import { parse, visit } from "../../src/index.js";
import { SAMPLES } from "./samples.js";

/** All below this line of docs/nodes.md is generated. */
const MARK = "<!-- Generated from the types by `npm run report`. -->";

const COMMON = new Set(["kind", "description", "children", "info", "attachments", "comments", "copy"]);

/** The kinds with several types whose shared fields are stated once. */
const FAMILIES = { KlassDeclaration: "keyword", KlassType: "form" };

const cell = (text: string): string => text.replace(/\s+/g, " ").replaceAll("|", "\\|");

const typeOf = (symbol: ts.Symbol): string =>
  (symbol.valueDeclaration as ts.PropertySignature).type!.getText().replaceAll("readonly ", "");

const kindOf = (type: ts.Type): string => JSON.parse(typeOf(type.getProperty("kind")!)) as string;

/** Throws unless the line has such a node where it says. */
function sampleOf(name: string): string {
  const sample = SAMPLES[name] ?? "";
  const text = sample.replace(/[«»]/g, "");
  const own = /«(.*)»/.exec(sample)?.[1] ?? text;
  const found: string[] = [];
  visit(parse(text, { script: true, tolerant: name === "KlassError" }), {
    [name]: ({ info }: { info: { start: { index: number }; stop: { index: number } } }) =>
      found.push(text.slice(info.start.index, info.stop.index)),
  });
  if (!found.includes(own)) throw new Error(`samples.ts needs a line with a ${name}; it has ${JSON.stringify(found)}`);
  return own === text ? `\`${text}\`` : `\`${own}\` in \`${text}\``;
}

export function nodeReference(checker: ts.TypeChecker, exported: readonly ts.Symbol[], page: string): string {
  const docOf = (symbol: ts.Symbol): string => ts.displayPartsToString(symbol.getDocumentationComment(checker));
  const rowsOf = (type: ts.Type): string[] =>
    type
      .getProperties()
      .filter(({ name }) => !COMMON.has(name))
      .map((field) => `| \`${field.name}\` | \`${cell(typeOf(field))}\` | ${cell(docOf(field))} |`);
  const table = (rows: readonly string[]): string =>
    rows.length === 0 ? "" : ["| Field | Type | Notes |", "| --- | --- | --- |", ...rows].join("\n");
  const sections = (types: readonly ts.Type[], shared: readonly string[] = []): string[] =>
    types.flatMap((type) => {
      const { name } = type.symbol;
      const title = `### ${name}${kindOf(type) === name || shared.length > 0 ? "" : ` (kind \`${kindOf(type)}\`)`}`;
      return [
        title,
        `Example: ${sampleOf(name)}`,
        docOf(type.symbol),
        table(rowsOf(type).filter((row) => !shared.includes(row))),
      ];
    });

  const union = checker.getDeclaredTypeOfSymbol(
    checker.getAliasedSymbol(exported.find(({ name }) => name === "KlassNode")!),
  ) as ts.UnionType;
  const types = union.types.toSorted((a, b) => (a.symbol.name < b.symbol.name ? -1 : 1));
  const families = Object.entries(FAMILIES).flatMap(([kind, field]) => {
    const members = types.filter((type) => kindOf(type) === kind);
    const isUsual = (row: string): boolean =>
      members.filter((type) => rowsOf(type).includes(row)).length > members.length / 2;
    const names = (row: string): string => row.split("`")[1]!;
    const shared = [...new Set(members.flatMap(rowsOf))].filter(
      (row) => isUsual(row) && members.every((type) => type.getProperty(names(row))),
    );
    return [
      `## ${kind}`,
      `These have the kind \`${kind}\`, and differ by \`${field}\`. All have these fields:`,
      table(shared),
      ...sections(members, shared),
    ];
  });
  const others = sections(types.filter((type) => !(kindOf(type) in FAMILIES)));
  return `${[page.slice(0, page.indexOf(MARK)) + MARK, ...families, "## The other kinds", ...others].filter(Boolean).join("\n\n")}\n`;
}
