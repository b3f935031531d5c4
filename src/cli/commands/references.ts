import { originOf } from "../../core/ast.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import { nameOf } from "../../names/scopes/declarations.js";
import { mentionsIn, siteAt } from "../../names/project/mentions.js";
import type { Site } from "../../names/model.js";
import type { Index, Unit } from "../../names/project/outline.js";
import { referencesAmong, spellingsIn } from "../../names/project/project.js";
import { twinsOf } from "../../names/project/relatives.js";
import { rootsInTurn } from "../../names/project/units.js";
import type { Command } from "../command.js";
import { type Hit, hitOutput } from "../matches.js";
import { type KeptFile, storeFile } from "../stored-files.js";
import { declarationFor, pathsInOperand, projectOf } from "../symbol-lookup.js";
import { count } from "../text.js";

/** A declaration, by what is the same for every binder. */
interface Place {
  readonly unit: Unit;
  readonly start: number;
  readonly end: number;
  readonly kind: string;
}

function siteFor({ unit, start, end, kind }: Place, binder: ProjectBinder): Site {
  let site = siteAt(binder.rootOf(unit), start);
  while (site.node.kind !== kind || originOf(site.node)!.end !== end) site = site.parent!;
  return site;
}

/** It holds no site, so that the trees which the lookup needed can go. */
function targetFor(
  operand: string,
  files: readonly KeptFile[],
): { name: string; places: Place[]; units: Unit[]; index: Index } {
  const project = projectOf(files);
  const site = declarationFor(operand, project);
  const places = twinsOf(site).map((twin) => {
    const { start, end } = originOf(twin.node)!;
    return { unit: project.unitOfSite(twin), start, end, kind: twin.node.kind };
  });
  return { name: nameOf(site.node)!, places, units: project.unitsSeeing(site), index: project.binder.indexes[0]! };
}

/** In characters. Their trees take about 60 MB. */
const MOST_LOADED = 2_000_000;

export const command: Command<KeptFile> = {
  bytesForAToken: 500,
  ownPaths: pathsInOperand,

  prepare: () => storeFile({ withMembers: true }),

  async finish({ data }, settings, terminal) {
    const { name, places, units, index } = targetFor(settings.operands[0]!, data);
    const rootOf = rootsInTurn(index, MOST_LOADED);
    const totals = { certain: 0, possible: 0 };
    for (const unit of units) {
      if (terminal.outputError) break;
      const root = rootOf(unit);
      const targets = new Set(places.map((place) => siteFor(place, root.file.binder as ProjectBinder)));
      const hits = referencesAmong(mentionsIn(root, spellingsIn(root, name)), targets).map(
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
