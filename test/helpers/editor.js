import { spawn } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import test from "ava";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node.js";
import { TextDocument } from "vscode-languageserver-textdocument";
import { CLI, folderWith } from "./folders.js";

const CAPABILITIES = { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } };

export function positionAt(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length - 1, character: lines.at(-1).length };
}

export const applied = (text, edits) => TextDocument.applyEdits(TextDocument.create("", "", 0, text), edits);

const cache = mkdtempSync(join(tmpdir(), "kotlin-ast-"));
/** By their options. Starting a server for each test would take most of the time, so a file's tests are serial. */
const servers = new Map();

test.after.always(async () => {
  for (const server of servers.values()) (await server).close();
  rmSync(cache, { recursive: true, force: true });
});

async function start({ settings = { libraries: false }, capabilities = CAPABILITIES }) {
  const env = { ...process.env, XDG_CACHE_HOME: cache };
  const child = spawn(process.execPath, [CLI, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"], env });
  // A server that is ended in the middle of a message would leave a timer running.
  const reader = Object.assign(new StreamMessageReader(child.stdout), { partialMessageTimeout: 0 });
  const connection = createMessageConnection(reader, new StreamMessageWriter(child.stdin));
  const server = { connection, heard: [], wake() {}, close: () => (connection.dispose(), child.kill()) };
  connection.onNotification((method, params) => (server.heard.push({ method, ...params }), server.wake()));
  connection.listen();
  const workspace = { ...capabilities.workspace, workspaceFolders: true };
  await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: { ...capabilities, workspace },
    initializationOptions: settings,
  });
  await connection.sendNotification("initialized", {});
  return server;
}

/** A client of `kotlin-ast lsp` on a folder. Names of files count from that folder. Each `server` name is a process of its own. */
export async function editorIn(t, root, { hasFolder = true, ...options } = {}) {
  const key = JSON.stringify(options);
  if (!servers.has(key)) servers.set(key, start(options));
  const server = await servers.get(key);
  const { connection, heard } = server;
  const uriOf = (name) => (name.includes(":") ? name : pathToFileURL(join(root, name)).href);
  const folders = hasFolder ? [{ uri: pathToFileURL(root).href, name: "root" }] : [];
  const changeFolders = (added, removed) =>
    connection.sendNotification("workspace/didChangeWorkspaceFolders", { event: { added, removed } });
  const versions = new Map();
  const shut = (name) => (
    versions.delete(name),
    connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(name) } })
  );
  /** The server then starts afresh. */
  async function close() {
    for (const name of versions.keys()) await shut(name);
    await changeFolders([], folders);
    await connection.sendRequest("workspace/symbol", { query: "" });
    heard.length = 0;
  }
  t.teardown(close);
  await changeFolders(folders, []);
  return {
    connection,
    close,
    uriOf,
    nameOf: (uri) => relative(root, fileURLToPath(uri)).replaceAll("\\", "/"),
    /** Opens the file with this text, or changes it. */
    type(name, text) {
      versions.set(name, (versions.get(name) ?? 0) + 1);
      const textDocument = { uri: uriOf(name), version: versions.get(name) };
      if (textDocument.version > 1)
        return connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] });
      return connection.sendNotification("textDocument/didOpen", {
        textDocument: { ...textDocument, languageId: "kotlin", text },
      });
    },
    shut,
    ask: (method, name, params, ...token) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params }, ...token),
    /** The first notification, from the start on, that passes the test. */
    async hear(passes) {
      while (!heard.some(passes)) await new Promise((resolve) => (server.wake = resolve));
      return heard.find(passes);
    },
  };
}

/** Opens the file that has the cursor ▶. `marks` are the places of each ●, as `name:line:character`. */
export async function editorAt(t, marked, options) {
  const [files, marks] = [{}, []];
  let cursor;
  for (const [name, source] of Object.entries(typeof marked === "string" ? { "A.kt": marked } : marked)) {
    const text = (files[name] = source.replace(/[▶●]/g, ""));
    [...source.matchAll(/[▶●]/g)].forEach(({ 0: mark, index }, removed) => {
      const position = positionAt(text, index - removed);
      if (mark === "▶") cursor = { name, position };
      else marks.push(`${name}:${position.line}:${position.character}`);
    });
  }
  const root = folderWith(t, files);
  const editor = await editorIn(t, root, options);
  await editor.type(cursor.name, files[cursor.name]);
  return {
    ...editor,
    ...{ root, files, marks, cursor },
    here: (method, params) => editor.ask(method, cursor.name, { position: cursor.position, ...params }),
    placeOf: ({ uri, range: { start } }) => `${editor.nameOf(uri)}:${start.line}:${start.character}`,
  };
}
