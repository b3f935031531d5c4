import { originOf } from "../../core/ast.js";
import { nameOf } from "../../names/declarations.js";
import { mentionsIn } from "../../names/mentions.js";
import type { Site } from "../../names/model.js";
import type { Index, Unit } from "../../names/outline.js";
import { referencesAmong, spellingsIn } from "../../names/project.js";
import { twinsOf } from "../../names/relatives.js";
import { rootsInTurn } from "../../names/units.js";
import type { Command } from "../command.js";
import { type Hit, hitOutput } from "../matches.js";
import { type KeptFile, storeFile } from "../stored-files.js";
import { declarationFor, pathsInOperand, projectOf } from "../symbol-lookup.js";
import { count } from "../text.js";

/** The same for the sites that two binders have for one declaration. */
const keyOf = ({ node, file }: Site): string => `${originOf(node)?.start} ${node.kind} ${file.tree.filename}`;

/** It holds no site, so that the trees which the lookup needed can go. */
function targetFor(
  operand: string,
  files: readonly KeptFile[],
): { name: string; keys: Set<string>; units: Unit[]; index: Index } {
  const project = projectOf(files);
  const site = declarationFor(operand, project);
  return {
    name: nameOf(site.node)!,
    keys: new Set(twinsOf(site).map(keyOf)),
    units: project.unitsSeeing(site),
    index: project.binder.indexes[0]!,
  };
}

export const command: Command<KeptFile> = {
  bytesForAToken: 1000,
  ownPaths: pathsInOperand,

  prepare: () => storeFile,

  async finish({ data }, settings, terminal) {
    const { name, keys, units, index } = targetFor(settings.operands[0]!, data);
    const rootOf = rootsInTurn(index);
    const totals = { certain: 0, possible: 0 };
    for (const unit of units) {
      if (terminal.outputError) break;
      const root = rootOf(unit);
      const hits = referencesAmong(mentionsIn(root, spellingsIn(root, name)), (site) => keys.has(keyOf(site))).map(
        ([status, { info }]): Hit => {
          totals[status]++;
          return {
            ...info,
            showsLine: true,
            remark: status === "possible" ? status : undefined,
            facts: () => ({ status }),
          };
        },
      );
      for (const chunk of hitOutput({ path: unit.outline.filename!, text: unit.text! }, hits, settings))
        await terminal.out(chunk);
    }
    if (!settings.flags.json)
      terminal.note(`${count(totals.certain, "certain reference")}, ${totals.possible} possible\n`);
    return false;
  },
};
