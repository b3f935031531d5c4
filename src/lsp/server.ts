// The language server: what it says that it can do, and its life from `initialize` on.
import {
  createConnection,
  type InitializeParams,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node.js";
import { cataloguing } from "./features/completion/unimported.js";
import type { Steps } from "./features/places.js";
import { serveActions } from "./handlers/actions.js";
import { serveDocuments } from "./handlers/documents.js";
import { serveNavigation } from "./handlers/navigation.js";
import { LEGEND, serveReading } from "./handlers/reading.js";
import { serveRename } from "./handlers/rename.js";
import { serveTyping } from "./handlers/typing.js";
import { filenameOf } from "./protocol.js";
import { type ServerOptions, Session } from "./session.js";
import { settingsFrom } from "./settings.js";

const WITH_PROGRESS = { workDoneProgress: true };

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  definitionProvider: true,
  declarationProvider: true,
  typeDefinitionProvider: true,
  implementationProvider: WITH_PROGRESS,
  referencesProvider: WITH_PROGRESS,
  documentHighlightProvider: true,
  callHierarchyProvider: WITH_PROGRESS,
  typeHierarchyProvider: true,
  hoverProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: WITH_PROGRESS,
  foldingRangeProvider: true,
  selectionRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true, range: true },
  completionProvider: { triggerCharacters: [".", "@"] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  renameProvider: { prepareProvider: true, ...WITH_PROGRESS },
  codeActionProvider: { codeActionKinds: ["quickfix", "refactor.rewrite", "source.organizeImports"] },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

const foldersOf = (uris: readonly string[]): string[] => uris.filter((uri) => uri.startsWith("file:")).map(filenameOf);

function rootsOf({ workspaceFolders, rootUri, rootPath }: InitializeParams): string[] {
  if (workspaceFolders?.length) return foldersOf(workspaceFolders.map(({ uri }) => uri));
  return rootUri ? foldersOf([rootUri]) : rootPath ? [rootPath] : [];
}

/** The first file's errors and outline go before the reading of the project. */
const WARM_UP_MILLISECONDS = 400;

/** What some requests would else have to do first: outlining each file, and listing the libraries. */
function* warmingUp({ live }: Session): Steps<void> {
  const { binder } = live.current();
  for (const unit of [...binder.units]) {
    unit.outline();
    yield 0;
  }
  if (binder.options.library) yield* cataloguing(binder.options.library);
}

/** Serves on standard input and output until the client says `exit`, or is gone. */
export function serve(options: ServerOptions, version: string): void {
  const connection = createConnection(process.stdin, process.stdout);
  const session = new Session(connection, options);
  // A fault in a timer or a watcher must not end the server.
  process.on("uncaughtException", (error) => session.log(error));
  process.on("unhandledRejection", (error) => session.log(error));

  connection.onInitialize((params) => {
    session.capabilities = params.capabilities ?? {};
    session.setRoots(rootsOf(params));
    session.options = settingsFrom(params.initializationOptions, options, session.roots[0], (message) =>
      session.tell(message),
    );
    return { capabilities: CAPABILITIES, serverInfo: { name: "kotlin-ast", version } };
  });
  connection.onInitialized(() => {
    setTimeout(() => session.whenIdle(warmingUp(session)), WARM_UP_MILLISECONDS).unref();
    if (!session.capabilities.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const gone = foldersOf(removed.map(({ uri }) => uri));
      session.setRoots([
        ...session.roots.filter((root) => !gone.includes(root)),
        ...foldersOf(added.map(({ uri }) => uri)),
      ]);
    });
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    for (const { uri } of changes) session.live.disk.touch(filenameOf(uri));
  });

  const documents = serveDocuments(session);
  serveNavigation(session);
  serveReading(session);
  serveTyping(session);
  serveActions(session);
  serveRename(session, documents);
  connection.listen();
}
