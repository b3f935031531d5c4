import { nameOf } from "../../names/scopes/declarations.js";
import { KotlinRenameError } from "../../codemods/rename.js";
import { type FileEdit, type RenameEdits, renameEdits } from "../../codemods/rename-edits.js";
import { checkName } from "../../codemods/rename-obstacles.js";
import type { Site } from "../../names/model.js";
import type { BoundProject } from "../../names/project/project.js";
import type { Place } from "../../names/project/surroundings.js";
import { symbolAt } from "../../names/project/symbols.js";
import { type MaybeBroken, reportBroken, storeEvenIfBroken } from "../project/broken-files.js";
import type { Command } from "../command.js";
import { coloured, diffOf, diffOfMove } from "../output/diff.js";
import { checkingUsage } from "../errors.js";
import { jsonLine, remark } from "../output/format.js";
import type { Settings } from "../call/options.js";
import { formatProblems, formatWarnings } from "../output/problems.js";
import { changeResult, countChanges } from "../changing/rewriting.js";
import { Settling } from "../changing/settling.js";
import { declarationFor, pathsInOperand, positionIn } from "../project/symbol-lookup.js";
import type { Terminal } from "../output/terminal.js";
import { count } from "../output/text.js";
import { projectOf, workspaceOf } from "../project/whole-project.js";
import { writeTogether } from "../changing/write-together.js";

const ADVICE: Readonly<Record<string, string>> = {
  "possible-references":
    "; read them, and pass --include-possible to change them all, or --accept and --reject with the place of each",
  "outside-use": "; give the repository's root as the path, or leave those files out with --exclude",
  "file-name": "; --rename-file moves it",
};

/** Undefined after a refusal, which it has explained. */
async function editsFor(
  declaration: Site,
  project: BoundProject,
  settings: Settings,
  terminal: Terminal,
): Promise<RenameEdits | undefined> {
  const { operands, flags } = settings;
  const symbol = symbolAt(declaration);
  const settling = new Settling(settings);
  const options = {
    includePossible: flags["include-possible"],
    renameFile: flags["rename-file"],
    settle: settling.settle,
  };
  for (;;) {
    try {
      const result = renameEdits(project, symbol, operands[1]!, options);
      settling.checkFlags();
      return result;
    } catch (error) {
      if (!(error instanceof KotlinRenameError)) throw error;
      const { code, reason, places } = error;
      const show = ({ filename, info, message }: Place): string =>
        formatProblems(
          filename ?? "",
          filename && project.surroundings!.textOf(filename, project),
          [{ code, message, ...info }],
          settings,
        );
      if (code === "possible-references") settling.checkFlags();
      const asks = code === "possible-references" && settling.canAsk;
      if (asks && (await settling.ask(places, show, terminal))) continue;
      terminal.error((asks ? "\n" : places.map(show).join("")) + remark(code, reason + (ADVICE[code] ?? ""), settings));
      return undefined;
    }
  }
}

function outputOf(
  { filename: path, original, text, newFilename }: FileEdit,
  isStdin: boolean,
  settings: Settings,
): Iterable<string> {
  const input = { path, text: original, isStdin };
  if (newFilename === undefined || isStdin) return changeResult(input, { text, warnings: [] }, settings).output ?? [];
  const { json, write: written = false } = settings.flags;
  const diff = diffOfMove(path, newFilename) + (text === original ? "" : diffOf(path, original, text, newFilename));
  return json
    ? [jsonLine({ file: path, newFile: newFilename, written, diff })]
    : written
      ? []
      : [coloured(diff, settings)];
}

export const command: Command<MaybeBroken> = {
  bytesForAToken: 800,
  writesTogether: true,
  readsJava: true,
  ownPaths: pathsInOperand,

  prepare(settings) {
    checkingUsage(() => checkName(settings.operands[1] ?? ""));
    workspaceOf(settings);
    new Settling(settings);
    return storeEvenIfBroken;
  },

  async finish({ data, failed, files, isWhole }, settings, terminal) {
    if (!isWhole) return true;
    let unread = failed;
    const refusesForUnread = (): boolean => {
      const advice = "mend them, or leave them out with --exclude";
      if (unread > 0)
        terminal.error(
          remark("unread", `nothing is renamed, as ${count(unread, "file")} could not be read; ${advice}`, settings),
        );
      return unread > 0;
    };
    const workspace = workspaceOf(settings, ({ code }) => (unread += Number(code !== "bad-library")));
    const project = projectOf(data, settings, workspace);
    const [operand, newName] = settings.operands as [string, string];
    let declaration: Site;
    try {
      declaration = declarationFor(operand, project);
    } catch (error) {
      // It may be declared in what could not be read.
      unread += reportBroken(data, positionIn(operand) ? undefined : [operand.split(".").at(-1)!], settings, terminal);
      if (refusesForUnread()) return true;
      throw error;
    }
    unread += reportBroken(data, [nameOf(declaration.node)!, newName.replaceAll("`", "")], settings, terminal);
    const result = refusesForUnread() ? undefined : await editsFor(declaration, project, settings, terminal);
    // The files around the sources are read on the way.
    if (!result || refusesForUnread()) return true;

    const kept = new Map(data.map((file) => [file.filename, file]));
    const isStdin = ({ filename }: FileEdit): boolean => kept.get(filename)?.isStdin === true;
    const edits = result.edits;
    const changes = edits
      .filter((edit) => !isStdin(edit))
      .map(({ filename, original, text, newFilename }) => ({
        source: {
          path: filename,
          text: original,
          encoding: workspace.encodings.get(filename) ?? kept.get(filename)!.encoding,
        },
        text,
        newPath: newFilename,
      }));
    const status = settings.flags.write ? await writeTogether(changes, settings, terminal) : 0;
    if (status !== 0) return status;
    // `git apply` takes all that follows the header of a move for part of git's own format.
    for (const edit of edits.toSorted(
      (a, b) => Number(a.newFilename !== undefined) - Number(b.newFilename !== undefined),
    ))
      for (const chunk of outputOf(edit, isStdin(edit), settings)) await terminal.out(chunk);
    for (const { filename = "", info, code, message } of result.warnings)
      terminal.error(formatWarnings(filename, [{ code, message: message + (ADVICE[code] ?? ""), ...info }], settings));
    const others = edits.filter(({ filename }) => !kept.has(filename)).length;
    return countChanges({ files: files + others, failed, isWhole, data: edits }, settings, terminal);
  },
};
