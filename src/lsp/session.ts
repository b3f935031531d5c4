// What the handlers of one connection share: the open files, the project, and the way to run a long request.
import { setImmediate } from "node:timers/promises";
import {
  type CancellationToken,
  type ClientCapabilities,
  type Connection,
  LSPErrorCodes,
  MessageType,
  ShowMessageNotification,
  ResponseError,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams,
  type WorkDoneProgressReporter,
} from "vscode-languageserver/node.js";
import { BoundProject } from "../names/project/project.js";
import { unitOf } from "../names/project/files/units.js";
import { isJava } from "../node/find-files.js";
import type { LoadProjectOptions } from "../node/project/workspace.js";
import { readSource } from "../node/source-files.js";
import type { Check } from "../patterns/restrictions.js";
import type { Cursor, Steps } from "./features/places.js";
import { isLibraryFile } from "./library-files.js";
import { LiveProject } from "./live-project.js";
import { LiveRules } from "./live-rules.js";
import { OpenFile } from "./open-file.js";
import { filenameOf, Uris } from "./protocol.js";

export interface ServerOptions extends LoadProjectOptions {
  /** The path of a rule file. */
  readonly rules?: string | undefined;
}

/** How long a long request works before others get their turn. */
const SLICE_MILLISECONDS = 15;
/** A request that is done before this shows no progress. */
const QUIET_MILLISECONDS = 300;

export class Session {
  readonly uris = new Uris();
  /** By filename. Those of libraries are not part of the project. */
  readonly files = new Map<string, OpenFile>();
  capabilities: ClientCapabilities = {};
  roots: readonly string[] = [];
  #live: LiveProject | undefined;
  #askedAt = -Infinity;
  readonly #rules = new LiveRules((message) => this.tell(message));

  constructor(
    readonly connection: Connection,
    public options: ServerOptions,
  ) {}

  get live(): LiveProject {
    if (this.#live) return this.#live;
    const onProblem = ({ filename, message }: { filename: string; message: string }): void =>
      this.connection.console.warn(`${filename}: ${message}`);
    this.#live = new LiveProject(this.roots, { ...this.options, onProblem });
    for (const [filename, file] of this.files) this.setFile(filename, file);
    return this.#live;
  }

  setRoots(roots: readonly string[]): void {
    this.roots = roots;
    this.#live?.disk.close();
    this.#live = undefined;
  }

  setFile(filename: string, file: OpenFile | undefined): void {
    if (file) this.files.set(filename, file);
    else this.files.delete(filename);
    if (!isLibraryFile(filename)) this.#live?.edit(filename, file);
  }

  /** Agents ask about files that they have not opened. Undefined for all but Kotlin. */
  fileOf({ uri }: TextDocumentIdentifier): OpenFile | undefined {
    this.#askedAt = performance.now();
    const filename = filenameOf(uri);
    if (isJava(filename) || this.files.get(filename)?.isSource === false) return undefined;
    return this.files.get(filename) ?? new OpenFile(filename, readSource(filename, this.options).text);
  }

  /** What has happened on the disk before a request is heard in the same turn of the event loop, perhaps after it. */
  async project(): Promise<BoundProject> {
    await setImmediate();
    return this.live.current();
  }

  checks(): Promise<readonly Check[]> {
    return this.#rules.checksIn(this.options.rules, () => this.live.current());
  }

  /** With `isCompleting`, the tree has a name at the cursor. */
  async cursorAt(
    { textDocument, position }: TextDocumentPositionParams,
    isCompleting = false,
  ): Promise<Cursor | undefined> {
    // The text is taken at once, as the position is in the text that the client had when it asked.
    const file = this.fileOf(textDocument);
    await setImmediate();
    if (!file) return undefined;
    const { filename } = file;
    const offset = file.offsetAt(position);
    const isOwn = this.files.get(filename) === file || (!this.files.has(filename) && !isCompleting);
    const found = isOwn && !isLibraryFile(filename) && this.live.rootOf(filename, isCompleting ? offset : undefined);
    if (found && found.root.file.unit!.text?.length === file.text.length) return { ...found, offset };
    // It sees the project, and the project does not see it.
    const { binder } = this.live.current();
    const old = binder.units.find((unit) => unit.filename === filename);
    const unit = unitOf(file.tree(isCompleting ? offset : undefined), old?.sourceSet);
    const project = new BoundProject(binder.after(new Map([[old ?? unitOf(file.tree()), unit]])));
    return { project, root: project.rootOf(unit), offset };
  }

  tell(message: string): void {
    void this.connection.sendNotification(ShowMessageNotification.type, {
      type: MessageType.Warning,
      message: `kotlin-ast: ${message}`,
    });
  }

  log(error: unknown): void {
    this.connection.console.error(error instanceof Error ? (error.stack ?? error.message) : String(error));
  }

  /** Takes one step at a time, and only while no request has come for a moment. */
  whenIdle(steps: Steps<void>): void {
    const began = performance.now();
    const isBusy = began - this.#askedAt < QUIET_MILLISECONDS;
    while (!isBusy && performance.now() - began < SLICE_MILLISECONDS) if (steps.next().done) return;
    setTimeout(() => this.whenIdle(steps), isBusy ? QUIET_MILLISECONDS : 1).unref();
  }

  /** Runs the steps, and lets other messages in between. It ends with an error if it is cancelled, or if a file changes. */
  async run<Result>(
    title: string,
    steps: Steps<Result>,
    token: CancellationToken,
    progress?: WorkDoneProgressReporter,
  ): Promise<Result> {
    const [{ live }, began] = [this, performance.now()];
    const { version } = live;
    let [pausedAt, shown] = [began, -1];
    try {
      for (let step = steps.next(); ; step = steps.next()) {
        if (step.done) return step.value;
        if (performance.now() - pausedAt < SLICE_MILLISECONDS) continue;
        const percent = Math.floor(step.value * 100);
        if (shown < 0 && performance.now() - began > QUIET_MILLISECONDS) progress?.begin(title, (shown = percent));
        else if (shown >= 0 && percent > shown) progress?.report((shown = percent));
        // The library reads a message in one turn and hands it on in the next.
        await setImmediate();
        await setImmediate();
        if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "cancelled");
        live.current();
        if (live !== this.live || live.version !== version)
          throw new ResponseError(LSPErrorCodes.ContentModified, "a file has changed");
        pausedAt = performance.now();
      }
    } finally {
      if (shown >= 0) progress?.done();
    }
  }
}
