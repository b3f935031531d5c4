import { BUILT_IN_NAMES, loadCodemod, type Rewrite } from "../codemods.js";
import type { Command } from "../command.js";
import { UsageError } from "../errors.js";
import { changeResult, countChanges, rewritten } from "../rewriting.js";

export const command: Command<true> = {
  bytesForAToken: 1000,

  async prepare(settings) {
    const { transform: names = [] } = settings.flags;
    if (names.length === 0) throw new UsageError(`transform needs -t with a module, or one of ${BUILT_IN_NAMES}`);
    const codemods: Rewrite[] = [];
    for (const name of names) codemods.push(await loadCodemod(name));
    return async (input) => {
      let result = input.text;
      for (const codemod of codemods) result = await rewritten(result, codemod, input);
      return changeResult(input, result, settings);
    };
  },

  finish: countChanges,
};
