import { originOf } from "../../core/ast.js";
import type { AstInfo } from "../../core/source.js";
import type * as K from "../../klass/nodes.js";
import { addTo } from "../../names/memo.js";
import type { Site, Unit } from "../../names/model.js";
import type { ProjectBinder } from "../../names/project/binder.js";
import { twinsOf } from "../../names/project/families.js";
import { siteAt } from "../../names/project/mentions.js";
import { mentionsOf } from "../../names/project/project.js";
import { implicitUsesIn, mayBeUsedImplicitly, namesOf, referencesAmong } from "../../names/project/references.js";
import { Turns } from "../../names/project/turns.js";
import type { Command } from "../command.js";
import { type Hit, hitOutput } from "../matches.js";
import { type KeptFile, storeFile } from "../stored-files.js";
import { declarationFor, pathsInOperand } from "../symbol-lookup.js";
import { count } from "../text.js";
import { projectOf, workspaceOf } from "../whole-project.js";

/** A declaration, by what stays the same when its file is dropped and loaded again. */
interface Place {
  readonly unit: Unit;
  readonly start: number;
  readonly end: number;
  readonly kind: string;
}

function placeOf({ node, file }: Site): Place {
  const { start, end } = originOf(node)!;
  return { unit: file.unit!, start, end, kind: node.kind };
}

function siteFor({ unit, start, end, kind }: Place, binder: ProjectBinder): Site {
  let site = siteAt(binder.rootOf(unit), start);
  while (site.node.kind !== kind || originOf(site.node)!.end !== end) site = site.parent!;
  return site;
}

type Status = "certain" | "possible" | "implicit";

const hitOf = (status: Status, info: AstInfo): Hit => ({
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
    const target = declarationFor(settings.operands[0]!, project);
    const [names, places, isImplied] = [
      namesOf(target),
      twinsOf(target, project).map(placeOf),
      mayBeUsedImplicitly(target),
    ];
    const totals = { certain: 0, possible: 0, implicit: 0 };
    const usesIn = (root: Site<K.KlassFile>): [Status, AstInfo][] => {
      const targets = new Set(places.map((place) => siteFor(place, project.binder)));
      const spelled = referencesAmong(
        names.flatMap((name) => mentionsOf(root, name)),
        targets,
      );
      const implied = isImplied ? [...targets].flatMap((each) => implicitUsesIn(root).get(each) ?? []) : [];
      return [
        ...spelled.map(([status, { info }]): [Status, AstInfo] => [status, info]),
        ...implied.map(({ info }): [Status, AstInfo] => ["implicit", info]),
      ].sort(([, a], [, b]) => a.start.index - b.start.index);
    };
    const turns = new Turns(project.binder);
    for (const unit of project.unitsSeeing(target, isImplied ? undefined : names)) {
      if (terminal.outputError) break;
      const uses = turns.take(unit, usesIn);
      for (const [status] of uses) totals[status]++;
      const hits = uses.map((use) => hitOf(...use));
      for (const chunk of hitOutput({ path: unit.filename!, text: unit.text! }, hits, settings))
        await terminal.out(chunk);
    }
    const targets = new Set(places.map((place) => siteFor(place, project.binder)));
    const outside = new Map<string, Hit[]>();
    for (const { filename, info, status } of project.surroundings!.usesOf(targets, project)) {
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
