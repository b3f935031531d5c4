import { escapeControls } from "../../core/escape.js";
import type { Site } from "../../names/model.js";
import { resolutionOf } from "../../names/project/symbols.js";
import type { Command } from "../command.js";
import { jsonLine } from "../output/format.js";
import { type KeptFile, storeFile } from "../project/stored-files.js";
import { declarationsNamed, meaningAtPosition, pathsInOperand, positionIn } from "../project/symbol-lookup.js";
import { symbolLine, symbolRecord } from "../output/symbol-output.js";
import { projectOf, workspaceOf } from "../project/whole-project.js";

export const command: Command<KeptFile> = {
  bytesForAToken: 400,
  readsJava: true,
  ownPaths: pathsInOperand,

  prepare(settings) {
    workspaceOf(settings);
    positionIn(settings.operands[0]!);
    return storeFile;
  },

  async finish({ data }, settings, terminal) {
    const { operands, flags } = settings;
    const project = projectOf(data, settings);
    const print = (site: Site): Promise<unknown> | void =>
      terminal.out(flags.json ? jsonLine({ status: "declared", ...symbolRecord(site) }) : `${symbolLine(site)}\n`);
    const position = positionIn(operands[0]!);
    if (!position) {
      for (const site of declarationsNamed(operands[0]!, project)) await print(site);
      return false;
    }
    const resolution = resolutionOf(meaningAtPosition(position, project))!;
    if (resolution.status === "external") {
      await terminal.out(flags.json ? jsonLine(resolution) : `external: ${escapeControls(resolution.qualifiedName)}\n`);
    } else if (resolution.status === "declared") {
      await print(project.siteOfSymbol(resolution.symbol));
    } else {
      const sites = resolution.candidates.map((symbol) => project.siteOfSymbol(symbol));
      const text = `open: the files do not say what it means${sites.length > 0 ? "; it may be" : ""}\n${sites.map((site) => `${symbolLine(site)}\n`).join("")}`;
      await terminal.out(flags.json ? jsonLine({ status: "open", candidates: sites.map(symbolRecord) }) : text);
    }
    return false;
  },
};
