import { KotlinRenameError, rename } from "../../codemods/rename.js";
import { checkName } from "../../codemods/rename-obstacles.js";
import type { KlassFile } from "../../klass/nodes.js";
import { symbolAt } from "../../names/project/symbols.js";
import { write } from "../../write/write.js";
import type { Command } from "../command.js";
import { checkingUsage } from "../errors.js";
import { remark } from "../format.js";
import type { Settings } from "../options.js";
import { formatProblems } from "../problems.js";
import { changeResult, countChanges } from "../rewriting.js";
import { type KeptFile, storeFile } from "../stored-files.js";
import { declarationFor, pathsInOperand } from "../symbol-lookup.js";
import { count } from "../text.js";
import { projectOf, workspaceOf } from "../whole-project.js";
import { writeTogether } from "../write-together.js";

function explain(
  { code, reason, places }: KotlinRenameError,
  files: ReadonlyMap<string | undefined, KeptFile>,
  settings: Settings,
): string {
  const advice = code === "possible-references" ? "; read them, and pass --include-possible to change them too" : "";
  const shown = places.map(({ filename, info, message }) =>
    formatProblems(filename ?? "", files.get(filename)?.text, [{ code, message, ...info }], settings),
  );
  return shown.join("") + remark(code, reason + advice, settings);
}

export const command: Command<KeptFile> = {
  bytesForAToken: 800,
  writesTogether: true,
  readsJava: true,
  ownPaths: pathsInOperand,

  prepare(settings) {
    const [, newName = ""] = settings.operands;
    workspaceOf(settings);
    checkingUsage(() => checkName(newName));
    return storeFile;
  },

  async finish({ data, failed, files, isWhole }, settings, terminal) {
    const { operands, flags } = settings;
    if (!isWhole) return true;
    if (failed > 0) {
      terminal.error(
        remark(
          "unread",
          `nothing is renamed, as ${count(failed, "file")} could not be read; mend them, or leave them out with --exclude`,
          settings,
        ),
      );
      return true;
    }
    const project = projectOf(data, settings);
    const byName = new Map(data.map((file) => [file.filename, file]));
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
    const onDisk = edits.flatMap(({ input, text }) => (input.isStdin ? [] : { source: input, text }));
    const status = flags.write ? await writeTogether(onDisk, settings, terminal) : 0;
    if (status !== 0) return status;
    for (const { input, text } of edits)
      for (const chunk of changeResult(input, { text, warnings: [] }, settings).output ?? []) await terminal.out(chunk);
    return countChanges({ files, failed, isWhole, data: edits }, settings, terminal);
  },
};
