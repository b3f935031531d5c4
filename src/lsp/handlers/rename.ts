// Rename. A refusal is the request's error, which editors show, and a warning is a message.
import { relative } from "node:path";
import { LSPErrorCodes, ResponseError, type TextDocuments, type WorkspaceEdit } from "vscode-languageserver/node.js";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { FileEdit } from "../../codemods/rename-edits.js";
import { KotlinRenameError } from "../../codemods/rename.js";
import { spells } from "../../names/project/files/units.js";
import type { Place } from "../../names/project/surroundings.js";
import { isJava } from "../../node/find-files.js";
import { editsByLine } from "../features/edits.js";
import { renameTargetAt, renaming } from "../features/rename.js";
import { rangeOf, textEdits } from "../protocol.js";
import type { Session } from "../session.js";

const MOST_PLACES = 5;

export function serveRename(session: Session, documents: TextDocuments<TextDocument>): void {
  const { connection, uris } = session;
  const shown = (filename = ""): string => relative(session.roots[0] ?? "", filename);

  function listed(places: readonly Place[]): string {
    const lines = places
      .slice(0, MOST_PLACES)
      .map(({ filename, info, message }) => `\n${shown(filename)}:${info.start.line}:${info.start.column}: ${message}`);
    return lines.join("") + (places.length > MOST_PLACES ? `\nand ${places.length - MOST_PLACES} more` : "");
  }

  async function refusing<Result>(work: () => Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof ResponseError || !(error instanceof Error)) throw error;
      const advice =
        error instanceof KotlinRenameError && error.code === "possible-references"
          ? "\nThe command kotlin-ast rename lets you settle each."
          : "";
      throw new ResponseError(
        LSPErrorCodes.RequestFailed,
        error instanceof KotlinRenameError ? error.reason + listed(error.places) + advice : error.message,
      );
    }
  }

  function workspaceEditOf(edits: readonly FileEdit[]): WorkspaceEdit {
    const changes = edits.map(
      ({ filename, original, text }) => [uris.of(filename), textEdits(original, editsByLine(original, text))] as const,
    );
    const changed = changes.filter(([, list]) => list.length > 0);
    const moves = edits.flatMap(({ filename, newFilename }) =>
      newFilename === undefined
        ? []
        : [{ kind: "rename" as const, oldUri: uris.of(filename), newUri: uris.of(newFilename) }],
    );
    if (moves.length > 0 && !canMove())
      throw new Error(
        `${shown(edits.find((each) => each.newFilename)!.filename)} would have to be moved, which this editor cannot do; use the command kotlin-ast rename`,
      );
    if (!session.capabilities.workspace?.workspaceEdit?.documentChanges && moves.length === 0)
      return { changes: Object.fromEntries(changed) };
    return {
      documentChanges: [
        ...changed.map(([uri, list]) => ({
          textDocument: { uri, version: documents.get(uri)?.version ?? null },
          edits: list,
        })),
        ...moves,
      ],
    };
  }

  const canMove = (): boolean =>
    session.capabilities.workspace?.workspaceEdit?.resourceOperations?.includes("rename") ?? false;

  connection.onPrepareRename((params) =>
    refusing(async () => {
      const cursor = await session.cursorAt(params);
      const target = cursor && renameTargetAt(cursor);
      return target ? { range: rangeOf(target.range), placeholder: target.name } : null;
    }),
  );

  connection.onRenameRequest((params, token, progress) =>
    refusing(async () => {
      session.live.forgetOtherFiles();
      const cursor = await session.cursorAt(params);
      if (!cursor) return null;
      if (!cursor.project.surroundings) throw new Error("this file is not part of the project");
      const { name } = renameTargetAt(cursor);
      // A mended tree is a guess, which is good enough to read by and not to write by.
      const broken = [...session.files.values()].find(
        (file) =>
          file.isSource &&
          !isJava(file.filename) &&
          !file.soundTree &&
          [name, params.newName].some((each) => spells(file, each)),
      );
      if (broken) throw new Error(`${shown(broken.filename)} has a syntax error; mend it first`);
      const { edits, warnings } = await session.run(
        "Renaming",
        renaming(cursor, params.newName, canMove()),
        token,
        progress,
      );
      const edit = workspaceEditOf(edits);
      if (warnings.length > 0) session.tell(`look at what the rename of ${name} leaves:${listed(warnings)}`);
      return edit;
    }),
  );
}
