// The requests that come while a line is typed: completion and signature help.
import { type CompletionItem, CompletionItemTag } from "vscode-languageserver/node.js";
import { originOf } from "../../core/ast.js";
import { quoted } from "../../write/layout/pieces.js";
import { completionsAt } from "../features/completion/completion.js";
import { importEdits } from "../features/edits.js";
import { signatureHelpAt } from "../features/signature-help.js";
import { completionKindOf, textEdits } from "../protocol.js";
import type { Session } from "../session.js";
import { markupOf } from "./reading.js";

export function serveTyping(session: Session): void {
  const { connection } = session;

  connection.onCompletion(async (params) => {
    const cursor = await session.cursorAt(params, true);
    if (!cursor) return null;
    const { items, start } = completionsAt(cursor);
    const { position } = params;
    const range = {
      start: { line: position.line, character: Math.max(0, position.character - (cursor.offset - start)) },
      end: position,
    };
    const { text } = originOf(cursor.root.node)!.source;
    const itemOf = (
      { name, kind, detail, isDeprecated, importName }: (typeof items)[number],
      index: number,
    ): CompletionItem => {
      const newText = kind === "argument" ? `${quoted(name)} = ` : kind === "keyword" ? name : quoted(name);
      return {
        label: kind === "argument" ? `${name} =` : name,
        kind: completionKindOf(kind),
        filterText: name,
        sortText: String(index).padStart(5, "0"),
        textEdit: { range, newText },
        ...(detail + (importName ?? "") !== "" && {
          detail: importName === undefined ? detail : `import ${importName}\n${detail}`,
        }),
        ...(isDeprecated && { tags: [CompletionItemTag.Deprecated] }),
        ...(importName !== undefined && {
          additionalTextEdits: textEdits(text, importEdits(cursor.root.node, importName)),
        }),
      };
    };
    // More letters bring names that need an import.
    return { isIncomplete: true, items: items.map(itemOf) };
  });

  connection.onSignatureHelp(async (params) => {
    const cursor = await session.cursorAt(params);
    const help = cursor && signatureHelpAt(cursor);
    if (!help) return null;
    const { documentationFormat, parameterInformation } =
      session.capabilities.textDocument?.signatureHelp?.signatureInformation ?? {};
    const signatures = help.overloads.map(({ label, parameters, activeParameter = parameters.length, markdown }) => ({
      label,
      parameters: parameters.map(([start, end]) => ({
        label: parameterInformation?.labelOffsetSupport ? ([start, end] as [number, number]) : label.slice(start, end),
      })),
      activeParameter,
      ...(markdown !== "" && { documentation: markupOf(markdown, documentationFormat) }),
    }));
    return { signatures, activeSignature: help.active, activeParameter: signatures[help.active]!.activeParameter };
  });
}
