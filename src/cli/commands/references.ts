import type { AstInfo } from "../../core/source.js";
import { addTo } from "../../names/memo.js";
import { type FoundUse, UseSearch } from "../../names/project/references/use-search.js";
import type { Command } from "../command.js";
import { type Hit, hitOutput } from "../output/matches.js";
import { type KeptFile, storeFile } from "../project/stored-files.js";
import { declarationFor, pathsInOperand } from "../project/symbol-lookup.js";
import { count } from "../output/text.js";
import { projectOf, workspaceOf } from "../project/whole-project.js";

const hitOf = (status: FoundUse["status"], info: AstInfo): Hit => ({
  ...info,
  showsLine: true,
  remark: status === "certain" ? undefined : status,
  facts: () => ({ status }),
});

export const command: Command<KeptFile> = {
  bytesForAToken: 500,
  readsJava: true,
  ownPaths: pathsInOperand,

  prepare(settings) {
    workspaceOf(settings);
    return storeFile;
  },

  async finish({ data }, settings, terminal) {
    const project = projectOf(data, settings);
    const search = new UseSearch([declarationFor(settings.operands[0]!, project)], project);
    const totals = { certain: 0, possible: 0, implicit: 0 };
    for (const unit of search.units) {
      if (terminal.outputError) break;
      const uses = search.inFile(unit);
      for (const { status } of uses) totals[status]++;
      const hits = uses.map(({ status, info }) => hitOf(status, info));
      for (const chunk of hitOutput({ path: unit.filename!, text: unit.text! }, hits, settings))
        await terminal.out(chunk);
    }
    const outside = new Map<string, Hit[]>();
    for (const { filename, info, status } of search.outside()) {
      totals[status]++;
      addTo(outside, filename, hitOf(status, info));
    }
    for (const [path, hits] of outside)
      for (const chunk of hitOutput({ path, text: project.surroundings!.textOf(path, project) }, hits, settings))
        await terminal.out(chunk);
    const implicit = totals.implicit > 0 ? `, ${totals.implicit} implicit` : "";
    if (!settings.flags.json)
      terminal.note(`${count(totals.certain, "certain reference")}, ${totals.possible} possible${implicit}\n`);
    return false;
  },
};
