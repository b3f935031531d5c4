import { mayBeDeprecated } from "../../codemods/replace-deprecated.js";
import { originOf } from "../../core/ast.js";
import { Source } from "../../core/source.js";
import type { CodemodContext, Project } from "../../index.js";
import { CodemodProject } from "../project/codemod-project.js";
import { BUILT_IN_NAMES, isBuiltIn, loadCodemod, type Rewrite } from "../changing/codemods.js";
import type { Command } from "../command.js";
import { UsageError } from "../errors.js";
import type { Problem } from "../output/problems.js";
import { changeResult, countChanges, rewritten } from "../changing/rewriting.js";
import { hasStdin, workspaceOf } from "../project/whole-project.js";

/** A later codemod sees the text of those before it, but the user has only the file. */
function inOriginal(warning: Problem, text: string, original: string): Problem {
  const { start, stop } = warning;
  const comment = text.slice(start!.index, stop!.index).split(/[\r\n]/)[0]!;
  const nth = text.slice(0, start!.index).split(comment).length;
  const parts = original.split(comment);
  const at = parts.length > nth ? parts.slice(0, nth).join(comment).length : undefined;
  return {
    ...warning,
    start: at === undefined ? undefined : new Source(original, undefined).positionAt(at),
    stop: undefined,
  };
}

export const command: Command<true> = {
  bytesForAToken: 500,
  readsJava: true,

  async prepare(settings) {
    const { transform: names = [] } = settings.flags;
    if (names.length === 0) throw new UsageError(`transform needs -t with a module, or one of ${BUILT_IN_NAMES}`);
    workspaceOf(settings);
    const codemods: Rewrite[] = [];
    for (const name of names) codemods.push(await loadCodemod(name, settings.flags));
    const projects = new CodemodProject(settings, !names.every(isBuiltIn));
    const { only = [] } = settings.flags;
    if (only.length > 0 && !names.includes("replace-deprecated"))
      throw new UsageError("--only needs -t replace-deprecated");
    const unknown = hasStdin(settings) ? undefined : only.find((name) => !mayBeDeprecated(name, projects.whole()));
    if (unknown !== undefined)
      throw new UsageError(`--only ${unknown}: nothing of this name is known that has a ReplaceWith`);
    return async (input) => {
      let text = input.text;
      const warnings: Problem[] = [];
      for (const codemod of codemods) {
        const file = projects.treeOf(text, input);
        const own: Problem[] = [];
        let project: Project | undefined;
        const context: CodemodContext = {
          get project() {
            return (project ??= projects.around(file, input));
          },
          warn: (node, message) =>
            void own.push({
              code: "codemod",
              message: String(message),
              ...(originOf(node)?.source === originOf(file)!.source && node.info),
            }),
        };
        const result = await rewritten(file, () => codemod(file, context), input);
        for (const warning of [...own, ...result.warnings])
          warnings.push(text === input.text || !warning.start ? warning : inOriginal(warning, text, input.text));
        text = result.text;
      }
      return changeResult(input, { text, warnings }, settings);
    };
  },

  finish: countChanges,
};
