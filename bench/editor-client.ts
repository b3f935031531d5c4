// As much of an editor as the benchmark needs, with a server of its own.
import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node.js";
import { cli } from "./processes.js";

export interface Position {
  readonly line: number;
  readonly character: number;
}

export interface Editor {
  open(path: string, text: string): void;
  close(path: string): void;
  replace(path: string, start: Position, end: Position, text: string): void;
  ask(method: string, path: string, position?: Position): Promise<unknown>;
  /** NaN where the system does not tell. */
  peakMegabytes(): number;
  end(): Promise<void>;
}

export async function startEditor(root: string): Promise<Editor> {
  const [command, ...args] = cli("lsp");
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const child = spawn(command!, args, { env, stdio: ["pipe", "pipe", "inherit"] });
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin),
  );
  const uriOf = (path: string): string => pathToFileURL(path).href;
  const tell = (method: string, params: object): void => void connection.sendNotification(method, params);
  let version = 0;
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: uriOf(root), capabilities: {} });
  tell("initialized", {});
  return {
    open: (path, text) =>
      tell("textDocument/didOpen", { textDocument: { uri: uriOf(path), languageId: "kotlin", version, text } }),
    close: (path) => tell("textDocument/didClose", { textDocument: { uri: uriOf(path) } }),
    replace: (path, start, end, text) =>
      tell("textDocument/didChange", {
        textDocument: { uri: uriOf(path), version: ++version },
        contentChanges: [{ range: { start, end }, text }],
      }),
    ask: (method, path, position) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(path) }, position }),
    peakMegabytes() {
      const status = `/proc/${child.pid}/status`;
      return existsSync(status) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))![1]) / 1024 : NaN;
    },
    async end() {
      await connection.sendRequest("shutdown");
      connection.dispose();
      child.kill();
    },
  };
}
