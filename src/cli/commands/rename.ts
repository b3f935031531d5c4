import { KotlinRenameError, rename } from "../../codemods/rename.js";
import { checkName } from "../../codemods/rename-obstacles.js";
import { escapeControls } from "../../core/escape.js";
import type { KlassFile } from "../../klass/nodes.js";
import { symbolAt } from "../../names/project/project.js";
import type { Draft } from "../../node/replace-file.js";
import { draftSource } from "../../node/source-files.js";
import { write } from "../../write/write.js";
import type { Command, Input } from "../command.js";
import { checkingUsage } from "../errors.js";
import { jsonLine } from "../format.js";
import type { Settings } from "../options.js";
import { formatProblems } from "../problems.js";
import { failure } from "../process-file.js";
import { changeResult, countChanges } from "../rewriting.js";
import { type KeptFile, storeFile } from "../stored-files.js";
import { declarationFor, pathsInOperand, projectOf } from "../symbol-lookup.js";
import type { Terminal } from "../terminal.js";
import { count } from "../text.js";

interface Edit {
  readonly input: Input;
  readonly text: string;
}

const refusal = (code: string, message: string, { flags }: Settings): string =>
  flags.json ? jsonLine({ code, message }) : `kotlin-ast: ${escapeControls(message)}\n`;

function explain(
  { code, reason, places }: KotlinRenameError,
  files: ReadonlyMap<string | undefined, KeptFile>,
  settings: Settings,
): string {
  const advice = code === "possible-references" ? "; read them, and pass --include-possible to change them too" : "";
  const shown = places.map(({ filename, info, message }) =>
    formatProblems(filename ?? "", files.get(filename)?.text, [{ code, message, ...info }], settings),
  );
  return shown.join("") + refusal(code, reason + advice, settings);
}

/** Every file lies ready beside its place before the first is replaced. Gives whether all were written. */
function writeAll(edits: readonly Edit[], settings: Settings, terminal: Terminal): boolean {
  const problems: string[] = [];
  const attempt = <Result>(path: string, work: () => Result): Result[] => {
    try {
      return [work()];
    } catch (error) {
      problems.push(failure(path, error, settings).problems);
      return [];
    }
  };
  const onDisk = edits.filter(({ input }) => !input.isStdin);
  const drafts: Draft[] = onDisk.flatMap(({ input, text }) => attempt(input.path, () => draftSource(input, text)));
  const isReady = problems.length === 0;
  drafts.forEach((draft, index) =>
    isReady ? attempt(onDisk[index]!.input.path, () => draft.commit()) : draft.discard(),
  );
  if (problems.length > 0)
    terminal.error(
      problems.join("") +
        refusal("unwritten", isReady ? "all other files were written" : "no file was changed", settings),
    );
  return problems.length === 0;
}

export const command: Command<KeptFile> = {
  bytesForAToken: 800,
  ownPaths: pathsInOperand,

  prepare({ operands: [, newName = ""] }) {
    checkingUsage(() => checkName(newName));
    return storeFile({ withMembers: true });
  },

  async finish({ data, failed, files, isWhole }, settings, terminal) {
    const { operands, flags } = settings;
    if (!isWhole) return true;
    if (failed > 0) {
      terminal.error(
        refusal(
          "unread",
          `nothing is renamed, as ${count(failed, "file")} could not be read; mend them, or leave them out with --exclude`,
          settings,
        ),
      );
      return true;
    }
    const project = projectOf(data);
    const byName = new Map(data.map((file) => [file.outline.filename, file]));
    let changed: KlassFile[];
    try {
      changed = rename(project, symbolAt(declarationFor(operands[0]!, project)), operands[1]!, {
        includePossible: flags["include-possible"],
      });
    } catch (error) {
      if (!(error instanceof KotlinRenameError)) throw error;
      terminal.error(explain(error, byName, settings));
      return true;
    }
    const edits = changed.map((file) => ({
      input: { ...byName.get(file.filename)!, path: file.filename!, syntax: {} },
      text: write(file),
    }));
    if (flags.write && !writeAll(edits, settings, terminal)) return true;
    for (const { input, text } of edits)
      for (const chunk of changeResult(input, { text, warnings: [] }, settings).output ?? []) await terminal.out(chunk);
    return countChanges({ files, failed, isWhole, data: edits }, settings, terminal);
  },
};
