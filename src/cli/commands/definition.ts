import { escapeControls } from "../../core/escape.js";
import { resolutionOf } from "../../names/project/symbols.js";
import type { Command } from "../command.js";
import { UsageError } from "../errors.js";
import { jsonLine } from "../format.js";
import { type KeptFile, storeFile } from "../stored-files.js";
import { meaningAtPosition, pathsInOperand, positionIn } from "../symbol-lookup.js";
import { symbolLine, symbolRecord } from "../symbol-output.js";
import { projectOf, workspaceOf } from "../whole-project.js";

export const command: Command<KeptFile> = {
  bytesForAToken: 400,
  readsJava: true,
  ownPaths: pathsInOperand,

  prepare(settings) {
    const [place = ""] = settings.operands;
    workspaceOf(settings);
    if (!positionIn(place)) throw new UsageError(`definition takes a place as FILE:LINE:COLUMN, not ${place}`);
    return storeFile;
  },

  async finish({ data }, settings, terminal) {
    const { operands, flags } = settings;
    const project = projectOf(data, settings);
    const resolution = resolutionOf(meaningAtPosition(positionIn(operands[0]!)!, project))!;
    if (resolution.status === "external") {
      await terminal.out(flags.json ? jsonLine(resolution) : `external: ${escapeControls(resolution.qualifiedName)}\n`);
    } else if (resolution.status === "declared") {
      const site = project.siteOfSymbol(resolution.symbol);
      await terminal.out(
        flags.json ? jsonLine({ status: "declared", ...symbolRecord(site) }) : `${symbolLine(site)}\n`,
      );
    } else {
      const sites = resolution.candidates.map((symbol) => project.siteOfSymbol(symbol));
      const text = `open: the files do not say what it means${sites.length > 0 ? "; it may be" : ""}\n${sites.map((site) => `${symbolLine(site)}\n`).join("")}`;
      await terminal.out(flags.json ? jsonLine({ status: "open", candidates: sites.map(symbolRecord) }) : text);
    }
    return false;
  },
};
