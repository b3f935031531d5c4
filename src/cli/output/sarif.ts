// The matches of rules as SARIF 2.1.0, which code scanning services read.
import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import type { AstPosition } from "../../core/source.js";

export interface SarifRule {
  readonly id: string;
  readonly message: string;
}

export interface SarifMatch extends SarifRule {
  readonly path: string;
  readonly start: AstPosition;
  readonly stop: AstPosition;
}

const uriOf = (path: string): string =>
  isAbsolute(path) ? pathToFileURL(path).href : path.split(sep).map(encodeURIComponent).join("/");

/** In a message, brackets make a link and braces a placeholder. */
const textOf = (message: string): { text: string } => ({
  text: message.replace(/\[(.*?)\](?=\()/g, "\\[$1\\]").replace(/\{(\d+)\}/g, "{{$1}}"),
});

export function sarifOf(rules: readonly SarifRule[], matches: readonly SarifMatch[], isWhole: boolean): object {
  const byId = new Map(rules.toReversed().map(({ id, message }) => [id, message]));
  const described = [...byId].reverse().map(([id, message]) => ({ id, shortDescription: textOf(message) }));
  const results = matches.map(({ id, message, path, start, stop }) => {
    const region = { startLine: start.line, startColumn: start.column, endLine: stop.line, endColumn: stop.column };
    const locations = [{ physicalLocation: { artifactLocation: { uri: uriOf(path) }, region } }];
    return { ruleId: id, level: "warning", message: textOf(message), locations };
  });
  const run = {
    tool: { driver: { name: "kotlin-ast", rules: described } },
    invocations: [{ executionSuccessful: isWhole }],
    columnKind: "utf16CodeUnits",
    results,
  };
  return { $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] };
}
