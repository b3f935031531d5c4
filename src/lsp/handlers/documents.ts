// Follows the files that are open, and reports their problems: errors at once, and the rest when typing pauses.
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag, TextDocuments } from "vscode-languageserver/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isJava, isKotlin } from "../../node/find-files.js";
import { hintsIn } from "../features/problems.js";
import { ruleMatchesIn } from "../features/rule-matches.js";
import { isLibraryFile } from "../library-files.js";
import { OpenFile } from "../open-file.js";
import { filenameOf, rangeOf } from "../protocol.js";
import type { Session } from "../session.js";

const PAUSE_MILLISECONDS = 150;
const MOST_ERRORS = 100;

const errorsOf = ({ errors }: OpenFile): Diagnostic[] =>
  errors.slice(0, MOST_ERRORS).map((error) => ({
    source: "kotlin-ast",
    severity: DiagnosticSeverity.Error,
    message: error.message,
    range: rangeOf(error),
    ...("code" in error && { code: String(error.code) }),
  }));

const hintsOf = ({ soundTree }: OpenFile): Diagnostic[] =>
  hintsIn(soundTree!).map(({ code, message, range }) => ({
    source: "kotlin-ast",
    severity: DiagnosticSeverity.Hint,
    tags: [DiagnosticTag.Unnecessary],
    code,
    message,
    range: rangeOf(range),
  }));

async function ruleMatchesOf(uri: string, file: OpenFile, session: Session): Promise<Diagnostic[]> {
  const checks = await session.checks();
  const position = { line: 0, character: 0 };
  const cursor = checks.length > 0 && (await session.cursorAt({ textDocument: { uri }, position }));
  if (!cursor || session.files.get(file.filename) !== file) return [];
  return ruleMatchesIn(cursor, checks).map(({ code, message, range, isDoubtful }) => ({
    source: "kotlin-ast",
    severity: isDoubtful ? DiagnosticSeverity.Information : DiagnosticSeverity.Warning,
    code,
    message,
    range: rangeOf(range),
  }));
}

export function serveDocuments(session: Session): TextDocuments<TextDocument> {
  const { connection, uris } = session;
  const documents = new TextDocuments(TextDocument);
  const timers = new Map<string, NodeJS.Timeout>();
  const withErrors = new Set<string>();

  function later(uri: string, milliseconds: number, work: () => void): void {
    clearTimeout(timers.get(uri));
    timers.set(uri, setTimeout(work, milliseconds));
  }

  function report({ uri, version }: TextDocument, file: OpenFile): void {
    const send = (diagnostics: Diagnostic[]): void => void connection.sendDiagnostics({ uri, version, diagnostics });
    async function sendTheRest(): Promise<void> {
      const matches = await ruleMatchesOf(uri, file, session);
      if (session.files.get(file.filename) === file) send([...matches, ...hintsOf(file)]);
    }
    const errors = errorsOf(file);
    if (errors.length > 0 || withErrors.delete(uri)) send(errors);
    if (errors.length > 0) withErrors.add(uri);
    else later(uri, PAUSE_MILLISECONDS, () => void sendTheRest());
  }

  documents.onDidChangeContent(({ document }) => {
    const filename = uris.note(document.uri);
    const isOfKotlin = isKotlin(filename) || document.languageId === "kotlin";
    const file = new OpenFile(filename, document.getText(), isOfKotlin || isJava(filename));
    session.setFile(filename, file);
    // The timer lets a burst of changes, and the request that follows them, go first.
    if (isOfKotlin && !isLibraryFile(filename)) later(document.uri, 1, () => report(document, file));
  });
  documents.onDidClose(({ document: { uri } }) => {
    clearTimeout(timers.get(uri));
    timers.delete(uri);
    withErrors.delete(uri);
    session.setFile(filenameOf(uri), undefined);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });
  documents.listen(connection);
  return documents;
}
