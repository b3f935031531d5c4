// Starts the server that is packed with the extension, on the editor's own Node.
import { type ExtensionContext, workspace } from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node.js";

let client: LanguageClient | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const settings = (): object => {
    const given = workspace.getConfiguration("kotlin-ast");
    return Object.fromEntries(["classpath", "libraries", "exclude", "rules"].map((name) => [name, given.get(name)]));
  };
  const server = {
    module: context.asAbsolutePath("server/dist/cli.cjs"),
    args: ["lsp"],
    transport: TransportKind.stdio,
  };
  // The server hears of unsaved Java and XML too, as a rename has to change the text that the editor has.
  const documentSelector = [
    { language: "kotlin" },
    { scheme: "file", language: "java" },
    { scheme: "file", language: "xml" },
  ];
  client = new LanguageClient("kotlin-ast", "kotlin-ast", server, {
    documentSelector,
    initializationOptions: settings,
  });
  context.subscriptions.push(
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("kotlin-ast") && client?.restart()),
  );
  await client.start();
}

export const deactivate = async (): Promise<void> => client?.stop();
