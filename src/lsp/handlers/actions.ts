// Code actions. The client makes the changes.
import type { CodeAction } from "vscode-languageserver/node.js";
import { type Action, deprecationActions, importActions, rewriteActions } from "../features/code-actions.js";
import { ruleFixes } from "../features/rule-matches.js";
import { isLibraryFile } from "../library-files.js";
import { textEdits } from "../protocol.js";
import type { Session } from "../session.js";

export function serveActions(session: Session): void {
  const { connection } = session;

  connection.onCodeAction(async ({ textDocument, range, context }) => {
    const file = session.fileOf(textDocument);
    const checks = await session.checks();
    const cursor =
      file &&
      session.fileOf(textDocument)?.text === file.text &&
      !isLibraryFile(file.filename) &&
      (await session.cursorAt({ textDocument, position: range.start }));
    if (!cursor) return [];
    const actions = [
      ...importActions(cursor),
      ...(file.soundTree
        ? [...ruleFixes(cursor, checks), ...deprecationActions(cursor), ...rewriteActions(cursor)]
        : []),
    ];
    const isAskedFor = ({ kind }: Action): boolean =>
      context?.only?.some((each) => `${kind}.`.startsWith(`${each}.`)) ?? true;
    const actionOf = ({ title, kind, edits }: Action): CodeAction => ({
      title,
      kind,
      edit: { changes: { [textDocument.uri]: textEdits(file.text, edits) } },
    });
    return actions.filter((action) => action.edits.length > 0 && isAskedFor(action)).map(actionOf);
  });
}
