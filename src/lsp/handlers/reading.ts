// The requests that show a file: its outline, its colours, and what a name is.
import {
  type CancellationToken,
  type DocumentSymbol,
  type MarkupContent,
  type MarkupKind,
  type Range,
  type SelectionRange,
  type SemanticTokens,
  SemanticTokensBuilder,
  type SymbolInformation,
  type TextDocumentIdentifier,
} from "vscode-languageserver/node.js";
import type { Site } from "../../names/model.js";
import { rootAmong } from "../../names/project/files/loose-files.js";
import { hoverAt } from "../features/hover.js";
import { foldsOf, type OutlineEntry, outlineOf, selectionsAt } from "../features/outline.js";
import { MODIFIERS, tokensIn } from "../features/semantic-tokens.js";
import { positionOf, rangeOf, symbolKindOf, TOKEN_TYPES } from "../protocol.js";
import type { Session } from "../session.js";

export const LEGEND = { tokenTypes: [...new Set(Object.values(TOKEN_TYPES))], tokenModifiers: [...MODIFIERS] };

const plainText = (markdown: string): string => markdown.replace(/^`{3,}.*\n?|\u200B/gm, "").replace(/\\(.)/g, "$1");

/** `formats` are those that the client takes. */
export const markupOf = (markdown: string, formats: readonly MarkupKind[] | undefined): MarkupContent =>
  (formats?.includes("markdown") ?? true)
    ? { kind: "markdown", value: markdown }
    : { kind: "plaintext", value: plainText(markdown) };

const nested = ({ name, detail, kind, range, extent, children }: OutlineEntry): DocumentSymbol => ({
  ...{ name, detail, kind: symbolKindOf(kind) },
  ...{ range: rangeOf(extent), selectionRange: rangeOf(range), children: children.map(nested) },
});

const flat = (entries: readonly OutlineEntry[], uri: string, containerName = ""): SymbolInformation[] =>
  entries.flatMap(({ name, kind, extent, children }) => [
    { name, kind: symbolKindOf(kind), containerName, location: { uri, range: rangeOf(extent) } },
    ...flat(children, uri, name),
  ]);

export function serveReading(session: Session): void {
  const { connection } = session;
  /** These need no project, so they are answered before it is read. */
  const alone = (document: TextDocumentIdentifier): Site | undefined => {
    const file = session.fileOf(document);
    return file && rootAmong(file.tree());
  };
  connection.onDocumentSymbol(({ textDocument }) => {
    const root = alone(textDocument);
    const entries = root ? outlineOf(root) : [];
    const isNested = session.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport;
    return isNested ? entries.map(nested) : flat(entries, textDocument.uri);
  });
  connection.onFoldingRanges(({ textDocument }) => {
    const root = alone(textDocument);
    return (root ? foldsOf(root) : []).map(({ firstLine, lastLine, kind }) => ({
      startLine: firstLine - 1,
      endLine: lastLine - 1,
      ...(kind && { kind }),
    }));
  });
  connection.onSelectionRanges(({ textDocument, positions }) => {
    const file = session.fileOf(textDocument);
    const around = (parent: SelectionRange | undefined, range: Range): SelectionRange => ({
      range,
      ...(parent && { parent }),
    });
    return positions.map((position) => {
      const ranges = file ? selectionsAt(rootAmong(file.tree()), file.offsetAt(position)).map(rangeOf) : [];
      return (
        ranges.reduceRight<SelectionRange | undefined>(around, undefined) ?? {
          range: { start: position, end: position },
        }
      );
    });
  });
  connection.onHover(async (params) => {
    const cursor = await session.cursorAt(params);
    const hover = cursor && hoverAt(cursor);
    return hover
      ? {
          contents: markupOf(hover.markdown, session.capabilities.textDocument?.hover?.contentFormat),
          range: rangeOf(hover.range),
        }
      : null;
  });

  async function semanticTokens(
    { textDocument, range }: { textDocument: TextDocumentIdentifier; range?: Range },
    token: CancellationToken,
  ): Promise<SemanticTokens> {
    const end = range && session.fileOf(textDocument)?.offsetAt(range.end);
    const cursor = await session.cursorAt({ textDocument, position: range?.start ?? { line: 0, character: 0 } });
    const builder = new SemanticTokensBuilder();
    for (const each of cursor ? await session.run("Colouring", tokensIn(cursor.root, cursor.offset, end), token) : []) {
      const { line, character } = positionOf(each.range.start);
      const modifiers = each.modifiers.reduce((bits, name) => bits | (1 << MODIFIERS.indexOf(name)), 0);
      builder.push(
        line,
        character,
        each.range.stop.index - each.range.start.index,
        LEGEND.tokenTypes.indexOf(TOKEN_TYPES[each.kind]),
        modifiers,
      );
    }
    return { data: builder.build().data };
  }
  connection.languages.semanticTokens.on(semanticTokens);
  connection.languages.semanticTokens.onRange(semanticTokens);
}
